// A gradient as SVG, Skia and PDF think of it: two points or two circles, and
// stops within 0..1. Coordinates are fractions of the box, so the picture is
// drawn in a 1 by 1 square and then stretched.
import { remap } from '../model/edit/remap.ts';
import { unsquash } from '../model/edit/unsquash.ts';
import type { FittedStop } from '../model/fit/simplify.ts';
import type { Circle } from '../model/geometry/from-points.ts';
import {
  LEFT_TO_RIGHT,
  type Point,
  type Shape,
  type Size,
  type Spread,
} from '../model/geometry/geometry.ts';
import { type ResolvedLinear, toLine } from '../model/geometry/line.ts';
import {
  invert,
  type Matrix,
  multiply,
  scaling,
  transformPoint,
} from '../model/geometry/matrix.ts';
import { visibleRange } from '../model/geometry/position-at.ts';
import {
  type ResolvedRadial,
  resolveGeometry,
} from '../model/geometry/resolve.ts';
import { type Gradient, spreadOf, stopRange } from '../model/gradient.ts';
import { Ramp } from '../model/ramp/ramp.ts';

export type PointGeometry =
  | {
      readonly shape: 'linear';
      readonly from: Point;
      readonly to: Point;
      readonly spread: Spread;
    }
  | {
      readonly shape: 'radial';
      readonly inner: Circle;
      readonly outer: Circle;
      /** Takes the circles into the box, unless they are round there. */
      readonly transform?: Matrix;
      readonly spread: Spread;
    }
  /**
   * The ramp's position is `|x| + |y|`, in a space that `transform` maps into
   * the box.
   */
  | {
      readonly shape: 'diamond';
      readonly transform: Matrix;
      readonly spread: Spread;
    }
  /** `angle` is in degrees clockwise from the top, and is true in pixels. */
  | { readonly shape: 'conic'; readonly center: Point; readonly angle: number };

export type PointGradient = PointGeometry & {
  readonly stops: readonly FittedStop[];
};

/** The ramp's positions that become 0 and 1, and what lies beyond them. */
interface RampRange {
  readonly from: number;
  readonly to: number;
  readonly spread: Spread;
}

const HORIZONTAL: PointGeometry = {
  shape: 'linear',
  from: [0, 0],
  to: [1, 0],
  spread: 'pad',
};

function linearPoints(
  { perX, perY, offset }: ResolvedLinear,
  size: Size,
  { from, to, spread }: RampRange,
): PointGeometry {
  const span = to - from;
  const stretched: ResolvedLinear = {
    shape: 'linear',
    perX: perX / span,
    perY: perY / span,
    offset: (offset - from) / span,
  };
  return { shape: 'linear', ...toLine(stretched, size), spread };
}

function radialPoints(
  { matrix, focus }: ResolvedRadial,
  size: Size,
  { to, spread }: RampRange,
): PointGeometry {
  const toBox = multiply(scaling(1 / size.width, 1 / size.height), matrix);
  const isRound =
    Math.hypot(toBox[1], toBox[2], toBox[0] - toBox[3]) < 1e-9 && toBox[0] > 0;
  const circleAt = (position: number): Circle => {
    const center: Point = [focus.x * (1 - position), focus.y * (1 - position)];
    const radius = focus.radius + position * (1 - focus.radius);
    return isRound
      ? { center: transformPoint(toBox, center), radius: toBox[0] * radius }
      : { center, radius };
  };
  return {
    shape: 'radial',
    inner: circleAt(0),
    outer: circleAt(to),
    transform: isRound ? undefined : toBox,
    spread,
  };
}

/**
 * For a format that has no ellipse: circles of the same centre and area, in the
 * box itself. A `transform` still takes them to the ellipse, so that a plugin
 * that applies it draws the true picture whatever it states.
 */
export function withNearestCircles(layout: PointGeometry): PointGeometry {
  if (layout.shape !== 'radial' || !layout.transform) return layout;
  const [a, b, c, d, x, y] = layout.transform;
  const scale = Math.sqrt(Math.abs(a * d - b * c));
  const intoBox: Matrix = [scale, 0, 0, scale, x, y];
  const placed = ({ center, radius }: Circle): Circle => ({
    center: transformPoint(intoBox, center),
    radius: scale * radius,
  });
  const transform = multiply(layout.transform, invert(intoBox));
  return {
    ...layout,
    inner: placed(layout.inner),
    outer: placed(layout.outer),
    transform,
  };
}

/**
 * Stops must fall in 0..1, so that range is moved to cover the part of the ramp
 * that shows.
 */
function shownRange(
  gradient: Gradient,
  shape: Shape,
  [nearest, farthest]: readonly [number, number],
  repeats: boolean,
): RampRange {
  const [start, end] = stopRange(gradient);
  const spread = spreadOf(gradient);
  if (spread === 'pad') {
    const from = shape !== 'linear' ? 0 : Math.min(0, Math.max(start, nearest));
    return { from, to: Math.max(1, Math.min(end, farthest)), spread };
  }
  if (!repeats) return { from: nearest, to: farthest, spread: 'pad' };
  if (shape === 'linear' || start === 0)
    return { from: start, to: end, spread };
  // Circles start at the centre, so a period that starts elsewhere is taken
  // from there instead.
  return {
    from: 0,
    to: (end - start) * (spread === 'reflect' ? 2 : 1),
    spread: 'repeat',
  };
}

function rampOver(gradient: Gradient, from: number, to: number): Ramp {
  return new Ramp(remap(gradient, -from / (to - from), 1 / (to - from)));
}

/** For a format that repeats: the part of the ramp that any box may show. */
export function rangeForAnyBox(gradient: Gradient): RampRange & { ramp: Ramp } {
  const { shape } = gradient.geometry ?? LEFT_TO_RIGHT;
  const repeats = true;
  const range = shownRange(gradient, shape, [-Infinity, Infinity], repeats);
  return { ...range, ramp: rampOver(gradient, range.from, range.to) };
}

/**
 * A shape that is not among `shapes` runs left to right. If `repeats` is false,
 * any repeats are written out as stops across the box.
 */
export function toPointGeometry(
  gradient: Gradient,
  size: Size,
  shapes: readonly Shape[],
  repeats: boolean,
): { layout: PointGeometry; ramp: Ramp } {
  const { geometry = LEFT_TO_RIGHT } = gradient;
  if (!shapes.includes(geometry.shape))
    return { layout: HORIZONTAL, ramp: new Ramp(gradient) };
  const resolved = resolveGeometry(geometry, size);
  if (resolved.shape === 'conic' && resolved.matrix)
    return toPointGeometry(unsquash(gradient, size), size, shapes, repeats);
  if (resolved.shape === 'conic') {
    const center: Point = [
      resolved.center[0] / size.width,
      resolved.center[1] / size.height,
    ];
    return {
      layout: { shape: 'conic', center, angle: resolved.angle },
      ramp: new Ramp(gradient),
    };
  }
  const [start, end] = stopRange(gradient);
  const hasEmptyPeriod = geometry.spread !== 'pad' && start === end;
  if (resolved.shape === 'collapsed' || hasEmptyPeriod) {
    // Only the last colour shows.
    return {
      layout: HORIZONTAL,
      ramp: rampOver({ ...gradient, geometry: undefined }, end + 1, end + 2),
    };
  }
  const visible = visibleRange(resolved, size);
  const range = shownRange(gradient, resolved.shape, visible, repeats);
  const ramp = rampOver(gradient, range.from, range.to);
  if (resolved.shape === 'linear')
    return { layout: linearPoints(resolved, size, range), ramp };
  if (resolved.shape === 'radial')
    return { layout: radialPoints(resolved, size, range), ramp };
  const transform = [
    scaling(1 / size.width, 1 / size.height),
    resolved.matrix,
    scaling(range.to, range.to),
  ].reduce(multiply);
  return {
    layout: { shape: 'diamond', transform, spread: range.spread },
    ramp,
  };
}
