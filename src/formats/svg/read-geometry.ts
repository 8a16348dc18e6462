// A gradient element as geometry for the shape that it paints:
// https://www.w3.org/TR/SVG2/pservers.html#Gradients

import type { Styles } from '../../css/cascade/styles.ts';
import type { Element } from '../../encodings/xml/document.ts';
import { isRound, orientationOf } from '../../kit/orientation.ts';
import { paddedToLine } from '../../model/edit/remap.ts';
import {
  alongLine,
  betweenCircles,
  type Frame,
} from '../../model/geometry/from-points.ts';
import {
  isPlainRamp,
  type Size,
  SPREADS,
} from '../../model/geometry/geometry.ts';
import { multiply, scaling, translation } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { roundTo } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { excerpt } from '../../support/wording.ts';
import { GradientAttributes } from './attributes.ts';
import { boundsOf } from './bounds.ts';
import type { Painting } from './painted.ts';
import { transformAlong } from './transforms.ts';
import { parseLength, viewportOf, wholeFor } from './units.ts';

const UNITS = ['userspaceonuse', 'objectboundingbox'];

/**
 * A coordinate, or its default as a share of the whole. Undefined where it has
 * neither.
 */
type Coordinate = (name: string, share?: number) => number | undefined;

/** https://www.w3.org/TR/SVG2/pservers.html#LinearGradientAttributes */
function linear(
  ramp: GradientBody,
  at: Coordinate,
  frame: Frame,
): GradientBody {
  const from = [at('x1') ?? 0, at('y1') ?? 0] as const;
  const to = [at('x2', 1) ?? 0, at('y2') ?? 0] as const;
  return alongLine(ramp, from, to, frame);
}

/** https://www.w3.org/TR/SVG2/pservers.html#RadialGradientAttributes */
function radial(
  ramp: GradientBody,
  at: Coordinate,
  frame: Frame,
): GradientBody {
  const x = at('cx', 0.5) ?? 0;
  const y = at('cy', 0.5) ?? 0;
  const inner = {
    center: [at('fx') ?? x, at('fy') ?? y] as const,
    radius: Math.max(0, at('fr') ?? 0),
  };
  const outer = {
    center: [x, y] as const,
    radius: Math.max(0, at('r', 0.5) ?? 0),
  };
  return betweenCircles(ramp, inner, outer, frame);
}

/**
 * Percentages in user space are of the shape's viewport, but Chromium takes the
 * gradient's.
 */
function userCoordinates(
  attributes: GradientAttributes,
  viewport: Size,
  gradient: Element,
  warn: Warn,
): Coordinate {
  const within = (
    size: Size,
    name: string,
    share?: number,
  ): number | undefined =>
    attributes.length(name, wholeFor(name, size)) ??
    (share && share * wholeFor(name, size));
  const own = viewportOf(gradient);
  return (name, share) => {
    const value = within(viewport, name, share);
    if (own !== viewport && value !== within(own, name, share)) {
      warn(
        'chromium-differs',
        "its percentages are of its shape's viewport, but Chromium takes the outer one; write them as numbers",
      );
    }
    return value;
  };
}

function withBox(
  { stops, interpolation, geometry }: GradientBody,
  size: Size | undefined,
): GradientBody {
  if (!geometry || (isPlainRamp(geometry) && geometry.spread === 'pad')) {
    return { stops, interpolation };
  }
  const box = size && {
    width: roundTo(size.width, 6),
    height: roundTo(size.height, 6),
  };
  const isKnown =
    box && [box.width, box.height].every((side) => side > 0 && side < 1e9);
  return {
    stops,
    interpolation,
    geometry: isKnown ? { ...geometry, box } : geometry,
  };
}

/** `chain` is the gradient, then those that it refers to. */
export function readGeometry(
  ramp: GradientBody,
  chain: readonly Element[],
  painting: Painting | undefined,
  styles: Styles,
  warn: Warn,
): GradientBody {
  const attributes = new GradientAttributes(chain, warn);
  const isUserSpace =
    attributes.choice('gradientunits', UNITS) === 'userspaceonuse';
  const spread = attributes.choice('spreadmethod', SPREADS) ?? 'pad';
  const transform = attributes.transform(styles);

  const { shape, trail = [] } = painting ?? {};
  const viewport = viewportOf(shape ?? chain[0]);
  let strokeWidth: number | undefined;
  if (isUserSpace) {
    const written = styles.property(shape, 'stroke-width');
    strokeWidth = parseLength(written, wholeFor('r', viewport)) ?? 1;
  }
  const bounds = shape && boundsOf(shape, styles, strokeWidth);
  if (shape && !bounds && isUserSpace) {
    warn(
      'shape-bounds',
      `the size of its <${excerpt(shape.tag)}> is not known, so it was placed in the viewBox`,
    );
  }
  const { x, y, width, height } = bounds ?? viewport;
  const toOwnBox = multiply(
    isUserSpace ? translation(-x, -y) : scaling(width, height),
    transform,
  );
  const shapeTransform = transformAlong(trail, styles);
  const orientation = orientationOf(shapeTransform, { width, height });
  const size = orientation?.size ?? { width, height };
  const toBox = orientation ? multiply(orientation.matrix, toOwnBox) : toOwnBox;

  const coordinate: Coordinate = isUserSpace
    ? userCoordinates(attributes, viewport, chain[0], warn)
    : (name, share) => attributes.length(name, 1) ?? share;
  const place = chain[0].tag === 'lineargradient' ? linear : radial;
  const padded = spread === 'pad' ? ramp : paddedToLine(ramp);
  const body = place(padded, coordinate, { toBox, size, spread });
  if (!orientation && body.geometry && !isRound(body.geometry, size)) {
    warn(
      'shape-transform',
      "its shape's turn or skew was left out, so it runs as it does in the shape's own box",
    );
  }
  return withBox(body, bounds || isUserSpace ? size : undefined);
}
