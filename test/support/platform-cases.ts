// Seeded gradients of every shape, and the verdict on a platform's drawings of
// them.
import fc from 'fast-check';
import { read, write } from '../../src/index.ts';
import { anyAxes, RUNS, shapedGradient } from './arbitraries.ts';
import { agreement, codes } from './helpers.ts';
import { drawInChromium, figure } from './outside.ts';
import { randomCssGradients } from './random-css.ts';

export const BOXES = [
  { width: 200, height: 100 },
  { width: 96, height: 240 },
];
export const AWKWARD_NAMES = [
  'class',
  '1st',
  'in',
  '日本語',
  '日本',
  '*/ /* --> ]]>',
  'a\nb "c" \\ $d',
  'Color',
  'fillCanvas',
  'default',
];

const isDiamond = ({ shape }) => shape === 'diamond';
const hasFocus = ({ focus }) => Boolean(focus?.x || focus?.y);

/** What each platform's own API cannot draw. Nothing else may differ. */
const LOSSES = {
  android: [isDiamond, hasFocus],
  compose: [isDiamond, hasFocus],
  flutter: [isDiamond],
  ts: [isDiamond],
};

/** Lengths in pixels, in each place that the seeded gradients may miss. */
const IN_PIXELS = [
  'repeating-linear-gradient(30deg, red 5px, blue 45px)',
  'linear-gradient(to left, red -20px, gold 30px, gold 60px, blue 60px)',
  'repeating-linear-gradient(to top right, red 0, blue 50px)',
  'linear-gradient(70deg, red -40%, blue 170%)',
  'linear-gradient(red 10px, blue 700px)',
  'radial-gradient(circle 80px, red, blue 130%)',
  'repeating-radial-gradient(at 10px 50%, red 0, blue 40px)',
  'repeating-radial-gradient(circle at 30% 20px, red 10px, blue 50px)',
  'radial-gradient(closest-corner at 60px 30px, red, blue)',
  'radial-gradient(circle at 60px 30%, red, blue 120%)',
  'radial-gradient(circle closest-side at 40px 45px, red, blue)',
  'radial-gradient(circle farthest-side at 40px 45px, red, blue)',
];

/** These are told their box as they draw, so they must never ask for a size. */
const FOLLOWS_ANY_BOX = ['compose', 'flutter'];

async function makeCases() {
  const cases = [];
  for (const css of randomCssGradients(90, 3)) {
    const { gradients, warnings } = await read(css);
    // Chromium only approximates hints, and some stops depend on the box
    // already as they are read.
    const isComparable =
      warnings.length === 0 &&
      !gradients[0].stops.some(({ curve }) => curve === 'hint');
    if (isComparable) cases.push({ gradient: gradients[0], css: () => css });
  }
  const squashed = fc
    .tuple(shapedGradient('conic', 'pad'), anyAxes)
    .map(([one, axes]) => ({ ...one, geometry: { ...one.geometry, axes } }));
  const tilted = shapedGradient('radial', 'pad').map((one) => ({
    ...one,
    geometry: {
      ...one.geometry,
      radii: [0.6, 0.25].map((fraction) => ({ fraction, px: 0 })),
      rotation: 30,
    },
  }));
  const focused = shapedGradient('radial', 'pad').map((one) => ({
    ...one,
    geometry: { ...one.geometry, focus: { x: 0.4, y: -0.2, radius: 0.1 } },
  }));
  const shaped = [
    shapedGradient('linear', 'reflect'),
    shapedGradient('linear', 'pad'),
    shapedGradient('radial', 'repeat'),
    shapedGradient('diamond', 'pad'),
    squashed,
    tilted,
    focused,
  ];
  for (const gradient of shaped.flatMap((arbitrary) =>
    fc.sample(arbitrary, { ...RUNS, numRuns: 3 }),
  ))
    cases.push({
      gradient,
      css: async (size) =>
        (
          await write([gradient], 'css', {
            size,
            exact: true,
            cssStyle: 'value',
          })
        ).data,
    });
  for (const css of IN_PIXELS)
    cases.push({ gradient: (await read(css)).gradients[0], css: () => css });
  const expected = [];
  for (const size of BOXES)
    expected.push(
      await drawInChromium(
        await Promise.all(
          cases.map(async ({ css }) => ({ css: await css(size) })),
        ),
        size,
      ),
    );
  return {
    gradients: cases.map(({ gradient }, i) => ({
      ...gradient,
      name: AWKWARD_NAMES[i] ?? `case ${i}`,
    })),
    expected,
  };
}

let made: ReturnType<typeof makeCases> | undefined;
export function platformCases() {
  made ??= makeCases();
  return made;
}

/**
 * Draws each case as it is written for each box, and as it is written with no
 * size. `compile` takes the options to write with, and gives a function from a
 * box to the drawings. Gives the drawings that differ from Chromium's, except
 * where the platform lacks the shape and a warning says so.
 */
export async function platformMismatches(format, compile) {
  const { gradients, expected } = await platformCases();
  const drawUnsized = await compile({});
  const mismatches = [];
  const lost = new Set();
  const tied = new Set();
  for (const [box, size] of BOXES.entries()) {
    const runs = [
      { options: { size }, draw: await compile({ size }) },
      { options: {}, draw: drawUnsized },
    ];
    for (const { options, draw } of runs) {
      const drawings = await draw(size);
      for (const [i, gradient] of gradients.entries()) {
        const warned = codes(await write([gradient], format, options));
        // Output that says it is for another box was judged in the sized run.
        if (!options.size && warned.includes('size-assumed')) {
          tied.add(i);
          if (!FOLLOWS_ANY_BOX.includes(format)) continue;
          mismatches.push({ i, warned, geometry: gradient.geometry });
        }
        const share = agreement(expected[box][i], drawings[i]);
        if (share >= 0.98) continue;
        const { geometry = {} } = gradient;
        const isLacking = LOSSES[format].some((isLoss) => isLoss(geometry));
        if (isLacking && warned.includes('geometry-lost')) lost.add(i);
        else mismatches.push({ i, options, size, share, warned, geometry });
      }
    }
  }
  figure(
    format,
    `${gradients.length} gradients, of which ${lost.size} have a shape that it lacks, and ${tied.size} need a size`,
  );
  return mismatches;
}
