// Expected values follow Selectors 4 and CSS Cascade 5.
import { expect, test } from 'vitest';
import {
  parseSelectors,
  specificityOf,
} from '../../../src/css/cascade/selector-parts.ts';
import { themeNamedBy, themeOfScope } from '../../../src/css/cascade/themes.ts';
import { read } from '../../../src/index.ts';
import { codes, errorOf, hexAt } from '../../support/helpers.ts';

const RED = '#ff0000';
const BLUE = '#0000ff';

async function colorOn(selector, rules, color, options = {}) {
  const result = await read(
    `${rules} ${selector} { background: linear-gradient(${color}, white) }`,
    options,
  );
  return [...hexAt(result.gradients[0], 0), ...codes(result)].join();
}

test.each([
  ['.a + .b', '.a + .b', true],
  ['.a ~ .b', '.a + .b', true],
  ['.a ~ .b', '.a ~ .b', true],
  ['.a + .b', '.b', false],
  ['.a', '.a + .b', false],
  ['.a + .b', '.a .b', false],
  ['.a + .b', '.a + .b .c', true],
  ['.a ~ .c', '.a + .b + .c', true],
  ['.a + .c', '.a + .b + .c', false],
  ['.p > .b', '.p > .a + .b', true],
  ['.p > .a + .b', '.p > .a + .b', true],
  ['.a > .c', '.a > .b > .c', false],
  ['.a .c', '.a > .b > .c', true],
  ['[k=v]', '[k=v].x', true],
  ['[k=v]', '[k=w]', false],
  ['[k~=v]', '[k~=w][k~=v]', true],
  ['[k=v]', '[k][k=v]', true],
  ['[k=v]', '[k=v][k]', true],
  ['[k=v]', '[k=v][k=v]', true],
  ['[k^=v]', '[k=vw]', true],
  ['[k]', '.x[k!=v]', false],
  ['[k="V" i]', '[k=v]', true],
  ['#i', 'p#i', true],
  ['P', 'p.x', true],
  ['p', 'a.x', false],
  ['.a:hover', '.a.b:hover', true],
  ['.a:hover', '.a:focus', false],
  ['.a:first-child', '.a', false],
  ['.a:not(:hover)', '.a', true],
  ['.a:not(.b)', '.a.b', false],
  ['.a:not(.b)', '.a:not(.b)', true],
  [':is(.a.b, .c)', '.c', true],
  [':is(.a.b, .c)', '.a', false],
  ['.a', ':where(.a, .b)', true],
  ['.b', ':where(.a, .b)', false],
  ['.a::before', '.a', false],
  ['.a::before', '.a::after', false],
  ['.a::before', '.a.b::before', true],
  [':host', '.a', true],
  [':host(.x)', '.a', false],
  ['body', 'html .a', true],
  ['body', 'html', false],
  ['html > body', 'body.x .a', true],
  ['html.t > body', '.t body .a', true],
  ['html.t > body > .a', 'html.t .a', true],
  ['body body', 'html body .a', false],
  ['body body', 'body .a', false],
  ['body', ':root.t', false],
  [':root::before', ':root::before', true],
])(
  'whether a variable set on %s reaches %s is %s',
  async (setter, user, reaches) => {
    expect(
      await colorOn(user, `${setter} { --c: red }`, 'var(--c, blue)'),
    ).toBe(reaches ? RED : BLUE);
  },
);

test.each([
  ['.t', 'html.t', '.a'],
  ['.t', 'body.t', '.a'],
  ['.t', 'html.t.u', 'html.u .a'],
  ['.t', 'body.t.u', 'body.u .a'],
  ['[k=v]', 'html[k=v].u', 'html.u .a'],
  ['[k=v]', 'html[k=w] body', 'html[k=w] .a'],
  ['html.t', 'html.t > body > .a', '.a'],
  ['body.t', 'html > body.t > .a', '.a'],
  ['main', 'body > main > .a', '.a'],
  ['.t .u', 'body > .t > .u > .a', '.a'],
  ['body.t main', 'body.t.u', 'body.u .a'],
])(
  'in the scope %s, a variable set on %s reaches %s',
  async (scope, setter, user) => {
    const rules = `${setter} { --c: red }`;
    expect(await colorOn(user, rules, 'var(--c, blue)', { scope })).toBe(RED);
  },
);

test.each([
  ['*', 0, 0, 0],
  ['ul > li::before', 0, 0, 3],
  ['#a.b[id=c]:hover', 1, 3, 0],
  [':is(#a, .b) p', 1, 0, 1],
  [':not(.a.b, p)', 0, 2, 0],
  [':where(#a) .b', 0, 1, 0],
])('the specificity of %s is (%d, %d, %d)', (selector, ids, classes, tags) => {
  expect(specificityOf(parseSelectors(selector)[0])).toBe(
    ids * 1e6 + classes * 1e3 + tags,
  );
});

test.each([
  '@layer x { .a { --c: red !important } } @layer y { .a { --c: blue !important } }',
  '@layer x { .a { --c: red !important } } .a { --c: blue !important }',
  '@layer x { .a { --c: red } @layer y { .a { --c: blue } } }',
  '@layer x.b, x.a; @layer x { @layer a { .a { --c: red } } @layer b { .a { --c: blue } } }',
  '@layer { .a.a { --c: blue } } @layer { .a { --c: red } }',
  '@layer x { .a { --c: green } } @layer y { .a { --c: red } } @layer x { .a { --c: blue } }',
  '.a { --c: red } @keyframes k { .a { --c: blue } }',
  '.a { --c: blue } @media (min-width: 900px) { .a { --c: red } }',
  '.a { --c: red } @media (max-width: 900px) { .a { --c: blue } }',
  '.a { --c: red } @scope (.b) { .a { --c: blue } }',
  ':root { --c: blue } @scope (body) { .a { --c: red } }',
  ':root { --c: blue } @utility a { --c: red }',
  '.b { --c: blue } @theme { --c: red }',
  ':root { --c: blue } body { .x, .a { --c: red } }',
  '.a { --c: red } .b { .x, .a { --c: blue } }',
  '.b { --c: blue } & { --c: red }',
  '.a { --\\63: red } .b { --c: blue }',
  '.a { --c: red; --C: blue }',
  ':root { --c: red } .a { --c: inherit } .b { --c: blue }',
  '@property --c { syntax: "*"; inherits: false; initial-value: red } :root { --c: blue }',
  '@property --c { syntax: "*"; inherits: true; initial-value: blue } :root { --c: red }',
  '@property --c { syntax: "*"; inherits: false; initial-value: blue } body { --c: red } .a { --c: inherit }',
  '@property --c { syntax: "<color>"; inherits: true; initial-value: red } :root { --c: blue } .a { --c: initial }',
  '@property --c { syntax: "<color>"; inherits: true; initial-value: blue } :root { --c: red } .a { --c: var(--none) }',
  '.b { --c: red } @media print { .b { --c: blue } }',
  '@media print { .b { --c: red } } @keyframes k { to { --c: blue } }',
  '.b { --c: red } .dark .b { --c: blue }',
  '.b { --c: red } .d { --c: RED } .e { --c: initial }',
  '.b { --c: red } .d { --c: var(--none) }',
])('with %s the variable of .a is red, beyond doubt', async (rules) => {
  expect(await colorOn('.a', rules, 'var(--c)')).toBe(RED);
});

test('where rules that need not match disagree, the dark theme takes its own first', async () => {
  const rules = '.b { --c: blue } .dark .b { --c: red }';
  expect(await colorOn('.a', rules, 'var(--c)', { scope: 'dark' })).toBe(
    `${RED},color-assumed`,
  );
});

test.each([
  ['body { color: red } .a { color: currentColor }', {}, RED],
  ['.a { color: red; color: bloo }', {}, RED],
  ['body { color: red } .a { color: initial }', {}, '#000000,color-assumed'],
  ['.a { color: var(--none) }', {}, '#000000,color-assumed'],
  ['.a { color: light-dark(blue, red) }', { scope: 'dark' }, RED],
  ['.a { color: red }', { foreground: 'blue' }, BLUE],
])(
  'with %s and the options %j, currentColor gives %s',
  async (rules, options, expected) => {
    expect(await colorOn('.a', rules, 'currentColor', options)).toBe(expected);
  },
);

test('a keyframe sees its own variables, and not those of its neighbour', async () => {
  const css =
    '@keyframes k { from { --c: blue } to { --d: blue; --c: red; --e: blue; background: linear-gradient(var(--c), white) } }';
  expect(hexAt((await read(css)).gradients[0], 0)).toEqual([RED]);
});

test.each([
  ['var(1)', 'needs the name'],
  ['var()', 'needs the name'],
])('%s is refused', async (color, cause) => {
  expect((await errorOf(colorOn('.a', '', color))).message).toContain(cause);
});

test.each([
  ['.dark', 'dark'],
  ['.btn-dark', undefined],
  ['.btn-dark .a', 'dark'],
  ['body.is-dark', 'dark'],
  ['.a [name=body].is-dark', undefined],
  [':host(.is-night)', 'dark'],
  [':is(.is-night)', undefined],
  ['.themeLight', 'light'],
  [':root:not(.dark)', 'light'],
  ['.dark .light .a', 'light'],
  ['.dark:not(.a)', 'dark'],
  ['[data-dark]', 'dark'],
  ['[data-dark=false]', undefined],
  ['[href$="dark.png"]', undefined],
  ['#dark', undefined],
  ['.dark, .light', undefined],
  ['.dark, .night:hover', 'dark'],
])('%s names the theme %s', (selector, theme) => {
  expect(themeNamedBy(selector)).toBe(theme);
});

test.each([
  ['dark', 'dark'],
  ['light', 'light'],
  ['.is-dark', 'dark'],
  ['.dim', undefined],
])('the scope %s is the theme %s', (scope, theme) => {
  expect(themeOfScope(scope)).toBe(theme);
});
