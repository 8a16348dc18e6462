// Where Photoshop draws a gradient in its box. docs/documents.md gives the
// formulas and how they were checked.

import { mirrorAbout } from '../../model/edit/loop.ts';
import { remap } from '../../model/edit/remap.ts';
import { reverse } from '../../model/edit/reverse.ts';
import { placeByMatrix } from '../../model/geometry/from-matrix.ts';
import type { Edges, Point, Shape } from '../../model/geometry/geometry.ts';
import type { Gradient, GradientBody } from '../../model/gradient.ts';
import { quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import type { Descriptor } from './descriptor.ts';

const UNIT_SQUARE: Edges = [0, 0, 1, 1];

const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['Lnr ', 'linear'],
  ['Rflc', 'linear'],
  ['Rdl ', 'radial'],
  ['Angl', 'conic'],
  ['Dmnd', 'diamond'],
]);

/** Rounds towards zero, allowing for a value that falls just short. */
function truncated(value: number): number {
  return Math.trunc(value + 1e-6 * Math.sign(value));
}

/**
 * The ramp runs from the centre to the box's edge along the angle, and not to
 * its corner as in CSS.
 */
function endPoints(
  settings: Descriptor,
  [left, top, right, bottom]: Edges,
  { snapToPixels }: { snapToPixels: boolean },
): [Point, Point] {
  const width = right - left;
  const height = bottom - top;
  const radians = (settings.number('Angl', 0) * Math.PI) / 180;
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  const scale = settings.number('Scl ', 100) / 100;
  const offset = (key: string): number =>
    (settings.optionalChild('Ofst')?.number(key, 0) ?? 0) / 100;
  const reach =
    (scale * Math.min(width / Math.abs(cos), height / Math.abs(sin))) / 2;
  const [dx, dy] = [reach * cos, -reach * sin].map((part) =>
    snapToPixels && scale !== 1 ? truncated(part) : part,
  );
  const x = left + width * (0.5 + offset('Hrzn'));
  const y = top + height * (0.5 + offset('Vrtc'));
  // Photoshop snaps each point to a pixel, and means that pixel's centre.
  const at = (share: number): Point => {
    const across = x + share * dx;
    const down = y + share * dy;
    return snapToPixels
      ? [truncated(across) + 0.5, truncated(down) + 0.5]
      : [across, down];
  };
  const isLinear = settings.get('Type') === 'Lnr ';
  return [at(isLinear ? -1 : 0), at(1)];
}

/**
 * The ramp and its mirror image, with the start in the middle. The `reflect`
 * spread would be wrong, because Photoshop holds the last colour beyond them.
 */
function reflected(gradient: Gradient): Gradient {
  return gradient.noise
    ? gradient
    : remap(mirrorAbout(reverse(gradient), 1), 0, 0.5);
}

/** Where a gradient is laid out in a document. */
export interface Placement {
  /** On the canvas, in pixels. */
  readonly edges: Edges;
  readonly snapToPixels: boolean;
}

/** Without a placement, as for a style, it is for a square of any size. */
export function laidOut(
  gradient: Gradient,
  settings: Descriptor,
  placement: Placement | undefined,
  warn: Warn,
): GradientBody {
  const type = settings.text('Type', 'Lnr ');
  const shape = SHAPES.get(type);
  if (!shape) {
    warn(
      'layout-not-read',
      `its style ${quote(type)} follows the layer's outline, so only its colours were read`,
    );
    return gradient;
  }
  if (settings.number('gradientAspectRatio', 1) !== 1)
    warn('aspect-ratio', 'its aspect ratio was left out');
  const { edges = UNIT_SQUARE, snapToPixels = false } = placement ?? {};
  const [left, top, right, bottom] = snapToPixels
    ? edges.map(Math.round)
    : edges;
  const snapped = endPoints(settings, edges, { snapToPixels });
  const isPoint = snapped[0].every((value, i) => value === snapped[1][i]);
  const [from, to] = isPoint
    ? endPoints(settings, edges, { snapToPixels: false })
    : snapped;
  const isReflected = type === 'Rflc';
  const sides = isReflected ? 2 : 1;
  const dx = (to[0] - from[0]) * sides;
  const dy = (to[1] - from[1]) * sides;
  const box = placement && {
    width: Math.max(1, right - left),
    height: Math.max(1, bottom - top),
  };
  return placeByMatrix(
    isReflected ? reflected(gradient) : gradient,
    shape,
    [dx, dy, -dy, dx, to[0] - dx - left, to[1] - dy - top],
    box,
  );
}
