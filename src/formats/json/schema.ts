// The shape of a gradconv file. The published JSON Schema is generated from this.
import * as v from 'valibot';
import { BLEND_SPACES, COLOR_SPACES } from '../../color/types.ts';
import { CORNERS, EXTENTS, SPREADS } from '../../model/geometry/geometry.ts';
import { CURVES, type Gradient, HUE_METHODS } from '../../model/gradient.ts';
import { LIMITS, MAX_COORDINATE } from '../../support/limits.ts';
import { FORMAT_VERSION } from './version.ts';

function between(low: number, high: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(low), v.maxValue(high));
}

const number = between(-MAX_COORDINATE, MAX_COORDINATE);
const unit = between(0, 1);
const positive = between(1e-9, MAX_COORDINATE);
const int32 = v.pipe(v.number(), v.integer(), v.minValue(-(2 ** 31)), v.maxValue(2 ** 31 - 1));

const color = v.strictObject({
  space: v.picklist(COLOR_SPACES),
  coords: v.pipe(v.array(v.nullable(number)), v.maxLength(4)),
  alpha: v.nullable(number),
  role: v.optional(v.picklist(['foreground', 'background'])),
  book: v.optional(
    v.strictObject({
      book: v.string(),
      name: v.string(),
      id: int32,
      key: v.pipe(v.string(), v.regex(/^[0-9a-f]*$/)),
    }),
  ),
});

const shaping = {
  midpoint: v.optional(unit),
  curve: v.optional(v.picklist(CURVES)),
  mirrored: v.optional(v.boolean()),
};
const space = v.picklist(BLEND_SPACES);
const hue = v.picklist(HUE_METHODS);

const length = v.strictObject({ fraction: number, px: number });
const lengthPair = v.strictTuple([length, length]);
const point = v.strictTuple([number, number]);
const layout = {
  spread: v.picklist(SPREADS),
  pixelLength: v.optional(positive),
  box: v.optional(v.strictObject({ width: positive, height: positive })),
};

const geometry = v.variant('shape', [
  v.strictObject({
    shape: v.literal('linear'),
    direction: v.union([number, v.picklist(CORNERS), v.strictObject({ from: point, to: point })]),
    ...layout,
  }),
  v.strictObject({
    shape: v.literal('radial'),
    center: lengthPair,
    circle: v.boolean(),
    radii: v.union([v.picklist(EXTENTS), lengthPair]),
    rotation: v.optional(number),
    focus: v.optional(v.strictObject({ x: number, y: number, radius: unit })),
    ...layout,
  }),
  v.strictObject({ shape: v.literal('conic'), center: lengthPair, angle: number, ...layout }),
]);

const noiseLimits = v.pipe(v.array(int32), v.length(4));

export const gradientSchema: v.GenericSchema<Gradient> = v.strictObject({
  name: v.string(),
  nameKey: v.optional(v.string()),
  group: v.pipe(v.array(v.string()), v.maxLength(LIMITS.depth)),
  stops: v.array(
    v.strictObject({ position: number, color, ...shaping, space: v.optional(space), hue: v.optional(hue) }),
  ),
  opacityStops: v.optional(
    v.pipe(v.array(v.strictObject({ position: number, opacity: unit, ...shaping })), v.minLength(1)),
  ),
  interpolation: v.strictObject({
    space,
    hue,
    premultiplied: v.boolean(),
    clip: v.optional(v.boolean()),
    smoothness: unit,
    spline: v.optional(v.literal('smooth')),
    opacityExponent: v.optional(between(0.1, 10)),
  }),
  geometry: v.optional(geometry),
  noise: v.optional(
    v.strictObject({
      seed: int32,
      roughness: unit,
      colorModel: v.picklist(['rgb', 'hsb', 'lab']),
      restrictColors: v.boolean(),
      transparency: v.boolean(),
      minimum: noiseLimits,
      maximum: noiseLimits,
    }),
  ),
});

export const fileSchema: v.GenericSchema = v.object({
  format: v.literal('gradconv'),
  version: v.literal(FORMAT_VERSION),
  gradients: v.array(gradientSchema),
});
