// How a layer's colours blend: the space, and Photoshop's methods.
import { hueIndex } from '../../color/spaces.ts';
import type { BlendSpace } from '../../color/types.ts';
import {
  METHOD_BLENDS,
  opacityExponentOf,
} from '../../formats/photoshop/vocabulary.ts';
import type { Method } from '../../kit/settings.ts';
import { type BlendOptions, withBlend } from '../../model/edit/adjust.ts';
import {
  compact,
  type Gradient,
  type Transition,
  varyingOpacity,
} from '../../model/gradient.ts';

const METHOD_BY_SPACE: Partial<Record<BlendSpace, Method>> = {
  srgb: 'classic',
  oklab: 'perceptual',
  'srgb-linear': 'linear',
};

/** Undefined where the blend has no hue. */
export function hueOf({ interpolation }: Gradient): BlendOptions['hue'] {
  if (hueIndex(interpolation.space) < 0) return undefined;
  return interpolation.hue.replace('-full', '') as BlendOptions['hue'];
}

/** The way round the hue circle stays, where the new space has one. */
export function withSpace(layer: Gradient, space: BlendSpace): Gradient {
  const hue = hueIndex(space) < 0 ? undefined : hueOf(layer);
  return withBlend(layer, { space, hue });
}

export function methodOf({ stops, interpolation }: Gradient): Method | 'none' {
  const { clip, space, spline } = interpolation;
  if (!clip) return 'none';
  if (spline) return 'smooth';
  if (stops[0].curve === 'step') return 'stripes';
  return METHOD_BY_SPACE[space] ?? 'none';
}

/** Photoshop has no curve but that of Stripes, which holds each colour. */
function restyled<Stop extends Transition>(
  stop: Stop,
  method: Method | 'none',
): Stop {
  const isStriped = method === 'stripes';
  const midpoint = stop.curve === 'step' ? undefined : stop.midpoint;
  return compact({
    ...stop,
    curve: isStriped ? 'step' : undefined,
    midpoint: isStriped ? 1 : midpoint,
    mirrored: undefined,
    space: undefined,
    hue: undefined,
  });
}

function interpolationFor(
  layer: Gradient,
  method: Method | 'none',
): Gradient['interpolation'] {
  const { space, hue, premultiplied, smoothness } = layer.interpolation;
  if (method === 'none') return { space, hue, premultiplied, smoothness: 0 };
  const hasOwn = !['none', 'stripes'].includes(methodOf(layer));
  const kept = hasOwn ? smoothness : 1;
  return compact({
    ...METHOD_BLENDS[method],
    ...(varyingOpacity(layer) && {
      opacityExponent: opacityExponentOf(method),
    }),
    smoothness: method === 'stripes' ? 0 : kept,
  });
}

/** `none` joins the stops with straight lines, in the same space. */
export function withMethod(layer: Gradient, method: Method | 'none'): Gradient {
  if (method === methodOf(layer)) return layer;
  return compact({
    ...layer,
    stops: layer.stops.map((stop) => restyled(stop, method)),
    opacityStops: layer.opacityStops?.map((stop) => restyled(stop, method)),
    interpolation: interpolationFor(layer, method),
  });
}
