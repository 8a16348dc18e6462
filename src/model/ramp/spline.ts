// Photoshop's two splines. docs/fidelity.md gives the formulas and the evidence
// for them.
import { tidy } from '../../support/numbers.ts';
import type { Interpolation } from '../gradient.ts';
import { fourChannels, type Segment } from './segments.ts';

/**
 * How far each channel's slope departs from the straight line's at the two
 * ends, scaled by smoothness.
 */
export interface Bend {
  readonly leaving: readonly number[];
  readonly arriving: readonly number[];
  /**
   * The strength of the Smooth method's extra ease: negative out of a first
   * stop, positive into a last.
   */
  readonly ease: number;
}

export interface Piece {
  readonly segment: Segment;
  readonly bend: Bend | undefined;
}

/**
 * Catmull-Rom slopes that ignore the distance between stops, and treat an end
 * stop as repeated.
 */
function classicPieces(
  segments: readonly Segment[],
  smoothness: number,
): Piece[] {
  return segments.map((segment, i) => {
    const towards = (neighbour: Segment | undefined): number[] =>
      fourChannels((channel) => {
        const own = segment.change[channel];
        const other =
          neighbour?.space === segment.space ? neighbour.change[channel] : 0;
        return (smoothness * (other - own)) / 2;
      });
    return {
      segment,
      bend: {
        leaving: towards(segments[i - 1]),
        arriving: towards(segments[i + 1]),
        ease: 0,
      },
    };
  });
}

function halves(segment: Segment): Segment[] {
  if (segment.curve !== 'linear') return [segment];
  const middle = tidy(
    segment.start + (segment.end - segment.start) * segment.midpoint,
  );
  const change = fourChannels((channel) => segment.change[channel] / 2);
  const mean = fourChannels(
    (channel) => segment.from[channel] + change[channel],
  );
  return [
    { ...segment, midpoint: 0.5, change, end: middle },
    { ...segment, midpoint: 0.5, change, start: middle, from: mean },
  ];
}

/**
 * A knot at each midpoint, and slopes weighted by distance. A hard edge counts
 * as an end.
 */
function smoothPieces(whole: readonly Segment[], smoothness: number): Piece[] {
  const segments = whole.flatMap(halves);
  return segments.map((segment, i) => {
    const width = segment.end - segment.start;
    const ifJoined = (neighbour: Segment | undefined): Segment | undefined =>
      neighbour?.space === segment.space && neighbour.end > neighbour.start
        ? neighbour
        : undefined;
    const before = ifJoined(segments[i - 1]);
    const after = ifJoined(segments[i + 1]);
    const towards = (neighbour: Segment | undefined): number[] =>
      fourChannels((channel) => {
        const own = segment.change[channel];
        if (!neighbour) return 0;
        const slope =
          (own + neighbour.change[channel]) /
          (width + neighbour.end - neighbour.start);
        return smoothness * (width * slope - own);
      });
    const ease = (after ? 0 : smoothness) - (before ? 0 : smoothness);
    return {
      segment,
      bend: { leaving: towards(before), arriving: towards(after), ease },
    };
  });
}

export function toPieces(
  segments: readonly Segment[],
  { smoothness, spline }: Interpolation,
): Piece[] {
  if (smoothness === 0)
    return segments.map((segment) => ({ segment, bend: undefined }));
  return spline === 'smooth'
    ? smoothPieces(segments, smoothness)
    : classicPieces(segments, smoothness);
}

/** An empirical fit to Photoshop's Smooth renders. */
function endEase(weight: number): number {
  return (
    weight *
    (1 - weight) ** 2 *
    (0.381 - 0.31 * weight + 0.25 * weight * weight)
  );
}

/**
 * A channel's offset from the segment's first value. Photoshop never overshoots
 * either stop.
 */
export function bentChange(
  bend: Bend,
  channel: number,
  change: number,
  weight: number,
): number {
  if (change === 0) return 0;
  const rest = 1 - weight;
  const departure =
    bend.leaving[channel] * rest - bend.arriving[channel] * weight;
  let offset = change * weight + weight * rest * departure;
  if (bend.ease !== 0)
    offset += change * bend.ease * endEase(bend.ease < 0 ? weight : rest);
  // The curve stays between its two stops.
  if (offset * change <= 0) return 0;
  return Math.abs(offset) > Math.abs(change) ? change : offset;
}
