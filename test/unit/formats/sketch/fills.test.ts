import { expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import {
  sketchFile,
  sketchGradient,
} from '../../../support/design-builders.ts';
import { errorOf, readOne } from '../../../support/helpers.ts';
import { expectPositions, expectWarnings } from '../../../support/placement.ts';

const fill = (gradient = sketchGradient(0), more = {}) => ({
  isEnabled: true,
  fillType: 1,
  gradient,
  ...more,
});
const layer = (fills, style = {}) => ({
  name: 'Card',
  frame: { width: 200, height: 100 },
  style: { fills, ...style },
});
const fileOf = (gradient, document = {}) =>
  sketchFile([layer([fill(gradient)])], document);
// From 20, 20 to 50, 60 in pixels, which is 50 long.
const SLANT = { from: '{0.1, 0.2}', to: '{0.25, 0.6}' };

test.each([
  [
    0,
    {},
    [
      [20, 20, 0],
      [50, 60, 1],
      [60, -10, 0],
    ],
  ],
  [0, { elipseLength: 'unused' }, [[50, 60, 1]]],
  [
    1,
    { elipseLength: 0 },
    [
      [20, 20, 0],
      [70, 20, 1],
      [20, 30, 0.2],
    ],
  ],
  [
    1,
    { elipseLength: 0.2 },
    [
      [50, 60, 1],
      [12, 26, 1],
    ],
  ],
  [
    2,
    {},
    [
      [100, 70, 0.25],
      [110, 60, 0.125],
    ],
  ],
])('type %i with %j is laid out in pixels', async (type, more, points) => {
  expectPositions(
    await readOne(fileOf(sketchGradient(type, { ...SLANT, ...more }))),
    points,
  );
});

test.each([
  [0, 1, 'srgb'],
  [1, 1, 'oklab'],
  [2, 1, 'oklch'],
  [0, 2, 'display-p3'],
])(
  'interpolation %i in colour space %i blends in %s',
  async (colorInterpolation, colorSpace, space) => {
    expect(
      (
        await readOne(
          fileOf(sketchGradient(0, { colorInterpolation }), { colorSpace }),
        )
      ).interpolation.space,
    ).toBe(space);
  },
);

test.each([
  [
    layer([fill(sketchGradient(0, { shouldSmoothenOpacity: true }))]),
    'smoothed opacity',
  ],
  [layer([fill(undefined, { contextSettings: { blendMode: 2 } })]), 'multiply'],
  [layer([fill()], { contextSettings: { blendMode: 99 } }), '99'],
  [
    layer([fill(), fill(undefined, { contextSettings: { opacity: 0.5 } })], {
      contextSettings: { opacity: 0.2 },
    }),
    '20%',
  ],
  [
    layer([
      fill(undefined, { fillType: 4, color: { red: 1, green: 0, blue: 0 } }),
      fill(),
    ]),
    'an image',
  ],
  [layer([fill(undefined, { fillType: 0 }), fill()]), 'an image'],
])('layer %# warns of what is left out', async (own, part) => {
  expectWarnings(await read(sketchFile([own]), { stack: true }), [
    ['value-ignored', part],
  ]);
});

test.each([
  [null, 'list of stops'],
  [{}, 'list of stops'],
  [sketchGradient(3), 'its type'],
  [sketchGradient(0, { to: '{1}' }), 'a point'],
])('damaged gradient %# is refused', async (gradient, part) => {
  expect((await errorOf(read(fileOf(gradient)))).message).toContain(part);
});

test.each([
  ['{', 'cut short'],
  ['text', 'not a Sketch document'],
])('the file %j is refused', async (text, part) => {
  expect((await errorOf(read(text, { from: 'sketch' }))).message).toContain(
    part,
  );
});

test.each([
  [{ groupBehavior: 1 }, ['Page', 'Outer']],
  [{ groupBehavior: 0 }, ['Page']],
  [{ _class: 'artboard', name: '' }, ['Page']],
])('a layer within %j is in the group %j', async (more, group) => {
  const inner = { ...more, layers: [layer([fill()])] };
  expect(
    (
      await readOne(
        sketchFile([
          { name: 'Outer', ...more, layers: [{ name: 'Inner', ...inner }] },
        ]),
      )
    ).group,
  ).toEqual(group);
});
