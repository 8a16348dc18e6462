export const SHAPES = ['linear', 'radial', 'conic', 'diamond'] as const;
export const SPREADS = ['pad', 'repeat', 'reflect'] as const;
export const CORNERS = [
  'top left',
  'top right',
  'bottom left',
  'bottom right',
] as const;
export const EXTENTS = [
  'closest-side',
  'closest-corner',
  'farthest-side',
  'farthest-corner',
] as const;

export type Shape = (typeof SHAPES)[number];
/** What lies beyond the first and last stops. */
export type Spread = (typeof SPREADS)[number];
export type Corner = (typeof CORNERS)[number];
export type Extent = (typeof EXTENTS)[number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A fraction of the box's width or height, plus pixels. */
export interface Length {
  readonly fraction: number;
  readonly px: number;
}

export type Point = readonly [x: number, y: number];
export type Edges = readonly [
  left: number,
  top: number,
  right: number,
  bottom: number,
];
export type LengthPair = readonly [x: Length, y: Length];

/** Two vectors from a centre. They need not be perpendicular. */
export type Axes = readonly [LengthPair, LengthPair];

/**
 * A line in a box that counts as 1 by 1, so it stretches with the box as in
 * SVG.
 */
export interface Line {
  readonly from: Point;
  readonly to: Point;
}

/**
 * The circle at position 0, in units of the radii, measured from the centre
 * along the ellipse's axes.
 */
export interface Focus {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

interface Layout {
  readonly spread: Spread;
  /**
   * Position 1 lies this many pixels along the line, whatever the box: the
   * stops were given as lengths.
   */
  readonly pixelLength?: number;
  /** The size of the shape that the gradient painted in its source. */
  readonly box?: Size;
}

export interface LinearGeometry extends Layout {
  readonly shape: 'linear';
  /**
   * Degrees clockwise from "to top" as in CSS, a corner to run towards, or a
   * line.
   */
  readonly direction: number | Corner | Line;
}

export interface RadialGeometry extends Layout {
  readonly shape: 'radial';
  readonly center: LengthPair;
  readonly circle: boolean;
  readonly radii: Extent | LengthPair;
  /** Degrees clockwise, in a box that counts as 1 by 1. */
  readonly rotation?: number;
  readonly focus?: Focus;
}

export interface ConicGeometry extends Layout {
  readonly shape: 'conic';
  readonly center: LengthPair;
  /** Where the turn starts, in degrees clockwise from the top. */
  readonly angle: number;
  /**
   * Present if the gradient is squashed, that is, stretched or skewed. They
   * point at positions 0 and 0.25, and `angle` is then only an approximation.
   */
  readonly axes?: Axes;
}

export interface DiamondGeometry extends Layout {
  readonly shape: 'diamond';
  readonly center: LengthPair;
  /** These reach two neighbouring corners of the diamond at position 1. */
  readonly axes: Axes;
}

export type Geometry =
  LinearGeometry | RadialGeometry | ConicGeometry | DiamondGeometry;

export function fractionOfBox(fraction: number): Length {
  return { fraction, px: 0 };
}

export const CENTER: LengthPair = [fractionOfBox(0.5), fractionOfBox(0.5)];
export const LEFT_TO_RIGHT: LinearGeometry = {
  shape: 'linear',
  direction: 90,
  spread: 'pad',
};

export const DEFAULT_GEOMETRY: Readonly<Record<Shape, Geometry>> = {
  linear: LEFT_TO_RIGHT,
  radial: {
    shape: 'radial',
    center: CENTER,
    circle: false,
    radii: 'farthest-corner',
    spread: 'pad',
  },
  conic: { shape: 'conic', center: CENTER, angle: 0, spread: 'pad' },
  diamond: {
    shape: 'diamond',
    center: CENTER,
    axes: [
      [fractionOfBox(0.5), fractionOfBox(0)],
      [fractionOfBox(0), fractionOfBox(0.5)],
    ],
    spread: 'pad',
  },
};

export function isHorizontal(geometry: Geometry = LEFT_TO_RIGHT): boolean {
  if (geometry.shape !== 'linear') return false;
  const { direction } = geometry;
  return typeof direction === 'object'
    ? direction.from[1] === direction.to[1]
    : direction === 90 || direction === 270;
}

/** Whether a format that holds only a ramp loses nothing of the geometry. */
export function isPlainRamp(geometry: Geometry = LEFT_TO_RIGHT): boolean {
  return (
    geometry.shape === 'linear' &&
    geometry.direction === 90 &&
    geometry.pixelLength === undefined
  );
}

export function defaultSize(geometry?: Geometry): Size {
  return { width: 512, height: isHorizontal(geometry) ? 64 : 512 };
}

/**
 * The box to lay a gradient out in: the one that the user chose, else the one
 * that it was made in, else the default.
 */
export function layoutSize(
  geometry: Geometry | undefined,
  chosen?: Size,
): Size {
  return chosen ?? geometry?.box ?? defaultSize(geometry);
}
