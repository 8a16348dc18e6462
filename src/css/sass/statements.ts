// The statements of a Sass file, in either syntax.

import { locator } from '../../encodings/text/locate.ts';
import { countWhile } from '../../support/collections.ts';
import { checkLimit } from '../../support/limits.ts';
import type { Block, Statement } from '../sheet/statements.ts';
import {
  splitStatements,
  toStatement,
  withoutComments,
} from '../sheet/statements.ts';
import type { Syntax } from './compiler.ts';
import { sassKey } from './plain.ts';

/** https://sass-lang.com/documentation/syntax/#the-indented-syntax */
function indentedStatements(text: string): Statement[] {
  const lines: { indent: number; start: number; end: number }[] = [];
  let openBrackets = 0;
  for (const { 0: line, 1: indent, index } of text.matchAll(
    /^([ \t]*)\S.*/gm,
  )) {
    const end = index + line.length;
    if (openBrackets > 0) lines[lines.length - 1].end = end;
    else
      lines.push({ indent: indent.length, start: index + indent.length, end });
    const change = line.split('(').length - line.split(')').length;
    openBrackets = Math.max(0, openBrackets + change);
  }
  const open = [{ indent: -1, block: { prelude: '' } as Block }];
  return lines.flatMap(({ indent, start, end }, i) => {
    while (indent <= open[open.length - 1].indent) open.pop();
    const { block } = open[open.length - 1];
    const line = text.slice(start, end);
    if ((lines[i + 1]?.indent ?? 0) <= indent)
      return toStatement(line, start, block);
    const prelude = line
      .replace(/^=/, '@mixin ')
      .replace(/^\+(?=\S)/, '@include ');
    checkLimit(
      'depth',
      open.push({ indent, block: { prelude, parent: block } }),
    );
    return [];
  });
}

export function statementsOf(
  text: string,
  syntax: Syntax = 'scss',
): Statement[] {
  const css = withoutComments(text);
  return syntax === 'indented'
    ? indentedStatements(css)
    : splitStatements(css, locator(css)).statements;
}

export function statementAt(
  statements: readonly Statement[],
  offset: number,
): Statement | undefined {
  return statements[
    countWhile(statements, (one) => one.offset + one.value.length <= offset)
  ];
}

/** Of the block and those around it, from the innermost. */
export function preludesOf(block: Block): string[] {
  return block.parent ? [block.prelude, ...preludesOf(block.parent)] : [];
}

/** The mixin or function that it lies in, and that it runs only as part of. */
export function definitionAround({ block }: Statement): string | undefined {
  const names = preludesOf(block).flatMap(
    (prelude) => /^@(?:mixin|function)\s+([^\s(]+)/.exec(prelude)?.[1] ?? [],
  );
  return names.length > 0 ? sassKey(names[names.length - 1]) : undefined;
}

export function isDefinition(statement: Statement): boolean {
  return definitionAround(statement) !== undefined;
}

export function isLoadRule({ property, value }: Statement): boolean {
  return !property && /^\s*@(?:import|use|forward)\b/.test(value);
}
