// Where an SVG gradient element lies. Its stops must fall in 0..1, so it is fitted to the part of the ramp that shows.
import type { WriteItem } from '../../kit/write-item.ts';
import { LEFT_TO_RIGHT, type Size, type Spread } from '../../model/geometry/geometry.ts';
import { multiply, scaling, transformPoint } from '../../model/geometry/matrix.ts';
import { visibleRange } from '../../model/geometry/position-at.ts';
import {
  type LinearPlacement,
  type RadialPlacement,
  resolveGeometry,
  toLine,
} from '../../model/geometry/resolve.ts';
import { stopRange } from '../../model/gradient.ts';
import { decimal } from '../../support/numbers.ts';

export type Attributes = Record<string, string | undefined>;

export interface SvgFrame {
  readonly tag: 'linearGradient' | 'radialGradient';
  readonly attributes: Attributes;
  /** The ramp's positions that become offsets 0 and 1. */
  readonly from: number;
  readonly to: number;
  /** The shape has no area, so only the last colour shows. */
  readonly isCollapsed?: boolean;
}

function printed(values: Record<string, number | undefined>): Attributes {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, value === undefined ? value : decimal(value, 8)]),
  );
}

function lineAttributes(
  { perX, perY, offset }: LinearPlacement,
  size: Size,
  from: number,
  to: number,
): Attributes {
  const span = to - from;
  const line = toLine(
    { shape: 'linear', perX: perX / span, perY: perY / span, offset: (offset - from) / span },
    size,
  );
  return printed({ x1: line.from[0], y1: line.from[1], x2: line.to[0], y2: line.to[1] });
}

function circleAttributes({ matrix, focus }: RadialPlacement, size: Size, to: number): Attributes {
  const toBox = multiply(scaling(1 / size.width, 1 / size.height), matrix);
  const isRound = Math.hypot(toBox[1], toBox[2], toBox[0] - toBox[3]) < 1e-9 && toBox[0] > 0;
  const scale = isRound ? toBox[0] : 1;
  const [[cx, cy], [fx, fy]] = [1 - to, 1].map((share) => {
    const point = [focus.x * share, focus.y * share] as const;
    return isRound ? transformPoint(toBox, point) : point;
  });
  const r = scale * (focus.radius + to * (1 - focus.radius));
  return {
    ...printed({ cx, cy, r, ...((focus.x || focus.y) && { fx, fy }), fr: scale * focus.radius || undefined }),
    gradientTransform: isRound ? undefined : `matrix(${toBox.map((value) => decimal(value, 8)).join(' ')})`,
  };
}

export function frameFor(item: WriteItem, size: Size): SvgFrame {
  const { geometry = LEFT_TO_RIGHT } = item.gradient;
  const [start, end] = stopRange(item.gradient);
  const placement = resolveGeometry(geometry, size);
  const level = { tag: 'linearGradient', attributes: printed({ x1: 0, y1: 0, x2: 1, y2: 0 }) } as const;
  if (placement.shape === 'conic') {
    item.warn(
      'geometry-lost',
      'SVG has no conic gradient, so the colours run left to right; png and css keep the shape',
    );
    return { ...level, from: 0, to: 1 };
  }
  if (placement.shape === 'collapsed' || (geometry.spread !== 'pad' && start === end))
    return { ...level, from: end + 1, to: end + 2, isCollapsed: true };
  const [first, furthest] = visibleRange(placement, size);
  let spread: Spread = geometry.spread;
  let [from, to] =
    spread === 'pad'
      ? [Math.min(0, Math.max(start, first)), Math.max(1, Math.min(end, furthest))]
      : [start, end];
  if (placement.shape === 'radial' && from !== 0) {
    // Circles start at the centre, so a period that starts elsewhere is taken from there instead.
    [from, to] = [0, spread === 'pad' ? to : (end - start) * (spread === 'reflect' ? 2 : 1)];
    if (spread === 'reflect') spread = 'repeat';
  }
  const spreadMethod = spread === 'pad' ? undefined : spread;
  return placement.shape === 'linear'
    ? {
        tag: 'linearGradient',
        attributes: { ...lineAttributes(placement, size, from, to), spreadMethod },
        from,
        to,
      }
    : {
        tag: 'radialGradient',
        attributes: { ...circleAttributes(placement, size, to), spreadMethod },
        from,
        to,
      };
}
