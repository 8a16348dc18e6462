// What list, sample, diff, formats and studio print, as docs/cli.md has it.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMANDS, CONVERT } from '../../../src/cli/parsing/command-table.ts';
import { fixture, folderWith, gradconv } from '../../support/helpers.ts';

const sheet = (colorsByName) =>
  Object.entries(colorsByName)
    .map(([name, list]) => `.${name} { background: linear-gradient(${list}) }`)
    .join('\n');

const FILES = {
  'one.css': sheet({ a: 'black, white' }),
  'two.css': sheet({ a: 'black, #fafafa', b: 'red, lime, blue' }),
  'other.css': sheet({ z: 'black, white' }),
  'kiwi.grd': fixture('kiwi.grd'),
  'pack.grd': fixture('pack.grd'),
};

function run(line, options = {}) {
  const result = gradconv(line.split(' '), {
    cwd: folderWith(FILES),
    ...options,
  });
  return { ...result, lines: result.stdout.split('\n').slice(0, -1) };
}

const IN_COLOR = { env: { FORCE_COLOR: '3' } };

describe('list', () => {
  test('one source needs no heading', () => {
    expect(run('list two.css').lines).toEqual([
      '1  a (2 stops)',
      '2  b (3 stops)',
    ]);
  });

  test('sources of one gradient are named on its line', () => {
    expect(run('list one.css other.css').lines).toEqual([
      '1  a (2 stops, one.css)',
      '1  z (2 stops, other.css)',
    ]);
  });

  test('other sources have headings', () => {
    expect(run('list two.css one.css').lines).toEqual([
      'two.css',
      '1  a (2 stops)',
      '2  b (3 stops)',
      '',
      'one.css',
      '1  a (2 stops)',
    ]);
  });

  test('noise is dotted across two fifths of 80 columns, with no warning', () => {
    const { lines, stderr } = run('list pack.grd', IN_COLOR);
    const noise = lines.filter((line) => line.endsWith('(noise)'));
    expect(noise).toEqual([expect.stringMatching(/ ·{32} /)]);
    expect(stderr).not.toContain('noise');
  });
});

describe('sample', () => {
  test('a pipe gets bare values, with a blank line between gradients', () => {
    expect(run('sample two.css --at 0').lines).toEqual([
      '#000000',
      '',
      '#ff0000',
    ]);
  });

  test('in colour, each has a position, and several have their names', () => {
    const plain = (line) =>
      run(line, IN_COLOR).lines.map((text) => text.replace(/^.*\[0m/, ''));
    expect(plain('sample one.css --at 0.2')).toEqual(['   20%  #333333']);
    expect(plain('sample two.css --at 1')).toEqual([
      'a',
      '  100%  #fafafa',
      '',
      'b',
      '  100%  #0000ff',
    ]);
  });
});

describe('diff', () => {
  test('it marks what is beyond the tolerance, and what is missing', () => {
    expect(run('diff one.css two.css')).toMatchObject({
      status: 1,
      lines: [
        'DIFFERS   5.00 at 100%   a',
        'MISSING b: only in two.css',
        '1 pair, largest distance 5.00 of 255, 1 beyond the tolerance of 1, 1 missing',
      ],
    });
  });

  test('a missing gradient fails it, even if the rest are just within', () => {
    expect(run('diff two.css one.css --tolerance 5')).toMatchObject({
      status: 1,
      lines: [
        'ok        5.00 at 100%   a',
        'MISSING b: only in two.css',
        '1 pair, largest distance 5.00 of 255, within the tolerance of 5, 1 missing',
      ],
    });
  });

  test('where no names agree it pairs by order, and one side may be piped', () => {
    const input = FILES['one.css'];
    const { status, lines } = run('diff - other.css', { input });
    expect(status).toBe(0);
    expect(lines[0]).toMatch(/^ok .* a against z$/);
    expect(lines[1]).toMatch(/the tolerance of 1$/);
  });
});

test.each([
  'list gone.css --json',
  'sample gone.css --json',
  'diff gone.css one.css',
  'diff one.css gone.css',
  'text gone.css word',
  'map gone.css gone.png',
  'studio gone.css -o -',
])('gradconv %s prints nothing but the error', (line) => {
  expect(run(line)).toMatchObject({
    status: 1,
    stdout: '',
    stderr:
      'gradconv: error: gone.css: no such file or folder; check the path\n',
  });
});

test('a command that takes one gradient refuses several', () => {
  expect(run('text two.css word')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('there are 2 gradients, and one is needed'),
  });
});

test('a mistyped preset gets a suggestion', () => {
  expect(run('preset:atlaz').stderr).toContain('did you mean atlas?');
});

test('formats has the same rows as JSON', () => {
  const rows = JSON.parse(run('formats --json').stdout);
  const { lines } = run('formats');
  expect(lines.slice(1).map((line) => line.split(' ')[0])).toEqual(
    rows.map(({ name }) => name),
  );
  expect(lines).toContainEqual(
    expect.stringMatching(/^psd +read +\.psd \.psb +--include psd /),
  );
  expect(lines).toContainEqual(
    expect.stringMatching(/^css .* --include \.sass,\.less /),
  );
  expect(rows.find(({ name }) => name === 'grd').include).toEqual([]);
  expect(lines).toContainEqual(expect.stringMatching(/^png +write +\.png/));
});

test('help is in sentences, has the choices apart, and leads to the manual', () => {
  const flags = [CONVERT, ...COMMANDS].flatMap((command) =>
    Object.values(command.flags),
  );
  expect(
    flags.map(({ help }) => help).filter((help) => !/^[A-Z].*\.$/.test(help)),
  ).toEqual([]);
  const { stdout } = run('--help');
  expect(stdout).toMatch(/The default is 8\.\n +Choices: 8, 16\n/);
  const path = stdout.split('begins here:\n')[1].replaceAll('\n', '');
  expect(readFileSync(path, 'utf8')).toMatch(/^# gradconv/);
});
