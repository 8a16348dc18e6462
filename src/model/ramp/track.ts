import { hueIndex, SPACES } from '../../color/spaces.ts';
import { countWhile } from '../../support/collections.ts';
import { tidy } from '../../support/numbers.ts';
import type { Curve, Interpolation } from '../gradient.ts';
import type { Segment } from './segments.ts';
import { bentChange, type Piece, toPieces } from './spline.ts';

const EPSILON = 1e-10;

/** Two straight pieces through (0, 0), (midpoint, 0.5) and (1, 1). */
function bentLine(progress: number, midpoint: number): number {
  if (progress < midpoint) return progress / (2 * midpoint);
  return midpoint > 1 - EPSILON
    ? 1
    : 0.5 + (progress - midpoint) / (2 * (1 - midpoint));
}

/** A colour hint: https://www.w3.org/TR/css-images-4/#coloring-gradient-line */
function power(progress: number, midpoint: number): number {
  if (midpoint < EPSILON) return 1;
  return midpoint > 1 - EPSILON
    ? 0
    : progress ** (Math.log(0.5) / Math.log(midpoint));
}

/** The share of the next stop's colour at `progress` (0..1) along a segment. */
export function curveWeight(
  curve: Curve,
  progress: number,
  midpoint: number,
  mirrored: boolean,
): number {
  switch (curve) {
    case 'linear':
      return midpoint === 0.5 ? progress : bentLine(progress, midpoint);
    case 'hint':
    case 'curved':
      return mirrored
        ? 1 - power(1 - progress, 1 - midpoint)
        : power(progress, midpoint);
    case 'sine':
      return (1 - Math.cos(Math.PI * bentLine(progress, midpoint))) / 2;
    case 'sphere-increasing':
      return Math.sqrt(1 - (1 - bentLine(progress, midpoint)) ** 2);
    case 'sphere-decreasing':
      return 1 - Math.sqrt(1 - bentLine(progress, midpoint) ** 2);
    case 'step':
      return progress < midpoint - 1e-12 ? 0 : 1;
  }
}

export function isPowerCurve(curve: Curve | undefined): boolean {
  return curve === 'hint' || curve === 'curved';
}

/**
 * This is kept out of `pieceAt`, where its closure would cost an allocation on
 * every call.
 */
function countStartingBy(pieces: readonly Piece[], position: number): number {
  return countWhile(pieces, ({ segment }) => segment.start <= position);
}

/** A run of segments, ready to be evaluated many times. */
export class Track {
  private readonly pieces: readonly Piece[];
  private readonly premultiplied: boolean;
  /**
   * Callers mostly walk along the track, so the last piece used is tried first.
   */
  private recent: Piece;

  constructor(segments: readonly Segment[], interpolation: Interpolation) {
    this.pieces = toPieces(segments, interpolation);
    this.premultiplied = interpolation.premultiplied;
    this.recent = this.pieces[0];
  }

  /** Adds every position where the track may jump or turn a corner. */
  addBreaks(breaks: number[]): void {
    breaks.push(this.pieces[0].segment.start);
    for (const { segment } of this.pieces) {
      const { start, end, curve, midpoint } = segment;
      const turns =
        curve === 'step' || (midpoint !== 0.5 && !isPowerCurve(curve));
      if (turns) breaks.push(tidy(start + (end - start) * midpoint));
      breaks.push(end);
    }
  }

  /**
   * The last piece that starts at or before the position, so a hard edge shows
   * the later colour.
   */
  private pieceAt(position: number): Piece {
    const { segment } = this.recent;
    if (position >= segment.start && position < segment.end) return this.recent;
    const index = Math.max(0, countStartingBy(this.pieces, position) - 1);
    this.recent = this.pieces[index];
    return this.recent;
  }

  /** Writes unclipped sRGB in 0..1, and alpha. */
  evaluate(position: number, out: Float64Array): void {
    const { segment, bend } = this.pieceAt(position);
    const { start, end, from, change, space } = segment;
    let weight = position < start ? 0 : 1;
    if (position >= start && position < end) {
      weight = curveWeight(
        segment.curve,
        (position - start) / (end - start),
        segment.midpoint,
        segment.mirrored,
      );
    }
    const alpha =
      from[3] +
      (bend ? bentChange(bend, 3, change[3], weight) : change[3] * weight);
    out[3] = alpha;
    // Premultiplying, blending and dividing again is the same as blending with
    // a shifted weight. Hues are never premultiplied.
    const shifted =
      this.premultiplied && alpha > 0
        ? Math.min(1, (weight * (from[3] + change[3])) / alpha)
        : weight;
    const hueChannel = shifted === weight ? -1 : hueIndex(space);
    for (let channel = 0; channel < 3; channel++) {
      const share = channel === hueChannel ? weight : shifted;
      const offset = bend
        ? bentChange(bend, channel, change[channel], share)
        : change[channel] * share;
      out[channel] = from[channel] + offset;
    }
    if (space === 'srgb') return;
    const srgb = SPACES[space].toSrgb([out[0], out[1], out[2]]);
    for (let channel = 0; channel < 3; channel++) out[channel] = srgb[channel];
  }
}
