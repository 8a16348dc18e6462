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
  type Size,
} from '../../../model/geometry/geometry.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { GradconvError } from '../../../support/errors.ts';
import { modulo } from '../../../support/numbers.ts';
import type { Warn } from '../../../support/warnings.ts';
import { optionName } from '../../../support/wording.ts';
import { shapeOf, threeColors } from './gradient-color.ts';
import type { Resources } from './resources.ts';

const SQUARE: Size = { width: 512, height: 512 };

export function readShapeGradient(
  gradient: Element,
  chosen: Size | undefined,
  resources: Resources,
  warn: Warn,
): GradientBody {
  const stated = gradient.parent?.children.find(({ tag }) => tag === 'size');
  const [width = 0, height = 0] = stated
    ? ['width', 'height'].map((name) => resources.number(stated, name, 0))
    : [];
  const own = width > 0 && height > 0 ? { width, height } : undefined;
  const boxNeeded = (): Size => {
    if (!chosen && !own) {
      warn(
        'box-size',
        `it depends on the size of its view, which was taken as 512x512; set it with ${optionName('size')}`,
      );
    }
    return chosen ?? own ?? SQUARE;
  };
  const [x, y] = ['centerX', 'centerY'].map((name) =>
    resources.number(gradient, name, 0.5),
  );
  const shape = shapeOf(gradient);
  // On a line, either coordinate of the centre moves the middle colour.
  const centerOnLine = x === 0.5 ? y : x;
  const middle = shape === 'linear' ? centerOnLine : 0.5;
  const ramp = threeColors(gradient, middle, resources, warn);
  const center: LengthPair = [fractionOfBox(x), fractionOfBox(y)];
  const placed = (geometry: Geometry): GradientBody => ({ ...ramp, geometry });
  if (shape === 'conic')
    return placed({ shape, center, angle: 90, spread: 'pad' });
  if (shape === 'radial') {
    const written = resources.text(gradient, 'gradientRadius') ?? '';
    // `%` is of the shape's own size if it has one, and `%p` is of its view's.
    let whole: Size = { width: 1, height: 1 };
    if (written.endsWith('%')) whole = own ?? boxNeeded();
    else if (written.endsWith('%p')) whole = boxNeeded();
    const px =
      resources.number(gradient, 'gradientRadius', 0) *
      Math.min(whole.width, whole.height);
    if (px <= 0) {
      throw new GradconvError(
        'invalid-value',
        'a radial gradient needs a gradientRadius above 0; give it one',
      );
    }
    return placed({
      shape,
      center,
      circle: true,
      radii: [
        { fraction: 0, px },
        { fraction: 0, px },
      ],
      spread: 'pad',
    });
  }
  const angle = modulo(Math.trunc(resources.number(gradient, 'angle', 0)), 360);
  if (angle % 45 !== 0) {
    warn(
      'android-angle',
      'its angle is no multiple of 45, so it runs top to bottom as on Android',
    );
  }
  if (angle % 90 !== 45) {
    return placed({
      shape: 'linear',
      direction: angle % 45 === 0 ? modulo(90 - angle, 360) : 180,
      spread: 'pad',
    });
  }
  // A diagonal joins the corners in pixels, unlike CSS's.
  const box = boxNeeded();
  const dx = angle === 45 || angle === 315 ? box.width : -box.width;
  const dy = angle < 180 ? -box.height : box.height;
  return placeByMatrix(
    ramp,
    'linear',
    [dx, dy, -dy, dx, Math.max(0, -dx), Math.max(0, -dy)],
    box,
  );
}
