// Approximates a ramp with stops that are joined by straight lines in sRGB.
// Between one joint and the next (joints.ts) the ramp is sampled densely
// (trace.ts), and a few of those samples are kept as stops (simplify.ts).
import { rgbColor } from '../../color/types.ts';
import { GradconvError } from '../../support/errors.ts';
import { largestDistance } from '../distance.ts';
import {
  type ColorStop,
  type Gradient,
  STRAIGHT_SRGB,
  varyingOpacity,
} from '../gradient.ts';
import { Ramp } from '../ramp/ramp.ts';
import { emptyJoint, examineJoint, type JointRules } from './joints.ts';
import { errorFloor, FINE, type Precision, roundColor } from './rounding.ts';
import { type FittedStop, Simplifier } from './simplify.ts';
import { Slot, Trace } from './trace.ts';

export interface FitOptions {
  /** In levels of 255. Default 1. */
  readonly tolerance?: number;
  /**
   * How the consumer blends: true (the default) as CSS does, false as SVG and
   * GIMP do.
   */
  readonly premultiplied?: boolean;
  /** Keeps only the original stops, however large the error. */
  readonly keepStops?: boolean;
}

export interface Fit {
  readonly stops: readonly FittedStop[];
  /**
   * The largest distance measured between the stops' straight lines and the
   * true curve, in levels.
   */
  readonly error: number;
}

/** What a format can hold, and the stretch of the line to cover. */
export interface FitTarget {
  readonly premultiplied: boolean;
  readonly precision: Precision;
  readonly from: number;
  readonly to: number;
  /** Positions must be multiples of one over this. */
  readonly grid?: number;
  /** The ramp's stops are samples, and not a designer's, so any may go. */
  readonly isSampled?: boolean;
}

// The tolerance is divided three ways: between the lines and the samples,
// between the samples and the true curve, and for rounding stops' positions.
const LINE_SHARE = 0.85;
const FLATNESS_SHARE = 0.1;
const DRIFT_SHARE = 0.03;
/** A longer trace is cut at the next joint, which bounds memory. */
const MAX_TRACE = 8192;

const joints = [emptyJoint(), emptyJoint()];

export function checkTolerance(tolerance: number): number {
  if (tolerance >= 0 && tolerance <= 255) return tolerance;
  throw new GradconvError(
    'usage',
    `the tolerance must be from 0 to 255 levels, not ${tolerance}`,
  );
}

function rulesFor(
  { premultiplied, grid }: FitTarget,
  tolerance: number,
): JointRules {
  return { premultiplied, grid, drift: tolerance * DRIFT_SHARE };
}

/** Every consumer accepts two stops; not all accept one. */
function atLeastTwo(stops: FittedStop[]): FittedStop[] {
  return stops.length > 1 ? stops : [stops[0], stops[0]];
}

export function toColorStops(stops: readonly FittedStop[]): ColorStop[] {
  return stops.map(({ position, rgba }) => ({
    position,
    color: rgbColor(...rgba),
  }));
}

/**
 * Measures stops against the ramp afresh, for when they were not chosen by the
 * tolerance alone.
 */
function measure(
  ramp: Ramp,
  stops: FittedStop[],
  { premultiplied, from, to }: FitTarget,
): Fit {
  const written = new Ramp({
    name: '',
    group: [],
    stops: toColorStops(stops),
    interpolation: { ...STRAIGHT_SRGB, premultiplied },
  });
  return {
    stops: atLeastTwo(stops),
    error: largestDistance(ramp, written, from, to).distance,
  };
}

export function fitRamp(ramp: Ramp, target: FitTarget, tolerance: number): Fit {
  const budget = Math.max(tolerance * LINE_SHARE, errorFloor(target.precision));
  const attainable = budget / LINE_SHARE;
  const rules = rulesFor(target, attainable);
  const { premultiplied, precision, grid } = target;
  const simplifier = new Simplifier(premultiplied, precision, budget);
  const flatness = attainable * FLATNESS_SHARE;
  const trace = new Trace(ramp, premultiplied, flatness, grid);
  const breaks = ramp.breaksBetween(target.from, target.to);
  // Without a spline every stop is a corner, and the designer's stops are the
  // natural ones to keep.
  const keepsEveryJoint =
    ramp.gradient.interpolation.smoothness === 0 && !target.isSampled;
  for (let i = 0; i < breaks.length; i++) {
    const joint = joints[i % 2];
    const isJump = examineJoint(ramp, breaks, i, rules, joint);
    if (i === 0) trace.add(joint.before);
    else trace.follow(joints[(i + 1) % 2].after, joint.before);
    if (isJump || keepsEveryJoint || trace.count > MAX_TRACE) {
      simplifier.cover(trace);
      trace.count = 0;
      trace.add(joint.after);
    }
  }
  simplifier.cover(trace);
  if (target.grid) return measure(ramp, simplifier.stops, target);
  return { stops: atLeastTwo(simplifier.stops), error: simplifier.error };
}

/** The colour and opacity stops merged into one list, and nothing more. */
export function designerStops(ramp: Ramp, target: FitTarget): Fit {
  const opacityStops = varyingOpacity(ramp.gradient) ?? [];
  const stops = [...ramp.gradient.stops, ...opacityStops];
  const placed = stops.map((stop) => stop.position);
  const positions = ramp.repeatBetween(placed, target.from, target.to);
  const list = new Simplifier(target.premultiplied, target.precision, 0);
  const [joint] = joints;
  for (let i = 0; i < positions.length; i++) {
    examineJoint(ramp, positions, i, rulesFor(target, 1), joint);
    for (const side of [joint.before, joint.after])
      list.addStop(side[Slot.Position], roundColor(side, target.precision));
  }
  return measure(ramp, list.stops, target);
}

/**
 * The part of `from..to` that needs stops. A padded ramp's colour does not
 * change beyond its first and last stops.
 */
export function coveredRange(
  ramp: Ramp,
  from: number,
  to: number,
): { from: number; to: number } {
  if (ramp.spread !== 'pad') return { from, to };
  return {
    from: Math.min(Math.max(from, ramp.start), to),
    to: Math.max(Math.min(to, ramp.end), from),
  };
}

/**
 * Few straight-line sRGB stops within 0..1 that stay within the tolerance of
 * `colorAt`.
 */
export function fit(gradient: Gradient, options: FitOptions = {}): Fit {
  const { tolerance = 1, premultiplied = true, keepStops = false } = options;
  const ramp = new Ramp(gradient);
  const target: FitTarget = {
    premultiplied,
    precision: FINE,
    ...coveredRange(ramp, 0, 1),
  };
  return keepStops
    ? designerStops(ramp, target)
    : fitRamp(ramp, target, checkTolerance(tolerance));
}
