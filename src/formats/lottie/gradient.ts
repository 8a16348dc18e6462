// Reads one gradient fill or stroke as lottie-web draws it:
// https://lottie.github.io/lottie-spec/latest/specs/shapes/#gradients
//
//   "t": 2                1 linear or 2 radial
//   "s", "e"              the start or centre, and the end of the line or radius
//   "h", "a"              the highlight: a percentage of the radius, and degrees
//                         clockwise from the line to `e`
//   "g": {"p": 2, "k":    two colour stops, and then any opacity stops
//     {"k": [0, 1, 0, 0,  1, 0, 0, 1,    position, red, green, blue
//            0, 1,  0.5, 0]}}            position, opacity

import type { JsonObject } from '../../encodings/json/parse.ts';
import { badValue, finite } from '../../kit/design-stops.ts';
import { placeByMatrix } from '../../model/geometry/from-matrix.ts';
import type { Point, Size } from '../../model/geometry/geometry.ts';
import { type Matrix, multiply } from '../../model/geometry/matrix.ts';
import {
  type ColorStop,
  type GradientBody,
  type OpacityStop,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import { UnreadableKindError } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { clamp, roundTo } from '../../support/numbers.ts';
import { objectAt, type Placed } from './members.ts';
import type { Properties } from './properties.ts';

const LINEAR = 1;
const RADIAL = 2;
const NUMBERS_IN_COLOR_STOP = 4;
const NUMBERS_IN_OPACITY_STOP = 2;
/** lottie-web moves opacity stops that are all this near to the colour stops. */
const SAME_POSITION = 0.01;
/** Where lottie-web puts a highlight that is on the circle or beyond it. */
const FARTHEST_FOCUS = 0.99;

function rowsOf(numbers: readonly number[], width: number): number[][] {
  const length = Math.floor(numbers.length / width);
  checkLimit('stops', length);
  return Array.from({ length }, (_, i) =>
    numbers.slice(i * width, (i + 1) * width),
  );
}

/**
 * lottie-web rounds positions to whole percentages, and SVG then moves a stop
 * that is out of order up to the one before it.
 */
function positionsOf(rows: readonly number[][]): number[] {
  let latest = 0;
  return rows.map(([position]) => {
    // It holds them in 32 bits, which decides a tie such as 0.205.
    const percent = Math.round(Math.fround(position) * 100);
    latest = clamp(percent / 100, latest, 1);
    return latest;
  });
}

/** The channels are in 0..1. */
export function colorOf(
  channels: readonly number[],
  opacity: number,
): ColorStop['color'] {
  const coords = [0, 1, 2].map((i) =>
    Math.round(clamp(finite(channels[i], 'a colour'), 0, 1) * 255),
  );
  return { space: 'rgb', coords, alpha: roundTo(opacity, 5) };
}

function rampOf(paint: JsonObject, at: Properties): GradientBody {
  const what = 'its list of stops';
  const { p, k } = at.withSlot(objectAt(paint, 'g'));
  const numbers = at.numbers(k, what);
  const colorsEnd = finite(p, 'its number of stops') * NUMBERS_IN_COLOR_STOP;
  const isWhole = Number.isInteger(p) && colorsEnd <= numbers.length;
  if (!isWhole || colorsEnd <= 0) throw badValue(what);
  const colors = rowsOf(numbers.slice(0, colorsEnd), NUMBERS_IN_COLOR_STOP);
  const fades = rowsOf(numbers.slice(colorsEnd), NUMBERS_IN_OPACITY_STOP);
  const opacities = fades.map(([, opacity]) => clamp(opacity, 0, 1));
  const areTogether =
    fades.length === colors.length &&
    fades.every(
      ([position], i) => Math.abs(position - colors[i][0]) <= SAME_POSITION,
    );
  const isEven = opacities.every((opacity) => opacity === opacities[0]);
  const ownOpacity = at.opacity(paint);
  const alphaAt = (i: number): number => {
    if (areTogether) return opacities[i];
    return isEven ? (opacities[0] ?? 1) : 1;
  };
  const stops = positionsOf(colors).map((position, i) => ({
    position,
    color: colorOf(colors[i].slice(1), alphaAt(i) * ownOpacity),
  }));
  if (areTogether || isEven) return { stops, interpolation: STRAIGHT_SRGB };
  const opacityStops = positionsOf(fades).map(
    (position, i): OpacityStop => ({
      position,
      opacity: roundTo(opacities[i], 5),
    }),
  );
  return { stops, opacityStops, interpolation: STRAIGHT_SRGB };
}

/** In the space where the centre is the origin, and `e` is (1, 0). */
function focusOf({ h, a }: JsonObject, at: Properties): Point {
  const stated = at.number(h, 'its highlight', 0) / 100;
  const length =
    Math.abs(stated) < 1 ? stated : Math.sign(stated) * FARTHEST_FOCUS;
  const angle = (at.number(a, 'its highlight', 0) * Math.PI) / 180;
  return [length * Math.cos(angle), length * Math.sin(angle)];
}

export interface Box {
  /** From the paint's own space into the box. */
  readonly toBox: Matrix;
  readonly size: Size;
}

export function readGradient(
  { object: paint, path }: Placed,
  { toBox, size }: Box,
  at: Properties,
): GradientBody {
  const type = finite(paint.t, 'its type');
  if (type !== LINEAR && type !== RADIAL) {
    throw new UnreadableKindError(
      'it is neither linear nor radial, and players disagree on other types; make it one of those',
      { path },
    );
  }
  const ramp = rampOf(paint, at);
  const [x, y] = at.point(paint.s, 'its start point');
  const [endX, endY] = at.point(paint.e, 'its end point');
  const own: Matrix = [endX - x, endY - y, y - endY, endX - x, x, y];
  const matrix = multiply(toBox, own);
  return type === LINEAR
    ? placeByMatrix(ramp, 'linear', matrix, size)
    : placeByMatrix(ramp, 'radial', matrix, size, focusOf(paint, at));
}
