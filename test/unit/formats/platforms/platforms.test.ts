import { describe, expect, test } from 'vitest';
import {
  colorAt,
  createGradient,
  read,
  withBlend,
  withLayout,
  write,
} from '../../../../src/index.ts';
import {
  codes,
  convert,
  errorOf,
  fixture,
  hexAt,
  levels,
  premultipliedGap,
  readAll,
  readOne,
} from '../../../support/helpers.ts';

const NAMESPACE = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const named = (...names) =>
  names.map((name) => createGradient(['red', 'blue'], { name }));

test.each([
  [
    'compose',
    /val (\S+):/g,
    ['Class', 'Gradient1st', '日本', '한국', 'CremeBrulee', 'ColorGradient'],
  ],
  [
    'flutter',
    /const (\w+) =/g,
    [
      'classGradient',
      'gradient1st',
      'u65e5u672c',
      'ud55cuad6d',
      'cremeBrulee',
      'color',
    ],
  ],
  [
    'swiftui',
    /let (\S+)/g,
    ['classGradient', 'gradient1st', '日本', '한국', 'cremeBrulee', 'color'],
  ],
  [
    'ts',
    /export const (\S+):/g,
    ['classGradient', 'gradient1st', '日本', '한국', 'cremeBrulee', 'color'],
  ],
])(
  '%s makes a valid, distinct identifier of any name',
  async (format, pattern, expected) => {
    const { data } = await write(
      named('class', '1st', '日本', '한국', 'Crème brûlée', 'Color'),
      format,
    );
    expect(Array.from(data.matchAll(pattern), ([, name]) => name)).toEqual(
      expected,
    );
  },
);

test.each([
  ['android', '30', ['size-assumed']],
  ['android', 'to top right', []],
  ['compose', '30', []],
  ['flutter', '30', []],
  ['swiftui', '30', ['size-assumed']],
  ['swiftui', 'to top', []],
])('%s at %s warns of %j', async (format, direction, expected) => {
  expect(
    codes(await write([withLayout(named('a')[0], { direction })], format)),
  ).toEqual(expected);
});

test.each([
  'red, blue',
  'linear-gradient(90deg, #f00, #00ff0040 40%, black)',
  fixture('kiwi.grd'),
])(
  "SwiftUI's stops are within the tolerance in sRGB and in Oklab (%#)",
  async (source) => {
    const pattern =
      /red: (\S+), green: (\S+), blue: ([\d.]+)(?:, opacity: ([\d.]+))?\), location: ([\d.]+)/g;
    const stops = Array.from(
      (await convert(source, 'swiftui')).matchAll(pattern),
      ([, red, green, blue, alpha = 1, at]) =>
        `color(srgb ${red} ${green} ${blue} / ${alpha}) ${100 * at}%`,
    );
    const [truth, emitted] = await Promise.all(
      [source, `linear-gradient(${stops})`].map((one) => readOne(one)),
    );
    for (const space of ['srgb', 'oklab']) {
      const blended = withBlend(emitted, { space });
      const gaps = Array.from({ length: 1001 }, (_, i) =>
        premultipliedGap(
          levels(colorAt(blended, i / 1000)),
          levels(colorAt(truth, i / 1000)),
        ),
      );
      expect(Math.max(...gaps)).toBeLessThanOrEqual(1);
    }
  },
);

describe('reading Android', () => {
  const shape = (attributes) =>
    `<shape ${NAMESPACE}><gradient ${attributes}/></shape>`;

  test('alpha comes first, and a colour may be a resource', async () => {
    const values =
      '<resources><color name="a">@color/b</color><color name="b">#800000FF</color></resources>';
    const neighbors = {
      read: (path) => (path === '../values/colors.xml' ? values : undefined),
    };
    const gradient = await readOne(
      shape(
        'android:startColor="#8F00" android:endColor="@color/a" android:angle="90"',
      ),
      { neighbors },
    );
    expect([...hexAt(gradient, 0, 1), gradient.geometry.direction]).toEqual([
      '#ff000088',
      '#0000ff80',
      0,
    ]);
  });

  test("a theme's colour is a warning, unless it is defined", async () => {
    const xml = shape(
      'android:startColor="?attr/colorPrimary" android:endColor="#FFF"',
    );
    expect(codes(await read(xml))).toEqual(['color-assumed']);
    expect(
      hexAt(await readOne(xml, { define: { colorPrimary: 'teal' } }), 0),
    ).toEqual(['#008080']);
  });

  test('a missing resource is an error', async () => {
    expect(
      (await errorOf(read(shape('android:startColor="@color/gone"')))).code,
    ).toBe('unresolved-reference');
  });
});

describe('reading a colour table', () => {
  const colorsOf = async (text, ...positions) =>
    hexAt(await readOne(text, { fileName: 'a.cpt' }), ...positions);

  test.each([
    ['0 green 10 0/0/255@75', [0, 1], ['#00ff00', '#0000ff40']],
    ['# COLOR_MODEL = hsv\n0 350-1-1 1 10-1-1', [0.5], ['#00ffff']],
    [
      '# HARD_HINGE\n# RANGE = -3/1\n-1 0 0 0\n0 255 1 255',
      [0.74, 0.76],
      ['#000000', '#ffffff'],
    ],
    ['forest green\nlake blue', [0.49, 0.51], ['#00ff00', '#0000ff']],
  ])('%j', async (text, positions, expected) =>
    expect(await colorsOf(text, ...positions)).toEqual(expected),
  );

  test('a gap is an error with its line', async () => {
    expect(
      (await errorOf(colorsOf('0 red 1 red\n2 red 3 red'))).place,
    ).toMatchObject({ line: 2 });
  });
});

test.each(['android', 'swiftui', 'ts'])(
  '%s warns of a box that it assumed, and only names one that was chosen',
  async (format) => {
    const gradients = await readAll(
      'repeating-radial-gradient(circle 30px, red, blue)',
    );
    const chosen = await write(gradients, format, {
      size: { width: 200, height: 100 },
    });
    expect(codes(await write(gradients, format))).toEqual(['size-assumed']);
    expect(codes(chosen)).toEqual([]);
    expect(chosen.data).toContain('For a box of 200 by 100.');
  },
);

test.each([
  'COLOR_MODEL = hsv',
  'Color_Model = +HSV',
  'RANGE = -1/3',
  'HARD_HINGE',
  'a\n# COLOR_MODEL = hsv',
])('the name %j is no header of a colour table', async (name) => {
  const { data } = await write(
    [createGradient(['red', 'blue'], { name })],
    'cpt',
  );
  expect(hexAt(await readOne(data, { fileName: 'a.cpt' }), 0, 0.5, 1)).toEqual([
    '#ff0000',
    '#800080',
    '#0000ff',
  ]);
});
