// A stop's colour as text and in other spaces, with nothing clipped.
import {
  isOutsideSrgb,
  toBlendCoords,
  toRgba,
  toSrgb,
} from '../../color/convert.ts';
import { formatColor, printInOwnSpace } from '../../color/print.ts';
import { hueIndex, SPACES } from '../../color/spaces.ts';
import {
  BLEND_SPACES,
  type BlendSpace,
  COLOR_FORMATS,
  type Color,
  type ColorFormat,
  type ColorSpace,
  type Triple,
} from '../../color/types.ts';
import {
  notAColor,
  PLAIN_COLORS,
  parseLooseColor,
} from '../../css/parse/loose-color.ts';
import { GradconvError } from '../../support/errors.ts';
import { roundTo } from '../../support/numbers.ts';

export type Notation = ColorFormat | BlendSpace;
export type Gamut = 'srgb' | 'display-p3' | 'wider';

export const NOTATIONS: readonly Notation[] = [
  ...new Set([...COLOR_FORMATS, 'display-p3' as const, ...BLEND_SPACES]),
];

/** These cannot state a colour outside sRGB. */
const SRGB_ONLY: readonly (Notation | ColorSpace)[] = [
  'hex',
  'name',
  'rgb',
  'hsl',
  'hsv',
  'hwb',
  'srgb',
  'srgb-linear',
];
/** Their coordinates run to 100 or so, and those of the others to 1. */
const LARGE_SCALED: readonly BlendSpace[] = ['hsl', 'hsv', 'hwb', 'lab', 'lch'];

export function isSrgbOnly(notation: Notation | ColorSpace): boolean {
  return SRGB_ONLY.includes(notation);
}

function isBlendSpace(space: Notation | ColorSpace): space is BlendSpace {
  return space in SPACES;
}

export function gamutOf(color: Color): Gamut {
  const srgb = toSrgb(color);
  // An ink's colour is clipped in Photoshop too.
  if (color.space === 'cmyk' || !isOutsideSrgb(srgb)) return 'srgb';
  const isBeyond = isOutsideSrgb(SPACES['display-p3'].fromSrgb(srgb));
  return isBeyond ? 'wider' : 'display-p3';
}

/** `decimals` are for coordinates that run to 1. The others get two fewer. */
function rounded(color: Color, decimals: number): Color {
  const { space } = color;
  if (!isBlendSpace(space)) return color;
  const coords = color.coords.map((value, i) => {
    const isLarge = LARGE_SCALED.includes(space) || i === hueIndex(space);
    return value && roundTo(value, isLarge ? decimals - 2 : decimals);
  });
  return { ...color, coords };
}

/** Rounds a computed colour, and puts sRGB on its usual scale of 255. */
export function inOwnNotation(color: Color): Color {
  const isPlain =
    color.space === 'srgb' &&
    color.coords.every((value) => Math.abs(Number(value) - 0.5) <= 0.5);
  if (!isPlain) return rounded(color, 7);
  const coords = color.coords.map((value) => roundTo(255 * Number(value), 4));
  return { ...color, space: 'rgb', coords };
}

/** A grey's hue is NaN. */
export function coordsIn(color: Color, space: BlendSpace): Triple {
  const clip = false;
  return toBlendCoords(color, space, clip);
}

function converted(color: Color, space: BlendSpace): Color {
  const coords = coordsIn(color, space).map((value) =>
    Number.isNaN(value) ? null : value,
  );
  return rounded({ space, coords, alpha: color.alpha }, 4);
}

/** The notation that shows a colour as it is. */
export function notationOf(color: Color): Notation {
  const { space } = color;
  if (gamutOf(color) === 'srgb' && isSrgbOnly(space)) return 'hex';
  return isBlendSpace(space) ? space : 'hex';
}

/** A colour that the notation would clip is printed in its own. */
export function printColor(
  color: Color,
  notation: Notation = notationOf(color),
): string {
  const isClipped = isSrgbOnly(notation) && gamutOf(color) !== 'srgb';
  if (isClipped) return printInOwnSpace(rounded(color, 5));
  if (isBlendSpace(notation) && notation === color.space)
    return printInOwnSpace(rounded(color, 5));
  const format = COLOR_FORMATS.find((known) => known === notation);
  return format && gamutOf(color) === 'srgb'
    ? formatColor(toRgba(color), format)
    : printInOwnSpace(converted(color, notation as BlendSpace));
}

/** For a swatch, which a wide screen may show unclipped. */
export function cssColor(color: Color): string {
  return gamutOf(color) === 'srgb'
    ? formatColor(toRgba(color))
    : printInOwnSpace(converted(color, 'oklab'));
}

export function parseColor(text: string): Color {
  const color = parseLooseColor(text, PLAIN_COLORS);
  if (!color) throw new GradconvError('invalid-value', notAColor(text));
  const { space, coords, alpha } = color;
  return { space, coords, alpha };
}

/** A foreground colour that is given an alpha is a colour of its own. */
export function withAlpha(
  { role: _role, ...color }: Color,
  alpha: number,
): Color {
  return { ...color, alpha };
}

/**
 * Gives a stop a colour that was picked. It keeps its alpha, and its own space
 * where that can hold the colour.
 */
export function recolored(old: Color, picked: Color): Color {
  const { space, alpha } = old;
  const color = { ...picked, alpha };
  const holdsMore = isBlendSpace(space) && !isSrgbOnly(space);
  if (gamutOf(color) !== 'srgb') {
    const fitsOwn =
      holdsMore && (space !== 'display-p3' || gamutOf(color) !== 'wider');
    return converted(color, fitsOwn ? space : (picked.space as BlendSpace));
  }
  if (isBlendSpace(space)) return converted(color, space);
  const coords = toRgba(color).slice(0, 3).map(Math.round);
  return { space: 'rgb', coords, alpha };
}
