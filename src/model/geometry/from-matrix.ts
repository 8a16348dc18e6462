// Builds geometry from the matrix that design programs store, which maps a
// gradient's own space into the box, in pixels.
import { modulo, roundTo } from '../../support/numbers.ts';
import { compact, type GradientBody } from '../gradient.ts';
import {
  alongLine,
  betweenCircles,
  type Circle,
  checked,
  type Frame,
  lastColorOnly,
} from './from-points.ts';
import {
  type Axes,
  fractionOfBox,
  type Geometry,
  isPlainRamp,
  type LengthPair,
  type Point,
  type Shape,
  type Size,
} from './geometry.ts';
import type { Matrix } from './matrix.ts';

/** A conic whose axes differ by less than this fraction is not squashed. */
const SQUASH_TOLERANCE = 1e-3;

function aroundCenter(
  shape: 'conic' | 'diamond',
  [a, b, c, d, e, f]: Matrix,
  { width, height }: Size,
): Geometry {
  const pair = (x: number, y: number): LengthPair => {
    const [across, down] = checked([x / width, y / height]);
    return [fractionOfBox(across), fractionOfBox(down)];
  };
  const axes: Axes = [pair(a, b), pair(c, d)];
  if (shape === 'diamond')
    return { shape, center: pair(e, f), axes, spread: 'pad' };
  const angle =
    roundTo(modulo((Math.atan2(a, -b) * 180) / Math.PI, 360), 4) % 360;
  const isPlain =
    Math.hypot(a - d, b + c) <= SQUASH_TOLERANCE * Math.hypot(a, b);
  return compact<Geometry>({
    shape,
    center: pair(e, f),
    angle,
    axes: isPlain ? undefined : axes,
    spread: 'pad',
  });
}

/**
 * Gives a ramp its geometry. In the gradient's own space, the position is x for
 * a line, the distance from the origin for a radial gradient, `|x| + |y|` for a
 * diamond, and the turn from the x axis to the y axis for a conic one. Without
 * a box, the matrix maps into a unit square. `focus` is where a radial gradient
 * starts, in its own space.
 */
export function placeByMatrix(
  ramp: GradientBody,
  shape: Shape,
  toBox: Matrix,
  box: Size | undefined,
  focus: Point = [0, 0],
): GradientBody {
  const size = box ?? { width: 1, height: 1 };
  const frame: Frame = { toBox, size, spread: 'pad' };
  const [a, b, c, d] = toBox;
  if (a * d - b * c === 0) return ramp.noise ? ramp : lastColorOnly(ramp);
  let placed: GradientBody;
  if (shape === 'linear') {
    placed = alongLine(ramp, [0, 0], [1, 0], frame);
  } else if (shape === 'radial') {
    const inner: Circle = { center: focus, radius: 0 };
    const outer: Circle = { center: [0, 0], radius: 1 };
    placed = betweenCircles(ramp, inner, outer, frame);
  } else {
    placed = { ...ramp, geometry: aroundCenter(shape, toBox, size) };
  }
  const { geometry, ...rest } = placed;
  if (!geometry || (!box && isPlainRamp(geometry))) return rest;
  const rounded = box && {
    width: roundTo(box.width, 6),
    height: roundTo(box.height, 6),
  };
  return { ...rest, geometry: compact({ ...geometry, box: rounded }) };
}

/**
 * A box that a gradient can be placed in. A line has no area, so it counts as a
 * pixel thick.
 */
export function boxOf(width: unknown, height: unknown): Size | undefined {
  const isSide = (side: unknown): side is number =>
    typeof side === 'number' && side >= 0 && side < 1e9;
  if (!isSide(width) || !isSide(height)) return undefined;
  return {
    width: width < 1e-3 ? 1 : width,
    height: height < 1e-3 ? 1 : height,
  };
}
