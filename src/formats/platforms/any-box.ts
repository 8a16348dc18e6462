// Layouts for code that is told its box as it draws, as in Compose and Flutter.
// They keep CSS's lengths in pixels, which no fraction of a box can stand for.
// https://www.w3.org/TR/css-images-3/#gradients

import { rangeForAnyBox } from '../../kit/point-gradient.ts';
import type {
  Extent,
  Length,
  LengthPair,
  Line,
  LinearGeometry,
  RadialGeometry,
} from '../../model/geometry/geometry.ts';
import { cornerLine } from '../../model/geometry/line.ts';
import { resolveGeometry } from '../../model/geometry/resolve.ts';
import { type Gradient, stopRange } from '../../model/gradient.ts';
import {
  type PlatformGeometry,
  type PlatformLayout,
  withoutFocus,
} from './layout.ts';

export interface PixelRadial {
  readonly kind: 'pixel-radial';
  readonly center: LengthPair;
  /** An extent is measured from the centre as the gradient is drawn. */
  readonly radii: LengthPair | Extent;
  readonly isCircle: boolean;
  /** Multiplies the distances to the sides that an extent names. */
  readonly scale: number;
  /** The radius across, in pixels. `radii` then gives only the proportions. */
  readonly across?: number;
}

export type PixelGeometry =
  /** `start` and `end` are pixels from where CSS's line begins. */
  | {
      readonly kind: 'pixel-line';
      readonly direction: number | Line;
      readonly start: number;
      readonly end: number;
    }
  | {
      readonly kind: 'pixel-sweep';
      readonly center: LengthPair;
      readonly turn: number;
    }
  | PixelRadial;

export type AnyBoxGeometry = PlatformGeometry | PixelGeometry;

export function isFocused(
  geometry: AnyBoxGeometry,
): geometry is AnyBoxGeometry & { kind: 'ellipse' } {
  return geometry.kind === 'ellipse' && geometry.inner.center.some(Boolean);
}

function anyBoxLine(
  { direction, pixelLength }: LinearGeometry,
  { from, to }: { from: number; to: number },
): AnyBoxGeometry | undefined {
  if (pixelLength === undefined) {
    return typeof direction === 'number'
      ? { kind: 'angle', degrees: direction, start: from, end: to }
      : undefined;
  }
  return {
    kind: 'pixel-line',
    direction:
      typeof direction === 'string' ? cornerLine(direction) : direction,
    start: from * pixelLength,
    end: to * pixelLength,
  };
}

/** `reach` is the ramp's position at the rim. */
function anyBoxRadial(
  { center, radii, circle, pixelLength }: RadialGeometry,
  reach: number,
): PixelRadial {
  const radial = { kind: 'pixel-radial', center, scale: 1 } as const;
  if (pixelLength !== undefined) {
    const across = pixelLength * reach;
    const radius: Length = { fraction: 0, px: across };
    return circle
      ? { ...radial, radii: [radius, radius], isCircle: true }
      : { ...radial, radii, isCircle: false, across };
  }
  if (typeof radii === 'string') {
    const isThroughCorner = !circle && radii.endsWith('corner');
    const scale = isThroughCorner ? reach * Math.SQRT2 : reach;
    return { ...radial, radii, isCircle: circle, scale };
  }
  const [across, down] = radii.map(({ fraction, px }) => ({
    fraction: fraction * reach,
    px: px * reach,
  }));
  const isCircle = !across.fraction && !down.fraction && across.px === down.px;
  return { ...radial, radii: [across, down], isCircle };
}

/**
 * Replaces a layout that holds for one box only, unless the user chose that
 * box. A turned, focused or squashed shape with lengths in pixels stays as it is.
 */
export function forAnyBox(
  layout: PlatformLayout,
  original: Gradient,
): PlatformLayout<AnyBoxGeometry> {
  const { geometry: fixed, size } = layout;
  if (layout.isSizeChosen || !layout.dependsOnSize) return layout;
  const gradient = withoutFocus(original);
  const { geometry } = gradient;
  if (!geometry || geometry.shape === 'diamond' || isFocused(fixed))
    return layout;
  const free = { ...layout, dependsOnSize: false };
  if (geometry.shape === 'conic') {
    if (fixed.kind !== 'sweep' || geometry.axes) return layout;
    const { center } = geometry;
    return { ...free, geometry: { ...fixed, kind: 'pixel-sweep', center } };
  }
  const [first, last] = stopRange(gradient);
  const isFlat =
    resolveGeometry(geometry, size).shape === 'collapsed' ||
    (geometry.spread !== 'pad' && first === last);
  if (isFlat || (geometry.shape === 'radial' && geometry.rotation))
    return layout;
  const { ramp, spread, ...range } = rangeForAnyBox(gradient);
  const anyBox =
    geometry.shape === 'radial'
      ? anyBoxRadial(geometry, range.to)
      : anyBoxLine(geometry, range);
  return anyBox ? { ...free, geometry: anyBox, ramp, spread } : layout;
}
