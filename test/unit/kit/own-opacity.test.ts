// Expected pixels follow from https://www.w3.org/TR/compositing-1/#groupcompositing
import { describe, expect, test } from 'vitest';
import { colorAt, read } from '../../../src/index.ts';
import { enumeration } from '../../support/grd-builder.ts';
import { expectNear, levels } from '../../support/helpers.ts';
import { effectsBlock, fillBlock, psdFile } from '../../support/psd-builder.ts';

const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);
const rgba = (r, g, b, a = 1) => ({ r, g, b, a });
const line = (from, to) => ({
  type: 'GRADIENT_LINEAR',
  gradientTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  gradientStops: [from, to].map((color, position) => ({ color, position })),
});
const RED_FADE = line(rgba(1, 0, 0), rgba(1, 0, 0, 0));
const GREYS = line(rgba(0, 0, 0), rgba(1, 1, 1));
const BLUE = { type: 'SOLID', color: rgba(0, 0, 1) };
const figma = (...nodes) =>
  JSON.stringify(
    nodes.map(([name, opacity, ...fills]) => ({ name, opacity, fills })),
  );

describe.each([
  [
    'an SVG shape in a group',
    '<svg><linearGradient id="g"><stop/><stop offset="1" stop-color="#fff"/></linearGradient><g opacity=".8"><rect width="9" height="9" fill="url(#g)" fill-opacity=".5"/></g></svg>',
  ],
  ['a Figma node', figma(['a', 0.4, GREYS])],
  [
    'a Photoshop fill',
    psdFile([
      { opacity: 204, blocks: { ...fillBlock(), iOpa: Buffer.of(127.5) } },
    ]),
  ],
])('%s at 40%', (_, input) => {
  test('is opaque, with a warning', async () => {
    const result = await read(input);
    expect(kinds(result)).toEqual(['layer-opacity']);
    expect(result.warnings[0].message).toMatch(/the stack option applies it$/);
    expect(colorAt(result.gradients[0], 1)[3]).toBe(1);
  });

  test('is faded by the stack option', async () => {
    const result = await read(input, { stack: true });
    expect(kinds(result)).toEqual([]);
    const end = levels(colorAt(result.gradients[0], 1));
    expectNear(end, [255, 255, 255, 102], 1);
  });
});

test('a see-through gradient and the colour beneath it fade as one', async () => {
  const result = await read(figma(['a', 0.5, BLUE, RED_FADE]), { stack: true });
  expect(kinds(result)).toEqual([]);
  const [gradient] = result.gradients;
  expect(gradient.beneath).toBeUndefined();
  expectNear(levels(colorAt(gradient, 0.25)), [191.25, 0, 63.75, 127.5], 0.2);
});

test('an opaque gradient hides what lies beneath it, however it is faded', async () => {
  const { gradients } = await read(figma(['a', 0.5, RED_FADE, GREYS]), {
    stack: true,
  });
  expect(gradients[0].beneath).toBeUndefined();
  expectNear(levels(colorAt(gradients[0], 0)), [0, 0, 0, 127.5], 0.01);
});

test('two gradients that both show keep their own opacity, with a warning', async () => {
  const result = await read(figma(['a', 0.5, GREYS, RED_FADE]), {
    stack: true,
  });
  expect(kinds(result)).toEqual(['stack-opacity']);
  expect(colorAt(result.gradients[0], 0)[3]).toBe(1);
});

test('a copy that differs only in opacity comes after the others', async () => {
  const input = figma(
    ['a', 1, GREYS],
    ['b', 0.5, GREYS],
    ['c', 1, RED_FADE],
    ['d', 0.5, GREYS],
  );
  const names = async (stack) =>
    (await read(input, { stack })).gradients.map(({ name }) => name);
  expect(await names(false)).toEqual(['a', 'c']);
  expect(await names(true)).toEqual(['a', 'c', 'b']);
});

test.each([
  ['lum ', 'Lmns', 'Luminosity'],
  ['idiv', 'CBrn', 'Color Burn'],
  ['lddg', 'linearDodge', 'Linear Dodge (Add)'],
  ['hue ', 'H   ', 'Hue'],
  ['wxyz', 'wxyz', 'wxyz'],
])("Photoshop's %s and %s are called %s", async (blend, code, name) => {
  const more = { 'Md  ': enumeration('BlnM', code) };
  for (const layer of [
    { blend, blocks: fillBlock() },
    { edges: [0, 0, 9, 9], blocks: effectsBlock({ GrFl: { more } }) },
  ]) {
    const { warnings } = await read(psdFile([layer]));
    expect(warnings[0].message).toContain(`its blend mode "${name}" was`);
  }
});
