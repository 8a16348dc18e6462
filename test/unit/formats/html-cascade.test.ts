// The conformance suite checks the expected colour of each shared case against
// Chromium. The others follow HTML and Selectors 4.
import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { accountOf } from '../../support/account.ts';
import {
  IMPORTED,
  MODELLED_PAGES,
  paint,
} from '../../support/cascade-cases.ts';
import { errorOf, hexAt } from '../../support/helpers.ts';

const LIME = '#00ff00';
const X = paint('.x');

async function colors(page, { files = IMPORTED, ...options } = {}) {
  const { gradients, warnings } = await read(`<!doctype html>${page}`, {
    fileName: 'a.html',
    neighbors: { read: (path) => files[path] },
    ...options,
  });
  return [
    ...gradients.flatMap((one) => hexAt(one, 0)),
    ...warnings.map(({ kind }) => kind),
  ];
}

test.each(MODELLED_PAGES)('%s is lime', async (page) => {
  expect(await colors(page)).toEqual([LIME]);
});

test.each([
  ['.x', '<p></p>'],
  ['html.other .x', '<p class="x" style="--a: red"></p>'],
  ['.x::before', '<p class="x"></p>'],
])('%s is read under the real root, beside %s', async (selector, body) => {
  const page = `<html style="--a: lime"><style>:root { --a: red } ${paint(selector)}</style>${body}`;
  expect(await colors(page)).toEqual([LIME]);
});

test.each(['.c:hover .x', '.x:hover', ':checked + .x', '.x:focus::after'])(
  'for %s, a real element is put in that state',
  async (selector) => {
    const css = `:root { --a: red } .c { --a: var(--b) } .x:not(:hover, :focus) { --b: red } ${paint(selector)}`;
    const page = `<style>${css}</style><div class="c" style="--b: lime"><input><p class="x">`;
    expect(await colors(page)).toEqual([LIME]);
  },
);

test('the scope is added to the real root', async () => {
  const css = `:root { --a: red } .own[data-theme=dim] { --a: lime } ${X}`;
  const page = `<html class="own" data-theme="day"><style>${css}</style><p class="x">`;
  expect(await colors(page, { scope: '[data-theme=dim]' })).toEqual([LIME]);
});

test('of elements that differ, the first is taken with a warning', async () => {
  const css = `.x { background: linear-gradient(var(--a), blue), linear-gradient(lime, blue) }`;
  const page = `<style>${css}</style><p class="x" style="--a: lime"><p class="x" style="--a: red">`;
  expect(await colors(page)).toEqual([LIME, LIME, 'elements-differ']);
});

test('a search out of proportion to the page ends with a warning', async () => {
  const rules = Array.from({ length: 40 }, (_, i) =>
    paint(`i:not(.a${i})`, `var(--a)${' '.repeat(500)}`),
  );
  const page = `<style>:root { --a: lime } ${rules.join('')}</style>${'<i></i>'.repeat(300)}`;
  const result = await colors(page);
  expect(result.slice(0, 41)).toEqual([
    ...Array(40).fill(LIME),
    'elements-differ',
  ]);
});

test.each([
  `<template><style>.y { --a: lime } ${X}</style></template>`,
  '<template><style>p { --a: lime }</style><p style="background: linear-gradient(var(--a), blue)"></template>',
  `<noscript><style>:root { --a: lime } ${X}</style></noscript>`,
  `<style type="text/plain">:root { --a: lime } ${X}</style>`,
])('inert styles still give their own gradients: %s', async (page) => {
  expect(await colors(page)).toEqual([LIME]);
});

test('inert styles lend no variable, even where nothing else has it', async () => {
  const page = `<style>${X}</style><template><style>:root { --a: red }</style></template>`;
  expect((await errorOf(colors(page))).code).toBe('unresolved-reference');
});

test("Tailwind's type applies where its script is loaded", async () => {
  const page = `<script src="tailwindcss.js"></script><style type="text/tailwindcss">@theme { --a: lime }</style><style>${X}</style>`;
  expect(await colors(page)).toEqual([LIME]);
});

test.each([
  [{ '../../css/a.css': 'lime' }, [LIME]],
  [{ 'public/css/a.css': 'lime' }, [LIME]],
  [{ 'css/a.css': 'lime', '../css/a.css': 'lime' }, [LIME]],
  [{ 'css/a.css': 'lime', '../css/a.css': 'tan' }, [LIME, 'cascade-assumed']],
  [{}, ['#ff0000', 'missing-import']],
])('with %j, a link to /css/a.css gives %j', async (sheets, expected) => {
  const files = Object.fromEntries(
    Object.entries(sheets).map(([path, color]) => [
      path,
      `:root { --a: ${color} }`,
    ]),
  );
  const page = `<style>:root { --a: red } ${X}</style><link rel="stylesheet" href="/css/a.css">`;
  expect(await colors(page, { files })).toEqual(expected);
});

test('a missing sheet that the page itself overrides has no warning', async () => {
  const page = `<link rel="stylesheet" href="/a.css"><style>:root { --a: lime } ${X}</style>`;
  expect(await colors(page)).toEqual([LIME]);
});

test("a component's template is what it shows", async () => {
  const component = `<template><p style="background: linear-gradient(var(--a), blue)"/></template><style>p { --a: lime }</style>`;
  expect(await colors(component, { fileName: 'A.vue' })).toEqual([LIME]);
});

test("each element of Tailwind's compiled page gives its own gradient", async () => {
  const css = `.bg-gradient-to-r { background-image: linear-gradient(var(--tw-gradient-stops)) }
    .from-lime { --tw-gradient-stops: lime, blue } .from-red { --tw-gradient-stops: red, blue }
    .bg-none { background-image: none }`;
  const classes = ['from-lime', 'from-red', 'from-lime', 'from-red bg-none'];
  const elements = classes.map((one) => `<p class="bg-gradient-to-r ${one}">`);
  const page = `<!doctype html><link rel="stylesheet" href="a.css">${elements.join('')}`;
  const neighbors = { read: (path) => (path === 'a.css' ? css : undefined) };
  expect(await accountOf(page, 'a.html', { neighbors })).toEqual([
    'read from-lime',
    'read from-red',
    'merged from-lime',
    'off from-red',
  ]);
  const { gradients } = await read(page, { neighbors });
  expect(gradients.flatMap((one) => hexAt(one, 0))).toEqual([LIME, '#ff0000']);
});
