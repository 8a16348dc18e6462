import { expect, test } from 'vitest';
import { accountOf, accountRows } from '../../../support/account.ts';
import { AI_DOCUMENT, aiFile } from '../../../support/design-builders.ts';
import { readAll } from '../../../support/helpers.ts';
import { expectPositions } from '../../../support/placement.ts';

const USE = '(Stock) 0 0 0 1 1 0 0 1 0 0 1 Bg';
const shape = (flag = 1) => `0 0 m\n9 9 L\nBb\n${flag} ${USE}\nf\n0 BB\n`;
const asComment = (art) => art.replace(/^(?=.)/gm, '%_');
const symbol = (name, art) =>
  `%AI14_BeginSymbol\n(${name})\n${art}%AI10_EndSymbol\n`;
const placed = (name) => `/SymbolInstance :\n(${name})  /SymbolRef ,\n;\n`;
const DOTS = '(Dots) 0 0 1 1 0 0 0 0 0 [1 0 0 1 0 0] p\n';

const DEFINITIONS = [
  `%AI3_BeginPattern: (Dots)\n${asComment(shape())}%AI3_EndPattern\n`,
  `%AI8_BeginBrushPattern\n(Rope)\n${shape()}%AI8_EndBrushPattern\n`,
  symbol('Leaf', shape()),
  symbol('Tree', placed('Leaf') + placed('Tree')),
  symbol('Dress', DOTS),
  `%AI9_BeginArtStyles\nBb\n2 ${USE}\n0 BB\n%AI9_EndArtStyles\n`,
  `%AI5_BeginPalette\n${DOTS}%AI5_EndPalette\n`,
].join('');

const fileWith = (art, definitions = DEFINITIONS) =>
  aiFile(AI_DOCUMENT.replace('%AI5_BeginLayer', `${definitions}$&`) + art);

test.each([
  ['definitions that nothing uses', '', []],
  ["an instance's own copy", placed('Leaf') + asComment(shape()), []],
  ['a pattern', DOTS, ['$.patterns.Dots']],
  ['a pattern in a symbol', placed('Dress'), ['$.patterns.Dots']],
  ['an opacity mask', asComment(shape()), ['$.layers']],
  ['an unknown placement', shape(7), ['$.layers']],
  ['a stray point', `0 0 m\n1 Bb\n2 ${USE}\nS\n1 BB\n`, []],
  ['the style of painted art', `${shape()}Bb\n2 ${USE}\n0 BB\n`, []],
])('the notes for %s', async (_, art, paths) => {
  const rows = await accountRows(fileWith(art));
  expect(rows.filter(({ status }) => status !== 'read')).toMatchObject(
    paths.map((path) => ({ name: 'Stock', place: { path }, isLeftOver: true })),
  );
});

test('a swatch is read, and an equal painting is merged', async () => {
  const palette = `%AI5_BeginPalette\nBb\n2 ${USE}\n0 BB\n%AI5_EndPalette\n`;
  expect(await accountOf(fileWith(shape() + shape(), palette))).toEqual([
    'read Dusk (1)',
    'read Stock',
    'read Stock',
    'merged Stock',
  ]);
});

test.each(['Leaf', 'Tree'])('the placed symbol %s is read', async (name) => {
  const gradients = await readAll(fileWith(placed(name)));
  expect(gradients.map((one) => [...one.group, one.name])).toEqual([
    ['Art', 'Dusk (1)'],
    ['Leaf', 'Stock'],
  ]);
});

// The canvas's centre is at (191.5, -91.5) of the page, so the page's origin is
// at (8000, 8100) of the canvas. The circle is 10 from the path's left and top.
test.each([
  ['%AI14_BeginSymbol', '-7990 8090'],
  ['%AI10_BeginSymbol', '10 30'],
])('a symbol that begins %s is placed by %s', async (beginning, center) => {
  const art = `0 0 m\n80 40 L\nBb\n1 ${USE}\n20 0 0 -20 ${center} Bm\nf\n0 BB\n`;
  const definitions = `%AI3_TemplateBox: 191.5 -91.5 191.5 -91.5\n${beginning}\n(A)\n${art}%AI10_EndSymbol\n`;
  const [, gradient] = await readAll(fileWith(placed('A'), definitions));
  expectPositions(gradient, [
    [10, 10, 0],
    [10, 20, 0.5],
    [30, 10, 1],
  ]);
});

const FREEFORM =
  '(Plain) /Name ,\n(Anon a=) /Name ,\n/SmoothShadingStyle : (x) 2 /ColorPoints ,\n';
const FOREIGN = '/ForeignObject :\n';
const MESH_SYMBOL = symbol('Pear', '/Mesh X!\n');

test.each([
  ['/Mesh X!\n', '', '', ['not-read mesh']],
  [placed('Pear'), MESH_SYMBOL, '', ['not-read mesh']],
  ['', MESH_SYMBOL, '/ShadingType 7', []],
  [FOREIGN, '', '/ShadingType 4', ['not-read mesh']],
  [FOREIGN, '', '/ShadingType 2', ['note Non-Native Art']],
  [`${FOREIGN}1 (Anon a=) XW\n`, FREEFORM, '', ['not-read freeform gradient']],
  ['1 (Plain) XW\n', FREEFORM, '', []],
])('art with no ramp: %j', async (art, definitions, pdf, rows) => {
  const file = Buffer.concat([fileWith(art, definitions), Buffer.from(pdf)]);
  expect(await accountOf(file)).toEqual(['read Dusk (1)', ...rows]);
});

test('a painting whose operands are in points is read', async () => {
  expect(await accountOf(fileWith(shape(5)))).toEqual([
    'read Dusk (1)',
    'read Stock',
  ]);
});

test("an old file's PostScript is not taken for its swatches", async () => {
  const palette = `0 (%AI5_EndPalette) discard\n%AI5_BeginPalette\n2 ${USE}\n%AI5_EndPalette\n`;
  expect(await accountOf(fileWith('', palette))).toEqual([
    'read Dusk (1)',
    'read Stock',
  ]);
});
