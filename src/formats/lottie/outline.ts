// Measures shapes: https://lottie.github.io/lottie-spec/latest/specs/shapes/
//
//   rc   a rectangle about the point `p`, of size `s`, with corners of radius `r`
//   el   an ellipse about `p`, of size `s`
//   sr   a star (`sy` 1) or a polygon about `p`, with `pt` points turned by `r`,
//        the radii `or` and `ir`, and the roundnesses `os` and `is`
//   sh   a path `ks`: vertices `v`, handles `i` and `o` that are relative to
//        them, and `c` if it is closed

import { svgPathBbox } from 'svg-path-bbox';
import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { badValue } from '../../kit/design-stops.ts';
import type { Edges, Point } from '../../model/geometry/geometry.ts';
import {
  IDENTITY,
  type Matrix,
  multiply,
  transformPoint,
} from '../../model/geometry/matrix.ts';
import { objectAt } from './members.ts';
import type { Properties } from './properties.ts';
import { matrixOf } from './transform.ts';

/** The handles are relative to the point. */
interface Vertex {
  readonly point: Point;
  readonly incoming: Point;
  readonly outgoing: Point;
}

type Handles = 'relative' | 'absolute';

/**
 * lottie-web makes the handles of paths absolute in the object that it is given,
 * and marks what it has done. Some files were saved after that.
 */
export function handlesIn(layer: JsonObject, root: JsonObject): Handles {
  return root.__complete || layer.completed ? 'absolute' : 'relative';
}

const STAR = 1;
/** The length of the handles with which a cubic is nearest a quarter circle. */
const QUARTER_CIRCLE = 0.5519;
const NUMBERS_IN_VERTEX = 6;
/** The weight of measuring one vertex against the limit on expansion. */
const VERTEX_COST = 8;

function closed(vertices: readonly Vertex[]): Vertex[] {
  return [...vertices, ...vertices.slice(0, 1)];
}

/** An ellipse is a box whose corners meet. */
function roundedBox(
  [x, y]: Point,
  [halfWidth, halfHeight]: Point,
  [across, down]: Point,
): Vertex[] {
  const corner = (right: number, below: number): Vertex[] => {
    const ends: Vertex[] = [
      {
        point: [x + right * (halfWidth - across), y + below * halfHeight],
        incoming: [right * across * QUARTER_CIRCLE, 0],
        outgoing: [right * across * QUARTER_CIRCLE, 0],
      },
      {
        point: [x + right * halfWidth, y + below * (halfHeight - down)],
        incoming: [0, below * down * QUARTER_CIRCLE],
        outgoing: [0, below * down * QUARTER_CIRCLE],
      },
    ];
    const [first, second] = right === below ? ends.reverse() : ends;
    return [
      { ...first, incoming: [0, 0] },
      { ...second, outgoing: [0, 0] },
    ];
  };
  return [corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)].flat();
}

function boxOutline(shape: JsonObject, at: Properties): Vertex[] {
  const center = at.point(shape.p, "a shape's position", [0, 0]);
  const [width, height] = at.point(shape.s, "a shape's size");
  const half: Point = [Math.abs(width) / 2, Math.abs(height) / 2];
  if (shape.ty === 'el') return roundedBox(center, half, half);
  const radius = Math.min(...half, at.number(shape.r, "a corner's radius", 0));
  return roundedBox(center, half, [radius, radius]);
}

function starOutline(shape: JsonObject, at: Properties): Vertex[] {
  const what = "a star's setting";
  const [x, y] = at.point(shape.p, what, [0, 0]);
  const points = Math.max(0, Math.floor(at.number(shape.pt, what)));
  const start = ((at.number(shape.r, what, 0) - 90) * Math.PI) / 180;
  const rings = (shape.sy === STAR ? ['o', 'i'] : ['o']).map((ring) => ({
    radius: at.number(shape[`${ring}r`], what),
    roundness: at.number(shape[`${ring}s`], what, 0) / 100,
  }));
  const count = points * rings.length;
  at.budget.spend(count * VERTEX_COST);
  return Array.from({ length: count }, (_, i) => {
    const { radius, roundness } = rings[i % rings.length];
    const angle = start + (2 * Math.PI * i) / count;
    const handle = (Math.PI * radius * roundness) / (2 * points);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return {
      point: [x + radius * cos, y + radius * sin],
      incoming: [handle * sin, -handle * cos],
      outgoing: [-handle * sin, handle * cos],
    };
  });
}

function pathOutline(
  shape: JsonObject,
  at: Properties,
  handles: Handles,
): Vertex[] {
  // The oldest files say so beside the path.
  let isClosed = Boolean(shape.closed);
  const numbers = at.numbers(objectAt(shape, 'ks'), 'a path', (value) => {
    const [path] = [value].flat();
    if (!isObject(path)) throw badValue('a path');
    const lists = [path.v, path.i, path.o];
    if (!lists.every(Array.isArray)) throw badValue('a path');
    isClosed ||= Boolean(path.c);
    return lists[0].flatMap((_, i) =>
      lists.flatMap((list) => [list[i]?.[0], list[i]?.[1]]),
    );
  });
  const pointAt = (i: number): Point => [numbers[i], numbers[i + 1]];
  const vertices: Vertex[] = [];
  for (let i = 0; i < numbers.length; i += NUMBERS_IN_VERTEX) {
    const [x, y] = handles === 'absolute' ? pointAt(i) : [0, 0];
    const handleAt = (j: number): Point => [numbers[j] - x, numbers[j + 1] - y];
    vertices.push({
      point: pointAt(i),
      incoming: handleAt(i + 2),
      outgoing: handleAt(i + 4),
    });
  }
  return isClosed ? closed(vertices) : vertices;
}

function outlineOf(
  shape: JsonObject,
  at: Properties,
  handles: Handles,
): Vertex[] {
  if (shape.ty === 'sh') return pathOutline(shape, at, handles);
  const outline = shape.ty === 'sr' ? starOutline : boxOutline;
  return closed(outline(shape, at));
}

function pathData(vertices: readonly Vertex[], matrix: Matrix): string {
  if (vertices.length < 2) return '';
  const print = ([x, y]: Point, [dx, dy]: Point = [0, 0]): string => {
    const point = transformPoint(matrix, [x + dx, y + dy]);
    if (!point.every(Number.isFinite)) throw badValue("a group's transform");
    return point.join(' ');
  };
  const curves = vertices.slice(1).map(({ point, incoming }, i) => {
    const from = print(vertices[i].point, vertices[i].outgoing);
    return `C${from} ${print(point, incoming)} ${print(point)}`;
  });
  return `M${print(vertices[0].point)}${curves.join('')}`;
}

export const SHAPE_TYPES: ReadonlySet<unknown> = new Set([
  'rc',
  'el',
  'sr',
  'sh',
]);

export interface Figure {
  readonly shape: JsonObject;
  /** Those of the groups between it and its paint, outermost first. */
  readonly transforms: readonly JsonObject[];
}

/** In the paint's own space. Undefined where nothing is drawn. */
export function edgesOf(
  figures: readonly Figure[],
  at: Properties,
  handles: Handles,
): Edges | undefined {
  const paths = figures.map(({ shape, transforms }) => {
    const matrices = transforms.map((transform) => matrixOf(transform, at));
    const vertices = outlineOf(shape, at, handles);
    at.budget.spend(vertices.length * VERTEX_COST);
    return pathData(vertices, matrices.reduce(multiply, IDENTITY));
  });
  const data = paths.join('');
  return data ? svgPathBbox(data) : undefined;
}
