import { describe, expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import { errorOf, hexAt, readOne } from '../../../support/helpers.ts';
import {
  boxSides,
  expectPositions,
  expectWarnings,
} from '../../../support/placement.ts';

const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:aapt="http://schemas.android.com/aapt"';
const GREYS = { startColor: '#000', endColor: '#FFF' };
const tag = (name, attributes = {}, inside = '') => {
  const written = Object.entries(attributes).map(
    ([key, value]) => `android:${key}="${value}"`,
  );
  return `<${name} ${NAMESPACES} ${written.join(' ')}>${inside}</${name}>`;
};
const gradient = (attributes, inside = '') =>
  tag('gradient', { ...GREYS, ...attributes }, inside);
const SIZE = { width: '200dp', height: '80dp' };
const shape = (attributes, size = undefined) =>
  tag('shape', {}, gradient(attributes) + (size ? tag('size', size) : ''));

describe('shape drawables', () => {
  test.each([
    [0, 90],
    [90, 0],
    [180, 270],
    [270, 180],
    [-90, 180],
    [450, 0],
    [30, 180],
  ])('the angle %i is %i in CSS', async (angle, direction) => {
    const result = await read(shape({ angle }));
    expect(result.gradients[0].geometry.direction).toBe(direction);
    expectWarnings(
      result,
      angle === 30 ? [['value-ignored', 'multiple of 45']] : [],
    );
  });

  // Along the diagonal of 200 by 80, the long side covers 200² / (200² + 80²).
  const share = 40000 / 46400;
  test.each([
    [
      45,
      [
        [0, 80, 0],
        [200, 0, 1],
        [200, 80, share],
      ],
    ],
    [
      135,
      [
        [200, 80, 0],
        [0, 0, 1],
        [0, 80, share],
      ],
    ],
    [
      225,
      [
        [200, 0, 0],
        [0, 80, 1],
        [0, 0, share],
      ],
    ],
    [
      315,
      [
        [0, 0, 0],
        [200, 80, 1],
        [200, 0, share],
      ],
    ],
  ])('the angle %i joins two corners', async (angle, points) => {
    const result = await read(shape({ angle }, SIZE));
    expectPositions(result.gradients[0], points);
    expectWarnings(result, []);
  });

  const size = { width: 300, height: 400 };
  test.each([
    ['30', undefined, {}, 30, false],
    ['25%', SIZE, { size }, 20, false],
    ['25%p', SIZE, { size }, 75, false],
    ['25%', undefined, { size }, 75, false],
    ['25%p', SIZE, {}, 20, false],
    ['25%', undefined, {}, 128, true],
    // GradientDrawable falls back to the view's size side by side.
    ['25%', { width: '40dp' }, {}, 10, true],
    ['25%', { height: '40dp' }, {}, 10, true],
  ])(
    'a radius of %s in a shape of %j with %j is %i pixels',
    async (gradientRadius, own, options, radius, warns) => {
      const result = await read(
        shape(
          { type: 'radial', gradientRadius, centerX: 0.2, centerY: '25%' },
          own,
        ),
        options,
      );
      expectPositions(
        result.gradients[0],
        [
          [60, 100, 0],
          [60 + radius, 100, 1],
          [60, 100 + radius, 1],
        ],
        size,
      );
      expectWarnings(result, warns ? [['size-assumed', '512x512']] : []);
    },
  );

  test("a sweep turns clockwise from three o'clock", async () => {
    expectPositions(
      await readOne(shape({ type: 'sweep', centerX: 0.2 })),
      [
        [60, 250, 0.25],
        [60, 100, 0.75],
      ],
      size,
    );
  });

  test.each([
    [{}, 0.5],
    [{ centerX: 0.2, centerY: 0.7 }, 0.2],
    [{ centerY: 0.7 }, 0.7],
    [{ centerX: 3 }, 1],
    [{ type: 'sweep', centerX: 0.2 }, 0.5],
  ])('with %j the middle colour is at %d', async (more, middle) => {
    const { stops } = await readOne(shape({ centerColor: '#F00', ...more }));
    expect(stops.map(({ position }) => position)).toEqual([0, middle, 1]);
  });

  test.each([
    ['@android:color/white', '#ffffff'],
    ['@android:color/black', '#000000'],
    ['#8F03', '#ff003388'],
    ['#33102030', '#10203033'],
  ])('the colour %s is %s', async (startColor, hex) => {
    expect(hexAt(await readOne(shape({ startColor })), 0)).toEqual([hex]);
  });

  test.each([
    [shape({ type: 'radial' }), 'gradientRadius above 0'],
    [gradient({ type: 'radial' }), 'gradientRadius above 0'],
    [shape({ type: 'spiral' }), 'not a type of gradient'],
    [shape({ angle: 'up' }), 'not a number'],
    [shape({ startColor: '@color/white' }), 'not in res/values'],
    [shape({ startColor: '@android:color/teal' }), 'not in res/values'],
  ])('bad drawable %# is refused', async (text, part) => {
    expect((await errorOf(read(text))).message).toContain(part);
  });

  test('a number can be defined', async () => {
    const { geometry } = await readOne(shape({ angle: '@integer/turn' }), {
      define: { turn: '180' },
    });
    expect(geometry.direction).toBe(270);
  });
});

describe('gradient colours', () => {
  test.each([
    [
      { startX: 10, startY: 20, endX: 40, endY: 60 },
      [30, 40],
      [
        [0, 0, 0],
        [30, 40, 1],
        [30, 0, 0.36],
      ],
    ],
    [
      { startX: 40, startY: 60, endX: 10, endY: 20 },
      [30, 40],
      [
        [0, 0, 1],
        [30, 40, 0],
      ],
    ],
    [{ startX: 10, endX: 40 }, [30, 30], [[6, 9, 0.2]]],
    [{ startY: 10, endY: 50 }, [40, 40], [[6, 8, 0.2]]],
    [
      { type: 'radial', centerX: 7, centerY: 9, gradientRadius: 25 },
      [50, 50],
      [
        [25, 25, 0],
        [28, 29, 0.2],
      ],
    ],
    [{ type: 'sweep', centerX: 7, centerY: 9 }, [2, 2], [[1, 2, 0.25]]],
  ])('by itself %j spans its own box', async (attributes, sides, points) => {
    const result = await readOne(gradient(attributes));
    expect(boxSides(result)).toEqual(sides);
    expectPositions(result, points);
  });

  test.each([
    ['linear', 'mirror', 'reflect'],
    ['linear', 'repeat', 'repeat'],
    ['linear', 'clamp', 'pad'],
    ['sweep', 'repeat', 'pad'],
  ])(
    'a %s gradient that tiles by %s has the spread %s',
    async (type, tileMode, spread) => {
      expect(
        (await readOne(gradient({ type, tileMode, endX: 9 }))).geometry.spread,
      ).toBe(spread);
    },
  );

  test.each([
    ['repeat', [0, 0.2, 0.6, 0.6, 1]],
    ['clamp', [0.2, 0.6, 0.6]],
  ])(
    'items never go back, and under %s lie at %j',
    async (tileMode, positions) => {
      const items = [0.2, 0.6, 0.4].map((offset) =>
        tag('item', { offset, color: '#F00' }),
      );
      const { stops } = await readOne(
        gradient({ tileMode, endX: 9 }, `<other/>${items.join('')}`),
      );
      expect(stops.map(({ position }) => position)).toEqual(positions);
    },
  );

  test('a line of no length shows its last colour', async () => {
    expect(
      hexAt(await readOne(gradient({ tileMode: 'repeat' })), 0, 0.4),
    ).toEqual(['#ffffff', '#ffffff']);
  });
});

describe('vectors', () => {
  const VIEWPORT = { viewportWidth: 100, viewportHeight: 50 };
  const paint = `<aapt:attr name="android:fillColor">${gradient({ startX: 10, startY: 10, endX: 30, endY: 10 })}</aapt:attr>`;
  const vector = (group, size = {}, path = {}) =>
    tag(
      'vector',
      { ...VIEWPORT, ...size },
      tag(
        'group',
        group,
        tag('path', { pathData: 'M10,10 H30 V20 H10 Z', ...path }, paint),
      ),
    );
  test.each([
    [{}, {}, [20, 10], [[4, 3, 0.2]]],
    [{}, { width: '200dp', height: '150dp' }, [40, 30], [[8, 3, 0.2]]],
    [{ translateX: -15, translateY: -13 }, {}, [15, 7], [[0, 0, 0.25]]],
    [{ translateX: 78, translateY: 36 }, {}, [12, 4], [[12, 0, 0.6]]],
    // About 20, 18 the path grows to -10..50 across and -14..26 down.
    [
      { scaleX: 3, scaleY: 4, pivotX: 20, pivotY: 18 },
      {},
      [50, 26],
      [[2, 0, 0.2]],
    ],
    // A quarter turn about 25, 12 puts it at 17..27 across and -3..17 down.
    [
      { rotation: 90, pivotX: 25, pivotY: 12 },
      {},
      [10, 17],
      [
        [0, 1, 0.2],
        [9, 17, 1],
      ],
    ],
  ])(
    'a path in the group %j of a vector of %j is cut to the viewport',
    async (group, size, sides, points) => {
      const result = await read(vector(group, size));
      expect(boxSides(result.gradients[0])).toEqual(sides);
      expectPositions(result.gradients[0], points);
      expectWarnings(result, []);
    },
  );

  test('a circle that its group turns keeps its size', async () => {
    const pathData = 'M10,15 a10,10 0 0 0 20,0 a10,10 0 0 0 -20,0 Z';
    const group = { rotation: 45, pivotX: 20, pivotY: 15 };
    const result = await read(vector(group, {}, { pathData }));
    for (const side of boxSides(result.gradients[0]))
      expect(side).toBeCloseTo(20, 1);
  });

  test('a path that cannot be measured is placed in the viewport', async () => {
    const result = await read(vector({}, {}, { pathData: 'nonsense' }));
    expect(boxSides(result.gradients[0])).toEqual([100, 50]);
    expectPositions(result.gradients[0], [[14, 0, 0.2]]);
    expectWarnings(result, [['size-assumed', 'viewport']]);
  });
});
