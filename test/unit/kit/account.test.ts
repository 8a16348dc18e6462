// Each case lists the account's rows as "status name", or for a row with no
// name, as its status and place.
import { describe, expect, test } from 'vitest';
import { tableWith } from '../../../src/api/plugins.ts';
import { planReading, readWithPlan } from '../../../src/api/read.ts';
import { read } from '../../../src/index.ts';
import { textMarks } from '../../../src/kit/text-marks.ts';
import { zipFile } from '../../support/design-builders.ts';
import { errorOf } from '../../support/helpers.ts';

async function accountOf(input, fileName, options = {}) {
  const plan = await planReading(options, tableWith(options.formats));
  const { account } = await readWithPlan(input, plan, { fileName });
  return account.rows.map(({ status, name, place }) => {
    const where = place?.path ?? `${place?.line}:${place?.column}`;
    return `${status} ${name ?? where}`;
  });
}

const G = 'linear-gradient(red, tan)';
const FILTER =
  "filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#ff0000')";
const STOPS = '<stop/><stop offset="1" stop-color="red"/>';
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg"><linearGradient id="g">${STOPS}</linearGradient></svg>`;

describe('stylesheets', () => {
  test.each([
    [`.a { background: ${G}, ${G} }`, ['read a-1', 'read a-2']],
    [`.a { background: -moz-${G}; background: ${G} }`, ['read a', 'merged a']],
    [
      `.a { background: linear-gradient(blue, tan); background: ${G} }`,
      ['read a', 'off a'],
    ],
    [`.a { --b: none; mask: var(--b, ${G}) }`, ['off a']],
    [`.a { background: var(--b, ${G}) }`, ['read a']],
    [`.a { background: ${G}; ${FILTER} }`, ['read a', 'merged 1:77']],
    [`.a { ${FILTER} }`, ['not-read 1:38']],
    [
      '.a { filter: progid:DXImageTransform.Microsoft.gradient(enabled = false) }',
      [],
    ],
    [`.a { content: "${G}" }`, ['not-read 1:16']],
    ['.a { background: gradient(linear, red, tan) }', ['not-read 1:18']],
    ['.a { @apply bg-gradient-to-r from-red-500 }', ['not-read 1:13']],
    ['.a { background: linear-gradient(red, nope) }', ['not-read a']],
    [`/* ${G} */ @supports (background: ${G}) { .a { color: red } }`, []],
    [`[style*="${G}"] { color: red }`, []],
    [
      '.bg-gradient-to-r { background: linear-gradient(to right, var(--tw-stops)) }',
      [],
    ],
    [`.a { background: url('data:image/svg+xml,${PICTURE}') }`, ['read a']],
    [
      `.a { mask: url(data:image/svg+xml;base64,${btoa(PICTURE)}) }`,
      ['read a'],
    ],
  ])('%s', async (css, rows) => {
    expect(await accountOf(css, 'x.css')).toEqual(rows);
  });

  test('stacked layers are one row', async () => {
    const css = `.a { background: ${G}, ${G} }`;
    expect(await accountOf(css, 'x.css', { stack: true })).toEqual(['read a']);
  });

  test.each([
    ['@mixin gradient($c) { background: linear-gradient($c, tan) }', []],
    [
      '@mixin m($c) { background: linear-gradient($c, tan) } .a { @include m(red) }',
      ['read a'],
    ],
    [`.a { @if false { background: ${G} } }`, ['off 1:30']],
    ['.a { @include gradient(red, tan) }', ['not-read 1:15']],
  ])('%s', async (scss, rows) => {
    expect(await accountOf(scss, 'x.scss')).toEqual(rows);
  });
});

test.each([
  [PICTURE, ['read g']],
  [`<svg style="background: ${G}"/>`, ['not-read 1:25']],
  [`<svg><!-- <linearGradient/> --><desc>${G}</desc></svg>`, []],
  [
    PICTURE.replace('</svg>', '<radialGradient id="r" href="#g"/></svg>'),
    ['read r', 'merged g'],
  ],
  ['<svg><meshgradient id="m"/></svg>', ['not-read m']],
  [
    `<svg><image href="data:image/svg+xml;base64,${btoa(PICTURE)}"/></svg>`,
    ['not-read 1:19'],
  ],
  [
    `<svg><style>p { background: ${G} }</style><foreignObject><p id="p"/></foreignObject></svg>`,
    ['read p'],
  ],
])('the SVG %s', async (svg, rows) => {
  expect(await accountOf(svg, 'x.svg')).toEqual(rows);
});

test.each([
  [`<p id="p" style="background: ${G}">`, ['read p']],
  [`<p id="p" style="font: &quot;a&quot;; background: ${G}">`, ['read p']],
  [`<p id="p" style="${FILTER}">`, ['not-read 2:50']],
  [`<svg id="s" style="background: ${G}"></svg>`, ['read s']],
  [PICTURE, ['read g']],
  [`<script>b.style.background = '${G}'</script>`, ['read x']],
  ['<script>c.createLinearGradient(0, 0, 9, 9)</script>', ['not-read 2:11']],
  ['<p class="md:bg-linear-to-r from-sky-500">', ['not-read 2:14']],
  [`<!-- ${G} --><script>\n// ${G}\n</script>Use linear-gradient().`, []],
  ['<script>css.includes("linear-gradient(")</script>', []],
])('in a page, %s', async (html, rows) => {
  const page = `<style>.a { background: ${G} }</style>\n${html}`;
  expect(await accountOf(page, 'x.html')).toEqual(['read a', ...rows]);
});

test.each([
  [{ card: `border: 0; background: ${G}` }, ['not-read card']],
  [{ gradients: { dusk: { from: '#f80', to: 'navy' } } }, ['not-read dusk']],
  [
    {
      gradients: { a: ['red', 'tan'], b: { stops: { 0: '#f00', 1: '#00f' } } },
    },
    ['read a', 'not-read b'],
  ],
  [{ fill: { type: 'gradient', ramp: [7, 9] } }, ['not-read fill']],
  [{ gradientStart: '#f80', gradientEnd: '#008' }, ['not-read gradientStart']],
  [{ it: [{ ty: 'gf', nm: 'Glow', g: { p: 2 } }] }, ['not-read Glow']],
  [{ a: { css: G, hover: G } }, ['read a', 'not-read hover']],
  [{ a: { value: G, original: { value: G } } }, ['read a', 'merged a']],
  [{ g: [{ $type: 'gradient', $value: G }] }, ['read g']],
  [
    { $type: 'gradient', a: { $value: G }, b: { $value: '{a}' } },
    ['read a', 'read b'],
  ],
  [
    { a: { $value: { light: G, dark: G } } },
    ['not-read light', 'not-read dark'],
  ],
  [{ a: 'linear-gradient({{from}}, red)' }, ['not-read a']],
  [{ a: 'linear-gradient( [ <angle> ]? , <color># )' }, []],
  [{ description: `Paints ${G}`, dependencies: { 'gradient-x': '1.0' } }, []],
  [{ gradientStart: { value: '#f80', original: { value: '{a.b}' } } }, []],
  [{ name: 'fill', type: 'LinearGradient', required: false }, []],
  [{ fillType: 0, gradient: { from: '#f80', to: '#008' } }, []],
])('the JSON %j', async (value, rows) => {
  expect(await accountOf(JSON.stringify(value), 'x.json')).toEqual(rows);
});

test('a zip passes on the account of its files', async () => {
  const zip = zipFile({
    'a.css': `.a { background: ${G} }`,
    'b.css': `b { ${FILTER} }`,
  });
  expect(await accountOf(zip, 'x.zip')).toEqual(['read a', 'not-read b.css']);
});

describe('a plugin need only say what its marks are', () => {
  const stops = [
    { position: 0, color: { space: 'rgb', coords: [0, 0, 0], alpha: 1 } },
  ];
  const TEXT = 'RAMP a\nRAMP b\nRAMP c RAMP d';
  const accountWith = (marks, reader) =>
    accountOf(TEXT, 'x.ramp', {
      formats: [
        {
          name: 'ramp',
          description: '',
          extensions: ['.ramp'],
          marks,
          read: reader,
        },
      ],
    });
  const adding =
    (...labels) =>
    (_, context) => {
      for (const label of labels) context.add(label, { stops });
    };
  const at = (name, line) => ({ name, place: { line, column: 1 } });

  test('a gradient settles the mark nearest to its place', async () => {
    expect(
      await accountWith(/RAMP/, adding(at('a', 1), at('c', 3), at('d', 3))),
    ).toEqual(['read a', 'read c', 'read d', 'not-read 2:1']);
  });

  test('one with no place settles the mark of its name, or else the first', async () => {
    const marks = () => [...'abc'].map((name, at) => ({ at, name }));
    expect(
      await accountWith(marks, adding({ name: 'c' }, { name: 'z' })),
    ).toEqual(['read c', 'read z', 'not-read b']);
  });

  test('it may settle a mark as merged or off', async () => {
    const reader = (_, context) => context.settle(at('b', 2), 'off', 'hidden');
    expect(await accountWith(/RAMP [ab]/g, reader)).toEqual([
      'off b',
      'not-read 1:1',
    ]);
  });

  test('a mark with no place is its fault', async () => {
    const error = await errorOf(accountWith(() => [{}], adding({})));
    expect(error.code).toBe('plugin');
  });
});

describe('the library', () => {
  const css = `.a { background: ${G} }\n.b { ${FILTER} }`;

  test('gives what is left over as notes, unless they are allowed', async () => {
    expect(await read(css)).toMatchObject({
      warnings: [],
      notes: [{ kind: 'not-read', place: { line: 2, column: 38 } }],
    });
    expect((await read(css, { allow: ['not-read'] })).notes).toEqual([]);
  });

  test('says of a sound file only that it has no gradient', async () => {
    const { message } = await errorOf(
      read('a { color: red }', { fileName: 'a.css' }),
    );
    expect(message).toBe('no gradient was found in it');
  });

  test('does not say so of a file with a mark', async () => {
    const error = await errorOf(
      read(`.b { ${FILTER} }`, { fileName: 'a.css' }),
    );
    expect(error).toMatchObject({
      code: 'no-gradient',
      message: expect.stringContaining('Internet Explorer'),
      place: { line: 1 },
    });
  });
});

test.each([
  "const c = { backgroundGradientFrom: '#1e2923', backgroundGradientTo: '#08130d' }",
  "const gradients = { sunset: ['#f00', '#00f'] }",
  "gradient: ['#f00', '#00f']",
  "fill = { type: 'linear', colorStops: [{ offset: 0, color: 'red' }] }",
  'color: { linearGradient: { x1: 0, x2: 1 } }',
  'var d = {"shapes":[{"ty":"gf","g":{}}]}',
  "defs.append('linearGradient')",
  '  linearGradient#a',
  'QLinearGradient g(0, 0, 0, 1);',
  'new LinearGradientBrush { EndPoint = p }',
  '[CAGradientLayer layer]',
  'Fade(GradientDrawable.Orientation.TOP_BOTTOM, colors)',
  'GradientDrawable(GradientDrawable.Orientation.TOP_BOTTOM, colors)',
  '<LinearGradientBrush><LinearGradientBrush.GradientStops>',
])('%s has one mark', (text) => {
  expect(textMarks(text)).toHaveLength(1);
});

test.each([
  'np.gradient(f, 2)',
  'let all: List<Gradient> = []',
  "if (tag.is('linearGradient')) gradientUnits = 'userSpaceOnUse'",
  "gradientId: '#grad'",
])('%s has none', (text) => {
  expect(textMarks(text)).toEqual([]);
});

test.each([
  ['a.less', '.a { #gradient > .vertical(red, tan); }', ['not-read 1:6']],
  ['a.less', '.gradient-x(@a) { top: 0 }', []],
  ['a.tsx', `f(<p class="bg-[${G}]"><I w={1} /></p>)`, ['not-read 1:17']],
  [
    'a.html',
    '<p>Use linear-gradient(one colour, another).</p>',
    ['not-read 1:8'],
  ],
  ['a.json', '{"keywords": ["linear-gradient()"]}', []],
])('%s with %s', async (name, text, rows) => {
  expect(await accountOf(text, name)).toEqual(rows);
});
