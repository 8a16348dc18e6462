// The one resolver of var() and if():
// https://www.w3.org/TR/css-variables-1/#substitute-a-var
// https://drafts.csswg.org/css-values-5/#if-notation

import {
  type CSSToken,
  isTokenComma,
  isTokenFunction,
  isTokenIdent,
  isTokenWhiteSpaceOrComment,
  TokenType,
} from '@csstools/css-tokenizer';
import { GradconvError, quote } from '../../support/errors.ts';
import type { WarningKind } from '../../support/kinds.ts';
import { type Budget, checkLimit } from '../../support/limits.ts';
import { defineOption, excerpt } from '../../support/wording.ts';
import { nesting } from '../parse/nodes.ts';
import type { Verdict } from './conditions.ts';

export interface Guess {
  readonly kind: WarningKind;
  readonly message: string;
}

export interface Value {
  readonly tokens: readonly CSSToken[];
  /** A warning for each guess that went into it. */
  readonly warnings: readonly Guess[];
  /** A variable in it that only rules which need not match give a value. */
  readonly borrowed?: string;
}

/** A value, or why there is none. That there is none may be a guess too. */
export interface Outcome extends Value {
  readonly error?: GradconvError;
}

export function failure(error: GradconvError): Outcome {
  return { tokens: [], warnings: [], error };
}

export function withWarnings(
  outcome: Outcome,
  warnings: readonly Guess[],
): Outcome {
  if (warnings.length === 0) return outcome;
  const all = new Set([...warnings, ...outcome.warnings]);
  return { ...outcome, warnings: [...all] };
}

/** A token is held in about this many times the memory of a character. */
export const TOKEN_COST = 4;

function howToDefine(variable: string): string {
  const bare = variable.replace(/^(?:--|\$)/, '').slice(0, 60);
  return defineOption(bare);
}

export class UndefinedVariableError extends GradconvError {
  readonly variable: string;

  constructor(variable: string, cause: string = 'is not defined') {
    super(
      'unresolved-reference',
      `${excerpt(variable.slice(0, 60))} ${cause}; give it with ${howToDefine(variable)}`,
    );
    this.variable = variable;
  }
}

export function undecided(
  subject: string,
  construct: string,
  remedy: string = `give it with ${howToDefine(subject)}`,
): Guess {
  return {
    kind: 'cascade-assumed',
    message: `${excerpt(subject.slice(0, 60))} depends on ${quote(construct)}, which cannot be decided here, so its value is a guess; ${remedy}`,
  };
}

/** For a guess that stands where a browser has a value of its own. */
export function borrowedGuess(variable: string): Guess {
  return {
    kind: 'cascade-assumed',
    message: `${excerpt(variable.slice(0, 60))} was taken from a rule that need not match; give it with ${howToDefine(variable)}`,
  };
}

/** What substitution needs to know of the element. */
export interface Resolver {
  readonly budget: Budget;
  variable(name: string, hasFallback: boolean, depth: number): Outcome;
  /** Takes the condition of a branch of `if()`. */
  holds(condition: string, depth: number): Verdict;
}

function closingIndex(tokens: readonly CSSToken[], open: number): number {
  let depth = 0;
  for (let i = open; i < tokens.length; i++) {
    depth += nesting(tokens[i]);
    if (depth === 0) return i;
  }
  throw new GradconvError(
    'syntax',
    `${excerpt(tokens[open][1])} is not closed; add the missing bracket`,
  );
}

function splitAt(tokens: readonly CSSToken[], type: TokenType): CSSToken[][] {
  const parts: CSSToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (depth === 0 && token[0] === type) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

function valueOfVar(
  inside: readonly CSSToken[],
  resolver: Resolver,
  depth: number,
): Outcome {
  const comma = inside.findIndex(isTokenComma);
  const name = inside.find((token) => !isTokenWhiteSpaceOrComment(token));
  if (!isTokenIdent(name)) {
    throw new GradconvError(
      'syntax',
      'var() needs the name of a custom property; add one',
    );
  }
  const value = resolver.variable(name[4].value, comma >= 0, depth);
  if (!value.error || comma < 0) return value;
  const fallback = substitute(inside.slice(comma + 1), resolver, depth);
  return withWarnings(fallback, value.warnings);
}

/** Undefined for Sass's and Less's `if()`, whose arguments have no colon. */
function valueOfIf(
  inside: readonly CSSToken[],
  resolver: Resolver,
  depth: number,
): Outcome | undefined {
  const branches = splitAt(inside, TokenType.Semicolon)
    .map((branch) => splitAt(branch, TokenType.Colon))
    .filter((parts) => parts.length > 1);
  if (branches.length === 0) return undefined;
  const warnings: Guess[] = [];
  for (const [tokens, value] of branches) {
    const condition = textOfValue({ tokens, warnings: [] });
    const { holds, doubt } = resolver.holds(condition, depth);
    if (doubt) warnings.push(undecided('if()', doubt, 'write the value out'));
    if (holds) {
      return withWarnings(substitute(value, resolver, depth), warnings);
    }
  }
  return { tokens: [], warnings };
}

/**
 * It goes on after a variable that has no value, since a later one may close a
 * cycle.
 */
export function substitute(
  written: readonly CSSToken[],
  resolver: Resolver,
  depth: number = 0,
): Outcome {
  const tokens: CSSToken[] = [];
  const warnings = new Set<Guess>();
  let error: GradconvError | undefined;
  let borrowed: string | undefined;
  for (let i = 0; i < written.length; i++) {
    const token = written[i];
    const name = isTokenFunction(token) && token[4].value.toLowerCase();
    if (name !== 'var' && name !== 'if') {
      tokens.push(token);
      continue;
    }
    const end = closingIndex(written, i);
    const inside = written.slice(i + 1, end);
    checkLimit('depth', depth + 1);
    resolver.budget.spend(inside.length);
    const valueOfCall = name === 'var' ? valueOfVar : valueOfIf;
    const value = valueOfCall(inside, resolver, depth + 1);
    if (!value) {
      tokens.push(token);
      continue;
    }
    const cost = value.tokens.length * TOKEN_COST + value.warnings.length;
    resolver.budget.spend(cost);
    for (const inner of value.tokens) tokens.push(inner);
    for (const warning of value.warnings) warnings.add(warning);
    error ??= value.error;
    borrowed ??= value.borrowed;
    i = end;
  }
  const kept = error ? [] : tokens;
  return { tokens: kept, warnings: [...warnings], borrowed, error };
}

export function needsSubstitution(text: string): boolean {
  return /var\(|\bif\(/i.test(text);
}

export function textOfValue({ tokens }: Value): string {
  return tokens
    .map((token) => token[1])
    .join('')
    .trim();
}
