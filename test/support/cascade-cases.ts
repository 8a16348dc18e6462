// Hard cases of the cascade. In each, the first gradient begins with lime. The
// unit tests hold gradconv to that, and the conformance suite holds Chromium to
// it, on the element of `markup` that has the attribute `data-subject`.

export const paint = (selector, color = 'var(--a)') =>
  `${selector} { background: linear-gradient(${color}, blue) }`;

const X = paint('.x');
const OR_LIME = paint('.x', 'var(--a, lime)');
const CURRENT = paint('.x', 'currentColor');
const SUBJECT = '<div class="x" data-subject></div>';
const inside = (...classes) =>
  classes.map((name) => `<div class="${name}">`).join('') + SUBJECT;
const registered = (syntax, initial, inherits = true) =>
  `@property --a { syntax: "${syntax}"; inherits: ${inherits}; initial-value: ${initial} }`;

export const IMPORTED = {
  'lime.css': ':root { --a: lime }',
  'red.css': ':root { --a: red }',
  'empty.css': '',
  'layered.css': '@layer { :root { --a: lime } }',
  'both.css': '@import "both.css"; @import "lime.css";',
};

const sheets = (cases) =>
  cases.map((one) => {
    const [css, markup = SUBJECT] = [one].flat();
    return { css, markup };
  });

/** These need no warning. */
export const MODELLED_SHEETS = sheets([
  ...[
    '(min-width: 768px)',
    '(orientation: landscape)',
    '(min-resolution: 1dppx)',
    '(48em <= width < 100em)',
    '(min-aspect-ratio: 4/3)',
  ].map((q) => `:root { --a: red } @media ${q} { :root { --a: lime } } ${X}`),

  [`:root { --a: red } @scope (.c) { :scope { --a: lime } ${X} }`, inside('c')],
  [`:root { --a: red } @scope (.c) { --a: lime; ${X} }`, inside('c')],
  [
    `@scope (.d) { .x { --a: lime } } @scope (.c) { .x { --a: red } } ${paint('.c .d .x')}`,
    inside('c', 'd'),
  ],
  [
    `@scope (.c) { .x { --a: lime } } .x { --a: red } ${paint('.c .x')}`,
    inside('c'),
  ],
  [
    `:root { --a: lime } @scope (.c) to (.d) { .x { --a: red } } ${paint('.c .d .x')}`,
    inside('c', 'd'),
  ],
  `:root { --a: lime } @scope (.y::before, body) { .x { --a: red } } ${X}`,
  `.y { @layer a; } @layer b { .x { --a: red } } @layer a { .x { --a: lime } } ${X}`,
  `@import "lime.css" supports(background: linear-gradient(red, red)); ${X}`,
  `:root { --a: lime } @scope (.x) { .x { --a: red } } ${X}`,
  [
    `:root { --a: red } @scope (.c) { @scope (.d) { > .x { --a: lime } } } ${paint('.c .d .x')}`,
    inside('c', 'd'),
  ],

  `:root { --a: red } @layer a { .x { --a: lime } } @layer b { .x { --a: revert-layer } } ${X}`,
  `@layer a { .x { --a: lime } } .x { --a: red } .x { --a: revert-layer } ${X}`,
  `@layer a { .x { --a: lime } } @layer b { .x { --a: revert-layer !important } } .x { --a: red } ${X}`,
  `@layer b {} @layer a { .x { --a: lime } } @layer b { .x { --a: red } } ${X}`,
  `@layer b { .y {} } @layer a { .x { --a: lime } } @layer b { .x { --a: red } } ${X}`,
  `@media print { @layer a { .y { top: 0 } } } @layer b { .x { --a: red } } @layer a { .x { --a: lime } } ${X}`,

  `@import "lime.css"; @import "red.css"; @import "lime.css"; ${X}`,
  `@import "lime.css" print; @import "red.css"; @import "lime.css" screen; ${X}`,
  `@import "layered.css"; @import "red.css" layer(b); @import "layered.css"; ${X}`,
  `@import "red.css"; @import "both.css"; ${X}`,
  `@import "empty.css" layer(b); @layer a { .x { --a: lime } } @layer b { .x { --a: red } } ${X}`,
  `:root { --a: lime } @import "red.css"; ${X}`,
  `.y {} @import "red.css"; ${OR_LIME}`,
  `@media screen { @import "red.css"; } ${OR_LIME}`,
  `@property --b {} @scope (:bogus) {} @import "lime.css"; ${paint('.x', 'var(--a, red)')}`,
  `@layer a; :bogus { top: 0 } @import "lime.css"; ${paint('.x', 'var(--a, red)')}`,

  `body { color: lime } .x { color: color-mix(in srgb, currentColor 50%, lime) } ${CURRENT}`,
  `body { color: lime } .x { --a: 1px; color: red; color: var(--a) } ${CURRENT}`,
  `body { color: lime } .x { color: red; all: unset } ${CURRENT}`,
  `.x { --a: lime; all: initial } ${X}`,

  `.x { color-scheme: dark } ${paint('.x', 'light-dark(red, lime)')}`,
  `:root { color-scheme: only dark } ${paint('.x', 'light-dark(red, lime)')}`,
  `:root { color-scheme: dark } .x { color-scheme: light } ${paint('.x', 'light-dark(lime, red)')}`,
  `body { color-scheme: dark; color: light-dark(red, lime) } .x { color-scheme: light } ${CURRENT}`,
  `${registered('<color>', 'red')} body { color-scheme: dark; --a: light-dark(red, lime) } .x { color-scheme: light } ${X}`,

  `.x { --a: var(--b, red); --b: var(--a, red) } ${OR_LIME}`,
  `.x { --a: var(--b); --b: var(--a, red); --c: var(--b, var(--a)) } ${paint('.x', 'var(--b, var(--a, lime))')}`,
  `.x { --a: var(--a, red) } ${OR_LIME}`,
  `.x { --a: var(--b, lime); --b: var(--c); --c: var(--b) } ${X}`,
  `:root { --a: lime } .x { --a: var(--none, inherit) } ${X}`,

  ...[
    ':bogus',
    '::bogus',
    ':-moz-focusring',
    '.1a',
    '.y >',
    ':not(:bogus)',
  ].map((other) => `.x { --a: lime } .x, ${other} { --a: red } ${X}`),
  `.x { --a: red } .x, ::-webkit-bogus { --a: lime } ${X}`,
  `.x { --a: red } :is(.x, :bogus) { --a: lime } ${X}`,

  `${registered('<color>', 'lime')} .x { --a: 10px } ${X}`,
  `${registered('<color>', 'red')} :root { --a: lime } .x { --a: bogus } ${X}`,
  `${registered('*', 'red')} .x { --a: var(--none) } ${OR_LIME}`,
  `${registered('<color>', 'if(else: red)')} ${OR_LIME}`,
  `${registered('red | lime', 'lime')} .x { --a: tan } ${X}`,
  `${registered('<color>', '1px', false)} :root { --a: lime } ${X}`,
  `@property --a { inherits: false; initial-value: red } :root { --a: lime } ${X}`,
  `${registered('*', 'lime')} @media print { ${registered('*', 'red')} } ${X}`,

  [
    `.x { --a: red; &[title="a&b,c"] { --a: lime } } ${paint('.x[title="a&b,c"]')}`,
    '<div class="x" title="a&amp;b,c" data-subject></div>',
  ],
  `:root { --a: lime } & { --a: red } ${X}`,
  `:root { --a: red } body:has(.x) { --a: lime } ${X}`,
  `:root { --a: lime } body:has(.y) { --a: red } ${X}`,
  [
    `a { --a: red } a:link { --a: lime } ${paint('a[href]')}`,
    '<a href="#none" data-subject></a>',
  ],
  [
    `a { --a: red } [href]:any-link { --a: lime } ${paint('a:link')}`,
    '<a href="#none" data-subject></a>',
  ],
  `.x { --a: red } .x:nth-child(odd) { --a: lime } ${paint('.x:first-child')}`,

  `:root { --a: red; --on: 1 } @container style(--on: 1) { .x { --a: lime } } ${X}`,
  `:root { --a: lime; --on: 0 } @container style(--on: 1) { .x { --a: red } } ${X}`,
  `:root { --a: lime } @container (min-width: 0) { .x { --a: red } } ${X}`,
  `:root { --a: lime } @starting-style { .x { --a: red } } ${X}`,
  paint('.x', 'if(media(width < 600px): red; else: lime)'),
  `.x { --on: 1; --a: if(style(--on: 1): lime; else: red); top: 0 } ${X}`,

  // A construct that is not modelled, where it cannot change the gradient.
  `.x { --a: lime } @supports (display: bogus) { .x { --b: red } .y { --a: red } } ${X}`,
  `@supports (display: bogus) { .x { --a: red } } .x { --a: lime } ${X}`,
  `:root { --a: lime } @supports (display: bogus) { .x { --a: lime } } ${X}`,
  `.x { --a: lime } @media print { @supports (display: bogus) { .x { --a: red } } } ${X}`,
]);

/** These depend on what is not modelled, and need a warning. */
export const UNMODELLED_SHEETS = sheets([
  `.x { --a: lime } @supports (display: bogus) { .x { --a: red } } ${X}`,
  `@supports (display: bogus) { .x { --a: red } } ${OR_LIME}`,
  `.x { color: lime } @supports (display: bogus) { .x { color: red } } ${CURRENT}`,
  `@supports (display: bogus) { @layer b; } @layer a { .x { --a: red } } @layer b { .x { --a: lime } } ${X}`,
  `.x { --a: red } @media (device-posture: continuous) { .x { --a: lime } } ${X}`,
  `body { container-type: inline-size; --a: red } @container (width > 1px) { .x { --a: lime } } ${X}`,
  `:root { --a: lime } @scope (.x) { @media screen { --a: red } } ${X}`,
  `:root { --a: red } @scope (html) { body { @scope (.x) { --a: lime } } } ${X}`,
  `.x { --a: lime } .x { --a: red; --a: revert-rule } ${X}`,
  `@layer a { .x { --a: red } } @layer b { @supports not (a: b) { @layer c { .x { --a: lime } } } } ${X}`,
  `body { color: lime } .y { --c: red } .x { color: var(--c) } ${CURRENT}`,
  `@function --f() { result: lime } body { color: red } .x { color: --f() } ${CURRENT}`,
  [
    `input { --a: red } input:valid { --a: lime } ${paint('input')}`,
    '<input data-subject>',
  ],
]);

const style = (css, attributes = '') => `<style ${attributes}>${css}</style>`;
const link = (attributes, href = 'red.css') =>
  `<link ${attributes} href="${href}">`;
const LIME_PAGE = style(`:root { --a: lime } ${X}`);
const RED_PAGE = style(`:root { --a: red } ${X}`);
const RED_ROOT = ':root { --a: red }';

/** Whole pages, after their doctype. These need no warning. */
export const MODELLED_PAGES = [
  `<html style="--a: lime">${RED_PAGE}${SUBJECT}`,
  `<html class="dark">${RED_PAGE}${style('html.dark { --a: lime }')}${SUBJECT}`,
  `${RED_PAGE}<body><main style="--a: lime">${SUBJECT}`,
  `${RED_PAGE}${style('body > .c { --a: lime }')}${inside('c')}`,
  `${RED_PAGE}${style('b + :nth-child(2 of *) { --a: lime }')}<b></b>${SUBJECT}`,
  `${RED_PAGE}${style('body:has(b) { --a: lime }')}${SUBJECT}<b></b>`,
  `${RED_PAGE}${style('tbody > tr { --a: lime }')}<table><tr><td>${SUBJECT}`,
  `${RED_PAGE}${style('a:link { --a: lime }')}<a href="#none">${SUBJECT}</a>`,
  `${RED_PAGE}<div>${style('@scope { .x { --a: lime } }')}${SUBJECT}</div>`,
  `${LIME_PAGE}<div>${style('@scope { .x { --a: red } }')}</div>${SUBJECT}`,
  `${LIME_PAGE}${SUBJECT}<p class="x"></p>`,
  `<meta name="color-scheme" content="dark">${style(paint('.x', 'light-dark(red, lime)'))}${SUBJECT}`,
  ...[
    `<template>${style(RED_ROOT)}<p class="x" style="--a: red"></p></template>`,
    `<noscript>${style(RED_ROOT)}</noscript>`,
    style(RED_ROOT, 'type="text/less"'),
    style(RED_ROOT, 'media="(max-width: 600px)"'),
    style('', 'title="one"') + style(RED_ROOT, 'title="two"'),
    link('rel="stylesheet" disabled'),
    link('rel="alternate stylesheet" title="two"'),
    link('rel="stylesheet" type="text/plain"'),
    link('rel="preload" as="style"'),
    `<template><b></b></template>${style('html:has(b) { --a: red }')}`,
  ].map((inert) => LIME_PAGE + inert + SUBJECT),
  ...[
    link('rel="preload stylesheet" as="style"', 'lime.css'),
    link('rel="stylesheet"', '/lime.css'),
    link('rel="stylesheet" title="one"', 'lime.css'),
    link(
      `rel="stylesheet" media="print" onload="this.media='all'"`,
      'lime.css',
    ),
    style('@import "lime.css";', 'media="screen"'),
  ].map((sheet) => RED_PAGE + sheet + SUBJECT),
];
