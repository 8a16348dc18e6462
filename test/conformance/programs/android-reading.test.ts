// Android's drawables as they are read, against aapt2's values and Skia's pixels.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { write } from '../../../src/index.ts';
import { gradient, shapeFrom, tag } from '../../support/android.ts';
import {
  pixelAt,
  pixelsOf,
  premultipliedGap,
  readOne,
} from '../../support/helpers.ts';
import { drawShader } from '../judges/skia.ts';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';
const SIZE = { width: 120, height: 80 };

test("the system's colours are those of framework-res.apk", async () => {
  const dump = execFileSync('aapt2', ['dump', 'resources', FRAMEWORK], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  // Those with higher numbers are for the system's own use.
  const fixed = [
    ...dump.matchAll(/0x010600[01]\w color\/(\w+) PUBLIC\s+\(\) (#\w{8})/g),
  ].filter(([, name]) => !name.startsWith('system_'));
  expect(fixed).toHaveLength(16);
  for (const [, name, value] of fixed) {
    const named = await readOne(shapeFrom(`@android:color/${name}`));
    expect(named.stops, name).toEqual((await readOne(shapeFrom(value))).stops);
  }
});

const COLORS = { startColor: '#FF2060E0', endColor: '#30F0C020' };
const RAMP = {
  colors: [0xff2060e0, 0x30f0c020],
  stops: [0, 1],
  premultiplied: true,
};
const ACROSS = { type: 'linear', numbers: [0, 0, 120, 0] };

async function expectDrawnAs(text, shader) {
  const one = await readOne(text, { size: SIZE });
  const ours = pixelsOf((await write([one], 'png', { size: SIZE })).data);
  const theirs = drawShader({ ...RAMP, ...shader }, SIZE);
  const gaps = Array.from({ length: 120 * 80 }, (_, i) => {
    const at = [i % 120, Math.floor(i / 120)];
    return premultipliedGap(pixelAt(ours, ...at), pixelAt(theirs, ...at));
  });
  // A sweep's seam may fall on either side of a pixel's centre.
  expect(gaps.filter((gap) => gap > 2).length).toBeLessThan(10);
}

// Android's MULTIPLY is Skia's Modulate.
test.each([
  ['src_in', 'SrcIn'],
  ['src_over', 'SrcOver'],
  ['src_atop', 'SrcATop'],
  ['multiply', 'Modulate'],
  ['screen', 'Screen'],
])("a tint in the mode %s is Skia's %s", async (tintMode, mode) => {
  await expectDrawnAs(
    tag('shape', { tint: '#99C83214', tintMode }, gradient(COLORS)),
    { ...ACROSS, tint: { rgba: [200, 50, 20, 0.6], mode } },
  );
});

const LAYOUTS = [
  [{}, ACROSS],
  [{ angle: 90 }, { type: 'linear', numbers: [0, 80, 0, 0] }],
  [{ angle: 135 }, { type: 'linear', numbers: [120, 80, 0, 0] }],
  [{ type: 'sweep' }, { type: 'sweep', numbers: [60, 40] }],
  [
    { type: 'radial', centerX: 0.25, gradientRadius: 70 },
    { type: 'radial', numbers: [30, 40, 70] },
  ],
];

test.each([
  [180, 0.5],
  [180, 0.4],
  [90, 0.5],
  [-25, 0.3],
])('a turn of %i about %d across is as on a canvas', async (degrees, pivot) => {
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    part((degrees * Math.PI) / 180),
  );
  const [x, y] = [120 * pivot, 40];
  const matrix = [
    cos,
    sin,
    -sin,
    cos,
    x - cos * x + sin * y,
    y - sin * x - cos * y,
  ];
  const turn = { fromDegrees: degrees, pivotX: `${100 * pivot}%` };
  for (const [layout, shader] of LAYOUTS) {
    const shape = tag('shape', {}, gradient({ ...COLORS, ...layout }));
    await expectDrawnAs(tag('rotate', turn, shape), { ...shader, matrix });
  }
});
