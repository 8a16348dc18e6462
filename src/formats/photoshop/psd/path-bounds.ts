// Measures a shape's curves, because the rectangle in its layer record is
// padded, and often empty. After a u32 version and u32 flags, a path is a list
// of 26-byte records, each beginning with a u16 kind:
//
//   0 or 3        a closed or an open subpath: u16 knots, i16 operation
//   1, 2, 4, 5    a knot: the incoming handle, the anchor, the outgoing handle
//
// A point is y and then x, as fractions of the canvas multiplied by 2 ** 24.

import { svgPathBbox } from 'svg-path-bbox';
import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { Edges, Size } from '../../../model/geometry/geometry.ts';

const RECORD_BYTES = 26;
const INVERTED_FLAG = 1;
const DISABLED_FLAG = 4;
const CLOSED_SUBPATH = 0;
const OPEN_SUBPATH = 3;
const LAST_KNOT_KIND = 5;
const SUBTRACT = 2;
const FIXED_POINT_ONE = 2 ** 24;

interface Subpath {
  readonly isClosed: boolean;
  readonly subtracts: boolean;
  /**
   * The incoming handle, the anchor and the outgoing handle of each knot, as
   * text.
   */
  readonly knots: string[][];
}

function union(all: readonly Edges[]): Edges | undefined {
  if (all.length === 0) return undefined;
  return all.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}

function edgesOf({ isClosed, knots }: Subpath): Edges {
  const ends = [...knots.slice(1), ...(isClosed ? [knots[0]] : [])];
  const curves = ends.map(
    ([incoming, anchor], i) => `C${knots[i][2]} ${incoming} ${anchor}`,
  );
  const [left, top, right, bottom] = svgPathBbox(
    `M${knots[0][1]}${curves.join('')}`,
  ).map((value) => Math.round(value * 256) / 256);
  return [left, top, right, bottom];
}

function subpathsOf(cursor: Cursor, { width, height }: Size): Subpath[] {
  const subpaths: Subpath[] = [];
  while (cursor.remaining >= RECORD_BYTES) {
    const record = new Cursor(cursor.take(RECORD_BYTES));
    const kind = record.uint16();
    const point = (): string => {
      const y = record.int32() * height;
      const x = record.int32() * width;
      return `${x / FIXED_POINT_ONE} ${y / FIXED_POINT_ONE}`;
    };
    if (kind === CLOSED_SUBPATH || kind === OPEN_SUBPATH) {
      record.skip(2);
      const operation = record.int16();
      // An operation of -1 continues the subpath before it, as a hole in a
      // letter does.
      const previousSubtracts = subpaths.at(-1)?.subtracts ?? false;
      subpaths.push({
        isClosed: kind === CLOSED_SUBPATH,
        subtracts: operation < 0 ? previousSubtracts : operation === SUBTRACT,
        knots: [],
      });
    } else if (kind <= LAST_KNOT_KIND) {
      subpaths.at(-1)?.knots.push([point(), point(), point()]);
    }
  }
  return subpaths.filter(({ knots }) => knots.length > 0);
}

/**
 * Undefined where the path leaves the whole canvas painted. It is not exact
 * where a subtracted part reaches an edge.
 */
export function pathBounds(
  bytes: Uint8Array,
  canvas: Size,
): { edges: Edges; isExact: boolean; isOpen: boolean } | undefined {
  const cursor = new Cursor(bytes);
  cursor.skip(4);
  const flags = cursor.uint32();
  if (flags & (INVERTED_FLAG | DISABLED_FLAG)) return undefined;
  const subpaths = subpathsOf(cursor, canvas);
  const added = subpaths.filter(({ subtracts }) => !subtracts);
  const edges = union(added.map(edgesOf));
  if (!edges || subpaths[0].subtracts) return undefined;
  const isInside = (cut: Edges): boolean =>
    cut[0] > edges[0] &&
    cut[1] > edges[1] &&
    cut[2] < edges[2] &&
    cut[3] < edges[3];
  const subtracted = subpaths.filter(({ subtracts }) => subtracts);
  return {
    edges,
    isExact: subtracted.map(edgesOf).every(isInside),
    isOpen: added.some(({ isClosed }) => !isClosed),
  };
}
