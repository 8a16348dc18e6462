// Geometry resolved for one box, in pixels.
import {
  type ConicGeometry,
  type DiamondGeometry,
  type Focus,
  type Geometry,
  LEFT_TO_RIGHT,
  type Length,
  type LengthPair,
  type LinearGeometry,
  type Point,
  type RadialGeometry,
  type Size,
} from './geometry.ts';
import { placeLine, type ResolvedLinear } from './line.ts';
import {
  type Matrix,
  multiply,
  rotation,
  scaling,
  translation,
} from './matrix.ts';

export interface ResolvedRadial {
  readonly shape: 'radial';
  /** Takes the unit circle to the ellipse at position 1. */
  readonly matrix: Matrix;
  readonly focus: Focus;
}

export interface ResolvedConic {
  readonly shape: 'conic';
  readonly center: Point;
  readonly angle: number;
  /**
   * Present if it is squashed. It maps from a space in which the gradient is
   * plain, and turns from the x axis to the y axis.
   */
  readonly matrix?: Matrix;
}

export interface ResolvedDiamond {
  readonly shape: 'diamond';
  /** From a space in which the position is `|x| + |y|`. */
  readonly matrix: Matrix;
}

export type ResolvedGeometry =
  | ResolvedLinear
  | ResolvedRadial
  | ResolvedConic
  | ResolvedDiamond
  /** A shape with no area, which browsers fill with the last colour. */
  | { readonly shape: 'collapsed' };

const NO_FOCUS: Focus = { x: 0, y: 0, radius: 0 };

/**
 * In pixels. A shorter length would be written as zero, so the shape counts as
 * having no area.
 */
const MIN_LENGTH = 1e-4;

export function toPixels([x, y]: LengthPair, { width, height }: Size): Point {
  const resolve = ({ fraction, px }: Length, side: number): number =>
    fraction * side + px;
  return [resolve(x, width), resolve(y, height)];
}

/** https://www.w3.org/TR/css-images-3/#typedef-radial-size */
export function radiiOf(
  { center, circle, radii }: RadialGeometry,
  size: Size,
): Point {
  if (typeof radii !== 'string') return toPixels(radii, size);
  const [x, y] = toPixels(center, size);
  const pick = radii.startsWith('closest') ? Math.min : Math.max;
  const across = pick(Math.abs(x), Math.abs(size.width - x));
  const down = pick(Math.abs(y), Math.abs(size.height - y));
  const toCorner = radii.endsWith('corner');
  if (!circle)
    return toCorner ? [across * Math.SQRT2, down * Math.SQRT2] : [across, down];
  const radius = toCorner ? Math.hypot(across, down) : pick(across, down);
  return [radius, radius];
}

/**
 * The pixels between positions 0 and 1, which CSS lengths are measured against.
 */
export function lineLength(
  geometry: LinearGeometry | RadialGeometry,
  size: Size,
): number {
  if (geometry.shape === 'radial') return radiiOf(geometry, size)[0];
  const { perX, perY } = placeLine(geometry.direction, size);
  return 1 / Math.hypot(perX, perY);
}

function placeAxes(
  geometry: ConicGeometry | DiamondGeometry,
  size: Size,
): ResolvedGeometry {
  const center = toPixels(geometry.center, size);
  const angle = geometry.shape === 'conic' ? geometry.angle : 0;
  if (!geometry.axes) return { shape: 'conic', center, angle };
  const [[a, b], [c, d]] = geometry.axes.map((axis) => toPixels(axis, size));
  if (!(Math.abs(a * d - b * c) > MIN_LENGTH ** 2))
    return { shape: 'collapsed' };
  const matrix: Matrix = [a, b, c, d, ...center];
  return geometry.shape === 'conic'
    ? { shape: 'conic', center, angle, matrix }
    : { shape: 'diamond', matrix };
}

export function resolveGeometry(
  geometry: Geometry = LEFT_TO_RIGHT,
  size: Size,
): ResolvedGeometry {
  if (geometry.shape === 'conic' || geometry.shape === 'diamond')
    return placeAxes(geometry, size);
  const length = lineLength(geometry, size);
  if (!(length > MIN_LENGTH)) return { shape: 'collapsed' };
  const stretch = (geometry.pixelLength ?? length) / length;
  if (geometry.shape === 'linear') {
    const { perX, perY, offset } = placeLine(geometry.direction, size);
    return {
      shape: 'linear',
      perX: perX / stretch,
      perY: perY / stretch,
      offset: offset / stretch,
    };
  }
  const [across, down] = radiiOf(geometry, size);
  if (!(down > MIN_LENGTH)) return { shape: 'collapsed' };
  const matrix = [
    translation(...toPixels(geometry.center, size)),
    scaling(size.width, size.height),
    rotation(geometry.rotation ?? 0),
    scaling((across * stretch) / size.width, (down * stretch) / size.height),
  ].reduce(multiply);
  return { shape: 'radial', matrix, focus: geometry.focus ?? NO_FOCUS };
}
