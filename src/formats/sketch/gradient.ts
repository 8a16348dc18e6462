// Reads one Sketch gradient: https://developer.sketch.com/file-format/
//
//   "gradientType": 1          0 linear, 1 radial or 2 angular
//   "from": "{0.5, 0.5}"       the start or centre, in fractions of the box
//   "to": "{1, 0.5}"           the end of the line or of the first radius
//   "elipseLength": 0.5        the second radius over the first; 0 is a circle
//
// Right angles and the ratio of the radii hold in pixels, not in fractions.

import type { BlendSpace, Color } from '../../color/types.ts';
import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { badValue, finite, toRamp, unitColor } from '../../kit/design-stops.ts';
import { placeByMatrix } from '../../model/geometry/from-matrix.ts';
import type { Point, Shape, Size } from '../../model/geometry/geometry.ts';
import type { Matrix } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import type { Warn } from '../../support/warnings.ts';

const SHAPES: readonly Shape[] = ['linear', 'radial', 'conic'];
const SPACES: readonly (BlendSpace | undefined)[] = [
  undefined,
  'oklab',
  'oklch',
];

export interface PaintContext {
  /** Presets and styles have none. */
  readonly box?: Size;
  readonly opacity?: unknown;
  readonly isP3: boolean;
}

export function sketchColor(
  color: unknown,
  { opacity, isP3 }: PaintContext,
): Color {
  if (!isObject(color)) throw badValue('a colour');
  return unitColor(
    [color.red, color.green, color.blue, color.alpha],
    opacity,
    isP3,
  );
}

/** Written like `{0.5, 0}`. */
function pointOf(text: unknown, { width, height }: Size): Point {
  const [x, y] = String(text)
    .replace(/[{}]/g, '')
    .split(',')
    .map((part) => finite(Number.parseFloat(part), 'a point'));
  return [x * width, finite(y, 'a point') * height];
}

/**
 * An angular gradient ignores its points, and turns from three o'clock about
 * the middle.
 */
function matrixOf(
  { from, to, elipseLength }: JsonObject,
  shape: Shape,
  size: Size,
): Matrix {
  if (shape === 'conic') return [1, 0, 0, 1, size.width / 2, size.height / 2];
  const [x, y] = pointOf(from, size);
  const [endX, endY] = pointOf(to, size);
  const stated =
    shape === 'radial' ? finite(elipseLength ?? 0, 'its ellipse') : 0;
  const ratio = stated || 1;
  return [endX - x, endY - y, (y - endY) * ratio, (endX - x) * ratio, x, y];
}

export function readSketchGradient(
  gradient: unknown,
  context: PaintContext,
  warn: Warn,
): GradientBody {
  if (!isObject(gradient) || !Array.isArray(gradient.stops))
    throw badValue('its list of stops');
  const shape = SHAPES[finite(gradient.gradientType ?? 0, 'its type')];
  if (!shape) throw badValue('its type');
  if (gradient.shouldSmoothenOpacity === true)
    warn('smoothed-opacity', 'its smoothed opacity was left out');
  const stops = gradient.stops.map((stop) => ({
    position: finite(stop?.position, "a stop's position"),
    color: sketchColor(stop?.color, context),
  }));
  const { interpolation, ...ramp } = toRamp(stops, shape === 'conic');
  const space =
    SPACES[Number(gradient.colorInterpolation)] ?? interpolation.space;
  const size = context.box ?? { width: 1, height: 1 };
  const matrix = matrixOf(gradient, shape, size);
  return placeByMatrix(
    { ...ramp, interpolation: { ...interpolation, space } },
    shape,
    matrix,
    context.box,
  );
}
