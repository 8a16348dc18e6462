// Compares what a gradient uses with what a format can state. That decides
// whether its stops are kept or fitted, and which losses are warned of.
import { BLEND_SPACES, type BlendSpace } from '../color/types.ts';
import { quote } from '../support/errors.ts';
import type { Warn } from '../support/warnings.ts';
import { optionName } from '../support/wording.ts';
import {
  curvesOf,
  FEATURES,
  type Feature,
  LAYOUT_FEATURES,
  RAMP_FEATURES,
  type RampFeature,
  spacesOf,
  transitionsOf,
  unknownFields,
} from './features.ts';
import {
  type Geometry,
  isPlainRamp,
  SHAPES,
  type Shape,
} from './geometry/geometry.ts';
import {
  type ColorStop,
  CURVES,
  type Curve,
  type Gradient,
  isTranslucent,
} from './gradient.ts';
import { layersIn } from './stack.ts';

export const ALPHA_MODES = ['straight', 'premultiplied', 'none'] as const;

/** Whatever is not listed, the format is taken to lack. */
export interface Capabilities {
  /** What warnings call the format, such as `a .ggr`. Default: its name. */
  readonly title?: string;
  /** How it blends colours of different opacity. Default `straight`. */
  readonly alpha?: (typeof ALPHA_MODES)[number];
  /** Default: `linear` alone. */
  readonly curves?: readonly Curve[];
  /** The spaces that it blends in. Default: `srgb` alone. */
  readonly spaces?: readonly BlendSpace[];
  /** Default: none, so that it holds only a ramp of colours. */
  readonly shapes?: readonly Shape[];
  readonly features?: readonly Feature[];
  /** @internal Advice that ends the warning about a lost focus or tilt. */
  readonly remedy?: string;
}

const RAMP_FEATURE_NAMES = Object.keys(RAMP_FEATURES) as RampFeature[];

/** For a format that holds the model itself, or its pixels. */
export const EVERYTHING: Capabilities = {
  curves: CURVES,
  spaces: BLEND_SPACES,
  shapes: SHAPES,
  features: FEATURES,
};

function blendsAlphaAlike(
  gradient: Gradient,
  alpha: Capabilities['alpha'],
): boolean {
  const { stops, interpolation } = gradient;
  if (interpolation.premultiplied === (alpha === 'premultiplied')) return true;
  const isHardEdge = (stop: ColorStop, i: number): boolean =>
    stop.position === stops[i + 1].position && !stop.curve;
  return transitionsOf(gradient).every(
    (stop, i) =>
      stop.color.alpha === stops[i + 1].color.alpha ||
      (interpolation.premultiplied && isHardEdge(stop, i)),
  );
}

/**
 * Whether the stops can be written as they are. If not, they must be fitted.
 */
export function canKeepStops(
  gradient: Gradient,
  capabilities: Capabilities,
): boolean {
  const {
    alpha,
    curves = ['linear'],
    spaces = ['srgb'],
    features = [],
  } = capabilities;
  const hasFeatures = RAMP_FEATURE_NAMES.every(
    (feature) =>
      features.includes(feature) || !RAMP_FEATURES[feature](gradient),
  );
  return (
    hasFeatures &&
    curvesOf(gradient).every((curve) => curves.includes(curve)) &&
    spacesOf(gradient).every((space) => spaces.includes(space)) &&
    blendsAlphaAlike(gradient, alpha)
  );
}

function layoutLosses(
  geometry: Geometry,
  { shapes = [], features = [], remedy }: Capabilities,
): string[] {
  if (isPlainRamp(geometry)) return [];
  if (shapes.length === 0) {
    const lost =
      geometry.shape === 'linear'
        ? 'direction and placement were'
        : `${geometry.shape} shape was`;
    return [`holds only a ramp of colours, so the ${lost} left out`];
  }
  if (!shapes.includes(geometry.shape)) {
    return [
      `has no ${geometry.shape} gradient, so the colours run left to right`,
    ];
  }
  return Object.entries(LAYOUT_FEATURES)
    .filter(
      ([feature, { isUsed }]) =>
        !features.includes(feature as Feature) && isUsed(geometry),
    )
    .map(([, { loss }]) => (remedy ? `${loss}; ${remedy}` : loss));
}

/** Warns of everything that the format lacks and that fitting cannot mimic. */
export function warnOfLosses(
  gradient: Gradient,
  capabilities: Capabilities & { title: string },
  warn: Warn,
): void {
  const { title, alpha } = capabilities;
  const hasLayers = capabilities.features?.includes('layers') === true;
  const layers = hasLayers ? layersIn(gradient) : [gradient];
  const losses = new Set<string>();
  for (const { geometry } of layers) {
    for (const loss of geometry ? layoutLosses(geometry, capabilities) : [])
      losses.add(loss);
  }
  const kind = capabilities.remedy ? 'needs-exact' : 'shape-lost';
  for (const loss of losses) warn(kind, `${title} ${loss}`);
  if (gradient.beneath && !hasLayers) {
    warn(
      'layers-lost',
      `${title} holds no layers, so only the top one was written; read it without ${optionName('stack')}`,
    );
  }
  if (alpha === 'none' && isTranslucent(gradient))
    warn('opacity-lost', `${title} has no opacity, so it was left out`);
  for (const field of unknownFields(gradient)) {
    warn(
      'unknown-field',
      `the field ${quote(field)} is not understood, and was left out`,
    );
  }
}
