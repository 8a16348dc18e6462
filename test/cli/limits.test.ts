// Run as processes with a cap on memory and time, so that a blow-up is a failure and not a stalled suite.
import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, gradconv } from '../support/helpers.ts';
import { BOMBS, WITH_DEPTH, WITH_GRADIENTS, WITH_STOPS } from '../support/oversized.ts';

const CAPS = { nodeFlags: ['--max-old-space-size=512'], timeout: 60_000 };
const run = (name, content, ...args) =>
  gradconv([name, ...args], { cwd: folderWith({ [name]: content }), ...CAPS });

function expectRefusal({ status, stdout, stderr }, limit) {
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^gradconv: error: [^\n]+\n$/),
  });
  expect(stderr).toContain(limit);
}

test.each(Object.entries(WITH_STOPS))('%s takes 65,536 stops and no more', (name, make) => {
  expect(run(name, make(65_536), '--to', 'json')).toMatchObject({ status: 0, stderr: '' });
  expectRefusal(run(name, make(65_537)), 'limit of 65,536');
});

test.each(Object.entries(WITH_GRADIENTS))('%s takes no more than 100,000 gradients', (name, make) => {
  expectRefusal(run(name, make(100_001)), 'limit of 100,000');
});

test.each(Object.entries(WITH_DEPTH))('%s may be deep, but not beyond 256', (name, make) => {
  expect(run(name, make(250))).toMatchObject({ status: 0, stderr: '' });
  expectRefusal(run(name, make(3000)), 'limit of 256');
});

test.each(Object.entries(BOMBS))('%s is stopped as it expands', (name, content) => {
  expectRefusal(run(name, content), 'expand beyond the limit');
});

test('a file, a stream or a gzip beyond 64 MiB', () => {
  const cwd = folderWith({ 'huge.grd': '8BGR' });
  truncateSync(`${cwd}/huge.grd`, 2 ** 26 + 1);
  expectRefusal(gradconv(['huge.grd'], { cwd, ...CAPS }), 'limit of 64 MiB');
  expectRefusal(gradconv(['-'], { input: Buffer.alloc(2 ** 26 + 1), ...CAPS }), 'limit of 64 MiB');
  expectRefusal(run('bomb.svgz', gzipSync(Buffer.alloc(2 ** 27))), 'limit of 64 MiB');
});

test('a file within the size limit, but of millions of tiny parts', () => {
  expectRefusal(run('a.css', `linear-gradient(${'red,'.repeat(1e7)}red)`), 'limit of 65,536');
  expectRefusal(run('a.txt', `${'red,'.repeat(1e7)}red`), 'limit of 65,536');
  expectRefusal(run('a.css', `linear-gradient(red calc(${'1*'.repeat(5e6)}1%))`), 'limit of 2 million');
  expectRefusal(run('a.svg', `<svg>${'<g/>'.repeat(1e7)}</svg>`), 'limit of 2 million');
});

test('repeats too fine to write out, and a sheet too tall', () => {
  expectRefusal(
    run('a.css', 'repeating-linear-gradient(90deg, red, blue 0.0001%)', '--to', 'ggr'),
    'limit of 65,536',
  );
  expectRefusal(
    run('a.txt', 'red, blue\n'.repeat(20), '--to', 'png', '--sheet', '--size', '10x1000'),
    'limit of 16,384',
  );
});
