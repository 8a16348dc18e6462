// What stands on or around an Android gradient. Expected values are worked from
// GradientDrawable, RotateDrawable, VectorDrawable and PorterDuff.Mode.
import { describe, expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import { gradient, tag, vector } from '../../../support/android.ts';
import { errorOf, hexAt, readOne } from '../../../support/helpers.ts';
import { boxSides, expectPositions } from '../../../support/placement.ts';

const shape = (own = {}, ofGradient = {}) =>
  tag('shape', own, gradient(ofGradient));
const SHAPE = shape();
const solid = (color) => tag('solid', { color });
const kindsOf = (messages) => messages.map(({ kind }) => kind);
const BOX = { width: 200, height: 100 };

async function endsOf(text, options = {}) {
  const { gradients, warnings } = await read(text, options);
  expect(warnings).toEqual([]);
  return hexAt(gradients[0], 0, 1);
}

describe('alpha', () => {
  test.each([{}, { stack: true }])(
    "a path's and a vector's multiply, with %j",
    async (options) => {
      const text = vector({ alpha: 0.5 }, { fillAlpha: 0.8, strokeAlpha: 0.1 });
      expect(await endsOf(text, options)).toEqual(['#00000066', '#ffffff66']);
    },
  );

  test('a shape has none', async () => {
    expect(await endsOf(shape({ alpha: 0.5 }))).toEqual(['#000000', '#ffffff']);
  });

  test('an earlier <solid> leaves its own in the paint', async () => {
    const text = tag('shape', {}, solid('#6F00'), gradient());
    expect(await endsOf(text)).toEqual(['#00000066', '#ffffff66']);
  });

  test('an earlier <solid> that is not found is opaque, with a note', async () => {
    const result = await read(tag('shape', {}, solid('@color/a'), gradient()));
    expect(result.warnings).toEqual([]);
    expect(kindsOf(result.notes)).toEqual(['drawable-variant']);
  });
});

describe('tint', () => {
  // Red at 0.6, over opaque blue and over blue at 0.2. Premultiplied, the tint
  // is (0.6, 0, 0, 0.6) and the second stop (0, 0, 0.2, 0.2).
  const BLUES = { startColor: '#00F', endColor: '#300F' };
  test.each([
    ['src_in', '#ff000099', '#ff00001f'],
    ['src_atop', '#990066', '#99006633'],
    // (0.6, 0, 0.08, 0.68)
    ['src_over', '#990066', '#e1001ead'],
    ['multiply', '#00000099', '#0000001f'],
    // (0.6, 0, 0.2, 0.68)
    ['screen', '#9900ff', '#e1004bad'],
  ])('in the mode %s', async (tintMode, ...ends) => {
    expect(await endsOf(shape({ tint: '#9F00', tintMode }, BLUES))).toEqual(
      ends,
    );
  });

  test("comes after a vector's alpha", async () => {
    const own = { tint: '#9F00', tintMode: 'src_over', alpha: 0.2 };
    const [start] = await endsOf(vector(own, {}, BLUES));
    expect(start).toBe('#e1001ead');
  });

  test('@null is none', async () => {
    expect(await endsOf(shape({ tint: '@null' }))).toEqual([
      '#000000',
      '#ffffff',
    ]);
  });

  test.each([
    { tint: '#F00', tintMode: 'add' },
    { tint: '?attr/colorControlNormal' },
    { tint: '@color/absent' },
  ])('%j is left out, with a warning', async (own) => {
    const { gradients, warnings } = await read(shape(own));
    expect(hexAt(gradients[0], 1)).toEqual(['#ffffff']);
    expect(kindsOf(warnings)).toEqual(['drawable-effect']);
  });
});

describe('<rotate>', () => {
  const turned = (fromDegrees, inside, own = {}) =>
    tag('rotate', { fromDegrees, ...own }, inside);

  test('turns a sweep in any box, and turns add up', async () => {
    const sweep = shape({}, { type: 'sweep' });
    const { gradients, warnings } = await read(turned(30, turned(-90, sweep)));
    expect([gradients[0].geometry.angle, warnings]).toEqual([30, []]);
  });

  test('half a turn reverses a line in any box', async () => {
    const { gradients, warnings } = await read(turned(180, SHAPE));
    expect([gradients[0].geometry.direction, warnings]).toEqual([270, []]);
  });

  test('a quarter turn keeps the length of the line', async () => {
    expectPositions(await readOne(turned(90, SHAPE), { size: BOX }), [
      [100, 0, 0.25],
      [30, 100, 0.75],
    ]);
    const { warnings } = await read(turned(90, SHAPE));
    expect(kindsOf(warnings)).toEqual(['box-size']);
  });

  test.each([[{ pivotX: '25%', pivotY: '0%' }], [{ pivotX: 50, pivotY: 0 }]])(
    'takes a centre about the pivot %j',
    async (pivot) => {
      // (100, 50) is (50, 50) from the pivot, which becomes (-50, 50).
      const circle = shape({}, { type: 'radial', gradientRadius: 40 });
      const one = await readOne(turned(90, circle, pivot), { size: BOX });
      expectPositions(
        one,
        [
          [0, 50, 0],
          [40, 50, 1],
        ],
        BOX,
      );
    },
  );

  test('turns a vector, which is cut to its bounds', async () => {
    const one = await readOne(turned(90, vector()));
    expect(boxSides(one)).toEqual([10, 10]);
    expectPositions(one, [
      [5, 0, 0.25],
      [5, 10, 0.75],
    ]);
  });

  test('warns where the shape does not fill it', async () => {
    const inset = tag('inset', { insetLeft: '8dp' }, SHAPE);
    expect(kindsOf((await read(turned(180, inset))).warnings)).toEqual([
      'drawable-effect',
    ]);
  });
});

describe('a gradient that is not drawn', () => {
  const layers = (...inside) =>
    tag('layer-list', {}, ...inside.map((one) => tag('item', {}, one)));
  const RED = gradient({ startColor: '#F00' });

  test.each([
    ['under a later <solid>', tag('shape', {}, RED, solid('#FFF'))],
    ["after a theme's <solid>", tag('shape', {}, solid('?attr/a'), RED)],
    ['of a line', tag('shape', { shape: 'line' }, RED)],
    [
      "of a ripple's mask",
      tag(
        'ripple',
        {},
        tag('item', { id: '@android:id/mask' }, tag('shape', {}, RED)),
      ),
    ],
  ])('%s is left out', async (_, hidden) => {
    const { gradients, warnings, notes } = await read(layers(hidden, SHAPE));
    expect(gradients.flatMap((one) => hexAt(one, 0))).toEqual(['#000000']);
    expect([...warnings, ...notes]).toEqual([]);
  });

  test('leaves a file with no gradient', async () => {
    const error = await errorOf(read(tag('shape', {}, RED, solid('#FFF'))));
    expect(error.code).toBe('no-gradient');
  });

  test("a theme's gradient is applied after a later <solid>", async () => {
    const text = tag(
      'shape',
      {},
      gradient({ startColor: '?a' }),
      solid('#FFF'),
    );
    expect((await endsOf(text, { define: { a: 'red' } }))[0]).toBe('#ff0000');
  });
});

test("a layer's stated size is its shape's box", async () => {
  const item = tag(
    'item',
    { width: '30dp', height: '1in' },
    shape({}, { angle: 45 }),
  );
  const { gradients, warnings } = await read(tag('layer-list', {}, item));
  expect([boxSides(gradients[0]), warnings]).toEqual([[30, 160], []]);
});

describe('the vocabulary', () => {
  const inItem = (name, own) => tag(name, {}, tag('item', own, SHAPE));
  const animated = (name) =>
    tag(
      'animated-vector',
      {},
      `<aapt:attr name="android:drawable">${vector({}, { name: 'wave' })}</aapt:attr>`,
      tag('target', { name, animation: '@anim/a' }),
    );

  test.each([
    inItem('selector', { state_pressed: true }),
    inItem('layer-list', { id: '@+id/a', top: '4dp', gravity: 'bottom' }),
    inItem('ripple', {}),
    inItem('level-list', { maxLevel: 3 }),
    inItem('animation-list', { duration: 90 }),
    tag('inset', { inset: '4dp' }, SHAPE),
    tag('clip', { clipOrientation: 'vertical', gravity: 'top' }, SHAPE),
    tag('scale', { scaleWidth: '100%' }, SHAPE),
    shape({ shape: 'ring', thicknessRatio: 8, useLevel: false, dither: true }),
    tag(
      'shape',
      { autoMirrored: true },
      gradient({ useLevel: false }),
      tag('corners', { topLeftRadius: '2dp' }),
      tag('stroke', { width: '1dp', color: '?attr/a', dashGap: '1dp' }),
      tag('padding', { left: '1dp' }),
    ),
    vector({ autoMirrored: false }, { trimPathEnd: 0.5, fillType: 'evenOdd' }),
    SHAPE.replace('<gradient', '<gradient xmlns:tools="t" tools:ignore="A"'),
    animated('another'),
  ])('harmless case %# has no message', async (text) => {
    const { warnings, notes } = await read(text);
    expect([...warnings, ...notes]).toEqual([]);
  });

  test.each([
    [
      'drawable-effect',
      '<org.example.glow>',
      tag('org.example.Glow', {}, SHAPE),
    ],
    ['drawable-effect', 'android:blur', shape({ blur: 2 })],
    ['drawable-effect', 'android:blur', vector({}, {}, { blur: 2 })],
    [
      'drawable-effect',
      '<shadow>',
      tag('shape', {}, gradient(), tag('shadow')),
    ],
    ['drawable-effect', 'useLevel', shape({}, { useLevel: true })],
    [
      'drawable-effect',
      'other <gradient>',
      tag('shape', {}, gradient(), gradient()),
    ],
    [
      'drawable-effect',
      'draws no gradient',
      tag('inset', {}, gradient({ endX: 9 })),
    ],
    [
      'drawable-effect',
      'android:tint',
      vector().replace(
        '</vector>',
        '<path/><path/><aapt:attr name="android:tint"/></vector>',
      ),
    ],
    ['animation', 'animated', tag('animated-rotate', {}, SHAPE)],
    ['animation', 'animated', animated('wave')],
  ])('%s tells of %s', async (kind, part, text) => {
    expect((await read(text)).warnings).toMatchObject([
      { kind, message: expect.stringContaining(part) },
    ]);
  });

  test.each([
    ['mirrored', vector({ autoMirrored: true })],
    ['turns further', tag('rotate', { toDegrees: 360 }, SHAPE)],
  ])('a note says that it is %s', async (part, text) => {
    const { warnings, notes } = await read(text);
    expect(warnings).toEqual([]);
    expect(notes).toMatchObject([{ message: expect.stringContaining(part) }]);
  });
});
