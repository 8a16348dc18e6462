// Chooses, among the kinds of geometry that a platform can state, the one that
// best follows the original gradient when the box is resized.

import {
  type PointGeometry,
  toPointGeometry,
} from '../../kit/point-gradient.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import { remap } from '../../model/edit/remap.ts';
import { isSquashed, unsquash } from '../../model/edit/unsquash.ts';
import { LAYOUT_FEATURES } from '../../model/features.ts';
import type { Circle } from '../../model/geometry/from-points.ts';
import {
  type Extent,
  LEFT_TO_RIGHT,
  layoutSize,
  type Point,
  type Size,
  type Spread,
} from '../../model/geometry/geometry.ts';
import {
  IDENTITY,
  type Matrix,
  multiply,
  scaling,
} from '../../model/geometry/matrix.ts';
import { positionsIn } from '../../model/geometry/position-at.ts';
import { lineLength, resolveGeometry } from '../../model/geometry/resolve.ts';
import type { Gradient } from '../../model/gradient.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { decimal, modulo } from '../../support/numbers.ts';
import { optionName } from '../../support/wording.ts';

/**
 * Points are fractions of the box, and a matrix takes the shape's own space
 * into such fractions.
 */
export type PlatformGeometry =
  /** It stretches with the box, and so do its lines of equal colour. */
  | { readonly kind: 'line'; readonly from: Point; readonly to: Point }
  /** `start` and `end` are positions on the line that CSS gives this angle. */
  | {
      readonly kind: 'angle';
      readonly degrees: number;
      readonly start: number;
      readonly end: number;
    }
  /** The unit circle, and the `inner` one at position 0. */
  | {
      readonly kind: 'ellipse';
      readonly matrix: Matrix;
      readonly inner: Circle;
    }
  | {
      readonly kind: 'circle';
      readonly center: Point;
      readonly extent: Extent;
      readonly scale: number;
    }
  /** A conic gradient, starting `turn` of the way round from three o'clock. */
  | { readonly kind: 'sweep'; readonly center: Point; readonly turn: number }
  /** `squashed` is a conic gradient that stretches with the box. */
  | { readonly kind: 'squashed' | 'diamond'; readonly matrix: Matrix };

export interface PlatformLayout<Geometry = PlatformGeometry> {
  readonly geometry: Geometry;
  readonly spread: Spread;
  /** Its positions 0 and 1 are the start and end of the geometry. */
  readonly ramp: Ramp;
  /** The box that it was worked out for. */
  readonly size: Size;
  readonly isSizeChosen: boolean;
  /** Whether this matches the original gradient only at `size`. */
  readonly dependsOnSize: boolean;
}

export interface Abilities {
  /** The kinds that it has besides `line`, `ellipse` and `sweep`. */
  readonly kinds: readonly PlatformGeometry['kind'][];
  readonly repeats: boolean;
  /** It has a focus, but one at the centre is better told by the stops. */
  readonly prefersNoFocus?: boolean;
}

/** Drops the focal point, and moves the stops out to the inner radius. */
export function withoutFocus(gradient: Gradient): Gradient {
  const { geometry } = gradient;
  if (geometry?.shape !== 'radial' || !geometry.focus) return gradient;
  const { focus, ...centered } = geometry;
  const inner = focus.radius < 1 ? focus.radius : 0;
  return { ...remap(gradient, inner, 1 - inner), geometry: centered };
}

function directGeometry(layout: PointGeometry): PlatformGeometry {
  if (layout.shape === 'linear')
    return { kind: 'line', from: layout.from, to: layout.to };
  if (layout.shape === 'diamond')
    return { kind: 'diamond', matrix: layout.transform };
  if (layout.shape === 'conic') {
    return {
      kind: 'sweep',
      center: layout.center,
      turn: modulo(layout.angle / 360 - 0.25, 1),
    };
  }
  const { inner, outer, transform = IDENTITY } = layout;
  const center: Point = [
    (inner.center[0] - outer.center[0]) / outer.radius,
    (inner.center[1] - outer.center[1]) / outer.radius,
  ];
  const { radius } = outer;
  const toOuter: Matrix = [radius, 0, 0, radius, ...outer.center];
  const matrix = multiply(transform, toOuter);
  return {
    kind: 'ellipse',
    matrix,
    inner: { center, radius: inner.radius / outer.radius },
  };
}

/** Prefers CSS's angle or circle, which follow the box as the original does. */
function nearestGeometry(
  gradient: Gradient,
  layout: PointGeometry,
  size: Size,
  { kinds }: Abilities,
): PlatformGeometry {
  const { geometry = LEFT_TO_RIGHT } = gradient;
  const direct = directGeometry(layout);
  if (geometry.pixelLength !== undefined) return direct;
  const resolved = resolveGeometry(geometry, size);
  if (resolved.shape === 'collapsed') return direct;
  const isLine = direct.kind === 'line' && geometry.shape === 'linear';
  if (isLine && kinds.includes('angle')) {
    const { direction } = geometry;
    if (typeof direction !== 'number' || direction % 90 === 0) return direct;
    const positionAt = positionsIn(resolved);
    const [start, end] = [direct.from, direct.to].map(([x, y]) =>
      positionAt(x * size.width, y * size.height),
    );
    if (start === end) return direct;
    return { kind: 'angle', degrees: direction, start, end };
  }
  const isRadial = direct.kind === 'ellipse' && geometry.shape === 'radial';
  if (!isRadial || !kinds.includes('circle')) return direct;
  if (!geometry.circle || typeof geometry.radii !== 'string' || geometry.focus)
    return direct;
  const [a, b, , , x, y] = direct.matrix;
  const radius = Math.hypot(a * size.width, b * size.height);
  return {
    kind: 'circle',
    center: [x, y],
    extent: geometry.radii,
    scale: radius / lineLength(geometry, size),
  };
}

function layoutFor(
  item: WriteItem,
  size: Size,
  abilities: Abilities,
): Omit<PlatformLayout, 'dependsOnSize' | 'isSizeChosen'> {
  const { shapes = [], features = [] } = item.capabilities;
  const { geometry: own = LEFT_TO_RIGHT } = item.gradient;
  const keepsFocus =
    features.includes('focus') &&
    (!abilities.prefersNoFocus || LAYOUT_FEATURES.focus.isUsed(own));
  const gradient = keepsFocus ? item.gradient : withoutFocus(item.gradient);
  const resolved = resolveGeometry(gradient.geometry, size);
  const canSquash = abilities.kinds.includes('squashed');
  if (resolved.shape === 'conic' && resolved.matrix && canSquash) {
    const toFractions = scaling(1 / size.width, 1 / size.height);
    const matrix = multiply(toFractions, resolved.matrix);
    return {
      geometry: { kind: 'squashed', matrix },
      spread: 'pad',
      ramp: new Ramp(gradient),
      size,
    };
  }
  const unsquashed = isSquashed(gradient) ? unsquash(gradient, size) : gradient;
  const { layout, ramp } = toPointGeometry(
    unsquashed,
    size,
    shapes,
    abilities.repeats,
  );
  const geometry = shapes.includes(gradient.geometry?.shape ?? 'linear')
    ? nearestGeometry(unsquashed, layout, size, abilities)
    : directGeometry(layout);
  return {
    geometry,
    spread: layout.shape === 'conic' ? 'pad' : layout.spread,
    ramp,
    size,
  };
}

/** The parts of a layout that may vary with the box, rounded for comparison. */
function fingerprint({
  geometry,
  ramp,
}: Pick<PlatformLayout, 'geometry' | 'ramp'>): string {
  const period = ramp.spread === 'pad' ? 'none' : ramp.end - ramp.start;
  return JSON.stringify([geometry, period], (_, value) =>
    typeof value === 'number' ? decimal(value, 5) : value,
  );
}

export function platformLayout(
  item: WriteItem,
  chosen: Size | undefined,
  abilities: Abilities,
): PlatformLayout {
  const { geometry } = item.gradient;
  const size = layoutSize(geometry, chosen);
  const layout = layoutFor(item, size, abilities);
  // A second box of other proportions shows whether the layout depends on it.
  const otherSize = { width: size.width * 1.7, height: size.height * 0.6 };
  const other = layoutFor(item, otherSize, abilities);
  const isUnsquashed =
    isSquashed(item.gradient) && layout.geometry.kind === 'sweep';
  return {
    ...layout,
    isSizeChosen: chosen !== undefined,
    dependsOnSize: isUnsquashed || fingerprint(layout) !== fingerprint(other),
  };
}

/**
 * The words for a comment on output that holds for one box only. It warns too,
 * unless the user chose that box.
 */
export function noteOfBox(
  item: WriteItem,
  { size, isSizeChosen }: PlatformLayout<unknown>,
): string {
  const box = `a box of ${decimal(size.width, 2)} by ${decimal(size.height, 2)}`;
  if (!isSizeChosen) {
    item.warn(
      'box-size',
      `its layout cannot follow the box in ${item.capabilities.title}, and holds for ${box}; choose that with ${optionName('size')}`,
    );
  }
  return ` For ${box}.`;
}

/**
 * The radius in pixels of the circle with an ellipse's area, and whether the
 * ellipse is that circle.
 */
export function nearestCircle(
  [a, b, c, d]: Matrix,
  { width, height }: Size,
): { radius: number; isExact: boolean } {
  const radius = Math.sqrt(Math.abs(a * d - b * c) * width * height);
  const squares = (a * a + c * c) * width ** 2 + (b * b + d * d) * height ** 2;
  return { radius, isExact: squares / (2 * radius ** 2) < 1 + 2e-5 };
}
