import type { Point } from '../../model/geometry/geometry.ts';
import { modulo } from '../../support/numbers.ts';

export function plus(a: Point, b: Point): Point {
  return [a[0] + b[0], a[1] + b[1]];
}

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]];
}

export function times([x, y]: Point, factor: number): Point {
  return [x * factor, y * factor];
}

export function lengthOf([x, y]: Point): number {
  return Math.hypot(x, y);
}

export function along(start: Point, end: Point, share: number): Point {
  return plus(start, times(minus(end, start), share));
}

/** How far a point lies along a line, where its start is 0 and its end is 1. */
export function shareAlong(start: Point, end: Point, point: Point): number {
  const [x, y] = minus(point, start);
  const span = minus(end, start);
  return (x * span[0] + y * span[1]) / lengthOf(span) ** 2 || 0;
}

/** A vector's angle, clockwise from the top as in CSS. */
export function degreesOf([x, y]: Point): number {
  return modulo((Math.atan2(x, -y) * 180) / Math.PI, 360);
}

/** The vector of length 1 that has this angle. */
export function towards(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [Math.sin(radians), -Math.cos(radians)];
}
