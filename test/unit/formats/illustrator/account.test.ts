import { expect, test } from 'vitest';
import { accountOf, accountRows } from '../../../support/account.ts';
import { AI_DOCUMENT, aiFile } from '../../../support/design-builders.ts';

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
  symbol('Leaf', shape() + shape()),
  symbol('Tree', placed('Leaf') + placed('Tree')),
  symbol('Dress', DOTS),
  `%AI9_BeginArtStyles\nBb\n2 ${USE}\n0 BB\n%AI9_EndArtStyles\n`,
  `%AI5_BeginPalette\n${DOTS}%AI5_EndPalette\n`,
].join('');

const fileWith = (art, definitions = DEFINITIONS) =>
  aiFile(AI_DOCUMENT.replace('%AI5_BeginLayer', `${definitions}$&`) + art);

test.each([
  ['definitions that nothing uses', '', []],
  ['a placed symbol', placed('Leaf'), ['$.symbols.Leaf']],
  ['a symbol in a symbol', placed('Tree'), ['$.symbols.Leaf']],
  [
    "an instance's own copy",
    placed('Leaf') + asComment(shape()),
    ['$.symbols.Leaf'],
  ],
  ['a pattern', DOTS, ['$.patterns.Dots']],
  ['a pattern in a symbol', placed('Dress'), ['$.patterns.Dots']],
  ['an opacity mask', asComment(shape()), ['$.layers']],
  ['an unknown placement', shape(5), ['$.layers']],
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
