import { nudge, type Ramp } from '../model/ramp/ramp.ts';
import { roundLevel } from '../support/numbers.ts';

const CELLS = 32_768;

const color = new Float64Array(4);
const bytes = new Uint8Array(4);
const pixel = new Uint32Array(bytes.buffer);

/** The 8-bit pixel at a position, as one number in the machine's byte order. */
function exactPixel(ramp: Ramp, position: number): number {
  ramp.evaluate(position, color);
  for (let channel = 0; channel < 3; channel++) bytes[channel] = roundLevel(color[channel]);
  bytes[3] = roundLevel(color[3] * 255);
  return pixel[0];
}

/**
 * Gives the same pixels as evaluating the ramp, faster: a cell of the table is trusted only where both its ends
 * have the same pixel and no stop lies between them, so hard edges and steep parts are still worked out.
 */
export function pixelLookup(ramp: Ramp, from: number, to: number): (position: number) => number {
  const perUnit = CELLS / (to - from);
  const pixels = new Uint32Array(CELLS + 1).map((_, cell) => exactPixel(ramp, from + cell / perUnit));
  const isEven = new Uint8Array(CELLS).map((_, cell) => Number(pixels[cell] === pixels[cell + 1]));
  for (const at of ramp.breaksBetween(from, to)) {
    for (const side of [at - nudge(at), at + nudge(at)]) isEven[Math.floor((side - from) * perUnit)] = 0;
  }
  const before = exactPixel(ramp, ramp.start - 1);
  const after = exactPixel(ramp, ramp.end + 1);
  const isPadded = ramp.spread === 'pad';
  return (unfolded) => {
    const position = isPadded ? unfolded : ramp.fold(unfolded);
    if (position >= from && position < to) {
      const cell = ((position - from) * perUnit) | 0;
      if (isEven[cell] === 1) return pixels[cell];
    } else if (isPadded && position > ramp.end) return after;
    else if (isPadded && position < ramp.start) return before;
    return Number.isNaN(unfolded) ? 0 : exactPixel(ramp, unfolded);
  };
}
