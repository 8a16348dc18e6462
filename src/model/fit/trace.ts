// Samples a ramp so densely that straight lines between the samples stay within
// a small known distance of it, the `flatness`.
import { nudge, type Ramp } from '../ramp/ramp.ts';

const CLIPPING_SAMPLES = 5;
const colors = Array.from(
  { length: CLIPPING_SAMPLES },
  () => new Float64Array(4),
);

/**
 * Whether a clipped channel might dip into the gamut between samples, although
 * the samples make it look flat. It might if it bends by more than its distance
 * from the gamut.
 */
function mayHideInClipping(
  ramp: Ramp,
  from: number,
  to: number,
  flatness: number,
): boolean {
  const start = from + nudge(from);
  const step = (to - nudge(to) - start) / (CLIPPING_SAMPLES - 1);
  for (let i = 0; i < CLIPPING_SAMPLES; i++)
    ramp.evaluateUnclipped(start + step * i, colors[i]);
  for (let channel = 0; channel < 3; channel++) {
    const values = colors.map((color) => color[channel]);
    const excesses = values.map((value) => Math.max(0, -value, value - 1));
    if (Math.max(...excesses) === 0) continue;
    const clearance = Math.min(...excesses);
    const bends = [1, 2, 3].map((i) =>
      Math.abs(2 * values[i] - values[i - 1] - values[i + 1]),
    );
    const bend = Math.max(...bends);
    if ((bend - clearance) * 255 > flatness) return true;
  }
  return false;
}

/**
 * A sample is red, green, blue, alpha and position. The bundler inlines an
 * enum, which the hot loops need.
 */
export enum Slot {
  Alpha = 3,
  Position = 4,
  Count = 5,
}

const MAX_DEPTH = 48;
const FINEST_WIDTH = 2e-9;
/** Converting from another space can hide a bend from the first samples. */
const MIN_DEPTH_WHEN_CONVERTED = 2;

const scratchSamples = Array.from(
  { length: 2 * MAX_DEPTH + 3 },
  () => new Float64Array(Slot.Count),
);
/**
 * Shared between traces, which never overlap: allocating one for each gradient
 * costs more than the fit.
 */
let sharedSamples = new Float64Array(Slot.Count * 1024);

function isClipped(sample: Float64Array): boolean {
  return (
    sample[0] % 255 === 0 || sample[1] % 255 === 0 || sample[2] % 255 === 0
  );
}

export class Trace {
  samples: Float64Array = sharedSamples;
  count: number = 0;
  private readonly ramp: Ramp;
  private readonly premultiplied: boolean;
  private readonly flatness: number;
  private readonly grid: number | undefined;

  constructor(
    ramp: Ramp,
    premultiplied: boolean,
    flatness: number,
    grid: number | undefined,
  ) {
    this.ramp = ramp;
    this.premultiplied = premultiplied;
    this.flatness = flatness;
    this.grid = grid;
  }

  add(sample: Float64Array): void {
    const offset = this.count * Slot.Count;
    this.count++;
    if (offset === this.samples.length) {
      sharedSamples = new Float64Array(offset * 2);
      sharedSamples.set(this.samples);
      this.samples = sharedSamples;
    }
    const { samples } = this;
    samples[offset] = sample[0];
    samples[offset + 1] = sample[1];
    samples[offset + 2] = sample[2];
    samples[offset + Slot.Alpha] = sample[Slot.Alpha];
    samples[offset + Slot.Position] = sample[Slot.Position];
  }

  /** Adds the samples after `left`, up to and including `right`. */
  follow(left: Float64Array, right: Float64Array): void {
    const middle = scratchSamples[2 * MAX_DEPTH + 2];
    if (this.sampleBetween(left, right, middle))
      this.subdivide(left, middle, right, 0);
    else this.add(right);
  }

  /**
   * Samples near the middle into `out`, at a position with few decimals.
   * Returns false if there is no room between the two samples.
   */
  private sampleBetween(
    left: Float64Array,
    right: Float64Array,
    out: Float64Array,
  ): boolean {
    const width = right[Slot.Position] - left[Slot.Position];
    if (width < FINEST_WIDTH) return false;
    let steps = this.grid ?? 1000;
    while (this.grid === undefined && width * steps < 6) steps *= 10;
    // V8 takes several times as long over `Math.round`.
    const middle = left[Slot.Position] + width / 2;
    const position = Math.floor(middle * steps + 0.5) / steps;
    if (position <= left[Slot.Position] || position >= right[Slot.Position])
      return false;
    this.ramp.evaluate(position, out);
    out[Slot.Position] = position;
    return true;
  }

  /** Whether the sample is too far from the line between the other two. */
  private strays(
    left: Float64Array,
    sample: Float64Array,
    right: Float64Array,
  ): boolean {
    const share =
      (sample[Slot.Position] - left[Slot.Position]) /
      (right[Slot.Position] - left[Slot.Position]);
    const alpha = left[3] + (right[3] - left[3]) * share;
    if (Math.abs(alpha - sample[3]) * 255 > this.flatness) return true;
    const leftWeight = (1 - share) * (this.premultiplied ? left[3] : alpha);
    const rightWeight = share * (this.premultiplied ? right[3] : alpha);
    for (let channel = 0; channel < 3; channel++) {
      const blended = left[channel] * leftWeight + right[channel] * rightWeight;
      if (Math.abs(blended - sample[channel] * sample[3]) > this.flatness)
        return true;
    }
    return false;
  }

  private mayHideDetail(
    left: Float64Array,
    right: Float64Array,
    depth: number,
  ): boolean {
    if (depth < MIN_DEPTH_WHEN_CONVERTED) return true;
    if (!isClipped(left) && !isClipped(right)) return false;
    const from = left[Slot.Position];
    const to = right[Slot.Position];
    return mayHideInClipping(this.ramp, from, to, this.flatness);
  }

  private subdivide(
    left: Float64Array,
    middle: Float64Array,
    right: Float64Array,
    depth: number,
  ): void {
    const early = scratchSamples[2 * depth];
    const late = scratchSamples[2 * depth + 1];
    const hasEarly = this.sampleBetween(left, middle, early);
    const hasLate = this.sampleBetween(middle, right, late);
    const goDeeper =
      depth < MAX_DEPTH &&
      (this.strays(left, middle, right) ||
        (hasEarly && this.strays(left, early, right)) ||
        (hasLate && this.strays(left, late, right)) ||
        (!this.ramp.blendsInSrgb && this.mayHideDetail(left, right, depth)));
    if (hasEarly && goDeeper) this.subdivide(left, early, middle, depth + 1);
    else this.addHalf(hasEarly, early, middle);
    if (hasLate && goDeeper) this.subdivide(middle, late, right, depth + 1);
    else this.addHalf(hasLate, late, right);
  }

  private addHalf(
    hasInner: boolean,
    inner: Float64Array,
    end: Float64Array,
  ): void {
    if (hasInner) this.add(inner);
    this.add(end);
  }
}
