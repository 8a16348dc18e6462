import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, fixturePath, folderWith, ROOT } from '../support/helpers.ts';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const manifest = readJson('package.json');
const bytecodeName = readdirSync(join(ROOT, 'dist/cli')).find((name) => name.endsWith('.bytecode'));

/** Changes one file in a copy of the built package, and runs the copy. */
function runChanged(name, change, ...args) {
  const copy = folderWith();
  for (const folder of ['bin', 'dist/cli'])
    cpSync(join(ROOT, folder), join(copy, folder), { recursive: true });
  const path = join(copy, 'dist/cli', name);
  writeFileSync(path, change(readFileSync(path)));
  return spawnSync(process.execPath, [join(copy, 'bin/gradconv.js'), ...args], { encoding: 'utf8' });
}

test('a changed bundle of the same length does not run the saved bytecode', () => {
  const patched = manifest.version.replace(/\d/g, '7');
  const patch = (bundle) => bundle.toString().replace(`"${manifest.version}"`, `"${patched}"`);
  expect(runChanged('main.cjs', patch, '--version').stdout).toBe(`${patched}\n`);
});

test.each([
  ['zeroed in part', (bytes) => bytes.fill(0, 4096, 65_536)],
  ['empty', () => ''],
])('bytecode that is %s is not used', (_name, damage) => {
  expect(runChanged(bytecodeName, damage, fixturePath('kiwi.grd'))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\.kiwi \{/),
  });
});

test('nothing built holds the path of the build', () => {
  const folder = join(ROOT, 'dist');
  expect(filesIn(folder).filter((name) => readFileSync(join(folder, name)).includes(folder))).toEqual([]);
});

test('yargs is pinned, and gradconv claims only the Node versions that yargs does', () => {
  const yargs = readJson('node_modules/yargs/package.json');
  expect([manifest.dependencies.yargs, manifest.engines.node]).toEqual([yargs.version, yargs.engines.node]);
});
