// Whether or not gradconv takes its shortcut, a Sass file must give what the
// CSS that Dart Sass makes of it gives.
import fc from 'fast-check';
import { compileString, Logger } from 'sass';
import { expect, test } from 'vitest';
import { compare, read } from '../../../src/index.ts';

const paint = (inside) => `.a { background: linear-gradient(${inside}) }`;

const SAMPLES = [
  `$p: 30; ${paint('#{$p}deg, red, blue')}`,
  `$d: "to right"; ${paint('#{$d}, red, blue')}`,
  `$c: null; $c: red !default; ${paint('$c, blue')}`,
  `$p: null; ${paint('red $p, blue')}`,
  `$p: 30; ${paint('red #{$p}#{"%"}, blue')}`,
  `@function linear-gradient($a, $b) { @return radial-gradient($a, $b) } ${paint('red, blue')}`,
  `@function rgb($a...) { @return lime } ${paint('rgb(1, 2, 3), blue')}`,
  `@function g($c) { @return linear-gradient($c, blue) } .a { background: g(red) }`,
  `$c: red; $c: lime; ${paint('$c, blue')} $c: tan;`,
  `$c: red; $c: lime !default; ${paint('#{$c}, blue')}`,
  '$c: red; .a { $c: lime; background: linear-gradient($c, blue) }',
  `$a_b: red; ${paint('$a-b, blue')}`,
  `$stops: red, blue 40%; ${paint('to left, $stops')}`,
  `$p: 100%/4; ${paint('red $p, blue')}`,
  paint('red 10% +15%, blue'),
  paint('rgba(#f00, .5), hsl(120, 100, 50)'),
  paint('rgba($color: #f00, $alpha: .5), blue'),
  '.a { background: -webkit-gradient(linear, 0 0, 0 100%, from(rgba(red, .5)), to(blue)) }',
  `:root { --e: cubic-bezier(0, 0, 1, 1); --c: lime } ${paint('var(--c), blue')}`,
  `@mixin m { --c: lime } :root { --c: red } .a { @include m } ${paint('var(--c), blue')}`,
  `%t { --c: lime } :root { --c: red } .a { @extend %t } ${paint('var(--c), blue')}`,
  `.a { color: invert(red) } ${paint('currentColor, blue')}`,
  `@mixin t { color: lime } .a { @include t; background: linear-gradient(currentColor, blue) }`,
  '.a { --c: lime; @at-root .b { background: linear-gradient(var(--c, red), blue) } }',
  '.a { background-color: invert(red); background-image: linear-gradient(#0000, blue) }',
];

async function expectSameBothWays(sass) {
  const { css } = compileString(sass, { logger: Logger.silent });
  const readAs = (text, fileName) =>
    read(text, { fileName, stack: true }).then(
      ({ gradients }) => gradients,
      () => [],
    );
  const expected = await readAs(css, 'a.css');
  const found = await readAs(sass, 'a.scss');
  expect(found).toHaveLength(expected.length);
  for (const [i, gradient] of found.entries()) {
    const { distance, sameShape } = compare(gradient, expected[i]);
    expect([distance < 0.01, sameShape]).toEqual([true, true]);
  }
  return expected.length;
}

test.each(SAMPLES)('%s', async (sass) => {
  expect(await expectSameBothWays(sass)).toBe(1);
});

test('random values, assignments and spacing', async () => {
  const value = fc.constantFrom(
    ...'red #0f08 null 10% 20 -5% 30%/2 1%+2% $a $b'.split(' '),
    '"tan"',
    'tan 5%',
    'rgba(red, 40%)',
  );
  const assignment = fc
    .tuple(fc.constantFrom('$a', '$b'), value, fc.constantFrom('', ' !default'))
    .map(([name, own, flag]) => `${name}: ${own}${flag};`);
  const stop = fc.constantFrom(
    ...'$a #{$a} rgba($a,.5) blue'.split(' '),
    ...[
      '$b',
      '#{$b}',
      '#{$b}%',
      '-$b',
      '$b +5%',
      '$b -5%',
      'calc($b + 1%)',
    ].map((position) => `$a ${position}`),
  );
  let gradients = 0;
  const property = fc.asyncProperty(
    fc.array(assignment, { maxLength: 2 }),
    fc.array(assignment, { maxLength: 1 }),
    stop,
    async (outer, inner, first) => {
      const sass = `$a: lime; $b: 9%; ${outer.join('')} .a { ${inner.join('')} background: linear-gradient(${first}, blue) }`;
      try {
        compileString(sass, { logger: Logger.silent });
      } catch {
        return;
      }
      gradients += await expectSameBothWays(sass);
    },
  );
  await fc.assert(property, {
    seed: 24,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 120),
  });
  expect(gradients).toBeGreaterThan(30);
});
