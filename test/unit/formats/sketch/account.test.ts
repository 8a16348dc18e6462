import { describe, expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import { accountOf } from '../../../support/account.ts';
import {
  sketchFile,
  sketchGradient,
} from '../../../support/design-builders.ts';

const fill = (type, more = {}) => ({
  isEnabled: true,
  fillType: 1,
  gradient: sketchGradient(type),
  ...more,
});
const layer = (name, ...fills) => ({ name, style: { fills } });
const override = (value) => ({
  name: 'Instance',
  overrideValues: [{ overrideName: 'A_x', value }],
});

test.each([
  [layer('A', fill(0), fill(0)), ['read A', 'merged A']],
  [layer('A', fill(0, { isEnabled: false })), ['off A']],
  [layer('A', fill(0, { fillType: 0 })), []],
  [{ name: 'A', style: { borders: [fill(1, { isEnabled: 0 })] } }, ['off A']],
  [override(sketchGradient(0)), ['note Instance']],
])('layer %#', async (one, rows) => {
  expect(await accountOf(sketchFile([one]))).toEqual(rows);
});

test('the second list of presets repeats the first', async () => {
  const assets = {
    gradientAssets: [{ name: 'Fog', gradient: sketchGradient(0) }],
    gradients: [sketchGradient(0)],
  };
  const rows = await accountOf(sketchFile([], { assets }));
  expect(rows).toEqual(['read Fog', 'merged undefined']);
});

test('a palette has a note for a gradient outside its list', async () => {
  const palette = JSON.stringify({
    gradients: [sketchGradient(0, { name: 'Fog' })],
    extras: [sketchGradient(1, { name: 'Sun' })],
  });
  const rows = await accountOf(palette, 'a.sketchpalette');
  expect(rows).toEqual(['read Fog', 'note Sun']);
});

describe('libraries', () => {
  const symbol = (symbolID, ...layers) => {
    const master = { _class: 'symbolMaster', name: symbolID, symbolID, layers };
    return { originalMaster: master, symbolMaster: master };
  };
  const style = { do_objectID: 'S', name: 'Sun', value: { fills: [fill(1)] } };
  const LIBRARIES = {
    foreignSymbols: [
      symbol('LOGO', layer('Leaf', fill(0))),
      symbol('HEADER', { symbolID: 'LOGO' }),
    ],
    foreignLayerStyles: [{ localSharedStyle: style }],
  };

  test.each([
    ['unused', {}, []],
    ['placed', { symbolID: 'LOGO' }, ['read Leaf']],
    ['nested', { symbolID: 'HEADER' }, ['read Leaf']],
    ['swapped in', override('LOGO'), ['read Leaf']],
    ["an override's style", override('S'), ['read Sun']],
    [
      "a layer's style",
      { ...layer('A', fill(1)), sharedStyleID: 'S' },
      ['read A'],
    ],
  ])('%s', async (_, one, rows) => {
    expect(await accountOf(sketchFile([one], LIBRARIES))).toEqual(rows);
  });

  test('a fault in a symbol is a warning', async () => {
    const broken = fill(0, { gradient: { stops: 7 } });
    const file = sketchFile([layer('A', fill(0)), { symbolID: 'LOGO' }], {
      foreignSymbols: [symbol('LOGO', layer('Leaf', broken))],
    });
    const { warnings } = await read(file);
    expect(warnings).toMatchObject([
      { kind: 'faulty-gradient', gradient: 'Leaf' },
    ]);
  });

  test("a symbol follows the page's own, under its name", async () => {
    const layers = [{ symbolID: 'LOGO' }, layer('A', fill(1))];
    const { gradients } = await read(sketchFile(layers, LIBRARIES));
    expect(gradients.map(({ name }) => name)).toEqual(['A', 'Leaf']);
    expect(gradients[1].group).toEqual(['LOGO']);
  });
});
