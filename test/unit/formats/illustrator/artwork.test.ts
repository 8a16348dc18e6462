import { expect, test } from 'vitest';
import { colorAt, read } from '../../../../src/index.ts';
import { aiFile } from '../../../support/design-builders.ts';
import { errorOf, readOne } from '../../../support/helpers.ts';
import {
  boxSides,
  expectPositions,
  expectWarnings,
} from '../../../support/placement.ts';

const RGB_STOPS = ['0 0 0 0 1 1 1 2 1 6 50 100', '0 0 0 1 0 0 0 2 1 6 50 0'];
const RECTANGLE = ['10 20 m', '110 20 L', '110 70 l', '10 70 L'];
const MATRIX = '50 0 0 -50 30 70 Xm';
const use = (name, flag = 1) => `${flag} (${name}) 0 0 0 1 1 0 0 1 0 0 1 Bg`;
const document = ({
  model = 1,
  name = 'Fog',
  kind = 0,
  settings = '',
  stops = RGB_STOPS,
  path = RECTANGLE,
  inside = [use(name), MATRIX],
  after = [],
} = {}) =>
  aiFile(
    [
      '%!PS-Adobe-3.0',
      `%AI9_ColorModel: ${model}`,
      `%AI5_BeginGradient: (${name})`,
      `(${name}) ${kind} 2${settings} Bd`,
      ...stops.map((stop) => `%_${stop} Bs`),
      '%AI5_EndGradient',
      '%AI5_BeginLayer',
      ...path,
      'Bb',
      ...inside,
      '0 BB',
      ...after,
      '',
    ].join('\r'),
  );

// A cubic bulges by 3/4 of the reach of two handles, and by 4/9 of that of one.
test.each([
  [RECTANGLE, [100, 50]],
  [
    ['0 0 m', '0 40 60 40 60 0 C'],
    [60, 30],
  ],
  [
    ['5 5 m', '65 95 65 5 v'],
    [60, 40],
  ],
  [
    ['5 5 m', '5 95 65 5 Y'],
    [60, 40],
  ],
  [
    ['-90 -90 m', '0 0 L', ...RECTANGLE],
    [100, 50],
  ],
  [
    ['-90 -90 m', '*u', '0 0 m', '5 5 L', '*u', '*U', ...RECTANGLE, '*U'],
    [110, 70],
  ],
  [
    ['*U', '*u', '0 0 m', '5 5 L', '*U', ...RECTANGLE],
    [100, 50],
  ],
  [
    [...RECTANGLE, '900 L', '1 2 3 4 c'],
    [100, 50],
  ],
])('the path %j has a box of %j', async (path, sides) => {
  expect(boxSides(await readOne(document({ path })))).toEqual(sides);
});

test.each([
  [
    0,
    [MATRIX],
    [
      [20, 0, 0],
      [30, 9, 0.2],
    ],
  ],
  [
    0,
    ['1 2 3 Xm', MATRIX, '9 0 0 9 0 0 Xm'],
    [
      [20, 0, 0],
      [30, 9, 0.2],
    ],
  ],
  [
    0,
    ['30 40 -40 30 20 25 Xm'],
    [
      [10, 45, 0],
      [40, 5, 1],
      [50, 75, 0],
    ],
  ],
  [
    1,
    [MATRIX, '40 0 0 10 30 60 Bm'],
    [
      [20, 10, 0],
      [60, 10, 1],
      [20, 12, 0.2],
    ],
  ],
])(
  'kind %i with %j is placed on a page whose y points up',
  async (kind, lines, points) => {
    const gradient = await readOne(
      document({ kind, inside: [use('Fog'), ...lines] }),
    );
    expectPositions(gradient, points);
    expect(gradient.group).toEqual([]);
  },
);

// The circle has a radius of 20 about (50, 25) of the box, and the focus is
// half a radius above the centre: 10 from the top, and 30 from the bottom.
test('a radial gradient starts at its focal point', async () => {
  const inside = ['0 10 90 0.5 Bh', use('Fog'), '20 0 0 -20 60 45 Bm'];
  expectPositions(await readOne(document({ kind: 1, inside })), [
    [50, 15, 0],
    [50, 10, 0.5],
    [50, 30, 0.5],
    [70, 25, 1],
  ]);
});

const FOCUS = '0 0 30 0.4 Bh';
test.each([
  [{ inside: [FOCUS, use('Fog'), MATRIX] }, []],
  [{ inside: ['1 1 30 0 Bh', use('Fog'), MATRIX] }, []],
  [{ path: [FOCUS, ...RECTANGLE] }, []],
  [{ path: ['1 1 0 0 0 Xy', ...RECTANGLE] }, [['value-ignored', 'blend mode']]],
  [{ path: ['0 0.4 0 0 0 Xy', ...RECTANGLE] }, [['value-ignored', '40%']]],
  [{ inside: [use('Fog')], after: [MATRIX] }, [['geometry-lost', 'placement']]],
  [{ path: [] }, [['geometry-lost', 'placement']]],
  [{ after: [use('Fog', 2)] }, []],
  [{ settings: ' 0 0' }, []],
  [{ settings: ' 0 1' }, [['value-ignored', 'Illustrator 30']]],
])('the artwork %j warns only of what is lost', async (options, warnings) => {
  expectWarnings(await read(document(options)), warnings);
});

test.each([
  ['0.8 0 0.4 6 50 0', 'cmyk', [0, 0, 0, 20], 0.4],
  ['0.1 0.2 0.3 0.4 1 50 0', 'cmyk', [10, 20, 30, 40], 1],
  ['0 0 0 0 0.2 0.4 1 2 1 6 50 0', 'rgb', [51, 102, 255], 1],
  // A tint of 0.2 leaves four fifths of the ink.
  ['0.1 0.2 0.3 0.4 (Spot 1) 0.2 3 1 6 50 0', 'cmyk', [8, 16, 24, 32], 1],
  ['0 0 0 0 0 0.25 1 (Spot 1) 0.2 1 4 1 6 50 0', 'rgb', [51, 102, 255], 1],
  ['0 0 0 0 50 10 -20 (Spot 1) 0.2 2 5 1 6 50 0', 'lab', [60, 8, -16], 1],
  ['0 0 0 0 0.2 0.4 1 (Global) 0 1 5 1 6 50 0', 'rgb', [51, 102, 255], 1],
])('the stop %s is %s %j', async (stop, space, coords, alpha) => {
  const result = await read(document({ stops: [RGB_STOPS[0], stop] }));
  expect(result.gradients[0].stops[0]).toEqual({
    position: 0,
    color: { space, coords, alpha },
  });
  expectWarnings(
    result,
    stop.includes('Spot') ? [['color-assumed', 'spot']] : [],
  );
});

// The curve is p ** 2 for a midpoint of 70.71%, and its mirror for 29.29%.
test.each([
  [70.7107, 0.04],
  [29.2893, 0.36],
])('a midpoint of %d gives %d at a fifth', async (midpoint, share) => {
  const gradient = await readOne(
    document({ stops: [RGB_STOPS[0], `0 0 0 1 0 0 0 2 1 6 ${midpoint} 0`] }),
  );
  expect(colorAt(gradient, 0.2)[0]).toBeCloseTo(255 * share, 1);
});

const INKS = ['1 0 0 0 1 50 100', '0 1 0 0 1 50 0'];
test.each([
  [2, INKS, 'cmyk'],
  [1, INKS, undefined],
  [2, [INKS[0], RGB_STOPS[1]], undefined],
])(
  'inks blend only where the document and every stop are CMYK (%#)',
  async (model, stops, ink) => {
    expect((await readOne(document({ model, stops }))).interpolation.ink).toBe(
      ink,
    );
  },
);

test.each([
  [1, 'Display P3', 'as sRGB'],
  [2, 'Coated FOGRA39', 'as SWOP'],
  [2, 'Display P3', ''],
  [1, 'Coated FOGRA39', ''],
])(
  'colour model %i warns only of a profile of its own kind (%s)',
  async (model, name, part) => {
    const file = Buffer.concat([document({ model }), Buffer.from(name)]);
    expectWarnings(await read(file), part ? [['color-assumed', part]] : []);
  },
);

test.each([
  ['Caf\\303\\251', 'Café'],
  ['Cr\\351\\351e', 'Créée'],
  ['\\315\\345\\341\\356', 'Небо'],
])('the octal escapes in %s are bytes', async (name, expected) => {
  expect((await readOne(document({ name }))).name).toBe(expected);
});

test.each([
  [{ stops: [] }, 'list of stops'],
  [{ inside: [use('Other'), MATRIX] }, 'definition'],
])('%j is refused', async (options, part) => {
  expect((await errorOf(read(document(options)))).message).toContain(part);
});

test('a radial swatch touches the sides of a square', async () => {
  const gradient = await readOne(
    document({
      kind: 1,
      inside: [],
      after: ['%AI5_BeginPalette', use('Fog', 2), '%AI5_EndPalette'],
    }),
  );
  expectPositions(
    gradient,
    [
      [50, 50, 0],
      [60, 50, 0.2],
      [50, 0, 1],
    ],
    { width: 100, height: 100 },
  );
});
