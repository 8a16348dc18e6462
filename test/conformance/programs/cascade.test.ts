// The cascade beside Chromium's computed styles: the hard cases of the unit
// tests, and random stylesheets and pages. CASCADE_SEED draws other ones.
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { colorAt, GradconvError, read } from '../../../src/index.ts';
import {
  IMPORTED,
  MODELLED_PAGES,
  MODELLED_SHEETS,
  UNMODELLED_SHEETS,
} from '../../support/cascade-cases.ts';
import { computedInFrames } from '../../support/cascade-judge.ts';
import { straightGap } from '../../support/helpers.ts';
import { figure } from '../../support/outside.ts';
import { randomCascades } from '../../support/random-cascade.ts';

const SEED = Number(process.env.CASCADE_SEED ?? 1);
/** In about a tenth of the cases Chromium has no gradient to compare with. */
const DRAWN = 2400;
const LIME = /^linear-gradient\((?:rgb\(0, 255, 0\)|color\(srgb 0 1 0\))/;

test('each hard case begins with lime in Chromium', async () => {
  const pages = [
    ...[...MODELLED_SHEETS, ...UNMODELLED_SHEETS].map(
      ({ css, markup }) => `<style>${css}</style>${markup}`,
    ),
    ...MODELLED_PAGES,
  ];
  const results = await computedInFrames(
    pages.map((page, i) => {
      const html = page.replace('href="/', `href="/case-${i}/`);
      const files = { ...IMPORTED, 'page.html': `<!doctype html>${html}` };
      return { folder: `case-${i}`, files };
    }),
  );
  expect(pages.filter((_, i) => !LIME.test(results[i][0].image))).toEqual([]);
});

/** A gradient that is refused has no colour, and counts as warned of. */
async function converted({ files, input, folder }) {
  const readNeighbor = (path) =>
    files[posix.relative(`/site/${folder}`, `/site/${folder}/${path}`)];
  try {
    const { gradients, warnings } = await read(files[input], {
      fileName: input,
      neighbors: { read: readNeighbor },
    });
    const kinds = warnings
      .filter(({ code }) => code === 'color-assumed')
      .map(({ kind }) => kind);
    return { color: colorAt(gradients[0], 0).slice(0, 3), kinds };
  } catch (error) {
    if (!(error instanceof GradconvError)) throw error;
    return { kinds: ['refused'] };
  }
}

function verdictOn({ color, kinds }, elements) {
  const isSame = (one) => color && straightGap(color, one.color) <= 2;
  const painted = elements.filter(({ image }) => image !== 'none');
  if (painted.every(isSame)) return kinds.length > 0 ? 'cautious' : 'right';
  // That other elements differ is no excuse for getting the first one wrong.
  const excuses = isSame(elements[0])
    ? kinds
    : kinds.filter((kind) => kind !== 'elements-differ');
  return excuses.length > 0 ? 'warned' : 'silent';
}

test('no random stylesheet or page is wrong in silence', async () => {
  const cases = randomCascades(DRAWN, SEED);
  const results = await computedInFrames(cases);
  const found = { right: [], cautious: [], warned: [], silent: [] };
  for (const [i, one] of cases.entries()) {
    if ((results[i][0]?.image ?? 'none') === 'none') continue;
    found[verdictOn(await converted(one), results[i])].push(one.files);
  }
  const { right, cautious, warned, silent } = found;
  const compared = Object.values(found).flat().length;
  figure(
    `random cascades of seed ${SEED}`,
    `of ${compared}, ${right.length} right, ${cautious.length} right with a warning, ${warned.length} warned of, ${silent.length} wrong in silence`,
  );
  expect(silent).toEqual([]);
  expect(compared).toBeGreaterThanOrEqual(2000);
  // Warning of everything must not pass.
  expect(right.length / compared).toBeGreaterThanOrEqual(0.7);
  expect(cautious.length / compared).toBeLessThanOrEqual(0.15);
});
