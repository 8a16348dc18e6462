// Reads a gradient colour, from a vector's path or from a file of its own. Its
// coordinates are those of the path:
//
//   <gradient android:type="linear" android:startX="0" android:endX="24">
//     <item android:offset="0" android:color="#F00"/>
//     <item android:offset="1" android:color="@color/sea"/>
//   </gradient>
//
// Without items, the stops are `startColor`, `centerColor` and `endColor`.

import { rgbColor } from '../../../color/types.ts';
import type { Element } from '../../../encodings/xml/document.ts';
import { paddedToLine } from '../../../model/edit/remap.ts';
import { boxOf, placeByMatrix } from '../../../model/geometry/from-matrix.ts';
import type { Shape, Size, Spread } from '../../../model/geometry/geometry.ts';
import {
  type Matrix,
  multiply,
  translation,
} from '../../../model/geometry/matrix.ts';
import {
  type ColorStop,
  type GradientBody,
  STRAIGHT_SRGB,
} from '../../../model/gradient.ts';
import { GradconvError, quote } from '../../../support/errors.ts';
import { checkLimit } from '../../../support/limits.ts';
import { clamp } from '../../../support/numbers.ts';
import { attributeOf, childrenOf } from './elements.ts';
import type { Resources } from './resources.ts';

// An `@integer` gives these by their numbers.
const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['linear', 'linear'],
  ['radial', 'radial'],
  ['sweep', 'conic'],
  ['0', 'linear'],
  ['1', 'radial'],
  ['2', 'conic'],
]);
const SPREADS: ReadonlyMap<unknown, Spread> = new Map([
  ['repeat', 'repeat'],
  ['mirror', 'reflect'],
  ['1', 'repeat'],
  ['2', 'reflect'],
]);
const INTERPOLATION = { ...STRAIGHT_SRGB, premultiplied: true };

export interface Frame {
  /** From the gradient's coordinates into the box. */
  readonly toBox: Matrix;
  readonly box: Size;
}

export function shapeOf(gradient: Element, resources: Resources): Shape {
  const type = resources.text(gradient, 'type') ?? 'linear';
  const shape = SHAPES.get(type);
  if (shape) return shape;
  throw new GradconvError(
    'invalid-value',
    `${quote(type)} is not a type of gradient; use linear, radial or sweep`,
  );
}

/** A missing end is transparent black. */
export function threeColors(
  gradient: Element,
  middle: number,
  resources: Resources,
): GradientBody {
  const stopAt = (position: number, attribute: string): ColorStop => {
    const written = attributeOf(gradient, attribute);
    const color = written ? resources.color(written) : rgbColor(0, 0, 0, 0);
    return { position, color };
  };
  const stops = [stopAt(0, 'startColor')];
  if (attributeOf(gradient, 'centerColor'))
    stops.push(stopAt(clamp(middle, 0, 1), 'centerColor'));
  stops.push(stopAt(1, 'endColor'));
  return { stops, interpolation: INTERPOLATION };
}

function rampOf(gradient: Element, resources: Resources): GradientBody {
  const items = childrenOf(gradient, 'item');
  if (items.length === 0) return threeColors(gradient, 0.5, resources);
  checkLimit('stops', items.length);
  let position = 0;
  const stops = items.map((item) => {
    position = clamp(resources.number(item, 'offset', position), position, 1);
    return {
      position,
      color: resources.color(attributeOf(item, 'color') ?? ''),
    };
  });
  return { stops, interpolation: INTERPOLATION };
}

/** With no path, the box is the one that the line or the circle spans. */
function ownFrame(shape: Shape, [a, b, , , x, y]: Matrix): Frame {
  if (shape !== 'linear') {
    return {
      toBox: translation(a - x, a - y),
      box: { width: 2 * a, height: 2 * a },
    };
  }
  const side = Math.hypot(a, b);
  const width = Math.abs(a) || side;
  const height = Math.abs(b) || side;
  const box = boxOf(width, height) ?? { width: 1, height: 1 };
  return { toBox: translation(-Math.min(x, x + a), -Math.min(y, y + b)), box };
}

export function readGradientColor(
  gradient: Element,
  frame: Frame | undefined,
  resources: Resources,
): GradientBody {
  const shape = shapeOf(gradient, resources);
  const at = (name: string): number => resources.number(gradient, name, 0);
  const radius = shape === 'radial' ? at('gradientRadius') : 1;
  if (radius <= 0) {
    throw new GradconvError(
      'invalid-value',
      'a radial gradient needs a gradientRadius above 0; give it one',
    );
  }
  const dx = at('endX') - at('startX');
  const dy = at('endY') - at('startY');
  const own: Matrix =
    shape === 'linear'
      ? [dx, dy, -dy, dx, at('startX'), at('startY')]
      : [radius, 0, 0, radius, at('centerX'), at('centerY')];
  const { toBox, box } = frame ?? ownFrame(shape, own);
  const spread =
    shape === 'conic'
      ? undefined
      : SPREADS.get(resources.text(gradient, 'tileMode'));
  const ramp = rampOf(gradient, resources);
  const placed = placeByMatrix(
    spread ? paddedToLine(ramp) : ramp,
    shape,
    multiply(toBox, own),
    box,
  );
  return spread && placed.geometry
    ? { ...placed, geometry: { ...placed.geometry, spread } }
    : placed;
}
