// Each expected value is the CSS that the script would make if it were run.
import { describe, expect, test } from 'vitest';
import { read, write } from '../../../src/index.ts';
import { accountOf, accountRows } from '../../support/account.ts';
import { DESIGN_SAMPLES } from '../../support/design-samples.ts';
import {
  agreement,
  errorOf,
  fixture,
  hexAt,
  pixelsOf,
  readAll,
} from '../../support/helpers.ts';

const G = 'linear-gradient(red, blue)';
/** Scripts are written here with `§{` in place of a template's own mark. */
const js = (text) => text.replaceAll('§', '$');
const inScript = (text, options = {}) =>
  read(js(text), { fileName: 'file.tsx', ...options });
const rowsOf = (text, fileName = 'file.tsx') => accountOf(js(text), fileName);

test.each([
  [
    `export default { theme: { backgroundImage: { aurora: "${G}" } } }`,
    'aurora',
  ],
  [`const glow: Record<string, X> = '${G}' as const`, 'glow'],
  [`const a = 1\nexports.sky = '${G}'`, 'sky'],
  [`const s = { hero: { background: '${G}' } }`, 'hero'],
  [`const s = { brand: { 500: '${G}' } }`, 'brand-500'],
  [`x([{ css: '${G}', name: 'Sun\\u0073et' }])`, 'Sunset'],
  [
    `function Card() { return <p a="b" style={{ mask: '${G}' }}>It's</p> }`,
    'Card',
  ],
  [`const f = <T,>(a: T) => a\nconst Card = () => <Box bg="${G}" />`, 'Card'],
  [
    `const Card = () => <A sx={{ '&:hover': { background: '${G}' } }} />`,
    'Card-hover',
  ],
  [`const Card = styled.a\` §{mix}\n background: ${G}; \``, 'Card'],
  [
    `const Card = styled.a\` &:hover §{Icon} { mask: ${G} } \``,
    'Card-hover-icon',
  ],
  [`const Card = styled.a\` color: §{(p) => p.on && '${G}'}; \``, 'Card'],
  [`class Tile { static styles = css\` .face { mask: ${G} } \` }`, 'Tile-face'],
  [`const row = '<p title="a" style="background: ${G}">'`, 'row'],
  [`switch (a) { case 'dawn': return; case 'dusk': f('${G}') }`, 'dusk'],
  [`el.style.background = '${G}'`, 'file'],
])('%s is named %s', async (text, name) => {
  const result = await inScript(text);
  expect(result.gradients.map((one) => one.name)).toEqual([name]);
  expect(hexAt(result.gradients[0], 0, 1)).toEqual(['#ff0000', '#0000ff']);
  expect([...result.warnings, ...result.notes]).toEqual([]);
});

describe('an expression', () => {
  const USE = 'x = `linear-gradient(§{from}, blue)`';

  test.each([
    `const from = 'red'; ${USE}`,
    `const n = 1, from: string = "#f00" as const\n${USE}`,
    `function f() { ${USE} }\nexport const from = \`rgb(§{top} 0 0)\`, top = 255`,
    `const from = 'red'; f(from, { from }); if (from) { ${USE} }`,
    `const from = 'red'; x = 'linear-gradient(' + from + ',' +\n ' blue)'`,
  ])('is resolved in %s', async (text) => {
    const { gradients } = await inScript(text);
    expect(hexAt(gradients[0], 0, 1)).toEqual(['#ff0000', '#0000ff']);
  });

  test.each([
    `import { from } from 'a'; ${USE}`,
    `let from = 'red'; ${USE}`,
    `const from = 'red' + more; ${USE}`,
    `const from = on ? 'red' : 'tan'; ${USE}`,
    `const from = 'red'\n  .replace('r', ''); ${USE}`,
    `const from = 'red'; f((from) => ${USE})`,
    `const from = 'red'; f(from => ${USE})`,
    `const from = 'red'; function f({ a: [from = 1] }): X { ${USE} }`,
    `const from = 'red'; { const { from } = a; ${USE} }`,
    `const from = 'red'; for (const from of all) ${USE}`,
    `{ const from = 'red' } ${USE}`,
    `const from = \`§{from}\`; ${USE}`,
    'x = `linear-gradient(var(--a§{from}, red), blue)`',
    'x = `linear-gradient(#§{from}, blue)`',
  ])('is never guessed in %s', async (text) => {
    const { code, message } = await errorOf(inScript(text));
    expect(code).toBe('unresolved-reference');
    expect(message).toContain(js('§{from} is no constant'));
  });

  test('has its place, and spoils only its own layer', async () => {
    const text = js(`\nconst a = \`${G},\n  conic-gradient(§{p.a}, red)\``);
    expect(await accountRows(text, 'a.js')).toMatchObject([
      { status: 'read', name: 'a-1', place: { line: 2, column: 12 } },
      { status: 'not-read', name: 'a-2', place: { line: 3, column: 3 } },
    ]);
  });

  test('cannot expand without end', async () => {
    const lines = Array.from(
      { length: 60 },
      (_, i) => `const a${i + 1} = \`§{a${i}}§{a${i}}\``,
    );
    const text = `const a0 = '${G}'\n${lines.join('\n')}`;
    expect((await errorOf(inScript(text))).code).toBe('limit');
  });
});

test.each([
  [`/*${G}*/ a.includes('linear-gradient(')//${G}`, []],
  [`x = ['linear-gradient(to top, ', a, ')'].join('')`, ['note']],
  [`x = \`§{kind}-gradient(red, blue)\``, ['note']],
  ['<a className="p-2 bg-[linear-gradient(red,blue)]" />', ['note']],
  ['<a className="bg-gradient-to-r" />', ['note']],
  [`x = { a: 'radial-gradient(var(--tw-gradient-stops))' }`, []],
  ['c.createLinearGradient(0, 0, 1, 1)', ['note']],
])('the account of %s', async (text, statuses) => {
  const rows = await rowsOf(text);
  expect(rows.map((row) => row.split(' ')[0])).toEqual(statuses);
});

test("a style object's other members apply to its gradient alone", async () => {
  const { gradients, warnings } = await inScript(`
    const a = { '--c': 'red', backgroundSize: '9px', background: 'linear-gradient(var(--c), blue)' }
    const b = { background: '${G}' }`);
  expect(hexAt(gradients[0], 0)).toEqual(['#ff0000']);
  expect(warnings).toMatchObject([{ kind: 'background-size', gradient: 'a' }]);
});

test.each([
  [
    'a.html',
    `<!doctype html><style>:root { --c: red } p { mask: ${G} }</style>
    <script>const sky = 'linear-gradient(var(--c), blue)'</script>
    <script type="text/plain">const no = '${G}'</script>`,
    ['read p', 'read sky', 'note undefined'],
  ],
  [
    'a.vue',
    `<template><p class="hero" :style="{ background: \`linear-gradient(§{a}, blue)\` }" />
    <i v-for="b in all" :style="'mask: linear-gradient(' + b + ', red)'" /></template>
    <script setup lang="ts">const a = 'red', b = 'tan'</script>`,
    ['read hero', 'not-read a'],
  ],
  [
    'a.svelte',
    `<script>const a = 'red'</script>
    <p id="hero" style={\`background: linear-gradient(§{a}, blue)\`}>It's</p>
    <p class="sky" style:background="${G}"></p>`,
    ['read hero', 'read sky'],
  ],
])('the scripts and bound styles of %s', async (fileName, text, rows) => {
  expect(await rowsOf(text, fileName)).toEqual(rows);
});

test.each([
  ['kiwi.grd', fixture('kiwi.grd')],
  ['theme.css', fixture('theme.css')],
  ['badge.svg', fixture('badge.svg')],
  ['a.fig', DESIGN_SAMPLES['a.fig']],
  ['a.json', '{"name": "It\'s \\"夕\\" `a`", "colors": ["red", "tan"]}'],
])('the module that is written of %s reads back', async (fileName, input) => {
  const given = await readAll(input, { fileName });
  const size = { width: 40, height: 20 };
  const result = await read((await write(given, 'ts', { size })).data);
  expect([...result.warnings, ...result.notes]).toEqual([]);
  const names = (gradients) => gradients.map(({ name }) => name);
  expect(names(result.gradients)).toEqual(names(given));
  const draw = async (one) =>
    pixelsOf((await write([one], 'png', { size })).data);
  for (const [i, one] of given.entries()) {
    const share = agreement(await draw(one), await draw(result.gradients[i]));
    expect(share).toBeGreaterThanOrEqual(0.98);
  }
});

test.each([
  [`a = '${G}'.replace('red', 'lime')`, ['note undefined']],
  [`a = '${G}'.trim().replace(/\\s+/g, ' ')`, ['read a']],
  [`a = { type: 'custom-gradient', value: b }`, ['note undefined']],
  [`function Card() { f({ backgroundColor: '${G}' }) }`, ['read Card']],
])('%s gives %j', async (text, rows) => {
  expect(await rowsOf(text)).toEqual(rows);
});

test('an expression with numbers in it is quoted as it is written', async () => {
  const error = await errorOf(
    inScript('a = `linear-gradient(§{fade(ink, 0)}, red)`'),
  );
  expect(error.message).toContain(js('§{fade(ink, 0)} is no constant'));
});
