import { expect, test } from 'vitest';
import { alphaBounds } from '../../../../src/formats/photoshop/psd/alpha-bounds.ts';
import { pathBounds } from '../../../../src/formats/photoshop/psd/path-bounds.ts';
import { join, u16, u32 } from '../../../support/grd-builder.ts';

const PSD = { depth: 8, lengthBytes: 4 };
const packed = (rows, length = u16) =>
  join(
    u16(1),
    rows.map((row) => length(row.length)),
    rows.map((row) => Buffer.from(row)),
  );

// In PackBits a code n below 128 copies n + 1 bytes, and one above it repeats a byte 257 - n times.
test.each([
  [[3, 0, 128, 255, 127], 1, 3],
  [[0, 255], 0, 1],
  [[254, 128], 0, 3],
  [[254, 127, 253, 200, 255, 0], 3, 7],
  [[128, 255, 0, 128, 1, 0, 255], 3, 4],
  [[2, 0, 0, 0, 255, 255, 254, 0, 2, 0, 255, 0], 3, 10],
  [[0, 0, 200, 0, 0, 255], 58, 59],
])('the packed row %j is half opaque from %i to %i', (row, first, end) => {
  expect(alphaBounds(packed([row]), [10, 20, 80, 21], PSD)).toEqual([
    10 + first,
    20,
    10 + end,
    21,
  ]);
});

const ROWS = [
  [0, 0, 0, 0, 0],
  [0, 0, 255, 0, 0],
  [0, 255, 0, 255, 0],
  [0, 0, 128, 0, 0],
  [127, 0, 0, 0, 127],
];
const LITERALS = ROWS.map((row) => [4, ...row]);
test.each([
  ['raw', join(u16(0), Buffer.from(ROWS.flat())), PSD],
  ['packed', packed(LITERALS), PSD],
  ['large document', packed(LITERALS, u32), { depth: 8, lengthBytes: 8 }],
])('the bounds of %s rows take in the widest', (_, bytes, header) => {
  expect(alphaBounds(bytes, [10, 20, 15, 25], header)).toEqual([
    11, 21, 14, 24,
  ]);
});

test.each([
  ['16 bits', packed([[0, 255]]), [0, 0, 1, 1], { ...PSD, depth: 16 }],
  ['zip compression', join(u16(2), u16(2), u16(255)), [0, 0, 1, 1], PSD],
  ['more rows than bytes', packed([[0, 255]]), [0, 0, 1, 50], PSD],
  ['no width', packed([[0, 255]]), [3, 0, 3, 1], PSD],
  ['only faint pixels', packed([[254, 127]]), [0, 0, 3, 1], PSD],
])('an alpha channel with %s has no bounds', (_, bytes, edges, header) => {
  expect(alphaBounds(bytes, edges, header)).toBeUndefined();
});

const CANVAS = { width: 128, height: 64 };
const point = ([x, y]) =>
  join(u32((y / 64) * 2 ** 24), u32((x / 128) * 2 ** 24));
const subpath = (knots, operation = 1, isOpen = false) =>
  join(
    u16(isOpen ? 3 : 0),
    u16(knots.length),
    u16(operation),
    Buffer.alloc(20),
    knots.map((knot) => join(u16(isOpen ? 5 : 1), knot.map(point))),
  );
const rectangle = ([left, top, right, bottom], operation = 1) =>
  subpath(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ].map((corner) => [corner, corner, corner]),
    operation,
  );
const boundsOf = (parts, flags = 0) =>
  pathBounds(join(u32(3), u32(flags), parts), CANVAS);
const OUTER = [10, 20, 90, 50];

test.each([
  [[11, 21, 89, 49], true],
  [[10, 21, 89, 49], false],
  [[11, 20, 89, 49], false],
  [[11, 21, 90, 49], false],
  [[11, 21, 89, 50], false],
  [[0, 0, 120, 60], false],
])('with %j cut away, whether the bounds are exact is %s', (cut, isExact) => {
  expect(boundsOf([rectangle(OUTER), rectangle(cut, 2)])).toMatchObject({
    edges: OUTER,
    isExact,
  });
});

test.each([
  [[1, 1], [4, 2, 100, 60], true],
  [[0, -1], [4, 2, 100, 60], true],
  [[2, -1], OUTER, false],
  [[2, 0], [10, 20, 100, 60], false],
])('subpaths with the operations %j give %j', ([a, b], edges, isExact) => {
  expect(
    boundsOf([
      rectangle(OUTER, -1),
      rectangle([4, 2, 30, 30], a),
      rectangle([40, 30, 100, 60], b),
    ]),
  ).toMatchObject({ edges, isExact });
});

// A cubic whose handles both lie 16 from its ends' line bulges by 12.
test.each([
  [false, [10, 18, 50, 42]],
  [true, [10, 18, 50, 30]],
])('a path is measured along its curves (open: %s)', (isOpen, edges) => {
  const knots = [
    [
      [10, 46],
      [10, 30],
      [10, 14],
    ],
    [
      [50, 14],
      [50, 30],
      [50, 46],
    ],
  ];
  expect(boundsOf([subpath(knots, 1, isOpen)]).edges).toEqual(edges);
});

test.each([
  ['is inverted', [rectangle(OUTER)], 1],
  ['is disabled', [rectangle(OUTER)], 4],
  ['is empty', [], 0],
  ['begins by subtracting', [rectangle(OUTER, 2), rectangle(OUTER)], 0],
])('a path that %s has no bounds', (_, parts, flags) => {
  expect(boundsOf(parts, flags)).toBeUndefined();
});

test('fill rules, empty subpaths and the unlinked flag change nothing', () => {
  const rule = join(u16(6), Buffer.alloc(24));
  expect(boundsOf([subpath([], 2), rectangle(OUTER), rule], 2)).toMatchObject({
    edges: OUTER,
    isExact: true,
  });
});
