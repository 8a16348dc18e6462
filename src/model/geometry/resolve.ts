// Geometry resolved for one box, in pixels.
import { modulo, tidy } from '../../support/numbers.ts';
import {
  CORNERS,
  type ConicGeometry,
  type Corner,
  type DiamondGeometry,
  type Focus,
  type Geometry,
  LEFT_TO_RIGHT,
  type Length,
  type LengthPair,
  type Line,
  type LinearGeometry,
  type Point,
  type RadialGeometry,
  type Size,
} from './geometry.ts';
import { type Matrix, multiply, rotation, scaling, translation } from './matrix.ts';

/** The position at (x, y) is `perX * x + perY * y + offset`. */
export interface LinearPlacement {
  readonly shape: 'linear';
  readonly perX: number;
  readonly perY: number;
  readonly offset: number;
}

export interface RadialPlacement {
  readonly shape: 'radial';
  /** Takes the unit circle to the ellipse at position 1. */
  readonly matrix: Matrix;
  readonly focus: Focus;
}

export interface ConicPlacement {
  readonly shape: 'conic';
  readonly center: Point;
  readonly angle: number;
  /** For a squashed one: from a space in which the turn is even, and runs from the x axis to the y axis. */
  readonly matrix?: Matrix;
}

export interface DiamondPlacement {
  readonly shape: 'diamond';
  /** From a space in which the position is `|x| + |y|`. */
  readonly matrix: Matrix;
}

export type Placement =
  | LinearPlacement
  | RadialPlacement
  | ConicPlacement
  | DiamondPlacement
  /** A shape with no area, which browsers fill with the last colour. */
  | { readonly shape: 'collapsed' };

const NO_FOCUS: Focus = { x: 0, y: 0, radius: 0 };

/** Pixels. A shape smaller than this has no area to speak of, and its size would be written as zero. */
const SPECK = 1e-4;

function toPixels([x, y]: LengthPair, { width, height }: Size): Point {
  const resolve = ({ fraction, px }: Length, side: number): number => fraction * side + px;
  return [resolve(x, width), resolve(y, height)];
}

function cornerLine(corner: Corner): Line {
  const x = corner.endsWith('right') ? 1 : 0;
  const y = corner.startsWith('bottom') ? 1 : 0;
  return { from: [1 - x, 1 - y], to: [x, y] };
}

/** https://www.w3.org/TR/css-images-3/#linear-gradient-syntax */
function placeLine(direction: LinearGeometry['direction'], { width, height }: Size): LinearPlacement {
  if (typeof direction === 'number') {
    const sin = tidy(Math.sin((direction * Math.PI) / 180));
    const cos = tidy(Math.cos((direction * Math.PI) / 180));
    const length = Math.abs(width * sin) + Math.abs(height * cos);
    const perX = sin / length;
    const perY = -cos / length;
    return { shape: 'linear', perX, perY, offset: 0.5 - (perX * width + perY * height) / 2 };
  }
  const { from, to } = typeof direction === 'string' ? cornerLine(direction) : direction;
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const squared = dx * dx + dy * dy;
  const offset = -(from[0] * dx + from[1] * dy) / squared;
  return { shape: 'linear', perX: dx / squared / width, perY: dy / squared / height, offset };
}

/** The inverse of placing a line: the same positions, stated for a box that counts as 1 by 1. */
export function toLine({ perX, perY, offset }: LinearPlacement, { width, height }: Size): Line {
  const x = perX * width;
  const y = perY * height;
  const squared = x * x + y * y;
  // The line runs through the centre, or along an edge where it is level or upright.
  const [throughX, throughY] = x === 0 || y === 0 ? [0, 0] : [0.5, 0.5];
  const at = (position: number): Point => {
    const along = (position - offset - x * throughX - y * throughY) / squared;
    return [tidy(throughX + x * along), tidy(throughY + y * along)];
  };
  return { from: at(0), to: at(1) };
}

/** A side or corner where the line is exactly one, since those hold in every box. */
export function simplifyLine(line: Line): LinearGeometry['direction'] {
  const unit: Size = { width: 1, height: 1 };
  const placed = placeLine(line, unit);
  const matches = (direction: number | Corner): boolean => {
    const { perX, perY, offset } = placeLine(direction, unit);
    return Math.hypot(perX - placed.perX, perY - placed.perY, offset - placed.offset) < 1e-9;
  };
  return [90, 180, 270, 0, ...CORNERS].find(matches) ?? line;
}

/** The CSS angle whose line runs the same way. */
export function angleOf({ perX, perY }: LinearPlacement): number {
  return tidy(modulo((Math.atan2(perX, -perY) * 180) / Math.PI, 360));
}

/** https://www.w3.org/TR/css-images-3/#typedef-radial-size */
function radiiOf({ center, circle, radii }: RadialGeometry, size: Size): Point {
  if (typeof radii !== 'string') return toPixels(radii, size);
  const [x, y] = toPixels(center, size);
  const pick = radii.startsWith('closest') ? Math.min : Math.max;
  const across = pick(Math.abs(x), Math.abs(size.width - x));
  const down = pick(Math.abs(y), Math.abs(size.height - y));
  const toCorner = radii.endsWith('corner');
  if (!circle) return toCorner ? [across * Math.SQRT2, down * Math.SQRT2] : [across, down];
  const radius = toCorner ? Math.hypot(across, down) : pick(across, down);
  return [radius, radius];
}

/** The pixels between positions 0 and 1, which CSS lengths are measured against. */
export function lineLength(geometry: LinearGeometry | RadialGeometry, size: Size): number {
  if (geometry.shape === 'radial') return radiiOf(geometry, size)[0];
  const { perX, perY } = placeLine(geometry.direction, size);
  return 1 / Math.hypot(perX, perY);
}

function placeAxes(geometry: ConicGeometry | DiamondGeometry, size: Size): Placement {
  const center = toPixels(geometry.center, size);
  const angle = geometry.shape === 'conic' ? geometry.angle : 0;
  if (!geometry.axes) return { shape: 'conic', center, angle };
  const [[a, b], [c, d]] = geometry.axes.map((axis) => toPixels(axis, size));
  if (!(Math.abs(a * d - b * c) > SPECK ** 2)) return { shape: 'collapsed' };
  const matrix: Matrix = [a, b, c, d, ...center];
  return geometry.shape === 'conic'
    ? { shape: 'conic', center, angle, matrix }
    : { shape: 'diamond', matrix };
}

export function resolveGeometry(geometry: Geometry = LEFT_TO_RIGHT, size: Size): Placement {
  if (geometry.shape === 'conic' || geometry.shape === 'diamond') return placeAxes(geometry, size);
  const length = lineLength(geometry, size);
  if (!(length > SPECK)) return { shape: 'collapsed' };
  const stretch = (geometry.pixelLength ?? length) / length;
  if (geometry.shape === 'linear') {
    const { perX, perY, offset } = placeLine(geometry.direction, size);
    return { shape: 'linear', perX: perX / stretch, perY: perY / stretch, offset: offset / stretch };
  }
  const [across, down] = radiiOf(geometry, size);
  if (!(down > SPECK)) return { shape: 'collapsed' };
  const matrix = [
    translation(...toPixels(geometry.center, size)),
    scaling(size.width, size.height),
    rotation(geometry.rotation ?? 0),
    scaling((across * stretch) / size.width, (down * stretch) / size.height),
  ].reduce(multiply);
  return { shape: 'radial', matrix, focus: geometry.focus ?? NO_FOCUS };
}
