// The three planes that a colour is picked from. Each is a slice of a space at
// one hue, with colourfulness across and lightness up.
import { clipSrgb } from '../../color/convert.ts';
import { hsvToSrgb, srgbToHsv } from '../../color/cylindrical.ts';
import type { Color, Triple } from '../../color/types.ts';
import { evenPositions } from '../../model/sample.ts';
import { coordsIn, isSrgbOnly, type Notation } from '../edits/colors.ts';

type RgbSpace = 'srgb' | 'display-p3';

/** `across` and `up` run from 0 to 1. A grey's hue is NaN. */
export interface PlanePoint {
  readonly across: number;
  readonly up: number;
  readonly hue: number;
}

export interface Plane {
  readonly name: string;
  /** What `across` and `up` are. */
  readonly axes: string;
  readonly notation: Notation;
  /** The gamuts whose edges run through it. */
  readonly edges: readonly RgbSpace[];
  pointOf(color: Color): PlanePoint;
  colorAt(point: PlanePoint): Color;
}

/** A little more than the most colourful of Display P3. */
const MAX_CHROMA = 0.38;
const EDGE_POINTS = 49;
const BISECTIONS = 10;

function hsvPlane(
  space: RgbSpace,
): Pick<Plane, 'axes' | 'pointOf' | 'colorAt'> {
  return {
    axes: 'Saturation and brightness',
    pointOf: (color) => {
      const channels = coordsIn(color, space).map(
        (value) => value || 0,
      ) as Triple;
      const [hue, saturation, value] = srgbToHsv(clipSrgb(channels));
      return { across: saturation / 100, up: value / 100, hue };
    },
    colorAt: ({ across, up, hue }) => ({
      space,
      coords: hsvToSrgb([hue, 100 * across, 100 * up]),
      alpha: 1,
    }),
  };
}

const SRGB: Plane = {
  name: 'sRGB',
  notation: 'hex',
  edges: [],
  ...hsvPlane('srgb'),
};
const P3: Plane = {
  name: 'P3',
  notation: 'display-p3',
  edges: ['srgb'],
  ...hsvPlane('display-p3'),
};
const OKLCH: Plane = {
  name: 'Oklch',
  axes: 'Chroma and lightness',
  notation: 'oklch',
  edges: ['srgb', 'display-p3'],
  pointOf: (color) => {
    const [lightness, chroma, hue] = coordsIn(color, 'oklch');
    return { across: (chroma || 0) / MAX_CHROMA, up: lightness || 0, hue };
  },
  colorAt: ({ across, up, hue }) => ({
    space: 'oklch',
    coords: [up, across * MAX_CHROMA, hue],
    alpha: 1,
  }),
};

export const PLANES: readonly Plane[] = [SRGB, P3, OKLCH];

export function planeFor(notation: Notation): Plane {
  if (isSrgbOnly(notation)) return SRGB;
  return notation === 'display-p3' ? P3 : OKLCH;
}

/** The edge of a gamut in a plane, from the bottom up. */
export function edgeOf(
  plane: Plane,
  hue: number,
  gamut: RgbSpace,
): PlanePoint[] {
  const isInside = (point: PlanePoint): boolean =>
    coordsIn(plane.colorAt(point), gamut).every(
      (value) => Math.abs(value - 0.5) <= 0.5 + 1e-6,
    );
  return evenPositions(EDGE_POINTS).map((up) => {
    let inside = 0;
    let outside = 1;
    for (let i = 0; i < BISECTIONS; i++) {
      const across = (inside + outside) / 2;
      if (isInside({ across, up, hue })) inside = across;
      else outside = across;
    }
    return { across: inside, up, hue };
  });
}
