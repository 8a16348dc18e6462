// A geometry in CSS's words, with the stops moved to the line that CSS will
// draw them on.
import { mirrorAbout } from '../../model/edit/loop.ts';
import { remap } from '../../model/edit/remap.ts';
import type { Fitter } from '../../model/fit/fitter.ts';
import {
  type Corner,
  LEFT_TO_RIGHT,
  type Length,
  type LengthPair,
  type Line,
  type LinearGeometry,
  layoutSize,
  type RadialGeometry,
  type Size,
} from '../../model/geometry/geometry.ts';
import { angleOf, type ResolvedLinear } from '../../model/geometry/line.ts';
import { positionsIn } from '../../model/geometry/position-at.ts';
import { resolveGeometry } from '../../model/geometry/resolve.ts';
import { type Gradient, stopRange } from '../../model/gradient.ts';
import { decimal, roundTo } from '../../support/numbers.ts';
import { optionName } from '../../support/wording.ts';

export interface CssLayout {
  /** Such as `repeating-radial-gradient`. */
  readonly name: string;
  readonly prelude: string;
  readonly gradient: Gradient;
  /** A stop's position, times 100, is in this unit. */
  readonly unit: '%' | 'px';
  /**
   * The box that the angle was worked out for, where it holds for no other
   * proportions.
   */
  readonly box?: Size;
}

/** A prelude, with the offset and scale that move the stops onto its line. */
interface PrintedGeometry {
  readonly prelude: string;
  readonly offset?: number;
  readonly scale?: number;
  readonly box?: Size;
}

const SIDES: Readonly<Record<number, string>> = {
  0: 'top',
  90: 'right',
  180: 'bottom',
  270: 'left',
};

function printLength({ fraction, px }: Length): string {
  const percent = `${decimal(fraction * 100, 4)}%`;
  if (px === 0) return percent;
  if (fraction === 0) return `${decimal(px, 4)}px`;
  return `calc(${percent} ${px < 0 ? '-' : '+'} ${decimal(Math.abs(px), 4)}px)`;
}

function printCenter(center: LengthPair): string {
  const text = center.map(printLength).join(' ');
  return text === '50% 50%' ? '' : `at ${text}`;
}

function printDirection(direction: number | Corner): string {
  if (typeof direction === 'string') return `to ${direction}`;
  return direction in SIDES
    ? `to ${SIDES[direction]}`
    : `${decimal(direction, 6)}deg`;
}

/**
 * CSS has only lines through the centre, so this takes the parallel one and
 * says where the stops fall on it.
 */
function printLine(
  geometry: LinearGeometry,
  { from, to }: Line,
  size: Size | undefined,
  fitter: Fitter,
): PrintedGeometry {
  const box = layoutSize(geometry, size);
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const own = resolveGeometry(geometry, box);
  if (own.shape !== 'linear') return { prelude: printDirection(90) };
  const isDiagonal =
    Math.abs(Math.abs(dx) - Math.abs(dy)) < 1e-9 * Math.abs(dx);
  const direction = isDiagonal
    ? (`${dy > 0 ? 'bottom' : 'top'} ${dx > 0 ? 'right' : 'left'}` as Corner)
    : roundTo(angleOf(own), 3) % 360;
  const css = resolveGeometry(
    { ...LEFT_TO_RIGHT, direction },
    box,
  ) as ResolvedLinear;
  const scale = Math.hypot(css.perX, css.perY) / Math.hypot(own.perX, own.perY);
  const needsBox = typeof direction === 'number' && !(direction in SIDES);
  if (needsBox && !size && !geometry.box) {
    fitter.warn(
      'box-size',
      `its angle holds for a square box only; give the element's size with ${optionName('size')}`,
    );
  }
  const offset = 0.5 - scale * positionsIn(own)(box.width / 2, box.height / 2);
  return {
    prelude: printDirection(direction),
    offset,
    scale,
    box: needsBox ? box : undefined,
  };
}

/**
 * The upright ellipse with the same area and the proportions of the tilted
 * one's bounding box.
 */
function upright([across, down]: LengthPair, degrees: number): LengthPair {
  const sin = Math.sin((degrees * Math.PI) / 180);
  const cos = Math.cos((degrees * Math.PI) / 180);
  const wide = Math.hypot(across.fraction * cos, down.fraction * sin);
  const tall = Math.hypot(across.fraction * sin, down.fraction * cos);
  const shrink =
    Math.sqrt(Math.abs(across.fraction * down.fraction) / (wide * tall)) || 1;
  return [
    { ...across, fraction: wide * shrink },
    { ...down, fraction: tall * shrink },
  ];
}

function printEndingShape({ circle, radii, rotation }: RadialGeometry): string {
  if (typeof radii === 'string') {
    const shape = circle ? 'circle' : 'ellipse';
    return radii === 'farthest-corner' ? shape : `${shape} ${radii}`;
  }
  if (circle && radii[0].fraction === 0) {
    return `circle ${decimal(Math.max(0, radii[0].px), 4)}px`;
  }
  const lengths = (rotation ? upright(radii, rotation) : radii)
    .map(printLength)
    .map((text) => (text.startsWith('-') ? '0px' : text));
  return `ellipse ${lengths.join(' ')}`;
}

function printRadial(geometry: RadialGeometry): PrintedGeometry {
  const { center, focus } = geometry;
  const size = printEndingShape(geometry);
  const inner = focus && focus.radius < 1 ? focus.radius : 0;
  return {
    prelude: `${size} ${printCenter(center)}`.trim(),
    offset: inner,
    scale: 1 - inner,
  };
}

function printGeometry(
  fitter: Fitter,
  size: Size | undefined,
): PrintedGeometry {
  const geometry = fitter.gradient.geometry ?? LEFT_TO_RIGHT;
  if (geometry.shape === 'radial') return printRadial(geometry);
  if (geometry.shape === 'diamond') {
    throw new RangeError('CSS has no diamond gradient');
  }
  if (geometry.shape === 'conic') {
    const start =
      geometry.angle === 0 ? '' : `from ${decimal(geometry.angle, 6)}deg`;
    return { prelude: `${start} ${printCenter(geometry.center)}`.trim() };
  }
  const { direction } = geometry;
  return typeof direction === 'object'
    ? printLine(geometry, direction, size, fitter)
    : { prelude: printDirection(direction) };
}

export function layOutForCss(
  fitter: Fitter,
  size: Size | undefined,
): CssLayout {
  const geometry = fitter.gradient.geometry ?? LEFT_TO_RIGHT;
  const { prelude, offset = 0, scale = 1, box } = printGeometry(fitter, size);
  let { gradient } = fitter;
  // CSS cannot reflect, but can repeat a period that goes out and back.
  if (geometry.spread === 'reflect') {
    gradient = {
      ...mirrorAbout(gradient, stopRange(gradient)[1]),
      geometry: { ...geometry, spread: 'repeat' },
    };
  }
  const hasOwnLine =
    geometry.shape === 'linear' && typeof geometry.direction === 'object';
  const pixels =
    geometry.shape === 'conic' || hasOwnLine ? undefined : geometry.pixelLength;
  const toUnit = pixels === undefined ? 1 : pixels / 100;
  return {
    name: `${geometry.spread === 'pad' ? '' : 'repeating-'}${geometry.shape}-gradient`,
    prelude,
    gradient: remap(gradient, offset * toUnit, scale * toUnit),
    unit: pixels === undefined ? '%' : 'px',
    box,
  };
}
