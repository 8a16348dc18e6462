// Classic blends in the document's own mode, and its colours are in the document's own profile.
import type { GradientBody } from '../../model/gradient.ts';
import { quote, type Warn } from '../../support/errors.ts';
import type { Header } from './header.ts';

const KNOWN_PROFILES: Readonly<Record<string, [pattern: RegExp, name: string]>> = {
  rgb: [/^(?!.*linear).*sRGB|^c2$/i, 'sRGB'],
  cmyk: [/SWOP/i, 'U.S. Web Coated (SWOP)'],
  gray: [/Dot Gain 20/i, 'Dot Gain 20%'],
};

export function inColorMode(body: GradientBody, { mode, profile }: Header, warn: Warn): GradientBody {
  const [pattern, known] = KNOWN_PROFILES[mode] ?? [];
  if (profile && pattern && !pattern.test(profile))
    warn(
      'color-assumed',
      `the document's profile is ${quote(profile)}, but its colours were read as ${known}`,
    );
  if (mode === 'rgb' || body.noise) return body;
  const { stops, interpolation } = body;
  const isClassic = interpolation.space === 'srgb';
  if (mode === 'lab' && isClassic)
    return { ...body, interpolation: { ...interpolation, space: 'lab', clip: false } };
  if ((mode === 'cmyk' || mode === 'gray') && isClassic && stops.every(({ color }) => color.space === mode))
    return { ...body, interpolation: { ...interpolation, ink: mode } };
  warn('color-assumed', `it was blended as in an RGB document, though this one is ${mode}`);
  return body;
}
