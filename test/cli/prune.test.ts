import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, fixture, folderWith, gradconv, IS_WINDOWS } from '../support/helpers.ts';

const RECORD = '.gradconv-outputs.json';
const ggr = fixture('ember.ggr');
const prune = (cwd, ...args) => gradconv(['in', '-d', 'out', '--prune', ...args], { cwd });

function converted() {
  const cwd = folderWith({ 'in/a.ggr': ggr, 'in/deep/b.ggr': ggr, 'in/c.ggr': ggr, 'out/mine.css': 'mine' });
  expect(prune(cwd).status).toBe(0);
  return cwd;
}
const ALL = [RECORD, 'a.css', 'c.css', 'deep/b.css', 'mine.css'];

test('removes what it wrote, and the folder that this empties, and nothing else', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/deep`, { recursive: true });
  const run = prune(cwd, '--report', '-');
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('1 removed') });
  expect(JSON.parse(run.stdout).orphans).toEqual([{ path: join('out/deep/b.css'), status: 'removed' }]);
  expect(readdirSync(`${cwd}/out`).sort()).toEqual([RECORD, 'a.css', 'c.css', 'mine.css']);
});

test('--check and --dry-run list orphans and change nothing', () => {
  const cwd = converted();
  const record = readFileSync(`${cwd}/out/${RECORD}`, 'utf8');
  expect(prune(cwd, '--check').status).toBe(0);
  rmSync(`${cwd}/in/c.ggr`);
  expect(prune(cwd, '--check')).toMatchObject({ status: 1, stdout: `orphan ${join('out/c.css')}\n` });
  expect(prune(cwd, '--dry-run')).toMatchObject({ status: 0, stdout: `would remove ${join('out/c.css')}\n` });
  expect([filesIn(`${cwd}/out`), readFileSync(`${cwd}/out/${RECORD}`, 'utf8')]).toEqual([ALL, record]);
  expect(record).not.toContain(cwd);
});

test('keeps an output that somebody has changed, and says so once', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/c.ggr`);
  appendFileSync(`${cwd}/out/c.css`, '/* mine now */');
  expect([prune(cwd).stderr.includes('[not-pruned]'), prune(cwd).stderr.includes('[not-pruned]')]).toEqual([
    true,
    false,
  ]);
  expect(filesIn(`${cwd}/out`)).toEqual(ALL);
});

test('keeps the outputs of an input that failed, until it is gone', () => {
  const cwd = converted();
  writeFileSync(`${cwd}/in/a.ggr`, ggr.subarray(0, 60));
  rmSync(`${cwd}/in/c.ggr`);
  expect([prune(cwd).status, filesIn(`${cwd}/out`)]).toEqual([1, ALL.filter((name) => name !== 'c.css')]);
  rmSync(`${cwd}/in/a.ggr`);
  expect([prune(cwd).status, filesIn(`${cwd}/out`)]).toEqual([0, [RECORD, 'deep/b.css', 'mine.css']]);
});

test.each([[['im', 'in/a.ggr']], [['in', '--name', 'typo']], [['in', '--exclude', '*']]])(
  'a run that fails as %j does removes nothing',
  (args) => {
    const cwd = converted();
    expect([gradconv([...args, '-d', 'out', '--prune'], { cwd }).status, filesIn(`${cwd}/out`)]).toEqual([
      1,
      ALL,
    ]);
  },
);

test.skipIf(IS_WINDOWS)(
  'no record can make it remove a file outside the folder, a hidden one or an input',
  () => {
    const cwd = folderWith({
      'in/a.ggr': ggr,
      'safe/x': ggr,
      'out/.git/x': ggr,
      'out/input.ggr': ggr,
      'out/ours': ggr,
    });
    symlinkSync('../safe', `${cwd}/out/link`);
    symlinkSync('../safe/x', `${cwd}/out/alias`);
    const entry = { source: 'gone', sha256: createHash('sha256').update(ggr).digest('hex') };
    const names = [
      '../safe/x',
      `${cwd}/safe/x`,
      'link/x',
      'link/../safe/x',
      'alias',
      '.git/x',
      'input.ggr',
      'ours',
    ];
    writeFileSync(
      `${cwd}/out/${RECORD}`,
      JSON.stringify({ version: 1, outputs: Object.fromEntries(names.map((name) => [name, entry])) }),
    );
    expect(prune(cwd, 'out/input.ggr').stderr).toContain('1 removed');
    expect(
      ['safe/x', 'out/.git/x', 'out/input.ggr', 'out/alias', 'out/ours'].map((path) =>
        existsSync(`${cwd}/${path}`),
      ),
    ).toEqual([true, true, true, true, false]);
  },
);

test('a damaged record is a warning, and removes nothing', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/c.ggr`);
  writeFileSync(`${cwd}/out/${RECORD}`, '<<<<<<< ours');
  expect(prune(cwd)).toMatchObject({ status: 0, stderr: expect.stringContaining('[not-pruned]') });
  expect(filesIn(`${cwd}/out`)).toEqual(ALL);
});
