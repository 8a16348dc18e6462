// Draws a gradient quickly enough to follow a drag. The library evaluates each
// layer at each pixel. Here each has a table of colours, which is finer than
// the screen.
import { toSrgb } from '../../color/convert.ts';
import { SPACES } from '../../color/spaces.ts';
import type { Triple } from '../../color/types.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { positionsIn, visibleRange } from '../../model/geometry/position-at.ts';
import { resolveGeometry } from '../../model/geometry/resolve.ts';
import type { Gradient } from '../../model/gradient.ts';
import { nudge, Ramp } from '../../model/ramp/ramp.ts';
import { layersIn } from '../../model/stack.ts';
import { clamp } from '../../support/numbers.ts';

export type ScreenSpace = 'srgb' | 'display-p3';

const CELLS_PER_PIXEL = 3;

export function screenSpace(): ScreenSpace {
  return matchMedia('(color-gamut: p3)').matches ? 'display-p3' : 'srgb';
}

/** From unclipped sRGB to levels of the screen. */
export function screenLevels(srgb: Triple, space: ScreenSpace): number[] {
  return SPACES[space].fromSrgb(srgb).map((value) => 255 * clamp(value, 0, 1));
}

/** `color` has the clipped colour, which is the true one for Photoshop. */
function wideLevels(
  ramp: Ramp,
  position: number,
  color: Float64Array,
): number[] {
  const { clip } = ramp.gradient.interpolation;
  if (!clip) ramp.evaluateUnclipped(position, color);
  const top = clip ? 255 : 1;
  return screenLevels(
    [color[0] / top, color[1] / top, color[2] / top],
    'display-p3',
  );
}

/**
 * Premultiplied colours: first what lies before the range, then its cells, and
 * last what lies after it.
 */
function tableOf(
  ramp: Ramp,
  [from, to]: readonly number[],
  cells: number,
  space: ScreenSpace,
): Float32Array {
  const table = new Float32Array(4 * (cells + 2));
  const color = new Float64Array(4);
  const end = ramp.spread === 'pad' ? to + nudge(to) : to - nudge(to);
  for (let cell = 0; cell < cells + 2; cell++) {
    const inside = from + ((to - from) * (cell - 0.5)) / cells;
    const position = cell === 0 ? from - nudge(from) : Math.min(inside, end);
    ramp.evaluate(position, color);
    const alpha = color[3];
    if (space !== 'srgb') color.set(wideLevels(ramp, position, color));
    for (let channel = 0; channel < 3; channel++)
      table[4 * cell + channel] = color[channel] * alpha;
    table[4 * cell + 3] = alpha;
  }
  return table;
}

function addBeneath(
  sums: Float32Array,
  at: number,
  colors: Float32Array,
  start: number,
): void {
  const share = 1 - sums[at + 3];
  for (let channel = 0; channel < 4; channel++)
    sums[at + channel] += colors[start + channel] * share;
}

function paintLayer(
  sums: Float32Array,
  layer: Gradient,
  box: Size,
  { width, height }: Size,
  space: ScreenSpace,
): void {
  const ramp = new Ramp(layer);
  const geometry = resolveGeometry(layer.geometry, box);
  const positionAt = positionsIn(geometry);
  const isPartlySeen = ramp.spread === 'pad' && geometry.shape !== 'collapsed';
  const seen = isPartlySeen
    ? visibleRange(geometry, box)
    : [ramp.start, ramp.end];
  const [from, to] = seen.map((end) => clamp(end, ramp.start, ramp.end));
  const cells = CELLS_PER_PIXEL * Math.max(width, height);
  const table = tableOf(ramp, [from, to], cells, space);
  const perPosition = cells / (to - from);
  for (let y = 0, at = 0; y < height; y++) {
    const down = ((y + 0.5) * box.height) / height;
    for (let x = 0; x < width; x++, at += 4) {
      const unfolded = positionAt(((x + 0.5) * box.width) / width, down);
      if (Number.isNaN(unfolded)) continue;
      const position = ramp.fold(unfolded);
      let cell = position < from ? 0 : cells + 1;
      if (position >= from && position < to)
        cell = 1 + Math.floor((position - from) * perPosition);
      addBeneath(sums, at, table, 4 * cell);
    }
  }
}

/** The gradient as it fills a box, in any number of straight RGBA pixels. */
export function paint(
  gradient: Gradient,
  box: Size,
  pixels: Size,
  space: ScreenSpace = 'srgb',
): Uint8ClampedArray<ArrayBuffer> {
  const sums = new Float32Array(4 * pixels.width * pixels.height);
  for (const layer of layersIn(gradient))
    paintLayer(sums, layer, box, pixels, space);
  const color = gradient.beneath?.color;
  const opacity = color?.alpha ?? 0;
  const levels = color ? screenLevels(toSrgb(color), space) : [0, 0, 0];
  const backdrop = Float32Array.of(
    ...levels.map((level) => level * opacity),
    opacity,
  );
  const bytes = new Uint8ClampedArray(sums.length);
  for (let at = 0; at < sums.length; at += 4) {
    if (color) addBeneath(sums, at, backdrop, 0);
    const alpha = sums[at + 3];
    for (let channel = 0; channel < 3; channel++)
      bytes[at + channel] = sums[at + channel] / alpha;
    bytes[at + 3] = 255 * alpha;
  }
  return bytes;
}
