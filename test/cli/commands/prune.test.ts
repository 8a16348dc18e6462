import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import {
  filesIn,
  fixture,
  folderWith,
  gradconv,
  IS_WINDOWS,
} from '../../support/helpers.ts';

const RECORD = '.gradconv-outputs.json';
const ggr = fixture('ember.ggr');
const prune = (cwd, ...args) =>
  gradconv(['in', '-d', 'out', '--prune', ...args], { cwd });

function converted() {
  const cwd = folderWith({
    'in/a.ggr': ggr,
    'in/deep/b.ggr': ggr,
    'in/c.ggr': ggr,
    'out/mine.css': 'mine',
  });
  expect(prune(cwd).status).toBe(0);
  return cwd;
}
const ALL = [RECORD, 'a.css', 'c.css', 'deep/b.css', 'mine.css'];

test('removes what it wrote, and the folder that this empties, and nothing else', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/deep`, { recursive: true });
  const run = prune(cwd, '--report', '-');
  expect(run).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 removed'),
  });
  expect(JSON.parse(run.stdout).orphans).toEqual([
    { path: join('out/deep/b.css'), status: 'removed' },
  ]);
  expect(readdirSync(`${cwd}/out`).sort()).toEqual([
    RECORD,
    'a.css',
    'c.css',
    'mine.css',
  ]);
});

test('--check and --dry-run list orphans and change nothing', () => {
  const cwd = converted();
  const record = readFileSync(`${cwd}/out/${RECORD}`, 'utf8');
  expect(prune(cwd, '--check').status).toBe(0);
  rmSync(`${cwd}/in/c.ggr`);
  expect(prune(cwd, '--check')).toMatchObject({
    status: 1,
    stdout: `orphan ${join('out/c.css')}\n`,
  });
  expect(prune(cwd, '--dry-run')).toMatchObject({
    status: 0,
    stdout: `would remove ${join('out/c.css')}\n`,
  });
  expect([
    filesIn(`${cwd}/out`),
    readFileSync(`${cwd}/out/${RECORD}`, 'utf8'),
  ]).toEqual([ALL, record]);
  expect(record).not.toContain(cwd);
});

test('keeps an output that somebody has changed, and says so once', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/c.ggr`);
  appendFileSync(`${cwd}/out/c.css`, '/* mine now */');
  expect([
    prune(cwd).stderr.includes('[not-pruned]'),
    prune(cwd).stderr.includes('[not-pruned]'),
  ]).toEqual([true, false]);
  expect(filesIn(`${cwd}/out`)).toEqual(ALL);
});

test('keeps the outputs of an input that failed, until it is gone', () => {
  const cwd = converted();
  writeFileSync(`${cwd}/in/a.ggr`, ggr.subarray(0, 60));
  rmSync(`${cwd}/in/c.ggr`);
  expect([prune(cwd).status, filesIn(`${cwd}/out`)]).toEqual([
    1,
    ALL.filter((name) => name !== 'c.css'),
  ]);
  rmSync(`${cwd}/in/a.ggr`);
  expect([prune(cwd).status, filesIn(`${cwd}/out`)]).toEqual([
    0,
    [RECORD, 'deep/b.css', 'mine.css'],
  ]);
});

test.each([
  [['im', 'in/a.ggr']],
  [['in', '--name', 'typo']],
  [['in', '--exclude', '*']],
])('a run that fails as %j does removes nothing', (args) => {
  const cwd = converted();
  expect([
    gradconv([...args, '-d', 'out', '--prune'], { cwd }).status,
    filesIn(`${cwd}/out`),
  ]).toEqual([1, ALL]);
});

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
    const entry = {
      source: 'gone',
      sha256: createHash('sha256').update(ggr).digest('hex'),
    };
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
      JSON.stringify({
        version: 1,
        outputs: Object.fromEntries(names.map((name) => [name, entry])),
      }),
    );
    expect(prune(cwd, 'out/input.ggr').stderr).toContain('1 removed');
    expect(
      ['safe/x', 'out/.git/x', 'out/input.ggr', 'out/alias', 'out/ours'].map(
        (path) => existsSync(`${cwd}/${path}`),
      ),
    ).toEqual([true, true, true, true, false]);
  },
);

test('a damaged record is a warning, and removes nothing', () => {
  const cwd = converted();
  rmSync(`${cwd}/in/c.ggr`);
  writeFileSync(`${cwd}/out/${RECORD}`, '<<<<<<< ours');
  expect(prune(cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('[not-pruned]'),
  });
  expect(filesIn(`${cwd}/out`)).toEqual(ALL);
});

const RULE = '.x { background: linear-gradient(red, blue) }';
const MIXIN = '@mixin fade($c) { background: linear-gradient($c, blue) }';

/**
 * Prunes once, changes the files (`undefined` removes one), and prunes again.
 */
function afterChange(files, changes, ...args) {
  const cwd = folderWith({ 'in/other.css': RULE, ...files });
  expect(prune(cwd, '--split', '--strict', '--include', 'all').status).toBe(0);
  const before = filesIn(`${cwd}/out`);
  for (const [path, content] of Object.entries(changes)) {
    if (content === undefined) rmSync(`${cwd}/${path}`, { recursive: true });
    else writeFileSync(`${cwd}/${path}`, content);
  }
  const { stderr } = prune(cwd, '--split', ...args);
  return {
    stderr,
    removed: before.filter((name) => !existsSync(`${cwd}/out/${name}`)),
  };
}

describe('an output stays if its input was not read whole', () => {
  test.each([
    [
      'a Sass package is gone',
      {
        'in/a.scss': '@use "kit/m"; .a { @include m.fade(red) }',
        'node_modules/kit/_m.scss': MIXIN,
      },
      { node_modules: undefined },
      /a.css: it was kept.*a.scss.*cannot find "kit\/m"/,
    ],
    [
      'Sass has an error',
      { 'in/a.scss': `${MIXIN} .a { @include fade(red) } ${RULE}` },
      { 'in/a.scss': `${MIXIN} .a { @include fade(red); top: $none } ${RULE}` },
      /skipped: Sass stops: Undefined variable/,
    ],
    [
      'an import is gone',
      {
        'in/a.css': '@import "../v.css"; .a { background: var(--g) }',
        'v.css': ':root { --g: linear-gradient(red, tan) }',
      },
      { 'v.css': undefined },
      /it was kept.*v.css" was not found/,
    ],
    [
      'a stylesheet is cut short',
      { 'in/a.css': `${RULE} .y { background: linear-gradient(red, tan) }` },
      { 'in/a.css': `${RULE} .y { backg` },
      /it was kept.*cut short/,
    ],
    [
      'a stylesheet is a Git LFS pointer',
      { 'in/a.css': RULE },
      {
        'in/a.css':
          'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 45\n',
      },
      /git lfs pull/,
    ],
    [
      'an alias leads nowhere',
      {
        'in/a.tokens': '{"a": {"$ref": "../b.json#/b"}, "n": {"$value": 1}}',
        'b.json': '{"b": {"$value": "linear-gradient(red, tan)"}}',
      },
      { 'b.json': undefined },
      /it was kept.*leads nowhere/,
    ],
    [
      'an input that lends it a value fails',
      {
        'in/a.css': '.a { background: var(--g) }',
        'in/v.css': ':root { --g: linear-gradient(red, tan) }',
      },
      { 'in/v.css': ':root { --' },
      /error: in.v.css/,
    ],
    [
      'a list may be other data',
      { 'in/a.json': '["red", "blue"]' },
      { 'in/a.json': '["red", "Ocean Mist"]' },
      /it was kept/,
    ],
    [
      'a slip leaves one colour of two',
      { 'in/a.json': '{"a": ["#001f3f", "#ffd700"]}' },
      { 'in/a.json': '{"a": ["#001f3f", "#ffd70"]}' },
      /it was kept/,
    ],
    [
      'a list now looks like a product',
      { 'in/a.json': '{"a": ["red", "tan"]}' },
      { 'in/a.json': '{"a": ["red", "tan"], "price": 9}' },
      /it was kept/,
    ],
    [
      'it is no longer opened',
      { 'in/a.vue': `<style>${RULE}</style>` },
      {},
      /a.vue is still there/,
    ],
    [
      'its zip is no longer opened',
      { 'in/p.zip': zipFile({ 'a.css': RULE }) },
      {},
      /a.css is still there/,
    ],
  ])('%s', (_cause, files, changes, message) => {
    expect(afterChange(files, changes)).toEqual({
      removed: [],
      stderr: expect.stringMatching(message),
    });
  });

  test('it is excluded', () => {
    expect(afterChange({ 'in/a.css': RULE }, {}, '--exclude', 'a.css')).toEqual(
      {
        removed: [],
        stderr: expect.stringContaining('[not-pruned]'),
      },
    );
  });
});

test.each([
  [{ 'in/a.css': RULE }, { 'in/a.css': '.x { color: red }' }, 'a.css'],
  [
    { 'in/a.scss': `${MIXIN} .a { @include fade(red) }` },
    { 'in/a.scss': `@use "sass:math"; ${MIXIN}` },
    'a.css',
  ],
  [
    { 'in/p.zip': zipFile({ 'a.css': RULE, 'b.css': RULE }) },
    { 'in/p.zip': zipFile({ 'a.css': RULE }) },
    'p/b.css',
  ],
])(
  'an output goes if its input was read whole and no longer gives it: %#',
  (files, changes, removed) => {
    expect(afterChange(files, changes, '--include', 'all').removed).toEqual([
      removed,
    ]);
  },
);

test.each([
  ['css', 'Deep One/b.css'],
  ['android', 'Deep One/b/x.xml'],
])(
  "a failed input keeps its %s outputs when its folder's path has changed",
  (to, output) => {
    const cwd = folderWith({
      'in/a.css': RULE,
      'in/gone.css': RULE,
      'in/Deep One/b.css': RULE + RULE.replace('x', 'y'),
    });
    prune(cwd, '--to', to);
    renameSync(`${cwd}/in`, `${cwd}/art`);
    rmSync(`${cwd}/art/gone.css`);
    writeFileSync(
      `${cwd}/art/Deep One/b.css`,
      '.x { background: linear-gradient(red,',
    );
    expect(
      gradconv(['art', '-d', 'out', '--prune', '--to', to], { cwd }).stderr,
    ).toMatch(/1 removed, 1 failed/);
    expect(filesIn(`${cwd}/out`)).toContain(output);
  },
);

test.skipIf(IS_WINDOWS)(
  'a linked folder is written through, and never pruned through',
  () => {
    const cwd = folderWith({
      'in/a.css': RULE,
      'in/sub/b.css': RULE,
      'other/b.css': 'old',
    });
    mkdirSync(`${cwd}/out`);
    symlinkSync('../other', `${cwd}/out/sub`);
    prune(cwd);
    rmSync(`${cwd}/in/sub`, { recursive: true });
    expect(prune(cwd).status).toBe(0);
    expect(readFileSync(`${cwd}/other/b.css`, 'utf8')).toContain('#ff0000');
  },
);

test('a run without --prune keeps the list true, and adds nothing to it', () => {
  const cwd = converted();
  writeFileSync(
    `${cwd}/in/c.ggr`,
    ggr.toString().replace(/Name: .*/, 'Name: Other'),
  );
  gradconv(['in', '-d', 'out', '--to', 'css,svg'], { cwd });
  expect(prune(cwd, '--check').status).toBe(0);
  rmSync(`${cwd}/in/c.ggr`);
  expect(prune(cwd, '--strict')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 removed'),
  });
});

test('--check notices a list that is out of date, but needs none', () => {
  const cwd = converted();
  writeFileSync(`${cwd}/in/new.ggr`, ggr);
  gradconv(['in', '-d', 'out'], { cwd });
  expect(prune(cwd, '--check')).toMatchObject({
    status: 1,
    stdout: `stale ${join('out', RECORD)}\n`,
  });
  prune(cwd);
  expect(prune(cwd, '--check').status).toBe(0);
  writeFileSync(`${cwd}/out/${RECORD}`, '<<<<<<< ours');
  expect(prune(cwd, '--check').status).toBe(1);
  rmSync(`${cwd}/out/${RECORD}`);
  expect(prune(cwd, '--check').status).toBe(0);
});
