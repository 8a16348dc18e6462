// For each kind of message, inputs that raise it and the steps that it advises.
//
// A case is a setup (`file`, `input`, `beside`, `to`, `options`, `plugin`) with
// its `remedies`. A remedy has the words that the message `says`, and the parts
// of the setup that they tell the user to change. In those words, <option>
// stands for a flag or an option, which is then given `value`, and <setting>
// for one whose value the message gives too. `raises` lists the kinds that the
// step is known to bring.
import {
  AI_DOCUMENT,
  aiFile,
  FIGMA_GREYS,
  sketchFile,
  sketchGradient,
  zipFile,
} from './design-builders.ts';
import {
  blackToWhite,
  book,
  double,
  enumeration,
  grdFile,
  join,
  noise,
  object,
  rgb,
  solid,
  u32,
  version3File,
} from './grd-builder.ts';
import {
  animation,
  fixed,
  gradientFill,
  keyed,
  rectangle,
  shapeLayer,
} from './lottie-builder.ts';
import { exifChunk, pngChunk, pngFile } from './png-builder.ts';
import { bool, fillBlock, GREYS, pathBlock, psdFile } from './psd-builder.ts';

const PLAIN = 'linear-gradient(red, blue)';
const FADE = 'linear-gradient(red, transparent)';
const BOX = { width: 200, height: 100 };
const ALLOW = { says: 'give <setting>' };

const rule = (value) => `a { background: ${value} }`;
const css = (value) => ({ file: 'a.css', input: rule(value) });
const cssFrom = (color) => css(`linear-gradient(${color}, blue)`);
/** A second gradient lets the conversion succeed if the first is skipped. */
const sheet = (text, file = 'a.css') => ({
  file,
  input: `${text}\nb { background: ${PLAIN} }`,
});

const json = (value) => ({ file: 'a.json', input: JSON.stringify(value) });
const lottie = (paint = {}, layer = {}) =>
  animation([shapeLayer([rectangle(), gradientFill(paint)], layer)]);
const stopsAt = (...positions) =>
  positions.map((position, i) => ({
    color: i % 2 ? '#00f' : '#f00',
    position,
  }));
const stopsFrom = (color) => [
  { color, position: 0 },
  { color: '#00f', position: 1 },
];
const token = ($value, more = {}) => ({ $type: 'gradient', $value, ...more });
const tokens = (first, others = {}) =>
  json({ first, second: token(stopsAt(0, 1)), ...others });
const colorToken = ($value) => ({ $type: 'color', $value });
const tokenSets = (own = {}) =>
  json({
    day: { brand: colorToken('#f00') },
    night: { brand: colorToken('#000') },
    parts: { hero: token(stopsFrom('{brand}')), ...own },
    $metadata: {},
  });
const OKLCH = { colorSpace: 'oklch', components: [0.6, 0.1, 30] };

const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const linear = (attributes = '', stops = STOPS) =>
  `<linearGradient id="g" ${attributes}>${stops}</linearGradient>`;
const rect = (attributes = '') =>
  `<rect width="100" height="100" fill="url(#g)" ${attributes}/>`;
const svg = (...parts) => ({
  file: 'a.svg',
  input: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${parts.join('')}</svg>`,
});
const SPARE = `<linearGradient id="spare">${STOPS}</linearGradient>`;
const IN_USER_SPACE = 'gradientUnits="userSpaceOnUse"';
const INNER_VIEWPORT = `<svg width="50" height="50">${rect()}</svg>`;
const FOCUSED = svg(
  `<radialGradient id="g" fx="0.3">${STOPS}</radialGradient>`,
);

const page = (markup) => ({
  file: 'a.html',
  input: `<!doctype html><style>b { background: ${PLAIN} }</style>${markup}`,
});
const PAGE_WITH_RULE = page(`<style>${rule(FADE)}</style>`);

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const shape = ({ start = '#f00', angle = 0 }) => ({
  file: 'a.xml',
  input: `<shape ${ANDROID}><gradient android:angle="${angle}" android:startColor="${start}" android:endColor="#00f"/></shape>`,
});
const around = (start, end) => ({
  file: 'a.xml',
  input: start + shape({}).input + end,
});
const resources = (inside) => `<resources>${inside}</resources>`;
const theme = (name, color) =>
  `<style name="${name}"><item name="ink">${color}</item></style>`;
const layerList = (...shapes) => ({
  file: 'a.xml',
  input: `<layer-list ${ANDROID}>${shapes.map(({ input }) => `<item>${input}</item>`).join('')}</layer-list>`,
});

const GGR = 'GIMP Gradient\nName: a\n1\n0 0.5 1 0 0 0 1 1 1 1 1 0 0\n';
const cpt = (slice) => ({ file: 'a.cpt', input: `0 red 1 blue\n${slice}\n` });
const zip = (entries) => ({ file: 'a.zip', input: zipFile(entries) });

const grd = (...gradients) => ({ file: 'a.grd', input: grdFile(gradients) });
const NOISY = grd(noise('Static'), blackToWhite('Plain'));
const GROUPED = grdFile([blackToWhite('a')], ['Greys', 'preset', 'end']);
const CURVED = grd(
  solid('Curved', [
    [0, rgb(255, 0, 0)],
    [1024, rgb(0, 255, 0)],
    [4096, rgb(0, 0, 255)],
  ]),
);

const psd = (layer, header = {}) => ({
  file: 'a.psd',
  input: psdFile([{ blocks: fillBlock(), ...layer }], header),
});
const psdFill = (settings) => psd({ blocks: fillBlock(settings) });
const NOISE_FILL = { Grad: object('Grdn', noise('Static')) };
const method = (code) => ({ more: { gs99: enumeration('gs99', code) } });
const ellipse = (ratio) => ({
  type: 'Rdl ',
  more: { gradientAspectRatio: double(ratio) },
});
/** An ICC profile with only a description, which follows the table of tags. */
const profileNamed = (name) =>
  join(
    [Buffer.alloc(128), u32(1), 'desc', u32(144), u32(12 + name.length)],
    ['desc', u32(0), u32(name.length), name],
  );
const EMPTY_LAYER = {
  blocks: {
    ...fillBlock(),
    ...pathBlock([
      [0.5, 0.5],
      [0.5, 0.5],
    ]),
  },
};
const RECTANGLE = pathBlock([
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]);

const figmaPaint = (more = {}) => ({
  type: 'GRADIENT_LINEAR',
  gradientStops: FIGMA_GREYS,
  gradientTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  ...more,
});
const figma = (node) =>
  json({ name: 'Card', ...BOX, fills: [figmaPaint()], ...node });
const SEE_THROUGH = figmaPaint({ opacity: 0.5 });
const WHITE_PAINT = { type: 'SOLID', color: { r: 1, g: 1, b: 1, a: 1 } };
const TURNED_NODE = {
  name: 'Card',
  rotation: 0.5,
  absoluteBoundingBox: BOX,
  fills: [figmaPaint()],
};

const sketch = (more) => {
  const gradient = sketchGradient(0, more);
  const style = { fills: [{ isEnabled: true, fillType: 1, gradient }] };
  const input = sketchFile([{ name: 'Card', frame: BOX, style }]);
  return { file: 'a.sketch', input };
};

const ai = (from = '', to = '') => ({
  file: 'a.ai',
  input: aiFile(AI_DOCUMENT.replace(from, to)),
});

const plugin = (states) => ({
  plugin: {
    name: 'mine',
    description: 'Mine',
    extensions: ['.mine'],
    states,
    write: () => '',
  },
});

export const CASES = {
  'faulty-gradient': [
    {
      ...sheet(rule('linear-gradient(rde, blue)')),
      remedies: [{ says: 'write a colour', ...sheet(rule(PLAIN)) }],
    },
    {
      ...sheet(rule('linear-gradient(top, red, blue)')),
      remedies: [
        {
          says: 'or words like 45deg or to top right',
          ...sheet(rule('linear-gradient(to top right, red, blue)')),
        },
      ],
    },
    {
      ...tokens(token(stopsAt(0, 'end'))),
      remedies: [
        { says: 'is not a number; give one', ...tokens(token(stopsAt(0, 1))) },
      ],
    },
  ],
  unresolved: [
    {
      file: 'a.js',
      input: `a = '${PLAIN}'; b = 'linear-gradient(' + theme.ink + ', blue)'`,
      remedies: [
        { says: 'give it with', options: { define: { 'theme.ink': 'red' } } },
      ],
    },
    {
      ...sheet(cssFrom('var(--brand)').input),
      remedies: [{ says: 'give it with <setting>', value: { brand: 'red' } }],
    },
    {
      ...sheet(`:root { --x: var(--x) } ${cssFrom('var(--x)').input}`),
      remedies: [
        {
          says: 'break the cycle',
          ...sheet(`:root { --x: red } ${cssFrom('var(--x)').input}`),
        },
      ],
    },
    {
      ...tokens(token(stopsFrom('{brand}')), { brnad: colorToken('#f00') }),
      remedies: [
        {
          says: 'define it',
          ...tokens(token(stopsFrom('{brand}')), { brand: colorToken('#f00') }),
        },
        {
          says: 'correct the reference',
          ...tokens(token(stopsFrom('{brnad}')), { brnad: colorToken('#f00') }),
        },
      ],
    },
    {
      ...layerList(shape({ start: '@color/brand' }), shape({})),
      remedies: [{ says: 'give it with <setting>', value: { brand: 'red' } }],
    },
  ],
  'needs-compiler': [
    {
      ...sheet(cssFrom('spin(#f00, 120)').input, 'a.less'),
      remedies: [{ says: 'compile it', ...sheet(cssFrom('#0f0').input) }],
    },
  ],
  unsupported: [
    {
      ...svg(SPARE, '<meshgradient id="g"/>', rect()),
      remedies: [
        {
          says: 'export it as an image',
          ...svg(SPARE, '<image href="mesh.png"/>'),
        },
      ],
    },
    {
      ...svg(SPARE, linear('href="other.svg#g"', ''), rect()),
      remedies: [
        { says: 'give it stops of its own', ...svg(SPARE, linear(), rect()) },
      ],
    },
  ],
  'duplicate-entry': [
    {
      ...zip([
        { name: 'a.css', content: rule(PLAIN) },
        { name: 'a.css', content: rule(FADE) },
      ]),
      remedies: [
        {
          says: 'unpack it, and rename the others',
          ...zip({ 'a.css': rule(PLAIN), 'b.css': rule(FADE) }),
        },
      ],
    },
  ],
  'noise-skipped': [
    {
      ...NOISY,
      remedies: [
        {
          says: '; <setting> gives a look-alike',
          raises: ['noise-approximated'],
        },
      ],
    },
  ],
  'noise-approximated': [
    { ...NOISY, options: { noise: 'approximate' }, remedies: [ALLOW] },
  ],
  'book-color': [
    {
      ...grd(solid('Ink', [[0, book('Ink 7')], GREYS[1]]), blackToWhite('b')),
      remedies: [
        { says: 'give one with <setting>', value: { 'Ink 7': '#123456' } },
      ],
    },
  ],
  'blend-mode': [
    { ...css(`${PLAIN}; background-blend-mode: screen`), remedies: [ALLOW] },
    { ...psd({ blend: 'mul ' }), remedies: [ALLOW] },
  ],
  'layer-opacity': [
    { ...psd({ opacity: 128 }), remedies: [{ says: '<option> applies it' }] },
    {
      ...svg(linear(), rect('opacity="0.5"')),
      remedies: [{ says: '<option> applies it' }],
    },
  ],
  'stack-opacity': [
    {
      ...figma({ opacity: 0.5, fills: [figmaPaint(), SEE_THROUGH] }),
      options: { stack: true },
      remedies: [ALLOW],
    },
  ],
  'color-beneath': [
    { ...css(`${FADE} white`), remedies: [{ says: '<option> keeps it' }] },
    {
      ...figma({ fills: [WHITE_PAINT, SEE_THROUGH] }),
      remedies: [{ says: '<option> keeps it' }],
    },
  ],
  'unknown-color-beneath': [
    {
      ...css(`${FADE}, whiet`),
      remedies: [
        {
          says: 'correct',
          ...css(`${FADE}, white`),
          raises: ['color-beneath'],
        },
      ],
    },
    {
      ...css(`${FADE}, var(--paper)`),
      options: { stack: true },
      remedies: [
        {
          says: 'define it',
          options: { stack: true, define: { paper: 'white' } },
        },
      ],
    },
  ],
  'image-layer': [
    {
      ...css(`${FADE}, url(a.png)`),
      options: { stack: true },
      remedies: [ALLOW],
    },
  ],
  'background-size': [{ ...css(`${PLAIN} 0 0 / 8px`), remedies: [ALLOW] }],
  'background-position': [{ ...css(`${PLAIN} 8px 8px`), remedies: [ALLOW] }],
  'extra-text': [
    {
      ...json({ hero: `${PLAIN} fixed` }),
      remedies: [
        { says: 'take it out of the value', ...json({ hero: PLAIN }) },
      ],
    },
  ],
  'cut-short': [
    {
      file: 'a.css',
      input: `a { background: ${PLAIN}; col`,
      remedies: [{ says: 'check that it is complete', ...css(PLAIN) }],
    },
  ],
  'shape-transform': [
    { ...svg(linear(), rect('transform="rotate(30)"')), remedies: [ALLOW] },
  ],
  'invalid-attribute': [
    {
      ...svg(linear('spreadMethod="mirror"')),
      remedies: [
        { says: 'correct it', ...svg(linear('spreadMethod="reflect"')) },
      ],
    },
  ],
  animation: [
    {
      ...svg(linear('', `${STOPS}<animate attributeName="x1" to="1"/>`)),
      remedies: [ALLOW],
    },
  ],
  'duplicate-key': [
    {
      file: 'a.json',
      input: `{"hero": "${PLAIN}", "hero": "${FADE}"}`,
      remedies: [{ says: 'rename one', ...json({ hero: PLAIN, veil: FADE }) }],
    },
  ],
  'unknown-field': [
    {
      ...json({ colors: ['red', 'blue'], blend: 'oklab' }),
      remedies: [
        { says: 'remove it', ...json({ colors: ['red', 'blue'] }) },
        {
          says: 'write the gradient as a CSS value',
          ...json({ hero: 'linear-gradient(in oklab, red, blue)' }),
        },
      ],
    },
  ],
  'invalid-direction': Object.entries({
    linear: '45deg',
    radial: 'circle at top',
    conic: 'from 45deg',
  }).map(([type, direction]) => ({
    ...json({ type, colors: ['red', 'blue'], direction: 'sideways' }),
    remedies: [
      {
        says: `"${direction}" for ${type}`,
        ...json({ type, colors: ['red', 'blue'], direction }),
      },
    ],
  })),
  'token-direction': [
    {
      ...tokens(token(stopsAt(0, 1), { $extensions: { tool: { angle: 45 } } })),
      remedies: [{ says: 'then give <setting>' }],
    },
  ],
  'percent-positions': [
    {
      ...tokens(token(stopsAt(0, 50, 100))),
      remedies: [
        {
          says: 'write them from 0 to 1',
          ...tokens(token(stopsAt(0, 0.5, 1))),
        },
      ],
    },
  ],
  'moved-stop': [stopsAt(-0.2, 0.5, 1), stopsAt(0, 1, 0.5)].map((stops) => ({
    ...tokens(token(stops)),
    remedies: [
      {
        says: 'write the positions in order, from 0 to 1',
        ...tokens(token(stopsAt(0, 0.5, 1))),
      },
    ],
  })),
  'extra-gradient': [
    {
      file: 'a.ggr',
      input: GGR + GGR,
      remedies: [{ says: 'give it a file of its own', input: GGR }],
    },
  ],
  'pattern-slice': [
    {
      ...cpt('1 p200/16 2 -'),
      remedies: [{ says: 'give that slice a colour', ...cpt('1 tan 2 -') }],
    },
  ],
  'unknown-setting': [{ ...ai(' Bd', ' 1 0 Bd'), remedies: [ALLOW] }],
  'aspect-ratio': [
    {
      ...psdFill(ellipse(0.5)),
      remedies: [{ says: 'make it a circle', ...psdFill(ellipse(1)) }],
    },
  ],
  'noise-settings': [
    {
      ...psdFill({ more: { ...NOISE_FILL, Rvrs: bool(true) } }),
      to: 'json',
      remedies: [
        { says: 'switch them off', ...psdFill({ more: NOISE_FILL }) },
        {
          says: 'make the gradient a solid one',
          ...psdFill({ more: { Rvrs: bool(true) } }),
        },
      ],
    },
  ],
  'smoothed-opacity': [
    {
      ...sketch({ shouldSmoothenOpacity: true }),
      remedies: [
        {
          says: 'switch off Smooth Opacity',
          ...sketch({ shouldSmoothenOpacity: false }),
        },
      ],
    },
  ],
  'layer-effect': [
    {
      file: 'a.json',
      input: lottie({}, { ef: [{ ty: 20, nm: 'Tint' }] }),
      remedies: [{ says: 'remove it', input: lottie() }, ALLOW],
    },
  ],
  'android-angle': [
    {
      ...shape({ angle: 80 }),
      remedies: [{ says: 'round it to one', ...shape({ angle: 90 }) }],
    },
  ],
  'drawable-effect': [
    {
      ...around('<glow>', '</glow>'),
      remedies: [ALLOW],
    },
    {
      file: 'a.xml',
      input: shape({}).input.replace('>', ' android:tint="?attr/ink">'),
      remedies: [{ says: 'give it with <setting>', value: { ink: 'teal' } }],
    },
  ],
  'opacity-lost': [
    {
      ...css('linear-gradient(to right, red, transparent)'),
      ...plugin({ alpha: 'none' }),
      to: 'mine',
      remedies: [{ says: 'such as css', to: 'css' }],
    },
  ],
  'current-color': [
    {
      ...cssFrom('currentColor'),
      remedies: [{ says: 'choose it with <option>', value: 'teal' }],
    },
  ],
  'color-scheme': [
    {
      ...cssFrom('light-dark(white, black)'),
      remedies: [
        { says: 'write the colour out', ...cssFrom('white') },
        { says: 'dark theme give <setting>' },
      ],
    },
  ],
  'device-color': ['Canvas', 'device-cmyk(0 1 1 0)'].map((color) => ({
    ...cssFrom(color),
    remedies: [{ says: 'write the colour out, in hex', ...cssFrom('#f00') }],
  })),
  'variable-guessed': [
    {
      file: 'a.css',
      input: `.x { --c: red } .y { --c: tan } ${cssFrom('var(--c)').input}`,
      remedies: [
        { says: 'choose with <option>', value: '.y' },
        { says: ' or <option>', value: { c: 'tan' } },
      ],
    },
  ],
  'cascade-assumed': [
    {
      file: 'a.css',
      input: `a { --c: red } @media (--wide) { a { --c: tan } } ${cssFrom('var(--c)').input}`,
      remedies: [{ says: 'give it with <setting>', value: { c: 'tan' } }],
    },
    {
      file: 'a.css',
      input: `a { color: red } @screen md { a { color: tan } } ${cssFrom('currentColor').input}`,
      remedies: [{ says: 'choose it with <option>', value: 'tan' }],
    },
    {
      ...cssFrom('if(media(--wide): red; else: tan)'),
      remedies: [{ says: 'write the value out', ...cssFrom('tan') }],
    },
  ],
  'elements-differ': [
    {
      file: 'a.html',
      input: `<style>${cssFrom('var(--c)').input}</style><a style="--c: red"></a><a style="--c: tan"></a>`,
      remedies: [{ says: 'its variables with <option>', value: { c: 'tan' } }],
    },
    {
      file: 'a.html',
      input: `<style>${cssFrom('currentColor').input}</style><a style="color: red"></a><a style="color: tan"></a>`,
      remedies: [{ says: 'currentColor with <option>', value: 'tan' }],
    },
  ],
  'missing-import': [
    {
      file: 'a.html',
      input: `<style>a { --c: red } ${cssFrom('var(--c)').input}</style><link rel="stylesheet" href="/theme.css">`,
      remedies: [
        {
          says: 'put that file beside it',
          beside: { 'theme.css': 'a { --c: tan }' },
        },
      ],
    },
    {
      file: 'a.css',
      input: `@import "theme.css"; ${cssFrom('var(--c, red)').input}`,
      remedies: [
        {
          says: 'put that file beside it',
          beside: { 'theme.css': ':root { --c: tan }' },
        },
      ],
    },
  ],
  'token-set': [
    {
      ...tokenSets(),
      remedies: [
        {
          says: "give the token a value in the gradient's own set",
          ...tokenSets({ brand: colorToken('#f00') }),
        },
      ],
    },
  ],
  'color-modifier': [
    {
      ...json({
        a: {
          $value: 'linear-gradient(red, tan)',
          $extensions: {
            'studio.tokens': {
              modify: { type: 'alpha', value: 0.5, space: 'srgb' },
            },
          },
        },
      }),
      remedies: [
        {
          says: 'remove it',
          ...json({ a: { $value: 'linear-gradient(red, tan)' } }),
        },
      ],
    },
  ],
  'line-comment': [
    {
      file: 'a.css',
      input: `// Colours\na { --c: red } ${cssFrom('var(--c)').input}`,
      remedies: [
        {
          says: 'write the comment between',
          input: `/* Colours */\na { --c: red } ${cssFrom('var(--c)').input}`,
        },
      ],
    },
  ],
  'bare-variable': [
    {
      file: 'a.scss',
      input: `$c: red; a { --c: $c; background: linear-gradient(var(--c), tan) }`,
      remedies: [
        {
          says: 'interpolate it',
          input: `$c: red; a { --c: #{$c}; background: linear-gradient(var(--c), tan) }`,
        },
      ],
    },
  ],
  'define-ignored': [
    {
      file: 'a.scss',
      input: '@use "b";',
      beside: {
        '_b.scss': '$c: red !default; b { mask: linear-gradient($c, tan) }',
      },
      options: { define: { c: 'lime' } },
      remedies: [
        { says: 'pass it to the module', input: '@use "b" with ($c: $c);' },
      ],
    },
  ],
  'only-swatches': [
    {
      ...ai(
        /%AI5_BeginLayer.*/s,
        '%AI5_BeginPalette\r2 (Stock) 0 Bg\r%AI5_EndPalette',
      ),
      remedies: [ALLOW],
    },
  ],
  'screen-density': [
    {
      ...css('radial-gradient(circle 80px, red, blue)'),
      to: 'compose',
      remedies: [ALLOW],
    },
  ],
  'sass-failed': [
    {
      file: 'a.scss',
      input: `@use "kit"; ${rule(PLAIN)}`,
      remedies: [
        {
          says: 'install its package',
          beside: { 'node_modules/kit/_index.scss': '' },
        },
      ],
    },
  ],
  'channel-scale': [
    {
      ...json({
        colors: [
          [1, 0, 0],
          [0, 0, 1],
        ],
      }),
      remedies: [
        {
          says: 'write the colours in hex',
          ...json({ colors: ['#ff0000', '#0000ff'] }),
        },
      ],
    },
  ],
  'theme-color': [
    {
      ...shape({ start: '?attr/colorPrimary' }),
      remedies: [
        { says: 'give it with <setting>', value: { colorPrimary: 'teal' } },
      ],
    },
  ],
  'resource-guessed': [
    {
      ...shape({ start: '?attr/ink' }),
      file: 'drawable/a.xml',
      beside: {
        '../values/themes.xml': resources(
          theme('Sea', '#00f') + theme('Sun', '#ff0'),
        ),
      },
      remedies: [
        { says: 'name a theme with <option>', value: 'Sun' },
        { says: 'or give <setting>', value: { ink: 'teal' } },
      ],
    },
  ],
  'color-profile': [
    {
      ...psd({}, { profile: profileNamed('Adobe RGB (1998)') }),
      remedies: [
        {
          says: 'convert the document to the profile that they were read as',
          ...psd({}, { profile: profileNamed('sRGB IEC61966-2.1') }),
        },
      ],
    },
  ],
  'color-mode': [
    {
      ...psd({}, { mode: 4 }),
      remedies: [
        { says: 'convert the document to RGB Color', ...psd({}, { mode: 3 }) },
      ],
    },
  ],
  'spot-color': [
    {
      ...ai('0 0 0 0 1 1 1 2 1 6', '0 1 1 0 (Brand) 0 3 1 6'),
      remedies: [
        {
          says: 'make it a process colour',
          ...ai('0 0 0 0 1 1 1 2 1 6', '0 1 1 0 1 1 6'),
        },
      ],
    },
  ],
  'unknown-method': [
    {
      ...psdFill(method('Next')),
      remedies: [
        { says: 'choose the same', ...psdFill(method('Gcls')) },
        ALLOW,
      ],
    },
    {
      ...figma({ fills: [figmaPaint({ interpolationColorSpace: 'NEXT' })] }),
      remedies: [{ says: 'choose the same', ...figma({}) }],
    },
  ],
  'old-gray': [
    {
      file: 'a.grd',
      input: version3File('Grey', [
        [0, 8, [0, 0, 0, 0]],
        [4096, 8, [10_000, 0, 0, 0]],
      ]),
      remedies: [ALLOW],
    },
  ],
  'box-size': [
    { ...css('linear-gradient(red 20px, blue)'), to: 'svg' },
    { ...shape({ angle: 45 }), to: 'json' },
    svg(linear('x2="1" y2="0.4"')),
    { ...css('linear-gradient(30deg, red, blue)'), to: 'android' },
  ].map((setup) => ({
    ...setup,
    remedies: [{ says: 'with <option>', value: BOX }],
  })),
  'font-size': [
    {
      ...cssFrom('red 2em'),
      options: { size: BOX },
      remedies: [{ says: 'write them in px', ...cssFrom('red 32px') }],
    },
  ],
  'shape-bounds': [
    {
      ...svg(linear(IN_USER_SPACE), '<text fill="url(#g)">Hello</text>'),
      remedies: [
        {
          says: 'paint a rectangle with it',
          ...svg(linear(IN_USER_SPACE), rect()),
        },
        ALLOW,
      ],
    },
    {
      ...psd(EMPTY_LAYER),
      remedies: [
        {
          says: 'paint a rectangle with it',
          ...psd({ blocks: { ...fillBlock(), ...RECTANGLE } }),
        },
      ],
    },
  ],
  'turned-node': [
    {
      ...json(TURNED_NODE),
      remedies: [
        {
          says: 'ask the API for geometry=paths',
          ...json({ ...TURNED_NODE, size: { x: 180, y: 20 } }),
        },
      ],
    },
  ],
  'shape-lost': [
    { ...css('radial-gradient(red, blue)'), to: 'ggr' },
    { ...css('radial-gradient(80% 20%, red, blue)'), to: 'swiftui' },
    { ...psdFill({ type: 'Dmnd' }), to: 'flutter' },
    { ...FOCUSED, to: 'swiftui' },
  ].map((setup) => ({
    ...setup,
    remedies: [{ says: 'write svg instead', to: 'svg' }, ALLOW],
  })),
  'needs-exact': [{ ...FOCUSED, remedies: [{ says: '<option> keeps it' }] }],
  'layers-lost': [
    {
      ...css(`${FADE}, ${PLAIN}`),
      to: 'tokens',
      options: { stack: true },
      remedies: [
        { says: 'read it without <option>', value: false },
        ...['css', 'svg'].map((to) => ({ says: 'write css or svg', to })),
      ],
    },
  ],
  'layout-not-read': [
    { ...psdFill({ type: 'shapeburst' }), remedies: [ALLOW] },
  ],
  'gamut-clipped': [
    {
      ...cssFrom('color(display-p3 0 1 0)'),
      to: 'svg',
      remedies: [{ says: 'write json', to: 'json' }, ALLOW],
    },
  ],
  'stops-kept': [
    {
      ...CURVED,
      options: { keepStops: true },
      remedies: [{ says: 'without <option> the curve', value: false }],
    },
  ],
  'tolerance-missed': [
    { ...CURVED, to: 'svg', options: { tolerance: 0.1 } },
    { ...css('linear-gradient(to right, black, 1%, white)'), to: 'grd' },
  ].map((setup) => ({
    ...setup,
    remedies: [
      {
        says: 'raise <option> well above that figure',
        value: (message) => 1.5 * Number(/up to ([\d.]+)/.exec(message)[1]),
      },
      ALLOW,
    ],
  })),
  'method-not-stored': [
    {
      ...CURVED,
      to: 'grd',
      options: { method: 'perceptual' },
      remedies: [{ says: 'then give <setting>' }],
    },
  ],
  'chromium-differs': [
    {
      ...css('linear-gradient(in oklch, #7a8282, tan)'),
      remedies: [
        {
          says: 'blend in oklab',
          ...css('linear-gradient(in oklab, #7a8282, tan)'),
        },
        {
          says: 'write them as oklch() with a hue',
          ...css('linear-gradient(in oklch, oklch(0.6 0.01 195), tan)'),
        },
      ],
    },
    {
      ...css('linear-gradient(in oklch, oklch(0.6 0 195), tan)'),
      remedies: [
        {
          says: 'give it both a hue and some colour',
          ...css('linear-gradient(in oklch, oklch(0.6 0.01 195), tan)'),
        },
      ],
    },
    {
      ...css('linear-gradient(in hsl increasing hue, red 20%, blue)'),
      remedies: [
        {
          says: 'use shorter hue',
          ...css('linear-gradient(in hsl shorter hue, red 20%, blue)'),
        },
      ],
    },
    {
      ...css('radial-gradient(oklch(0.6 0.1 30) -20%, tan)'),
      remedies: [
        {
          says: 'add "in oklab"',
          ...css('radial-gradient(in oklab, oklch(0.6 0.1 30) -20%, tan)'),
        },
      ],
    },
    {
      ...svg(linear(`${IN_USER_SPACE} x2="80%"`), INNER_VIEWPORT),
      remedies: [
        {
          says: 'write them as numbers',
          ...svg(linear(`${IN_USER_SPACE} x2="40"`), INNER_VIEWPORT),
        },
      ],
    },
  ],
  'alpha-function': [
    {
      ...css('linear-gradient(alpha(from red / 0.5), tan)'),
      remedies: [
        {
          says: 'once the space is named, give <setting>',
          ...css('linear-gradient(in oklab, alpha(from red / 0.5), tan)'),
        },
      ],
    },
  ],
  'svg-blend': [
    {
      ...svg(linear('', STOPS.replace('red', 'oklch(0.6 0.1 30)'))),
      remedies: [
        {
          says: 'write the colours in hex',
          ...svg(linear('', STOPS.replace('red', '#b4675a'))),
        },
      ],
    },
  ],
  'token-blend': [
    {
      ...tokens(token(stopsFrom(OKLCH))),
      remedies: [
        {
          says: 'write the colours in sRGB',
          ...tokens(token(stopsFrom('#b4675a'))),
        },
        {
          says: 'keep the gradient as a CSS value',
          ...tokens(token('linear-gradient(oklch(0.6 0.1 30), #00f)')),
        },
      ],
    },
  ],
  'fine-repeats': [
    {
      ...css('repeating-conic-gradient(black, white 2deg)'),
      to: 'svg',
      options: { tolerance: 20 },
      remedies: ['css', 'png'].map((to) => ({
        says: 'css and png are exact; write one of those',
        to,
        options: { size: BOX },
      })),
    },
  ],
  'text-encoding': [
    {
      file: 'a.ggr',
      input: Buffer.from(GGR.replace(': a', ': Café'), 'latin1'),
      remedies: [
        { says: 'save it as UTF-8', input: GGR.replace(': a', ': Café') },
      ],
    },
  ],
  'name-encoding': [
    {
      ...zip([{ name: Buffer.from('caf\xe9.ggr', 'latin1'), content: GGR }]),
      remedies: [{ says: 'unpack the zip', file: 'café.ggr', input: GGR }],
    },
  ],
  'groups-lost': [
    {
      file: 'a.grd',
      input: GROUPED.subarray(0, -10),
      remedies: [{ says: 'get a complete copy', input: GROUPED }],
    },
  ],
  'color-notation': [
    {
      ...css(PLAIN),
      options: { colorFormat: 'hsv' },
      remedies: [{ says: 'give <setting> instead' }],
    },
  ],
  'plugin-name': [
    {
      ...css(PLAIN),
      ...plugin({ shapes: ['radail'] }),
      remedies: [
        { says: 'did you mean radial?', ...plugin({ shapes: ['radial'] }) },
      ],
    },
  ],
  'not-read': [
    {
      ...page('<div class="bg-gradient-to-r from-red-500"></div>'),
      remedies: [
        {
          says: 'convert the compiled page',
          ...page(
            `<style>.bg-gradient-to-r { background-image: linear-gradient(var(--tw-gradient-stops)) }
            .from-red-500 { --tw-gradient-stops: red, transparent }</style>
            <div class="bg-gradient-to-r from-red-500"></div>`,
          ),
        },
      ],
    },
    {
      ...page('<script>context.createLinearGradient(0, 0, 9, 0)</script>'),
      remedies: [
        { says: 'as a CSS gradient in a stylesheet', ...PAGE_WITH_RULE },
      ],
    },
    {
      ...page(linear()),
      remedies: [{ says: 'save it in an SVG file', ...svg(linear()) }],
    },
    {
      ...sheet(
        "a { filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#ff0000', endColorstr='#0000ff') }",
      ),
      remedies: [
        { says: 'write it as a linear-gradient()', ...sheet(rule(PLAIN)) },
      ],
    },
    {
      ...json({ hero: PLAIN, veil: { type: 'gradient', a: 'red', b: 'tan' } }),
      remedies: [
        {
          says: 'write it as a CSS gradient',
          ...json({ hero: PLAIN, veil: 'linear-gradient(red, tan)' }),
        },
        {
          says: 'as a list of colours',
          ...json({ hero: PLAIN, veil: ['red', 'tan'] }),
        },
      ],
    },
  ],
};

const png = (chunks = {}) => pngFile({ type: 0, rows: [0, 0, 255], ...chunks });
const mapping = (chunks, remedy) => ({
  files: { 'a.png': png(chunks) },
  words: ['map', PLAIN, 'a.png', '-o', 'out.png'],
  remedy: { ...remedy, files: { 'a.png': png() } },
});
const PRUNE = ['in', '-d', 'out', '--prune'];

/**
 * The kinds that only the command raises. `earlier` is a run that comes first.
 * A remedy may write `files`, remove those given as null, and change `words`.
 * `adds` finds words to add in the message itself.
 */
export const COMMAND_CASES = {
  'late-orientation': mapping(
    { late: [exifChunk(3)] },
    { says: 'turn the pixels themselves' },
  ),
  'animated-image': mapping(
    { extra: [pngChunk('acTL', join(u32(2), u32(0)))] },
    { says: 'map each frame as a file of its own' },
  ),
  'image-profile': mapping(
    { extra: [pngChunk('cICP', Buffer.from([12, 13, 0, 1]))] },
    { says: 'convert the image to sRGB first' },
  ),
  'shapes-differ': {
    words: ['diff', PLAIN, 'radial-gradient(red, blue)'],
    remedy: { says: 'if only the colours matter', adds: /--allow \S+/ },
  },
  'unused-flag': {
    words: [PLAIN, '--dither'],
    remedy: { says: 'leave it out', words: [PLAIN] },
  },
  'noise-edit': {
    files: { 'a.grd': NOISY.input },
    words: ['a.grd', '--reverse', '--to', 'json'],
    remedy: {
      says: 'gives it some',
      adds: /--noise \S+/,
      raises: ['noise-approximated'],
    },
  },
  'not-pruned': {
    earlier: { files: { 'in/old.css': rule(PLAIN) }, words: PRUNE },
    files: {
      'in/old.css': null,
      'in/new.css': rule(PLAIN),
      'out/old.css': '/* Edited. */',
    },
    words: PRUNE,
    remedy: { says: 'delete it', files: { 'out/old.css': null } },
  },
  'sass-partial': {
    files: {
      'a.scss': '@mixin m {} @import "b";',
      'b.scss': 'b { @include m; mask: linear-gradient(invert(red), tan) }',
    },
    words: ['.'],
    remedy: { says: 'look there', adds: /--allow \S+/ },
  },
  'sass-alias': {
    files: {
      'a.scss': `@use "b";`,
      'lib/b.scss': 'b { mask: linear-gradient(invert(red), tan) }',
    },
    words: ['.'],
    remedy: {
      says: 'give its folder with --load-path',
      words: ['.', '--load-path', 'lib'],
    },
  },
  'drawable-variant': {
    files: {
      'drawable/a.xml': shape({ start: '@color/ink' }).input,
      'values/a.xml': resources('<color name="ink">#000</color>'),
      'values-night/a.xml': resources('<color name="ink">#fff</color>'),
    },
    words: ['drawable/a.xml'],
    remedy: { says: 'choose with --scope dark', adds: /--scope dark/ },
  },
  'still-frame': {
    files: {
      'a.json': lottie({ o: keyed({ t: 0, s: [90] }, { t: 9, s: [10] }) }),
    },
    words: ['a.json'],
    remedy: {
      says: 'give --allow still-frame',
      words: ['a.json', '--allow', 'still-frame'],
    },
  },
  expression: {
    files: { 'a.json': lottie({ o: { ...fixed(90), x: 'wiggle(1, 9)' } }) },
    words: ['a.json'],
    remedy: {
      says: 'convert the expression to keyframes',
      files: { 'a.json': lottie() },
    },
  },
  'point-list': {
    files: { 'a.cpt': '0 red\n50 tan\n' },
    words: ['a.cpt'],
    remedy: {
      says: 'the next value and its colour',
      files: { 'a.cpt': '0 red 50 tan\n' },
    },
  },
  'studio-folder': {
    files: { 'studio/a.css': rule(PLAIN) },
    words: ['--to', 'css', 'studio'],
    remedy: { says: 'write ./studio', words: ['--to', 'css', './studio'] },
  },
};
