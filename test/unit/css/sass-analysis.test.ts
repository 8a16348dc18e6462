// What needs the compiler follows
// https://sass-lang.com/documentation/.
import { expect, test } from 'vitest';
import { SassAnalysis } from '../../../src/css/sass/analysis.ts';
import { withAlphaApplied } from '../../../src/css/sass/plain.ts';
import { isSass } from '../../../src/css/sheet/dialects.ts';
import { splitStatements } from '../../../src/css/sheet/statements.ts';
import { locator } from '../../../src/encodings/text/locate.ts';

function analyse(sass) {
  const { statements } = splitStatements(sass, locator(sass));
  return {
    statements,
    last: statements.at(-1),
    analysis: new SassAnalysis(statements, new Map(), sass.length),
  };
}

test.each([
  ['a { b: calc((1px + 2px) * 3) }', 'plain'],
  ['a { b: [c] }', 'computed'],
  ['a { b: "c" }', 'computed'],
  ['a { b: url("c") }', 'plain'],
  ['a { b: null }', 'computed'],
  ['a { b: 1% +2% }', 'computed'],
  ['a { b: 1% -2% }', 'plain'],
  ['$c: 1; a { b: #{$c} }', 'plain'],
  ['$c: 1; a { b: #{$c}deg }', 'computed'],
  ['a { --c: cubic-bezier(0, 1 + 1) "d"; b: var(--c) }', 'plain'],
  ['@mixin m { --c: 1 } a { b: var(--c) }', 'imported'],
  ['a { b: (1px) }', 'computed'],
  ['a { b: 1px + 2px }', 'computed'],
  ['a { b: rgb(darken(red, 9%)) }', 'computed'],
  ['$c: 1; a { b: $c }', 'plain'],
  ['$c: 1; a { b: -$c }', 'computed'],
  ['$c: f(1); $d: $c; a { b: $d }', 'computed'],
  ['a { b: $c }', 'imported'],
  ['@use "x"; $c: 1; a { b: $c }', 'imported'],
  ['@use "sass:math"; $c: 1; a { b: $c }', 'plain'],
  ['@use "x"; a { b: 1 }', 'plain'],
  ['$c: 1; @mixin m { b: $c }', 'plain'],
  ['$c: 1; @mixin m($c) { b: $c }', 'computed'],
  ['$c: 1; $c: 2; @mixin m { b: $c }', 'computed'],
  ['$c: 1; $c: 2; a { b: $c }', 'plain'],
  ['@mixin m { b: $c }', 'computed'],
  ['$c: 1; @if true { $c: 2 } a { b: $c }', 'computed'],
  ['$c: 1; d { $c: 2 !global } a { b: $c }', 'computed'],
  ['a { $c: 1; d { e { $c: 2 } } b: $c }', 'computed'],
  ['$c: 0; d { $c: 2 } a { $c: 1; b: $c }', 'plain'],
  ['@if true { a { b: 1 } }', 'computed'],
  ['.a-#{1} { b: 1 }', 'computed'],
  ['a { @include m }', 'computed'],
  ['a { b-#{c}: 1 }', 'computed'],
  ['a { --c: 1; b: var(--c) }', 'plain'],
  ['a { --c: #{f(1)}; b: var(--c) }', 'imported'],
  ['@use "x"; a { b: var(--c) }', 'imported'],
  ['@use "x"; $b: var(--c)', 'plain'],
  ['a { b: f(var(--c)) }', 'computed'],
])('the last statement of %s is %s', (sass, evaluation) => {
  const { analysis, last } = analyse(sass);
  expect(analysis.evaluationOf(last)).toBe(evaluation);
});

test.each([
  ['b: $c', true],
  ['$c: $d; b: $c', true],
  ['$c: 1; b: $c $c', false],
  ['b: 1', false],
])('whether %s lacks a variable is %s', (sass, lacks) => {
  const { analysis, last } = analyse(sass);
  expect(analysis.lacksVariable(last)).toBe(lacks);
});

test.each([
  ['a.scss', 'a {}', true],
  ['a.css', '$a: 1;', false],
  ['', '$a: 1;', true],
  ['', 'a {}', false],
])('whether the file "%s" with %s is Sass is %s', (name, text, expected) => {
  expect(isSass(text, name)).toBe(expected);
});

test.each([
  'rgba(bloo, 0.2)',
  'rgba(red, half)',
  'rgba(red blue, 0.2)',
  'rgba(red, 0.2, 1)',
])('%s is left as it is', (color) => {
  expect(withAlphaApplied(color)).toBe(color);
});
