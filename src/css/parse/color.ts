// Parses CSS colours with csstools, after replacing those that depend on the
// page, such as `currentColor`, system colours and `light-dark()`.
import {
  type ColorData,
  color as parseWithCsstools,
  SyntaxFlag,
} from '@csstools/css-color-parser';
import {
  type ComponentValue,
  FunctionNode,
  isFunctionNode,
} from '@csstools/css-parser-algorithms';
import { toBlendCoords, toRgba, toSrgb } from '../../color/convert.ts';
import { printInOwnSpace, printRgba } from '../../color/print.ts';
import {
  type Color,
  type ColorSpace,
  hasMissing,
  rgbColor,
} from '../../color/types.ts';
import { MAX_MAGNITUDE } from '../../support/limits.ts';
import {
  clamp,
  parseFraction,
  parseNumber,
  roundTo,
} from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { optionName } from '../../support/wording.ts';
import { argumentsOf, functionName, keywordOf, parseNodes } from './nodes.ts';

const STANDARD_SYSTEM_COLORS: Readonly<Record<string, string>> = {
  accentcolor: '#0075ff',
  accentcolortext: '#fff',
  activetext: '#f00',
  buttonborder: '#000',
  buttonface: '#efefef',
  buttontext: '#000',
  canvas: '#fff',
  canvastext: '#000',
  field: '#fff',
  fieldtext: '#000',
  graytext: '#808080',
  highlight: '#0041c6cc',
  highlighttext: '#fff',
  linktext: '#00e',
  mark: '#ff0',
  marktext: '#000',
  selecteditem: '#1967d2',
  selecteditemtext: '#fff',
  visitedtext: '#551a8b',
};

/**
 * Each deprecated name means a current one:
 * https://www.w3.org/TR/css-color-4/#deprecated-system-colors
 */
const DEPRECATED_SYSTEM_COLORS: Readonly<Record<string, string>> = {
  buttonborder:
    'activeborder inactiveborder threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe',
  buttonface: 'buttonhighlight buttonshadow threedface',
  canvas:
    'activecaption appworkspace background inactivecaption infobackground menu scrollbar window',
  canvastext: 'captiontext infotext menutext windowtext',
  graytext: 'inactivecaptiontext',
};

/** The system colours of Chromium's light theme. */
export const SYSTEM_COLORS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(STANDARD_SYSTEM_COLORS),
  ...Object.entries(DEPRECATED_SYSTEM_COLORS).flatMap(([current, names]) =>
    names
      .split(' ')
      .map((name): [string, string] => [name, STANDARD_SYSTEM_COLORS[current]]),
  ),
]);

export interface ColorContext {
  /** The value of `currentColor`. */
  readonly foreground: Color;
  readonly warn: Warn;
  /** The colour scheme, where it is known. */
  readonly scheme?: 'light' | 'dark';
}

export const LIGHT_PAGE_ASSUMED: string =
  'light-dark() was read for a light page';

/** With any of these, even an `rgb()` or `hsl()` colour is a modern one. */
const MODERN_FLAGS = [
  SyntaxFlag.RelativeColorSyntax,
  SyntaxFlag.ColorMix,
  SyntaxFlag.RelativeAlphaSyntax,
];

/**
 * The conversion for when no profile is given:
 * https://www.w3.org/TR/css-color-5/#cmyk-rgb
 */
function deviceCmyk(node: FunctionNode): string | undefined {
  const words = argumentsOf(node).flat().map(String);
  if (words.length === 6 && words[4] === '/') words.splice(4, 1);
  const values = words.map((word) =>
    clamp(word === 'none' ? 0 : (parseFraction(word) ?? Number.NaN), 0, 1),
  );
  if (values.length < 4 || values.length > 5 || values.some(Number.isNaN)) {
    return undefined;
  }
  const [red, green, blue] = values.map(
    (ink) => 255 * (1 - ink) * (1 - values[3]),
  );
  return printInOwnSpace(rgbColor(red, green, blue, values[4] ?? 1));
}

/**
 * Tailwind's `--alpha(red / 50%)`, whose opacity may also be a number:
 * https://tailwindcss.com/docs/functions-and-directives#alpha-function
 */
function tailwindAlpha(node: FunctionNode): string | undefined {
  const [words, ...others] = argumentsOf(node);
  const [color, slash, opacity] = words.map(String);
  if (others.length > 0 || words.length !== 3 || slash !== '/') {
    return undefined;
  }
  const fraction = parseNumber(opacity);
  const share =
    fraction === undefined ? opacity : `${roundTo(fraction * 100, 9)}%`;
  return `color-mix(in oklab, ${color} ${share}, transparent)`;
}

/**
 * Replaces the colours that depend on the page, which csstools leaves to the
 * browser.
 */
function substitutePageColors(
  node: ComponentValue,
  context: ColorContext,
): ComponentValue {
  const replaceWith = (
    css: string | undefined,
    assumption?: string,
  ): ComponentValue => {
    if (css && assumption) context.warn('device-color', assumption);
    return css ? parseNodes(css)[0] : node;
  };
  const keyword = keywordOf(node);
  if (keyword === 'currentcolor') {
    return replaceWith(printRgba(toRgba(currentColor(context)), 'rgb'));
  }
  if (!isFunctionNode(node)) {
    return replaceWith(
      SYSTEM_COLORS.get(keyword),
      `the system colour ${keyword} was taken from Chromium's light theme`,
    );
  }
  if (functionName(node) === 'device-cmyk') {
    return replaceWith(
      deviceCmyk(node),
      'device-cmyk() was converted without a profile',
    );
  }
  const substituted = new FunctionNode(
    node.name,
    node.endToken,
    node.value.map((child) => substitutePageColors(child, context)),
  );
  if (functionName(node) === '--alpha') {
    return replaceWith(tailwindAlpha(substituted));
  }
  if (functionName(node) !== 'light-dark') return substituted;
  const choices = argumentsOf(substituted);
  const isValid =
    choices.length === 2 &&
    choices.every(
      (choice) => choice.length === 1 && parseWithCsstools(choice[0]),
    );
  if (!isValid) return node;
  if (!context.scheme) context.warn('color-scheme', LIGHT_PAGE_ASSUMED);
  return choices[context.scheme === 'dark' ? 1 : 0][0];
}

function currentColor({ foreground, warn }: ColorContext): Color {
  if (foreground.role) {
    warn(
      'current-color',
      `currentColor was read as black; choose it with ${optionName('foreground')}`,
    );
  }
  return foreground;
}

/**
 * Legacy colours with a `none`, which keep their own space so that it can be
 * filled in.
 */
const incompleteLegacy = new WeakSet<Color>();

/**
 * This decides a gradient's default space:
 * https://www.w3.org/TR/css-color-4/#interpolation-space
 */
export function isLegacyColor(color: Color): boolean {
  return (
    color.space === 'rgb' ||
    color.space === 'hsv' ||
    incompleteLegacy.has(color)
  );
}

/** Complete legacy sRGB colours go to the `rgb` space, and only they do. */
function toColor({
  colorNotation,
  channels,
  alpha,
  syntaxFlags,
}: ColorData): Color | undefined {
  if (typeof alpha !== 'number') return undefined;
  const notation: string = colorNotation;
  const isRgb = notation === 'rgb' || notation === 'hex';
  // Only with commas are saturation and lightness held to 100%.
  const most = (i: number): number =>
    i > 0 && syntaxFlags.has(SyntaxFlag.LegacyHSL) ? 100 : MAX_MAGNITUDE;
  const color: Color = {
    space: isRgb ? 'srgb' : (notation as ColorSpace),
    coords: channels.map((value, i) =>
      Number.isNaN(value) ? null : clamp(value, -MAX_MAGNITUDE, most(i)) + 0,
    ),
    alpha: Number.isNaN(alpha) ? null : clamp(alpha, 0, 1),
  };
  if (!(isRgb || notation === 'hsl' || notation === 'hwb')) return color;
  const isModern = MODERN_FLAGS.some((flag) => syntaxFlags.has(flag));
  if (hasMissing(color) && !isModern) incompleteLegacy.add(color);
  if (hasMissing(color)) return color;
  if (isModern) return { ...color, space: 'srgb', coords: toSrgb(color) };
  const [red, green, blue, opacity] = toRgba(color);
  return rgbColor(
    roundTo(red, 9),
    roundTo(green, 9),
    roundTo(blue, 9),
    opacity,
  );
}

/**
 * csstools gives rec2020 a plain gamma, while browsers use the camera's
 * transfer curve. So colours are converted to or from rec2020 here, before
 * csstools sees them.
 */
function withRec2020Restated(node: ComponentValue): ComponentValue {
  if (!isFunctionNode(node) || !/rec2020/i.test(String(node))) return node;
  const worksInRec2020 = node.value.some(
    (child) => keywordOf(child) === 'rec2020',
  );
  const restated = node.value.map(withRec2020Restated).map((child) => {
    const data = parseWithCsstools(child);
    const color = data && toColor(data);
    if (!color || (color.space === 'rec2020') === worksInRec2020) return child;
    const space = worksInRec2020 ? 'rec2020' : 'xyz-d65';
    const coords = toBlendCoords(color, space, false).map((value) =>
      Number.isNaN(value) ? null : value,
    );
    const css = printInOwnSpace({ space, coords, alpha: color.alpha });
    return parseNodes(css)[0];
  });
  return new FunctionNode(node.name, node.endToken, restated);
}

/** Any colour of CSS Color 4 and 5. */
export function parseColorNode(
  node: ComponentValue,
  context: ColorContext,
): Color | undefined {
  if (keywordOf(node) === 'currentcolor') return currentColor(context);
  const data = parseWithCsstools(
    withRec2020Restated(substitutePageColors(node, context)),
  );
  if (data && functionName(node) === 'alpha') {
    context.warn(
      'alpha-function',
      'Chromium may blend an alpha() colour in sRGB; name the space, as in "in oklab"',
    );
  }
  return data ? toColor(data) : undefined;
}
