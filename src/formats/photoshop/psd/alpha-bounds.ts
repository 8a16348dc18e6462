// Finds the bounds of a layer's pixels that are at least half opaque, which is
// the box of an effect on pixels or text. The alpha channel is stored as:
//
//   u16 compression    0 for raw rows, or 1 for PackBits
//   row lengths        PackBits only: u16 each, or u32 in a .psb
//   rows               in PackBits, 01 10 20 is 10 20, and FE 80 is 80 80 80

import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { Edges } from '../../../model/geometry/geometry.ts';
import type { Header } from './header.ts';

const RAW = 0;
const PACKED = 1;
const HALF_OPAQUE = 128;
/** After a lower code come literal values; after a higher, one to repeat. */
const NO_OPERATION = 128;

type Span = readonly [first: number, end: number];

function spanOf(values: Uint8Array): Span | undefined {
  const first = values.findIndex((value) => value >= HALF_OPAQUE);
  return first < 0
    ? undefined
    : [first, values.findLastIndex((value) => value >= HALF_OPAQUE) + 1];
}

/** As `spanOf`, for a PackBits row, without unpacking it. */
function packedSpan(row: Uint8Array): Span | undefined {
  let span: Span | undefined;
  for (let at = 0, x = 0; at < row.length; at++) {
    const code = row[at];
    if (code === NO_OPERATION) continue;
    const isLiteral = code < NO_OPERATION;
    const length = isLiteral ? code + 1 : 257 - code;
    let own: Span | undefined;
    if (isLiteral) own = spanOf(row.subarray(at + 1, at + 1 + length));
    else if (row[at + 1] >= HALF_OPAQUE) own = [0, length];
    if (own) span = [span?.[0] ?? x + own[0], x + own[1]];
    x += length;
    at += isLiteral ? length : 1;
  }
  return span;
}

/**
 * Undefined for a depth or a compression that is not read, and for a layer with
 * no such pixel.
 */
export function alphaBounds(
  bytes: Uint8Array,
  [left, top, right, bottom]: Edges,
  { depth, lengthBytes }: Header,
): Edges | undefined {
  const cursor = new Cursor(bytes);
  const compression = cursor.uint16();
  const isSupported = depth === 8 && compression <= PACKED;
  if (!isSupported) return undefined;
  if (bottom - top > cursor.remaining || right <= left) return undefined;
  const packedLength = (): number =>
    lengthBytes === 8 ? cursor.uint32() : cursor.uint16();
  const lengths = Array.from({ length: bottom - top }, () =>
    compression === RAW ? right - left : packedLength(),
  );
  let edges: Edges | undefined;
  for (const [y, length] of lengths.entries()) {
    const row = cursor.take(length);
    const span = compression === RAW ? spanOf(row) : packedSpan(row);
    if (!span) continue;
    const first = left + span[0];
    const end = left + span[1];
    edges = [
      Math.min(edges?.[0] ?? first, first),
      edges?.[1] ?? top + y,
      Math.max(edges?.[2] ?? end, end),
      top + y + 1,
    ];
  }
  return edges;
}
