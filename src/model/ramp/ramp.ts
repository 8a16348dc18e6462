import { isOutsideSrgb, toSrgb } from '../../color/convert.ts';
import { checkLimit } from '../../support/limits.ts';
import { modulo, tidy } from '../../support/numbers.ts';
import { requireDrawable } from '../drawable.ts';
import type { Spread } from '../geometry/geometry.ts';
import {
  type Gradient,
  inkOf,
  spreadOf,
  stopRange,
  varyingOpacity,
} from '../gradient.ts';
import { InkTrack } from './ink-track.ts';
import { colorSegments, opacitySegments } from './segments.ts';
import { Track } from './track.ts';

const GAMUT_SAMPLES = 32;
const scratch = new Float64Array(4);

/** Written so that NaN gives 0. */
function clipUnit(value: number): number {
  if (value > 1) return 1;
  if (value > 0) return value;
  return 0;
}

/** A gradient's colours along its line, compiled once. */
export class Ramp {
  readonly gradient: Gradient;
  readonly start: number;
  readonly end: number;
  readonly spread: Spread;
  /**
   * Whether every blend is in sRGB. If not, the conversion may bend the ramp
   * between samples.
   */
  readonly blendsInSrgb: boolean;
  private readonly colors: Track | InkTrack;
  private readonly opacity: Track | undefined;
  private readonly constantOpacity: number;
  private readonly opacityRoot: number;

  constructor(gradient: Gradient) {
    requireDrawable(gradient);
    const { stops, interpolation } = gradient;
    const opacityStops = varyingOpacity(gradient);
    const exponent = interpolation.opacityExponent ?? 1;
    this.gradient = gradient;
    [this.start, this.end] = stopRange(gradient);
    this.spread = spreadOf(gradient);
    const ink = inkOf(gradient);
    this.blendsInSrgb =
      !ink &&
      stops.every((stop) => (stop.space ?? interpolation.space) === 'srgb');
    this.colors = ink
      ? new InkTrack(stops, interpolation)
      : new Track(colorSegments(stops, interpolation), interpolation);
    this.opacity =
      opacityStops &&
      new Track(opacitySegments(opacityStops, exponent), interpolation);
    this.constantOpacity = gradient.opacityStops?.[0]?.opacity ?? 1;
    this.opacityRoot = 1 / exponent;
  }

  /** Maps a position into the stops' range, by repeating or reflecting. */
  fold(position: number): number {
    if (this.spread === 'pad') return position;
    const { start, end } = this;
    // A ramp that exactly fills the line ends on its last colour, not on the
    // next repeat's first.
    const isInside = position < end || (position === end && end === 1);
    if (position >= start && isInside) return position;
    const period = end - start;
    if (period === 0 || !Number.isFinite(position)) return end;
    if (this.spread === 'repeat')
      return start + modulo(position - start, period);
    return end - Math.abs(modulo(position - start, 2 * period) - period);
  }

  /** Writes straight sRGB in 0..255, clipped, and alpha in 0..1. */
  evaluate(position: number, out: Float64Array): void {
    const folded = this.fold(position);
    let opacity = this.constantOpacity;
    if (this.opacity) {
      this.opacity.evaluate(folded, out);
      opacity =
        this.opacityRoot === 1 ? out[3] : clipUnit(out[3]) ** this.opacityRoot;
    }
    this.colors.evaluate(folded, out);
    out[0] = clipUnit(out[0]) * 255;
    out[1] = clipUnit(out[1]) * 255;
    out[2] = clipUnit(out[2]) * 255;
    out[3] = clipUnit(out[3] * opacity);
  }

  /** Writes sRGB before it is clipped, where 0..1 is the gamut. */
  evaluateUnclipped(position: number, out: Float64Array): void {
    this.colors.evaluate(this.fold(position), out);
  }

  /**
   * Both ends and, in order, every position between them where the ramp may
   * jump or turn a corner.
   */
  breaksBetween(from: number, to: number): number[] {
    const breaks: number[] = [];
    this.colors.addBreaks(breaks);
    this.opacity?.addBreaks(breaks);
    return this.repeatBetween(breaks, from, to);
  }

  /**
   * Both ends and, in order, the given positions as the spread repeats them
   * between those ends.
   */
  repeatBetween(
    positions: readonly number[],
    from: number,
    to: number,
  ): number[] {
    const { start, end, spread } = this;
    const period = end - start;
    let all = positions;
    if (spread !== 'pad' && period > 0 && (from < start || to > end)) {
      const first = Math.floor((from - start) / period);
      const count = Math.ceil((to - start) / period) - first;
      if (count > 2) checkLimit('stops', count * positions.length);
      const turns = Array.from({ length: count }, (_, i) => first + i);
      all = turns.flatMap((turn) => {
        const flipped = spread === 'reflect' && turn % 2 !== 0;
        return positions.map((position) =>
          tidy(turn * period + (flipped ? start + end - position : position)),
        );
      });
    }
    const inside = all
      .filter((position) => position > from && position < to)
      .sort((a, b) => a - b);
    return [from, ...inside, to].filter(
      (position, i, sorted) => i === 0 || position > sorted[i - 1],
    );
  }

  /**
   * Whether an sRGB-only output has to clip something that the source did not.
   */
  leavesSrgb(): boolean {
    const { stops, interpolation } = this.gradient;
    const hasStopOutside = stops.some(
      ({ color }) => color.space !== 'cmyk' && isOutsideSrgb(toSrgb(color)),
    );
    if (hasStopOutside) return true;
    // Photoshop's Oklab blends are clipped in Photoshop too.
    const isClippedAtSource =
      interpolation.clip && interpolation.space === 'oklab';
    if (this.blendsInSrgb || isClippedAtSource) return false;
    return stops.slice(1).some((next, i) => {
      const width = next.position - stops[i].position;
      for (let step = 1; step < GAMUT_SAMPLES; step++) {
        const position = stops[i].position + (width * step) / GAMUT_SAMPLES;
        this.colors.evaluate(position, scratch);
        const isVisible = scratch[3] > 0;
        if (isVisible && isOutsideSrgb([scratch[0], scratch[1], scratch[2]]))
          return true;
      }
      return false;
    });
  }
}

/**
 * A step just far enough from a position to land on one side of a hard edge
 * there.
 */
export function nudge(position: number): number {
  return 1e-10 * Math.max(1, Math.abs(position));
}
