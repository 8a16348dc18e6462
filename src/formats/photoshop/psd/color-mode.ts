// What a document's colour mode, depth and profile do to a gradient.

import { toSrgb } from '../../../color/convert.ts';
import type { Color } from '../../../color/types.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { quote } from '../../../support/errors.ts';
import type { Warn } from '../../../support/warnings.ts';
import type { Header } from './header.ts';

/** By colour mode, the profile in which colours are assumed to be. */
const KNOWN_PROFILES: Readonly<
  Record<string, [pattern: RegExp, name: string]>
> = {
  rgb: [/^(?!.*linear).*sRGB|^c2$/i, 'sRGB'],
  cmyk: [/SWOP/i, 'U.S. Web Coated (SWOP)'],
  gray: [/Dot Gain 20/i, 'Dot Gain 20%'],
};

/** At 32 bits every profile is the linear form of the one that it names. */
const LINEAR_SRGB = /sRGB/i;
const FLOATING_POINT_DEPTH = 32;

/** At 32 bits a colour's numbers measure light, with no curve. */
export function atDepth(color: Color, { depth }: Header): Color {
  const { space, coords, alpha, role } = color;
  if (depth !== FLOATING_POINT_DEPTH || role) return color;
  if (space === 'gray') {
    const light = 1 - (coords[0] ?? 0) / 100;
    return { space: 'srgb-linear', coords: [light, light, light], alpha };
  }
  const isRgb = space === 'rgb' || space === 'srgb' || space === 'hsv';
  return isRgb ? { space: 'srgb-linear', coords: toSrgb(color), alpha } : color;
}

function inLinearLight(body: GradientBody, header: Header): GradientBody {
  const { stops, interpolation } = body;
  const isClassic = interpolation.space === 'srgb';
  return {
    ...body,
    stops: stops.map((stop) => ({
      ...stop,
      color: atDepth(stop.color, header),
    })),
    interpolation: isClassic
      ? { ...interpolation, space: 'srgb-linear', clip: false }
      : interpolation,
  };
}

function warnOfProfile({ mode, depth, profile }: Header, warn: Warn): void {
  const [pattern, known] = KNOWN_PROFILES[mode] ?? [];
  if (!profile || !pattern) return;
  const isKnown =
    depth === FLOATING_POINT_DEPTH
      ? mode === 'gray' || LINEAR_SRGB.test(profile)
      : pattern.test(profile);
  if (isKnown) return;
  warn(
    'color-profile',
    `the document's profile is ${quote(profile)}, but its colours were read as ${known}`,
  );
}

/**
 * The Classic method blends in the document's own colour mode, and the colours
 * are in the document's own profile.
 */
export function inColorMode(
  body: GradientBody,
  header: Header,
  warn: Warn,
): GradientBody {
  const { mode, depth } = header;
  warnOfProfile(header, warn);
  if (depth === FLOATING_POINT_DEPTH && !body.noise)
    return inLinearLight(body, header);
  if (mode === 'rgb' || body.noise) return body;
  const { stops, interpolation } = body;
  const isClassic = interpolation.space === 'srgb';
  if (mode === 'lab' && isClassic) {
    return {
      ...body,
      interpolation: { ...interpolation, space: 'lab', clip: false },
    };
  }
  const blendsInk =
    (mode === 'cmyk' || mode === 'gray') &&
    isClassic &&
    stops.every(({ color }) => color.space === mode);
  if (blendsInk)
    return { ...body, interpolation: { ...interpolation, ink: mode } };
  warn(
    'color-mode',
    `it was blended as in an RGB document, though this one is ${mode}`,
  );
  return body;
}
