// Expected values are worked from https://lottie.github.io/lottie-spec/. The
// usual shape is 100 by 50, and the usual paint runs across it, red to blue.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { accountOf, accountRows } from '../../support/account.ts';
import { zipFile } from '../../support/design-builders.ts';
import {
  cssValue,
  errorOf,
  hexAt,
  readAll,
  readOne,
} from '../../support/helpers.ts';
import {
  animation,
  fixed,
  gradientFill,
  group,
  keyed,
  precompositionLayer,
  RED_TO_BLUE,
  rectangle,
  STEADY,
  shapeLayer,
  transform,
} from '../../support/lottie-builder.ts';

const painted = (paint = {}, layer = {}) =>
  shapeLayer([rectangle(), gradientFill(paint)], layer);
const ofShapes = (...shapes) => animation([shapeLayer(shapes)]);
const boxOf = async (text) => (await readOne(text)).geometry.box;
const kindsOf = async (text, options = {}) => {
  const { warnings, notes } = await read(text, options);
  return [...warnings, ...notes].map(({ kind }) => kind);
};
const GREEN_TO_BLACK = [0, 0, 1, 0, 1, 0, 0, 0];
const PLAIN = animation([painted()]);

describe('stops', () => {
  test('a fill has the name of its layer and the box of its shape', async () => {
    const { format, gradients, warnings, notes } = await read(PLAIN);

    expect([format, warnings, notes]).toEqual(['lottie', [], []]);
    expect(gradients).toMatchObject([
      { name: 'tide', geometry: { box: { width: 100, height: 50 } } },
    ]);
    expect(hexAt(gradients[0], 0, 1)).toEqual(['#ff0000', '#0000ff']);
  });

  test("opacity stops are a track, which the paint's opacity multiplies", async () => {
    const stops = [...RED_TO_BLUE, 0.25, 1, 0.75, 0];
    const gradient = await readOne(animation([painted({ stops, o: 80 })]));

    expect(hexAt(gradient, 0, 0.6)).toEqual(['#ff0000cc', '#6600993d']);
  });

  test('positions are whole percentages, and none goes backwards', async () => {
    const stops = [0.205, 1, 0, 0, 0.1, 0, 1, 0, 1.5, 0, 0, 1];
    const gradient = await readOne(animation([painted({ stops, count: 3 })]));

    expect(gradient.stops.map(({ position }) => position)).toEqual([
      0.2, 0.2, 1,
    ]);
  });

  test.each([
    [
      { h: 50, a: 90 },
      { x: 0, y: 0.5 },
    ],
    [
      { h: -100, a: 0 },
      { x: -0.99, y: 0 },
    ],
  ])('the highlight %j is the focus %j', async (highlight, focus) => {
    const paint = { type: 2, s: [50, 25], e: [70, 25], ...highlight };

    expect(
      (await readOne(animation([painted(paint)]))).geometry.focus,
    ).toMatchObject(focus);
  });

  test('a slot wins over the value beside it', async () => {
    const stops = { ...fixed(RED_TO_BLUE), sid: 'sky' };
    const slots = { sky: { p: fixed(GREEN_TO_BLACK) } };

    expect(
      hexAt(await readOne(animation([painted({ stops })], { slots })), 0),
    ).toEqual(['#00ff00']);
  });

  test.each([
    [{ count: 3 }, 'its list of stops is missing or damaged'],
    [{ s: fixed('here') }, 'its start point is missing or damaged'],
    [{ type: 3 }, 'neither linear nor radial'],
  ])('the paint %j is refused at its place', async (paint, message) => {
    const error = await errorOf(read(animation([painted(paint)])));

    expect(error.message).toContain(message);
    expect(error.place).toEqual({ path: '$.layers[0].shapes[1]' });
  });
});

describe('the box', () => {
  const zeros = [
    [0, 0],
    [0, 0],
  ];
  const line = {
    ty: 'sh',
    ks: fixed({
      v: [
        [0, 0],
        [80, 0],
      ],
      i: zeros,
      o: zeros,
    }),
  };

  test('a paint takes the shapes before it, through the transforms of groups', async () => {
    const moved = group([rectangle()], { p: [100, 0], s: [50, 200] });
    const after = rectangle({ s: [900, 900] });

    expect(
      await boxOf(ofShapes(rectangle(), moved, gradientFill(), after)),
    ).toEqual({ width: 150, height: 100 });
  });

  test('a curve reaches three quarters of the way to its handles', async () => {
    const ks = fixed({
      ...line.ks.k,
      o: [
        [0, 40],
        [0, 0],
      ],
      i: [
        [0, 0],
        [0, 40],
      ],
    });

    expect(await boxOf(ofShapes({ ty: 'sh', ks }, gradientFill()))).toEqual({
      width: 80,
      height: 30,
    });
  });

  test('a polygon begins at the top', async () => {
    const triangle = { ty: 'sr', sy: 2, pt: fixed(3), or: fixed(20) };
    const box = await boxOf(ofShapes(triangle, gradientFill()));

    expect(box.width).toBeCloseTo(20 * Math.sqrt(3));
    expect(box.height).toBeCloseTo(30);
  });

  test('a level line is as high as its stroke', async () => {
    const text = ofShapes(line, { ...gradientFill(), ty: 'gs', w: fixed(6) });

    expect(await boxOf(text)).toEqual({ width: 80, height: 6 });
    expect(await accountRows(text)).toMatchObject([{ role: 'stroke' }]);
  });

  test.each([
    [{ s: [-100, 100] }, 'to left'],
    [{ r: 90 }, 'to bottom'],
    [{ r: -90 }, 'to top'],
  ])("the parent's transform %j makes it run %s", async (values, direction) => {
    const parent = { ty: 3, ind: 7, ks: transform(values) };

    expect(
      await cssValue(animation([painted({}, { parent: 7 }), parent])),
    ).toContain(direction);
  });
});

describe('time', () => {
  const firstColor = async (...args) =>
    hexAt(await readOne(animation(...args)), 0)[0];
  const start = { t: -10, s: RED_TO_BLUE, ...STEADY };
  // The red of the first stop falls by 51 levels in every 10 frames.
  const fading = keyed(start, { t: 40, s: GREEN_TO_BLACK });

  test.each([
    ['newer', fading, '#cc3300'],
    ['older', keyed({ ...start, e: GREEN_TO_BLACK }, { t: 40 }), '#cc3300'],
    ['held', keyed({ ...start, h: 1 }, fading.k[1]), '#ff0000'],
    ['finished', keyed({ ...start, e: GREEN_TO_BLACK }, { t: -5 }), '#00ff00'],
    ['later', keyed({ ...start, t: 5 }, fading.k[1]), '#ff0000'],
  ])(
    '%s keyframes give the first frame, with a note',
    async (_, stops, color) => {
      expect(await firstColor([painted({ stops })])).toBe(color);
      expect(await kindsOf(animation([painted({ stops })]))).toEqual([
        'still-frame',
      ]);
    },
  );

  test('a layer that comes late is read when it comes', async () => {
    expect(await firstColor([painted({ stops: fading }, { ip: 10 })])).toBe(
      '#996600',
    );
  });

  test.each([
    [{ st: -20, sr: 2 }, '#996600'],
    [{ tm: fixed(2 / 3) }, '#669900'],
  ])('a precomposition with %j has its own clock', async (clock, color) => {
    const assets = [{ id: 'a', layers: [painted({ stops: fading })] }];

    expect(
      await firstColor([precompositionLayer('a', clock)], { assets }),
    ).toBe(color);
  });

  test('a paint that fades in is read where it shows most', async () => {
    const o = keyed({ t: 0, s: [0], ...STEADY }, { t: 9, s: [100] });
    const { gradients, notes } = await read(animation([painted({ o })]));

    expect(hexAt(gradients[0], 0)).toEqual(['#ff0000']);
    expect(notes[0].message).toContain('frame 9, where it shows most');
  });

  test('a layer that only moves is not noted', async () => {
    const p = keyed({ t: 0, s: [0, 0], ...STEADY }, { t: 9, s: [5, 5] });

    expect(
      await kindsOf(animation([painted({}, { ks: transform({ p }) })])),
    ).toEqual([]);
  });
});

describe('what is said', () => {
  const effect = (more) => ({ ef: [{ ty: 20, nm: 'Tint', ...more }] });

  test.each([
    [painted({}, { bm: 1 }), ['blend-mode']],
    [painted({}, { ks: transform({ o: 40 }) }), ['layer-opacity']],
    [painted({}, { ks: transform({ r: 30 }) }), ['shape-transform']],
    [painted({}, { ks: transform({ rx: 30 }) }), ['shape-transform']],
    [painted({}, effect()), ['layer-effect']],
    [painted({}, effect({ en: 0 })), []],
    [painted({}, effect({ ty: 5, mn: 'ADBE Slider Control' })), []],
    [painted({}, { sy: [{ ty: 8, gf: {} }] }), ['layer-effect', 'not-read']],
    [painted({ e: { ...fixed([9, 0]), x: 'wiggle(1, 9)' } }), ['expression']],
    [shapeLayer([rectangle(), gradientFill(), { ty: 'zz' }]), ['shape-bounds']],
    [shapeLayer([rectangle(), { ty: 'rp' }, gradientFill()]), ['shape-bounds']],
    [shapeLayer([rectangle(), gradientFill(), { ty: 'rp' }]), []],
  ])('case %#', async (layer, kinds) => {
    expect(await kindsOf(animation([layer]))).toEqual(kinds);
  });

  test('the stack option keeps the opacity of groups, and the colour beneath', async () => {
    const white = { ty: 'fl', c: fixed([1, 1, 1]), o: fixed(100) };
    const text = ofShapes(
      group([rectangle(), gradientFill({ o: 20 }), white], { o: 60 }),
    );

    expect(await kindsOf(text)).toEqual(['color-beneath', 'layer-opacity']);
    expect(hexAt(await readOne(text, { stack: true }), 0)).toEqual([
      '#ffcccc99',
    ]);
  });

  test('every mark is in the account', async () => {
    const layers = [
      painted(),
      painted({}, { nm: 'copy' }),
      painted({}, { nm: 'late', ip: 50, op: 60 }),
      painted({ o: 0 }, { nm: 'clear' }),
      shapeLayer([rectangle(), { ...gradientFill(), hd: true }], { nm: 'hid' }),
      precompositionLayer('closed', { hd: true }),
      { ty: 1, nm: 'ramp', ef: [{ ty: 5, mn: 'ADBE Ramp' }] },
    ];
    const assets = ['closed', 'unused'].map((id) => ({
      id,
      layers: [painted({}, { nm: id })],
    }));

    expect((await accountOf(animation(layers, { assets }))).sort()).toEqual([
      'merged copy',
      'note ramp',
      'off clear',
      'off closed',
      'off hid',
      'off late',
      'read tide',
    ]);
  });

  test('a copy that plays in only one use of its precomposition is not off', async () => {
    const layers = [painted(), painted({}, { nm: 'copy', ip: 5 })];
    const uses = [
      precompositionLayer('a', { op: 3 }),
      precompositionLayer('a'),
    ];
    const text = animation(uses, { assets: [{ id: 'a', layers }] });

    expect(await accountOf(text)).toEqual(['read tide', 'merged copy']);
  });

  test.each([
    ['holds itself', [precompositionLayer('a')]],
    ['parents form a cycle', [painted({}, { ind: 1, parent: 1 })]],
  ])('"%s" stops nothing else', async (message, layers) => {
    const text = animation([precompositionLayer('a'), painted()], {
      assets: [{ id: 'a', layers }],
    });
    const { gradients, warnings } = await read(text);

    expect(gradients).toHaveLength(1);
    expect(warnings).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });
});

describe('files', () => {
  const other = animation([painted({ stops: GREEN_TO_BLACK })]);

  test.each(['a', 'animations'])(
    'dotLottie with the folder %s',
    async (folder) => {
      const file = zipFile({
        'manifest.json': '{}',
        [`${folder}/in.json`]: PLAIN,
        [`${folder}/out.json`]: other,
        't/dark.json': '{"rules": [{"id": "sky", "type": "Gradient"}]}',
      });
      const { gradients, notes } = await read(file, { fileName: 'a.lottie' });

      expect(gradients.map(({ group }) => group)).toEqual([['in'], ['out']]);
      expect(notes).toMatchObject([{ kind: 'not-read', gradient: 'sky' }]);
    },
  );

  test.each(['// the "hero', '/* { */'])(
    'after the comment %s',
    async (comment) => {
      const { format, gradients } = await read(`${comment}\n${PLAIN}`);

      expect([format, gradients.length]).toEqual(['lottie', 1]);
    },
  );

  test('after a no-break space', async () => {
    const { format, gradients } = await read(`\u00a0${PLAIN}`);

    expect([format, gradients.length]).toEqual(['lottie', 1]);
  });

  test("Telegram's gzip", async () => {
    expect(await readAll(gzipSync(PLAIN), { fileName: 'a.tgs' })).toHaveLength(
      1,
    );
  });

  test('JSON that only holds an animation is still JSON', async () => {
    const text = `{"dusk": "linear-gradient(red, tan)", "intro": ${PLAIN}}`;
    const { format, notes } = await read(text);

    expect(format).toBe('json');
    expect(notes[0].message).toContain('a file of its own');
  });

  test("in a zip, an animation's gradients come after the others", async () => {
    const file = zipFile({
      'a.json': PLAIN,
      'b.css': 'linear-gradient(red, tan)',
    });

    expect((await readAll(file)).map(({ name }) => name)).toEqual([
      'b',
      'tide',
    ]);
  });
});

describe('a file that was saved after lottie-web had loaded it', () => {
  // With handles on its vertices, this is a plain triangle of 100 by 50.
  const v = [
    [100, 100],
    [200, 100],
    [200, 150],
  ];
  const triangle = { ty: 'sh', ks: fixed({ c: true, v, i: v, o: v }) };
  const layerOf = (more) => shapeLayer([triangle, gradientFill()], more);

  test.each([
    [{ completed: true }, {}],
    [{}, { __complete: true }],
  ])('has absolute handles under %j or %j', async (layer, root) => {
    const box = await boxOf(animation([layerOf(layer)], root));

    expect(box).toEqual({ width: 100, height: 50 });
  });

  test("has no row for the copy of a precomposition's layers", async () => {
    const layers = [layerOf({ completed: true })];
    const use = precompositionLayer('a', { completed: true, layers });
    const text = animation([use], { assets: [{ id: 'a', layers }] });

    expect(await accountOf(text)).toEqual(['read tide']);
  });
});
