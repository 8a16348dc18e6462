// What can be read of a Sass file that does not compile, and whether a gradient
// is visibly lost.

import { blankOut } from '../../encodings/text/locate.ts';
import { findGradients } from '../parse/gradient.ts';
import { nodesOf, tokensOf } from '../parse/nodes.ts';
import type { Statement } from '../sheet/statements.ts';
import { withoutComments } from '../sheet/statements.ts';
import type { Sheet } from '../sheet/stylesheet.ts';
import { mayGiveGradient } from '../sheet/stylesheet.ts';
import { isTemplate, type SassAnalysis } from './analysis.ts';
import { SassInputs } from './inputs.ts';
import { sassKey } from './plain.ts';
import { isPlainValue } from './plain-value.ts';
import type { Project } from './project.ts';
import { syntaxOf } from './spellings.ts';
import {
  definitionAround,
  isDefinition,
  isLoadRule,
  statementAt,
  statementsOf,
} from './statements.ts';

/** The head of a block that takes values, which is no statement. */
const HEAD_WITH_VALUES = /@(?:include|each)\s(?:[^{};#]|#\{[^{}]*\}|#)*\{/g;

export interface Salvage {
  readonly readable: readonly Statement[];
  /** The first statement with a gradient that is not among them. */
  readonly lost?: Statement;
}

function headsWithGradients({ statements }: Sheet, text: string): Statement[] {
  const heads = withoutComments(text).matchAll(HEAD_WITH_VALUES);
  return Array.from(heads).flatMap(({ 0: head, index }) => {
    const next = statementAt(statements, index);
    if (!/-gradient\(/i.test(head) || (next && next.offset <= index)) return [];
    const block = next?.block.parent ?? { prelude: '' };
    return { block, value: head.slice(0, -1), offset: index };
  });
}

/**
 * The statement with only those of its gradients that hold no Sass, each where
 * it stands, and the text that is left without them.
 */
function literalPart(statement: Statement): { kept?: Statement; rest: string } {
  const { value } = statement;
  const literals = findGradients(nodesOf(tokensOf(value))).filter((node) => {
    const text = String(node);
    return !text.includes('$') && isPlainValue(text, new Set());
  });
  let kept = '';
  let rest = '';
  for (const node of literals) {
    const between = value.slice(kept.length, node.name[2]);
    const blank = blankOut(between);
    kept += (kept ? `,${blank.slice(1)}` : blank) + String(node);
    rest += between;
  }
  return {
    kept: kept ? { ...statement, value: kept } : undefined,
    rest: rest + value.slice(kept.length),
  };
}

/** The mixins and functions that make a gradient of their arguments. */
function gradientMakers({
  entry,
  loaded,
  syntax,
}: Project): Set<string | undefined> {
  const statements = [entry, ...loaded]
    .filter(({ outline }) => outline.mentionsGradient)
    .flatMap((file) =>
      statementsOf(file.text, file === entry ? syntax : syntaxOf(file.path)),
    );
  const makers = statements
    .filter(({ value }) => /-gradient\(/i.test(value) && value.includes('$'))
    .map(definitionAround);
  return new Set(makers.filter(Boolean));
}

export function callsIn(text: string): string[] {
  const calls = text.matchAll(
    /(?:@include\s+|^\s*\+)(?:[\w-]+\.)?([\w-]+)|(?<![\w-])([\w-]+)\(/g,
  );
  return Array.from(calls, ([, mixin, name]) => sassKey(mixin ?? name));
}

export function salvage(
  sheet: Sheet,
  project: Project,
  analysis: SassAnalysis,
  { isPartial }: { readonly isPartial: boolean },
): Salvage {
  const isReadable = (one: Statement): boolean => {
    // A partial's variables are for the file that loads it to give.
    if (!mayGiveGradient(one) || (isPartial && analysis.lacksVariable(one)))
      return false;
    const evaluation = analysis.evaluationOf(one);
    return (
      evaluation === 'plain' || (evaluation === 'imported' && !isTemplate(one))
    );
  };
  const makers = gradientMakers(project);
  const readable: Statement[] = [];
  let lost: Statement | undefined;
  const heads = headsWithGradients(sheet, project.entry.text);
  for (const statement of [...sheet.statements, ...heads]) {
    if (isReadable(statement)) {
      readable.push(statement);
      continue;
    }
    const { kept, rest } = /-gradient\(/i.test(statement.value)
      ? literalPart(statement)
      : { kept: undefined, rest: statement.value };
    const isWhole =
      kept && !/[$#@+]\S/.test(rest) && isPlainValue(rest, new Set());
    if (kept) readable.push(isWhole ? statement : kept);
    if (lost || isDefinition(statement)) continue;
    const unquoted = isLoadRule(statement)
      ? rest.replace(/(["']).*?\1/g, '')
      : rest;
    const isLost =
      /gradient/i.test(unquoted) ||
      callsIn(rest).some((name) => makers.has(name));
    if (isLost) lost = statement;
  }
  return { readable, lost };
}

/** Whether it loads a file of the user's whose gradients no input gives. */
export function loadsUnreadGradients({ files, loaded }: Project): boolean {
  const isWritten = (one: Statement): boolean =>
    /-gradient\(/i.test(one.value) &&
    !isDefinition(one) &&
    /^[a-z-]/.test(one.property ?? '');
  return loaded.some(
    ({ path, text, outline }) =>
      outline.mentionsGradient &&
      !path.includes('node_modules/') &&
      !SassInputs.of(files.context)?.has(files.nameOf(path)) &&
      statementsOf(text, syntaxOf(path)).some(isWritten),
  );
}
