// Media queries, and the device that they are asked of:
// https://www.w3.org/TR/mediaqueries-5/#mq-features
import { parseLength } from '../parse/dimension.ts';
import {
  keywordOf,
  type Nodes,
  parseNodes,
  splitAtCommas,
  textOf,
} from '../parse/nodes.ts';
import {
  type Condition,
  NEVER,
  PROBABLY_UNKNOWN,
  parseCondition,
  type Truth,
  truthOf,
  UNKNOWN,
} from './conditions.ts';

/** The value of each feature, and the media type under `type`. */
export type Device = Readonly<Record<string, number | string>>;

/** The values that each discrete feature can have. The first is a desktop's. */
export const KEYWORDS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    'prefers-color-scheme': 'light dark',
    'prefers-reduced-motion': 'no-preference reduce',
    'prefers-reduced-transparency': 'no-preference reduce',
    'prefers-contrast': 'no-preference more less custom',
    'forced-colors': 'none active',
    'color-gamut': 'srgb p3 rec2020',
    'dynamic-range': 'standard high',
    hover: 'hover none',
    'any-hover': 'hover none',
    pointer: 'fine coarse none',
    'any-pointer': 'fine coarse none',
    scripting: 'enabled initial-only none',
    update: 'fast slow none',
    'overflow-block': 'scroll paged none',
    'overflow-inline': 'scroll none',
    'display-mode':
      'browser standalone minimal-ui fullscreen window-controls-overlay picture-in-picture',
    orientation: 'landscape portrait',
  }).map(([name, values]) => [name, values.split(' ')]),
);

/** With each of these, a value includes those before it. */
const CUMULATIVE = ['color-gamut', 'dynamic-range'];
const OFF_VALUES = ['none', 'no-preference', 0];
const DESKTOP_SIZE = { width: 1440, height: 900 };

export const DESKTOP: Device = {
  ...Object.fromEntries([...KEYWORDS].map(([name, [first]]) => [name, first])),
  ...DESKTOP_SIZE,
  type: 'screen',
  resolution: 1,
  color: 8,
  'color-index': 0,
  monochrome: 0,
  grid: 0,
};

/** Features that only other browsers have. */
const NOT_IN_CHROMIUM =
  /^(?:min-|max-)?-(?:moz|ms|o)-|^(?:inverted-colors|prefers-reduced-data)\b/;

function toPixels(text: string): number | undefined {
  const nodes = parseNodes(text);
  const box = { ...DESKTOP_SIZE, onUse: () => {}, onFontUnit: () => {} };
  if (nodes.length !== 1 || text.includes('%')) return undefined;
  return parseLength(nodes[0], 0, box)?.px;
}

function toRatio(text: string): number | undefined {
  const [, width, height = 1] =
    /^([\d.]+)(?: ?\/ ?([\d.]+))?$/.exec(text) ?? [];
  return width ? Number(width) / Number(height) : undefined;
}

function toNumber(text: string): number | undefined {
  return /^[\d.]+$/.test(text) ? Number(text) : undefined;
}

function toDensity(text: string): number | undefined {
  const [, number, unit] = /^([\d.]+)(dppx|x|dpi|dpcm)$/.exec(text) ?? [];
  if (!number) return undefined;
  if (unit === 'dpi') return Number(number) / 96;
  return unit === 'dpcm' ? (Number(number) * 2.54) / 96 : Number(number);
}

/** How the values of each range feature are read. */
const RANGES: ReadonlyMap<string, (text: string) => number | undefined> =
  new Map(
    Object.entries({
      width: toPixels,
      height: toPixels,
      'device-width': toPixels,
      'device-height': toPixels,
      'aspect-ratio': toRatio,
      'device-aspect-ratio': toRatio,
      resolution: toDensity,
      '-webkit-device-pixel-ratio': toNumber,
      color: toNumber,
      'color-index': toNumber,
      monochrome: toNumber,
      grid: toNumber,
    }),
  );

interface Bound {
  readonly comparison: string;
  readonly value: number;
}

/** With no keyword and no bounds, it asks whether the feature is on. */
export interface MediaTest {
  readonly feature: string;
  readonly keyword?: string;
  readonly bounds: readonly Bound[];
}

const COMPARISON = /(<=|>=|<|>|=)/;

function mirrored(comparison: string): string {
  return comparison.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
}

/** Reads `min-width: 40em` and `40em <= width < 900px` alike. */
function parseRangeTest(test: string): MediaTest | undefined {
  const words = test
    .replace(/^(-webkit-)?min-([\w-]+) ?:/, '$1$2>=')
    .replace(/^(-webkit-)?max-([\w-]+) ?:/, '$1$2<=')
    .replace(':', '=')
    .split(COMPARISON)
    .map((word) => word.trim());
  const at = RANGES.has(words[0]) ? 0 : 2;
  const parse = RANGES.get(words[at]);
  if (!parse || words.length > at + 3) return undefined;
  const bounds: Bound[] = [];
  if (at > 0) {
    const value = parse(words[0]) ?? Number.NaN;
    bounds.push({ comparison: mirrored(words[1]), value });
  }
  if (words.length > at + 1) {
    const value = parse(words[at + 2]) ?? Number.NaN;
    bounds.push({ comparison: words[at + 1], value });
  }
  return { feature: words[at].replace(/^-webkit-.*/, 'resolution'), bounds };
}

/** A test whose answer is the same on every device is given as that answer. */
export function parseMediaTest(test: string): MediaTest | Truth {
  if (NOT_IN_CHROMIUM.test(test)) return UNKNOWN;
  const [, feature, keyword] = /^([\w-]+)(?: ?: ?(.+))?$/.exec(test) ?? [];
  if (feature === 'type') return { feature, keyword, bounds: [] };
  // A variable or a function is for a build tool to replace.
  const notUnderstood = /[$@#(]/.test(test) ? PROBABLY_UNKNOWN : UNKNOWN;
  const keywords = KEYWORDS.get(feature);
  if (keywords) {
    const isValid = keyword === undefined || keywords.includes(keyword);
    return isValid ? { feature, keyword, bounds: [] } : notUnderstood;
  }
  const range = parseRangeTest(test);
  if (!range) return PROBABLY_UNKNOWN;
  const isValid = range.bounds.every(({ value }) => !Number.isNaN(value));
  return isValid ? range : notUnderstood;
}

function valueOn(device: Device, feature: string): number | string {
  const side = (name: string): number => Number(valueOn(device, name));
  if (feature === 'orientation') {
    return side('height') >= side('width') ? 'portrait' : 'landscape';
  }
  if (feature.endsWith('aspect-ratio')) {
    const prefix = feature.replace('aspect-ratio', '');
    return side(`${prefix}width`) / side(`${prefix}height`);
  }
  return device[feature] ?? device[feature.replace('device-', '')];
}

function isWithin(own: number, { comparison, value }: Bound): boolean {
  if (Math.abs(own - value) < 1e-9) return comparison.endsWith('=');
  return comparison.startsWith(own < value ? '<' : '>');
}

export function testMedia(test: MediaTest, device: Device): Truth {
  const { feature, keyword, bounds } = test;
  const own = valueOn(device, feature);
  if (bounds.length > 0) {
    return truthOf(bounds.every((bound) => isWithin(Number(own), bound)));
  }
  if (keyword === undefined) return truthOf(!OFF_VALUES.includes(own));
  if (feature === 'type' && keyword === 'all') return truthOf(true);
  if (!CUMULATIVE.includes(feature)) return truthOf(keyword === own);
  const order = KEYWORDS.get(feature) ?? [];
  return truthOf(order.indexOf(keyword) <= order.indexOf(String(own)));
}

/** A media type becomes the test `type: screen`. */
function parseQuery(nodes: Nodes): Condition | undefined {
  const modifier = /^(?:not|only)$/.exec(keywordOf(nodes[0]))?.[0];
  const [first, joint, ...rest] = nodes.slice(modifier ? 1 : 0);
  const type = keywordOf(first);
  if (!type) return parseCondition(nodes);
  if (/^(?:not|only|and|or|layer)$/.test(type)) return undefined;
  const operands: Condition[] = [`type: ${type}`];
  if (joint) {
    const condition = parseCondition(rest);
    const hasOr = rest.some((node) => keywordOf(node) === 'or');
    if (!condition || hasOr || keywordOf(joint) !== 'and') return undefined;
    operands.push(condition);
  }
  const query: Condition = { operator: 'and', operands };
  return modifier === 'not' ? { operator: 'not', operands: [query] } : query;
}

/** https://www.w3.org/TR/mediaqueries-4/#mq-syntax */
export function parseQueryList(text: string): Condition {
  if (!text.trim()) return 'type: all';
  const operands = splitAtCommas(parseNodes(text)).map((nodes) => {
    const written = textOf(nodes);
    // A variable of Sass or Less may stand for any query.
    return parseQuery(nodes) ?? (/[$@#]/.test(written) ? written : NEVER);
  });
  return { operator: 'or', operands };
}
