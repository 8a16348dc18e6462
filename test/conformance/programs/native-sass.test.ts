// sass-embedded is among the judges, where gradconv finds it only through
// NODE_PATH. With it, every output must have the same bytes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedTree } from '../../support/frameworks.ts';
import { folderWith, gradconv, ROOT, shell } from '../../support/helpers.ts';

const NODE_PATH = join(ROOT, 'test/conformance/judges/node_modules');
const PAINT = '.a { background: linear-gradient(invert(red), tan) }';

/** Notes each compiler that starts, and each file that it is sent. */
const SPY = `
  const processes = require('node:child_process');
  const note = (line) => require('node:fs').appendFileSync(process.env.LOG, line + '\\n');
  const { spawn } = processes;
  processes.spawn = (command, words, options) => {
    const child = spawn(command, words, options);
    const write = child.stdin.write.bind(child.stdin);
    note(words.at(-2));
    child.stdin.write = (line) => {
      if (JSON.parse(line)?.timeout) note(JSON.parse(line).url);
      return write(line);
    };
    return child;
  };`;

function convert(cwd, env) {
  const scratch = folderWith({ 'spy.cjs': SPY, log: '' });
  const LOG = join(scratch, 'log');
  const { status, stdout, stderr } = gradconv(
    ['.', '--to', 'json', '--allow', 'slow-sass'],
    {
      cwd,
      env: { ...env, LOG },
      nodeFlags: ['--require', join(scratch, 'spy.cjs')],
      timeout: 400_000,
    },
  );
  const log = readFileSync(LOG, 'utf8').trim().split('\n');
  const isFile = (line) => line.includes(':');
  return {
    outcome: { status, stdout, stderr: stderr.replace(/, 1 allowed/, '') },
    compilers: log.filter((line) => !isFile(line)),
    files: log.filter(isFile),
  };
}

test.each(['bootstrap@5.3.3', '@picocss/pico@2.0.6'])(
  '%s gives the same either way, with one compiler and no file twice',
  (spec) => {
    const tree = publishedTree(spec);
    const [native, plain] = [convert(tree, { NODE_PATH }), convert(tree, {})];
    expect(native.outcome).toEqual(plain.outcome);
    expect(native.outcome.stdout).toContain('"stops"');
    expect([native.compilers, plain.compilers]).toEqual([
      ['native'],
      ['javascript'],
    ]);
    expect(native.files).toEqual([...new Set(native.files)]);
    expect(native.files.length).toBeGreaterThan(2);
  },
);

test('captured variables, aliases and faults are the same either way', () => {
  const cwd = folderWith({
    'a.scss': `@use "@/v"; $map: ("é": linear-gradient(v.$c, tan), 2: (linear-gradient(v.$c, red), gold));`,
    'b.scss': `${PAINT}\n.b { top: $gone }`,
    'lib/_v.scss': '$c: hsl(10, 33%, 41%);',
  });
  const { outcome } = convert(cwd, { NODE_PATH });
  expect(outcome).toEqual(convert(cwd, {}).outcome);
  expect(outcome.stdout).toContain('"é"');
  expect(outcome.stderr).toContain('b.scss:2:11');
});

test('under a cap on address space, Sass that fills memory fails alone', () => {
  const greedy = `$all: "x"; $list: (); @while true { $all: $all + $all; $list: append($list, to-upper-case($all)); }`;
  const cwd = folderWith({ 'a.scss': greedy + PAINT, 'b.scss': PAINT });
  const line = `export NODE_PATH="${NODE_PATH}"; ulimit -c 0; ulimit -v 1200000; gradconv a.scss b.scss`;
  expect(shell(line, cwd)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('#00ffff 0%'),
    stderr: expect.stringMatching(/^gradconv: error: a.scss.*more memory/),
  });
});

test('the note on a slow run goes once the native compiler is installed', () => {
  const cwd = folderWith({
    'a.scss': PAINT,
    'slow.cjs': 'process.cpuUsage = () => ({ user: 9e6, system: 0 });',
  });
  const env = { NODE_OPTIONS: '--require ./slow.cjs' };
  expect(gradconv(['a.scss'], { cwd, env }).stderr).toMatch(
    /note: .*install sass-embedded/,
  );
  expect(gradconv(['a.scss'], { cwd, env: { ...env, NODE_PATH } }).stderr).toBe(
    '',
  );
});
