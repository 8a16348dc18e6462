import type { Rgba } from '../color/types.ts';
import { GradconvError } from '../support/errors.ts';
import type { Gradient } from './gradient.ts';
import { Ramp } from './ramp/ramp.ts';

export interface Sample {
  readonly t: number;
  readonly rgba: Rgba;
}

const MAX_STEPS = 1_000_000;
const ramps = new WeakMap<Gradient, Ramp>();
const scratch = new Float64Array(4);

export function rampColor(ramp: Ramp, t: number): Rgba {
  ramp.evaluate(t, scratch);
  return [scratch[0], scratch[1], scratch[2], scratch[3]];
}

/** The colour at `t`, where the gradient line runs from 0 to 1. A hard edge gives its far side. */
export function colorAt(gradient: Gradient, t: number): Rgba {
  if (!Number.isFinite(t)) throw new GradconvError('usage', `a position must be a number, not ${t}`);
  let ramp = ramps.get(gradient);
  if (!ramp) {
    ramp = new Ramp(gradient);
    ramps.set(gradient, ramp);
  }
  return rampColor(ramp, t);
}

/** The positions `i / (steps - 1)`. One step gives the start. */
export function evenPositions(steps: number): number[] {
  if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS) {
    throw new GradconvError(
      'usage',
      `the number of steps must be a whole number from 1 to 1,000,000, not ${steps}`,
    );
  }
  return Array.from({ length: steps }, (_, i) => i / Math.max(1, steps - 1));
}

/** Evenly spaced colours, both ends included. */
export function sample(gradient: Gradient, steps: number): Sample[] {
  return evenPositions(steps).map((t) => ({ t, rgba: colorAt(gradient, t) }));
}
