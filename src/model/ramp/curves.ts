import type { Curve } from '../gradient.ts';

const TINY = 1e-10;

/** Two straight pieces through (0, 0), (midpoint, 0.5) and (1, 1). */
function bentLine(progress: number, midpoint: number): number {
  if (progress < midpoint) return progress / (2 * midpoint);
  return midpoint > 1 - TINY ? 1 : 0.5 + (progress - midpoint) / (2 * (1 - midpoint));
}

/** A colour hint: https://www.w3.org/TR/css-images-4/#coloring-gradient-line */
function power(progress: number, midpoint: number): number {
  if (midpoint < TINY) return 1;
  return midpoint > 1 - TINY ? 0 : progress ** (Math.log(0.5) / Math.log(midpoint));
}

/** The share of the next stop's colour at `progress` (0..1) along a segment. */
export function curveWeight(curve: Curve, progress: number, midpoint: number, mirrored: boolean): number {
  switch (curve) {
    case 'linear':
      return midpoint === 0.5 ? progress : bentLine(progress, midpoint);
    case 'hint':
    case 'curved':
      return mirrored ? 1 - power(1 - progress, 1 - midpoint) : power(progress, midpoint);
    case 'sine':
      return (1 - Math.cos(Math.PI * bentLine(progress, midpoint))) / 2;
    case 'sphere-increasing':
      return Math.sqrt(1 - (1 - bentLine(progress, midpoint)) ** 2);
    case 'sphere-decreasing':
      return 1 - Math.sqrt(1 - bentLine(progress, midpoint) ** 2);
    case 'step':
      return progress < midpoint - 1e-12 ? 0 : 1;
  }
}

export function isPowerCurve(curve: Curve | undefined): boolean {
  return curve === 'hint' || curve === 'curved';
}
