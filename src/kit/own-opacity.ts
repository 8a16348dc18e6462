// The opacity of the layer or the shape that a gradient paints. It is no part
// of the gradient, which may paint others more strongly, so only the stack
// option applies it.

import { toRgba } from '../color/convert.ts';
import { type Rgba, rgbColor } from '../color/types.ts';
import { whyUndrawable } from '../model/drawable.ts';
import { withOpacity } from '../model/edit/adjust.ts';
import { fit } from '../model/fit/fit.ts';
import type { Gradient, GradientBody } from '../model/gradient.ts';
import { compact, isTranslucent, STRAIGHT_SRGB } from '../model/gradient.ts';
import { layersIn } from '../model/stack.ts';
import { clamp } from '../support/numbers.ts';
import type { Warn } from '../support/warnings.ts';

/** In levels. It leaves most of the tolerance to the writer. */
const FLATTENING_TOLERANCE = 0.1;

export interface OwnOpacity {
  readonly value: number;
  /** The warning for when it is left out. */
  readonly loss: string;
}

/** Undefined for an opacity that does not show. */
export function layerOpacity(value: unknown): OwnOpacity | undefined {
  if (typeof value !== 'number' || !(value < 0.995)) return undefined;
  const percent = Math.round(value * 100);
  return { value, loss: `its layer's opacity of ${percent}% was left out` };
}

/** https://www.w3.org/TR/compositing-1/#simplealphacompositing */
function over(top: Rgba, bottom: Rgba): Rgba {
  const shown = bottom[3] * (1 - top[3]);
  const alpha = top[3] + shown;
  const [red, green, blue] = [0, 1, 2].map((i) =>
    alpha > 0 ? (top[i] * top[3] + bottom[i] * shown) / alpha : 0,
  );
  return [red, green, blue, alpha];
}

function isFlat({ stops, opacityStops }: Gradient): boolean {
  return !opacityStops && stops.every(({ color }) => color === stops[0].color);
}

/**
 * A stack as one layer that looks the same. Undefined where two gradients show,
 * since no single layout holds both.
 */
function flattened(stack: Gradient): Gradient | undefined {
  const all = layersIn(stack);
  const firstOpaque = all.findIndex((layer) => !isTranslucent(layer));
  if (firstOpaque === 0) return all[0];
  const layers = firstOpaque < 0 ? all : all.slice(0, firstOpaque + 1);
  const color = stack.beneath?.color;
  const [gradient, ...others] = layers.filter((layer) => !isFlat(layer));
  const isPadded = (gradient?.geometry?.spread ?? 'pad') === 'pad';
  if (!gradient || others.length > 0 || !isPadded || whyUndrawable(stack))
    return undefined;
  const stops = fit(gradient, { tolerance: FLATTENING_TOLERANCE }).stops.map(
    ({ position, rgba }) => {
      const colors = layers.map((layer) =>
        layer === gradient ? rgba : toRgba(layer.stops[0].color),
      );
      if (color) colors.push(toRgba(color));
      return { position, color: rgbColor(...colors.reduce(over)) };
    },
  );
  // Compositing on flat colours keeps a premultiplied blend straight.
  const interpolation = { ...STRAIGHT_SRGB, premultiplied: true };
  const { name, group, geometry } = gradient;
  return compact({ name, group, stops, interpolation, geometry });
}

/** Applies the opacity under the stack option, and otherwise warns of it. */
export function withOwnOpacity(
  body: GradientBody,
  opacity: OwnOpacity | undefined,
  { stack }: { readonly stack: boolean },
  warn: Warn,
): GradientBody {
  if (!opacity) return body;
  if (!stack || body.noise) {
    warn(stack ? 'stack-opacity' : 'layer-opacity', opacity.loss);
    return body;
  }
  const named = { name: '', group: [], ...body };
  // Fading each layer by itself would let the lower ones show too strongly.
  const single = named.beneath ? flattened(named) : named;
  if (!single) {
    warn('stack-opacity', opacity.loss);
    return body;
  }
  const faded = withOpacity(single, clamp(opacity.value, 0, 1));
  const { name: _name, group: _group, ...unnamed } = faded;
  return unnamed;
}
