// Substitutes `var()` and Sass variables, on tokens, as the browser and Sass do.
import {
  type CSSToken,
  isTokenComma,
  isTokenDelim,
  isTokenFunction,
  isTokenIdent,
  isTokenWhiteSpaceOrComment,
  TokenType,
} from '@csstools/css-tokenizer';
import { GradconvError, isRecoverable } from '../../../support/errors.ts';
import { checkLimit, expansionMeter } from '../../../support/limits.ts';
import { phrase } from '../../../support/wording.ts';
import { nesting, tokensOf } from '../parse/nodes.ts';
import { Definitions } from './definitions.ts';
import type { Statement } from './statements.ts';

/** A token is held in about this many times the memory of a character. */
const TOKEN_COST = 4;

function closingIndex(tokens: readonly CSSToken[], open: number): number {
  let depth = 0;
  for (let i = open; i < tokens.length; i++) {
    depth += nesting(tokens[i]);
    if (depth === 0) return i;
  }
  throw new GradconvError('syntax', `${tokens[open][1]} is not closed; add the missing bracket`);
}

function isDelimiter(token: CSSToken | undefined, character: string): boolean {
  return isTokenDelim(token) && token[1] === character;
}

export class Variables {
  private readonly definitions: Definitions;
  private readonly spend: (amount: number) => void;
  private readonly resolved: Map<Statement, CSSToken[] | GradconvError> = new Map();

  constructor(statements: readonly Statement[], define: ReadonlyMap<string, string>, fileLength: number) {
    this.definitions = new Definitions(statements, define);
    this.spend = expansionMeter('variables', fileLength);
  }

  /** The statement's value with every variable replaced. */
  resolve(statement: Statement, depth: number = 0): CSSToken[] {
    const known = this.resolved.get(statement);
    if (known instanceof GradconvError) throw known;
    if (known) return known;
    const { property, value, offset } = statement;
    const tokens = tokensOf(
      value.replace(/!\s*(?:important|default|global)\b/gi, (flag) => ' '.repeat(flag.length)),
      offset,
    );
    if (!/^(?:--|\$)/.test(property ?? '')) return this.substitute(tokens, statement, depth);
    // Meeting this while it is still in place means a cycle.
    this.resolved.set(
      statement,
      new GradconvError('unresolved-reference', `${property} refers to itself; break the cycle`),
    );
    try {
      const result = this.substitute(tokens, statement, depth);
      this.resolved.set(statement, result);
      return result;
    } catch (error) {
      if (error instanceof GradconvError) this.resolved.set(statement, error);
      throw error;
    }
  }

  private valueOf(
    name: string,
    fallback: CSSToken[] | undefined,
    user: Statement,
    depth: number,
  ): CSSToken[] {
    checkLimit('depth', depth);
    const definition = this.definitions.find(name, user);
    try {
      if (definition) return this.resolve(definition, depth);
    } catch (error) {
      if (!fallback || !isRecoverable(error)) throw error;
    }
    if (fallback) return this.substitute(fallback, user, depth);
    throw new GradconvError(
      'unresolved-reference',
      `${name.slice(0, 60)} is not defined; give it with ${phrase({ command: `--define ${name.replace(/^(?:--|\$)/, '').slice(0, 60)}=VALUE`, library: 'the define option' })}`,
    );
  }

  private substitute(tokens: readonly CSSToken[], user: Statement, depth: number): CSSToken[] {
    const result: CSSToken[] = [];
    const append = (value: readonly CSSToken[]): void => {
      this.spend(value.length * TOKEN_COST);
      for (const token of value) result.push(token);
    };
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const next = tokens[i + 1];
      if (isTokenFunction(token) && token[4].value.toLowerCase() === 'var') {
        const end = closingIndex(tokens, i);
        const inside = tokens.slice(i + 1, end);
        const comma = inside.findIndex(isTokenComma);
        const name = inside.find((inner) => !isTokenWhiteSpaceOrComment(inner));
        if (!isTokenIdent(name))
          throw new GradconvError('syntax', 'var() needs a name; write it like var(--brand)');
        this.spend(inside.length);
        append(this.valueOf(name[4].value, comma < 0 ? undefined : inside.slice(comma + 1), user, depth + 1));
        i = end;
      } else if (isDelimiter(token, '$') && isTokenIdent(next)) {
        append(this.valueOf(`$${next[4].value}`, undefined, user, depth + 1));
        i++;
      } else if (isDelimiter(token, '#') && next?.[0] === TokenType.OpenCurly) {
        const end = closingIndex(tokens, i + 1);
        checkLimit('depth', depth + 1);
        append(this.substitute(tokens.slice(i + 2, end), user, depth + 1));
        i = end;
      } else result.push(token);
    }
    return result;
  }
}
