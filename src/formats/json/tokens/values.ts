// A token's value with its references filled in, even those inside text:
// `linear-gradient({brand.red}, white)`.

import { isOutsideSrgb, toRgba, toSrgb } from '../../../color/convert.ts';
import { printInOwnSpace } from '../../../color/print.ts';
import { type Color, hasMissing, rgbColor } from '../../../color/types.ts';
import type { ColorContext } from '../../../css/parse/color.ts';
import {
  notAColor,
  PLAIN_COLORS,
  parseLooseColor,
} from '../../../css/parse/loose-color.ts';
import { withAlphaApplied } from '../../../css/sass/plain.ts';
import { isCssValue } from '../../../css/sheet/layers.ts';
import { isObject } from '../../../encodings/json/parse.ts';
import { invalidAt } from '../../../support/errors.ts';
import { checkLimit, MAX_MAGNITUDE } from '../../../support/limits.ts';
import { clamp, parseFraction } from '../../../support/numbers.ts';
import { modified, modifierOf } from './modifiers.ts';
import { addressOf, cycle, DOLLAR_REFERENCE, type Node } from './node.ts';
import { TOKEN_SPACES } from './spaces.ts';
import type { TokenTree } from './tree.ts';

const REFERENCE = new RegExp(
  String.raw`\{[^{}]+\}|${DOLLAR_REFERENCE.source}`,
  'gu',
);

/** The values that are being filled in, from the outermost. */
type Referrers = readonly Node[];

/** Adds a value to those being filled in, and refuses a cycle. */
function entered(node: Node, referrers: Referrers): Referrers {
  if (referrers.some((referrer) => addressOf(referrer) === addressOf(node))) {
    throw cycle(referrers[0].path);
  }
  checkLimit('depth', referrers.length, { path: node.path });
  return [...referrers, node];
}

/**
 * Tools print an sRGB colour as `rgb()`, which keeps a CSS gradient blending in
 * sRGB.
 */
function cssOf(color: Color): string {
  const isLegacy =
    color.space === 'srgb' &&
    !hasMissing(color) &&
    !isOutsideSrgb(toSrgb(color));
  return printInOwnSpace(isLegacy ? rgbColor(...toRgba(color)) : color);
}

/** Follows references to a plain value. A modified colour comes back as CSS. */
export function resolve(
  tree: TokenTree,
  start: Node,
  referrers: Referrers = [],
): Node {
  const token = tree.follow(
    start,
    ({ value }) => modifierOf(value) !== undefined,
  );
  const modifier = modifierOf(token.value);
  if (!modifier) return token;
  const inner = entered(token, referrers);
  const path = `${token.path}.$extensions`;
  const part = (value: unknown): Node =>
    resolve(tree, { ...token, value, path }, inner);
  const base = resolve(tree, tree.child(token, token.file.valueKey), inner);
  if (isCssValue(base.value)) {
    tree.warnings.set(
      'its colour modifier does not apply to a gradient, and was left out',
      'color-modifier',
    );
    return base;
  }
  const color = modified(readColor(tree, base, PLAIN_COLORS, inner), {
    type: modifier.type,
    space: modifier.space,
    amount: readNumber(part(modifier.value), "the modifier's value"),
    color: modifier.color
      ? readColor(tree, part(modifier.color), PLAIN_COLORS, inner)
      : undefined,
  });
  if (color) return { ...base, path: token.path, value: cssOf(color) };
  throw invalidAt(
    token.path,
    'this colour modifier is not known; use alpha, lighten, darken or mix',
  );
}

export function field(tree: TokenTree, node: Node, key: string | number): Node {
  return resolve(tree, tree.child(node, key));
}

export function readNumber({ value, path }: Node, what: string): number {
  const number =
    typeof value === 'string' ? parseFraction(value.trim()) : value;
  if (typeof number === 'number' && Math.abs(number) <= MAX_MAGNITUDE) {
    return number;
  }
  throw invalidAt(path, `${what} is missing or is not a number; give one`);
}

export function readColor(
  tree: TokenTree,
  node: Node,
  context: ColorContext,
  referrers: Referrers = [],
): Color {
  if (typeof node.value === 'string') {
    const color = parseLooseColor(filledText(tree, node, referrers), context);
    if (!color) throw invalidAt(node.path, notAColor(node.value));
    return color;
  }
  if (!isObject(node.value)) {
    throw invalidAt(
      node.path,
      'a stop needs a colour; give one with "colorSpace" and "components"',
    );
  }
  const named = field(tree, node, 'colorSpace');
  const components = field(tree, node, 'components');
  const alpha = field(tree, node, 'alpha');
  const spaceName =
    typeof named.value === 'string' && named.value.toLowerCase();
  const space = TOKEN_SPACES.find((name) => name === spaceName);
  if (!space) {
    throw invalidAt(
      named.path,
      `this is not a known colour space; use one of ${TOKEN_SPACES.join(', ')}`,
    );
  }
  if (!Array.isArray(components.value) || components.value.length !== 3) {
    throw invalidAt(
      components.path,
      'a colour has three components; give that many',
    );
  }
  const coords = [0, 1, 2]
    .map((i) => field(tree, components, i))
    .map((part) =>
      part.value === 'none' ? null : readNumber(part, 'a component'),
    );
  const opacity =
    alpha.value === undefined ? 1 : readNumber(alpha, 'the alpha');
  return { space, coords, alpha: clamp(opacity, 0, 1) };
}

/**
 * A reference as `{group.token}`. Undefined for a `$name` that is no token.
 * Sass has no dots in its names, so in a gradient one with a dot is a reference
 * even if it is broken.
 */
function withBraces(
  tree: TokenTree,
  written: string,
  node: Node,
  referrers: Referrers,
): string | undefined {
  if (!written.startsWith('$')) return written;
  const isInGradient = [node, ...referrers].some(({ value }) =>
    isCssValue(value),
  );
  const isReference =
    tree.dollarTarget(written, node) || (isInGradient && written.includes('.'));
  return isReference ? `{${written.slice(1)}}` : undefined;
}

export function filledText(
  tree: TokenTree,
  node: Node,
  referrers: Referrers = [],
): string {
  const { value } = node;
  if (isObject(value) && 'unit' in value) {
    return `${field(tree, node, 'value').value}${value.unit}`;
  }
  if (isObject(value)) return cssOf(readColor(tree, node, PLAIN_COLORS));
  const filled = String(value).replace(REFERENCE, (written) => {
    const reference = withBraces(tree, written, node, referrers);
    if (!reference) return written;
    const inner = entered(node, referrers);
    const target = resolve(tree, { ...node, value: reference }, inner);
    const text = filledText(tree, target, inner);
    tree.charge(text.length);
    return text;
  });
  return withAlphaApplied(filled);
}

/** As plain JSON, with each colour as CSS. */
export function plainValue(
  tree: TokenTree,
  start: Node,
  referrers: Referrers = [],
): unknown {
  const node = resolve(tree, start, referrers);
  const { value } = node;
  if (typeof value === 'string' || (isObject(value) && 'components' in value)) {
    return filledText(tree, node, referrers);
  }
  if (typeof value !== 'object' || value === null) return value;
  const inner = entered(node, referrers);
  const entries = Object.keys(value).map(
    (key) => [key, plainValue(tree, tree.child(node, key), inner)] as const,
  );
  return Array.isArray(value)
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
}
