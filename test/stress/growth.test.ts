// Inputs whose cost once grew faster than their size. Each is so large that it
// would then pass the cap on time or memory.
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, gradconv } from '../support/helpers.ts';
import { expectRefusal } from '../support/refusals.ts';

const TIGHT_CAPS = { nodeFlags: ['--max-old-space-size=256'], timeout: 60_000 };
const run = (files, ...args) =>
  gradconv(args, { cwd: folderWith(files), ...TIGHT_CAPS });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const SHAPE = (color) =>
  `<shape xmlns:android="http://schemas.android.com/apk/res/android"><gradient android:startColor="${color}" android:endColor="#00f"/></shape>`;

test.each([
  (i) => `[data-theme="t${i}"]`,
  (i) => `[data-theme~="t${i}"]`,
  (i) => `:is(.t${i}, .u${i})`,
  (i) => `:lang(t${i})`,
])('each of 3,000 themes has its own colour: selector %#', (selectorOf) => {
  const theme = (i) =>
    `${selectorOf(i)} { --a: rgb(${i % 256} ${i >> 8} 0) } ${selectorOf(i)} .hero { background: linear-gradient(var(--a), blue) }`;
  const { stdout, stderr } = run(
    { 'a.css': times(3000, theme).join('\n') },
    'sample',
    'a.css',
    '--at',
    '0',
  );
  const hex = (value) => value.toString(16).padStart(2, '0');
  expect([stderr, ...stdout.trim().split(/\s+/)]).toEqual([
    '',
    ...times(3000, (i) => `#${hex(i % 256)}${hex(i >> 8)}00`),
  ]);
});

test('2,000 drawables share one reading of 20,000 strings', () => {
  const strings = times(
    20_000,
    (i) => `<string name="s${i}">Words</string>`,
  ).join('');
  const files = {
    ...Object.fromEntries(
      times(2000, (i) => [`drawable/d${i}.xml`, SHAPE('@color/a')]),
    ),
    'values/strings.xml': `<resources><color name="a">#f00</color>${strings}</resources>`,
  };
  const { status, stdout } = run(files, 'drawable/*.xml');
  expect([status, stdout.match(/#ff0000 0%/g)?.length]).toEqual([0, 2000]);
});

test('20,000 themes in a chain, and 2,000 colours, end within the limits', () => {
  const theme = (i) =>
    `<style name="T${i}" parent="T${i + 1}"><item name="a${i}">#f00</item></style>`;
  const files = {
    'values/themes.xml': `<resources>${times(20_000, theme).join('')}</resources>`,
    'drawable/a.xml': `<layer-list>${times(2000, (i) => `<item>${SHAPE(`?a${i}`)}</item>`).join('')}</layer-list>`,
  };
  const { status, stderr } = run(files, 'drawable/a.xml');
  expect([status, stderr]).toEqual([1, expect.stringContaining('limit')]);
});

test("an Illustrator compound path's 20,000 parts share one box", () => {
  const head =
    '%!PS-Adobe-3.0\n%%Creator: Adobe Illustrator(R) 8.0\n%AI5_BeginGradient: (G)\n(G) 0 2 Bd\n0 0 50 100 %_Bs\n1 0 50 0 %_Bs\n%AI5_EndGradient';
  const part = (i) =>
    `${i} 0 m\n9 0 L\n9 9 L\nBb\n1 (G) 0 0 0 1 1 0 0 1 0 0 1 Bg\n10 0 0 10 0 0 Xm\nf\n0 BB`;
  const document = [
    head,
    '%AI5_BeginLayer',
    '*u',
    ...times(20_000, part),
    '*U',
  ].join('\n');
  const { gradients } = JSON.parse(
    run({ 'a.ai': document }, 'a.ai', '--to', 'json').stdout,
  );
  expect(gradients.map(({ geometry }) => geometry.box)).toEqual([
    { width: 19_999, height: 9 },
  ]);
});

test('a small .fig that states ten million definitions is refused', () => {
  const chunk = (bytes) => {
    const packed = deflateRawSync(bytes);
    return Buffer.concat([
      Buffer.from(Uint32Array.of(packed.length).buffer),
      packed,
    ]);
  };
  const tenMillion = Buffer.from([128, 173, 226, 4]);
  const schema = chunk(Buffer.concat([tenMillion, Buffer.alloc(3e7)]));
  const file = Buffer.concat([
    Buffer.from('fig-kiwi\x14\0\0\0'),
    schema,
    chunk(Buffer.alloc(1)),
  ]);
  expectRefusal(run({ 'a.fig': file }, 'a.fig'), 'limit of 100,000');
});

test('a page of too many elements, or of too many that are never closed, is refused', () => {
  expectRefusal(
    run({ 'a.html': '<i></i>'.repeat(2_100_000) }, 'a.html'),
    'limit of 2 million',
  );
  expectRefusal(
    run({ 'a.html': '<b>'.repeat(1_000_000) }, 'a.html'),
    'limit of 256',
  );
});

test.each([
  ['a.cpt', '\n', '0 blu 1 red'],
  ['a.cpt', '#\n', '0 blu 1 red'],
  ['a.css', '\r\n', 'a { b: linear-gradient(red, blu) }'],
  ['a.txt', '\n', 'red, blu'],
  ['a.xml', '\n', SHAPE('blu')],
])('%s has its fault found after 60 MB of %j', (name, line, fault) => {
  const count = 6e7 / line.length;
  const { status, stderr } = run({ [name]: line.repeat(count) + fault }, name);
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining(`${name}:${count + 1}:`),
  });
});

test('a stylesheet of 60,000 rules converts', () => {
  const rules = times(
    60_000,
    (i) => `.a${i} { background: linear-gradient(red, blue) }`,
  );
  const { status, stdout } = run(
    { 'a.css': `${rules.join('\n')} p { background-color: tan }` },
    'a.css',
  );
  expect([status, stdout.match(/#ff0000 0%/g)?.length]).toEqual([0, 60_000]);
});

test.each([
  (i) => `@layer l${i} { .a${i} { --a: red } } @media (max-width: ${i}px)`,
  (i) => `.a${i}:nth-child(${i + 1}) { --a: red } @media screen`,
  (i) => `body:has(.b${i}) { --b: tan } .a${i} { --a: red } @media screen`,
])('5,000 rules each find their own variable: form %#', (before) => {
  const rule = (i) =>
    `${before(i)} { .a${i}:nth-child(${i + 1}):hover { background: linear-gradient(var(--a), blue) } }`;
  const { status, stdout } = run(
    { 'a.css': times(5000, rule).join('') },
    'a.css',
  );
  expect([status, stdout.match(/#ff0000 0%/g)?.length]).toEqual([0, 5000]);
});

const FADE = 'linear-gradient(red, tan)';

test.each([
  `a = {${times(5000, (i) => `"--a${i}": "red", k${i}: "${FADE}",`).join('')}}`,
  `a = css\`${times(5000, (i) => `.a${i} { top: \${x${i}}; background: ${FADE} }`).join('')}\``,
])('a script with 5,000 gradients in one value converts: form %#', (script) => {
  const { status, stdout } = run({ 'a.js': script }, 'a.js');
  expect([status, stdout.match(/#ff0000 0%/g)?.length]).toEqual([0, 5000]);
});

test.each([
  ['limit of 256', () => `a = ${'`${'.repeat(1e5)}"${FADE}"`],
  ['limit of 2 million', () => `a = "${FADE}"; ${'a;'.repeat(2e6)}`],
  [
    'limit of 4 MiB',
    () =>
      `const a = "${'red,'.repeat(1e5)}"; b = \`linear-gradient(${`\${a}`.repeat(1e5)})\``,
  ],
])('a script is held to the %s', (limit, make) => {
  expectRefusal(run({ 'a.js': make() }, 'a.js'), limit);
});
