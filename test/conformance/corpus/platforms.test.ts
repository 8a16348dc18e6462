import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { colorAt, read } from '../../../src/index.ts';
import { positionsIn } from '../../../src/model/geometry/position-at.ts';
import { resolveGeometry } from '../../../src/model/geometry/resolve.ts';
import {
  errorOf,
  expectNear,
  levels,
  premultipliedGap,
} from '../../support/helpers.ts';
import { corpusFile, corpusJson, corpusPath } from '../../support/outside.ts';

const gapFrom = (gradient, samples) =>
  Math.max(
    ...samples.map(([t, ...rgba]) =>
      premultipliedGap(levels(colorAt(gradient, t)), rgba),
    ),
  );

test.each(Object.entries(corpusJson('cpt', 'expected.json')))(
  "%s is within a level of GMT's samples",
  async (fileName, { samples, refused }) => {
    const reading = read(corpusFile('cpt', fileName), { fileName });
    if (refused) expect((await errorOf(reading)).place).toHaveProperty('line');
    else
      expect(
        gapFrom((await reading).gradients[0], samples),
      ).toBeLessThanOrEqual(1);
  },
);

test.each(Object.entries(corpusJson('android', 'expected.json')))(
  "%s is within a level of Skia's samples",
  async (file, expected) => {
    const path = corpusPath('android', 'res', file);
    const beside = (relative) =>
      relative === '../values/values.xml'
        ? readFileSync(join(dirname(path), relative))
        : undefined;
    const size = { width: 200, height: 100 };
    const { gradients } = await read(readFileSync(path), {
      fileName: file,
      neighbors: { read: beside },
      size,
    });
    expect(gradients).toHaveLength(expected.length);
    const [{ type, tile, from, to, center, radius, samples }] = expected;
    const [{ geometry }] = gradients;
    expect([geometry.shape, geometry.spread]).toEqual([
      type.replace('sweep', 'conic'),
      tile === 'repeat' ? 'repeat' : 'pad',
    ]);
    expect(gapFrom(gradients[0], samples)).toBeLessThanOrEqual(1);
    // Only a shape's points are given in its box.
    if (tile) return;
    const positionAt = positionsIn(resolveGeometry(geometry, size));
    expectNear(
      (from ? [from, to] : [center, [center[0] + radius, center[1]]]).map(
        (point) => positionAt(...point),
      ),
      [0, 1],
      1e-6,
    );
  },
);
