// https://api.flutter.dev/flutter/painting/Gradient-class.html

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import type { Point } from '../../../model/geometry/geometry.ts';
import { decimal } from '../../../support/numbers.ts';
import { indented, listLines, reachOf, withGaps } from '../code.ts';
import { noteOfBox, type PlatformGeometry, platformLayout } from '../layout.ts';
import {
  asciiCamelCase,
  asciiContainerName,
  commentText,
  GENERATED,
  memberNamer,
} from '../names.ts';
import { argbHex, platformStops } from '../stops.ts';
import { HELPERS, PLACE } from './helpers.ts';

const RESERVED = `abstract as assert async await base break case catch class const continue covariant default deferred do
  dynamic else enum export extends extension external factory false final finally for get hide if implements import in
  interface is late library mixin new null of on operator part required rethrow return sealed set show static super switch
  sync this throw true try type typedef var void when while with yield hashCode toString runtimeType noSuchMethod`;
const TILE_MODES = { repeat: 'repeated', reflect: 'mirror' } as const;
const CIRCLES: Readonly<Record<string, string>> = {
  'closest-side': '_NearCircle',
  'farthest-side': '_FarCircle',
};
const FROM_CORNER = ['begin: Alignment.topLeft', 'end: Alignment.topRight'];
const AT_CORNER = ['center: Alignment.topLeft', 'radius: 1'];

function call(name: string, values: readonly number[]): string {
  return `${name}(${values.map((value) => decimal(value, 7)).join(', ')})`;
}

function alignment([x, y]: Point): string {
  return call('Alignment', [2 * x - 1, 2 * y - 1]);
}

/** The gradient's class, and the arguments that place it. */
function constructorCall(geometry: PlatformGeometry): [string, ...string[]] {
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
  const layout = platformLayout(item, size, {
    kinds: ['angle', 'circle', 'squashed'],
    repeats: true,
  });
  const note = layout.dependsOnSize ? `.${noteOfBox(item, layout)}` : '';
  const stops = platformStops(item, layout);
  const [type, ...geometryArguments] = constructorCall(layout.geometry);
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
    gradients.flat().map((line) => /^ *transform: (\w+)/.exec(line)?.[1]),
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
