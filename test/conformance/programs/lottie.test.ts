// Generated animations, against lottie-web in Chromium.
import { expect, test } from 'vitest';
import { randomAnimation } from '../../support/lottie-builder.ts';
import { figure } from '../../support/outside.ts';
import { judgeByLottieWeb } from '../judges/lottie-web.ts';

const COUNT = 400;

test('gradients look as lottie-web paints them', async () => {
  const rows = await judgeByLottieWeb(
    Array.from({ length: COUNT }, (_, i) => ({
      name: `seed ${i + 1}`,
      text: randomAnimation(i + 1),
    })),
  );
  const misses = rows.filter(({ share }) => share < 0.98);
  figure('lottie-web', `${rows.length} gradients, ${misses.length} differ`);

  expect(rows).toHaveLength(COUNT);
  expect(rows.flatMap(({ kinds }) => kinds)).toEqual([]);
  expect(misses).toEqual([]);
});
