// The shapes that SVG has no gradient for, drawn in a box of pixels. Crisp
// edges keep seams from showing.

import type { PointGradient } from '../../kit/point-gradient.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import { warnIfClipped } from '../../model/fit/fitter.ts';
import { fitSteps } from '../../model/fit/steps.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import {
  invert,
  type Matrix,
  multiply,
  rotation,
  scaling,
  transformPoint,
  translation,
} from '../../model/geometry/matrix.ts';
import type { ResolvedConic } from '../../model/geometry/resolve.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { decimal } from '../../support/numbers.ts';
import {
  colorAttributes,
  elementLines,
  gradientLines,
  printMatrix,
} from './gradients.ts';

/** The wedges' corners are whole numbers on a circle of this radius. */
const RADIUS = 30_000;
/** In turns. The straight end of such a wedge comes within 8% of the circle. */
const WIDEST_WEDGE = 1 / 8;

/**
 * In levels per degree. Renderers round an edge to a 64th of a pixel, and on a
 * ramp steeper than this the error is visible.
 */
const STEEPEST = 40;

/**
 * A radius that covers the whole box with room to spare, in the space that the
 * matrix maps from.
 */
function coveringRadius(matrix: Matrix, { width, height }: Size): number {
  const corners = [0, width].flatMap((x) =>
    [0, height].map((y) => transformPoint(invert(matrix), [x, y])),
  );
  return 1.1 * Math.max(...corners.map((corner) => Math.hypot(...corner)));
}

export function conicLines(
  item: WriteItem,
  { center, angle, matrix }: ResolvedConic,
  size: Size,
  tolerance: number,
): string[] {
  const ramp = new Ramp(item.gradient);
  const { steps, error } = fitSteps(ramp, tolerance, WIDEST_WEDGE);
  warnIfClipped(ramp, item.warn);
  item.record(steps.length, error);
  if (2 * Math.max(1, tolerance) * steps.length > 360 * STEEPEST) {
    item.warn(
      'fine-repeats',
      'it repeats so finely that renderers place its wedges some levels off; css and png are exact',
    );
  }
  const corner = (turns: number): string =>
    [Math.cos, Math.sin]
      .map((part) => decimal(RADIUS * part(2 * Math.PI * turns), 0))
      .join(' ');
  const wedges = steps
    .filter(({ rgba }) => rgba[3] > 0)
    .flatMap(({ from, to, rgba }) =>
      elementLines('path', {
        d: `M0 0L${corner(from)} ${corner(to)}z`,
        ...colorAttributes(rgba, 'fill', 'fill-opacity'),
      }),
    );
  const toBox =
    matrix ?? multiply(translation(...center), rotation(angle - 90));
  const scale = coveringRadius(toBox, size) / RADIUS;
  const transform = printMatrix(multiply(toBox, scaling(scale, scale)));
  const attributes = { transform, 'shape-rendering': 'crispEdges' };
  return elementLines('g', attributes, wedges);
}

/** Each quarter is one linear gradient, mirrored. */
export function diamondLines(
  points: Extract<PointGradient, { shape: 'diamond' }>,
  size: Size,
  id: string,
): string[] {
  const matrix = multiply(scaling(size.width, size.height), points.transform);
  const side = decimal(coveringRadius(matrix, size), 4);
  const ramp = gradientLines(
    { ...points, shape: 'linear', from: [0, 0], to: [0.5, 0.5] },
    { id, gradientUnits: 'userSpaceOnUse' },
  );
  const quarters = ['1 1', '-1 1', '-1 -1', '1 -1'].flatMap((signs) =>
    elementLines('rect', {
      width: side,
      height: side,
      transform: `scale(${signs})`,
      fill: `url(#${id})`,
    }),
  );
  const transform = printMatrix(matrix);
  const attributes = { transform, 'shape-rendering': 'crispEdges' };
  return [...ramp, ...elementLines('g', attributes, quarters)];
}
