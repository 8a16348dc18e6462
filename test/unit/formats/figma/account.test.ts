import { describe, expect, test } from 'vitest';
import { accountOf } from '../../../support/account.ts';
import { FIGMA_GREYS, figFile } from '../../../support/design-builders.ts';
import { readAll } from '../../../support/helpers.ts';

const paint = (kind, more = {}) => ({
  type: `GRADIENT_${kind}`,
  stops: FIGMA_GREYS,
  ...more,
});
const LINEAR = paint('LINEAR');
const RADIAL = paint('RADIAL');
const guid = (localID) => ({ sessionID: 0, localID });

describe('a .fig', () => {
  test.each([
    [{ fillPaints: [LINEAR, LINEAR] }, ['read A', 'merged A']],
    [
      { fillPaints: [LINEAR, paint('RADIAL', { visible: false })] },
      ['read A', 'off A'],
    ],
    [
      { styleType: 'FILL', isSoftDeleted: true, fillPaints: [LINEAR] },
      ['off A'],
    ],
    [{ textDecorationFillPaints: [LINEAR] }, ['note A']],
    [
      { fillPaints: [LINEAR], backgroundPaints: [LINEAR] },
      ['read A', 'merged A'],
    ],
    [{ backgroundPaints: [LINEAR] }, ['note A']],
  ])('node %#', async (node, rows) => {
    expect(await accountOf(figFile([{ name: 'A', ...node }]))).toEqual(rows);
  });

  test('a stack is one row for all its paints', async () => {
    const file = figFile([{ name: 'A', fillPaints: [LINEAR, RADIAL] }]);
    expect(await accountOf(file, '', { stack: true })).toEqual(['read A']);
  });
});

describe("a library's components", () => {
  const [LOGO, HEADER, PLAIN] = [2, 5, 7].map(guid);
  const fileWith = (instance) =>
    figFile([
      { type: 'CANVAS', name: 'Page' },
      { type: 'CANVAS', internalOnly: true },
      { parent: 1, type: 'SYMBOL', name: 'Logo' },
      { parent: 2, name: 'Leaf', fillPaints: [LINEAR] },
      { parent: 2, name: 'Same leaf', fillPaints: [LINEAR] },
      { parent: 1, type: 'SYMBOL', name: 'Header', fillPaints: [RADIAL] },
      { parent: 5, symbolData: { symbolID: LOGO } },
      { parent: 1, type: 'SYMBOL' },
      { parent: 0, name: 'Own', ...instance },
    ]);

  test.each([
    ['unused', { symbolData: { symbolID: PLAIN } }, []],
    [
      'used',
      { symbolData: { symbolID: LOGO } },
      ['read Leaf', 'merged Same leaf'],
    ],
    [
      'nested',
      { symbolData: { symbolID: HEADER } },
      ['read Leaf', 'read Header', 'merged Same leaf'],
    ],
    [
      'swapped in',
      {
        symbolData: {
          symbolID: PLAIN,
          symbolOverrides: [{ overriddenSymbolID: LOGO }],
        },
      },
      ['read Leaf', 'merged Same leaf'],
    ],
    [
      'chosen by a property',
      { componentPropAssignments: [{ value: { guidValue: LOGO } }] },
      ['read Leaf', 'merged Same leaf'],
    ],
    [
      'equal to one that is read',
      { symbolData: { symbolID: LOGO }, fillPaints: [LINEAR] },
      ['read Own', 'merged Leaf', 'merged Same leaf'],
    ],
  ])('%s', async (_, instance, rows) => {
    expect(await accountOf(fileWith(instance))).toEqual(rows);
  });

  test("they follow the page's own, under the component's name", async () => {
    const gradients = await readAll(
      fileWith({ symbolData: { symbolID: LOGO }, fillPaints: [RADIAL] }),
    );
    expect(gradients.map(({ group, name }) => [...group, name])).toEqual([
      ['Page', 'Own'],
      ['Logo', 'Leaf'],
    ]);
  });
});

describe('JSON', () => {
  const HIDDEN = paint('RADIAL', { visible: false });

  test.each([
    [{ fills: [LINEAR], background: [LINEAR] }, ['read A', 'merged A']],
    [{ fills: [], background: [LINEAR] }, ['note A']],
    [{ fills: [LINEAR, HIDDEN] }, ['read A', 'off A']],
    [{ fills: [LINEAR, paint('MESH')] }, ['read A', 'note A']],
    [{ paints: [LINEAR] }, ['read A']],
    [{ fills: [paint('LINEAR', { stops: 7 })] }, ['not-read A']],
  ])('node %#', async (node, rows) => {
    const text = JSON.stringify({ name: 'A', ...node });
    expect(await accountOf(text, '', { from: 'figma' })).toEqual(rows);
  });
});
