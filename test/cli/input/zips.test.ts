// Zips as other programs write them, by the command and by the library.
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { unicodePath, zipFile } from '../../support/design-builders.ts';
import { DESIGN_SAMPLES } from '../../support/design-samples.ts';
import {
  codes,
  filesIn,
  fixture,
  folderWith,
  gradconv,
} from '../../support/helpers.ts';
import { CAPS, expectRefusal, runCapped } from '../../support/refusals.ts';

const RED = '.x { background: linear-gradient(red, blue) }';
const GGR = fixture('ember.ggr');
const [FILE, LINK] = [0o100644, 0o120777];
const bytes = (text) => Buffer.from(text, 'latin1');

/**
 * The outputs' paths and the warnings' codes, which the library must agree
 * with.
 */
async function outcomeOf(zip, name = 'p.zip') {
  const cwd = folderWith({ [name]: zip });
  const { status, stdout, stderr } = gradconv(
    [name, '-d', 'out', '--report', '-'],
    { cwd, ...CAPS },
  );
  expect(status, stderr).toBe(0);
  const paths = filesIn(`${cwd}/out/p`).map((path) =>
    path.replace(/\.css$/, ''),
  );
  const warned = Object.keys(JSON.parse(stdout).warnings);
  const result = await read(zip, { fileName: name });
  expect([
    result.gradients.map(({ group }) => group.join('/')).sort(),
    codes(result),
  ]).toEqual([paths, warned]);
  return [...paths, ...warned.map((code) => `[${code}]`)];
}

describe('a name without the UTF-8 flag', () => {
  const RUSSIAN = bytes('\x87\xa0\xaa\xa0\xe2.css');

  test.each([
    ['is code page 437', { name: bytes('Gr\x81n \x82.css') }, ['Grün é']],
    ['may have a German sharp s', { name: bytes('Stra\xe1e.css') }, ['Straße']],
    [
      'is Windows-1252 from Unix',
      { name: bytes('M\xe1laga.css'), unixMode: FILE },
      ['Málaga'],
    ],
    [
      'may be UTF-8 all the same',
      { name: Buffer.from('Закат.css') },
      ['Закат'],
    ],
    [
      'yields to a Unicode Path',
      { name: RUSSIAN, extra: unicodePath('Закат.css', RUSSIAN) },
      ['Закат'],
    ],
    [
      'beats the Unicode Path of an older name',
      { name: bytes('b.css'), extra: unicodePath('a.css', bytes('a.css')) },
      ['b'],
    ],
    [
      'may be Shift JIS, with a backslash in a letter',
      { name: bytes('\x95\x5c\x8e\xa6\\\x83\x5c.css') },
      ['表示/ソ', '[encoding-assumed]'],
    ],
    [
      'is warned of where it makes no sense',
      { name: RUSSIAN },
      ['çá¬áΓ', '[encoding-assumed]'],
    ],
  ])('%s', async (_case, entry, expected) => {
    expect(await outcomeOf(zipFile([{ ...entry, content: RED }]))).toEqual(
      expected,
    );
  });
});

test.each([
  ['the mark of a split zip', { prefix: 'PK\x07\x08' }],
  ['the mark of a zip that needed no splitting', { prefix: 'PK00' }],
  ['a program before it', { prefix: '#!/bin/sh\nexit\n', countsPrefix: false }],
  [
    'a signature in its comment',
    { comment: `see PK\x05\x06${' '.repeat(30)}` },
  ],
  [
    'a whole end record as its comment',
    { comment: `PK\x05\x06${'\0'.repeat(18)}` },
  ],
])('a zip with %s gives all its files', async (_case, options) => {
  for (const packs of [true, false])
    expect(
      await outcomeOf(
        zipFile({ 'a.css': RED, 'b.ggr': GGR }, { ...options, packs }),
      ),
    ).toEqual(['a', 'b']);
});

test('a part of a split zip is refused, and not read as the text that it stores', () => {
  const zip = zipFile({ 'a.css': RED }, { packs: false, prefix: RED });
  zip.writeUInt16LE(1, zip.length - 18);
  expectRefusal(runCapped('p.zip', zip), 'the last part of a split zip');
  expectRefusal(
    runCapped('p.z01', `PK\x07\x08${RED}`),
    'the first part of a split zip',
  );
});

test('a zip that is cut short after one that it stores is refused', () => {
  const inner = zipFile({ 'a.css': RED });
  const outer = zipFile({ 'in.zip': inner, 'b.css': RED }, { packs: false });
  expectRefusal(
    runCapped('p.zip', outer.subarray(0, outer.indexOf(inner) + inner.length)),
    'cut short',
  );
});

test.each([
  ['a.css', RED.replace('red', 'tan'), ['a', '[invalid-gradient]']],
  ['../a.css', RED.replace('red', 'tan'), ['a', '[invalid-gradient]']],
  ['./a.css', RED, ['a']],
])(
  'a second entry %s is warned of if it differs',
  async (name, content, expected) => {
    expect(
      await outcomeOf(
        zipFile([
          { name: 'a.css', content: RED },
          { name, content },
        ]),
      ),
    ).toEqual(expected);
  },
);

test('a gradient file with no extension is known by its beginning', async () => {
  const files = {
    ember: GGR,
    'kiwi.dat': fixture('kiwi.grd'),
    notes: RED,
    zeros: Buffer.alloc(2 ** 20),
  };
  for (const packs of [true, false])
    expect(await outcomeOf(zipFile(files, { packs }))).toEqual([
      'ember',
      'kiwi',
    ]);
});

test('such a file takes no name from another', () => {
  const cwd = folderWith({ 'p.zip': zipFile({ a: GGR, 'a.css': RED }) });
  gradconv(['p.zip', '-d', 'out'], { cwd });
  expect(filesIn(`${cwd}/out`)).toEqual(['p/a-2.css', 'p/a.css']);
  expect(gradconv(['p.zip'], { cwd }).stdout).toMatch(/^\.x /);
});

describe('a stored link', () => {
  const link = (name, content) => ({ name, content, unixMode: LINK });

  test('is passed over where its file is found anyway, and followed otherwise', async () => {
    const zip = zipFile([
      { name: 'a.ggr', content: GGR },
      link('sub/again.ggr', '../a.ggr'),
      {
        name: 'parts/sheet.txt',
        content:
          '@import "lib/v.txt"; .x { background: linear-gradient(var(--a), tan) }',
      },
      { name: 'parts/v.txt', content: ':root { --a: red }' },
      link('lib', 'parts'),
      link('b.css', 'lib/sheet.txt'),
    ]);
    expect(await outcomeOf(zip)).toEqual(['a', 'b']);
  });

  test.each(['/etc/hosts', '../a.ggr', 'b.ggr'])(
    'to %s leads nowhere',
    (target) => {
      expectRefusal(
        runCapped('p.zip', zipFile([link('b.ggr', target)])),
        'leads to nothing in the zip',
      );
    },
  );
});

describe("Krita's bundle", () => {
  const BUNDLE = zipFile({
    mimetype: 'application/x-krita-resourcebundle',
    'gradients/a.ggr': GGR,
    'meta.xml': '<meta/>',
  });

  test('is a zip of gradients', async () => {
    expect(await outcomeOf(BUNDLE, 'p.bundle')).toEqual(['gradients/a']);
  });

  test("is opened by a search only when it is asked for, and other programs' bundles never are", () => {
    const cwd = folderWith({
      'in/a.css': RED,
      'in/p.bundle': BUNDLE,
      'in/index.bundle': RED,
    });
    expect(gradconv(['in', '-d', 'plain'], { cwd }).stderr).toContain(
      '1 zip file was not opened',
    );
    expect(
      gradconv(['in', '-d', 'all', '--include', 'all', '--strict'], { cwd })
        .status,
    ).toBe(0);
    expect(filesIn(`${cwd}/all`)).toEqual(['a.css', 'p/gradients/a.css']);
  });

  test("is told from another program's document", () => {
    const book = zipFile({ mimetype: 'application/epub+zip', 'a.css': RED });
    expectRefusal(runCapped('p.zip', book), "another program's document");
  });
});

test('a design document called .zip is one input, and no folder', () => {
  const cwd = folderWith({ 'p.zip': DESIGN_SAMPLES['zipped.fig'] });
  expect(gradconv(['p.zip', '-d', 'out'], { cwd }).status).toBe(0);
  expect(filesIn(`${cwd}/out`)).toEqual(['p.css']);
});
