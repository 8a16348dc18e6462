// https://developer.apple.com/documentation/swiftui/gradient

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import type { FittedStop } from '../../../model/fit/simplify.ts';
import type { Point, Size } from '../../../model/geometry/geometry.ts';
import {
  type Gradient,
  type Interpolation,
  STRAIGHT_SRGB,
  stopRange,
} from '../../../model/gradient.ts';
import { decimal } from '../../../support/numbers.ts';
import { indented, listLines, withGaps } from '../code.ts';
import {
  nearestCircle,
  noteOfBox,
  type PlatformLayout,
  platformLayout,
} from '../layout.ts';
import {
  camelCase,
  commentText,
  containerName,
  GENERATED,
  memberNamer,
} from '../names.ts';
import { stopsForBlends, withTintedFades } from '../stops.ts';

const RESERVED = `any as associatedtype async await borrowing break case catch class consuming continue default defer deinit
  do else enum extension fallthrough false fileprivate for func guard if import in init inout internal is let nil
  nonisolated open operator precedencegroup private protocol public repeat rethrows return self some static struct
  subscript super switch throw throws true try typealias var where while`;
/**
 * An app blends in one or the other, by the version of the SDK that built it.
 */
const BLENDS = (['srgb', 'oklab'] as const).map(
  (space): Interpolation => ({ ...STRAIGHT_SRGB, space, premultiplied: true }),
);

interface ConstructorCall {
  readonly type: string;
  readonly geometryArguments: readonly string[];
  /** Where it is not as for the layout. */
  readonly dependsOnSize?: boolean;
}

function unitPoint([x, y]: Point): string {
  return `UnitPoint(x: ${decimal(x, 6)}, y: ${decimal(y, 6)})`;
}

/**
 * SwiftUI draws lines of equal colour at right angles to the gradient, measured
 * in points. This end point makes them match those of a stretched gradient.
 */
function stretchedEnd(from: Point, to: Point, { width, height }: Size): Point {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const length = (dx * dx + dy * dy) / ((dx / width) ** 2 + (dy / height) ** 2);
  return [
    from[0] + (dx * length) / width ** 2,
    from[1] + (dy * length) / height ** 2,
  ];
}

/** A circle whose radius, or whose stops, are lengths. */
function hasRadiusInPoints({ geometry }: Gradient): boolean {
  if (geometry?.shape !== 'radial') return false;
  const { circle, radii, pixelLength } = geometry;
  if (circle && pixelLength !== undefined) return true;
  return typeof radii !== 'string' && radii.every(({ fraction }) => !fraction);
}

/**
 * A centre is a fraction of the box. Repeats, and stops beyond the rim, are
 * written out only as far as the box reaches.
 */
function holdsInAnyBox(gradient: Gradient): boolean {
  const { geometry } = gradient;
  return (
    geometry?.shape === 'radial' &&
    geometry.spread === 'pad' &&
    geometry.center.every(({ px }) => px === 0) &&
    stopRange(gradient)[1] <= 1
  );
}

function constructorCall(
  item: WriteItem,
  { geometry, size, isSizeChosen }: PlatformLayout,
): ConstructorCall {
  if (geometry.kind === 'sweep') {
    return {
      type: 'AngularGradient',
      geometryArguments: [`center: ${unitPoint(geometry.center)}`],
    };
  }
  if (geometry.kind === 'line') {
    const { from, to } = geometry;
    const geometryArguments = [
      `startPoint: ${unitPoint(from)}`,
      `endPoint: ${unitPoint(stretchedEnd(from, to, size))}`,
    ];
    return {
      type: 'LinearGradient',
      geometryArguments,
      dependsOnSize: (from[0] !== to[0] && from[1] !== to[1]) || undefined,
    };
  }
  if (geometry.kind !== 'ellipse')
    throw new RangeError(`SwiftUI has no ${geometry.kind}`);
  const center = `center: ${unitPoint([geometry.matrix[4], geometry.matrix[5]])}`;
  const inBox = nearestCircle(geometry.matrix, { width: 1, height: 1 });
  const inPoints = nearestCircle(geometry.matrix, size);
  const isInPoints = !isSizeChosen && hasRadiusInPoints(item.gradient);
  if (inPoints.isExact && (isInPoints || !inBox.isExact)) {
    return {
      type: 'RadialGradient',
      geometryArguments: [
        center,
        'startRadius: 0',
        `endRadius: ${decimal(inPoints.radius, 3)}`,
      ],
      dependsOnSize: !(isInPoints && holdsInAnyBox(item.gradient)),
    };
  }
  if (!inBox.isExact) {
    item.warn(
      'shape-lost',
      "SwiftUI's ellipses have the box's proportions, so this is one of the same area",
    );
  }
  return {
    type: 'EllipticalGradient',
    geometryArguments: [
      center,
      `endRadiusFraction: ${decimal(inBox.radius, 6)}`,
    ],
  };
}

function stopCode({
  position,
  rgba: [red, green, blue, alpha],
}: FittedStop): string {
  const channels = Object.entries({ red, green, blue }).map(
    ([name, level]) => `${name}: ${decimal(level / 255, 4)}`,
  );
  const opacity = alpha < 1 ? [`opacity: ${decimal(alpha, 4)}`] : [];
  return `.init(color: Color(${[...channels, ...opacity].join(', ')}), location: ${decimal(position, 7)})`;
}

function gradientLines(
  item: WriteItem,
  identifier: string,
  settings: WriteSettings,
): string[] {
  const layout = platformLayout(item, settings.size, {
    kinds: [],
    repeats: false,
  });
  const call = constructorCall(item, layout);
  const { type, geometryArguments } = call;
  const { dependsOnSize = layout.dependsOnSize } = call;
  const note = dependsOnSize ? `.${noteOfBox(item, layout)}` : '';
  const stops = listLines(
    'stops: [',
    withTintedFades(stopsForBlends(item, layout, BLENDS, settings)).map(
      stopCode,
    ),
    '],',
    4,
  );
  const rest = geometryArguments.map((argument, i) =>
    i < geometryArguments.length - 1 ? `${argument},` : argument,
  );
  return [
    `/// ${commentText(item.gradient)}${note}`,
    `static let ${identifier} = ${type}(`,
    ...indented([...stops, ...rest], 4),
    ')',
  ];
}

export function writeSwiftUi(
  items: readonly WriteItem[],
  settings: WriteSettings,
): string {
  const identify = memberNamer(camelCase, RESERVED);
  const gradients = items.map((item) =>
    gradientLines(item, identify(item.gradient.name), settings),
  );
  const container = [
    `enum ${settings.typeName ?? containerName(settings.fileName)} {`,
    ...indented(withGaps(gradients), 4),
    '}',
  ];
  const blocks = [[`// ${GENERATED}`], ['import SwiftUI'], container];
  return `${withGaps(blocks).join('\n')}\n`;
}
