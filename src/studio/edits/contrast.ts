// The worst contrast that white and black text would have on a picture:
// https://www.w3.org/TR/WCAG22/#dfn-contrast-ratio
import { SPACES } from '../../color/spaces.ts';
import type { Point, Size } from '../../model/geometry/geometry.ts';
import { positionsIn } from '../../model/geometry/position-at.ts';
import { resolveGeometry } from '../../model/geometry/resolve.ts';
import type { Gradient } from '../../model/gradient.ts';
import { stackPainter } from '../../model/paint.ts';
import { nudge, Ramp } from '../../model/ramp/ramp.ts';
import { evenPositions, rampColor } from '../../model/sample.ts';
import { layersIn } from '../../model/stack.ts';
import { clamp } from '../../support/numbers.ts';
import { centerOf } from './layout.ts';

export interface Contrast {
  readonly white: number;
  readonly black: number;
}

const POINTS_PER_SIDE = 81;
const RAMP_SAMPLES = 513;

/** https://www.w3.org/TR/WCAG22/#dfn-relative-luminance */
function luminanceOver(backdrop: number, color: ArrayLike<number>): number {
  const seen = (channel: number): number =>
    (color[channel] / 255) * color[3] + backdrop * (1 - color[3]);
  const [red, green, blue] = SPACES['srgb-linear'].fromSrgb([
    seen(0),
    seen(1),
    seen(2),
  ]);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** A grid that takes in the edges, and each layer's centre. */
function pointsIn(gradient: Gradient, size: Size): Point[] {
  const shares = evenPositions(POINTS_PER_SIDE);
  const grid = shares.flatMap((x) =>
    shares.map((y): Point => [x * size.width, y * size.height]),
  );
  const centers = layersIn(gradient).map((layer): Point => {
    const [x, y] = centerOf(layer, size);
    return [clamp(x, 0, size.width), clamp(y, 0, size.height)];
  });
  return [...grid, ...centers];
}

/** One layer's own stops are looked at too, since a stripe may miss the grid. */
function colorsAlong(
  layer: Gradient,
  size: Size,
  points: readonly Point[],
): number[][] {
  const positionAt = positionsIn(resolveGeometry(layer.geometry, size));
  const positions = points
    .map((point) => positionAt(...point))
    .filter(Number.isFinite);
  if (positions.length === 0) return [];
  const ramp = new Ramp(layer);
  const from = Math.min(...positions);
  const period = ramp.spread === 'pad' ? Infinity : 2 * (ramp.end - ramp.start);
  const to = Math.min(Math.max(...positions), from + period);
  const even = evenPositions(RAMP_SAMPLES).map(
    (share) => from + (to - from) * share,
  );
  const sides = ramp
    .breaksBetween(from, to)
    .flatMap((at) => [at - nudge(at), at + nudge(at)]);
  return [...even, ...sides].map((at) => rampColor(ramp, clamp(at, from, to)));
}

/** Where the page shows through, it is taken to have the text's own colour. */
export function worstContrast(gradient: Gradient, size: Size): Contrast {
  const points = pointsIn(gradient, size);
  const paintAt = stackPainter(gradient, size);
  const onGrid = points.map((point) => {
    const color = new Float64Array(4);
    paintAt(...point, color);
    return color;
  });
  const onRamp = gradient.beneath ? [] : colorsAlong(gradient, size, points);
  let lightest = 0;
  let darkest = 1;
  for (const color of [...onGrid, ...onRamp]) {
    lightest = Math.max(lightest, luminanceOver(1, color));
    darkest = Math.min(darkest, luminanceOver(0, color));
  }
  return { white: 1.05 / (lightest + 0.05), black: (darkest + 0.05) / 0.05 };
}
