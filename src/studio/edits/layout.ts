// Where a layer lies in a box, in pixels, and the edits that move it there.
import { remap } from '../../model/edit/remap.ts';
import {
  type Axes,
  DEFAULT_GEOMETRY,
  type Extent,
  fractionOfBox,
  type Geometry,
  LEFT_TO_RIGHT,
  type Length,
  type LengthPair,
  type LinearGeometry,
  type Point,
  type RadialGeometry,
  type Shape,
  type Size,
  type Spread,
} from '../../model/geometry/geometry.ts';
import {
  angleOf as angleOfLine,
  placeLine,
} from '../../model/geometry/line.ts';
import { rotation, transformPoint } from '../../model/geometry/matrix.ts';
import { lineLength, radiiOf, toPixels } from '../../model/geometry/resolve.ts';
import { compact, type Gradient, stopRange } from '../../model/gradient.ts';
import { modulo, roundTo, tidy } from '../../support/numbers.ts';
import {
  along,
  degreesOf,
  lengthOf,
  minus,
  plus,
  shareAlong,
  times,
} from './vectors.ts';

/** In pixels. With less, the handles could not be pulled apart again. */
const MIN_LENGTH = 1;

export type Unit = '%' | 'px';

export function geometryOf({ geometry = LEFT_TO_RIGHT }: Gradient): Geometry {
  return geometry;
}

/** Its line has a length in pixels, so its stops can be placed in them. */
export function takesLengths(
  geometry: Geometry,
): geometry is LinearGeometry | RadialGeometry {
  return geometry.shape === 'linear' || geometry.shape === 'radial';
}

function withGeometry(layer: Gradient, change: Partial<Geometry>): Gradient {
  const geometry = compact({ ...geometryOf(layer), ...change }) as Geometry;
  return { ...layer, geometry };
}

function toFractions([x, y]: Point, { width, height }: Size): LengthPair {
  return [fractionOfBox(tidy(x / width)), fractionOfBox(tidy(y / height))];
}

/** A length in pixels stays one, and any other becomes a fraction. */
function restated(old: Length, pixels: number, side: number): Length {
  if (Math.abs(old.fraction * side + old.px - pixels) < 1e-9) return old;
  return old.fraction === 0 && old.px !== 0
    ? { fraction: 0, px: roundTo(pixels, 2) }
    : fractionOfBox(roundTo(pixels / side, 4));
}

function restatedPair(old: LengthPair, [x, y]: Point, size: Size): LengthPair {
  return [restated(old[0], x, size.width), restated(old[1], y, size.height)];
}

/**
 * The points at positions 0 and 1, on a line that is square to the stripes.
 * Any parallel line would do. This is the one that the user drew, or else the
 * one through the middle of the box, as in CSS.
 */
export function endsOf(geometry: LinearGeometry, size: Size): [Point, Point] {
  const { direction, pixelLength } = geometry;
  const { perX, perY, offset } = placeLine(direction, size);
  const span = times([perX, perY], 1 / (perX ** 2 + perY ** 2));
  const stretched = times(
    span,
    (pixelLength ?? lengthOf(span)) / lengthOf(span),
  );
  const middle: Point = [size.width / 2, size.height / 2];
  const atMiddle = perX * middle[0] + perY * middle[1] + offset;
  let start = minus(middle, times(span, atMiddle));
  if (
    typeof direction === 'object' &&
    !isPlacedByReader(direction.from, direction.to)
  )
    start = [direction.from[0] * size.width, direction.from[1] * size.height];
  return [start, plus(start, stretched)];
}

/** Readers put a line along an edge of the box, or through its centre. */
function isPlacedByReader(from: Point, to: Point): boolean {
  const [dx, dy] = minus(to, from);
  const isOnEdge = [0, 1].some((axis) => from[axis] === 0 && to[axis] === 0);
  const offCentre = (0.5 - from[0]) * dy - (0.5 - from[1]) * dx;
  return isOnEdge || Math.abs(offCentre) < 1e-9;
}

export function withEnds(
  layer: Gradient,
  [start, end]: readonly Point[],
  size: Size,
): Gradient {
  const span = minus(end, start);
  if (!(lengthOf(span) >= MIN_LENGTH)) return layer;
  // The model's line is square to the stripes in a box that counts as 1 by 1.
  const slope = times(
    [span[0] * size.width, span[1] * size.height],
    1 / lengthOf(span) ** 2,
  );
  const from: Point = [
    tidy(start[0] / size.width),
    tidy(start[1] / size.height),
  ];
  const [x, y] = plus(from, times(slope, 1 / lengthOf(slope) ** 2));
  return withGeometry(layer, {
    direction: { from, to: [tidy(x), tidy(y)] },
    // Position 1 is now the line's end, and CSS gets such a line in %.
    pixelLength: undefined,
  });
}

/** The point that a layer turns about. */
export function centerOf(layer: Gradient, size: Size): Point {
  const geometry = geometryOf(layer);
  if (geometry.shape !== 'linear') return toPixels(geometry.center, size);
  if (typeof geometry.direction !== 'object')
    return [size.width / 2, size.height / 2];
  const [start, end] = endsOf(geometry, size);
  return along(start, end, 0.5);
}

export function withCenter(
  layer: Gradient,
  point: Point,
  size: Size,
): Gradient {
  const geometry = geometryOf(layer);
  if (geometry.shape === 'linear') return layer;
  const center = restatedPair(geometry.center, point, size);
  return withGeometry(layer, { center });
}

/** In degrees clockwise from the top. Undefined for a radial gradient. */
export function angleOf(layer: Gradient, size: Size): number | undefined {
  const geometry = geometryOf(layer);
  if (geometry.shape === 'radial') return undefined;
  if (geometry.shape === 'linear') {
    const { direction } = geometry;
    return typeof direction === 'number'
      ? direction
      : angleOfLine(placeLine(direction, size));
  }
  if (geometry.axes) return degreesOf(toPixels(geometry.axes[0], size));
  return geometry.shape === 'conic' ? geometry.angle : 0;
}

/** Turns a layer about its centre, and keeps its length or its size. */
export function withAngle(
  layer: Gradient,
  given: number,
  size: Size,
): Gradient {
  const geometry = geometryOf(layer);
  const degrees = tidy(modulo(given, 360));
  const turn = degrees - (angleOf(layer, size) ?? degrees);
  if (geometry.shape === 'radial' || roundTo(turn, 9) % 360 === 0) return layer;
  const turned = (vector: Point): Point =>
    transformPoint(rotation(turn), vector);
  if (geometry.shape === 'linear') {
    if (typeof geometry.direction !== 'object')
      return withGeometry(layer, { direction: degrees });
    const middle = centerOf(layer, size);
    const ends = endsOf(geometry, size).map((end) =>
      plus(middle, turned(minus(end, middle))),
    );
    return withEnds(layer, ends, size);
  }
  const axes = geometry.axes?.map((axis) =>
    toFractions(turned(toPixels(axis, size)), size),
  ) as Axes | undefined;
  const angle = geometry.shape === 'conic' ? degrees : undefined;
  return withGeometry(layer, { axes, angle });
}

/** The lengths of an ellipse's or a diamond's two axes, up to position 1. */
export function reachOf(layer: Gradient, size: Size): Point | undefined {
  const geometry = geometryOf(layer);
  if (geometry.shape === 'diamond') {
    const [first, second] = geometry.axes.map((axis) => toPixels(axis, size));
    return [lengthOf(first), lengthOf(second)];
  }
  if (geometry.shape !== 'radial') return undefined;
  const radii = radiiOf(geometry, size);
  const { pixelLength } = geometry;
  return pixelLength && radii[0] > 0
    ? times(radii, pixelLength / radii[0])
    : radii;
}

function withRadii(
  layer: Gradient,
  geometry: RadialGeometry,
  reach: Point,
  size: Size,
): Gradient {
  const { circle, radii: old, pixelLength } = geometry;
  // CSS takes a circle's radius only as a length.
  const radius = { fraction: 0, px: roundTo(reach[0], 2) };
  const stated = typeof old === 'string' ? toFractions([0, 0], size) : old;
  const radii: LengthPair = circle
    ? [radius, radius]
    : restatedPair(stated, reach, size);
  return withGeometry(layer, {
    radii,
    pixelLength: pixelLength && toPixels(radii, size)[0],
  });
}

/** Sets the length of one axis. A circle has only one. */
export function withReach(
  layer: Gradient,
  axis: 0 | 1,
  pixels: number,
  size: Size,
): Gradient {
  const geometry = geometryOf(layer);
  const old = reachOf(layer, size);
  const length = Math.max(MIN_LENGTH, pixels);
  if (!old || old[axis] === length) return layer;
  if (geometry.shape === 'radial') {
    const reach: Point = axis === 0 ? [length, old[1]] : [old[0], length];
    return withRadii(
      layer,
      geometry,
      geometry.circle ? [length, length] : reach,
      size,
    );
  }
  if (geometry.shape !== 'diamond') return layer;
  const upright: Point = axis === 0 ? [1, 0] : [0, 1];
  const direction =
    old[axis] > 0
      ? times(toPixels(geometry.axes[axis], size), 1 / old[axis])
      : upright;
  const resized = toFractions(times(direction, length), size);
  const [first, second] = geometry.axes;
  return withGeometry(layer, {
    axes: axis === 0 ? [resized, second] : [first, resized],
  });
}

/** `custom` keeps the size that it has. */
export function withExtent(
  layer: Gradient,
  extent: Extent | 'custom',
  size: Size,
): Gradient {
  const geometry = geometryOf(layer);
  const reach = reachOf(layer, size);
  if (geometry.shape !== 'radial' || !reach) return layer;
  return extent === 'custom'
    ? withRadii(layer, geometry, reach, size)
    : withGeometry(layer, { radii: extent, rotation: undefined });
}

export function withOutline(
  layer: Gradient,
  outline: 'circle' | 'ellipse',
  size: Size,
): Gradient {
  const geometry = geometryOf(layer);
  const reach = reachOf(layer, size);
  if (geometry.shape !== 'radial' || !reach) return layer;
  const circle = outline === 'circle';
  const changed = withGeometry(layer, { circle, rotation: undefined });
  if (!circle || typeof geometry.radii === 'string') return changed;
  return withRadii(changed, { ...geometry, circle }, reach, size);
}

/** The centre stays, where both shapes have one. */
export function withShape(layer: Gradient, shape: Shape): Gradient {
  const old = geometryOf(layer);
  if (shape === old.shape) return layer;
  const keepsCenter = shape !== 'linear' && old.shape !== 'linear';
  const geometry = compact({
    ...DEFAULT_GEOMETRY[shape],
    ...(keepsCenter && { center: old.center }),
    spread: old.spread,
    pixelLength: takesLengths(DEFAULT_GEOMETRY[shape])
      ? old.pixelLength
      : undefined,
    box: old.box,
  });
  return { ...layer, geometry };
}

export function withSpread(layer: Gradient, spread: Spread): Gradient {
  return withGeometry(layer, { spread });
}

/** The units that a layer's positions can have, and so be exported in. */
export function unitsFor(layer: Gradient): Unit[] {
  return takesLengths(geometryOf(layer)) ? ['%', 'px'] : ['%'];
}

export function unitOf(layer: Gradient): Unit {
  const geometry = geometryOf(layer);
  const isInPixels =
    takesLengths(geometry) && geometry.pixelLength !== undefined;
  return isInPixels ? 'px' : '%';
}

/** How many of its unit make a position of 1. */
export function scaleOf(layer: Gradient): number {
  return unitOf(layer) === 'px' ? (geometryOf(layer).pixelLength ?? 100) : 100;
}

/** Restates the positions, so that the picture is the same in this box. */
export function withUnit(layer: Gradient, unit: Unit, size: Size): Gradient {
  const geometry = geometryOf(layer);
  if (!takesLengths(geometry) || unit === unitOf(layer)) return layer;
  if (
    unit === 'px' &&
    geometry.shape === 'linear' &&
    typeof geometry.direction === 'object'
  )
    return withUnit(onCssLine(layer, geometry, size), unit, size);
  const length = lineLength(geometry, size);
  if (!(length > 0)) return layer;
  if (unit === 'px') return withGeometry(layer, { pixelLength: length });
  const restated = remap(layer, 0, scaleOf(layer) / length);
  return withGeometry(restated, { pixelLength: undefined });
}

/** The same picture on the line of its angle, from which CSS measures lengths. */
function onCssLine(
  layer: Gradient,
  geometry: LinearGeometry,
  size: Size,
): Gradient {
  const direction = angleOfLine(placeLine(geometry.direction, size));
  const line = endsOf({ shape: 'linear', direction, spread: 'pad' }, size);
  const [start, end] = endsOf(geometry, size).map((point) =>
    shareAlong(...line, point),
  );
  return withGeometry(remap(layer, start, end - start), {
    direction,
    pixelLength: undefined,
  });
}

/**
 * For an edit that works on the line from 0 to 1, such as reversing. For a
 * repeat that is its period, and for lengths the line as it is in this box.
 */
export function alongWholeLine(
  layer: Gradient,
  size: Size,
  edit: (layer: Gradient) => Gradient,
): Gradient {
  const [start, end] = stopRange(layer);
  const period = end - start;
  if (geometryOf(layer).spread !== 'pad' && period > 0)
    return remap(
      edit(remap(layer, -start / period, 1 / period)),
      start,
      period,
    );
  return withUnit(edit(withUnit(layer, '%', size)), unitOf(layer), size);
}
