// The transform of a layer or a group:
// https://lottie.github.io/lottie-spec/latest/specs/helpers/#transform
//
//   a, p      the anchor point, and the position that it is moved to
//   s         the scale, in percent
//   sk, sa    the skew and its axis, in degrees
//   r         the rotation, in degrees clockwise; `rz` and `or` in a 3D layer

import type { JsonObject } from '../../encodings/json/parse.ts';
import {
  type Matrix,
  multiply,
  rotation,
  scaling,
  translation,
} from '../../model/geometry/matrix.ts';
import type { Properties } from './properties.ts';

function orientationOf({ or }: JsonObject, at: Properties): number[] {
  return or === undefined ? [0, 0, 0] : at.numbers(or, 'an orientation');
}

/** What it does to a shape's form, which moving it does not change. */
export function distortionOf(transform: JsonObject, at: Properties): Matrix {
  const [across, down] = at.point(transform.s, 'a scale', [100, 100]);
  const skew = at.number(transform.sk, 'a skew', 0);
  const axis = at.number(transform.sa, 'a skew', 0);
  const turn = at.number(transform.r ?? transform.rz, 'a rotation', 0);
  const [, , orientation = 0] = orientationOf(transform, at);
  const shear: Matrix = [1, 0, -Math.tan((skew * Math.PI) / 180), 1, 0, 0];
  return [
    rotation(turn + orientation),
    rotation(-axis),
    shear,
    rotation(axis),
    scaling(across / 100, down / 100),
  ].reduce(multiply);
}

export function matrixOf(transform: JsonObject, at: Properties): Matrix {
  const [anchorX, anchorY] = at.point(transform.a, 'an anchor', [0, 0]);
  return [
    translation(...at.point(transform.p, 'a position', [0, 0])),
    distortionOf(transform, at),
    translation(-anchorX, -anchorY),
  ].reduce(multiply);
}

/** Whether a 3D layer is turned out of the picture's plane. */
export function isTilted(transform: JsonObject, at: Properties): boolean {
  const turns = [
    at.number(transform.rx, 'a rotation', 0),
    at.number(transform.ry, 'a rotation', 0),
    ...orientationOf(transform, at).slice(0, 2),
  ];
  return turns.some((degrees) => degrees % 360 !== 0);
}
