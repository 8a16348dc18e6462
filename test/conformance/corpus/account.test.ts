// The account of real design documents.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accountOf, accountRows } from '../../support/account.ts';
import { corpusFile, corpusPath } from '../../support/outside.ts';

const DOCUMENT = /\.(?:ps[db]|asl|grd|fig|sketch|ai)$|^(?:rest|plugin)-/;

test.each(['psd', 'grd', 'photoshop', 'figma', 'sketch', 'illustrator'])(
  'nothing is left over in %s',
  async (folder) => {
    const names = readdirSync(corpusPath(folder)).filter((name) =>
      DOCUMENT.test(name),
    );
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const rows = await accountRows(corpusFile(folder, name), name);
      expect(
        rows.filter(({ isLeftOver }) => isLeftOver),
        name,
      ).toEqual([]);
    }
  },
);

// The PDF half of each .ai has shadings of these colours, and ag-psd finds an
// SVG with these two gradients in the .psd.
test.each([
  ['symbols.ai', ['Unnamed gradient 8', 'Unnamed gradient 62']],
  ['focal-point.ai', ['Unnamed gradient 2980']],
  ['smart-object.psd', ['SVGID_1_', 'SVGID_2_']],
  ['stock-swatches.ai', []],
])('nothing in %s is left over', async (file, names) => {
  const rows = await accountOf(corpusFile('documents', file), file);
  expect(rows.filter((row) => /^not(?:e|-read) /.test(row))).toEqual([]);
  for (const name of names) expect(rows).toContain(`read ${name}`);
});

test("Sketch's disabled fills are off", async () => {
  const rows = await accountOf(corpusFile('sketch', 'switched-off.sketch'));
  expect(rows.filter((row) => row.startsWith('off'))).toHaveLength(2);
});
