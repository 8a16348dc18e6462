// Cuts a stylesheet into statements. Like a browser it never refuses: a fault ends at the next `;` or `}`.
import { TokenType, tokenizer } from '@csstools/css-tokenizer';
import { checkLimit, LIMITS } from '../../../support/limits.ts';
import type { Locator } from '../../text/locate.ts';
import { nesting } from '../parse/nodes.ts';

export interface Block {
  /** The selector or at-rule. Empty for the top level. */
  readonly prelude: string;
  readonly parent?: Block;
}

export interface Statement {
  readonly block: Block;
  /** Undefined for a bare value or an at-rule. Lower case, unless it is a variable. */
  readonly property?: string;
  readonly value: string;
  /** Where the value starts in the text. */
  readonly offset: number;
}

const PROPERTY = /^\s*([$@*]?[-\w\u0080-\uffff]+)\s*:/;

/** The custom property that an `@property` rule describes. Its initial value counts as a definition. */
export function registeredName({ prelude }: Block): string | undefined {
  return /^@property\s+(--\S+)$/i.exec(prelude)?.[1];
}

function toStatement(text: string, offset: number, block: Block): Statement {
  const match = PROPERTY.exec(text);
  if (!match) return { block, value: text, offset };
  const written = /^(?:--|[$@])/.test(match[1]) ? match[1] : match[1].toLowerCase();
  const property = (written === 'initial-value' && registeredName(block)) || written;
  return { block, property, value: text.slice(match[0].length), offset: offset + match[0].length };
}

/** Expects text without comments. `unclosed` tells of a file that ends inside a block. */
export function splitStatements(
  css: string,
  locate: Locator,
): { statements: Statement[]; unclosed: boolean } {
  const statements: Statement[] = [];
  const blocks: Block[] = [{ prelude: '' }];
  const stream = tokenizer({ css });
  let [start, brackets, interpolations] = [0, 0, 0];
  let [hasGradient, gradientDepth, commas] = [false, 0, 0];
  const cut = (end: number, next: number): string => {
    const text = css.slice(start, end);
    [start, brackets, interpolations, hasGradient] = [next, 0, 0, false];
    return text;
  };
  const finish = (end: number, next: number): void => {
    const offset = start;
    const text = cut(end, next);
    if (/\S/.test(text)) statements.push(toStatement(text, offset, blocks[blocks.length - 1]));
  };
  while (!stream.endOfFile()) {
    const token = stream.nextToken();
    const [type, text, at] = token;
    if (type === TokenType.OpenCurly && css[at - 1] === '#') interpolations++;
    else if (type === TokenType.CloseCurly && interpolations > 0) interpolations--;
    else if (type === TokenType.OpenCurly) {
      if (blocks.length > LIMITS.depth) checkLimit('depth', blocks.length, locate(at));
      blocks.push({ prelude: cut(at, at + 1).trim(), parent: blocks[blocks.length - 1] });
    } else if (type === TokenType.Semicolon || type === TokenType.CloseCurly) {
      finish(at, at + 1);
      if (type === TokenType.CloseCurly && blocks.length > 1) blocks.pop();
    } else if (type === TokenType.Whitespace && hasGradient && text.includes('\n')) {
      // Pasted values and declarations come one a line, often with no semicolons.
      const next = css.slice(at + text.length, at + text.length + 200);
      const isTopLevelValue = blocks.length === 1 && css[at - 1] !== ',' && /^[-\w]*gradient\(/i.test(next);
      if (isTopLevelValue || (brackets === 0 && PROPERTY.test(next))) finish(at, at);
    } else {
      brackets += nesting(token);
      if (type === TokenType.Function && /gradient\($/i.test(text))
        [hasGradient, gradientDepth, commas] = [true, brackets, 0];
      // There may be a hint for every stop. Counting here refuses a huge gradient before it is held in memory.
      if (
        hasGradient &&
        type === TokenType.Comma &&
        brackets === gradientDepth &&
        ++commas > 2 * LIMITS.stops
      ) {
        checkLimit('stops', commas, locate(at));
      }
    }
  }
  finish(css.length, css.length);
  return { statements, unclosed: blocks.length > 1 };
}
