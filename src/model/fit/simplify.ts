// Picks few stops from a trace: from each stop, the farthest sample that a
// straight line reaches within budget.
import type { Rgba } from '../../color/types.ts';
import { type Precision, roundColor, roundInto } from './rounding.ts';
import { Slot, type Trace } from './trace.ts';

export interface FittedStop {
  readonly position: number;
  readonly rgba: Rgba;
}

// Scratch colours for the line being tried. This is the program's hottest loop,
// so nothing in it allocates.
const start = new Float64Array(4);
const end = new Float64Array(4);
const best = new Float64Array(4);

export class Simplifier {
  readonly stops: FittedStop[] = [];
  /** The largest distance between the stops' lines and any sample. */
  error: number = 0;
  private readonly premultiplied: boolean;
  private readonly precision: Precision;
  private readonly budget: number;
  private lineError: number = 0;
  private isOpaque: boolean = false;
  private lastFailedChannel: number = 0;

  constructor(premultiplied: boolean, precision: Precision, budget: number) {
    this.premultiplied = premultiplied;
    this.precision = precision;
    this.budget = budget;
  }

  /** Adds a stop, unless it repeats the one before. */
  addStop(position: number, rgba: Rgba): void {
    const last = this.stops.at(-1);
    const isRepeat =
      last?.position === position &&
      last.rgba.every((value, i) => value === rgba[i]);
    if (isRepeat) return;
    this.stops.push({ position, rgba });
  }

  /** Covers a trace, whose first and last samples become stops. */
  cover({ samples, count }: Trace): void {
    const last = count - 1;
    this.addStop(samples[Slot.Position], roundColor(samples, this.precision));
    roundInto(start, samples, 0, this.precision);
    this.isOpaque = true;
    for (let i = 0; i < count; i++)
      this.isOpaque &&= samples[i * Slot.Count + Slot.Alpha] === 1;
    let stride = last;
    for (let from = 0; from < last; from += stride) {
      const reached = this.farthestReach(samples, from, last, stride);
      const position = samples[reached * Slot.Count + Slot.Position];
      this.addStop(position, [best[0], best[1], best[2], best[3]]);
      for (let i = 0; i <= Slot.Alpha; i++) start[i] = best[i];
      stride = reached - from;
    }
  }

  /**
   * Finds the farthest sample that a line from `from` can reach, and leaves the
   * colour of the line's end in `best`. The search is exponential from the last
   * line's length, and then binary. The next sample is always within reach.
   */
  private farthestReach(
    samples: Float64Array,
    from: number,
    last: number,
    stride: number,
  ): number {
    let reached = from;
    let missed = last + 1;
    let error = 0;
    let to = Math.min(last, from + stride);
    for (let leap = 2; missed - reached > 1; leap *= 2) {
      if (this.reaches(samples, from, to, to === last)) {
        reached = to;
        error = this.lineError;
        for (let i = 0; i <= Slot.Alpha; i++) best[i] = end[i];
      } else {
        missed = to;
      }
      const middle = (reached + missed) >> 1;
      if (missed > last) to = Math.min(last, reached + leap);
      else if (reached === from) to = Math.max(middle, missed - leap);
      else to = middle;
    }
    this.error = Math.max(this.error, error);
    return reached;
  }

  /**
   * Looks for a colour at sample `to` that keeps the line within budget, and
   * leaves it in `end`. Unless the stop is fixed, each channel may round up or
   * down, which lets lines run much farther.
   */
  private reaches(
    samples: Float64Array,
    from: number,
    to: number,
    isFixed: boolean,
  ): boolean {
    roundInto(end, samples, to * Slot.Count, this.precision);
    this.lineError = 0;
    // The channel that ended the last attempt is the likeliest to end this one,
    // so it goes first.
    const firstChannel = this.lastFailedChannel;
    for (let turn = 0; turn <= Slot.Alpha; turn++) {
      const channel = (firstChannel + turn) & 3;
      if (channel === Slot.Alpha && this.isOpaque) continue;
      if (this.isWithinBudget(samples, from, to, channel)) continue;
      this.lastFailedChannel = channel;
      const remainder = samples[to * Slot.Count + channel] - end[channel];
      if (isFixed || channel === Slot.Alpha || Math.abs(remainder) < 1e-6)
        return false;
      end[channel] += Math.sign(remainder) / this.precision.color;
      if (!this.isWithinBudget(samples, from, to, channel)) return false;
    }
    return true;
  }

  /**
   * Whether one premultiplied channel stays within budget. Alpha counts as a
   * channel that is always 255.
   */
  private isWithinBudget(
    samples: Float64Array,
    from: number,
    to: number,
    channel: number,
  ): boolean {
    const first = channel === Slot.Alpha ? 255 : start[channel];
    const last = channel === Slot.Alpha ? 255 : end[channel];
    // With straight alpha, colour times alpha follows a parabola along the
    // line. With premultiplied alpha it is linear.
    const base = first * start[Slot.Alpha];
    const curvature = this.premultiplied
      ? 0
      : (last - first) * (end[Slot.Alpha] - start[Slot.Alpha]);
    const slope = last * end[Slot.Alpha] - base - curvature;
    const origin = samples[from * Slot.Count + Slot.Position];
    const width = samples[to * Slot.Count + Slot.Position] - origin;
    if (width <= 0) return to === from + 1;
    const perUnit = 1 / width;
    const budget = to === from + 1 ? Number.POSITIVE_INFINITY : this.budget;
    const lastAt = to * Slot.Count;
    let worst = this.lineError;
    // Most of a batch's time is spent here, and most gradients are opaque, so
    // they have a loop without the alpha.
    if (this.isOpaque) {
      for (let at = from * Slot.Count; at <= lastAt; at += Slot.Count) {
        const share = (samples[at + Slot.Position] - origin) * perUnit;
        const error = Math.abs(base + share * slope - samples[at + channel]);
        if (error > budget) return false;
        if (error > worst) worst = error;
      }
      this.lineError = worst;
      return true;
    }
    for (let at = from * Slot.Count; at <= lastAt; at += Slot.Count) {
      const share = (samples[at + Slot.Position] - origin) * perUnit;
      const exact =
        (channel === Slot.Alpha ? 255 : samples[at + channel]) *
        samples[at + Slot.Alpha];
      const error = Math.abs(
        base + share * (slope + share * curvature) - exact,
      );
      if (error > budget) return false;
      if (error > worst) worst = error;
    }
    this.lineError = worst;
    return true;
  }
}
