// The value of an animated property at one time:
// https://lottie.github.io/lottie-spec/latest/specs/properties/
//
//   {"t": 10, "s": [0, 0],            at frame 10 it has this value
//    "e": [50, 0],                    older files give the next value here too,
//                                     and end with a keyframe that has only `t`
//    "o": {"x": 0.3, "y": 0},         the handles of the easing curve, for all
//    "i": {"x": [0.7], "y": [1]},     dimensions or for each
//    "to": [9, 9], "ti": [-9, 9],     a point moves along a curve
//    "h": 1}                          it holds until the next keyframe

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { finite } from '../../kit/design-stops.ts';
import { mix } from '../../support/numbers.ts';

const BISECTIONS = 24;
const CURVE_PIECES = 64;

type Cubic = readonly [number, number, number, number];

function cubicAt([a, b, c, d]: Cubic, t: number): number {
  const u = 1 - t;
  return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
}

function coordinateOf(
  handle: JsonObject,
  axis: 'x' | 'y',
  dimension: number,
): number {
  const values: unknown[] = [handle[axis]].flat();
  return finite(values[dimension] ?? values[0], "a keyframe's easing");
}

/** The curve is that of CSS's `cubic-bezier()`. */
function eased(
  { o, i }: JsonObject,
  progress: number,
  dimension: number,
): number {
  if (!isObject(o) || !isObject(i)) return progress;
  const curveAlong = (axis: 'x' | 'y'): Cubic => [
    0,
    coordinateOf(o, axis, dimension),
    coordinateOf(i, axis, dimension),
    1,
  ];
  const times = curveAlong('x');
  let low = 0;
  let high = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (cubicAt(times, middle) < progress) low = middle;
    else high = middle;
  }
  return cubicAt(curveAlong('y'), (low + high) / 2);
}

/** The point at a share of the curve's length. */
function alongCurve(curves: readonly Cubic[], share: number): number[] {
  const pointAt = (piece: number): number[] =>
    curves.map((curve) => cubicAt(curve, piece / CURVE_PIECES));
  const lengths = Array.from({ length: CURVE_PIECES }, (_, piece) => {
    const [x, y] = pointAt(piece);
    const [nextX, nextY] = pointAt(piece + 1);
    return Math.hypot(nextX - x, nextY - y);
  });
  let left = Math.max(0, share) * lengths.reduce((sum, one) => sum + one);
  for (const [piece, length] of lengths.entries()) {
    if (left < length) return pointAt(piece + left / length);
    left -= length;
  }
  return pointAt(CURVE_PIECES);
}

function between(
  keyframe: JsonObject,
  start: readonly number[],
  end: readonly number[],
  progress: number,
): number[] {
  const { to, ti, o } = keyframe;
  const share = eased(keyframe, progress, 0);
  if (Array.isArray(to) && Array.isArray(ti)) {
    const curves = [0, 1].map(
      (axis): Cubic => [
        start[axis],
        start[axis] + finite(to[axis], "a keyframe's tangent"),
        end[axis] + finite(ti[axis], "a keyframe's tangent"),
        end[axis],
      ],
    );
    return alongCurve(curves, share);
  }
  const easings = isObject(o) && Array.isArray(o.x) ? o.x.length : 1;
  return start.map((value, i) =>
    mix(
      value,
      end[i] ?? value,
      i < easings ? eased(keyframe, progress, i) : share,
    ),
  );
}

/** `toNumbers` turns a written value into the numbers that are blended. */
export function valueAt(
  keyframes: readonly JsonObject[],
  time: number,
  toNumbers: (value: unknown) => number[],
): number[] {
  const timeOf = ({ t }: JsonObject): number => finite(t, "a keyframe's time");
  const nextIndex = keyframes.findIndex((one) => timeOf(one) > time);
  if (nextIndex === 0) return toNumbers(keyframes[0].s);
  if (nextIndex < 0) {
    const before = keyframes.at(-2);
    return toNumbers(keyframes.at(-1)?.s ?? before?.e ?? before?.s);
  }
  const keyframe = keyframes[nextIndex - 1];
  const next = keyframes[nextIndex];
  const start = toNumbers(keyframe.s);
  const elapsed = time - timeOf(keyframe);
  if (keyframe.h || elapsed === 0) return start;
  const end = toNumbers(next.s ?? keyframe.e ?? keyframe.s);
  const progress = elapsed / (timeOf(next) - timeOf(keyframe));
  return between(keyframe, start, end, progress);
}
