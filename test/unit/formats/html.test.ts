import { expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { hexAt } from '../../support/helpers.ts';

async function summary(text, fileName, files = {}) {
  const { gradients } = await read(text, {
    fileName,
    neighbors: { read: (path) => files[path] },
  });
  return gradients.map((one) => `${one.name} ${hexAt(one, 0)}`);
}

test('a page gives its rules, its style attributes and its inline SVG', async () => {
  const page = `<!doctype html><link rel=stylesheet href="theme.css">
    <style>.hero { background: linear-gradient(var(--a), tan) } section { --b: lime }</style>
    <!-- <p style="background: linear-gradient(pink, tan)"> -->
    <section><p>One<div id=foot style="background: linear-gradient(var(--b),&#32;tan)"></div></section>
    <div style='background: linear-gradient(blue, tan)'></div>
    <svg><linearGradient id="logo"><stop stop-color="yellow"/><stop offset="1"/></linearGradient></svg>`;
  expect(
    await summary(page, 'shop.html', { 'theme.css': ':root { --a: red }' }),
  ).toEqual(['hero #ff0000', 'foot #00ff00', 'shop #0000ff', 'logo #ffff00']);
});

test("a component's Sass is compiled", async () => {
  const component = `<template><svg><path/></svg><Card :style="{ a: b }"/></template>
    <style lang="scss" scoped>.card { background: linear-gradient(invert(red), tan) }</style>`;
  expect(await summary(component, 'Card.vue')).toEqual(['card #00ffff']);
});

test("each of a component's style elements is compiled alone, in its own syntax", async () => {
  const paint = (name) =>
    `.${name} { background: linear-gradient($c, darken(tan, 5%)) }`;
  const component = `<template><p/></template>
<style lang="scss">$c: red; ${paint('a')}</style>
<style lang="scss">$c: lime !default; ${paint('b')}</style>
<style lang="scss">@use "v" as *; ${paint('c')}</style>
<style lang="sass">
$c: yellow
.d
  background: linear-gradient($c, darken(tan, 5%))
</style>`;
  expect(await summary(component, 'A.vue', { '_v.scss': '$c: blue;' })).toEqual(
    ['a #ff0000', 'b #00ff00', 'c #0000ff', 'd #ffff00'],
  );
});

test.each([
  ['// a\n:root { --b: red; --c: var(--b) }', '', ['line-comment']],
  [':root { // a\n--b: red; --c: var(--b) }', '', ['line-comment']],
  [':root { // a\n--d: red; --c: red }', '', []],
  ['// a\np { --d: red } :root { --c: red }', '', []],
  ['body { color: red; --c: currentColor }', '', []],
  ['body { color: red; --c: currentColor }', 'popover', ['current-color']],
])('%j with <p %s> warns of %j', async (css, attribute, kinds) => {
  const page = `<!doctype html><style>${css} .t { background: linear-gradient(var(--c), tan) }</style><p class=t ${attribute}>`;
  const { warnings } = await read(page, { fileName: 'a.html' });
  expect(warnings.map(({ kind }) => kind)).toEqual(kinds);
});

test('a fault has its line in the page', async () => {
  const page =
    '<html>\n<style>\na { b: linear-gradient(red, tan) }\nb { b: linear-gradient(rde, tan) }</style>';
  expect((await read(page)).warnings).toMatchObject([
    { code: 'invalid-gradient', place: { line: 4 } },
  ]);
});

test('a component with an icon and a script is not taken for an SVG', async () => {
  const component =
    '<script>const a = b && c</script><template><svg><path/></svg></template>';
  await expect(read(component, { fileName: 'Icon.vue' })).rejects.toMatchObject(
    { code: 'no-gradient' },
  );
});

const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const INK = `<linearGradient id="ink">${STOPS}</linearGradient>`;

test.each([
  ['a.html', `<svg>${INK}</svg\n>`],
  ['a.html', `<svg hidden data-a="1 < 2">${INK}</svg>`],
  [
    'a.html',
    '<svg><linearGradient id=ink><stop stop-color=red /><stop offset=1 stop-color=blue /></linearGradient></svg>',
  ],
  ['a.vue', `<svg @mouseenter="a && b" :width="w" v-if="a < 1">${INK}</svg>`],
  ['a.svelte', `<svg class={a ? b : c} bind:this={d} {...e}>${INK}</svg>`],
  ['a.svelte', `<svg a={{ b: 1, // why\n }}>${INK}</svg>`],
])('inline SVG in %s need not be XML: %s', async (fileName, text) => {
  const { gradients, warnings, notes } = await read(text, { fileName });
  expect(gradients.map((one) => [one.name, ...hexAt(one, 0, 1)])).toEqual([
    ['ink', '#ff0000', '#0000ff'],
  ]);
  expect([...warnings, ...notes]).toEqual([]);
});

test.each([
  ['a.vue', '<stop :stop-color="c"/>', ':stop-color'],
  ['a.svelte', '<stop offset={o} />', 'offset'],
  ['a.svelte', '<stop {offset} />', '{offset}'],
])('in %s, a gradient with %s is not guessed', async (fileName, stop, name) => {
  const text = `<svg><linearGradient id="live">${STOPS}${stop}</linearGradient>${INK}</svg>`;
  const { gradients, warnings, notes } = await read(text, { fileName });
  expect(gradients.map((one) => one.name)).toEqual(['ink']);
  expect([...warnings, ...notes]).toMatchObject([
    {
      gradient: 'live',
      message: expect.stringContaining(`a script gives its "${name}"`),
    },
  ]);
});

test("Vue's v-bind() is a value that is not known, and no fault of syntax", async () => {
  const text = '<style>a { mask: conic-gradient(v-bind(all)) }</style>';
  await expect(read(text, { fileName: 'a.vue' })).rejects.toMatchObject({
    code: 'unresolved-reference',
  });
});
