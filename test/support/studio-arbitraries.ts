// Pictures for the studio's property tests: every shape, space and curve, with
// wide colours, lengths in pixels and up to four layers.
import fc from 'fast-check';
import { BLEND_SPACES } from '../../src/color/types.ts';
import { rasterize } from '../../src/index.ts';
import { SPREADS } from '../../src/model/geometry/geometry.ts';
import { HUE_METHODS } from '../../src/model/gradient.ts';
import { anyAxes, anyGradient, SHAPE_FIELDS } from './arbitraries.ts';

const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const steps = (min, max, per) =>
  fc.integer({ min, max }).map((count) => count / per);
const alpha = fc.oneof(fc.constant(1), steps(0, 10, 10));
const colorIn = (space, ...coords) =>
  record({ space: fc.constant(space), coords: fc.tuple(...coords), alpha });
const unit = steps(0, 20, 20);
const level = steps(0, 255, 1);

export const anyColor = fc.oneof(
  colorIn('rgb', level, level, level),
  colorIn('oklch', unit, steps(0, 35, 100), fc.option(steps(0, 359, 1))),
  colorIn('display-p3', unit, unit, unit),
  colorIn('hsl', steps(0, 359, 1), steps(0, 100, 1), steps(0, 100, 1)),
);

const cssRamp = record({
  stops: fc
    .array(
      fc.oneof(
        record({ position: steps(-10, 110, 100), color: anyColor }),
        record({
          position: unit,
          color: anyColor,
          curve: fc.constant('hint'),
          midpoint: steps(1, 9, 10),
        }),
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((stops) => stops.toSorted((a, b) => a.position - b.position)),
  interpolation: record({
    space: fc.constantFrom(...BLEND_SPACES),
    hue: fc.constantFrom(...HUE_METHODS),
    premultiplied: fc.constant(true),
    smoothness: fc.constant(0),
  }),
});

const pixelLength = steps(20, 200, 1);
const pixels = steps(10, 60, 1).map((px) => ({ fraction: 0, px }));
const OPTIONAL_FIELDS = {
  linear: { pixelLength },
  radial: { pixelLength, rotation: steps(0, 179, 1) },
  conic: { axes: anyAxes },
  diamond: {},
};
const spread = fc.constantFrom('pad', ...SPREADS);
const anyGeometry = fc.oneof(
  ...Object.entries(SHAPE_FIELDS).map(([shape, fields]) =>
    record(
      {
        shape: fc.constant(shape),
        ...fields,
        spread,
        ...OPTIONAL_FIELDS[shape],
      },
      ['shape', 'spread', ...Object.keys(fields)],
    ),
  ),
  record({
    shape: fc.constant('radial'),
    center: fc.tuple(pixels, pixels),
    circle: fc.constant(true),
    radii: pixels.map((radius) => [radius, radius]),
    spread,
  }),
);

export const anyLayer = fc
  .tuple(fc.oneof(anyGradient, cssRamp), fc.option(anyGeometry, { freq: 12 }))
  .map(([ramp, geometry]) => ({
    name: 'random',
    group: [],
    ...ramp,
    ...(geometry && { geometry }),
  }));

export const anyPicture = fc
  .tuple(
    fc.array(anyLayer, { minLength: 1, maxLength: 4 }),
    fc.option(anyColor),
  )
  .map(([[top, ...rest], color]) => {
    const layers = rest.map(
      ({ name: _name, group: _group, ...layer }) => layer,
    );
    if (layers.length === 0 && !color) return top;
    return { ...top, beneath: { layers, ...(color && { color }) } };
  });

/** Its sides are prime, so that hard edges seldom fall on a pixel's centre. */
export const BOX = { width: 97, height: 43 };

/** The largest difference between two pictures, in premultiplied levels. */
export function pictureGap(one, other, size = BOX) {
  const [a, b] = [one, other].map((it) => rasterize(it, { size }).data);
  let worst = 0;
  for (let at = 0; at < a.length; at++) {
    const alphaAt = at | 3;
    const level = (data) =>
      at === alphaAt ? data[at] : (data[at] * data[alphaAt]) / 255;
    worst = Math.max(worst, Math.abs(level(a) - level(b)));
  }
  return worst;
}
