import { expect, test } from 'vitest';
import { read, write } from '../../../../src/index.ts';
import { FIGMA_GREYS, figFile } from '../../../support/design-builders.ts';
import {
  agreement,
  errorOf,
  pixelsOf,
  readAll,
  readOne,
} from '../../../support/helpers.ts';
import {
  boxSides,
  expectPositions,
  expectWarnings,
} from '../../../support/placement.ts';

const paint = (more = {}) => ({
  type: 'GRADIENT_LINEAR',
  gradientStops: FIGMA_GREYS,
  ...more,
});
const node = (fills, more = {}) => ({
  name: 'Card',
  width: 200,
  height: 100,
  fills,
  ...more,
});
const open = (value, options = {}) =>
  read(JSON.stringify(value), { from: 'figma', ...options });
const first = async (value, options = {}) =>
  (await open(value, options)).gradients[0];
const handles = (...points) => ({
  gradientHandlePositions: points.map(([x, y]) => ({ x, y })),
});
const labels = ({ gradients }) =>
  gradients.map(({ group, name }) => [...group, name].join('>'));

test.each([
  // The first row of a transform gives the position from fractions of the box.
  [
    {
      gradientTransform: [
        [0.6, 0.3, 0.1],
        [0.6, 0.3, 0.1],
      ],
    },
    [
      [0, 0, 0.1],
      [200, 0, 0.7],
      [0, 100, 0.4],
    ],
  ],
  [
    {
      ...handles([0, 0], [0, 1]),
      transform: { m00: 2, m01: 0, m02: -0.2, m10: 0, m11: 1, m12: 0 },
    },
    [
      [20, 0, 0],
      [120, 9, 1],
    ],
  ],
  [{}, [[40, 9, 0.2]]],
  [
    handles([0.1, 0.2], [0.4, 0.6]),
    [
      [20, 20, 0],
      [80, 60, 1],
      [100, -10, 0],
    ],
  ],
  [
    { type: 'GRADIENT_RADIAL', ...handles([0.1, 0.2], [0.4, 0.6]) },
    [
      [20, 20, 0],
      [80, 60, 1],
      [-60, 50, 1],
    ],
  ],
  [
    {
      type: 'GRADIENT_DIAMOND',
      ...handles([0.1, 0.2], [0.6, 0.2], [0.2, 0.6]),
    },
    [
      [120, 20, 1],
      [40, 60, 1],
      [45, 30, 0.45],
    ],
  ],
  [
    {
      type: 'GRADIENT_ANGULAR',
      ...handles([0.1, 0.2], [0.6, 0.2], [0.2, 0.6]),
    },
    [
      [40, 60, 0.25],
      [140, 60, 0.125],
    ],
  ],
  [
    {
      type: 'GRADIENT_RADIAL',
      gradientTransform: [
        [2, 0, 0.1],
        [0, 4, -0.7],
      ],
    },
    [
      [40, 30, 0],
      [90, 30, 1],
      [40, 42.5, 1],
    ],
  ],
])('paint %# stretches with its node', async (more, points) => {
  expectPositions(await first(node([paint(more)])), points);
});

const turned = (rotation) => ({
  width: undefined,
  absoluteBoundingBox: { width: 30, height: 20 },
  rotation,
});
test.each([
  [{}, turned(0.3), [['size-assumed', 'turned']]],
  [{}, turned(Math.PI), []],
  [{}, { ...turned(0.3), size: { x: 3, y: 4 } }, []],
  [{ blendMode: 'MULTIPLY' }, {}, [['value-ignored', 'multiply']]],
  [{}, { blendMode: 'SCREEN' }, [['value-ignored', 'screen']]],
  [{}, { blendMode: 'PASS_THROUGH', opacity: 0.995 }, []],
  [{}, { opacity: 0.99 }, [['value-ignored', '99%']]],
  [{ interpolationColorSpace: 'CMYK' }, {}, [['color-assumed', 'CMYK']]],
  [{ interpolationColorSpace: 'OKLAB' }, {}, []],
])(
  'the paint %j on %j warns only of what is lost',
  async (more, own, warnings) => {
    expectWarnings(await open(node([paint(more)], own)), warnings);
  },
);

test.each([
  [0, 20, [1, 20]],
  [20, 0, [20, 1]],
  [0.001, 0.001, [0.001, 0.001]],
])('a node of %d by %d has a box of %j', async (width, height, sides) => {
  expect(boxSides(await first(node([paint()], { width, height })))).toEqual(
    sides,
  );
});

test.each([
  [-1, 5],
  [5, -1],
  [1e9, 5],
  ['5', 5],
])('a node of %j by %j has no box', async (width, height) => {
  const { geometry } = await first(
    node([paint({ type: 'GRADIENT_RADIAL' })], { width, height }),
  );
  expect(geometry.box).toBeUndefined();
});

test.each([
  ['OKLCH', 'LONGER', 'oklch', 'longer'],
  ['HSL', undefined, 'hsl', 'shorter'],
  ['SRGB_LINEAR', 'ODD', 'srgb-linear', 'shorter'],
  ['DEFAULT', 'LONGER', 'srgb', 'shorter'],
])(
  '%s and %s blend in %s by the %s way',
  async (interpolationColorSpace, interpolationHueMethod, space, hue) => {
    expect(
      (
        await first(
          node([paint({ interpolationColorSpace, interpolationHueMethod })]),
        )
      ).interpolation,
    ).toMatchObject({ space, hue });
  },
);

const COLOR = { r: 0.2, g: 0.4, b: 1.5, a: 0.4 };
test.each([
  ['SRGB', 'rgb', [51, 102, 255], 'srgb'],
  ['DISPLAY_P3', 'display-p3', [0.2, 0.4, 1], 'display-p3'],
])(
  'colours of a %s document are %s',
  async (documentColorProfile, space, coords, blend) => {
    const { stops, interpolation } = await first({
      documentColorProfile,
      children: [
        node([
          paint({
            opacity: 0.2,
            gradientStops: [{ position: 0, color: COLOR }],
          }),
        ]),
      ],
    });
    expect([stops[0].color, interpolation.space]).toEqual([
      { space, coords, alpha: 0.08 },
      blend,
    ]);
  },
);

test.each([
  [
    'ANGULAR',
    [0.7, 0.2],
    [
      [-0.3, 0],
      [0.2, 255],
      [0.7, 0],
      [1.2, 255],
    ],
  ],
  [
    'ANGULAR',
    [0, 1],
    [
      [0, 0],
      [1, 255],
    ],
  ],
  [
    'LINEAR',
    [0.7, 0.2],
    [
      [0.2, 255],
      [0.7, 0],
    ],
  ],
])(
  '%s stops at %j wrap only round a circle',
  async (type, positions, expected) => {
    const gradientStops = FIGMA_GREYS.map((stop, i) => ({
      ...stop,
      position: positions[i],
    }));
    const { stops } = await first(
      node([paint({ type: `GRADIENT_${type}`, gradientStops })]),
    );
    expect(
      stops.map(({ position, color }) => [position, color.coords[0]]),
    ).toEqual(expected);
  },
);

test.each([
  [{ gradientStops: 3 }, 'list of stops'],
  [{ gradientStops: [] }, 'list of stops'],
  [{ gradientStops: [{ position: 0 }] }, 'a colour is missing'],
  [{ gradientStops: [{ position: '0', color: COLOR }] }, "stop's position"],
  [{ gradientStops: [{ position: 1e9, color: COLOR }] }, "stop's position"],
  [
    {
      gradientTransform: [
        [1, 0, '0'],
        [0, 1, 0],
      ],
    },
    'transform is missing',
  ],
  [
    {
      gradientTransform: [
        [1, 0, 1e9],
        [0, 1, 0],
      ],
    },
    'transform is missing',
  ],
])('the paint %j is refused', async (more, part) => {
  expect((await errorOf(open(node([paint(more)])))).message).toContain(part);
});

const SOLID = { type: 'SOLID', color: COLOR };
const FAINT = paint({ opacity: 0.2 });
test.each([
  [[SOLID, FAINT], false, [['value-ignored', 'colour beneath']]],
  [[FAINT, SOLID], false, []],
  [[SOLID, paint()], false, []],
  [[{ type: 'IMAGE' }, FAINT], false, []],
  [[SOLID, FAINT], true, []],
  [
    [{ type: 'IMAGE', color: COLOR }, FAINT],
    true,
    [['value-ignored', 'an image']],
  ],
  [[{ type: 'SOLID' }, FAINT], true, [['value-ignored', 'an image']]],
])(
  'fills %# warn of what is left out beneath a gradient',
  async (fills, stack, warnings) => {
    expectWarnings(await open(node(fills), { stack }), warnings);
  },
);

test('a colour over a gradient is a flat layer of the stack', async () => {
  const { stops, beneath } = await first(
    node([{ type: 'IMAGE' }, paint(), SOLID]),
    { stack: true },
  );
  expect(stops.map(({ color }) => color.alpha)).toEqual([0.4, 0.4]);
  expect([beneath.layers.length, beneath.color]).toEqual([1, undefined]);
});

const SLANT = handles([0.1, 0.2], [0.4, 0.6]);
test.each([
  [SLANT, [400, 200], 1],
  [SLANT, [100, 200], 2],
  [handles([0.1, 0.2], [0.4, 0.2]), [100, 200], 1],
  [handles([0.1, 0.2], [0.1, 0.6]), [100, 200], 1],
  [{ type: 'GRADIENT_RADIAL' }, [100, 200], 1],
  [{ type: 'GRADIENT_ANGULAR' }, [100, 200], 2],
])(
  'a paint is listed again only where its box changes its look (%#)',
  async (more, [width, height], count) => {
    const { gradients } = await open([
      node([paint(more)]),
      node([paint(more)], { name: 'Other', width, height }),
    ]);
    expect(gradients).toHaveLength(count);
  },
);

const within = (type, name, child) => ({ type, name, children: [child] });
test.each([
  [
    within(
      'PAGE',
      'Home',
      within('SECTION', 'Top', within('FRAME', 'Deep', node([paint()]))),
    ),
    ['Home>Top>Card'],
  ],
  [
    within('CANVAS', 'Home', within('GROUP', 'Loose', node([paint()]))),
    ['Home>Card'],
  ],
  [{ hero: paint(), nothing: null }, ['hero']],
  [
    [
      { name: 'Brand / Warm', paints: [paint()] },
      { name: 'Twin', paints: [paint()] },
    ],
    ['Brand>Warm', 'Twin'],
  ],
  [
    {
      styles: { a: { name: 'Warm' } },
      children: [
        node([paint()], { styles: { fill: 'a' } }),
        node([FAINT], { styles: { fills: 'a' } }),
      ],
    },
    ['Warm', 'Card'],
  ],
  [
    {
      styles: { a: { name: 3 } },
      children: [
        node([paint()], { styles: { fill: 'a' }, background: [FAINT] }),
      ],
    },
    ['Card'],
  ],
])(
  'document %# names its gradients after styles, pages and frames',
  async (value, expected) => {
    expect(labels(await open(value))).toEqual(expected);
  },
);

test('a larger tolerance shortens the CSS of an oblong angular fill', async () => {
  const transform = { m00: 1, m01: 0, m02: 0, m10: 0, m11: 1, m12: 0 };
  const fillPaints = [
    { type: 'GRADIENT_ANGULAR', stops: FIGMA_GREYS, transform },
  ];
  const [gradient] = await readAll(
    figFile([{ size: { x: 60, y: 20 }, fillPaints }]),
  );
  const options = { tolerance: 2, cssStyle: 'value' };
  const { data } = await write([gradient], 'css', options);
  expect(data.match(/#/g).length).toBeLessThan(30);
  const size = { width: 60, height: 20 };
  const pictures = await Promise.all(
    [gradient, await readOne(data)].map(async (one) =>
      pixelsOf((await write([one], 'png', { size })).data),
    ),
  );
  expect(agreement(...pictures)).toBe(1);
});
