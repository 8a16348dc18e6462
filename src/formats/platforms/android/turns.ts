// A `<rotate>` turns its drawable clockwise about a pivot, within the same
// bounds. At rest, which is level 0, the angle is `fromDegrees`.
// https://developer.android.com/reference/android/graphics/drawable/RotateDrawable

import type { Element } from '../../../encodings/xml/document.ts';
import type { Size } from '../../../model/geometry/geometry.ts';
import {
  IDENTITY,
  type Matrix,
  multiply,
  rotation,
  translation,
} from '../../../model/geometry/matrix.ts';
import { lineageOf } from '../../../support/collections.ts';
import { optionName } from '../../../support/wording.ts';
import type { Resources } from './resources.ts';

export interface Turn {
  readonly degrees: number;
  readonly matrixIn: (box: Size) => Matrix;
}

/** These give a drawable other bounds than those of what holds it. */
const BOUNDS = /:(?:inset\w*|left|top|right|bottom|start|end|width|height)$/;

function turnOf(rotate: Element, resources: Resources): Turn {
  const degrees = resources.number(rotate, 'fromDegrees', 0);
  const [x, y] = ['pivotX', 'pivotY'].map((name) => {
    const isFraction = /%/.test(resources.text(rotate, name) ?? '%');
    const value = resources.number(rotate, name, 0.5);
    return (side: number): number => (isFraction ? value * side : value);
  });
  return {
    degrees,
    matrixIn: ({ width, height }) =>
      [
        translation(x(width), y(height)),
        rotation(degrees),
        translation(-x(width), -y(height)),
      ].reduce(multiply),
  };
}

/** All the turns around a shape or a vector, as one. Undefined for none. */
export function turnAround(
  drawable: Element,
  resources: Resources,
): Turn | undefined {
  const turns: Turn[] = [];
  let hasOwnBounds = false;
  for (const element of lineageOf(drawable.parent)) {
    hasOwnBounds ||= [...element.attributes.keys()].some((name) =>
      BOUNDS.test(name),
    );
    if (element.tag !== 'rotate') continue;
    const turn = resources.optional('its turn', () =>
      turnOf(element, resources),
    );
    if (!turn || turn.degrees % 360 === 0) continue;
    turns.unshift(turn);
    if (!hasOwnBounds) continue;
    resources.warn(
      'drawable-effect',
      `it was turned as if it filled its <rotate>; if that will do, give ${optionName('allow', 'drawable-effect')}`,
    );
  }
  if (turns.length === 0) return undefined;
  return {
    degrees: turns.reduce((sum, { degrees }) => sum + degrees, 0),
    matrixIn: (box) =>
      turns.map(({ matrixIn }) => matrixIn(box)).reduce(multiply, IDENTITY),
  };
}
