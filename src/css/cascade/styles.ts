// Computed values: the cascade's winner, with inheritance and variables.

import type { CSSToken } from '@csstools/css-tokenizer';
import { GradconvError, orFailure } from '../../support/errors.ts';
import { tokensOf } from '../parse/nodes.ts';
import { looseStatement, type Statement } from '../sheet/statements.ts';
import type { Cascade, Declaration } from './cascade.ts';
import {
  inScheme,
  isColorScheme,
  type UsedScheme,
  usedScheme,
} from './color-scheme.ts';
import { CycleError, Cycles } from './cycles.ts';
import type { StyledElement } from './element.ts';
import {
  containerHolds,
  ifBranchHolds,
  type QueriedPage,
} from './element-queries.ts';
import {
  matchesSyntax,
  type Registration,
  unknownFunctionIn,
} from './registration.ts';
import {
  borrowedGuess,
  failure,
  needsSubstitution,
  type Outcome,
  type Resolver,
  substitute,
  textOfValue,
  UndefinedVariableError,
  undecided,
  type Value,
  withWarnings,
} from './substitute.ts';
import type { Theme } from './themes.ts';
import {
  doubtAmong,
  keywordIn,
  type OwnValue,
  type Winner,
  winnerAmong,
  withoutImportant,
} from './winner.ts';

export interface StyleOptions {
  /** Variables that beat the stylesheet's own, with or without their dashes. */
  readonly define: ReadonlyMap<string, string>;
  /**
   * Turns a statement into tokens, where that takes more than the tokenizer.
   */
  readonly tokenize?: (statement: Statement) => readonly CSSToken[];
  /**
   * Asked for a variable that the element has no value for, and that has no
   * fallback.
   */
  readonly lastResort?: (name: string, depth: number) => Value | GradconvError;
  /** The colour scheme that the user chose. */
  readonly preferredScheme?: Theme;
  /** The schemes that a page lists in `<meta name="color-scheme">`. */
  readonly pageSchemes?: string;
}

/** A declaration's value on an element. */
interface Reading extends Winner {
  readonly outcome: Outcome;
}

const NOT_INHERITED = new Set([
  'stop-color',
  'stop-opacity',
  'display',
  'opacity',
  'transform',
  'transform-origin',
  'transform-box',
]);

/** A keyword stands alone, but for some space around it. */
const MOST_TOKENS_OF_KEYWORD = 8;

export function tokensOfStatement({ value, offset }: Statement): CSSToken[] {
  const withoutFlags = value.replace(
    /!\s*(?:important|default|global)\b/gi,
    (flag) => ' '.repeat(flag.length),
  );
  return tokensOf(withoutFlags, offset);
}

function cacheFor<Key, Inner>(
  caches: Map<Key, Map<string, Inner>>,
  key: Key,
): Map<string, Inner> {
  const cache = caches.get(key) ?? new Map<string, Inner>();
  caches.set(key, cache);
  return cache;
}

function cycleThrough(name: string): Outcome {
  return failure(new CycleError(name));
}

function isSameOutcome(a: Outcome, b: Outcome): boolean {
  return !a.error === !b.error && textOfValue(a) === textOfValue(b);
}

export class Styles {
  readonly cascade: Cascade;
  private readonly options: StyleOptions;
  /**
   * The same styles with no last resort. They decide whether a `var()` uses its
   * fallback, since a fallback is better than a guess.
   */
  private readonly certain: Styles;
  private readonly cycles: Cycles;
  private readonly variables: Map<StyledElement, Map<string, Outcome>> =
    new Map();
  private readonly ownValues: Map<StyledElement, Map<string, OwnValue>> =
    new Map();
  private readonly properties: Map<
    StyledElement,
    Map<string, string | undefined>
  > = new Map();

  constructor(cascade: Cascade, options: StyleOptions) {
    this.cascade = cascade;
    this.options = options;
    this.certain = options.lastResort
      ? new Styles(cascade, { ...options, lastResort: undefined })
      : this;
    this.cycles = this.certain === this ? new Cycles() : this.certain.cycles;
  }

  private queried(depth: number): QueriedPage {
    return {
      cascade: this.cascade,
      variable: (element, name) => this.certain.variable(element, name, depth),
    };
  }

  private contenders(
    element: StyledElement,
    property: string,
    depth: number,
  ): Declaration[] {
    return this.cascade.contenders(element, property, (rule) =>
      containerHolds(rule, element, this.queried(depth)),
    );
  }

  private outcomeOf(
    statement: Statement,
    element: StyledElement,
    depth: number,
  ): Outcome {
    const resolver: Resolver = {
      budget: this.cascade.rules.budget,
      variable: (name, hasFallback, inner) =>
        (hasFallback ? this.certain : this).variable(element, name, inner),
      holds: (condition, inner) =>
        ifBranchHolds(condition, element, this.queried(inner)),
    };
    const { tokenize = tokensOfStatement } = this.options;
    const outcome = orFailure(() =>
      substitute(tokenize(statement), resolver, depth),
    );
    return outcome instanceof GradconvError ? failure(outcome) : outcome;
  }

  /** A statement's value on an element, with every variable replaced. */
  resolve(
    statement: Statement,
    element: StyledElement,
    depth: number = 0,
  ): Value {
    const outcome = this.outcomeOf(statement, element, depth);
    if (outcome.error) throw outcome.error;
    return outcome;
  }

  /** A keyword counts even where it is the fallback of a variable. */
  private read(
    statement: Statement,
    element: StyledElement,
    depth: number,
  ): Reading {
    const outcome = this.outcomeOf(statement, element, depth);
    const mayBeKeyword = outcome.tokens.length <= MOST_TOKENS_OF_KEYWORD;
    const keyword = mayBeKeyword ? keywordIn(textOfValue(outcome)) : undefined;
    return { statement, keyword, outcome };
  }

  private readVariable(
    statement: Statement,
    element: StyledElement,
    name: string,
    depth: number,
  ): Reading {
    const { result, isCyclic } = this.cycles.watch(element, name, () =>
      this.read(statement, element, depth),
    );
    if (!isCyclic) return result;
    const { warnings } = result.outcome;
    return { statement, outcome: withWarnings(cycleThrough(name), warnings) };
  }

  /** https://www.w3.org/TR/css-properties-values-api-1/#calculation-of-computed-values */
  private computed(
    value: Outcome,
    element: StyledElement,
    name: string,
    registration: Registration | undefined,
  ): Outcome {
    if (!registration?.syntax) return value;
    if (!/light-dark\(/i.test(textOfValue(value))) return value;
    const { result } = this.cycles.watch(element, name, () =>
      this.colorScheme(element),
    );
    return inScheme(value, result.scheme);
  }

  /** A variable's value where it is a keyword, or is not declared. */
  private defaulted(
    element: StyledElement,
    name: string,
    keyword: string,
    depth: number,
  ): Outcome {
    const { registration } = this.cascade.registrationOf(name);
    const { initial, inherits = true } = registration ?? {};
    const takesParents =
      keyword === 'inherit' || (keyword !== 'initial' && inherits);
    if (takesParents && element.parent) {
      return this.variable(element.parent, name, depth);
    }
    if (initial) return this.outcomeOf(initial, element, depth);
    const guess = this.cycles.apart(() =>
      this.options.lastResort?.(name, depth),
    );
    const value = guess ?? new UndefinedVariableError(name);
    return value instanceof GradconvError ? failure(value) : value;
  }

  private valueOfWinner(
    winner: Reading | undefined,
    element: StyledElement,
    name: string,
    depth: number,
  ): Outcome {
    if (!winner) return this.defaulted(element, name, 'unset', depth);
    const { keyword, outcome } = winner;
    const { registration } = this.cascade.registrationOf(name);
    this.cascade.rules.budget.spend(registration?.syntax?.length ?? 0);
    // A property that has a syntax counts as unset where it is not valid.
    const isInvalid =
      registration?.syntax &&
      !keyword &&
      (outcome.error || !matchesSyntax(registration, textOfValue(outcome)));
    if (keyword || isInvalid) {
      const value = this.defaulted(element, name, keyword ?? 'unset', depth);
      return withWarnings(value, outcome.warnings);
    }
    const value = this.computed(outcome, element, name, registration);
    const { borrowed } = value;
    return registration?.syntax && borrowed
      ? withWarnings(value, [borrowedGuess(borrowed)])
      : value;
  }

  private computeVariable(
    element: StyledElement,
    name: string,
    depth: number,
  ): Outcome {
    const { define } = this.options;
    const defined =
      define.get(name) ??
      define.get(name.slice(2)) ??
      define.get(`$${name.slice(2)}`);
    if (defined !== undefined) {
      const statement = looseStatement(defined);
      return this.readVariable(statement, element, name, depth).outcome;
    }
    const contenders = this.contenders(element, name, depth);
    const winner = winnerAmong(contenders, (statement) =>
      this.readVariable(statement, element, name, depth),
    );
    const value = this.valueOfWinner(winner, element, name, depth);
    const givesSame = (written: string): boolean => {
      const keyword = keywordIn(written);
      if (!keyword) return !value.error && written === textOfValue(value);
      const other = this.certain.defaulted(element, name, keyword, depth);
      return other.warnings.length === 0 && isSameOutcome(other, value);
    };
    const doubt =
      doubtAmong(contenders, winner, givesSame) ??
      this.cascade.registrationOf(name).doubt;
    return doubt ? withWarnings(value, [undecided(name, doubt)]) : value;
  }

  variable(element: StyledElement, name: string, depth: number = 0): Outcome {
    const cache = cacheFor(this.variables, element);
    const known = cache.get(name);
    if (known) return known;
    // No guess mends a cycle, and one that is known would not be met again.
    const certain = this.certain.variables.get(element)?.get(name);
    if (certain?.error instanceof CycleError) return certain;
    if (this.cycles.closesCycle(element, name)) return cycleThrough(name);
    const value = this.computeVariable(element, name, depth);
    cache.set(name, value);
    return value;
  }

  /**
   * As in a browser, a value that is not valid is skipped. If that shows only
   * once its variables are replaced, the property is unset instead.
   */
  private readProperty(
    statement: Statement,
    element: StyledElement,
    isValid: (text: string) => boolean,
  ): (Winner & OwnValue) | undefined {
    const isSubstituted = needsSubstitution(statement.value);
    const outcome =
      isSubstituted || this.options.tokenize
        ? this.outcomeOf(statement, element, 0)
        : undefined;
    const text = outcome
      ? textOfValue(outcome)
      : withoutImportant(statement.value);
    const keyword = keywordIn(text);
    const { warnings = [], borrowed, error } = outcome ?? {};
    const isUsable =
      keyword || error || (statement.property !== 'all' && isValid(text));
    if (!isUsable && !isSubstituted) return undefined;
    const used = isUsable ? (keyword ?? text) : 'unset';
    return { statement, keyword, warnings, borrowed, error, text: used };
  }

  /** `isValid` must always be the same for one property. */
  ownValue(
    element: StyledElement,
    property: string,
    isValid: (text: string) => boolean,
  ): OwnValue {
    const cache = cacheFor(this.ownValues, element);
    const known = cache.get(property);
    if (known) return known;
    const mayBeValid = ({ statement: { value } }: Declaration): boolean => {
      const text = withoutImportant(value);
      return /[($]/.test(text) || !!keywordIn(text) || isValid(text);
    };
    const contenders = this.contenders(element, property, 0).filter(mayBeValid);
    let unknown: string | undefined;
    const isKnownValid = (text: string): boolean => {
      if (isValid(text)) return true;
      unknown ??= unknownFunctionIn(text);
      return false;
    };
    const winner = winnerAmong(contenders, (statement) =>
      this.readProperty(statement, element, isKnownValid),
    );
    const own = winner ?? { text: 'revert', warnings: [] };
    const doubt =
      doubtAmong(contenders, winner, (written) => written === own.text) ??
      (unknown && `${unknown}()`);
    cache.set(property, { ...own, doubt });
    return { ...own, doubt };
  }

  colorScheme(element: StyledElement): UsedScheme {
    const { preferredScheme, pageSchemes = '' } = this.options;
    const { isDark } = this.cascade.environment;
    return usedScheme(
      element,
      (one) => this.ownValue(one, 'color-scheme', isColorScheme),
      { preferred: isDark ? 'dark' : preferredScheme, pageSchemes },
    );
  }

  /**
   * The element's own value for a property, or `unset`. Throws where a variable
   * in it has no value.
   */
  specified(
    element: StyledElement,
    property: string,
    isValid: (text: string) => boolean = () => true,
  ): string {
    const own = winnerAmong(this.contenders(element, property, 0), (one) =>
      this.readProperty(one, element, isValid),
    );
    if (own?.error) throw own.error;
    return !own || own.text === 'revert' ? 'unset' : own.text;
  }

  /** The value that applies, or undefined for the initial one. */
  property(
    element: StyledElement | undefined,
    name: string,
    isValid?: (text: string) => boolean,
  ): string | undefined {
    if (!element) return undefined;
    const cache = cacheFor(this.properties, element);
    if (cache.has(name)) return cache.get(name);
    const own = this.specified(element, name, isValid);
    const isOwnColor = name === 'color' && own.toLowerCase() === 'currentcolor';
    const inherits =
      own === 'inherit' ||
      isOwnColor ||
      (own === 'unset' && !NOT_INHERITED.has(name));
    let value: string | undefined = keywordIn(own) ? undefined : own;
    if (inherits) value = this.property(element.parent, name, isValid);
    cache.set(name, value);
    return value;
  }
}
