// Inputs of any size, to test the limits with and to measure the cost just
// below them.
import {
  blackToWhite,
  grdFile,
  list,
  noise,
  rgb,
  solid,
} from './grd-builder.ts';
import {
  animation,
  gradientFill,
  group,
  precompositionLayer,
  rectangle,
  shapeLayer,
} from './lottie-builder.ts';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const shade = (i) =>
  `#${((i * 2654435761) >>> 8).toString(16).padStart(6, '0')}`;
const STOP = '<stop stop-color="red"/>';

const paintedLayer = (paint = {}) =>
  shapeLayer([rectangle(), gradientFill(paint)]);
/** Each precomposition uses the one before it so many times. */
const precompositions = (depth, uses) =>
  animation([precompositionLayer(`p${depth}`)], {
    assets: times(depth + 1, (i) => ({
      id: `p${i}`,
      layers: i
        ? times(uses, () => precompositionLayer(`p${i - 1}`))
        : [paintedLayer()],
    })),
  });

export const WITH_STOPS = {
  'stops.lottie': (count) =>
    animation([
      paintedLayer({
        count,
        stops: times(count, (i) => [i / count, i % 2, 0, 0]).flat(),
      }),
    ]),
  'stops.css': (count) => `linear-gradient(${times(count, shade).join()})`,
  'stops.txt': (count) => times(count, shade).join(),
  'stops.json': (count) => JSON.stringify(times(count, shade)),
  'stops.svg': (count) =>
    `<svg><linearGradient>${times(count, (i) => `<stop offset="${i / count}" stop-color="${shade(i)}"/>`).join('')}</linearGradient></svg>`,
  'stops.ggr': (count) =>
    `GIMP Gradient\n${count - 1}\n${times(count - 1, (i) => `${i / (count - 1)} ${(i + 0.5) / (count - 1)} ${(i + 1) / (count - 1)} ${i % 2} 0 0 1 ${(i + 1) % 2} 0 0 1 0 0\n`).join('')}`,
  'stops.grd': (count) =>
    grdFile([
      solid(
        'x',
        times(count, (i) => [
          Math.floor((i * 4096) / count),
          rgb(i % 256, 0, 0),
        ]),
      ),
    ]),
  'stops.tokens': (count) =>
    JSON.stringify({
      a: {
        $type: 'gradient',
        $value: times(count, (i) => ({ color: shade(i), position: i / count })),
      },
    }),
};

export const WITH_GRADIENTS = {
  'many.css': (count) =>
    `:root{--c:red}${times(count, (i) => `.a${i}{background:linear-gradient(var(--c),blue)}`).join('')}`,
  'many.txt': (count) => 'red, blue\n'.repeat(count),
  'many.json': (count) =>
    JSON.stringify(
      times(count, () => ({ name: 'Custom', colors: ['red', 'blue'] })),
    ),
  'many.svg': (count) =>
    `<svg>${times(count, (i) => `<linearGradient id="g${i}">${STOP}</linearGradient>`).join('')}</svg>`,
  'many.grd': (count) => grdFile(new Array(count).fill(noise('Custom'))),
};

export const WITH_DEPTH = {
  'deep.lottie': (depth) => precompositions(depth, 1),
  'rules.css': (depth) =>
    `${'a{'.repeat(depth)}b:linear-gradient(red,blue)${'}'.repeat(depth)}`,
  'calc.css': (depth) =>
    `linear-gradient(red ${'calc('.repeat(depth)}1%${')'.repeat(depth)},blue)`,
  'vars.css': (depth) =>
    `:root{--v0:red;${times(depth, (i) => `--v${i + 1}:var(--v${i});`).join('')}}a{b:linear-gradient(var(--v${depth}),blue)}`,
  'deep.json': (depth) =>
    `${'{"a":'.repeat(depth)}["red","blue"]${'}'.repeat(depth)}`,
  'deep.svg': (depth) =>
    `<svg>${'<g>'.repeat(depth)}<linearGradient>${STOP}</linearGradient>${'</g>'.repeat(depth)}</svg>`,
  'href.svg': (depth) =>
    `<svg><linearGradient id="g0">${STOP}</linearGradient>${times(depth, (i) => `<linearGradient id="g${i + 1}" href="#g${i}"/>`).join('')}</svg>`,
  'alias.tokens': (depth) =>
    JSON.stringify({
      c0: { $value: '#f00' },
      ...Object.fromEntries(
        times(depth, (i) => [
          `c${i + 1}`,
          { $type: 'color', $value: `{c${i}}` },
        ]),
      ),
      g: { $type: 'gradient', $value: [{ color: `{c${depth}}`, position: 0 }] },
    }),
  'deep.grd': (depth) =>
    grdFile([
      {
        ...blackToWhite('x'),
        junk: times(depth, () => 0).reduce((inner) => list([inner]), list([])),
      },
    ]),
};

/** Each is a few kilobytes that stand for billions of bytes or steps. */
export const BOMBS = {
  'doubling.lottie': precompositions(40, 2),
  'star.lottie': animation([
    shapeLayer([
      group([{ ty: 'sr', pt: { k: 9e8 }, or: { k: 9 } }]),
      gradientFill(),
    ]),
  ]),
  'entities.svg': `<!DOCTYPE svg [<!ENTITY e0 "red">${times(40, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`).join('')}]><svg><linearGradient id="&e40;"/></svg>`,
  'doubling.css': `:root{--v0:red,;${times(40, (i) => `--v${i + 1}:var(--v${i})var(--v${i});`).join('')}}a{b:linear-gradient(var(--v40) blue)}`,
  'doubling.scss': `$v0:red;${times(40, (i) => `$v${i + 1}:$v${i},$v${i};`).join('')}a{b:linear-gradient($v40)}`,
  'doubling.svg': `<svg style="--v0:red;${times(40, (i) => `--v${i + 1}:var(--v${i})var(--v${i});`).join('')}"><linearGradient><stop style="stop-color:var(--v40)"/></linearGradient></svg>`,
  'selector.svg': `<svg><style>a ${'g '.repeat(12)}rect{fill:red}</style><linearGradient>${STOP}</linearGradient>${'<g>'.repeat(200)}<rect/>${'</g>'.repeat(200)}</svg>`,
  'doubling.tokens': JSON.stringify({
    v0: { $value: 'red' },
    ...Object.fromEntries(
      times(40, (i) => [`v${i + 1}`, { $value: `{v${i}},{v${i}}` }]),
    ),
    g: { $value: 'linear-gradient({v40})' },
  }),
  'extends.tokens': JSON.stringify({
    g0: { x: { $type: 'number', $value: 1 } },
    ...Object.fromEntries(
      times(40, (i) => [
        `g${i + 1}`,
        { a: { $extends: `{g${i}}` }, b: { $extends: `{g${i}}` } },
      ]),
    ),
  }),
};
