// Expected values follow https://www.w3.org/TR/mediaqueries-4/#evaluating.
// Undefined stands for a condition that is not modelled.
import { expect, test } from 'vitest';
import { Environment } from '../../../src/css/cascade/environment.ts';
import { Budget } from '../../../src/support/limits.ts';

function holds(rule, surroundings = {}, assumed = []) {
  const budget = new Budget('tests', 0);
  const verdict = new Environment(surroundings, budget, assumed).holds(rule);
  return verdict.doubt ? undefined : verdict.holds;
}

test.each([
  ['(min-width: 400px)', true],
  ['(min-width: 401px)', false],
  ['(max-width: 400px)', true],
  ['(max-width: 399px)', false],
  ['(width: 25em)', true],
  ['(width = 399px)', false],
  ['(width = 401px)', false],
  ['(width > 400px)', false],
  ['(width > 399px)', true],
  ['(width < 400px)', false],
  ['(width < 401px)', true],
  ['(400px <= width)', true],
  ['(400px < width)', false],
  ['(401px > width)', true],
  ['(399px >= width)', false],
  ['(300px < width < 500px)', true],
  ['(300px < width < 400px)', false],
  ['(400px < width < 500px)', false],
  ['(height: 100px)', true],
  ['(min-height: 200px)', false],
  ['(min-width: 0)', true],
  ['(min-width: 3foo)', false],
  ['(aspect-ratio: 4)', true],
  ['(device-width: 1440px)', true],
])('in a viewport of 400 by 100, %s is %s', (query, truth) => {
  const viewport = { width: 400, height: 100 };
  expect(holds(`@media ${query}`, { viewport })).toBe(truth);
});

test.each([
  ['@media all', true],
  ['@media only screen', true],
  ['@media print', false],
  ['@media not print', true],
  ['@media (hover)', true],
  ['@media (monochrome)', false],
  ['@media (forced-colors)', false],
  ['@media (pointer: fine)', true],
  ['@media (pointer: coarse)', false],
  ['@media (orientation: portrait)', false],
  ['@media not (orientation: portrait)', true],
  ['@media (min-width: 320px)', true],
  ['@media (max-width: 319px)', false],
  ['@media (min-width: 600px)', true],
  ['@media (max-width: 600px)', false],
  ['@media screen and (min-width: 600px)', true],
  ['@media print and (min-width: 600px)', false],
  ['@media print, (min-width: 600px)', true],
  ['@media screen, (min-width: 600px)', true],
  ['@media (monochrome) or (hover)', true],
  ['@media (monochrome) and (hover)', false],
  ['@media ((monochrome) or (hover))', true],
  ['@media (not (monochrome))', true],
  ['@container (min-width: 0)', undefined],
  ['@supports (color: oklch(0.5 0.1 20))', true],
  ['@supports (background-color: bloo)', false],
  ['@supports (color: var(--a))', true],
  ['@supports (-moz-appearance: none)', false],
  ['@supports (selector(:has(a)))', true],
  ['@supports selector(::-moz-range-thumb)', false],
  ['@supports selector(:bogus)', undefined],
  ['@supports (not (hanging-punctuation: first))', true],
  ['@supports (display: grid)', true],
  ['@supports (display: bogus)', undefined],
  ['@supports (display: bogus) or (--a: b)', true],
  ['@supports (display: bogus) and (color: bloo)', false],
  ['@supports (background-image: linear-gradient(in lab, red, red))', true],
  ['@supports display: grid', false],
  ['@media (width: 90em) and (height: 900px)', true],
  ['@media (min-width: calc(90rem + 1px))', false],
  ['@media (orientation: landscape)', true],
  ['@media (aspect-ratio: 16 / 10)', true],
  ['@media (min-aspect-ratio: 16/9)', false],
  ['@media (1 < aspect-ratio <= 1.6)', true],
  ['@media (min-resolution: 1dppx)', true],
  ['@media (resolution: 96dpi)', true],
  ['@media (resolution > 1x)', false],
  ['@media (-webkit-min-device-pixel-ratio: 1.5)', false],
  ['@media (-webkit-max-device-pixel-ratio: 1.5)', true],
  ['@media (min-color: 8)', true],
  ['@media (color-gamut: p3)', false],
  ['@media (-ms-high-contrast: none)', false],
  ['@media not (hover: bogus)', false],
  ['@media not tv', true],
  ['@media screen and (color) or (hover)', false],
  ['@media only (color)', false],
  ['@media (--narrow)', undefined],
  ['@media (--narrow), screen', true],
  ['@media (min-width: $wide)', undefined],
  ['@starting-style', false],
  ['@screen md', undefined],
])('on the desktop, %s is %s', (rule, truth) => {
  expect(holds(rule)).toBe(truth);
});

test.each([
  [['(min-width: 600px)'], '(min-width: 500px)', true],
  [['(min-width: 600px)'], '(max-width: 500px)', false],
  [['(min-width: 600px)'], '(min-width: 700px)', true],
  [
    ['(min-width: 600px)', '(max-width: 800px)'],
    '(500px < width < 900px)',
    true,
  ],
  [
    ['(max-width: 800px)', '(min-width: 600px)'],
    '(500px < width < 900px)',
    true,
  ],
  [['(min-width: 100px)'], '(min-width: 300px)', true],
  [['print'], 'screen', false],
  [['print'], 'only print', true],
  [['not print'], 'screen', true],
  [['not screen'], 'not screen', true],
  [['(pointer: coarse)'], '(pointer: fine)', false],
  [['(pointer: coarse), print'], 'screen', true],
  [['(pointer: coarse) or (hover: none)'], '(hover: hover)', true],
  [['(max-width: 767px)'], '(width: 767px) and (height: 900px)', true],
  [['(width < 48em)'], '(width: 767px)', true],
  [['not all and (min-width: 640px)'], '(width: 639px)', true],
  [['(min-width: 1600px)'], '(width: 1600px)', true],
  [['(max-width: 500px), (min-width: 1500px)'], '(width: 1500px)', true],
  [['(orientation: portrait)'], '(width: 900px) and (height: 900px)', true],
  [
    ['(max-width: 600px) and (orientation: landscape)'],
    '(height: 599px)',
    true,
  ],
  [['(min-resolution: 192dpi)'], '(-webkit-device-pixel-ratio: 2)', true],
  [['(color-gamut: rec2020)'], '(color-gamut: p3)', true],
  [
    ['(-ms-high-contrast: active)'],
    'all and (-ms-high-contrast: active)',
    true,
  ],
  [['(--narrow)'], 'not (--narrow)', false],
  [['(hover) and (pointer: coarse)'], '(hover: hover)', true],
])('within the queries %j, %s is %s', (assumed, query, truth) => {
  const rules = assumed.map((one) => `@media ${one}`);
  expect(holds(`@media ${query}`, {}, rules)).toBe(truth);
});
