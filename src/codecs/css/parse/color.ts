import { type ColorData, color as parseWithCsstools, SyntaxFlag } from '@csstools/css-color-parser';
import { type ComponentValue, FunctionNode, isFunctionNode } from '@csstools/css-parser-algorithms';
import { toRgba, toSrgb } from '../../../color/convert.ts';
import { printInOwnSpace, printRgba } from '../../../color/print.ts';
import { type Color, type ColorSpace, hasMissing, rgbColor } from '../../../color/types.ts';
import type { Warn } from '../../../support/errors.ts';
import { MAX_MAGNITUDE } from '../../../support/limits.ts';
import { clamp, parseFraction, roundTo } from '../../../support/numbers.ts';
import { optionName } from '../../../support/wording.ts';
import { argumentsOf, functionName, keywordOf, parseNodes } from './nodes.ts';
import { SYSTEM_COLORS } from './system-colors.ts';

export interface ColorContext {
  /** The value of `currentColor`. */
  readonly foreground: Color;
  readonly warn: Warn;
  /** The page is known to be dark. */
  readonly isDark?: boolean;
}

/** With any of these, even an `rgb()` or `hsl()` colour is a modern one. */
const MODERN_FLAGS = [SyntaxFlag.RelativeColorSyntax, SyntaxFlag.ColorMix, SyntaxFlag.RelativeAlphaSyntax];

/** The conversion for when no profile is given: https://www.w3.org/TR/css-color-5/#cmyk-rgb */
function deviceCmyk(node: FunctionNode): string | undefined {
  const words = argumentsOf(node).flat().map(String);
  if (words.length === 6 && words[4] === '/') words.splice(4, 1);
  const values = words.map((word) => clamp(word === 'none' ? 0 : (parseFraction(word) ?? Number.NaN), 0, 1));
  if (values.length < 4 || values.length > 5 || values.some(Number.isNaN)) return undefined;
  const [red, green, blue] = values.map((ink) => 255 * (1 - ink) * (1 - values[3]));
  return printInOwnSpace(rgbColor(red, green, blue, values[4] ?? 1));
}

/** Replaces the colours that depend on the page, which csstools leaves to the browser. */
function substitutePageColors(node: ComponentValue, context: ColorContext): ComponentValue {
  const replaceWith = (css: string | undefined, assumption: string | undefined): ComponentValue => {
    if (css && assumption) context.warn('color-assumed', assumption);
    return css ? parseNodes(css)[0] : node;
  };
  const keyword = keywordOf(node);
  if (keyword === 'currentcolor')
    return replaceWith(printRgba(toRgba(currentColor(context)), 'rgb'), undefined);
  if (!isFunctionNode(node)) {
    return replaceWith(
      SYSTEM_COLORS.get(keyword),
      `the system colour ${keyword} was taken from Chromium's light theme`,
    );
  }
  if (functionName(node) === 'device-cmyk')
    return replaceWith(deviceCmyk(node), 'device-cmyk() was converted without a profile');
  const substituted = new FunctionNode(
    node.name,
    node.endToken,
    node.value.map((child) => substitutePageColors(child, context)),
  );
  if (functionName(node) !== 'light-dark') return substituted;
  const choices = argumentsOf(substituted);
  if (choices.length !== 2 || !choices.every((choice) => choice.length === 1 && parseWithCsstools(choice[0])))
    return node;
  if (context.isDark) return choices[1][0];
  context.warn('color-assumed', 'light-dark() was read for a light page');
  return choices[0][0];
}

function currentColor({ foreground, warn }: ColorContext): Color {
  if (foreground.role)
    warn('color-assumed', `currentColor was read as black; choose it with ${optionName('foreground')}`);
  return foreground;
}

/** Legacy sRGB colours go to the `rgb` space, and only they do: it decides a CSS gradient's default space. */
function toColor({ colorNotation, channels, alpha, syntaxFlags }: ColorData): Color | undefined {
  if (typeof alpha !== 'number') return undefined;
  const notation: string = colorNotation;
  const isRgb = notation === 'rgb' || notation === 'hex';
  const color: Color = {
    space: isRgb ? 'srgb' : (notation as ColorSpace),
    coords: channels.map((value) =>
      Number.isNaN(value) ? null : clamp(value, -MAX_MAGNITUDE, MAX_MAGNITUDE) + 0,
    ),
    alpha: Number.isNaN(alpha) ? null : clamp(alpha, 0, 1),
  };
  if (hasMissing(color) || !(isRgb || notation === 'hsl' || notation === 'hwb')) return color;
  if (MODERN_FLAGS.some((flag) => syntaxFlags.has(flag)))
    return { ...color, space: 'srgb', coords: toSrgb(color) };
  const [red, green, blue, opacity] = toRgba(color);
  return rgbColor(roundTo(red, 9), roundTo(green, 9), roundTo(blue, 9), opacity);
}

/** Any colour of CSS Color 4 and 5. */
export function parseColorNode(node: ComponentValue, context: ColorContext): Color | undefined {
  if (keywordOf(node) === 'currentcolor') return currentColor(context);
  const data = parseWithCsstools(substitutePageColors(node, context));
  return data ? toColor(data) : undefined;
}
