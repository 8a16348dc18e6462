// Each kind of wrong usage exits with 2, says one line, and writes nothing.
import { expect, test } from 'vitest';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';

const FILES = { 'a.css': 'red, blue', 'sub/b.css': 'red, blue' };

test.each([
  ['a.css -o sub', '"sub" is a folder; use -d'],
  ['a.css -o new/', '"new/" is a folder; use -d'],
  ['a.css -d sub/b.css', '"sub/b.css" is a file; use -o'],
  ['a.css -o x.css --report ./x.css', '--report and -o name the same file'],
  ['a.css -o x.psd', 'psd is only read'],
  ['a.css -o x.jpg', 'cannot write a file like "x.jpg"'],
  ['a.css --output=', '--output is empty'],
  ['a.css --to scss --css-style vars', '--to scss sets the CSS style itself'],
  ['a.css -d out --watch --dry-run', '--watch writes files and --dry-run'],
  ['a.css --size wide', '--size takes a width and a height'],
  ['a.css --size 0x4', 'not 0x4'],
  ['a.css --define =red', '--define'],
  ['a.css --index 0', '--index takes a whole number from 1 up, not "0"'],
  ['a.css --opacity=-0.1', '--opacity takes a number from 0 to 1'],
  ['a.css --opacity half', '--opacity takes a number from 0 to 1'],
  ['a.css --steps 3', '--steps does not apply when converting'],
  ['a.css -z', 'unknown flag -z; see gradconv --help'],
  ['list a.css --jsno', 'unknown flag --jsno; did you mean --json?'],
  ['list a.css --zzzzzz', 'unknown flag --zzzzzz; see gradconv list --help'],
  ['formats a.css', 'formats takes no input'],
  ['sample a.css --at 0 --steps 2', '--at and --steps both choose'],
  ['diff a.css', 'diff compares two inputs, not 1'],
  ['diff - -', 'only one side can be standard input'],
  ['map a.css', 'map needs a gradient and an image'],
  ['map - -', 'map needs a gradient and an image'],
  ['map a.css b.png -o c.jpg', 'map writes a PNG, not a file like "c.jpg"'],
  ['text', 'text needs a gradient and some text'],
  ['text -', 'text needs a gradient and some text'],
])('gradconv %s', (line, message) => {
  const cwd = folderWith(FILES);
  const { status, stdout, stderr } = gradconv(line.split(' '), { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^gradconv: error: .*\n$/);
  expect(stderr).toContain(message);
  expect(filesIn(cwd)).toEqual(Object.keys(FILES));
});

test.each([
  ['--to psd', 'psd is only read'],
  ['--to .fig', 'figma is only read'],
  ['-o a.sketch', 'sketch is only read'],
  ['--from swiftui', 'swiftui is only written'],
  ['--include .vuee', 'did you mean .vue?'],
])('%s is told: %s', (flags, words) => {
  const { status, stderr } = gradconv(['red,tan', ...flags.split(' ')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});
