import { expect, test } from 'vitest';
import { write } from '../../../../src/index.ts';
import { codes, readOne } from '../../../support/helpers.ts';
import {
  fractions,
  gradientOf,
  linear,
  radial,
  withAxes,
} from '../../../support/model-builder.ts';
import { expectPositions } from '../../../support/placement.ts';

const size = { width: 200, height: 100 };
async function written(
  format,
  geometry,
  options = { size },
  stops = undefined,
) {
  const result = await write(
    [gradientOf(stops, { geometry })],
    format,
    options,
  );
  return {
    ...result,
    code: result.data.replace(/android:/g, '').replace(/\s+/g, ' '),
  };
}
const line = (from, to) => linear({ from, to });
const SLANT = line([0.2, 0.1], [0.8, 0.9]);
const SQUASHED = withAxes('conic', [0.3, 0.1], [-0.1, 0.2]);
const SWEEP = {
  shape: 'conic',
  center: fractions(0.25, 0.4),
  angle: 162,
  spread: 'pad',
};
const CIRCLE = radial({ circle: true, radii: 'closest-side' });

test.each([
  [
    'flutter',
    line([0, 0.2], [0, 0.7]),
    'begin: Alignment(-1, -0.6), end: Alignment(-1, 0.4),',
  ],
  [
    'flutter',
    line([0.2, 0], [0.7, 0]),
    'begin: Alignment(-0.6, -1), end: Alignment(0.4, -1),',
  ],
  ['flutter', SLANT, '_Line(0.2, 0.1, 0.8, 0.9)'],
  ['flutter', SQUASHED, '_Ellipse(0.3, 0.1, -0.1, 0.2, 0.25, 0.4)'],
  ['flutter', SWEEP, 'center: Alignment(-0.5, -0.2)'],
  // The start is a fifth of a turn past three o'clock.
  ['flutter', SWEEP, 'stops: [ 0, 0.2, 0.2, 1, ]'],
  [
    'flutter',
    radial({ focus: { x: 0, y: 0, radius: 0.2 } }),
    'stops: [ 0, 0.2, 1, ]',
  ],
  [
    'compose',
    line([0, 0.2], [0, 1]),
    'from = Offset(0f, size.height * 0.2f), to = Offset(0f, size.height),',
  ],
  ['compose', SLANT, 'stretchedEnd(size, 0.2f, 0.1f, 0.8f, 0.9f)'],
  // The slope is 0.003 across and 0.008 down a point, so the end is 41.096 across and 109.589 down from the start.
  ['swiftui', SLANT, 'endPoint: UnitPoint(x: 0.405479, y: 1.19589)'],
  [
    'swiftui',
    radial({ radii: fractions(0.9, 0.1), rotation: 30 }),
    'endRadiusFraction: 0.3 ',
  ],
  ['android', SWEEP, 'centerX="50" centerY="40"'],
  ['android', radial(), 'pathData="M-1,-2 L3,-2 L3,3 L-1,3 Z"'],
  ['ts', SQUASHED, 'matrix: [0.3, 0.1, -0.1, 0.2, 0.25, 0.4]'],
  [
    'ts',
    radial({ focus: { x: 0.3, y: -0.1, radius: 0.2 } }),
    'focus: [0.3, -0.1], focusRadius: 0.2',
  ],
  ['ts', { ...CIRCLE, focus: { x: 0.3, y: 0, radius: 0 } }, "kind: 'ellipse'"],
])('%s states layout %# in its own terms', async (format, geometry, text) => {
  expect((await written(format, geometry)).code).toContain(text);
});

test.each([
  ['flutter', CIRCLE, '_NearCircle(0.25, 0.4, 0.5, 0.8)'],
  ['compose', CIRCLE, 'minOf(size.width * 0.5f, size.height * 0.8f)'],
  ['flutter', linear(30, 'repeat'), '_Angle(30, 0, 2)'],
])(
  '%s reaches stops that end at 200%% (%#)',
  async (format, geometry, text) => {
    expect(
      (
        await written(format, geometry, { size }, [
          [0, 0],
          [2, 255],
        ])
      ).code,
    ).toContain(text);
  },
);

test.each([
  ['flutter', linear(30), []],
  ['flutter', { ...linear(30), pixelLength: 40 }, []],
  [
    'flutter',
    { ...radial({ rotation: 30 }), pixelLength: 40 },
    ['size-assumed'],
  ],
  ['flutter', SQUASHED, []],
  ['compose', SQUASHED, []],
  ['compose', SWEEP, []],
  ['compose', CIRCLE, []],
  ['compose', radial(), []],
  ['compose', radial({ radii: fractions(0.2, 0.2) }), []],
  ['swiftui', radial(), ['geometry-lost']],
  ['swiftui', radial({ radii: fractions(0.2, 0.2) }), []],
  ['swiftui', SLANT, ['size-assumed']],
  ['swiftui', linear(180), []],
  ['android', SWEEP, ['size-assumed']],
  ['android', SQUASHED, []],
])(
  '%s warns only where it cannot follow the box (%#)',
  async (format, geometry, expected) => {
    expect(codes(await written(format, geometry, {}))).toEqual(expected);
  },
);

test.each([
  [
    [0.3, 0.1],
    [-0.1, 0.2],
  ],
  [
    [0.3, 0],
    [0.1, 0.2],
  ],
  [
    [0.3, 0.1],
    [0, -0.2],
  ],
])("Android's groups make up the axes %j and %j", async (first, second) => {
  const { data } = await written('android', withAxes('conic', first, second));
  const at = (x, y, turn) => [
    50 + 200 * (x * first[0] + y * second[0]),
    40 + 100 * (x * first[1] + y * second[1]),
    turn,
  ];
  expectPositions(await readOne(data), [
    at(0, 1, 0.25),
    at(-1, 1, 0.375),
    at(1, -1, 0.875),
  ]);
});

test('a keyword in a Kotlin package is quoted', async () => {
  expect(
    (await written('compose', linear(), { package: 'in.example' })).code,
  ).toContain('package `in`.example ');
});
