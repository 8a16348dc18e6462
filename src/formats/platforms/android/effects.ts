// What a drawable does to its gradient's colours, in Android's order: the
// paint's alpha, a vector's alpha, and then the tint.

import { toRgba } from '../../../color/convert.ts';
import { type Color, rgbColor } from '../../../color/types.ts';
import type { Element } from '../../../encodings/xml/document.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { lineageOf } from '../../../support/collections.ts';
import { GradconvError, quote } from '../../../support/errors.ts';
import { clamp, tidy } from '../../../support/numbers.ts';
import { optionName } from '../../../support/wording.ts';
import { attributeOf, childrenOf } from './elements.ts';
import { howToDefine } from './resolve.ts';
import type { Resources } from './resources.ts';

/** One premultiplied channel of the tint and of the drawable, and their alphas. */
type Blend = (
  tint: number,
  own: number,
  tintAlpha: number,
  ownAlpha: number,
) => number;

/**
 * Each is linear in the drawable's colour, so it is enough to tint the stops.
 * `add` is not, since it clamps.
 * https://developer.android.com/reference/android/graphics/PorterDuff.Mode
 */
const TINT_MODES: ReadonlyMap<string, Blend> = new Map<string, Blend>([
  ['src_in', (tint, _own, _tintAlpha, ownAlpha) => tint * ownAlpha],
  ['src_over', (tint, own, tintAlpha) => tint + own * (1 - tintAlpha)],
  [
    'src_atop',
    (tint, own, tintAlpha, ownAlpha) => tint * ownAlpha + own * (1 - tintAlpha),
  ],
  ['multiply', (tint, own) => tint * own],
  ['screen', (tint, own) => tint + own - tint * own],
]);

function recolored(
  body: GradientBody,
  change: (color: Color) => Color,
): GradientBody {
  const stops = body.stops.map((stop) => ({
    ...stop,
    color: change(stop.color),
  }));
  return { ...body, stops };
}

export function faded(body: GradientBody, alpha: number = 1): GradientBody {
  if (alpha >= 1) return body;
  return recolored(body, (color) => ({
    ...color,
    alpha: (color.alpha ?? 1) * Math.max(0, alpha),
  }));
}

function tinted(color: Color, tint: Color, blend: Blend): Color {
  const own = toRgba(color);
  const top = toRgba(tint);
  const alpha = blend(top[3], own[3], top[3], own[3]);
  // A clear stop has no colour of its own, and the tint's suits its neighbours.
  if (alpha === 0) return { ...tint, alpha };
  const [red, green, blue] = [0, 1, 2].map((i) => {
    const premultiplied = blend(
      (top[i] / 255) * top[3],
      (own[i] / 255) * own[3],
      top[3],
      own[3],
    );
    return tidy(255 * clamp(premultiplied / alpha, 0, 1));
  });
  return rgbColor(red, green, blue, tidy(alpha));
}

function withTint(
  body: GradientBody,
  drawable: Element,
  resources: Resources,
): GradientBody {
  const written = attributeOf(drawable, 'tint');
  if (!written) return body;
  const mode = resources.text(drawable, 'tintMode') ?? 'src_in';
  const blend = TINT_MODES.get(mode);
  if (!blend) {
    throw new GradconvError(
      'invalid-value',
      `the mode ${quote(mode)} is not applied; choose another, or give ${optionName('allow', 'drawable-effect')}`,
    );
  }
  const tint = resources.knownColor(written);
  const { items } = resources.peek(written);
  if (items.some(({ parent }) => childrenOf(parent, 'item').length > 1)) {
    resources.warn(
      'drawable-effect',
      `its tint depends on the view's state, and the default was taken; choose with ${howToDefine(written, 'COLOR')}`,
    );
  }
  return recolored(body, (color) => tinted(color, tint, blend));
}

/** Applies the alpha and the tint of the vector or the shape around `painted`. */
export function withDrawableEffects(
  body: GradientBody,
  painted: Element,
  resources: Resources,
): GradientBody {
  const drawable = lineageOf(painted).find(
    ({ tag }) => tag === 'vector' || tag === 'shape',
  );
  if (!drawable) return body;
  // A shape has no such attribute.
  const alpha = resources.optional('its alpha', () =>
    drawable.tag === 'vector' ? resources.number(drawable, 'alpha', 1) : 1,
  );
  const plain = faded(body, alpha);
  return (
    resources.optional('its tint', () =>
      withTint(plain, drawable, resources),
    ) ?? plain
  );
}
