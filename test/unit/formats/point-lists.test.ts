// A .cpt that is a list of points, in the forms of gdaldem's colour files.
import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { errorOf, hexAt } from '../../support/helpers.ts';

const open = (text) => read(text, { fileName: 'a.cpt' });

test.each([
  '0 51 102 153\n50 255 255 0\n100 255 0 0\n',
  '# depth\n100 255 0 0 255\n0 0 0 0 0\nnv 0 0 0 0\n',
  '0%,51,102,153\r\n100%,255,0,0\r\n',
])('%j is refused as a list of points', async (text) => {
  const { message, place } = await errorOf(open(text));
  expect(message).toContain('looks like a list of points');
  expect(place).toHaveProperty('line');
});

test('values with one colour each are bands, with a note', async () => {
  const { gradients, warnings, notes } = await open('0 #336699\n80 #ff0000\n');
  expect(hexAt(gradients[0], 0.4, 0.6)).toEqual(['#336699', '#ff0000']);
  expect(warnings).toEqual([]);
  expect(notes.map(({ kind }) => kind)).toEqual(['point-list']);
});

test.each([
  '1 red\n2 tan\n3 blue\n',
  'oak red\nash tan\n',
  '0 0 10 128\n10 128 20 255\n',
  '0 0 10 255\n',
])('%j is what GMT takes, and has no note', async (text) => {
  expect((await open(text)).notes).toEqual([]);
});

test.each([
  ['0 0 10 128\n10 128 20 255\n30 0 40 0\n', 'close the gap'],
  ['0 red\n10 blu\n', 'blu'],
])('another fault of %j keeps its message', async (text, part) => {
  expect((await errorOf(open(text))).message).toContain(part);
});
