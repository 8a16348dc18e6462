// Reads the definitions of gradients:
//
//   %AI5_BeginGradient: (Fog)
//   (Fog) 1 2 Bd                  name, 0 linear or 1 radial, number of stops
//   %_0.9 0 1 6 50 0 Bs           a light grey, opaque, at 0%
//   %_1 0 0 0 1 0.4 6 50 100 Bs   cyan, with opacity 0.4, at 100%
//   %AI5_EndGradient
//
// A stop is a colour, its style, its opacity, a 6, its midpoint and its
// position. The styles are 0 for grey, 1 for CMYK, and 2 for CMYK and then RGB.
// Older files have neither the opacity nor the 6.

import { type Color, rgbColor } from '../../color/types.ts';
import {
  decodeStrictly,
  decodeUnlabelled,
} from '../../encodings/text/decode.ts';
import { badValue, finite } from '../../kit/design-stops.ts';
import {
  type ColorStop,
  type GradientBody,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import { checkLimit } from '../../support/limits.ts';
import { clamp, roundTo } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';

/** A PostScript string, whose brackets and backslashes are escaped. */
export const STRING: string = String.raw`\((?:[^()\\\r\n]|\\.){0,1000}\)`;

/** Version 30.0 adds two settings, which were 0 wherever they were seen. */
const HEAD = new RegExp(
  String.raw`(${STRING}) ([01]) \d+((?: [\d.-]+){0,16}) Bd`,
);
const STOP_LINE = /^(?:%_)?([^\r\n]{1,1500})(?: | ?%_)Bs$/gm;
/**
 * A file that is saved for an old version has names in its system's code page.
 * No Western word has four such letters in a row.
 */
const CYRILLIC_WORD = /[\xc0-\xff][\xe0-\xff]{3}/;
const GREY_STYLE = 0;
const CMYK_STYLE = 1;
/** The spaces of a named colour's last three values. */
const NAMED_RGB = 1;
const NAMED_LAB = 2;
const OPACITY_MARKER = 6;
/** Stands for a spot colour's name, which may hold spaces, among operands. */
const NAME_PLACEHOLDER = '()';

export interface Definition {
  readonly shape: 'linear' | 'radial';
  readonly text: string;
  readonly hasUnknownSetting: boolean;
}

/** The text of a PostScript string, without its brackets and escapes. */
export function nameIn(string: string): string {
  const plain = string
    .slice(1, -1)
    .replace(/\\([0-7]{1,3}|.)/g, (_, code: string) =>
      /^[0-7]/.test(code)
        ? String.fromCharCode(Number.parseInt(code, 8))
        : code,
    );
  const bytes = Uint8Array.from(plain, (letter) => letter.charCodeAt(0));
  const isCyrillic =
    CYRILLIC_WORD.test(plain) && decodeStrictly('utf-8', bytes) === undefined;
  const cyrillic = isCyrillic ? decodeStrictly('windows-1251', bytes) : '';
  return cyrillic || decodeUnlabelled(bytes);
}

export function definitionsIn(document: string): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const part of document.split('%AI5_BeginGradient:').slice(1)) {
    const text = part.slice(0, Math.max(0, part.indexOf('%AI5_EndGradient')));
    const [, name, kind, settings] = HEAD.exec(text.slice(0, 4096)) ?? [];
    if (!name) continue;
    const shape = kind === '1' ? 'radial' : 'linear';
    const hasUnknownSetting = /[1-9]/.test(settings);
    definitions.set(nameIn(name), { shape, text, hasUnknownSetting });
  }
  return definitions;
}

function inks(values: readonly number[], alpha: number): Color {
  return {
    space: 'cmyk',
    coords: [0, 1, 2, 3].map((i) =>
      roundTo(100 * finite(values[i], 'a colour'), 4),
    ),
    alpha,
  };
}

/** A tint moves a colour towards the paper's white. */
function tintedLab(
  [lightness, a, b]: readonly number[],
  strength: number,
  alpha: number,
): Color {
  const coords = [
    100 - strength * (100 - lightness),
    strength * a,
    strength * b,
  ];
  return {
    space: 'lab',
    coords: coords.map((value) => roundTo(finite(value, 'a colour'), 4)),
    alpha,
  };
}

/**
 * Grey means black ink alone. A spot or global colour has its values before its
 * name, and its tint and the space of those values after.
 */
function colorOf(
  operands: readonly string[],
  style: number,
  alpha: number,
  warn: Warn,
): Color {
  const nameAt = operands.indexOf(NAME_PLACEHOLDER);
  const isNamed = nameAt >= 0;
  const values = (isNamed ? operands.slice(0, nameAt) : operands).map(Number);
  const tint = isNamed ? finite(Number(operands[nameAt + 1]), 'a tint') : 0;
  const space = isNamed ? Number(operands[nameAt + 2]) : undefined;
  const strength = 1 - tint;
  const isExact = !isNamed || (space === NAMED_RGB && tint === 0);
  if (!isExact) {
    warn(
      'spot-color',
      'a spot or global colour was read as its process colour',
    );
  }
  if (style === GREY_STYLE) return inks([0, 0, 0, 1 - values[0]], alpha);
  if (style === CMYK_STYLE || values.length < 7) {
    const tinted = values.map((ink) => ink * strength);
    return inks(tinted, alpha);
  }
  if (space === NAMED_LAB) return tintedLab(values.slice(4), strength, alpha);
  const [red, green, blue] = values
    .slice(4)
    .map((value) =>
      roundTo(255 * (1 - strength * (1 - finite(value, 'a colour'))), 3),
    );
  return rgbColor(red, green, blue, alpha);
}

/** Colours vary in length, so the operands are taken from the right. */
function stopOf(line: string, warn: Warn): ColorStop {
  const words = line
    .replace(new RegExp(STRING), NAME_PLACEHOLDER)
    .trim()
    .split(/\s+/);
  const take = (): number => finite(Number(words.pop()), 'a stop');
  const position = take() / 100;
  const midpoint = roundTo(clamp(take() / 100, 0, 1), 6);
  const markerOrStyle = take();
  const hasOpacity = markerOrStyle === OPACITY_MARKER;
  const alpha = hasOpacity ? clamp(take(), 0, 1) : 1;
  const style = hasOpacity ? take() : markerOrStyle;
  const stop = {
    position: roundTo(position, 6),
    color: colorOf(words, style, alpha, warn),
  };
  // A CSS hint has the same curve in theory, but browsers only approximate it,
  // so this is not stored as a hint.
  if (midpoint === 0.5) return stop;
  return midpoint > 0.5
    ? { ...stop, curve: 'curved', midpoint }
    : { ...stop, curve: 'curved', midpoint, mirrored: true };
}

export function rampOf(
  { shape, text, hasUnknownSetting }: Definition,
  isCmyk: boolean,
  warn: Warn,
): GradientBody {
  const lines = Array.from(text.matchAll(STOP_LINE), ([, line]) => line);
  if (lines.length === 0) throw badValue('its list of stops');
  checkLimit('stops', lines.length);
  if (hasUnknownSetting) {
    warn(
      'unknown-setting',
      'a setting of Illustrator 30, which may change how it blends, was left out',
    );
  }
  // A linear gradient lists its stops last first.
  const stops = (shape === 'linear' ? lines.reverse() : lines)
    .map((line) => stopOf(line, warn))
    .sort((a, b) => a.position - b.position);
  const blendsInk =
    isCmyk && stops.every(({ color }) => color.space === 'cmyk');
  return {
    stops,
    interpolation: blendsInk
      ? { ...STRAIGHT_SRGB, ink: 'cmyk' }
      : STRAIGHT_SRGB,
  };
}
