// Converts a linear gradient's direction to a formula for the position at each
// point of a box, and back.
import { modulo, tidy } from '../../support/numbers.ts';
import {
  CORNERS,
  type Corner,
  type Line,
  type LinearGeometry,
  type Point,
  type Size,
} from './geometry.ts';

/** The position at (x, y) is `perX * x + perY * y + offset`. */
export interface ResolvedLinear {
  readonly shape: 'linear';
  readonly perX: number;
  readonly perY: number;
  readonly offset: number;
}

export function cornerLine(corner: Corner): Line {
  const x = corner.endsWith('right') ? 1 : 0;
  const y = corner.startsWith('bottom') ? 1 : 0;
  return { from: [1 - x, 1 - y], to: [x, y] };
}

/** https://www.w3.org/TR/css-images-3/#linear-gradient-syntax */
export function placeLine(
  direction: LinearGeometry['direction'],
  { width, height }: Size,
): ResolvedLinear {
  if (typeof direction === 'number') {
    const sin = tidy(Math.sin((direction * Math.PI) / 180));
    const cos = tidy(Math.cos((direction * Math.PI) / 180));
    const length = Math.abs(width * sin) + Math.abs(height * cos);
    const perX = sin / length;
    const perY = -cos / length;
    return {
      shape: 'linear',
      perX,
      perY,
      offset: 0.5 - (perX * width + perY * height) / 2,
    };
  }
  const { from, to } =
    typeof direction === 'string' ? cornerLine(direction) : direction;
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const squared = dx * dx + dy * dy;
  const offset = -(from[0] * dx + from[1] * dy) / squared;
  return {
    shape: 'linear',
    perX: dx / squared / width,
    perY: dy / squared / height,
    offset,
  };
}

/**
 * The inverse of placing a line: the same positions, stated for a box that
 * counts as 1 by 1.
 */
export function toLine(
  { perX, perY, offset }: ResolvedLinear,
  { width, height }: Size,
): Line {
  const x = perX * width;
  const y = perY * height;
  const squared = x * x + y * y;
  // The line runs through the centre, or along an edge if it is horizontal or
  // vertical.
  const through = x === 0 || y === 0 ? 0 : 0.5;
  const at = (position: number): Point => {
    const along = (position - offset - x * through - y * through) / squared;
    return [tidy(through + x * along), tidy(through + y * along)];
  };
  return { from: at(0), to: at(1) };
}

/**
 * Replaces a line by the side or corner that it exactly matches, if any, since
 * those mean the same in every box.
 */
export function simplifyLine(line: Line): LinearGeometry['direction'] {
  const unit: Size = { width: 1, height: 1 };
  const placed = placeLine(line, unit);
  const matches = (direction: number | Corner): boolean => {
    const { perX, perY, offset } = placeLine(direction, unit);
    const difference = Math.hypot(
      perX - placed.perX,
      perY - placed.perY,
      offset - placed.offset,
    );
    return difference < 1e-9;
  };
  return [90, 180, 270, 0, ...CORNERS].find(matches) ?? line;
}

/** The CSS angle whose line runs the same way. */
export function angleOf({ perX, perY }: ResolvedLinear): number {
  return tidy(modulo((Math.atan2(perX, -perY) * 180) / Math.PI, 360));
}
