import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { colors, shapeFrom } from '../../support/android.ts';
import { BIN, fixture, folderWith, gradconv } from '../../support/helpers.ts';

const json = (color) => JSON.stringify({ [color]: [color, 'white'] });

async function watching(files, ...args) {
  const cwd = folderWith(files);
  const hook = 'hook.cjs' in files ? ['--require', './hook.cjs'] : [];
  const child = spawn(process.execPath, [...hook, BIN, ...args, '--watch'], {
    cwd,
  });
  const exit = once(child, 'exit');
  // The folder is removed next, so the command must have stopped writing to it.
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const until = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });
  await until(() => log).toContain('watching');
  return {
    cwd,
    until,
    log: () => log,
    save: (path, text) => writeFileSync(`${cwd}/${path}`, text),
    classesIn: (path) => () =>
      existsSync(`${cwd}/${path}`) &&
      readFileSync(`${cwd}/${path}`, 'utf8')
        .match(/^\.\w+/gm)
        .join(' '),
  };
}

test('follows an editor that saves by renaming, more than once', async () => {
  const { cwd, until, save, classesIn } = await watching(
    { 'a.json': json('red') },
    'a.json',
    '-o',
    'a.css',
  );
  for (const color of ['teal', 'gold']) {
    save('a.json~', json(color));
    renameSync(`${cwd}/a.json~`, `${cwd}/a.json`);
    await until(classesIn('a.css')).toBe(`.${color}`);
  }
});

test('finds new folders, prunes, and does not repeat what it has said of other files', async () => {
  const { cwd, until, save, classesIn, log } = await watching(
    { 'in/pack.grd': fixture('pack.grd') },
    'in',
    '-d',
    'in/out',
    '--prune',
  );
  mkdirSync(`${cwd}/in/new/deep`, { recursive: true });
  save('in/new/deep/b.json', json('teal'));
  await until(classesIn('in/out/new/deep/b.css')).toBe('.teal');
  rmSync(`${cwd}/in/new`, { recursive: true });
  await until(() => readdirSync(`${cwd}/in/out`).sort()).toEqual([
    '.gradconv-outputs.json',
    'pack.css',
  ]);
  expect(log().match(/noise-skipped/g)).toHaveLength(1);
});

test('a half-written file keeps its gradients, and an output among the inputs wakes nothing', async () => {
  const { until, save, classesIn, log } = await watching(
    { 'a.json': json('red'), 'b.json': json('tan') },
    '.',
    '-o',
    'all.css',
    '--report',
    'report.json',
  );
  save('a.json', json('teal').slice(0, 12));
  await until(log).toContain('1 failed');
  expect(classesIn('all.css')()).toBe('.red .tan');
  save('a.json', json('teal'));
  await until(classesIn('all.css')).toBe('.teal .tan');
  await setTimeout(1000);
  expect(log().match(/ in \d inputs?/g)).toHaveLength(3);
});

test.each([['red, blue'], ['-', '-o', 'a.css'], ['.', '-d', 'out', '--check']])(
  '%s %s cannot be watched',
  (...args) => {
    expect(gradconv([...args, '--watch'], { cwd: folderWith() }).status).toBe(
      2,
    );
  },
);

/**
 * Saves a file just after the command has read it so many times, as an editor
 * might while a long input is converted.
 */
const saveAfterRead = (path, text, reads = 1) => `const fs = require('node:fs');
  const { openSync, closeSync } = fs;
  let watched;
  let left = ${reads};
  fs.openSync = (name, ...rest) => {
    const descriptor = openSync(name, ...rest);
    if (String(name).endsWith(${JSON.stringify(basename(path))})) watched = descriptor;
    return descriptor;
  };
  fs.closeSync = (descriptor) => {
    closeSync(descriptor);
    if (descriptor !== watched) return;
    watched = undefined;
    if (--left === 0) fs.writeFileSync(${JSON.stringify(path)}, ${JSON.stringify(text)});
  };`;

test.each([
  [
    'an import outside the folder',
    {
      'in/a.scss':
        '@use "../shared/v"; .a { background: linear-gradient(v.$c, blue) }',
      'shared/_v.scss': '$c: red;',
      'hook.cjs': saveAfterRead('shared/_v.scss', '$c: lime;'),
    },
  ],
  [
    'a later input that lends a variable',
    {
      'in/a.css': '.a { background: linear-gradient(var(--c), blue) }',
      'in/z.css': ':root { --c: red }',
      'hook.cjs': saveAfterRead('in/z.css', ':root { --c: lime }', 2),
    },
  ],
])(
  'notices a save of %s that comes while it converts',
  async (_what, files) => {
    const { cwd, until } = await watching(files, 'in', '-d', 'out');
    await until(() => readFileSync(`${cwd}/out/a.css`, 'utf8')).toContain(
      '#00ff00',
    );
  },
);

test('restores an output that is deleted', async () => {
  const { cwd, until, classesIn } = await watching(
    { 'in/a.json': json('red') },
    'in',
    '-d',
    'out',
  );
  rmSync(`${cwd}/out`, { recursive: true });
  await until(classesIn('out/a.css')).toBe('.red');
});

test('many rounds bring no warning from Node', async () => {
  const { until, save, log } = await watching(
    { 'a.json': json('red') },
    'a.json',
    '-o',
    'a.css',
  );
  for (let round = 2; round <= 12; round++) {
    save('a.json', json(round % 2 ? 'red' : 'teal'));
    await until(
      () => log().match(/ in 1 input/g).length,
    ).toBeGreaterThanOrEqual(round);
  }
  expect(log()).not.toContain('Warning');
});

test('follows every job of a configuration, and the file itself through a fault', async () => {
  const config = (...jobs) => JSON.stringify({ jobs });
  const [a, b] = ['a', 'b'].map((name) => ({
    input: `${name}.json`,
    output: `${name}.css`,
  }));
  const { until, save, classesIn, log } = await watching({
    'a.json': json('red'),
    'b.json': json('red'),
    'gradconv.config.json': config(a, b),
  });
  save('b.json', json('teal'));
  await until(classesIn('b.css')).toBe('.teal');
  save('gradconv.config.json', config(a, { ...b, renam: 'x' }));
  await until(log).toContain('did you mean "rename"?');
  save('gradconv.config.json', config(a, { ...b, output: 'a.css' }));
  await until(log).toContain('would both write');
  save('gradconv.config.json', config(a, { ...b, rename: 'mine' }));
  await until(classesIn('b.css')).toBe('.mine');
  expect(log().match(/would both write/g)).toHaveLength(1);
});

test('each drawable follows the values that it shares with others', async () => {
  const ink = (value) => colors({ ink: value });
  const { cwd, until, save } = await watching(
    {
      'res/drawable/a.xml': shapeFrom('@color/ink'),
      'res/drawable/b.xml': shapeFrom('@color/ink'),
      'res/values/a.xml': ink('#111'),
    },
    ...['res/drawable/*.xml', '--scope', 'dark', '-o', 'a.css'],
  );
  const starts = () =>
    readFileSync(`${cwd}/a.css`, 'utf8').match(/#\w+(?= 0%)/g);
  save('res/values/a.xml', ink('#222'));
  await until(starts).toEqual(['#222222', '#222222']);
  mkdirSync(`${cwd}/res/values-night`);
  save('res/values-night/a.xml', ink('#333'));
  await until(starts).toEqual(['#333333', '#333333']);
});
