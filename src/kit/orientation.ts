// How much of a painted shape's turn or flip a gradient in a box can keep.

import type { Geometry, Size } from '../model/geometry/geometry.ts';
import type { Matrix } from '../model/geometry/matrix.ts';

/** A slope below this, about half a degree, does not show. */
const NEGLIGIBLE = 0.01;

export interface Orientation {
  /** From the shape's own box to the box as it is seen. */
  readonly matrix: Matrix;
  readonly size: Size;
}

/**
 * A flip or a quarter turn leaves the box a box. Undefined for any other turn
 * or skew.
 */
export function orientationOf(
  [a, b, c, d]: Matrix,
  { width, height }: Size,
): Orientation | undefined {
  const isNegligible = (value: number, other: number): boolean =>
    Math.abs(value) <= NEGLIGIBLE * Math.abs(other);
  const sign = (value: number): number => (value < 0 ? -1 : 1);
  if (isNegligible(b, a) && isNegligible(c, d)) {
    return {
      matrix: [sign(a), 0, 0, sign(d), a < 0 ? width : 0, d < 0 ? height : 0],
      size: { width, height },
    };
  }
  if (!isNegligible(a, b) || !isNegligible(d, c)) return undefined;
  return {
    matrix: [0, sign(b), sign(c), 0, c < 0 ? height : 0, b < 0 ? width : 0],
    size: { width: height, height: width },
  };
}

/** Whether it looks the same however its shape is turned. */
export function isRound(
  geometry: Geometry | undefined,
  { width, height }: Size,
): boolean {
  if (geometry?.shape !== 'radial' || geometry.focus) return false;
  if (typeof geometry.radii === 'string') return false;
  const [across, down] = geometry.radii;
  const isCentered = geometry.center.every(
    ({ fraction }) => Math.abs(fraction - 0.5) < NEGLIGIBLE,
  );
  const aspect = (across.fraction * width) / (down.fraction * height);
  return isCentered && Math.abs(aspect - 1) < NEGLIGIBLE;
}
