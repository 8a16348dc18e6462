// Brings the statements of relative @imports in:
// https://www.w3.org/TR/css-cascade-5/#at-import

import { locator } from '../../encodings/text/locate.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { GradconvError } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import {
  baseName,
  decodePercents,
  isRelativePath,
  resolveRelative,
} from '../../support/relative-path.ts';
import { importsIn } from './import-rules.ts';
import {
  type Block,
  type Statement,
  splitStatements,
  withoutComments,
} from './statements.ts';

const CONDITIONS =
  /^\s*(layer(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?(.*)$/is;
const FROM_SITE_ROOT = /^\/(?!\/)/;
/** The root of a page's site is looked for this many folders above it. */
const MOST_FOLDERS_UP = 7;
/** What importing a file again costs, besides its statements. */
const REPEAT_COST = 64;

export interface MissingImport {
  readonly path: string;
  /** The `@import`, or the statement that stands for a `<link>`. */
  readonly statement: Statement;
}

export interface Imported {
  readonly statements: readonly Statement[];
  /** The length of all the imported text. */
  readonly length: number;
  /** The stylesheets that could not be read. */
  readonly missing: readonly MissingImport[];
}

interface ImportedFile {
  readonly path: string;
  readonly css: string;
  /** Its statements, for each block that it was imported into. */
  readonly statements: Map<Block, Statement[]>;
}

/** Nests a block in the at-rules that an import's conditions stand for. */
function withinConditions(block: Block, conditions: string): Block {
  const [, layer, layerName = '', supports, media] =
    CONDITIONS.exec(conditions) ?? [];
  const preludes = [
    supports && `@supports ${supports}`,
    media?.trim() && `@media ${media.trim()}`,
    layer && `@layer ${layerName}`,
  ];
  return preludes.reduce(
    (parent: Block, prelude) => (prelude ? { prelude, parent } : parent),
    block,
  );
}

/** Where `/a.css` may be, the nearest place first. */
function placesFromSiteRoot(path: string): string[] {
  const inside = resolveRelative('', path).replace(/^(?:\.\.\/)+/, '');
  return Array.from({ length: MOST_FOLDERS_UP + 1 }, (_, i) =>
    '../'.repeat(i),
  ).flatMap((up) => [up + inside, `${up}public/${inside}`]);
}

/**
 * Of a statement that is imported many times, the first copy places its layers
 * and the last wins the cascade. The others change nothing.
 */
function withoutMiddleCopies(statements: Statement[]): Statement[] {
  const last = new Map<Statement, number>();
  for (const [i, statement] of statements.entries()) last.set(statement, i);
  const seen = new Set<Statement>();
  return statements.filter((statement, i) => {
    const isFirst = !seen.has(statement);
    seen.add(statement);
    return isFirst || last.get(statement) === i;
  });
}

class Importer {
  readonly statements: Statement[] = [];
  readonly missing: MissingImport[] = [];
  length: number = 0;
  /** The work of importing files again, which can grow exponentially. */
  repeated: number = 0;
  private readonly context: ReadContext;
  private readonly isPage: boolean;
  private readonly files: Map<string, ImportedFile | undefined> = new Map();

  constructor(context: ReadContext, { isPage }: { isPage: boolean }) {
    this.context = context;
    this.isPage = isPage;
  }

  private async open(path: string): Promise<ImportedFile | undefined> {
    if (this.files.has(path)) return this.files.get(path);
    const source = await this.context.neighbor(path);
    const css = source && withoutComments(source.text);
    const file =
      css === undefined ? undefined : { path, css, statements: new Map() };
    this.length += css?.length ?? 0;
    checkLimit('bytes', this.length);
    this.files.set(path, file);
    return file;
  }

  /** Every different file that a path may mean, the likeliest first. */
  private async filesAt(path: string): Promise<ImportedFile[]> {
    if (!FROM_SITE_ROOT.test(path)) {
      const file = (await this.open(path)) ?? (await this.open(`${path}.css`));
      return file ? [file] : [];
    }
    const found: ImportedFile[] = [];
    for (const place of placesFromSiteRoot(path)) {
      const file = await this.open(place);
      if (file && !found.some(({ css }) => css === file.css)) found.push(file);
    }
    return found;
  }

  private chargeRepeat(amount: number): void {
    this.repeated += REPEAT_COST + amount;
    if (this.repeated <= Math.min(LIMITS.bytes, 2 ** 22 + 8 * this.length)) {
      return;
    }
    throw new GradconvError(
      'limit',
      'repeated imports expand beyond the limit of 4 MiB plus 8 times their size; import each file once',
    );
  }

  private statementsOf(file: ImportedFile, block: Block): Statement[] {
    const { css } = file;
    // A layer with no name is another layer each time.
    const known = /@layer\s*\{/i.test(css)
      ? undefined
      : file.statements.get(block);
    if (file.statements.size > 0)
      this.chargeRepeat(known?.length ?? css.length);
    const statements =
      known ?? splitStatements(css, locator(css), block).statements;
    file.statements.set(block, statements);
    return statements;
  }

  /** `chain` has the paths of the file and of those that import it. */
  async visit(
    own: readonly Statement[],
    chain: readonly string[],
    top?: Block,
  ): Promise<void> {
    checkLimit('depth', chain.length);
    const imports = importsIn(own, { top, fileNames: chain });
    for (const statement of own) {
      this.statements.push(statement);
      const rule = imports.get(statement);
      if (!rule?.address) continue;
      const address = decodePercents(rule.address.replace(/[?#].*/s, ''));
      const isFromRoot = this.isPage && FROM_SITE_ROOT.test(address);
      if (!isFromRoot && !isRelativePath(rule.address)) continue;
      const path = isFromRoot ? address : resolveRelative(chain[0], address);
      if (chain.includes(path)) continue;
      const files = await this.filesAt(path);
      if (files.length === 0 && /\.css$/i.test(path)) {
        this.missing.push({ path, statement });
      }
      const outer = rule.isIgnored
        ? { prelude: '@media not all', parent: statement.block }
        : statement.block;
      const block = withinConditions(outer, rule.conditions);
      // The import places its layer, even where the file has no rules.
      if (block !== outer)
        this.statements.push({ block, value: '', offset: 0 });
      for (const [i, file] of files.entries()) {
        if (chain.includes(file.path)) continue;
        const prelude = `@${i === 0 ? 'probably' : 'perhaps'} ${path}`;
        const inner = files.length > 1 ? { prelude, parent: block } : block;
        const statements = this.statementsOf(file, inner);
        await this.visit(statements, [file.path, ...chain], inner);
      }
    }
  }
}

/** Only a page has a site, against whose root `/a.css` can be resolved. */
export async function withImports(
  statements: readonly Statement[],
  context: ReadContext,
  options: { readonly isPage: boolean },
): Promise<Imported> {
  const importer = new Importer(context, options);
  await importer.visit(statements, [baseName(context.fileName)]);
  const { length, missing, repeated } = importer;
  const all = importer.statements;
  return {
    statements: repeated > 0 ? withoutMiddleCopies(all) : all,
    length,
    missing,
  };
}
