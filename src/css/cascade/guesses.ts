// Values for a variable that the cascade leaves undefined, from rules that need
// not match and from other inputs.

import { GradconvError, orFailure } from '../../support/errors.ts';
import { excerpt, optionName } from '../../support/wording.ts';
import type { Statement } from '../sheet/statements.ts';
import { isOffPage } from './block-context.ts';
import { surelyFails, type Verdict } from './conditions.ts';
import type { RuleSet } from './rule-set.ts';
import {
  textOfValue,
  UndefinedVariableError,
  type Value,
  withWarnings,
} from './substitute.ts';
import { type Theme, themeNamedBy } from './themes.ts';
import { keywordIn } from './winner.ts';

/**
 * How far a rule is from the page that is read. Only the nearest rules for a
 * variable count.
 */
enum Distance {
  MayMatch = 0,
  OtherTheme = 1,
  FalseCondition = 2,
  /** In keyframes, a mixin or the like. */
  Inert = 3,
  NoRule = 4,
}

/** Values from rules that need not match, the likeliest first. */
export interface PossibleValues {
  readonly values: readonly Value[];
  readonly distance: Distance;
}

const DARK_QUERY = /^@media(?!.*\bnot\b).*prefers-color-scheme ?: ?dark/;

export const NO_VALUES: PossibleValues = {
  values: [],
  distance: Distance.NoRule,
};

export interface Found {
  /** Values that hold on the root element. */
  readonly certain: readonly Value[];
  readonly possible: PossibleValues;
}

export type OtherInputsLookup = (
  name: string,
  theme: Theme | undefined,
) => Found;

/** Joins the values of several stylesheets. */
export function nearestOf(all: readonly PossibleValues[]): PossibleValues {
  const distance = all.reduce(
    (least, one) => Math.min(least, one.distance),
    Distance.NoRule,
  );
  return {
    distance,
    values: all.flatMap((one) => (one.distance === distance ? one.values : [])),
  };
}

/**
 * Tailwind and UnoCSS spread one gradient over several classes, which only the
 * markup brings together.
 */
export function isUtilityVariable(name: string): boolean {
  return /^--(?:tw|un)-/.test(name);
}

function agree(values: readonly Value[]): boolean {
  const texts = values.map((value) =>
    textOfValue(value).replace(/\s+/g, '').toLowerCase(),
  );
  return new Set(texts).size === 1;
}

/** What a guess needs of the page that it is made for. */
interface GuessedPage {
  readonly rules: RuleSet;
  /** Whether rules that are off the page, as in a template, may lend values. */
  readonly includesOffPage?: boolean;
  /** Whether a block's conditions hold on the page's root. */
  applies(conditions: readonly string[]): Verdict;
  resolve(statement: Statement, depth: number, theme: Theme | undefined): Value;
}

export class Guesses {
  /**
   * The names that were asked for, and so are worth looking for in other
   * inputs.
   */
  readonly wanted: Set<string> = new Set();
  private readonly page: GuessedPage;
  private readonly elsewhere: OtherInputsLookup | undefined;
  private readonly known: Map<string, PossibleValues> = new Map();

  constructor(page: Guesses['page'], elsewhere: Guesses['elsewhere']) {
    this.page = page;
    this.elsewhere = elsewhere;
  }

  private themeOf({ block }: Statement): Theme | undefined {
    const { selector, conditions } = this.page.rules.contexts.of(block);
    const isInDarkQuery = conditions.some((condition) =>
      DARK_QUERY.test(condition),
    );
    return themeNamedBy(selector) ?? (isInDarkQuery ? 'dark' : undefined);
  }

  private mayLend({ value, block }: Statement): boolean {
    const { rules, includesOffPage } = this.page;
    if (keywordIn(value)) return false;
    return includesOffPage || !isOffPage(rules.contexts.of(block).conditions);
  }

  private distanceOf(statement: Statement, theme: Theme | undefined): Distance {
    const context = this.page.rules.contexts.of(statement.block);
    if (context.isInert) return Distance.Inert;
    if (surelyFails(this.page.applies(context.conditions)))
      return Distance.FalseCondition;
    const isOtherTheme =
      theme !== undefined && (this.themeOf(statement) ?? theme) !== theme;
    return isOtherTheme ? Distance.OtherTheme : Distance.MayMatch;
  }

  private nearestValues(
    name: string,
    depth: number,
    theme: Theme | undefined,
  ): PossibleValues {
    const rules = [
      ...this.page.rules.declarationsOf(name),
      ...this.page.rules.initialValuesOf(name),
    ]
      .filter((statement) => this.mayLend(statement))
      .map((statement) => ({
        statement,
        distance: this.distanceOf(statement, theme),
      }));
    const distance = rules.reduce(
      (least, rule) => Math.min(least, rule.distance),
      Distance.NoRule,
    );
    const nearest = rules
      .filter((rule) => rule.distance === distance)
      .map(({ statement }) => statement);
    // A rule that names no theme holds the light values, which the dark theme's
    // rules override.
    const isDark = (statement: Statement): number =>
      Number(this.themeOf(statement) === 'dark');
    if (theme === 'dark') nearest.sort((a, b) => isDark(b) - isDark(a));
    const values = nearest
      .map((statement) =>
        orFailure(() => this.page.resolve(statement, depth, theme)),
      )
      .filter((value): value is Value => !(value instanceof GradconvError));
    return values.length > 0 ? { values, distance } : NO_VALUES;
  }

  possibleValues(
    name: string,
    depth: number,
    theme: Theme | undefined,
  ): PossibleValues {
    const key = `${theme} ${name}`;
    const known = this.known.get(key);
    if (known) return known;
    // A variable that refers to itself gets this placeholder instead of
    // recursing for ever.
    this.known.set(key, NO_VALUES);
    const possible = this.nearestValues(name, depth, theme);
    this.known.set(key, possible);
    return possible;
  }

  valueOf(
    name: string,
    depth: number,
    theme: Theme | undefined,
  ): Value | GradconvError {
    if (isUtilityVariable(name)) return new UndefinedVariableError(name);
    this.wanted.add(name);
    const { certain = [], possible = NO_VALUES } =
      this.elsewhere?.(name, theme) ?? {};
    if (agree(certain)) return certain[0];
    const { values: own, distance } = this.possibleValues(name, depth, theme);
    const isNearerElsewhere =
      own.length === 0 ||
      (distance === Distance.OtherTheme &&
        possible.distance === Distance.MayMatch);
    if (isNearerElsewhere && certain.length === 0 && agree(possible.values)) {
      return possible.values[0];
    }
    if (agree(own)) return { ...own[0], borrowed: name };
    if (own.length > 0) {
      const message = `rules that need not match give ${excerpt(name.slice(0, 60))} different values, and the first was taken; choose with ${optionName('scope')} or ${optionName('define')}`;
      return withWarnings(own[0], [{ kind: 'variable-guessed', message }]);
    }
    const isDisputed = certain.length + possible.values.length > 0;
    return new UndefinedVariableError(
      name,
      isDisputed
        ? 'is not defined here, and the other inputs disagree on it'
        : undefined,
    );
  }
}
