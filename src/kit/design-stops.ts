// Stops as Figma and Sketch keep them: straight sRGB channels in 0..1.

import type { Color } from '../color/types.ts';
import {
  type ColorStop,
  type GradientBody,
  STRAIGHT_SRGB,
} from '../model/gradient.ts';
import { GradconvError } from '../support/errors.ts';
import { checkLimit } from '../support/limits.ts';
import { clamp, roundTo } from '../support/numbers.ts';
import type { Warn } from '../support/warnings.ts';
import type { Label } from './account.ts';

export function badValue(what: string): GradconvError {
  return new GradconvError(
    'invalid-value',
    `${what} is missing or damaged; save the document again`,
  );
}

export function finite(value: unknown, what: string): number {
  if (typeof value === 'number' && Math.abs(value) < 1e9) return value;
  throw badValue(what);
}

export function unitColor(
  [red, green, blue, alpha = 1]: readonly unknown[],
  opacity: unknown,
  isP3: boolean,
): Color {
  const channels = [red, green, blue].map((value) =>
    clamp(finite(value, 'a colour'), 0, 1),
  );
  const combinedAlpha = clamp(
    finite(alpha, 'a colour') * finite(opacity ?? 1, 'an opacity'),
    0,
    1,
  );
  const coords = channels.map((value) =>
    isP3 ? roundTo(value, 6) : roundTo(value * 255, 3),
  );
  return {
    space: isP3 ? 'display-p3' : 'rgb',
    coords,
    alpha: roundTo(combinedAlpha, 5),
  };
}

/**
 * Sorts the stops into a ramp. With `wraps`, as in a conic gradient, the last
 * stop blends into the first across the starting angle.
 */
export function toRamp(
  written: readonly ColorStop[],
  wraps: boolean,
): GradientBody {
  if (written.length === 0) throw badValue('its list of stops');
  checkLimit('stops', written.length);
  const stops = written
    .map((stop) => ({ ...stop, position: roundTo(stop.position, 6) }))
    .sort((a, b) => a.position - b.position);
  const first = stops[0];
  const last = stops[stops.length - 1];
  const before =
    wraps && first.position > 0
      ? [{ ...last, position: Math.min(0, roundTo(last.position - 1, 6)) }]
      : [];
  const after =
    wraps && last.position < 1
      ? [{ ...first, position: Math.max(1, roundTo(first.position + 1, 6)) }]
      : [];
  const space = first.color.space === 'display-p3' ? 'display-p3' : 'srgb';
  return {
    stops: [...before, ...stops, ...after],
    interpolation: { ...STRAIGHT_SRGB, space },
  };
}

export function warnOfBlendMode(quotedMode: string, warn: Warn): void {
  warn(
    'blend-mode',
    `its blend mode ${quotedMode} was left out, so it looks as it would by itself`,
  );
}

/** Splits a style's name, such as `Brand/Warm`, into its folders and name. */
export function styleLabel(path: string): Label {
  const parts = path
    .split('/', 200)
    .map((part) => part.trim())
    .filter(Boolean);
  return {
    name: parts.at(-1) ?? path,
    group: parts.slice(0, -1),
    role: 'swatch',
  };
}
