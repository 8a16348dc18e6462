// A search opens JSON, but an animation only when it is asked to.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';
import {
  animation,
  gradientFill,
  group,
  rectangle,
  shapeLayer,
} from '../../support/lottie-builder.ts';

const TIDE = animation([shapeLayer([rectangle(), gradientFill()])]);
const FILES = {
  'in/a.json': TIDE,
  'in/b.lottie': zipFile({ 'a/b.json': TIDE }),
  'in/c.tgs': gzipSync(TIDE),
  'in/d.json': '["red", "tan"]',
};

function convert(...args) {
  const cwd = folderWith(FILES);
  const run = gradconv([...args, '--to', 'css', '-d', 'out', '--strict'], {
    cwd,
  });
  return { ...run, outputs: filesIn(`${cwd}/out`) };
}

test.each([
  [['in'], '3 lottie files were not opened'],
  [['in', '--include', 'json'], '3 lottie files were not opened'],
  [['in/**/*.json'], '1 lottie file was not opened'],
])('%j only counts animations', (args, summary) => {
  const { status, stderr, outputs } = convert(...args);

  expect([status, outputs]).toEqual([0, ['d.css']]);
  expect(stderr).toContain(summary);
  expect(stderr).not.toMatch(/no gradient|note|warning/);
});

test.each([
  [
    ['in', '--include', 'lottie'],
    ['a.css', 'b.css', 'c.css', 'd.css'],
  ],
  [
    ['in', '--include', 'all'],
    ['a.css', 'b.css', 'c.css', 'd.css'],
  ],
  [['in/*.lottie'], ['b.css']],
  [['in/a.json'], ['a.css']],
])('%j opens them', (args, outputs) => {
  expect(convert(...args)).toMatchObject({ status: 0, outputs });
});

test('the account gives the remedy, in a zip too', () => {
  const cwd = folderWith({ 'a.zip': zipFile(FILES) });

  expect(gradconv(['list', '--all', 'a.zip'], { cwd }).stdout).toContain(
    'not-opened  a.zip/in/a.json: a search opens it only with --include lottie',
  );
});

test('{label} looks inside a layer that has a default name', () => {
  const sky = { ...group([rectangle(), gradientFill()]), nm: 'sky' };
  const cwd = folderWith({
    'a.json': animation([shapeLayer([sky], { nm: 'Shape Layer 2' })]),
  });

  expect(
    gradconv(['a.json', '--to', 'scss', '--name-as', '{label}-{role}'], { cwd })
      .stdout,
  ).toContain('$sky-fill:');
});
