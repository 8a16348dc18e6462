// CSS has no `//` comments: a browser drops the declaration or the rule that
// follows one. gradconv reads them as comments, since a build step often removes
// them, and says so where that may change a gradient.

import type { ReadContext } from '../../kit/read-context.ts';
import { addToList, countWhile } from '../../support/collections.ts';
import { quote } from '../../support/errors.ts';
import type { Statement } from './statements.ts';
import { lineCommentEnds } from './statements.ts';
import type { Sheet } from './stylesheet.ts';
import { mayGiveGradient } from './stylesheet.ts';

/** The custom properties that gradients use, directly or through others. */
function variablesOfGradients(statements: readonly Statement[]): Set<string> {
  const usedBy = ({ value }: Statement): string[] =>
    value.match(/--[\w-]+/g) ?? [];
  const byProperty = new Map<string | undefined, Statement[]>();
  for (const one of statements) addToList(byProperty, one.property, one);
  const names = new Set(statements.filter(mayGiveGradient).flatMap(usedBy));
  for (const name of names) {
    for (const used of byProperty.get(name)?.flatMap(usedBy) ?? [])
      names.add(used);
  }
  return names;
}

/** `css` has the offsets of the sheet's statements. */
export function warnOfLineComments(
  css: string,
  { statements, locate }: Sheet,
  context: ReadContext,
): void {
  const ends = css.includes('var(') ? lineCommentEnds(css) : [];
  if (ends.length === 0 || context.isEmpty) return;
  const variables = variablesOfGradients(statements);
  const isUsed = ({ property = '' }: Statement): boolean =>
    variables.has(property);
  const usedByBlock = new Map(
    statements.filter(isUsed).map((one) => [one.block, one]),
  );
  for (const [i, end] of ends.entries()) {
    const next = statements[countWhile(statements, (one) => one.offset < end)];
    if (!next || next.offset > ends[i + 1]) continue;
    const isBeforeRule = css.slice(end, next.offset).includes('{');
    const dropped = isBeforeRule ? usedByBlock.get(next.block) : next;
    if (!dropped || !isUsed(dropped)) continue;
    context.warn(
      'line-comment',
      `${quote(dropped.property ?? '')} was read, but a browser drops it, since // begins no comment in CSS`,
      locate(dropped.offset),
    );
    return;
  }
}
