// What a plugin's writer is handed, given what it states.
import { describe, expect, test } from 'vitest';
import { write } from '../../../src/index.ts';
import { codes, expectNear, readAll, readOne } from '../../support/helpers.ts';

const plugin = (fields) => ({
  name: 'mine',
  description: '',
  extensions: ['.mine'],
  write: ([item], { size }) => JSON.stringify(item.points(size)),
  ...fields,
});

async function pointsOf(gradient, states) {
  const result = await write([gradient], 'mine', {
    formats: [plugin({ states })],
  });
  return { ...JSON.parse(result.data), codes: codes(result) };
}

describe('repeats', () => {
  const STRIPES = 'repeating-linear-gradient(to right, red 0%, blue 25%)';

  test('are written out for a format that does not state them', async () => {
    const { stops, ...layout } = await pointsOf(await readOne(STRIPES), {
      shapes: ['linear'],
    });
    expect(layout).toEqual({
      shape: 'linear',
      from: [0, 0],
      to: [1, 0],
      spread: 'pad',
      codes: [],
    });
    const bands = [0, 0.25, 0.5, 0.75].flatMap((start) => [
      `${start} 255`,
      `${start + 0.25} 0`,
    ]);
    expect(
      stops.map(({ position, rgba }) => `${position} ${rgba[0]}`).slice(0, 8),
    ).toEqual(bands);
  });

  test('are one period for a format that does', async () => {
    const points = await pointsOf(await readOne(STRIPES), {
      shapes: ['linear'],
      features: ['repeats'],
    });
    expect(points).toMatchObject({
      to: [0.25, 0],
      spread: 'repeat',
      stops: { length: 2 },
      codes: [],
    });
  });
});

describe('an ellipse', () => {
  const ELLIPSE = 'radial-gradient(80% 20% at 50% 25%, red, blue)';

  test.each(['ellipse', 'tilt'])(
    'is a unit circle with a transform where %s is stated',
    async (feature) => {
      expect(
        await pointsOf(await readOne(ELLIPSE), {
          shapes: ['radial'],
          features: [feature],
        }),
      ).toMatchObject({
        outer: { center: [0, 0], radius: 1 },
        transform: [0.8, 0, 0, 0.2, 0.5, 0.25],
        codes: [],
      });
    },
  );

  test('is otherwise the circle of its area, with a warning, and its transform still gives the ellipse', async () => {
    const { outer, transform, codes } = await pointsOf(await readOne(ELLIPSE), {
      shapes: ['radial'],
    });
    expect(codes).toEqual(['geometry-lost']);
    // The square root of 0.8 times 0.2 is 0.4, which is stretched by 2 and by a
    // half about the centre.
    expectNear([...outer.center, outer.radius], [0.5, 0.25, 0.4], 1e-9);
    expectNear(transform, [2, 0, 0, 0.5, -0.5, 0.125], 1e-9);
  });

  test('that has the proportions of the box loses nothing', async () => {
    const points = await pointsOf(
      await readOne('radial-gradient(50% 50%, red, blue)'),
      {
        shapes: ['radial'],
      },
    );
    expect([points.outer, points.transform, points.codes]).toEqual([
      { center: [0.5, 0.5], radius: 0.5 },
      undefined,
      [],
    ]);
  });
});

test('without a size, a layout is worked out for the box that the gradient was made in', async () => {
  const circle = await readOne(
    'radial-gradient(circle closest-side, red, blue)',
  );
  const geometry = { ...circle.geometry, box: { width: 200, height: 100 } };
  const { transform } = await pointsOf(
    { ...circle, geometry },
    { shapes: ['radial'], features: ['ellipse'] },
  );
  expectNear(transform, [0.25, 0, 0, 0.5, 0.5, 0.5], 1e-9);
});

test.each([
  [
    { states: { shapes: ['lineer'] } },
    /"lineer" in its states.shapes.*did you mean linear/,
  ],
  [
    { states: { alpha: 'premul' } },
    /"premul" in its states.alpha.*did you mean premultiplied/,
  ],
  [{ states: { features: ['repeat'] } }, /did you mean repeats/],
  [{ states: { features: ['reflect'] } }, /the choices are .*repeats/],
  [{ states: { curves: ['lnear'] } }, /did you mean linear/],
  [{ states: { spaces: ['okllab'] } }, /did you mean oklab/],
  [{ states: { shape: ['linear'] } }, /did you mean shapes/],
  [{ writeOptions: ['keep-stops'] }, /did you mean keepStops/],
  [{ readOptions: ['defines'] }, /did you mean define/],
  [{ holdMany: true, writeHeader() {} }, /did you mean holdsMany/],
])('%j is warned of, and the plugin still works', async (fields, message) => {
  const { warnings } = await write(await readAll('red, blue'), 'mine', {
    formats: [plugin(fields)],
  });
  expect(warnings).toEqual([
    {
      code: 'option-ignored',
      kind: 'plugin-name',
      message: expect.stringMatching(message),
    },
  ]);
});

test('a plugin with no name is called by its number, from 1', async () => {
  const formats = [plugin({}), {}];
  await expect(write([], 'mine', { formats })).rejects.toThrow(
    /^plugin 2 is not a format/,
  );
});
