// Design documents beside the pixels that their own programs drew, with the
// allowances of the corpus's README.
import { describe, expect, test } from 'vitest';
import { colorAt, read } from '../../../src/index.ts';
import { aiFile } from '../../support/design-builders.ts';
import {
  modelError,
  nearest,
  outputErrors,
} from '../../support/document-match.ts';
import { levels, premultipliedGap, readOne } from '../../support/helpers.ts';
import { corpusFile, corpusJson, figure } from '../../support/outside.ts';

const DITHER = 2;
const KINDS = {
  linear: 'linear',
  reflected: 'linear',
  radial: 'radial',
  angular: 'conic',
  angle: 'conic',
  diamond: 'diamond',
};
const shapeOf = ({ geometry }) => geometry?.shape ?? 'linear';

async function gradientsIn(folder, fileName) {
  const result = await read(corpusFile(folder, fileName), { fileName }).catch(
    (error) => {
      if (error.code !== 'no-gradient') throw error;
    },
  );
  expect(
    result?.warnings.filter(({ code }) => code === 'invalid-gradient') ?? [],
  ).toEqual([]);
  return result?.gradients ?? [];
}

async function expectWithinAllowance(label, cases) {
  const errors = await outputErrors(cases);
  const worst = (values) => Math.max(...values).toFixed(1);
  const model = cases.map(({ gradient, expected }) =>
    modelError(gradient, expected),
  );
  figure(
    label,
    `${cases.length} gradients; model ${worst(model)}, PNG ${worst(errors.map(({ png }) => png))}, Chromium ${worst(errors.map(({ browser }) => browser))}`,
  );
  const results = cases.map(({ name, allowed }, i) => ({
    name,
    allowed,
    model: model[i],
    ...errors[i],
  }));
  expect(
    results.filter(
      ({ allowed, model: own, png, browser }) =>
        Math.max(own, png, browser - DITHER) > allowed,
    ),
  ).toEqual([]);
}

describe('Photoshop', () => {
  const files = corpusJson('psd', 'expected.json');

  test.each(files)(
    '$file lists what is in use',
    async ({ file, gradients: used }) => {
      const gradients = await gradientsIn('psd', file);
      const uses = ({ name, group, geometry }) =>
        used.filter(({ layer, groups = [], box, style }) => {
          const hasBox =
            !box ||
            [geometry?.box?.width, geometry?.box?.height].join() ===
              box.slice(2).join();
          return (
            layer === name &&
            groups.join() === group.join() &&
            hasBox &&
            (!KINDS[style] || KINDS[style] === shapeOf({ geometry }))
          );
        });
      expect(
        gradients.filter((gradient) => uses(gradient).length === 0),
      ).toEqual([]);
      const distinct = new Set(
        used.map(({ gradientName, style, reverse }) =>
          [gradientName, style, reverse].join(),
        ),
      );
      expect(gradients.length).toBeGreaterThanOrEqual(distinct.size);
      expect(gradients.length).toBeLessThanOrEqual(used.length);
    },
  );

  async function casesOf(chosen, allowance) {
    const cases = [];
    for (const { file, gradients: used } of chosen) {
      const gradients = await gradientsIn('psd', file);
      for (const { layer, box, pixels, modelError: own } of used.filter(
        (one) => one.pixels,
      )) {
        const expected = {
          size: { width: box[2], height: box[3] },
          pixels: pixels.map(([x, y, ...rgba]) => [x + 0.5, y + 0.5, ...rgba]),
        };
        cases.push({
          name: `${file} ${layer}`,
          expected,
          gradient: nearest(gradients, expected),
          allowed: allowance(own),
        });
      }
    }
    return cases;
  }

  test('RGB pixels', async () => {
    await expectWithinAllowance(
      'Photoshop, RGB',
      await casesOf(
        files.filter(({ mode }) => mode === 'rgb'),
        (own) => own + 2,
      ),
    );
  });

  // The printer model is only a fit to the profile, and is known to be up to 13
  // off on these.
  test('CMYK pixels', async () => {
    await expectWithinAllowance(
      'Photoshop, CMYK',
      await casesOf(
        files.filter(({ mode }) => mode === 'cmyk'),
        () => 13,
      ),
    );
  });
});

describe.each([
  ['figma', 3],
  ['sketch', 4],
  ['illustrator', 4],
])('%s', (folder, allowance) => {
  const files = Object.entries(corpusJson(folder, 'expected.json'));

  test.each(files)('%s lists what it holds', async (file, { holds }) => {
    const gradients = await gradientsIn(folder, file);
    const names = gradients.map(({ name }) => name);
    if (holds.swatches)
      return expect([...new Set(names)].sort()).toEqual(
        [...holds.painted, ...holds.swatches].sort(),
      );
    const named = [...(holds.presets ?? []), ...holds.styles];
    expect(names.slice(0, named.length).sort()).toEqual(named.sort());
    for (const [kind, most] of Object.entries(holds.paints))
      expect([
        kind,
        gradients
          .slice(named.length)
          .filter((one) => shapeOf(one) === KINDS[kind]).length <= most ||
          file.endsWith('.svg'),
      ]).toEqual([kind, true]);
    const shapes = new Set(gradients.map(shapeOf));
    expect(
      Object.keys(holds.paints).filter((kind) => !shapes.has(KINDS[kind])),
    ).toEqual([]);
  });

  test('pixels', async () => {
    const cases = [];
    for (const [file, { gradients: drawn = [] }] of files) {
      const gradients = await gradientsIn(folder, file);
      for (const one of drawn) {
        const expected = {
          ...one,
          size: { width: one.box[0], height: one.box[1] },
        };
        const gradient = nearest(gradients, expected);
        const hasGrey = gradient.stops.some(
          ({ color }) => color.space === 'cmyk',
        );
        cases.push({
          name: `${file} ${one.name}`,
          expected,
          gradient,
          allowed: hasGrey ? 6 : allowance,
        });
      }
    }
    await expectWithinAllowance(folder, cases);
  });
});

test("Illustrator's CMYK ramps are within 8 levels", async () => {
  const errors = [];
  for (const { kind, stops, samples } of corpusJson(
    'illustrator',
    'cmyk-ramps.json',
  ).gradients) {
    const lines = [
      '%AI9_ColorModel: 2',
      '%AI5_BeginGradient:',
      `(A) ${Number(kind === 'radial')} 2 Bd`,
      ...stops.map((stop) => `%_${stop.join(' ')} Bs`),
    ];
    const palette = [
      '%AI5_EndGradient',
      '%AI5_BeginPalette',
      '2 (A) 0 Bg',
      '%AI5_EndPalette',
    ];
    const gradient = await readOne(aiFile([...lines, ...palette].join('\r')));
    errors.push(
      ...samples.map(([t, ...rgba]) =>
        premultipliedGap(levels(colorAt(gradient, t)), rgba),
      ),
    );
  }
  figure('illustrator, CMYK ramps', Math.max(...errors).toFixed(1));
  expect(Math.max(...errors)).toBeLessThanOrEqual(8);
});

test.each(corpusJson('documents', 'expected.json'))(
  '$file is neither missed nor wrong ($kind)',
  async ({ file, gradients: drawn, warns, checkBox }) => {
    const { gradients, notes } = await read(corpusFile('documents', file));
    for (const { name, box, pixels, allow } of drawn) {
      const expected = { size: { width: box[0], height: box[1] }, pixels };
      const named = gradients.filter((one) => one.name === name);
      const gradient = nearest(named, expected);
      expect(modelError(gradient, expected)).toBeLessThanOrEqual(allow);
      if (checkBox) expect(gradient.geometry.box).toEqual(expected.size);
    }
    if (warns === 'swatch') expect(notes[0].message).toContain(warns);
    // This document has no gradient but those in its smart objects.
    if (warns === 'smart object') expect(gradients[0].group).not.toEqual([]);
  },
);
