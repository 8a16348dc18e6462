// A Figma paint, in any of the forms that its REST API, its plugins, its files
// and its SVG exports give.
// https://developers.figma.com/docs/plugins/api/Paint/

import type { BlendSpace, Color } from '../../color/types.ts';
import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import {
  badValue,
  finite,
  toRamp,
  unitColor,
  warnOfBlendMode,
} from '../../kit/design-stops.ts';
import type { Point, Shape } from '../../model/geometry/geometry.ts';
import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
} from '../../model/geometry/matrix.ts';
import { CSS_HUE_METHODS, type GradientBody } from '../../model/gradient.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';

const SPACES: ReadonlyMap<unknown, BlendSpace> = new Map([
  ['OKLAB', 'oklab'],
  ['OKLCH', 'oklch'],
  ['HSL', 'hsl'],
  ['SRGB_LINEAR', 'srgb-linear'],
]);

export function figmaColor(
  color: unknown,
  opacity: unknown,
  isP3: boolean,
): Color {
  if (!isObject(color)) throw badValue('a colour');
  return unitColor([color.r, color.g, color.b, color.a], opacity, isP3);
}

export function warnOfFigmaBlend(
  { blendMode = 'NORMAL' }: JsonObject,
  warn: Warn,
): void {
  if (blendMode !== 'NORMAL' && blendMode !== 'PASS_THROUGH')
    warnOfBlendMode(quote(String(blendMode).toLowerCase()), warn);
}

export function figmaRamp(
  paint: JsonObject,
  shape: Shape,
  isP3: boolean,
  warn: Warn,
): GradientBody {
  const {
    interpolationColorSpace: spaceName = 'DEFAULT',
    interpolationHueMethod: hueMethod,
  } = paint;
  const written = paint.gradientStops ?? paint.stops;
  if (!Array.isArray(written)) throw badValue('its list of stops');
  const stops = written.map((stop) => ({
    position: finite(stop?.position, "a stop's position"),
    color: figmaColor(stop?.color, paint.opacity, isP3),
  }));
  warnOfFigmaBlend(paint, warn);
  const ramp = toRamp(stops, shape === 'conic');
  const space = SPACES.get(spaceName);
  if (!space && spaceName !== 'DEFAULT') {
    warn(
      'unknown-method',
      `it blends in ${quote(String(spaceName))}, which is not known, so sRGB was taken`,
    );
  }
  const hue =
    CSS_HUE_METHODS.find(
      (method) => method === String(hueMethod).toLowerCase(),
    ) ?? 'shorter';
  return space
    ? { ...ramp, interpolation: { ...ramp.interpolation, space, hue } }
    : ramp;
}

export const FIGMA_SHAPES: ReadonlyMap<unknown, Shape> = new Map([
  ['GRADIENT_LINEAR', 'linear'],
  ['GRADIENT_RADIAL', 'radial'],
  ['GRADIENT_ANGULAR', 'conic'],
  ['GRADIENT_DIAMOND', 'diamond'],
]);

/**
 * From a shape's own space to Figma's gradient space, which is a unit square
 * with the centre in its middle.
 */
export function toGradientSpace(shape: Shape): Matrix {
  return shape === 'linear'
    ? [1, 0, 0, 0.5, 0, 0.5]
    : [0.5, 0, 0, 0.5, 0.5, 0.5];
}

function toMatrix(values: readonly unknown[]): Matrix {
  const isUsable = (value: unknown): boolean =>
    typeof value === 'number' && Math.abs(value) < 1e9;
  if (values.length === 6 && values.every(isUsable)) return values as Matrix;
  throw new GradconvError(
    'invalid-value',
    'its transform is missing or damaged; export it again',
  );
}

/** Plugins give a transform as two rows, and files as `m00` to `m12`. */
export function statedTransform({
  gradientTransform: rows,
  transform,
}: JsonObject): Matrix | undefined {
  if (Array.isArray(rows)) {
    const columns = [0, 1, 2].map((i) => [rows[0]?.[i], rows[1]?.[i]]);
    return toMatrix(columns.flat());
  }
  if (!isObject(transform)) return undefined;
  const { m00, m10, m01, m11, m02, m12 } = transform;
  return toMatrix([m00, m10, m01, m11, m02, m12]);
}

function handlePoint(handle: JsonObject | undefined): Point {
  // The padding lets a point be validated as a matrix is.
  const [x, y] = toMatrix([handle?.x, handle?.y, 0, 0, 0, 0]);
  return [x, y];
}

/**
 * The first handle is the origin of the shape's own space, and the other two
 * end its axes. Without a third handle, the axes are at right angles.
 */
function fromHandles(handles: readonly (JsonObject | undefined)[]): Matrix {
  const [origin, first, second] = handles;
  const [x, y] = handlePoint(origin);
  const [x1, y1] = handlePoint(first);
  const [x2, y2] = second ? handlePoint(second) : [x - (y1 - y), y + (x1 - x)];
  return [x1 - x, y1 - y, x2 - x, y2 - y, x, y];
}

/** From the shape's own space into a box that counts as 1 by 1. */
export function toUnitBox(paint: JsonObject, shape: Shape): Matrix {
  const transform = statedTransform(paint);
  const { gradientHandlePositions: handles } = paint;
  if (!transform && Array.isArray(handles)) return fromHandles(handles);
  const [a, b, c, d, e, f] = transform ?? IDENTITY;
  // A line needs only the first row, and the second may be a copy of it.
  const usable: Matrix =
    shape === 'linear' ? [a, -c, c, a, e, f] : [a, b, c, d, e, f];
  return multiply(invert(usable), toGradientSpace(shape));
}
