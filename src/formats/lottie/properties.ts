// Reads properties at one time, and records what a still picture leaves out.
// https://lottie.github.io/lottie-spec/latest/specs/properties/
//
//   {"k": [10, 20]}                  a value
//   {"k": [{"t": 0, "s": [10, 20]}]} keyframes
//   {"k": 50, "x": "wiggle(2, 9)"}   an expression, which a player runs
//   {"sid": "sky"}                   a slot: the animation's `slots.sky.p`
//   {"s": true, "x": {}, "y": {}}    a position with a property for each axis

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { badValue, finite } from '../../kit/design-stops.ts';
import type { Point } from '../../model/geometry/geometry.ts';
import type { Budget } from '../../support/limits.ts';
import { clamp } from '../../support/numbers.ts';
import { valueAt } from './keyframes.ts';
import { objectAt } from './members.ts';

/** Repeating the keyframes changes nothing until they end. */
const ONLY_LOOPS =
  /^\s*(?:var \$bm_rt;\s*\$bm_rt = )?loopOut\([^()]{0,40}\);?\s*$/;

/** What was found of the properties that one result depends on. */
export interface Motion {
  isAnimated?: boolean;
  hasExpression?: boolean;
}

export interface PropertySource {
  readonly root: JsonObject;
  readonly budget: Budget;
}

export class Properties {
  readonly budget: Budget;
  private readonly slots: JsonObject;
  private readonly time: number;
  private readonly motion: Motion;

  constructor({ root, budget }: PropertySource, time: number, motion: Motion) {
    this.slots = objectAt(root, 'slots');
    this.budget = budget;
    this.time = time;
    this.motion = motion;
  }

  /** A slot's value wins over the property's own. */
  withSlot(property: JsonObject): JsonObject {
    if (typeof property.sid !== 'string') return property;
    const slot = objectAt(this.slots, property.sid);
    return { ...property, ...objectAt(slot, 'p') };
  }

  /** `what` names the property in an error. */
  numbers(
    property: unknown,
    what: string,
    flatten: (value: unknown) => unknown[] = (value) => [value].flat(),
  ): number[] {
    if (!isObject(property)) throw badValue(what);
    const { k, x } = this.withSlot(property);
    const toNumbers = (value: unknown): number[] => {
      const values = flatten(value);
      this.budget.spend(values.length);
      return values.map((one) => finite(one, what));
    };
    if (typeof x === 'string' && !ONLY_LOOPS.test(x.slice(0, 200)))
      this.motion.hasExpression = true;
    if (!Array.isArray(k) || !isObject(k[0])) return toNumbers(k);
    if (!k.every(isObject)) throw badValue(what);
    this.budget.spend(k.length / 8);
    this.motion.isAnimated ||= k.length > 1;
    return valueAt(k, this.time, toNumbers);
  }

  number(property: unknown, what: string, fallback?: number): number {
    if (property === undefined && fallback !== undefined) return fallback;
    return finite(this.numbers(property, what)[0], what);
  }

  point(property: unknown, what: string, fallback?: Point): Point {
    if (property === undefined && fallback) return fallback;
    if (isObject(property) && property.s)
      return [this.number(property.x, what), this.number(property.y, what)];
    const [x, y] = this.numbers(property, what);
    return [finite(x, what), finite(y, what)];
  }

  /** Of a paint or a transform, in 0..1. */
  opacity({ o }: JsonObject): number {
    return clamp(this.number(o, 'an opacity', 100) / 100, 0, 1);
  }
}
