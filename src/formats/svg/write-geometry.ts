// https://www.w3.org/TR/SVG2/pservers.html#LinearGradientAttributes and #RadialGradientAttributes
import type { PointLayout } from '../../kit/point-gradient.ts';
import { decimal } from '../../support/numbers.ts';

export type Attributes = Record<string, string | undefined>;

const DECIMALS = 8;

function printed(values: Record<string, number | undefined>): Attributes {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      value === undefined ? value : decimal(value, DECIMALS),
    ]),
  );
}

export function gradientElement(layout: Exclude<PointLayout, { shape: 'conic' }>): {
  tag: string;
  attributes: Attributes;
} {
  const spreadMethod = layout.spread === 'pad' ? undefined : layout.spread;
  if (layout.shape === 'linear') {
    const { from, to } = layout;
    return {
      tag: 'linearGradient',
      attributes: { ...printed({ x1: from[0], y1: from[1], x2: to[0], y2: to[1] }), spreadMethod },
    };
  }
  const { inner, outer, transform } = layout;
  const [cx, cy] = outer.center;
  const [fx, fy] = inner.center;
  const focus = fx === cx && fy === cy ? {} : { fx, fy };
  const gradientTransform =
    transform && `matrix(${transform.map((value) => decimal(value, DECIMALS)).join(' ')})`;
  return {
    tag: 'radialGradient',
    attributes: {
      ...printed({ cx, cy, r: outer.radius, ...focus, fr: inner.radius || undefined }),
      gradientTransform,
      spreadMethod,
    },
  };
}
