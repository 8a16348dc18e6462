// A script as tokens within their brackets. That is enough to find its strings,
// their names and its constants, and nothing in it is ever run.
// https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar

import jsTokens, { type JSXToken, type Token } from 'js-tokens';
import { blankOut } from '../../encodings/text/locate.ts';
import type { Span } from '../../kit/marks.ts';
import { GradconvError } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';

export interface Leaf extends Span {
  /** `jsx` is a tag's name, attribute or bracket. `other` is of no interest. */
  readonly type: 'word' | 'number' | 'mark' | 'jsx' | 'other';
  readonly text: string;
  readonly beginsLine: boolean;
}

export interface Group {
  readonly type: 'group';
  /** Empty for a whole script, and `${` for a template's expression. */
  readonly opener: string;
  readonly children: Node[];
  readonly parent?: Group;
  readonly start: number;
  end: number;
}

/** A string, or a template with an expression between each two of its pieces. */
export interface Text {
  readonly type: 'text';
  /** Without the quotes, and with any escapes as they are written. */
  readonly pieces: Span[];
  readonly expressions: Group[];
  readonly start: number;
  end: number;
}

export type Node = Leaf | Group | Text;

export interface ScriptSpan extends Span {
  readonly hasJsx?: boolean;
  /** The script ends with its first string or bracket, wherever that is. */
  readonly isOneNode?: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
};

const LEAF_TYPES: Readonly<Record<string, Leaf['type']>> = {
  IdentifierName: 'word',
  NumericLiteral: 'number',
  Punctuator: 'mark',
  JSXIdentifier: 'jsx',
  JSXPunctuator: 'jsx',
};

/** TypeScript's `<T,>(a: T) => a`, which the tokenizer would take for a tag. */
const TYPE_PARAMETERS =
  /<(?:[A-Z]|\w{1,40}(?:,| extends )[^<>\n]{0,80})>(?=\()/g;

/** https://tc39.es/ecma262/#prod-EscapeSequence */
const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]{1,5}\}|.)/gis;

function characterOf(written: string): string {
  const code = written.slice(2).replace(/[{}]/g, '');
  if (code) return String.fromCodePoint(Number.parseInt(code, 16));
  if (written[1] === '\n') return '';
  return 'nrtfv'.includes(written[1]) ? ' ' : written[1];
}

export function isMark(node: Node | undefined, ...texts: string[]): boolean {
  return node?.type === 'mark' && texts.includes(node.text);
}

export function wordOf(node: Node | undefined): string | undefined {
  return node?.type === 'word' ? node.text : undefined;
}

export function isGroup(node: Node | undefined, opener: string): node is Group {
  return node?.type === 'group' && node.opener === opener;
}

/** A word on a new line, with no operator before it, begins a statement. */
export function beginsStatement(nodes: readonly Node[], i: number): boolean {
  const node = nodes[i];
  const isOperator = nodes[i - 1]?.type === 'mark';
  return node?.type === 'word' && node.beginsLine && !isOperator;
}

/** The scripts of one file. A page has several, which share their constants. */
export class Syntax {
  readonly source: string;
  readonly root: Group;
  readonly comments: Span[] = [];
  private group: Group;
  private readonly templates: Text[] = [];
  private depth: number = 0;
  private count: number = 0;
  private beginsLine: boolean = true;

  constructor(source: string) {
    this.source = source;
    const end = source.length;
    this.root = { type: 'group', opener: '', children: [], start: 0, end };
    this.group = this.root;
  }

  private open(opener: string, start: number): Group {
    checkLimit('depth', ++this.depth);
    const parent = this.group;
    this.group = {
      type: 'group',
      opener,
      children: [],
      parent,
      start,
      end: start,
    };
    return this.group;
  }

  private close(end: number): void {
    this.group.end = end;
    this.group = this.group.parent ?? this.root;
    this.depth--;
  }

  private addText(token: Token | JSXToken, { start, end }: Span): void {
    const isOpening = token.type === 'TemplateHead';
    const isLater = /^Template(?:Middle|Tail)$/.test(token.type);
    if (isLater) {
      // A bracket that was left open in the expression ends with it.
      while (this.group.opener !== '${' && this.group.parent) this.close(start);
      this.close(start);
    }
    const earlier = isLater ? this.templates.pop() : undefined;
    const text = earlier ?? {
      type: 'text',
      pieces: [],
      expressions: [],
      start,
      end,
    };
    if (!earlier) this.group.children.push(text);
    const continues = isOpening || token.type === 'TemplateMiddle';
    const quoteLength = 'closed' in token && !token.closed ? 0 : 1;
    const endLength = continues ? '${'.length : quoteLength;
    text.pieces.push({ start: start + 1, end: end - endLength });
    text.end = end;
    if (!continues) return;
    this.templates.push(text);
    text.expressions.push(this.open('${', end));
  }

  private take(token: Token | JSXToken, span: Span): void {
    const { type, value } = token;
    const isComment = type.endsWith('Comment');
    if (isComment) this.comments.push(span);
    if (isComment || type === 'WhiteSpace') return;
    const { beginsLine, group } = this;
    this.beginsLine = type === 'LineTerminatorSequence';
    if (this.beginsLine) return;
    checkLimit('parts', ++this.count);
    const isBracket = type.endsWith('Punctuator');
    if (/String|Template/.test(type)) {
      this.addText(token, span);
    } else if (isBracket && Object.hasOwn(CLOSERS, value)) {
      group.children.push(this.open(value, span.start));
    } else if (isBracket && value === CLOSERS[group.opener]) {
      this.close(span.end);
    } else {
      const leafType = LEAF_TYPES[type] ?? 'other';
      group.children.push({ type: leafType, text: value, beginsLine, ...span });
    }
  }

  private takeAll({ start, end, hasJsx, isOneNode }: ScriptSpan): void {
    const written = this.source.slice(start, end);
    const tokens = hasJsx
      ? jsTokens(written.replace(TYPE_PARAMETERS, blankOut), { jsx: true })
      : jsTokens(written);
    let at = start;
    for (const token of tokens) {
      this.take(token, { start: at, end: at + token.value.length });
      at += token.value.length;
      if (isOneNode && this.depth === 0) return;
    }
  }

  /** Parses one script, and gives the nodes that it adds to the root. */
  add(script: ScriptSpan): Node[] {
    const { children } = this.root;
    const first = children.length;
    try {
      this.takeAll(script);
    } catch (error) {
      // The tokenizer's patterns overflow on a token of many megabytes.
      if (!(error instanceof RangeError)) throw error;
      throw new GradconvError(
        'limit',
        'a string or a comment in this script is too long to read; leave the file out',
      );
    }
    while (this.group.parent) this.close(script.end);
    this.templates.length = 0;
    this.beginsLine = true;
    const added = children.slice(first);
    const end = { start: script.end, end: script.end };
    children.push({ type: 'mark', text: ';', beginsLine: false, ...end });
    return added;
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** A string's characters as runs, each with where it is written. */
  *runsOf(piece: Span): Generator<{ text: string; start: number }> {
    const written = this.textOf(piece);
    let from = 0;
    for (const { 0: sequence, index } of written.matchAll(ESCAPE)) {
      yield { text: written.slice(from, index), start: piece.start + from };
      yield { text: characterOf(sequence), start: piece.start + index };
      from = index + sequence.length;
    }
    yield { text: written.slice(from), start: piece.start + from };
  }

  unescaped(piece: Span): string {
    return Array.from(this.runsOf(piece), ({ text }) => text).join('');
  }
}
