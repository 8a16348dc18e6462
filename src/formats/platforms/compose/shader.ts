// The Kotlin that places a shader in the box whose `size` a brush is given. An
// ellipse is a circle of the same area with a `transform`, so that text, which
// is drawn without that, still shows the gradient.
// https://developer.android.com/reference/kotlin/androidx/compose/ui/graphics/ShaderBrush#transform()

import type {
  Extent,
  Length,
  LengthPair,
  Point,
} from '../../../model/geometry/geometry.ts';
import type { Matrix } from '../../../model/geometry/matrix.ts';
import { decimal } from '../../../support/numbers.ts';
import type { AnyBoxGeometry, PixelRadial } from '../any-box.ts';
import { reachOf } from '../code.ts';
import { nearestCircle, type PlatformLayout } from '../layout.ts';

export interface ShaderCall {
  readonly name: string;
  readonly placement: readonly string[];
  /** What must be worked out first. */
  readonly statements?: readonly string[];
}

const SIDES = ['size.width', 'size.height'];
/** Android throws for a radius that is not above 0. */
const LEAST_RADIUS = '0.01f';

export function float(value: number): string {
  return `${decimal(value, 7)}f`;
}

function times(factor: number, term: string): string {
  const text = float(factor);
  if (text === '0f') return text;
  return text === '1f' ? term : `${term} * ${text}`;
}

function offset(point: Point): string {
  return `Offset(${point.map((share, i) => times(share, SIDES[i])).join(', ')})`;
}

/** A length of CSS's pixels is one of dp. */
function length({ fraction, px }: Length, side: string): string {
  const share = times(fraction, side);
  if (float(px) === '0f') return share;
  if (share === '0f') return times(px, 'density');
  return `${share} ${px < 0 ? '-' : '+'} ${times(Math.abs(px), 'density')}`;
}

function lengths(pair: LengthPair): string[] {
  return pair.map((one, i) => length(one, SIDES[i]));
}

/** The Kotlin function that gives a circle's radius from two distances. */
function radiusFunction(extent: Extent): string {
  if (extent.endsWith('corner')) return 'hypot';
  return extent === 'closest-side' ? 'minOf' : 'maxOf';
}

function linear(from: string, to: string): ShaderCall {
  return {
    name: 'LinearGradientShader',
    placement: [`from = ${from}`, `to = ${to}`],
  };
}

function radial(center: string, radius: string): ShaderCall {
  return {
    name: 'RadialGradientShader',
    placement: [`center = ${center}`, `radius = ${radius}`],
  };
}

function sweep(center: string): ShaderCall {
  return { name: 'SweepGradientShader', placement: [`center = ${center}`] };
}

/** The statements that stretch a shape of this radius to a matrix's axes. */
function stretching([a, b, c, d, x, y]: Matrix, radius: string): string[] {
  const axes = [a, b, c, d].map((share, i) => times(share, SIDES[i % 2]));
  return [
    `val center = ${offset([x, y])}`,
    `transform = stretched(center, ${radius}, ${axes.join(', ')})`,
  ];
}

function radiiOf({ radii, scale }: PixelRadial): string[] {
  if (typeof radii !== 'string') return lengths(radii);
  const pick = radii.startsWith('closest') ? 'minOf' : 'maxOf';
  return ['center.x', 'center.y'].map((at, i) =>
    times(scale, `${pick}(abs(${at}), abs(${SIDES[i]} - ${at}))`),
  );
}

function pixelRadial(geometry: PixelRadial): ShaderCall {
  const { radii, isCircle, across: pinned } = geometry;
  const center = `Offset(${lengths(geometry.center).join(', ')})`;
  const [across, down] = radiiOf(geometry);
  if (isCircle && typeof radii !== 'string') return radial(center, across);
  const statements = [
    `val center = ${center}`,
    `val across = maxOf(${across}, ${LEAST_RADIUS})`,
    `val down = maxOf(${down}, ${LEAST_RADIUS})`,
  ];
  if (isCircle && typeof radii === 'string') {
    const radius = `${radiusFunction(radii)}(across, down)`;
    return { ...radial('center', radius), statements };
  }
  statements.push(
    ...(pinned === undefined
      ? [
          'val radius = sqrt(across * down)',
          'transform = stretched(center, radius, across, 0f, 0f, down)',
        ]
      : [
          `val radius = ${times(pinned, 'density')}`,
          'transform = stretched(center, radius, radius, 0f, 0f, radius * down / across)',
        ]),
  );
  return { ...radial('center', 'radius'), statements };
}

/** In a box that the user chose, an ellipse may be a true circle. */
function ellipse(
  matrix: Matrix,
  { size, isSizeChosen }: PlatformLayout<unknown>,
): ShaderCall {
  const circle = nearestCircle(matrix, size);
  const share = circle.radius / Math.sqrt(size.width * size.height);
  const radius = `sqrt(size.width * size.height) * ${float(share)}`;
  if (isSizeChosen && circle.isExact)
    return radial(offset([matrix[4], matrix[5]]), radius);
  const statements = [
    `val radius = ${radius}`,
    ...stretching(matrix, 'radius'),
  ];
  return { ...radial('center', 'radius'), statements };
}

export function shaderCall(layout: PlatformLayout<AnyBoxGeometry>): ShaderCall {
  const { geometry } = layout;
  switch (geometry.kind) {
    case 'line': {
      const { from, to } = geometry;
      const end =
        from[0] === to[0] || from[1] === to[1]
          ? offset(to)
          : `stretchedEnd(size, ${[...from, ...to].map(float).join(', ')})`;
      return linear(offset(from), end);
    }
    case 'angle': {
      const at = (position: number): string =>
        `alongAngle(size, ${float(geometry.degrees)}, ${float(position)})`;
      return linear(at(geometry.start), at(geometry.end));
    }
    case 'pixel-line': {
      const { direction } = geometry;
      const [helper, numbers] =
        typeof direction === 'number'
          ? ['pixelsAlongAngle', [direction]]
          : ['pixelsAlongLine', [...direction.from, ...direction.to]];
      const at = (distance: number): string =>
        `${helper}(size, ${numbers.map(float).join(', ')}, ${times(distance, 'density')})`;
      return linear(at(geometry.start), at(geometry.end));
    }
    case 'circle': {
      const [across, down] = reachOf(geometry.center, geometry.extent).map(
        (share) => float(share * geometry.scale),
      );
      const measure = radiusFunction(geometry.extent);
      return radial(
        offset(geometry.center),
        `${measure}(size.width * ${across}, size.height * ${down})`,
      );
    }
    case 'pixel-radial':
      return pixelRadial(geometry);
    case 'sweep':
      return sweep(offset(geometry.center));
    case 'pixel-sweep':
      return sweep(`Offset(${lengths(geometry.center).join(', ')})`);
    case 'squashed':
      return {
        ...sweep('center'),
        statements: stretching(geometry.matrix, '1f'),
      };
    default:
      return ellipse(geometry.matrix, layout);
  }
}
