// Seeded random stylesheets and pages, each with one gradient whose first colour
// depends on the cascade. Every part is drawn by itself from a small vocabulary,
// so that rules often meet, and nothing is filtered by what gradconv can do.

const VARIABLES = ['--a', '--a', '--a', '--b', '--c'];
const CLASSES = ['.a', '.b', '.c'];
const TAGS = ['div', 'section', 'span'];
const ATTRIBUTES = ['[k]', '[k=v]', '[k="v&w"]', '[k^=v]', '[k="V" i]'];
const STATES = [
  ...[':hover', ':focus-within', ':link', ':any-link', ':visited', ':target'],
  ...[':first-child', ':last-child', ':only-child', ':nth-child(2)', ':empty'],
  ...[':lang(en)', ':dir(rtl)', ':checked', ':disabled', ':read-only'],
];
/** A stylesheet alone does not say how these stand for its element. */
const PAGE_STATES = [
  ...[':nth-child(odd)', ':nth-last-child(-n+2)', ':nth-child(1 of .a)'],
  ...[':first-of-type', ':only-of-type', ':valid', ':invalid', ':enabled'],
  ...[':required', ':optional', ':read-write', ':placeholder-shown'],
  ...[':defined', ':default', ':open'],
];
const BAD_SELECTORS = [
  ...[':bogus', '::bogus', '::-moz-selection', ':-moz-focusring', '.1a'],
  ...['::-webkit-bogus', '.a >', '[k=1]', ':not(:bogus)', '::before .a'],
];
const MEDIA_TESTS = [
  ...['min-width: 768px', 'max-width: 767px', 'min-width: 100em', 'hover'],
  ...['width >= 90rem', 'width < 1440px', '600px < width <= 1500px', 'color'],
  ...['min-height: 900px', 'height > 60em', 'min-width: calc(40em + 1px)'],
  ...['orientation: landscape', 'orientation: portrait', 'pointer: coarse'],
  ...['min-resolution: 1dppx', 'min-resolution: 144dpi', 'monochrome'],
  ...['aspect-ratio: 8/5', 'max-aspect-ratio: 3/2', 'color-gamut: p3'],
  ...['prefers-color-scheme: dark', 'prefers-color-scheme: light', 'update'],
  ...['prefers-reduced-motion', 'forced-colors: none', 'hover: bogus'],
  ...['-webkit-min-device-pixel-ratio: 2', '-ms-high-contrast: none'],
  ...['min-width: 5', 'device-posture: continuous', 'bogus: 1'],
];
const SUPPORTS_TESTS = [
  ...['(display: grid)', '(display: bogus)', '(color: oklch(0 0 0))'],
  ...['(color: bloo)', '(--a: b)', '(-moz-appearance: none)', '(gap: 1rem)'],
  ...['selector(:has(a))', 'selector(:bogus)', '(position: sticky)'],
  ...['(color: color-mix(in lab, red, red))', '(bogus: 1)', '(float: left)'],
  ...['(background-image: linear-gradient(in oklab, red, red))'],
];
const CONTAINER_TESTS = [
  ...['(width > 100px)', '(width < 100px)', 'box (width > 1px)'],
  ...['style(--on: 1)', 'style(--on: 0)', 'style(--on)', 'not style(--on: 1)'],
  ...['box style(--on: 1)', 'style(--on: 1) or style(--b)'],
];
const LAYERS = ['l', 'm', 'n', 'l.m', 'm.n'];
const KEYWORDS = [
  ...['inherit', 'initial', 'unset', 'revert', 'revert-rule'],
  ...['revert-layer', 'revert-layer'],
];
const SCHEMES = ['dark', 'light', 'light dark', 'only dark', 'normal', '1'];
const SYNTAXES = [
  ...['<color>', '<color>', '<color>', '*', '<length>', '<color>#'],
  ...['<color> | <length>', 'red | teal', '<colour>'],
];
/** Queries that are false on the desktop, with the nearest window for each. */
const OWN_QUERIES = [
  ['(max-width: 767px)', 767, 900],
  ['(min-width: 120em)', 1920, 900],
  ['(orientation: portrait)', 900, 900],
  ['not all and (min-width: 640px)', 639, 900],
  ['(height < 500px)', 1440, 499],
];

/** A linear congruential generator, of which only the high bits are used. */
class Dice {
  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1) >>> 0;
  }

  fraction() {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  chance(share) {
    return this.fraction() < share;
  }

  pick(list) {
    return list[Math.floor(this.fraction() * list.length)];
  }

  maybe(share, make) {
    return this.chance(share) ? make() : '';
  }

  some(least, most, make) {
    const length = least + Math.floor(this.fraction() * (most - least + 1));
    return Array.from({ length }, make);
  }

  /** Calls one of `[weight, make]`. */
  oneOf(...choices) {
    let left = this.fraction() * choices.reduce((sum, [one]) => sum + one, 0);
    for (const [weight, make] of choices) {
      left -= weight;
      if (left < 0) return make();
    }
    return choices[0][1]();
  }
}

class Composer {
  constructor(dice, isPage) {
    this.dice = dice;
    this.isPage = isPage;
    this.files = {};
    /** Compounds that the gradient's element or an ancestor matches. */
    this.known = [];
  }

  literal() {
    const channel = () => this.dice.pick([0, 60, 120, 180, 240]);
    return `rgb(${channel()} ${channel()} ${channel()})`;
  }

  color(depth = 0) {
    const { dice } = this;
    const inner = () => this.color(depth + 1);
    const name = () => dice.pick([...VARIABLES, '--b', '--c', '--none']);
    if (depth > 1) return this.literal();
    return dice.oneOf(
      [24, () => this.literal()],
      [4, () => `var(${name()})`],
      [5, () => `var(${name()}, ${inner()})`],
      [1, () => dice.pick(['currentColor', 'teal'])],
      [1, () => `light-dark(${inner()}, ${inner()})`],
      [
        1,
        () =>
          `color-mix(in srgb, ${dice.pick(['currentColor', inner()])}, ${inner()})`,
      ],
      [1, () => `if(${this.ifTest()}: ${inner()}; else: ${inner()})`],
    );
  }

  ifTest() {
    return this.dice.pick([
      `media(${this.dice.pick(MEDIA_TESTS)})`,
      'supports(display: grid)',
      'style(--on: 1)',
      'not style(--b)',
    ]);
  }

  value() {
    const { dice } = this;
    return dice.oneOf(
      [30, () => this.color()],
      [5, () => dice.pick(KEYWORDS)],
      [1, () => dice.pick(['10px', 'bogus', ''])],
      [1, () => `var(--none, ${dice.pick(KEYWORDS)})`],
    );
  }

  declaration() {
    const { dice } = this;
    const text = dice.oneOf(
      [24, () => `${dice.pick(VARIABLES)}: ${this.value()}`],
      [6, () => `color: ${this.value()}`],
      [3, () => `color-scheme: ${dice.pick([...SCHEMES, 'initial'])}`],
      [2, () => `--on: ${dice.pick([0, 1])}`],
      [1, () => `all: ${dice.pick(KEYWORDS)}`],
      [1, () => dice.pick(['container: box / size', 'container-type: size'])],
    );
    return `${text}${dice.maybe(0.12, () => ' !important')};`;
  }

  state() {
    return this.dice.pick(this.isPage ? [...STATES, ...PAGE_STATES] : STATES);
  }

  /** A compound that none of the siblings around a stylesheet's element has. */
  named() {
    return this.dice.pick([...CLASSES, ...TAGS]);
  }

  compound(depth) {
    const { dice } = this;
    const list = () =>
      dice.some(1, 2, () => this.selector(depth + 1)).join(', ') +
      dice.maybe(0.05, () => ', :bogus');
    const base = dice.oneOf(
      [8, () => dice.pick(this.known)],
      [4, () => dice.pick(CLASSES)],
      [2, () => dice.pick([':root', 'html', 'body', '*'])],
      [1, () => dice.pick([...TAGS, '#i', ...ATTRIBUTES])],
    );
    if (depth > 1) return base;
    const relative = () => dice.pick(['', '', '> ', '+ ', '~ ']) + this.named();
    const suffix = dice.oneOf(
      [24, () => ''],
      [2, () => dice.pick([...CLASSES, ...ATTRIBUTES])],
      [2, () => this.state()],
      [1, () => `:not(${this.state()})`],
      [3, () => `:${dice.pick(['is', 'where', 'not'])}(${list()})`],
      [
        1.5,
        () => `:has(${relative()}${dice.maybe(0.3, () => ` ${this.named()}`)})`,
      ],
    );
    return base + suffix;
  }

  selector(depth = 0) {
    const { dice } = this;
    const before = dice.oneOf(
      [12, () => ''],
      [3, () => `${this.compound(depth)} `],
      [2, () => `${this.compound(depth)} > `],
      [1, () => `${this.named()} ${dice.pick(['+', '~'])} `],
    );
    return before + this.compound(depth);
  }

  /** `place` is `top`, `rule` or `scope`. */
  selectorList(place) {
    const { dice } = this;
    const self = () => (place === 'scope' ? dice.pick(['&', ':scope']) : '&');
    const one = () =>
      dice.oneOf(
        [8, () => this.selector()],
        [0.4, () => `${this.selector()}::before`],
        [place === 'top' ? 0.1 : 3, () => self() + dice.pick(['', ...CLASSES])],
        [place === 'top' ? 0.1 : 2, () => `${self()} ${this.selector()}`],
        [place === 'top' ? 0.1 : 1, () => `> ${this.selector()}`],
        [place === 'top' ? 0 : 1, () => `${this.compound(1)} ${self()}`],
        [place === 'rule' ? 0.3 : 0.1, () => `:scope ${this.compound(1)}`],
      );
    const bad = dice.maybe(0.05, () => `, ${dice.pick(BAD_SELECTORS)}`);
    return dice.some(1, 2, one).join(', ') + bad;
  }

  combination(test) {
    return this.dice.oneOf(
      [6, test],
      [1, () => `not ${test()}`],
      [2, () => `${test()} ${this.dice.pick(['and', 'or'])} ${test()}`],
      [1, () => `(not ${test()}) and (${test()} or ${test()})`],
    );
  }

  media() {
    const { dice } = this;
    const condition = () =>
      this.combination(() => `(${dice.pick(MEDIA_TESTS)})`);
    const type = () => dice.pick(['screen', 'print', 'only screen', 'not all']);
    return dice.oneOf(
      [6, condition],
      [1, type],
      [2, () => `${type()} and ${condition()}`],
      [1, () => `${type()}, ${condition()}`],
    );
  }

  supports() {
    return this.combination(() => this.dice.pick(SUPPORTS_TESTS));
  }

  scope(place) {
    const { dice } = this;
    const start = dice.chance(0.2)
      ? this.selectorList(place)
      : this.compound(1);
    const end = dice.maybe(0.35, () =>
      dice.chance(0.3) ? this.selectorList('scope') : this.compound(1),
    );
    const hasStart = !this.isPage || dice.chance(0.85);
    return `@scope ${hasStart ? `(${start})` : ''} ${end && `to (${end})`}`;
  }

  property() {
    const { dice } = this;
    const initial = dice.chance(0.85)
      ? this.literal()
      : dice.pick(['1px', this.color()]);
    const descriptors = [
      dice.maybe(0.93, () => `syntax: "${dice.pick(SYNTAXES)}";`),
      dice.maybe(0.93, () => `inherits: ${dice.chance(0.6)};`),
      dice.maybe(0.9, () => `initial-value: ${initial};`),
    ];
    return `@property ${dice.pick(VARIABLES)} { ${descriptors.join(' ')} }`;
  }

  body(place, depth, least) {
    const { dice } = this;
    const declares = place === 'top' ? 0 : place === 'rule' ? 0.8 : 0.3;
    const item = () =>
      dice.chance(declares) || (depth > 2 && place !== 'top')
        ? this.declaration()
        : this.rule(place, depth + 1);
    return `{ ${dice.some(least, 3, item).join(' ')} }`;
  }

  rule(place = 'top', depth = 0) {
    const { dice } = this;
    const group = (prelude, inner = place) =>
      `${prelude} ${this.body(inner, depth, dice.chance(0.1) ? 0 : 1)}`;
    const styleRule = () => group(this.selectorList(place), 'rule');
    if (depth > 2) return styleRule();
    return dice.oneOf(
      [20, styleRule],
      [5, () => group(`@layer ${dice.pick([...LAYERS, ''])}`)],
      [4, () => group(`@media ${this.media()}`)],
      [2, () => group(`@supports ${this.supports()}`)],
      [4, () => group(this.scope(place), 'scope')],
      [1.5, () => group(`@container ${dice.pick(CONTAINER_TESTS)}`)],
      [0.4, () => group(dice.pick(['@starting-style', '@bogus']))],
      [place === 'top' ? 2 : 0.2, () => this.property()],
      [place === 'top' ? 1.5 : 0.2, () => this.layerStatement()],
      [place === 'top' ? 0.4 : 0, () => this.importRule()],
    );
  }

  layerStatement() {
    const names = this.dice.some(1, 3, () => this.dice.pick(LAYERS));
    return `@layer ${names.join(', ')};`;
  }

  /** A file may be named again, by itself too. */
  fileName() {
    const name = this.dice.pick(['one.css', 'two.css', 'three.css']);
    if (!(name in this.files)) {
      this.files[name] = '';
      this.files[name] = this.sheet(1, 2);
    }
    return name;
  }

  importRule() {
    const { dice } = this;
    return [
      `@import "${this.fileName()}"`,
      dice.maybe(0.3, () =>
        dice.pick(['layer', `layer(${dice.pick(LAYERS)})`]),
      ),
      dice.maybe(0.1, () => `supports(${this.supports()})`),
      dice.maybe(0.2, () => this.media()),
      ';',
    ].join(' ');
  }

  sheet(least, most, { first = '', among = '' } = {}) {
    const { dice } = this;
    const preamble = () =>
      dice.chance(0.85) ? this.importRule() : this.layerStatement();
    const start = dice.chance(0.25) ? dice.some(1, 3, preamble) : [];
    const rules = dice.some(least, most, () => this.rule());
    rules.splice(Math.floor(dice.fraction() * (rules.length + 1)), 0, among);
    return [...start, first, ...rules].filter(Boolean).join('\n');
  }

  /** Most cases have root values, so that the gradient is seldom invalid. */
  rootValues() {
    const { dice } = this;
    const values = ['--a', '--b', '--c', 'color'].map((name) =>
      dice.maybe(0.92, () => `${name}: ${this.literal()};`),
    );
    const scheme = dice.maybe(
      0.7,
      () => `color-scheme: ${dice.pick(['light', 'dark'])};`,
    );
    return `:where(html) { ${values.join(' ')} ${scheme} }`;
  }

  /**
   * The judge finds the rule's elements by `--hit`, and reads the colour from
   * `column-rule-color`, in which `currentColor` is resolved.
   */
  gradientRule(compounds) {
    const { dice } = this;
    const color = dice.oneOf(
      [8, () => 'var(--a)'],
      [4, () => `var(--a, ${this.color(1)})`],
      [3, () => 'currentColor'],
      [2, () => `light-dark(var(--a), ${this.color(1)})`],
    );
    const subject = compounds.at(-1) + dice.maybe(0.08, () => '::before');
    let css = `${subject} { ${dice.maybe(0.2, () => this.declaration())} --hit: 1; column-rule-color: ${color} !important; background-image: linear-gradient(${color}, white) !important }`;
    for (const outer of compounds.slice(0, -1).reverse()) {
      const isAtRule = css.startsWith('@');
      css = dice.oneOf(
        [isAtRule ? 0 : 5, () => `${outer} ${css}`],
        [isAtRule ? 0 : 2, () => `${outer} > ${css}`],
        [1, () => `${outer} { ${css} }`],
        [1, () => `@scope (${outer}) { ${css} }`],
      );
    }
    css = dice.chance(0.15) ? `@layer ${dice.pick(LAYERS)} { ${css} }` : css;
    const isInQuery = dice.chance(0.1);
    const [query, width, height] = isInQuery
      ? dice.pick(OWN_QUERIES)
      : ['', 1440, 900];
    const rule = query ? `@media ${query} { ${css} }` : css;
    return { rule, width, height, isBefore: subject.endsWith('::before') };
  }

  element(tags) {
    const { dice } = this;
    const classes = [...new Set(dice.some(1, 2, () => dice.pick(CLASSES)))];
    const k = dice.maybe(0.15, () => dice.pick(['v', 'v&w']));
    return {
      tag: dice.pick(tags),
      classes,
      k,
      id: dice.maybe(0.08, () => 'i'),
    };
  }
}

function selectorOf({ tag, classes, k, id }) {
  return `${tag}${id && `#${id}`}${classes.join('')}${k && `[k="${k}"]`}`;
}

function startTag({ tag, classes, k, id }, more = '') {
  const names = classes.map((name) => name.slice(1)).join(' ');
  const attributes = [
    names && `class="${names}"`,
    k && `k="${k}"`,
    id && `id="${id}"`,
  ];
  return `<${tag || 'x-any'} ${attributes.join(' ')} ${more}>`;
}

const bare = (tag) => ({ tag, classes: [], k: '', id: '' });
const FILLER = '<x-filler></x-filler>'.repeat(2);

/**
 * A stylesheet is judged on the plainest page for its gradient's selector. Each
 * element has siblings on both sides, since the selector gives it no position.
 */
function randomSheet(dice) {
  const composer = new Composer(dice, false);
  const chain = dice.some(1, 3, () => composer.element(['', '', '', ...TAGS]));
  const root = dice.chance(0.15) ? composer.element(['html']) : bare('html');
  const body = dice.chance(0.15) ? composer.element(['body']) : bare('body');
  const isNamed = ({ classes }) => classes.length > 0;
  const outer = isNamed(root) ? [root, body] : [body].filter(isNamed);
  composer.known = [...outer, ...chain].flatMap((one) => [
    selectorOf(one),
    ...one.classes,
  ]);
  const { rule, ...window } = composer.gradientRule(
    [...outer, ...chain].map(selectorOf),
  );
  const text = composer.sheet(3, 8, {
    first: composer.rootValues(),
    among: rule,
  });
  const markup = chain.reduceRight(
    (inner, one, i) =>
      `${FILLER}${startTag(one, i === chain.length - 1 ? 'data-subject' : '')}${inner}</${one.tag || 'x-any'}>${FILLER}`,
    'text',
  );
  const page = `<!doctype html>${startTag(root)}<link rel="stylesheet" href="input.css">${startTag(body)}${markup}`;
  const files = { ...composer.files, 'input.css': text, 'page.html': page };
  return { ...window, input: 'input.css', files };
}

const LEAVES = [
  ...['<a href="#none" class="a">link</a>', '<input class="b" required>'],
  ...['<input class="c" type="checkbox" checked>', 'text', '<br>'],
  ...['<button class="a" disabled></button>', '<x-y class="b"></x-y>'],
  ...[
    '<input class="a" placeholder="a">',
    '<details class="c" open></details>',
  ],
];

function randomSheetElement(composer, folder) {
  const { dice } = composer;
  const attributes = [
    dice.maybe(0.2, () => `media="${composer.media()}"`),
    dice.maybe(
      0.12,
      () => `type="${dice.pick(['text/css', 'TEXT/CSS', 'text/plain', ''])}"`,
    ),
    dice.maybe(0.15, () => `title="${dice.pick(['day', 'night'])}"`),
    dice.maybe(0.1, () => 'disabled'),
  ].join(' ');
  const rel = dice.pick([
    ...['stylesheet', 'stylesheet', 'stylesheet', 'StyleSheet'],
    ...['alternate stylesheet', 'preload stylesheet', 'preload'],
  ]);
  const element = dice.chance(0.5)
    ? `<style ${attributes}>${composer.sheet(1, 3)}</style>`
    : `<link rel="${rel}" ${attributes} href="${dice.pick(['', '', `/${folder}/`])}${composer.fileName()}">`;
  const holder = dice.maybe(0.15, () => dice.pick(['template', 'noscript']));
  return holder ? `<${holder}>${element}</${holder}>` : element;
}

function randomPage(dice, folder) {
  const composer = new Composer(dice, true);
  const chain = dice.some(1, 3, () => composer.element(TAGS));
  const root = composer.element(['html']);
  const body = composer.element(['body']);
  composer.known = [root, body, ...chain].flatMap((one) => [
    selectorOf(one),
    ...one.classes,
  ]);
  const open = (one) =>
    startTag(
      one,
      dice.maybe(
        0.2,
        () =>
          `style="${dice.some(1, 2, () => composer.declaration()).join(' ')}"`,
      ) +
        dice.maybe(0.1, () =>
          dice.pick([' lang="en-GB"', ' dir="rtl"', ' contenteditable']),
        ),
    );
  const wrap = (one, inner) => `${open(one)}${inner}</${one.tag}>`;
  const others = (depth) =>
    dice
      .some(0, depth > 1 ? 0 : 2, () =>
        dice.oneOf(
          [5, () => wrap(composer.element(TAGS), others(depth + 1))],
          [3, () => dice.pick(LEAVES)],
          [0.5, () => `<table><tr><td>${others(depth + 1)}</table>`],
          [0.5, () => `<template>${others(depth + 1)}</template>`],
          [0.5, () => randomSheetElement(composer, folder)],
        ),
      )
      .join('');
  const markup = chain.reduceRight(
    (inner, one) => others(0) + wrap(one, inner) + others(1),
    others(1),
  );
  const named = [
    ...chain.slice(0, -1).filter(() => dice.chance(0.5)),
    chain.at(-1),
  ];
  const compounds = named.map((one) =>
    dice.chance(0.8) ? selectorOf(one) : one.classes[0],
  );
  const { rule, ...window } = composer.gradientRule(compounds);
  const sheets = () =>
    dice.some(0, 2, () => randomSheetElement(composer, folder));
  const page = [
    '<!doctype html>',
    dice.maybe(0.8, () => open(root)),
    dice.maybe(
      0.1,
      () => `<meta name="color-scheme" content="${dice.pick(SCHEMES)}">`,
    ),
    ...sheets(),
    `<style>${composer.sheet(2, 5, { first: composer.rootValues(), among: rule })}</style>`,
    ...sheets(),
    dice.maybe(0.8, () => open(body)),
    markup,
  ].join('\n');
  const files = { ...composer.files, 'page.html': page };
  return { ...window, input: 'page.html', files };
}

/** Each has its `files`, the name of its `input`, and its `folder` on the site. */
export function randomCascades(count, seed) {
  const dice = new Dice(seed);
  return Array.from({ length: count }, (_, i) => {
    const folder = `case-${i}`;
    const make = i % 2 === 0 ? randomSheet : randomPage;
    return { ...make(dice, folder), folder };
  });
}
