// Where files are found follows
// https://sass-lang.com/documentation/at-rules/use/#finding-the-module.
// In each case the right colour is lime.
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { errorOf, hexAt } from '../../support/helpers.ts';

const PAINT = '.a { background: linear-gradient($c, darken(blue, 9%)) }';
const [LIME, RED] = ['$c: lime;', '$c: red;'];
const fade = (color) => `linear-gradient(${color}, tan)`;

function readSass(text, files = {}, options = {}) {
  const neighbors = { read: (path) => files[path] };
  return read(text, { fileName: 'main.scss', neighbors, ...options });
}

async function summary(...args) {
  const { gradients, warnings, notes } = await readSass(...args);
  return [
    ...gradients.map((one) => `${one.name} ${hexAt(one, 0)}`),
    ...[...warnings, ...notes].map(({ kind }) => kind),
  ];
}

const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

test.each([
  ['@import "v";', { '_v.scss': RED, '_v.import.scss': LIME }],
  ['@use "v" as *;', { '_v.scss': LIME, '_v.import.scss': RED }],
  ['@use "./d/../v" as *;', { 'v/index.sass': '$c: lime' }],
  [
    '@import "d/a";',
    { 'd/a.scss': '@import "v";', 'd/v.scss': LIME, 'v.scss': RED },
  ],
  ['@import "d/a";', { 'd/a.scss': '@import "v";', 'v.scss': LIME }],
  ['@use "pkg:kit" as *;', { '../node_modules/kit/_index.scss': LIME }],
  [
    '@use "kit" as *;',
    {
      'node_modules/kit/package.json': '{"sass": "s/all.scss"}',
      'node_modules/kit/s/all.scss': LIME,
    },
  ],
  [
    '@use "@/v" as *;',
    {
      '../tsconfig.json': tsconfig({
        paths: { '@/*': ['./src/*'], '*': ['./other/*'] },
      }),
      '../src/_v.scss': LIME,
    },
  ],
  [
    '@use "~theme" as *;',
    {
      'tsconfig.json': '{"references": [{"path": "./app.json"}]}',
      'app.json': tsconfig({ baseUrl: 'src', paths: { theme: ['v.scss'] } }),
      'src/v.scss': LIME,
    },
  ],
  [
    '@use "s/v" as *;',
    { 'jsconfig.json': tsconfig({ baseUrl: 'src' }), 'src/s/_v.scss': LIME },
  ],
])('%s beside %j', async (rule, files) => {
  expect(await summary(rule + PAINT, files)).toEqual(['a #00ff00']);
});

test('a load path comes before the packages', async () => {
  const files = { 'lib/_v.scss': LIME, 'node_modules/_v.scss': RED };
  expect(
    await summary(`@import "v"; ${PAINT}`, files, { loadPath: 'lib' }),
  ).toEqual(['a #00ff00']);
});

test('two files of one name are refused, as Sass refuses them', async () => {
  const files = { '_v.scss': LIME, 'v.scss': RED };
  const { message } = await errorOf(readSass(`@import "v"; ${PAINT}`, files));
  expect(message).toContain('not clear which file');
});

test.each(['styles/main.scss', 'main.scss'])(
  'a module that is reached by two paths from %s is loaded once',
  async (fileName) => {
    const main = '@use "theme" with ($c: lime); @use "../parts/a";';
    const own = { 'main.scss': main, '_theme.scss': '$c: red !default;' };
    const files = {
      ...own,
      '../styles/main.scss': main,
      '../styles/_theme.scss': own['_theme.scss'],
      '../parts/_a.scss': `@use "../styles/theme" as *; ${PAINT}`,
    };
    expect(await summary(main, files, { fileName })).toEqual(['a #00ff00']);
  },
);

describe('a defined value', () => {
  const define = { c: 'lime' };
  test.each([
    [`@import "v"; ${PAINT}`, RED],
    [`@use "v" as *; ${PAINT}`, RED],
    [`@use "v"; ${PAINT.replace('$c', 'v.$c')}`, RED],
    ['@import "v";', `$c: red !default; ${PAINT}`],
    [
      '$c: red; @use "v" with ($d: $c);',
      `$d: tan !default; ${PAINT.replace('$c', '$d')}`,
    ],
    [`.x { $c: red !global } ${PAINT}`, ''],
  ])('wins in %s with %s', async (sass, loaded) => {
    expect(await summary(sass, { '_v.scss': loaded }, { define })).toEqual([
      'a #00ff00',
    ]);
  });

  test.each([
    ['@import "v";', RED + PAINT],
    ['@use "v";', `$c: red !default; ${PAINT}`],
  ])('says that it could not in %s with %s', async (sass, loaded) => {
    expect(await summary(sass, { '_v.scss': loaded }, { define })).toEqual([
      'a #ff0000',
      'define-ignored',
    ]);
  });
});

describe('where an import is missing', () => {
  test.each([
    [`$m: f((a: 1, b: ${fade('lime')}));`, 'm'],
    [`.a { @include paint(${fade('lime')}, $x); }`, 'a'],
    [`.a { @include paint(${fade('lime')}) { top: 0 } }`, 'a'],
    [`.a { @include wide { background: ${fade('lime')} } }`, 'a'],
    [`@if $on { .a { background: ${fade('lime')} } }`, 'a'],
    [`.a { background: $under ${fade('rgba(lime, 1)')} }`, 'a'],
  ])('%s is read, with a note', async (sass, name) => {
    expect(await summary(`@import "gone"; ${sass}`)).toEqual([
      `${name} #00ff00`,
      'sass-failed',
    ]);
  });

  test('so is the indented syntax', async () => {
    const sass = `@import gone\n.a\n  +wide\n    background: ${fade('lime')}\n`;
    expect(await summary(sass, {}, { fileName: 'a.sass' })).toEqual([
      'a #00ff00',
      'sass-failed',
    ]);
  });

  test.each([
    [`.a { background: ${fade('lime')}, ${fade('f($x)')} }`, ''],
    [
      `.a { background: ${fade('lime')}; @include m(red) }`,
      `@mixin m($c) { mask: ${fade('$c')} }`,
    ],
    [`.a { background: ${fade('lime')} }`, `.b { mask: ${fade('red')} }`],
  ])('%s with %s is a warning', async (sass, loaded) => {
    expect(
      await summary(`@import "v", "gone"; ${sass}`, { '_v.scss': loaded }),
    ).toEqual(['a #00ff00', 'unresolved']);
  });
});

test('a variable in the indented syntax gives its gradient', async () => {
  const sass = `$g: ${fade('lime')}\n.a\n  mask: ${fade('red')}\n`;
  expect(await summary(sass, {}, { fileName: 'a.sass' })).toEqual([
    'a #ff0000',
    'g #00ff00',
  ]);
});

test('load_css is load-css', async () => {
  const text = '@use "sass:meta"; @include meta.load_css("f");';
  const files = { '_f.scss': LIME + PAINT };
  expect(await summary(text, files)).toEqual(['a #00ff00']);
});

test('a function from a missing import is no faulty gradient', async () => {
  const text = `@import "kit"; .a { background: divider-gradient(red) } .b { background: ${fade('lime')} }`;
  const { warnings } = await readSass(text);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('Sass cannot find "kit"'),
  ]);
});
