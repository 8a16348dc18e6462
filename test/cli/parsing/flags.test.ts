// Every flag of convert, through the built command.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONVERT } from '../../../src/cli/parsing/command-table.ts';
import {
  loop,
  read,
  rename,
  reverse,
  withBlend,
  withLayout,
  withOpacity,
  write,
} from '../../../src/index.ts';
import { grdFile, solid } from '../../support/grd-builder.ts';
import {
  filesIn,
  fixture,
  folderWith,
  gradconv,
} from '../../support/helpers.ts';
import { fillBlock, psdFile } from '../../support/psd-builder.ts';

const SOURCES = {
  'kiwi.grd': fixture('kiwi.grd'),
  'pack.grd': fixture('pack.grd'),
  'a.psd': psdFile([{ blocks: fillBlock() }]),
  'spare.svg':
    '<svg><linearGradient id="a"><stop/></linearGradient><linearGradient id="b"><stop/></linearGradient><rect width="1" height="1" fill="url(#a)"/></svg>',
  'roles.grd': grdFile([
    solid('Roles', [
      [0, 'FrgC'],
      [4096, 'BckC'],
    ]),
  ]),
  'hues.css': 'linear-gradient(in hsl, var(--a, red) 20%, blue 40%)',
  'themes.css':
    ':root { --a: red } .night { --a: navy } .b { background: linear-gradient(var(--a), tan) }',
  'layers.css': 'a { background: linear-gradient(#f008, #00f0), navy }',
  'focus.svg':
    '<svg><radialGradient id="a" fx=".2"><stop/><stop offset="1" stop-color="red"/></radialGradient></svg>',
  'two.txt': 'red, blue\nlime, gold',
  'vague.json':
    '{"a": ["red", "blue"], "note": {"$value": "linear-gradient(tan, teal)"}}',
};

/**
 * A flag, its value, a source, a format, and what the library needs to do the
 * same.
 */
const EQUIVALENTS = [
  ['from', 'json', 'vague.json', 'css', { read: { from: 'json' } }],
  [
    'method',
    'perceptual',
    'kiwi.grd',
    'css',
    { read: { method: 'perceptual' } },
  ],
  ['foreground', 'teal', 'roles.grd', 'css', { read: { foreground: 'teal' } }],
  ['background', 'gold', 'roles.grd', 'css', { read: { background: 'gold' } }],
  ['define', 'a=lime', 'hues.css', 'css', { read: { define: { a: 'lime' } } }],
  ['scope', '.night', 'themes.css', 'css', { read: { scope: '.night' } }],
  ['stack', 'true', 'layers.css', 'css', { read: { stack: true } }],
  ['used', 'true', 'spare.svg', 'css', { read: { used: true } }],
  ['no-snap', 'true', 'a.psd', 'css', { read: { noSnap: true } }],
  ['exact', 'true', 'focus.svg', 'css', { write: { exact: true } }],
  [
    'luma',
    'photoshop',
    'kiwi.grd',
    'svg-filter',
    { write: { luma: 'photoshop' } },
  ],
  [
    'package',
    'com.example',
    'kiwi.grd',
    'compose',
    { write: { package: 'com.example' } },
  ],
  [
    'noise',
    'approximate',
    'pack.grd',
    'css',
    { read: { noise: 'approximate' } },
  ],
  ['name', 'mist', 'pack.grd', 'css', { keep: ({ name }) => name === 'Mist' }],
  ['index', '2', 'pack.grd', 'css', { keep: (_, i) => i === 1 }],
  ['reverse', 'true', 'kiwi.grd', 'css', { edit: reverse }],
  ['loop', 'true', 'kiwi.grd', 'css', { edit: loop }],
  [
    'opacity',
    '40%',
    'kiwi.grd',
    'css',
    { edit: (one) => withOpacity(one, 0.4) },
  ],
  ['rename', 'Lime', 'kiwi.grd', 'css', { edit: (one) => rename(one, 'Lime') }],
  [
    'space',
    'lab',
    'hues.css',
    'css',
    { edit: (one) => withBlend(one, { space: 'lab' }) },
  ],
  [
    'hue',
    'longer',
    'hues.css',
    'css',
    { edit: (one) => withBlend(one, { hue: 'longer' }) },
  ],
  [
    'shape',
    'conic',
    'hues.css',
    'css',
    { edit: (one) => withLayout(one, { shape: 'conic' }) },
  ],
  [
    'direction',
    '30',
    'hues.css',
    'css',
    { edit: (one) => withLayout(one, { direction: '30' }) },
  ],
  [
    'spread',
    'reflect',
    'hues.css',
    'css',
    { edit: (one) => withLayout(one, { spread: 'reflect' }) },
  ],
  [
    'size',
    '30x20',
    'kiwi.grd',
    'svg',
    { write: { size: { width: 30, height: 20 } } },
  ],
  ['tolerance', '5', 'kiwi.grd', 'css', { write: { tolerance: 5 } }],
  ['keep-stops', 'true', 'kiwi.grd', 'css', { write: { keepStops: true } }],
  ['color-format', 'hsl', 'kiwi.grd', 'css', { write: { colorFormat: 'hsl' } }],
  ['css-style', 'vars', 'kiwi.grd', 'css', { write: { cssStyle: 'vars' } }],
  ['property', 'mask', 'kiwi.grd', 'css', { write: { property: 'mask' } }],
  ['depth', '16', 'kiwi.grd', 'png', { write: { depth: 16 } }],
  ['dither', 'true', 'kiwi.grd', 'png', { write: { dither: true } }],
  ['sheet', 'true', 'two.txt', 'png', { write: { sheet: true } }],
];

/** These steer the run and not the bytes, and have test files of their own. */
const STEERING =
  'to output out-dir split include exclude plugin check dry-run watch prune report strict allow config flat name-as load-path quiet'.split(
    ' ',
  );

async function byLibrary(
  fileName,
  format,
  { read: reading, keep = () => true, edit = (one) => one, write: writing },
) {
  const { gradients } = await read(SOURCES[fileName], { fileName, ...reading });
  return Buffer.from(
    (
      await write(
        gradients.filter(keep).map((one) => edit(one)),
        format,
        writing,
      )
    ).data,
  );
}

test.each(EQUIVALENTS)(
  '--%s=%s does what the library does',
  async (flag, value, source, format, steps) => {
    const run = gradconv([source, '--to', format, `--${flag}=${value}`], {
      cwd: folderWith(SOURCES),
    });
    expect(
      run.bytes.equals(await byLibrary(source, format, steps)),
      run.stderr,
    ).toBe(true);
    expect(
      run.bytes.equals(
        await byLibrary(source, format, {}).catch(() => Buffer.of()),
      ),
    ).toBe(false);
    expect(run.stderr).not.toContain('option-ignored');
  },
);

test('no flag is left out of that table', () => {
  expect([...EQUIVALENTS.map(([flag]) => flag), ...STEERING].sort()).toEqual(
    Object.keys(CONVERT.flags).sort(),
  );
});

test('text --multiline colours by column', () => {
  const { stdout } = gradconv(['text', 'red, blue', '--multiline'], {
    input: 'ab\ncd',
    env: { FORCE_COLOR: '3' },
  });
  expect(stdout.match(/\d+;\d+;\d+m\w/g)).toEqual([
    '255;0;0ma',
    '0;0;255mb',
    '255;0;0mc',
    '0;0;255md',
  ]);
});

test.each([
  [
    'hues.css --dither --depth 16 --method linear --sheet',
    '--method --depth --dither --sheet',
  ],
  [
    'kiwi.grd -t svg --color-format rgb --css-style vars',
    '--color-format --css-style',
  ],
  ['kiwi.grd -t css,png -d out --dither --css-style vars --no-sheet', ''],
  ['. -t json --method linear --no-keep-stops', ''],
  ['sample hues.css --noise approximate', '--noise'],
  ['diff hues.css kiwi.grd --method linear', ''],
])('%s warns of the flags "%s"', (line, ignored) => {
  const { stderr } = gradconv(line.split(' '), { cwd: folderWith(SOURCES) });
  expect(
    (stderr.match(/--[a-z-]+(?=: .*\[option-ignored\])/g) ?? []).join(' '),
  ).toBe(ignored);
});

describe('--to scss and --to tailwind', () => {
  test.each(['scss', 'tailwind'])('%s is short for the CSS style', (style) => {
    expect(gradconv(['red, blue', '--to', style])).toEqual(
      gradconv(['red, blue', '--css-style', style]),
    );
    expect(
      gradconv(['red, blue', '--to', style, '--css-style', 'vars']).status,
    ).toBe(2);
  });

  test('each style in a list has a file of its own', () => {
    const cwd = folderWith();
    gradconv(['red, blue', '--to', 'tailwind,scss,css', '-d', '.'], { cwd });
    expect(
      filesIn(cwd).map((name) => [
        name,
        readFileSync(`${cwd}/${name}`, 'utf8').slice(0, 6),
      ]),
    ).toEqual([
      ['gradient.css', '.gradi'],
      ['gradient.scss', '$gradi'],
      ['gradient.tailwind.css', '@theme'],
    ]);
  });
});
