// The handles of a layer on the picture, in the pixels of its box: where each
// lies, and what moving it does.
import type { Point, Size } from '../../model/geometry/geometry.ts';
import { type Matrix, transformPoint } from '../../model/geometry/matrix.ts';
import { positionsIn } from '../../model/geometry/position-at.ts';
import { resolveGeometry } from '../../model/geometry/resolve.ts';
import type { Gradient } from '../../model/gradient.ts';
import { modulo } from '../../support/numbers.ts';
import {
  angleOf,
  centerOf,
  endsOf,
  geometryOf,
  reachOf,
  withAngle,
  withCenter,
  withEnds,
  withReach,
} from '../edits/layout.ts';
import {
  along,
  degreesOf,
  lengthOf,
  minus,
  plus,
  shareAlong,
  times,
  towards,
} from '../edits/vectors.ts';
import { snapped } from '../parts/drag.ts';

/** `snap` is for Shift. Keys move by `exact` steps, which need no rounding. */
export type Precision = 'fine' | 'snap' | 'exact';

export interface Handle {
  readonly kind: 'end' | 'centre' | 'size' | 'angle';
  readonly name: string;
  readonly point: Point;
  moved(point: Point, precision: Precision): Gradient;
}

/** The path on the picture along which the stops lie. */
export interface Guide {
  pointAt(position: number): Point;
  positionAt(point: Point): number;
  /** It goes round, so positions 0 and 1 meet. */
  readonly isRing?: boolean;
}

/** As shares of the box's sides. */
const STEPS = { fine: 0.005, snap: 0.05, exact: 1e-9 } as const;
const DEGREE_STEPS = { fine: 1, snap: 15, exact: 1e-9 } as const;
/** As shares of the box's shorter side. */
const ARM_LENGTH = 0.22;
const RING_RADIUS = 0.34;

function onGrid([x, y]: Point, size: Size, precision: Precision): Point {
  const step = STEPS[precision];
  return [snapped(x, step * size.width), snapped(y, step * size.height)];
}

function shorterSide({ width, height }: Size): number {
  return Math.min(width, height);
}

function endHandles(
  layer: Gradient,
  ends: readonly Point[],
  size: Size,
): Handle[] {
  return ['Start', 'End'].map((name, i) => ({
    kind: 'end',
    name,
    point: ends[i],
    moved: (pointed, precision) => {
      if (precision !== 'snap')
        return withEnds(
          layer,
          ends.with(i, onGrid(pointed, size, precision)),
          size,
        );
      const other = ends[1 - i];
      const arm = minus(pointed, other);
      const degrees = snapped(degreesOf(arm), DEGREE_STEPS.snap);
      const point = plus(other, times(towards(degrees), lengthOf(arm)));
      return withEnds(layer, ends.with(i, point), size);
    },
  }));
}

function angleHandle(layer: Gradient, angle: number, size: Size): Handle {
  const center = centerOf(layer, size);
  return {
    kind: 'angle',
    name: 'Angle',
    point: plus(center, times(towards(angle), ARM_LENGTH * shorterSide(size))),
    moved: (point, precision) => {
      const degrees = snapped(
        degreesOf(minus(point, center)),
        DEGREE_STEPS[precision],
      );
      return withAngle(layer, degrees, size);
    },
  };
}

/** From the unit circle or diamond. A shape with no area gets a small one. */
function frameOf(layer: Gradient, size: Size): Matrix {
  const resolved = resolveGeometry(layer.geometry, size);
  const [across, down] = (reachOf(layer, size) ?? [1, 1]).map(
    (length) => length || 1,
  );
  const matrix = 'matrix' in resolved ? resolved.matrix : undefined;
  return matrix ?? [across, 0, 0, down, ...centerOf(layer, size)];
}

/** Of an axis's two ends, the one that is nearer the middle of the box. */
function innerEnd(frame: Matrix, axis: Point, size: Size): Point {
  const middle: Point = [size.width / 2, size.height / 2];
  const [ahead, behind] = [axis, times(axis, -1)].map((end) =>
    transformPoint(frame, end),
  );
  const gapTo = (point: Point): number => lengthOf(minus(point, middle));
  return gapTo(behind) < gapTo(ahead) - 1e-6 ? behind : ahead;
}

function sizeHandles(layer: Gradient, reach: Point, size: Size): Handle[] {
  const geometry = geometryOf(layer);
  const center = centerOf(layer, size);
  const isCircle = geometry.shape === 'radial' && geometry.circle;
  const axes = isCircle ? ([0] as const) : ([0, 1] as const);
  return axes.map((axis) => {
    const point = innerEnd(
      frameOf(layer, size),
      axis === 0 ? [1, 0] : [0, 1],
      size,
    );
    const side = axis === 0 ? size.width : size.height;
    return {
      kind: 'size',
      name: isCircle ? 'Radius' : ['Radius X', 'Radius Y'][axis],
      point,
      moved: (pointed, precision) => {
        const length =
          (reach[axis] || 1) * Math.abs(shareAlong(center, point, pointed));
        const step = STEPS[precision] * side;
        return withReach(
          layer,
          axis,
          snapped(length, isCircle && step > 1 ? Math.round(step) : step),
          size,
        );
      },
    };
  });
}

export function handlesOf(layer: Gradient, size: Size): Handle[] {
  const geometry = geometryOf(layer);
  const angle = angleOf(layer, size);
  const turning = angle === undefined ? [] : [angleHandle(layer, angle, size)];
  if (geometry.shape === 'linear')
    return [...endHandles(layer, endsOf(geometry, size), size), ...turning];
  const reach = reachOf(layer, size);
  const center: Handle = {
    kind: 'centre',
    name: 'Centre',
    point: centerOf(layer, size),
    moved: (point, precision) =>
      withCenter(layer, onGrid(point, size, precision), size),
  };
  return [
    center,
    ...(reach ? sizeHandles(layer, reach, size) : []),
    ...turning,
  ];
}

function lineGuide(start: Point, end: Point): Guide {
  return {
    pointAt: (position) => along(start, end, position),
    positionAt: (point) => shareAlong(start, end, point),
  };
}

function ringGuide(layer: Gradient, size: Size): Guide {
  const center = centerOf(layer, size);
  const resolved = resolveGeometry(layer.geometry, size);
  const matrix = 'matrix' in resolved ? resolved.matrix : undefined;
  const degreesAt = (position: number): number => {
    if (!matrix) return (angleOf(layer, size) ?? 0) + 360 * position;
    const squashed = transformPoint(matrix, towards(90 + 360 * position));
    return degreesOf(minus(squashed, center));
  };
  const radius = RING_RADIUS * shorterSide(size);
  const positionAt = positionsIn(resolved);
  return {
    pointAt: (position) =>
      plus(center, times(towards(degreesAt(position)), radius)),
    positionAt: (point) => modulo(positionAt(...point), 1) || 0,
    isRing: true,
  };
}

export function guideOf(layer: Gradient, size: Size): Guide {
  const geometry = geometryOf(layer);
  if (geometry.shape === 'linear') return lineGuide(...endsOf(geometry, size));
  if (geometry.shape === 'conic') return ringGuide(layer, size);
  const frame = frameOf(layer, size);
  const end = innerEnd(frame, [1, 0], size);
  const focus = geometry.shape === 'radial' ? geometry.focus : undefined;
  if (!focus) return lineGuide(centerOf(layer, size), end);
  const toRim = minus(end, centerOf(layer, size));
  const inner = transformPoint(frame, [focus.x, focus.y]);
  return lineGuide(plus(inner, times(toRim, focus.radius)), end);
}

/** The closed shape at position 1, for an ellipse or a diamond. */
export function outlineOf(layer: Gradient, size: Size): Point[] {
  if (!reachOf(layer, size)) return [];
  const frame = frameOf(layer, size);
  const corners = geometryOf(layer).shape === 'diamond' ? 4 : 72;
  return Array.from({ length: corners + 1 }, (_, i) =>
    transformPoint(frame, towards((360 * i) / corners)),
  );
}
