// Expected values follow `bakeVariableColors` in Krita's KoStopGradient.cpp.
import { expect, test } from 'vitest';
import { hexAt, readOne } from '../../../support/helpers.ts';

const stop = (offset, type) =>
  `<stop offset="${offset}" stop-color="#c04" stop-opacity="0.4" krita:stop-type="${type}-stop"/>`;
const WASH = `<svg xmlns:krita="http://krita.org/namespaces/svg/krita"><linearGradient id="a">${stop(0, 'foreground')}${stop(0.5, 'color')}${stop(1, 'background')}</linearGradient></svg>`;

test.each([
  [{}, ['#000000', '#cc004466', '#ffffff']],
  [
    { foreground: 'teal', background: 'red' },
    ['#008080', '#cc004466', '#ff0000'],
  ],
])("Krita's linked stops follow %j", async (options, colors) => {
  expect(hexAt(await readOne(WASH, options), 0, 0.5, 1)).toEqual(colors);
});

test('they stay linked until a colour is chosen', async () => {
  const { stops } = await readOne(WASH);
  expect(stops.map(({ color }) => color.role)).toEqual([
    'foreground',
    undefined,
    'background',
  ]);
});
