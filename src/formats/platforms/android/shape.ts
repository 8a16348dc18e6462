// Reads the gradient of a shape drawable, which has two or three colours:
//
//   <shape>
//     <gradient android:angle="90"    anticlockwise from the right, so upwards
//       android:startColor="#F00" android:endColor="#00F"/>
//   </shape>
//
// https://developer.android.com/guide/topics/resources/drawable-resource#Shape
import type { Element } from '../../../encodings/xml/document.ts';
import { placeByMatrix } from '../../../model/geometry/from-matrix.ts';
import {
  fractionOfBox,
  type Geometry,
  type LengthPair,
  type Point,
  type Size,
} from '../../../model/geometry/geometry.ts';
import {
  type Matrix,
  multiply,
  transformPoint,
} from '../../../model/geometry/matrix.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { GradconvError } from '../../../support/errors.ts';
import { modulo, roundTo } from '../../../support/numbers.ts';
import { optionName } from '../../../support/wording.ts';
import { attributeOf, childrenOf } from './elements.ts';
import { shapeOf, threeColors } from './gradient-color.ts';
import type { Resources } from './resources.ts';
import { type Turn, turnAround } from './turns.ts';

const SQUARE: Size = { width: 512, height: 512 };
const OBLONG: Size = { width: 700, height: 300 };

function sizeOf(
  element: Element | undefined,
  resources: Resources,
): Size | undefined {
  const [width, height] = ['width', 'height'].map((name) =>
    resources.number(element, name, 0),
  );
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** A layer keeps the size that it states, unless its gravity fills the view. */
function layerSizeOf(
  item: Element | undefined,
  resources: Resources,
): Size | undefined {
  const isSized =
    item?.tag === 'item' && !attributeOf(item, 'gravity')?.includes('fill');
  return isSized
    ? resources.optional("its layer's size", () => sizeOf(item, resources))
    : undefined;
}

/** Where a turn takes a point. Both are in fractions of the box. */
function turnedPoint([x, y]: Point, turn: Turn, box: Size): Point {
  const { width, height } = box;
  const moved = transformPoint(turn.matrixIn(box), [x * width, y * height]);
  return [roundTo(moved[0] / width, 9), roundTo(moved[1] / height, 9)];
}

/** Whether it takes it to the same place in every box. */
function isBoxless(point: Point, turn: Turn): boolean {
  const [first, second] = [SQUARE, OBLONG].map((box) =>
    turnedPoint(point, turn, box).join(),
  );
  return first === second;
}

/** In degrees anticlockwise from the right. */
function angleOf(gradient: Element, resources: Resources): number {
  const angle = modulo(Math.trunc(resources.number(gradient, 'angle', 0)), 360);
  if (angle % 45 === 0) return angle;
  resources.warn(
    'android-angle',
    'its angle is no multiple of 45, so it runs top to bottom as on Android',
  );
  return 270;
}

/** The line joins two sides, or two corners in pixels, unlike CSS's. */
function lineAcross(angle: number, box: Size): Matrix {
  const radians = (angle * Math.PI) / 180;
  const dx = Math.round(Math.cos(radians)) * box.width;
  const dy = Math.round(-Math.sin(radians)) * box.height;
  return [dx, dy, -dy, dx, Math.max(0, -dx), Math.max(0, -dy)];
}

function placeLine(
  ramp: GradientBody,
  angle: number,
  turn: Turn | undefined,
  boxNeeded: () => Size,
): GradientBody {
  const isEndForEnd =
    !turn ||
    (turn.degrees % 180 === 0 &&
      isBoxless([0.5, 0.5], turn) &&
      turnedPoint([0.5, 0.5], turn, SQUARE).join() === '0.5,0.5');
  if (angle % 90 === 0 && isEndForEnd) {
    const direction = modulo(90 - angle + (turn?.degrees ?? 0), 360);
    return { ...ramp, geometry: { shape: 'linear', direction, spread: 'pad' } };
  }
  const box = boxNeeded();
  const line = lineAcross(angle, box);
  const turned = turn ? multiply(turn.matrixIn(box), line) : line;
  return placeByMatrix(ramp, 'linear', turned, box);
}

export function readShapeGradient(
  gradient: Element,
  shapeElement: Element,
  chosen: Size | undefined,
  resources: Resources,
): GradientBody {
  const stated = childrenOf(shapeElement, 'size').at(-1);
  const boxNeeded = (): Size => {
    const box =
      chosen ??
      layerSizeOf(shapeElement.parent, resources) ??
      sizeOf(stated, resources);
    if (box) return box;
    resources.warn(
      'box-size',
      `it depends on the size of its view, which was taken as 512x512; set it with ${optionName('size')}`,
    );
    return SQUARE;
  };
  const [x, y] = ['centerX', 'centerY'].map((name) =>
    resources.number(gradient, name, 0.5),
  );
  const shape = shapeOf(gradient, resources);
  // On a line, either coordinate of the centre moves the middle colour.
  const centerOnLine = x === 0.5 ? y : x;
  const middle = shape === 'linear' ? centerOnLine : 0.5;
  const ramp = threeColors(gradient, middle, resources);
  const turn = turnAround(shapeElement, resources);
  if (shape === 'linear')
    return placeLine(ramp, angleOf(gradient, resources), turn, boxNeeded);
  const [across, down] = turn
    ? turnedPoint([x, y], turn, isBoxless([x, y], turn) ? SQUARE : boxNeeded())
    : [x, y];
  const center: LengthPair = [fractionOfBox(across), fractionOfBox(down)];
  const placed = (geometry: Geometry): GradientBody => ({ ...ramp, geometry });
  if (shape === 'conic') {
    const angle = modulo(90 + (turn?.degrees ?? 0), 360);
    return placed({ shape, center, angle, spread: 'pad' });
  }
  const written = resources.text(gradient, 'gradientRadius') ?? '';
  // `%` is of the shape's own sides where it has them, and `%p` of its view's.
  const sideOf = (name: keyof Size): number =>
    (written.endsWith('%') && resources.number(stated, name, 0)) ||
    boxNeeded()[name];
  const whole = /%p?$/.test(written)
    ? Math.min(sideOf('width'), sideOf('height'))
    : 1;
  const px = resources.number(gradient, 'gradientRadius', 0) * whole;
  if (px <= 0) {
    throw new GradconvError(
      'invalid-value',
      'a radial gradient needs a gradientRadius above 0; give it one',
    );
  }
  return placed({
    shape: 'radial',
    center,
    circle: true,
    radii: [
      { fraction: 0, px },
      { fraction: 0, px },
    ],
    spread: 'pad',
  });
}
