// The bounding box of an SVG shape, which a gradient's coordinates depend on.
//
//   <rect x="10" width="40" height="30"/>   from (10, 0) to (50, 30)
//   <polygon points="0,0 8,0 4,6"/>         around its pairs of x and y
//   <path d="M5 5 h20 v10 z"/>              move to (5, 5), draw 20 across and
//                                           10 down, and close the outline

import { svgPathBbox } from 'svg-path-bbox';
import type { Styles } from '../../css/cascade/styles.ts';
import type { Element } from '../../encodings/xml/document.ts';
import type { Edges } from '../../model/geometry/geometry.ts';
import { MAX_MAGNITUDE } from '../../support/limits.ts';
import { specifiedOrUnset } from './styles.ts';
import {
  type Bounds,
  parseLength,
  parseNumbers,
  viewportOf,
  wholeFor,
} from './units.ts';

const MIN_SIDE = 1e-6;

export const SHAPE_TAGS: ReadonlySet<string> = new Set([
  'rect',
  'circle',
  'ellipse',
  'line',
  'polygon',
  'polyline',
  'path',
  'text',
  'tspan',
]);

function around(coordinates: readonly number[]): Edges {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 1; i < coordinates.length; i += 2) {
    const x = coordinates[i - 1];
    const y = coordinates[i];
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return [left, top, right, bottom];
}

function measurePath(path: string): Edges | undefined {
  try {
    return svgPathBbox(path);
  } catch {
    return undefined;
  }
}

/**
 * Design tools repeat a path for each of its fills, one after another, so the
 * last measurement is kept.
 */
let lastPath:
  | { readonly path: string; readonly edges: Edges | undefined }
  | undefined;

function pathEdges(path: string): Edges | undefined {
  if (lastPath?.path !== path) lastPath = { path, edges: measurePath(path) };
  return lastPath.edges;
}

/** A move that draws nothing: one before an absolute move, or at the end. */
const LONE_MOVE =
  /[Mm]\s*[+-]?[\d.]+[\s,]*?(?:[\s,]|(?=[+-]))[+-]?[\d.]+\s*(?=M|$)/g;

function edgesOf(
  shape: Element,
  styles: Styles,
  isPaintedArea: boolean,
): Edges | undefined {
  const viewport = viewportOf(shape.parent);
  // https://www.w3.org/TR/SVG2/geometry.html
  const length = (name: string): number => {
    const whole = wholeFor(name, viewport);
    const styled = parseLength(specifiedOrUnset(styles, shape, name), whole);
    return styled ?? parseLength(shape.attributes.get(name), whole) ?? 0;
  };
  const path = shape.attributes.get('d') ?? '';
  const ellipse = (across: number, down: number): Edges => [
    length('cx') - across,
    length('cy') - down,
    length('cx') + across,
    length('cy') + down,
  ];
  switch (shape.tag) {
    case 'rect':
      return [
        length('x'),
        length('y'),
        length('x') + length('width'),
        length('y') + length('height'),
      ];
    case 'circle':
      return ellipse(length('r'), length('r'));
    case 'ellipse':
      return ellipse(
        length('rx') || length('ry'),
        length('ry') || length('rx'),
      );
    case 'line':
      return around(['x1', 'y1', 'x2', 'y2'].map(length));
    case 'polygon':
    case 'polyline':
      return around(parseNumbers(shape.attributes.get('points') ?? ''));
    case 'path':
      return pathEdges(isPaintedArea ? path.replace(LONE_MOVE, '') : path);
    default:
      return undefined;
  }
}

/**
 * A shape's bounding box in its own user space. A level or upright line has no
 * area, so its stroke gives it some. Text, which needs fonts, and a lone point
 * have no box. With no `stroke`, it is the box that a browser measures.
 */
export function boundsOf(
  shape: Element,
  styles: Styles,
  stroke: number | undefined,
): Bounds | undefined {
  const isPaintedArea = stroke !== undefined;
  const edges = edgesOf(shape, styles, isPaintedArea);
  if (!edges) return undefined;
  const [left, top, right, bottom] = edges;
  const strokeWidth = stroke ?? 0;
  const isUpright = right - left <= MIN_SIDE;
  const isLevel = bottom - top <= MIN_SIDE;
  if (isUpright && isLevel) return undefined;
  const across = isUpright ? strokeWidth : 0;
  const down = isLevel ? strokeWidth : 0;
  const width = right - left + across;
  const height = bottom - top + down;
  const isUsable = (side: number): boolean =>
    side > MIN_SIDE && side < MAX_MAGNITUDE;
  if (!isUsable(width) || !isUsable(height)) return undefined;
  return { x: left - across / 2, y: top - down / 2, width, height };
}
