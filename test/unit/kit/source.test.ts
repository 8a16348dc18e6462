import { expect, test } from 'vitest';
import { openSource, reopened } from '../../../src/kit/source.ts';
import { LIMITS } from '../../../src/support/limits.ts';

test('a reopened file has its own allowance of bytes', async () => {
  const ranges = { size: 2 * LIMITS.bytes, read: () => new Uint8Array(1) };
  const source = await openSource(ranges, '');
  await source.range(1, LIMITS.bytes);
  await reopened(source).range(1, LIMITS.bytes);
  await expect(source.range(1, 1)).rejects.toMatchObject({ code: 'limit' });
});
