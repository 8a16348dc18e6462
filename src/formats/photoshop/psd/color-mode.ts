// What a document's colour mode, depth and profile do to a gradient.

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

/**
 * The Classic method blends in the document's own colour mode, and the colours
 * are in the document's own profile.
 */
export function inColorMode(
  body: GradientBody,
  { mode, profile }: Header,
  warn: Warn,
): GradientBody {
  const [pattern, known] = KNOWN_PROFILES[mode] ?? [];
  if (profile && pattern && !pattern.test(profile)) {
    warn(
      'color-profile',
      `the document's profile is ${quote(profile)}, but its colours were read as ${known}`,
    );
  }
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
