// Dart classes that lay a gradient out for the box in which it is drawn. Each
// gradient is defined from the box's top left corner, and a transform moves it
// into place.
// https://api.flutter.dev/flutter/painting/GradientTransform-class.html

function transformClass(
  name: string,
  summary: string,
  fields: readonly string[],
  body: string,
): string {
  return `/// ${summary}
class ${name} extends GradientTransform {
  const ${name}(${fields.map((field) => `this.${field}`).join(', ')});

  final double ${fields.join(', ')};

  @override
  Matrix4 transform(Rect bounds, {TextDirection? textDirection}) {
    final w = bounds.width;
    final h = bounds.height;
${body.replace(/^/gm, '    ')}
  }
}`;
}

const PIXEL_CENTER = `final cx = x * w + dx;
final cy = y * h + dy;`;
/** A matrix must be finite, even for a box with no area. */
const SIDE = 'final side = math.max(bounds.shortestSide, 0.01);';

/** What a radial gradient is measured to, and the fields that this needs. */
const MEASURES = {
  Sized: {
    words: 'whose radii are',
    fields: ['rx', 'drx', 'ry', 'dry'],
    across: 'rx * w + drx',
    down: 'ry * h + dry',
  },
  Near: {
    words: 'that is measured to the nearer sides, about a centre that is',
    fields: [],
    across: 'math.min(cx.abs(), (w - cx).abs())',
    down: 'math.min(cy.abs(), (h - cy).abs())',
  },
  Far: {
    words: 'that is measured to the farther sides, about a centre that is',
    fields: [],
    across: 'math.max(cx.abs(), (w - cx).abs())',
    down: 'math.max(cy.abs(), (h - cy).abs())',
  },
};

/** The two radii of each form, in units of `scale`. */
const FORMS = {
  Ellipse: ['across', 'down'],
  /** Its radius across is `scale` pixels. */
  Rings: ['1', 'down / across'],
  Corner: Array(2).fill('math.sqrt(across * across + down * down)'),
  Inside: Array(2).fill('math.min(across, down)'),
  Outside: Array(2).fill('math.max(across, down)'),
};

export type Measure = keyof typeof MEASURES;
export type Form = keyof typeof FORMS;

export function pixelRadialName(measure: Measure, form: Form): string {
  return `_${measure}${form}`;
}

function pixelRadialClass(measure: Measure, form: Form): string {
  const { words, fields, across, down } = MEASURES[measure];
  return transformClass(
    pixelRadialName(measure, form),
    `A shape ${words} fractions of the box plus pixels.`,
    ['x', 'dx', 'y', 'dy', ...fields, 'scale'],
    `${PIXEL_CENTER}
final across = math.max(${across}, 0.01);
final down = math.max(${down}, 0.01);
${SIDE}
final u = scale / side * ${FORMS[form][0]};
final v = scale / side * ${FORMS[form][1]};
return _place(bounds, u, 0, 0, v, cx, cy);`,
  );
}

const PIXEL_RADIALS = (Object.keys(MEASURES) as Measure[]).flatMap((measure) =>
  (Object.keys(FORMS) as Form[]).map((form) => [
    pixelRadialName(measure, form),
    pixelRadialClass(measure, form),
  ]),
);

/**
 * Flutter measures `focal` by the box's sides but `radius` by the shorter one,
 * so a constant cannot hold a focus for every box.
 * https://api.flutter.dev/flutter/painting/RadialGradient/focal.html
 */
const FOCUSED = `/// A radial gradient whose focus is given in radii from its centre.
class _Focused extends RadialGradient {
  const _Focused({
    required this.x,
    required this.y,
    required super.focalRadius,
    required super.transform,
    super.tileMode,
    required super.colors,
    required super.stops,
  });

  final double x, y;

  @override
  Shader createShader(Rect rect, {TextDirection? textDirection}) {
    final side = rect.shortestSide;
    return RadialGradient(
      center: Alignment.topLeft,
      radius: 1,
      focal: Alignment(2 * x * side / rect.width - 1, 2 * y * side / rect.height - 1),
      focalRadius: focalRadius,
      transform: transform,
      tileMode: tileMode,
      colors: colors,
      stops: stops,
    ).createShader(rect, textDirection: textDirection);
  }
}`;

export const HELPERS: Readonly<Record<string, string>> = {
  _Line: transformClass(
    '_Line',
    'A line between two points of the box, which stretches with it.',
    ['x1', 'y1', 'x2', 'y2'],
    `final dx = x2 - x1;
final dy = y2 - y1;
return _place(bounds, dx, dy * h / w, -dy, dx * h / w, x1 * w, y1 * h);`,
  ),
  _Angle: transformClass(
    '_Angle',
    'A stretch of the line that CSS gives an angle.',
    ['degrees', 'start', 'end'],
    `final x = math.sin(degrees * math.pi / 180);
final y = -math.cos(degrees * math.pi / 180);
final length = (w * x).abs() + (h * y).abs();
final scale = length * (end - start) / w;
final left = w / 2 + x * length * (start - 0.5);
final top = h / 2 + y * length * (start - 0.5);
return _place(bounds, x * scale, y * scale, -y, x, left, top);`,
  ),
  _Ellipse: transformClass(
    '_Ellipse',
    'Takes the unit circle into the box, by a matrix in fractions of the box.',
    ['a', 'b', 'c', 'd', 'x', 'y'],
    `final u = w / bounds.shortestSide;
final v = h / bounds.shortestSide;
return _place(bounds, a * u, b * v, c * u, d * v, x * w, y * h);`,
  ),
  _CornerCircle: transformClass(
    '_CornerCircle',
    'A circle that reaches a point, given in fractions of the box.',
    ['x', 'y', 'dx', 'dy'],
    `final radius = math.sqrt(dx * dx * w * w + dy * dy * h * h);
final scale = radius / bounds.shortestSide;
return _place(bounds, scale, 0, 0, scale, x * w, y * h);`,
  ),
  ...Object.fromEntries(
    [
      ['_NearCircle', 'nearer', 'min'],
      ['_FarCircle', 'farther', 'max'],
    ].map(([name, which, pick]) => [
      name,
      transformClass(
        name,
        `A circle that reaches the ${which} of two sides.`,
        ['x', 'y', 'dx', 'dy'],
        `final scale = math.${pick}(dx * w, dy * h) / bounds.shortestSide;
return _place(bounds, scale, 0, 0, scale, x * w, y * h);`,
      ),
    ]),
  ),
  _PixelAngle: transformClass(
    '_PixelAngle',
    'A stretch of the line that CSS gives an angle, in pixels from its start.',
    ['degrees', 'start', 'end'],
    `final x = math.sin(degrees * math.pi / 180);
final y = -math.cos(degrees * math.pi / 180);
final along = start - ((w * x).abs() + (h * y).abs()) / 2;
final scale = (end - start) / math.max(w, 0.01);
return _place(bounds, x * scale, y * scale, -y, x, w / 2 + x * along, h / 2 + y * along);`,
  ),
  _PixelLine: transformClass(
    '_PixelLine',
    'A stretch of a line between two points of the box, in pixels from its start.',
    ['x1', 'y1', 'x2', 'y2', 'start', 'end'],
    `final dx = (x2 - x1) / math.max(w, 0.01);
final dy = (y2 - y1) / math.max(h, 0.01);
final x = dx / math.sqrt(dx * dx + dy * dy);
final y = dy / math.sqrt(dx * dx + dy * dy);
final scale = (end - start) / math.max(w, 0.01);
return _place(bounds, x * scale, y * scale, -y, x, x1 * w + x * start, y1 * h + y * start);`,
  ),
  _PixelCenter: transformClass(
    '_PixelCenter',
    'A centre that is fractions of the box plus pixels.',
    ['x', 'dx', 'y', 'dy'],
    'return _place(bounds, 1, 0, 0, 1, x * w + dx, y * h + dy);',
  ),
  ...Object.fromEntries(PIXEL_RADIALS),
  _Focused: FOCUSED,
};

export const PLACE: string = `/// Applies a matrix about the box's top left corner, which it moves by x and y.
Matrix4 _place(
  Rect bounds,
  double a,
  double b,
  double c,
  double d,
  double x,
  double y,
) {
  final tx = bounds.left + x - a * bounds.left - c * bounds.top;
  final ty = bounds.top + y - b * bounds.left - d * bounds.top;
  return Matrix4(a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1);
}`;
