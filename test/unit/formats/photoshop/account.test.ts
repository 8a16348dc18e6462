import { describe, expect, test } from 'vitest';
import { accountOf } from '../../../support/account.ts';
import {
  blackToWhite,
  descriptor,
  enumeration,
  grdFile,
  join,
  object,
  u32,
} from '../../../support/grd-builder.ts';
import {
  aslFile,
  bool,
  effectsBlock,
  fillBlock,
  gradientSettings,
  layerCompBlock,
  psdFile,
} from '../../../support/psd-builder.ts';

const OFF = { more: { enab: bool(false) } };
const ABSENT = { more: { enab: bool(false), present: bool(false) } };
const SOLID = { more: { PntT: enumeration('FrFl', 'SClr') } };
const STRAY = descriptor('null', gradientSettings());
const strokeBlock = (items) => ({
  vstk: join(u32(16), descriptor('null', items)),
});

describe('a layer', () => {
  test.each([
    ['a fill', fillBlock(), ['read A']],
    [
      'two that are equal',
      effectsBlock({ OrGl: {}, IrGl: {} }),
      ['read A', 'merged A'],
    ],
    ['a disabled effect', effectsBlock({ GrFl: OFF }), ['off A']],
    [
      'all effects disabled',
      effectsBlock({ GrFl: {} }, { masterFXSwitch: bool(false) }),
      ['off A'],
    ],
    ['placeholders', effectsBlock({ GrFl: ABSENT, FrFX: SOLID }), []],
    [
      'a disabled fill',
      { ...fillBlock(), ...strokeBlock({ fillEnabled: bool(false) }) },
      ['off A'],
    ],
    [
      'a disabled stroke',
      strokeBlock({
        strokeEnabled: bool(false),
        strokeStyleContent: object('null', gradientSettings()),
      }),
      ['off A'],
    ],
    [
      "an older version's copy",
      { ...fillBlock(), vscg: join('GdFl', fillBlock().GdFl) },
      ['read A'],
    ],
    ['layer comps', layerCompBlock({ GrFl: {}, OrGl: ABSENT }), ['off A']],
    [
      'an unknown effect',
      effectsBlock({ GrFl: {}, Next: {} }),
      ['read A', 'note A'],
    ],
    ['an unknown block', { ...fillBlock(), Next: STRAY }, ['read A', 'note A']],
    [
      'a damaged block',
      { GdFl: fillBlock().GdFl.subarray(0, 90) },
      ['not-read A'],
    ],
    ['a damaged gradient map', { grdm: Buffer.alloc(4) }, ['not-read A']],
  ])('%s', async (_, blocks, rows) => {
    const layers = [{ name: 'A', edges: [0, 0, 9, 9], blocks }];
    expect(await accountOf(psdFile(layers))).toEqual(rows);
  });
});

test('styles', async () => {
  const styles = aslFile({
    A: { GrFl: {}, FrFX: SOLID },
    B: { GrFl: OFF },
    C: { Next: {} },
  });
  expect(await accountOf(join(styles, STRAY))).toEqual([
    'read A',
    'off B',
    'note C',
    'note undefined',
  ]);
});

test('a gradient after the list of a .grd is a note', async () => {
  const more = descriptor('null', gradientSettings());
  const block = join('8BIMnext', u32(more.length), more);
  const file = join(grdFile([blackToWhite('Fog')]), block);
  expect(await accountOf(file)).toEqual(['read Fog', 'note undefined']);
});
