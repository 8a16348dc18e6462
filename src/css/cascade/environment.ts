// Which conditional rules hold where a stylesheet is read: on a desktop in the
// light theme, unless told otherwise.
import type { Size } from '../../model/geometry/geometry.ts';
import type { Budget } from '../../support/limits.ts';
import { parseNodes } from '../parse/nodes.ts';
import {
  type Condition,
  evaluateCondition,
  FAILS,
  HOLDS,
  hasAlternatives,
  NEVER,
  PROBABLY,
  parseCondition,
  type Truth,
  testsIn,
  truthOf,
  type Verdict,
  verdictOf,
} from './conditions.ts';
import {
  DESKTOP,
  type Device,
  type MediaTest,
  parseMediaTest,
  parseQueryList,
  testMedia,
} from './media.ts';
import { devicesNear } from './nearest-device.ts';
import { isSupported } from './supports.ts';

/**
 * At-rules that are known not to hold on a light page at rest. `@variant` is
 * Tailwind's, `@selector` stands for a selector that Chromium refuses, and
 * `@inert` for a page's styles that do not apply.
 */
const NEVER_AT_REST =
  /^@(?:starting-style|selector|inert|(?:-moz-)?document|variant (?:dark|print|hover|active|disabled|focus))\b/;

/** These stand for something else that is in doubt, and say what to guess. */
const GUESSED = /^@(probably|perhaps) (.*)$/s;

/** A device is held in about this many times the memory of a character. */
const DEVICE_COST = 16;

export interface Surroundings {
  readonly isDark?: boolean;
  /** An SVG picture is its own viewport. */
  readonly viewport?: Size;
}

interface ConditionalRule {
  readonly name: 'media' | 'supports';
  readonly condition: Condition;
}

function parseRule(rule: string): ConditionalRule | undefined {
  const [, name, text] = /^@([\w-]+)(.*)$/s.exec(rule) ?? [];
  if (name === 'media') return { name, condition: parseQueryList(text) };
  if (name !== 'supports') return undefined;
  return { name, condition: parseCondition(parseNodes(text)) ?? NEVER };
}

function usualDevice({ isDark, viewport }: Surroundings): Device {
  return {
    ...DESKTOP,
    ...(isDark && { 'prefers-color-scheme': 'dark' }),
    ...(viewport && {
      width: viewport.width,
      height: viewport.height,
      'device-width': DESKTOP.width,
      'device-height': DESKTOP.height,
    }),
  };
}

export class Environment {
  /** The rule that is being read stands in an `@container`. */
  readonly isInContainer: boolean;
  private readonly device: Device;
  private readonly budget: Budget;
  /** Each test as it was parsed, or its answer where no device changes that. */
  private readonly tests: Map<string, MediaTest | Truth> = new Map();
  private readonly verdicts: Map<string, Verdict> = new Map();

  /**
   * `assumed` are the at-rules around the rule that is being read, which hold
   * wherever it applies.
   */
  constructor(
    surroundings: Surroundings,
    budget: Budget,
    assumed: readonly string[] = [],
  ) {
    this.budget = budget;
    this.isInContainer = assumed.some((rule) => rule.startsWith('@container'));
    for (const rule of assumed) this.assume(rule);
    const rules = assumed.flatMap((rule) => parseRule(rule) ?? []);
    this.device = this.nearestDevice(
      usualDevice(surroundings),
      rules.filter(({ name }) => name === 'media'),
    );
  }

  get isDark(): boolean {
    return this.device['prefers-color-scheme'] === 'dark';
  }

  private parseTest(name: string, text: string): MediaTest | Truth {
    const key = `${name} ${text}`;
    const test =
      this.tests.get(key) ??
      (name === 'media' ? parseMediaTest(text) : isSupported(text));
    this.tests.set(key, test);
    return test;
  }

  /** A rule that holds also answers those of its tests that had no answer. */
  private assume(rule: string): void {
    this.verdicts.set(rule, HOLDS);
    const parsed = parseRule(rule);
    if (!parsed || hasAlternatives(parsed.condition)) return;
    const texts = testsIn(parsed.condition);
    const isNegated = /\bnot\b/.test(rule);
    if (isNegated && texts.length > 1) return;
    for (const text of texts) {
      if ('feature' in this.parseTest(parsed.name, text)) continue;
      this.tests.set(`${parsed.name} ${text}`, truthOf(!isNegated));
    }
  }

  private truthOn(device: Device, { name, condition }: ConditionalRule): Truth {
    return evaluateCondition(condition, (text) => {
      const test = this.parseTest(name, text);
      return 'feature' in test ? testMedia(test, device) : test;
    });
  }

  /** Whether a query can hold with this value, whatever the other features. */
  private allows(
    { condition }: ConditionalRule,
    feature: string,
    value: number | string,
  ): boolean {
    const { most } = evaluateCondition(condition, (text) => {
      const test = this.parseTest('media', text);
      const isAsked = 'feature' in test && test.feature === feature;
      return isAsked ? testMedia(test, { [feature]: value }) : PROBABLY;
    });
    return most === 1;
  }

  private nearestDevice(
    usual: Device,
    queries: readonly ConditionalRule[],
  ): Device {
    const suits = (device: Device): boolean =>
      queries.every((query) => this.truthOn(device, query).likely === 1);
    if (suits(usual)) return usual;
    const tests = queries
      .flatMap(({ condition }) => testsIn(condition))
      .map((text) => this.parseTest('media', text));
    const devices = devicesNear(
      usual,
      tests.filter((test) => 'feature' in test),
      (feature, value) => {
        this.budget.spend(tests.length);
        return queries.every((query) => this.allows(query, feature, value));
      },
    );
    this.budget.spend(devices.length * (DEVICE_COST + tests.length));
    return devices.find(suits) ?? usual;
  }

  /** Takes an at-rule's prelude, in lower case. */
  truthOf(rule: string): Truth | undefined {
    const parsed = parseRule(rule);
    return parsed && this.truthOn(this.device, parsed);
  }

  private evaluate(rule: string): Verdict {
    const truth = this.truthOf(rule);
    if (truth) return verdictOf(truth, rule);
    if (NEVER_AT_REST.test(rule)) return FAILS;
    const [, guess, construct = rule] = GUESSED.exec(rule) ?? [];
    return { holds: guess === 'probably', doubt: construct };
  }

  /** Takes an at-rule's prelude, in lower case. */
  holds(rule: string): Verdict {
    const verdict = this.verdicts.get(rule) ?? this.evaluate(rule);
    this.verdicts.set(rule, verdict);
    return verdict;
  }
}
