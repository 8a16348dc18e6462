// Cuts a stylesheet into statements. Like a browser it never refuses: a fault
// ends at the next `;` or `}`.
// https://www.w3.org/TR/css-syntax-3/#error-handling
import {
  type CSSToken,
  isTokenIdent,
  TokenType,
  tokenizer,
} from '@csstools/css-tokenizer';
import { replaceEach } from '../../encodings/text/decode.ts';
import { blankOut, type Locator } from '../../encodings/text/locate.ts';
import type { Place } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { nesting, tokensOf } from '../parse/nodes.ts';

// Strings and URLs are matched too, so that what looks like a comment inside
// them is left alone.

const STRING_OR_URL = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|url\([^"')]*|\\.`;
const BLOCK_COMMENT = String.raw`/\*[\s\S]*?(?:\*/|$)`;
/**
 * Sass's comment, unless the slashes follow a URL's scheme, as they may in a
 * custom property.
 */
const LINE_COMMENT = String.raw`//(?<![a-z]://)[^\n]*`;
const STRING_OR_COMMENT = new RegExp(
  `${STRING_OR_URL}|${BLOCK_COMMENT}|${LINE_COMMENT}`,
  'gi',
);

/**
 * Longer text is an embedded picture or font, which the tokenizer would hold at
 * some thirty bytes a character.
 */
const LONGEST_STRING = 1 << 20;

function withoutBulk(match: string): string {
  if (match.length <= LONGEST_STRING) return match;
  const opening = /^url\(/i.test(match) ? 'url(' : '""';
  return opening + blankOut(match.slice(opening.length));
}

/** Replaces comments with blanks, so that offsets and lines do not move. */
export function withoutComments(css: string): string {
  return replaceEach(css, STRING_OR_COMMENT, (match) =>
    match.startsWith('/') ? blankOut(match) : withoutBulk(match),
  );
}

export function lineCommentEnds(css: string): number[] {
  if (!css.includes('//')) return [];
  return Array.from(css.matchAll(STRING_OR_COMMENT))
    .filter(([match]) => match.startsWith('//'))
    .map(({ 0: match, index }) => index + match.length);
}

export function endsInComment(css: string): boolean {
  let last = '';
  for (const [match] of css.matchAll(STRING_OR_COMMENT)) last = match;
  return last.startsWith('/*') && !last.endsWith('*/');
}

export interface Block {
  /** The selector or at-rule. Empty for the top level. */
  readonly prelude: string;
  readonly parent?: Block;
  /** It is the top level of a page's stylesheet, under that one's conditions. */
  readonly isSheet?: boolean;
}

export interface Statement {
  readonly block: Block;
  /**
   * Undefined for a bare value or an at-rule. Lower case, unless it is a
   * variable.
   */
  readonly property?: string;
  readonly value: string;
  /** Where the value starts in the text. */
  readonly offset: number;
}

const PROPERTY = /^\s*([$@*]?(?:[-\w\u0080-\uffff]|\\.)+)\s*:/;

/** A value that stands in no stylesheet. */
export function looseStatement(value: string): Statement {
  return { block: { prelude: '' }, value, offset: -value.length };
}

function propertyName(written: string): string {
  const [token] = written.includes('\\') ? tokensOf(written) : [];
  const name = isTokenIdent(token) ? token[4].value : written;
  return /^(?:--|[$@])/.test(name) ? name : name.toLowerCase();
}

/**
 * The custom property that an `@property` rule describes. Its initial value
 * counts as a definition.
 */
export function registeredName({ prelude }: Block): string | undefined {
  return /^@property\s+(--\S+)$/i.exec(prelude)?.[1];
}

export function toStatement(
  text: string,
  offset: number,
  block: Block,
): Statement {
  const match = PROPERTY.exec(text);
  if (!match) return { block, value: text, offset };
  const written = propertyName(match[1]);
  const property =
    (written === 'initial-value' && registeredName(block)) || written;
  return {
    block,
    property,
    value: text.slice(match[0].length),
    offset: offset + match[0].length,
  };
}

class Splitter {
  readonly statements: Statement[] = [];
  readonly blocks: Block[];
  private readonly css: string;
  private readonly locate: Locator;
  /** Where the current statement starts. */
  private start: number = 0;
  private openBrackets: number = 0;
  /** Sass's `#{`, whose braces are no block. */
  private openInterpolations: number = 0;
  /** The current statement's latest gradient function, if it has one. */
  private gradient: { readonly depth: number; commas: number } | undefined;

  /** The depth of brackets in the outermost open `if(`, or else 0. */
  private conditionalDepth: number = 0;
  /** How many statements there were when each open block began. */
  private readonly counts: number[] = [];
  private readonly lastImportAt: number;

  constructor(css: string, locate: Locator, top: Block) {
    this.lastImportAt = css.lastIndexOf('@import');
    this.blocks = [top];
    this.css = css;
    this.locate = locate;
  }

  private get block(): Block {
    return this.blocks[this.blocks.length - 1];
  }

  private cut(end: number, next: number): string {
    const text = this.css.slice(this.start, end);
    this.start = next;
    this.openBrackets = 0;
    this.openInterpolations = 0;
    this.conditionalDepth = 0;
    this.gradient = undefined;
    return text;
  }

  finishStatement(end: number, next: number): void {
    const offset = this.start;
    const text = this.cut(end, next);
    if (/\S/.test(text)) {
      this.statements.push(toStatement(text, offset, this.block));
    }
  }

  private openBlock(at: number): void {
    if (this.blocks.length > LIMITS.depth) {
      checkLimit('depth', this.blocks.length, this.locate(at));
    }
    this.blocks.push({
      prelude: this.cut(at, at + 1).trim(),
      parent: this.block,
    });
    this.counts.push(this.statements.length);
  }

  /**
   * An empty block still counts where it fixes a layer's place, or ends the
   * imports. There it is given a statement with no text.
   */
  private closeBlock(at: number): void {
    this.finishStatement(at, at + 1);
    const { block } = this;
    const isEmpty = this.counts.pop() === this.statements.length;
    const endsImports = this.blocks.length === 2 && at < this.lastImportAt;
    if (isEmpty && (endsImports || /^@layer\b/i.test(block.prelude))) {
      this.statements.push({ block, value: '', offset: at });
    }
    if (this.blocks.length > 1) this.blocks.pop();
  }

  /**
   * Whether a line break ends the statement. Pasted values and declarations
   * come one a line, often with no semicolons.
   */
  private endsAtLineBreak(at: number, nextLineAt: number): boolean {
    const next = this.css.slice(nextLineAt, nextLineAt + 200);
    const isTopLevelValue =
      this.blocks.length === 1 &&
      this.css[at - 1] !== ',' &&
      /^[-\w]*gradient\(/i.test(next);
    return isTopLevelValue || (this.openBrackets === 0 && PROPERTY.test(next));
  }

  /**
   * Counting commas refuses a huge gradient before it is held in memory. There
   * may be a hint for every stop.
   */
  private takeValueToken(token: CSSToken): void {
    const [type, text, at] = token;
    this.openBrackets += nesting(token);
    if (this.openBrackets < this.conditionalDepth) this.conditionalDepth = 0;
    if (type === TokenType.Function && text.toLowerCase() === 'if(') {
      this.conditionalDepth ||= this.openBrackets;
    }
    if (type === TokenType.Function && /gradient\($/i.test(text)) {
      this.gradient = { depth: this.openBrackets, commas: 0 };
    }
    const isGradientComma =
      type === TokenType.Comma && this.gradient?.depth === this.openBrackets;
    if (!this.gradient || !isGradientComma) return;
    this.gradient.commas++;
    if (this.gradient.commas > 2 * LIMITS.stops) {
      checkLimit('stops', this.gradient.commas, this.locate(at));
    }
  }

  take(token: CSSToken): void {
    const [type, text, at] = token;
    switch (type) {
      case TokenType.OpenCurly:
        if (this.css[at - 1] === '#') this.openInterpolations++;
        else this.openBlock(at);
        break;
      case TokenType.CloseCurly:
        if (this.openInterpolations > 0) this.openInterpolations--;
        else this.closeBlock(at);
        break;
      case TokenType.Semicolon:
        // Semicolons also part the branches of `if()`.
        if (this.conditionalDepth === 0) this.finishStatement(at, at + 1);
        break;
      case TokenType.Whitespace:
        if (!this.gradient || !text.includes('\n')) break;
        if (this.endsAtLineBreak(at, at + text.length)) {
          this.finishStatement(at, at);
        }
        break;
      default:
        this.takeValueToken(token);
    }
  }
}

/**
 * Expects text without comments. `unclosed` tells of a file that ends inside a
 * block.
 */
export function splitStatements(
  css: string,
  locate: Locator,
  top: Block = { prelude: '' },
): { statements: Statement[]; unclosed: boolean } {
  const splitter = new Splitter(css, locate, top);
  const stream = tokenizer({ css });
  while (!stream.endOfFile()) splitter.take(stream.nextToken());
  splitter.finishStatement(css.length, css.length);
  return {
    statements: splitter.statements,
    unclosed: splitter.blocks.length > 1,
  };
}

/**
 * The declarations of a `style` attribute, or the statements of a `<style>`
 * element.
 */
export function embeddedStatements(
  css: string,
  place: () => Place,
): Statement[] {
  const bare = css.replace(/<!--|-->/g, (mark) => ' '.repeat(mark.length));
  return splitStatements(withoutComments(bare), place).statements;
}
