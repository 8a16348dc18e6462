// The used option, and the note for a document that gives only swatches.
import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { accountOf } from '../../support/account.ts';
import {
  AI_DOCUMENT,
  aiFile,
  FIGMA_GREYS,
  figFile,
  sketchFile,
  sketchGradient,
} from '../../support/design-builders.ts';
import { errorOf } from '../../support/helpers.ts';
import { aslFile } from '../../support/psd-builder.ts';

const swatch = (name) => `2 (${name}) 0 0 0 1 1 0 0 1 0 0 1 Bg\r`;
const PALETTE = `%AI5_BeginPalette\r${swatch('Stock')}${swatch('Dusk \\(1\\)')}%AI5_EndPalette\r`;
const [DEFINITIONS] = AI_DOCUMENT.split('%AI5_BeginLayer');

const figmaPaints = (stops) => [{ type: 'GRADIENT_LINEAR', stops }];
const SHORT = FIGMA_GREYS.map((stop) => ({
  ...stop,
  position: stop.position / 2,
}));
const FOG = sketchGradient(0);
const SUN = sketchGradient(0, { stops: FOG.stops.slice(0, 1) });
const FADED_FILL = {
  isEnabled: true,
  fillType: 1,
  gradient: sketchGradient(0, { to: '{1, 1}' }),
  contextSettings: { opacity: 0.5 },
};
const gradientAssets = [
  { name: 'Fog', gradient: FOG },
  { name: 'Sun', gradient: SUN },
];

test.each([
  [
    'Illustrator',
    aiFile(PALETTE + AI_DOCUMENT),
    ['read Dusk (1)', 'read Dusk (1)', 'off Stock'],
  ],
  [
    'Figma',
    figFile([
      { name: 'Fog', styleType: 'FILL', fillPaints: figmaPaints(FIGMA_GREYS) },
      { name: 'Sun', styleType: 'FILL', fillPaints: figmaPaints(SHORT) },
      { name: 'Card', fillPaints: figmaPaints(FIGMA_GREYS) },
    ]),
    ['read Fog', 'off Sun', 'merged Card'],
  ],
  [
    'Sketch',
    sketchFile([{ name: 'Card', style: { fills: [FADED_FILL] } }], {
      assets: { gradientAssets },
    }),
    ['read Fog', 'read Card', 'off Sun'],
  ],
  [
    'SVG',
    '<svg><linearGradient id="Fog"><stop/></linearGradient><linearGradient id="Sun"><stop/></linearGradient><rect width="1" height="1" fill="url(#Fog)"/></svg>',
    ['read Fog', 'off Sun'],
  ],
  ['a pack of styles', aslFile({ Fog: { GrFl: {} } }), ['read Fog']],
])('only what is painted stays in %s', async (_, file, rows) => {
  expect(await accountOf(file, '', { used: true })).toEqual(rows);
  expect((await read(file)).notes).toEqual([]);
});

test('a document with only swatches says so', async () => {
  const file = aiFile(DEFINITIONS + PALETTE);
  const { gradients, warnings, notes } = await read(file);
  expect([gradients.length, warnings]).toEqual([2, []]);
  expect(notes).toMatchObject([{ kind: 'only-swatches' }]);
  const { message } = await errorOf(read(file, { used: true }));
  expect(message).toMatch(
    /nothing in it is painted.*leave out the used option/,
  );
});
