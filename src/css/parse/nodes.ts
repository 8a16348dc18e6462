// Helpers over csstools' tokens and component values ("nodes"). A token is an
// array of its type, its text, its start and end offsets, and its parsed data.
import {
  type ComponentValue,
  type FunctionNode,
  isFunctionNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms';
import {
  type CSSToken,
  isTokenComma,
  isTokenIdent,
  TokenType,
  tokenizer,
} from '@csstools/css-tokenizer';
import { GradconvError, quote } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';

export type Nodes = readonly ComponentValue[];

const OPENERS = new Set([
  TokenType.Function,
  TokenType.OpenParen,
  TokenType.OpenSquare,
  TokenType.OpenCurly,
]);
const CLOSERS = new Set([
  TokenType.CloseParen,
  TokenType.CloseSquare,
  TokenType.CloseCurly,
]);

/** 1 for a token that opens a bracket, -1 for one that closes it. */
export function nesting(token: CSSToken): number {
  if (OPENERS.has(token[0])) return 1;
  return CLOSERS.has(token[0]) ? -1 : 0;
}

/** Tokens whose offsets count from `base`. */
export function tokensOf(css: string, base: number = 0): CSSToken[] {
  const tokens: CSSToken[] = [];
  const stream = tokenizer({ css });
  while (!stream.endOfFile()) {
    const token = stream.nextToken();
    token[2] += base;
    tokens.push(token);
    checkLimit('parts', tokens.length);
  }
  return tokens;
}

function significant(nodes: Nodes): ComponentValue[] {
  return nodes.filter((node) => !isWhiteSpaceOrCommentNode(node));
}

/** It keeps white space. The parser recurses, so the depth is checked first. */
export function allNodesOf(tokens: CSSToken[]): ComponentValue[] {
  const closers: TokenType[] = [];
  for (const token of tokens) {
    const [type] = token;
    if (type === closers[closers.length - 1]) closers.pop();
    else if (type === TokenType.OpenSquare) closers.push(TokenType.CloseSquare);
    else if (type === TokenType.OpenCurly) closers.push(TokenType.CloseCurly);
    else if (nesting(token) > 0) closers.push(TokenType.CloseParen);
    checkLimit('depth', closers.length);
  }
  // The parser's nodes cannot be printed while unclosed, so they are closed
  // with tokens that have no text.
  const missing = closers
    .reverse()
    .map((type) => [type, '', -1, -1, undefined] as CSSToken);
  return parseListOfComponentValues([...tokens, ...missing]);
}

export function nodesOf(tokens: CSSToken[]): ComponentValue[] {
  return significant(allNodesOf(tokens));
}

export function isClosed(node: ComponentValue): boolean {
  return !isFunctionNode(node) || node.endToken[1] === ')';
}

export function parseNodes(css: string): ComponentValue[] {
  return nodesOf(tokensOf(css));
}

export function tokenOf(
  node: ComponentValue | undefined,
): CSSToken | undefined {
  return isTokenNode(node) ? node.value : undefined;
}

/** An identifier in lower case, or the empty string for anything else. */
export function keywordOf(node: ComponentValue | undefined): string {
  const token = tokenOf(node);
  return isTokenIdent(token) ? token[4].value.toLowerCase() : '';
}

export function functionName(node: ComponentValue | undefined): string {
  return isFunctionNode(node) ? node.getName().toLowerCase() : '';
}

export function argumentsOf({ value }: FunctionNode): ComponentValue[][] {
  return splitAtCommas(value);
}

export function splitAtCommas(value: Nodes): ComponentValue[][] {
  const groups: ComponentValue[][] = [[]];
  for (const node of significant(value)) {
    if (isTokenComma(tokenOf(node))) groups.push([]);
    else groups[groups.length - 1].push(node);
  }
  return groups;
}

export function textOf(nodes: Nodes): string {
  return nodes.map((node) => node.toString()).join(' ');
}

export function syntaxError(nodes: Nodes, complaint: string): GradconvError {
  return new GradconvError('syntax', `${quote(textOf(nodes))} ${complaint}`);
}

/**
 * Splits into at most `most` parts, the last of which holds the rest. It works
 * on characters, since the tokenizer would read the colour `1e2345` as a
 * number.
 */
export function splitOutsideBrackets(
  text: string,
  separator: RegExp,
  most: number,
): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (let i = 0; i < text.length && parts.length < most - 1; i++) {
    if (text[i] === '(') {
      depth++;
    } else if (text[i] === ')') {
      depth--;
    } else if (depth === 0 && separator.test(text[i])) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)];
}
