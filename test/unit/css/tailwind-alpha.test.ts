// Expected values are the color-mix() that Tailwind compiles --alpha() to.
import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { errorOf, readOne } from '../../support/helpers.ts';

const paint = (color) =>
  `@theme { --ink: navy } .a { background: linear-gradient(${color}, tan) }`;

test.each([
  ['--alpha(red / 60%)', 'red 60%'],
  ['--alpha(red/0.07)', 'red 7%'],
  ['--alpha(red / 1)', 'red 100%'],
  ['--alpha(var(--ink) / 0%)', 'navy 0%'],
  ['--alpha(rgb(0 9 0 / 50%) / calc(2 * 10%))', 'rgb(0 9 0 / 50%) 20%'],
  [
    '--alpha(--alpha(red / 50%) / 50%)',
    'color-mix(in oklab, red 50%, transparent) 50%',
  ],
])('%s is a mix of %s', async (color, share) => {
  expect(await readOne(paint(color))).toEqual(
    await readOne(paint(`color-mix(in oklab, ${share}, transparent)`)),
  );
});

test.each(['--alpha(red)', '--alpha(red, 50%)', '--alpha(rde / 50%)'])(
  '%s is no colour',
  async (color) => {
    const { message } = await errorOf(read(paint(color)));
    expect(message).toContain(color);
  },
);
