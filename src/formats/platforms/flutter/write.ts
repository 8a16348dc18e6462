// https://api.flutter.dev/flutter/painting/Gradient-class.html

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import type { Circle } from '../../../model/geometry/from-points.ts';
import type { LengthPair, Point } from '../../../model/geometry/geometry.ts';
import type { Matrix } from '../../../model/geometry/matrix.ts';
import { decimal } from '../../../support/numbers.ts';
import {
  type AnyBoxGeometry,
  forAnyBox,
  isFocused,
  type PixelRadial,
} from '../any-box.ts';
import { indented, listLines, reachOf, withGaps } from '../code.ts';
import type { PlatformLayout } from '../layout.ts';
import { noteOfBox, platformLayout } from '../layout.ts';
import {
  asciiCamelCase,
  asciiContainerName,
  commentText,
  GENERATED,
  memberNamer,
} from '../names.ts';
import { argbHex, platformStops } from '../stops.ts';
import { type Form, HELPERS, PLACE, pixelRadialName } from './helpers.ts';

const RESERVED = `abstract as assert async await base break case catch class const continue covariant default deferred do
  dynamic else enum export extends extension external factory false final finally for get hide if implements import in
  interface is late library mixin new null of on operator part required rethrow return sealed set show static super switch
  sync this throw true try type typedef var void when while with yield hashCode toString runtimeType noSuchMethod`;
const TILE_MODES = { repeat: 'repeated', reflect: 'mirror' } as const;
const CIRCLES: Readonly<Record<string, string>> = {
  'closest-side': '_NearCircle',
  'farthest-side': '_FarCircle',
};
const HELPER_USE = /^(?: *transform:|static const \w+ =) (\w+)/;
const FROM_CORNER = ['begin: Alignment.topLeft', 'end: Alignment.topRight'];
const AT_CORNER = ['center: Alignment.topLeft', 'radius: 1'];

function call(name: string, values: readonly number[]): string {
  return `${name}(${values.map((value) => decimal(value, 7)).join(', ')})`;
}

function alignment([x, y]: Point): string {
  return call('Alignment', [2 * x - 1, 2 * y - 1]);
}

function numbersOf(pair: LengthPair): number[] {
  return pair.flatMap(({ fraction, px }) => [fraction, px]);
}

function formOf({ radii, isCircle, across }: PixelRadial): Form {
  if (across !== undefined) return 'Rings';
  if (!isCircle || typeof radii !== 'string') return 'Ellipse';
  if (radii.endsWith('corner')) return 'Corner';
  return radii === 'closest-side' ? 'Inside' : 'Outside';
}

function pixelRadialTransform(geometry: PixelRadial): string {
  const { center, radii, scale, across = scale } = geometry;
  const form = formOf(geometry);
  if (typeof radii !== 'string') {
    const numbers = [...numbersOf(center), ...numbersOf(radii), across];
    return call(pixelRadialName('Sized', form), numbers);
  }
  const measure = radii.startsWith('closest') ? 'Near' : 'Far';
  return call(pixelRadialName(measure, form), [...numbersOf(center), across]);
}

/** For a box that was chosen, Flutter's own `focal` will do. */
function focusedCall(
  { matrix, inner }: { matrix: Matrix; inner: Circle },
  { size, isSizeChosen }: PlatformLayout<unknown>,
): [string, ...string[]] {
  const [x, y] = inner.center;
  const shared = [
    `focalRadius: ${decimal(inner.radius, 7)}`,
    `transform: ${call('_Ellipse', matrix)}`,
  ];
  if (!isSizeChosen)
    return [
      '_Focused',
      `x: ${decimal(x, 7)}`,
      `y: ${decimal(y, 7)}`,
      ...shared,
    ];
  const side = Math.min(size.width, size.height);
  const focal = alignment([(x * side) / size.width, (y * side) / size.height]);
  return ['RadialGradient', ...AT_CORNER, `focal: ${focal}`, ...shared];
}

/** The gradient's class, and the arguments that place it. */
function constructorCall(geometry: AnyBoxGeometry): [string, ...string[]] {
  switch (geometry.kind) {
    case 'line': {
      const { from, to } = geometry;
      if (from[0] === to[0] || from[1] === to[1]) {
        return [
          'LinearGradient',
          `begin: ${alignment(from)}`,
          `end: ${alignment(to)}`,
        ];
      }
      return [
        'LinearGradient',
        ...FROM_CORNER,
        `transform: ${call('_Line', [...from, ...to])}`,
      ];
    }
    case 'angle':
      return [
        'LinearGradient',
        ...FROM_CORNER,
        `transform: ${call('_Angle', [geometry.degrees, geometry.start, geometry.end])}`,
      ];
    case 'pixel-line': {
      const { direction, start, end } = geometry;
      const transform =
        typeof direction === 'number'
          ? call('_PixelAngle', [direction, start, end])
          : call('_PixelLine', [
              ...direction.from,
              ...direction.to,
              start,
              end,
            ]);
      return ['LinearGradient', ...FROM_CORNER, `transform: ${transform}`];
    }
    case 'pixel-radial':
      return [
        'RadialGradient',
        ...AT_CORNER,
        `transform: ${pixelRadialTransform(geometry)}`,
      ];
    case 'pixel-sweep':
      return [
        'SweepGradient',
        AT_CORNER[0],
        `transform: ${call('_PixelCenter', numbersOf(geometry.center))}`,
      ];
    case 'circle': {
      const reach = reachOf(geometry.center, geometry.extent).map(
        (share) => share * geometry.scale,
      );
      return [
        'RadialGradient',
        ...AT_CORNER,
        `transform: ${call(CIRCLES[geometry.extent] ?? '_CornerCircle', [...geometry.center, ...reach])}`,
      ];
    }
    case 'sweep':
      return ['SweepGradient', `center: ${alignment(geometry.center)}`];
    case 'squashed':
      return [
        'SweepGradient',
        AT_CORNER[0],
        `transform: ${call('_Ellipse', geometry.matrix)}`,
      ];
    default:
      return [
        'RadialGradient',
        ...AT_CORNER,
        `transform: ${call('_Ellipse', geometry.matrix)}`,
      ];
  }
}

function gradientLines(
  item: WriteItem,
  identifier: string,
  { size }: WriteSettings,
): string[] {
  const fixed = platformLayout(item, size, {
    kinds: ['angle', 'circle', 'squashed'],
    repeats: true,
    prefersNoFocus: true,
  });
  const layout = forAnyBox(fixed, item.gradient);
  const { geometry, dependsOnSize, isSizeChosen } = layout;
  const isForOneBox = dependsOnSize || (isSizeChosen && isFocused(geometry));
  const note = isForOneBox ? `.${noteOfBox(item, layout)}` : '';
  const stops = platformStops(item, layout);
  const [type, ...geometryArguments] = isFocused(geometry)
    ? focusedCall(geometry, layout)
    : constructorCall(geometry);
  const tiling =
    layout.spread === 'pad'
      ? []
      : [`tileMode: TileMode.${TILE_MODES[layout.spread]}`];
  const gradientArguments = [
    ...[...geometryArguments, ...tiling].map((argument) => `${argument},`),
    ...listLines(
      'colors: [',
      stops.map(({ rgba }) => `Color(0x${argbHex(rgba)})`),
      '],',
      2,
    ),
    ...listLines(
      'stops: [',
      stops.map(({ position }) => decimal(position, 7)),
      '],',
      2,
    ),
  ];
  return [
    `/// ${commentText(item.gradient)}${note}`,
    `static const ${identifier} = ${type}(`,
    ...indented(gradientArguments, 2),
    ');',
  ];
}

export function writeFlutter(
  items: readonly WriteItem[],
  settings: WriteSettings,
): string {
  const identify = memberNamer(asciiCamelCase, RESERVED);
  const gradients = items.map((item) =>
    gradientLines(item, identify(item.gradient.name), settings),
  );
  const used = new Set(
    gradients.flat().map((line) => HELPER_USE.exec(line)?.[1]),
  );
  const classes = Object.entries(HELPERS).flatMap(([name, code]) =>
    used.has(name) ? [[code]] : [],
  );
  const math = classes.some(([code]) => code.includes('math.'))
    ? ["import 'dart:math' as math;"]
    : [];
  const container = [
    `abstract final class ${settings.typeName ?? asciiContainerName(settings.fileName)} {`,
    ...indented(withGaps(gradients), 2),
    '}',
  ];
  const blocks = [
    [`// ${GENERATED}`],
    math,
    ["import 'package:flutter/widgets.dart';"],
    container,
    ...classes,
    classes.length > 0 ? [PLACE] : [],
  ];
  return `${withGaps(blocks).join('\n')}\n`;
}
