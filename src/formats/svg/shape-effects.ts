// What the painted shape does to its gradient: it may be flipped, turned or
// faded.

import type { Styles } from '../../css/cascade/styles.ts';
import type { OwnOpacity } from '../../kit/own-opacity.ts';
import type { Geometry, Size } from '../../model/geometry/geometry.ts';
import type { Matrix } from '../../model/geometry/matrix.ts';
import { parseFraction, roundTo } from '../../support/numbers.ts';
import { reworded } from '../../support/wording.ts';
import type { Painting } from './painted.ts';
import { specifiedOrUnset } from './styles.ts';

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

/** That of the shape and of the groups around it, unless it does not show. */
export function opacityOf(
  { paint, trail }: Painting,
  styles: Styles,
): OwnOpacity | undefined {
  const valuesOf = (property: string): number[] =>
    trail.flatMap(
      (element) =>
        parseFraction(specifiedOrUnset(styles, element, property)) ?? [],
    );
  const factors = [
    ...valuesOf('opacity'),
    ...valuesOf(`${paint}-opacity`).slice(-1),
  ];
  const opacity = factors.reduce(
    (product, factor) => product * Math.min(1, factor),
    1,
  );
  const percent = roundTo(100 * opacity, 1);
  if (percent >= 99.5) return undefined;
  const ending = reworded({
    now: '',
    before: `; apply it with --opacity ${percent}%`,
  });
  const loss = `its shape's opacity of ${percent}% was left out${ending}`;
  return { value: opacity, loss };
}
