// Finds the declarations of a stylesheet that may give a gradient, and reads
// each on its element.

import { isTokenHash, isTokenIdent } from '@csstools/css-tokenizer';
import type { Locator } from '../../encodings/text/locate.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { orFailure } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { Page, type PageOptions } from '../cascade/page.ts';
import { tokensOf } from '../parse/nodes.ts';
import { addDeclaration, type Candidate } from './declarations.ts';
import { withImports } from './imports.ts';
import { layersOf } from './layers.ts';
import type { Cover } from './marks.ts';
import { settleFilters } from './marks.ts';
import { warnOfMissingImports } from './missing-imports.ts';
import { OtherSheets } from './other-sheets.ts';
import type { Block, Statement } from './statements.ts';

const MAX_NAME_LENGTH = 200;

/**
 * The words of the first selector: `.card > .title:hover` gives
 * `card title hover`.
 */
function selectorWords(selector: string): string[] {
  const [first] = selector.slice(0, MAX_NAME_LENGTH).split(/(?<!\\),/);
  return tokensOf(first).flatMap((token) =>
    isTokenIdent(token) || isTokenHash(token) ? [token[4].value] : [],
  );
}

function blockName({ prelude, parent }: Block): string {
  const outer = parent ? blockName(parent) : '';
  const isNameless =
    prelude.startsWith('@') &&
    !/^@(?:mixin|utility|keyframes)\s/i.test(prelude);
  if (isNameless) return outer;
  const own = selectorWords(prelude).join('-');
  // In Sass, `&-primary` continues its parent's name.
  const joint = /^&[\w-]/.test(prelude) || !outer || !own ? '' : '-';
  return (outer + joint + own).slice(0, MAX_NAME_LENGTH);
}

/**
 * Names a gradient after its variable, else its selector, else the label before
 * a lone value. Gives an empty name where there is none of these.
 */
export function nameOf({ property = '', block }: Statement): string {
  const variable = /^(?:--|[$@])(.+)/.exec(property)?.[1];
  if (variable) {
    return /^@theme\b/i.test(block.prelude)
      ? variable.replace(/^background-image-/, '')
      : variable;
  }
  const isCssProperty = /^(?:-\w+-)?(?:background|mask|border|list-style)/.test(
    property,
  );
  return blockName(block) || (isCssProperty ? '' : property);
}

function isPrefixed({ value }: Statement): boolean {
  return /(?:^|[^\w-])-(?:webkit|moz|ms|o)-[a-z-]{0,20}gradient\(/i.test(value);
}

/**
 * `background`, `background-image` and their prefixed forms all set the same
 * thing.
 */
function familyOf({ property = '' }: Statement): string {
  return property
    .replace(/^-[a-z]+-/, '')
    .replace(/-(?:image|source|image-source)$/, '');
}

function rank(statement: Statement): number {
  const isImportant = /!\s*important/i.test(statement.value);
  return (isImportant ? 2 : 0) + (isPrefixed(statement) ? 0 : 1);
}

/**
 * Old stylesheets repeat each gradient, once for each browser. This sorts
 * statements into sets of such copies, in file order. In each set the one that
 * a browser would use comes first.
 */
function groupFallbacks(statements: readonly Statement[]): Statement[][] {
  const sets: Statement[][] = [];
  const open = new Map<Block, Map<string, Statement[]>>();
  for (const statement of statements) {
    const { block, property } = statement;
    const families = open.get(block) ?? new Map<string, Statement[]>();
    open.set(block, families);
    const copies = families.get(familyOf(statement));
    const isVariable = /^(?:--|[$@])/.test(property ?? '');
    // Outside a rule nothing overrides anything, so there a standard value ends
    // the run of prefixed ones before it.
    const isCopy =
      copies &&
      property &&
      !isVariable &&
      (block.parent || isPrefixed(copies[copies.length - 1]));
    if (isCopy) {
      copies.push(statement);
    } else {
      sets.push([statement]);
      families.set(familyOf(statement), sets[sets.length - 1]);
    }
  }
  return sets.map((copies) =>
    copies.reverse().sort((a, b) => rank(b) - rank(a)),
  );
}

const NAMES_GRADIENT = /-gradient\s*\(|data:image\/svg\+xml/i;
const USES_VARIABLE = /var\(|\$/i;
const TAKES_IMAGE =
  /^(?:-\w+-)?(?:background|mask|border-image)(?:-image|-source)?$/;

export interface Sheet
  extends Pick<PageOptions, 'length' | 'styled' | 'document'> {
  readonly statements: readonly Statement[];
  readonly locate: Locator;
  readonly cover: Cover;
  /** The parts of the file that are this stylesheet. */
  readonly spans: readonly Span[];
}

export function mayGiveGradient({ property = '', value }: Statement): boolean {
  // A gradient in an import's `supports()` is only a test.
  if (/^\s*@import\b[^;]*\bsupports\(/i.test(value)) return false;
  return (
    NAMES_GRADIENT.test(value) ||
    (USES_VARIABLE.test(value) && TAKES_IMAGE.test(property))
  );
}

/**
 * The page with the sheet's imports, and with the other inputs where it lacks a
 * variable.
 */
async function pageFor(
  { statements, length, styled, document }: Sheet,
  candidates: readonly Statement[],
  context: ReadContext,
): Promise<Page> {
  const { settings } = context;
  if (
    !candidates.some(({ value }) =>
      /var\(|currentcolor|light-dark|style\(/i.test(value),
    )
  ) {
    return new Page(statements, { settings, length, styled, document });
  }
  const isPage = document !== undefined;
  const imported = await withImports(statements, context, { isPage });
  const options: PageOptions = {
    settings,
    length: length + imported.length,
    styled,
    document,
  };
  const page = new Page(imported.statements, options);
  warnOfMissingImports(candidates, imported, page.rules, context);
  if (!context.hasOtherInputs) return page;
  // A trial run records the variables that the page lacks.
  for (const statement of candidates) {
    orFailure(() => {
      const layers = layersOf(statement, (part) => page.resolve(part));
      for (const layer of layers) orFailure(layer.resolve);
    });
  }
  const others = page.lacksVariables ? context.otherInputs() : undefined;
  if (!others) return page;
  const sheets = OtherSheets.of(others, settings);
  // A value stops at its first undefined name, so the later ones are looked for
  // too.
  const used = imported.statements.flatMap(({ value }) =>
    Array.from(value.matchAll(/var\(\s*(--[\w-]+)/gi), ([, name]) => name),
  );
  const { element, styles } = page.root;
  const notOnRoot = used.filter(
    (name) => styles.cascade.declared(element, name).length === 0,
  );
  await sheets.load(new Set(notOnRoot));
  return new Page(imported.statements, {
    ...options,
    elsewhere: (name, theme) => sheets.find(name, theme),
  });
}

/** Each set of copies of one declaration, best first. */
export async function candidatesIn(
  sheet: Sheet,
  statements: readonly Statement[],
  context: ReadContext,
): Promise<Candidate[][]> {
  if (statements.length === 0) return [];
  const page = await pageFor(sheet, statements, context);
  const toCandidate = (statement: Statement): Candidate => ({
    statement,
    page,
    name: nameOf(statement) || context.defaultName,
    locate: sheet.locate,
    cover: sheet.cover,
  });
  const sets = groupFallbacks(statements);
  const written = sets.filter(([{ value }]) => /-gradient\(/i.test(value));
  if (written.length > LIMITS.gradients) {
    const [firstTooMany] = written[LIMITS.gradients];
    checkLimit('gradients', written.length, sheet.locate(firstTooMany.offset));
  }
  return sets.map((copies) => copies.map(toCandidate));
}

function settleCopy(
  { statement, name, cover }: Candidate,
  used: Statement,
  context: ReadContext,
): void {
  const label = { name, covers: cover(statement) };
  const isFallback =
    isPrefixed(statement) ||
    /data:image/i.test(statement.value) ||
    statement.property !== used.property ||
    statement.value.trim() === used.value.trim();
  if (isFallback)
    context.settle(label, 'merged', 'a fallback for old browsers');
  else context.settle(label, 'off', 'its rule sets the property again');
}

export async function addCandidates(
  sets: readonly (readonly Candidate[])[],
  context: ReadContext,
): Promise<void> {
  for (const copies of sets) {
    const before = context.count;
    // As in a browser, a fallback is used only if the better copy is invalid.
    let used: Statement | undefined;
    for (const candidate of copies) {
      if (used) settleCopy(candidate, used, context);
      else await addDeclaration(candidate, context);
      if (context.count > before) used ??= candidate.statement;
    }
  }
}

export async function readStylesheet(
  sheet: Sheet,
  context: ReadContext,
): Promise<void> {
  const statements = sheet.statements.filter(mayGiveGradient);
  const sets = await candidatesIn(sheet, statements, context);
  await addCandidates(sets, context);
  settleFilters(sheet.statements, sheet.cover, context);
}
