// The conformance suite checks the expected colour of each shared case against
// Chromium. The others follow CSS Cascade 5 and Selectors 4.
import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import {
  IMPORTED,
  MODELLED_SHEETS,
  paint,
  UNMODELLED_SHEETS,
} from '../../support/cascade-cases.ts';
import { errorOf, hexAt } from '../../support/helpers.ts';

const LIME = '#00ff00';

async function firstColor(css, options = {}, files = IMPORTED) {
  const { gradients, warnings } = await read(css, {
    fileName: 'a.css',
    neighbors: { read: (path) => files[path] },
    ...options,
  });
  return [...hexAt(gradients[0], 0), ...warnings.map(({ kind }) => kind)];
}

test.each(MODELLED_SHEETS.map(({ css }) => css))('%s is lime', async (css) => {
  expect(await firstColor(css)).toEqual([LIME]);
});

test.each(UNMODELLED_SHEETS.map(({ css }) => css))(
  '%s is a guess, until its value is given',
  async (css) => {
    expect((await firstColor(css)).slice(1)).toEqual(['cascade-assumed']);
    const given = { define: { a: 'lime' }, foreground: 'lime' };
    expect(await firstColor(css, given)).toEqual([LIME]);
  },
);

test('a doubt concerns only the layers that use its variable', async () => {
  const { warnings } = await read(
    `.x { --a: red } @screen md { .x { --a: tan } }
    .x { background: linear-gradient(red, blue), linear-gradient(var(--a), blue) }`,
  );
  expect(warnings.map(({ gradient }) => gradient)).toEqual(['x-2']);
});

test.each([
  `@media (max-width: 767px) { ${paint('.x')} } .x { --a: red } @media (min-width: 576px) { .x { --a: lime } } @media (min-width: 768px) { .x { --a: red } }`,
  `.x { --a: red } .x::-moz-range-track { --a: lime } ${paint('.x::-moz-range-track')}`,
  `.c { --a: red } .c:hover { --a: lime } ${paint('.c .x:hover')}`,
  `.c { --a: red } .c:focus-within { --a: lime } ${paint('.c .x:focus-visible')}`,
  `input { --a: lime } input:enabled { --a: red } ${paint('input:disabled')}`,
  `.x { --a: red } .x, :global(.y) { --a: lime } ${paint('.x')}`,
  `.x { --a: red } @supports (a: b) { .x { --a: lime } ${paint('.x')} } @supports not (a: b) { .x { --a: red } }`,
])("what a gradient's own rule needs is taken to hold: %s", async (css) => {
  expect(await firstColor(css)).toEqual([LIME]);
});

test.each([
  ['', {}, [LIME, 'color-scheme']],
  ['color-scheme: light dark', {}, [LIME, 'color-scheme']],
  ['', { scope: 'light' }, [LIME]],
  ['color-scheme: light dark', { scope: 'dark' }, ['#ff0000']],
  ['color-scheme: light', { scope: 'dark' }, [LIME]],
  ['@screen md { color-scheme: dark }', {}, [LIME, 'color-scheme']],
])('light-dark() under "%s" with %j gives %j', async (rule, options, all) => {
  const css = `:root { ${rule} } ${paint('.x', 'light-dark(lime, red)')}`;
  expect(await firstColor(css, options)).toEqual(all);
});

test("a link's own colour is the browser's, and is warned of", async () => {
  const css = `body { color: red } ${paint('a[href]', 'currentColor')}`;
  expect(await firstColor(css)).toEqual(['#000000', 'current-color']);
});

test.each([
  ['a.pcss', ''],
  ['a.css', '@import "tailwindcss";'],
])('a build tool follows a late import in %s %s', async (fileName, first) => {
  const css = `${first} :root { --a: red } @import "lime.css"; ${paint('.x')}`;
  expect(await firstColor(css, { fileName })).toEqual([LIME]);
});

test('imports that double at each step are refused', async () => {
  const twice = (i) => `@import "${i}.css"; @import "${i}.css";`;
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [`${i}.css`, twice(i + 1)]),
  );
  const css = twice(0) + paint('.x');
  expect((await errorOf(firstColor(css, {}, files))).code).toBe('limit');
});

test('the branch of if() that is not taken is accounted for', async () => {
  const { gradients, notes } = await read(
    '.x { background: if(media(width < 9px): linear-gradient(red, blue); else: linear-gradient(lime, blue)) }',
  );
  expect([gradients.map((one) => hexAt(one, 0)[0]), notes]).toEqual([
    [LIME],
    [],
  ]);
});

test('a selector too deep to follow matches nothing', async () => {
  const deep = `${':not('.repeat(5000)}.x${')'.repeat(5000)}`;
  const css = `.x { --a: lime } ${deep} { --a: red } ${paint('.x')}`;
  expect(await firstColor(css)).toEqual([LIME]);
});
