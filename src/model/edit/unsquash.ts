// A squashed conic gradient is one that has been stretched or skewed. This
// turns it into a plain one for a given box, by moving each colour to the angle
// at which it is seen.
import { rgbColor } from '../../color/types.ts';
import { modulo, roundTo } from '../../support/numbers.ts';
import type { Size } from '../geometry/geometry.ts';
import { positionsIn } from '../geometry/position-at.ts';
import { resolveGeometry } from '../geometry/resolve.ts';
import { type Gradient, STRAIGHT_SRGB } from '../gradient.ts';
import { nudge, Ramp } from '../ramp/ramp.ts';

/**
 * How many samples are taken by position, and again by angle.
 */
const STEPS = 1024;

export function isSquashed({ geometry }: Gradient): boolean {
  return geometry?.shape === 'conic' && geometry.axes !== undefined;
}

export function unsquash(gradient: Gradient, size: Size): Gradient {
  const { name, group, geometry } = gradient;
  const resolved = resolveGeometry(geometry, size);
  if (geometry?.shape !== 'conic') return gradient;
  if (resolved.shape !== 'conic' || !resolved.matrix) return gradient;
  const [a, b, c, d, centerX, centerY] = resolved.matrix;
  const isMirrored = a * d - b * c < 0;
  const start = Math.atan2(a, -b) / (2 * Math.PI);
  const seenAt = (position: number): number => {
    if (position === 0) return isMirrored ? 1 : 0;
    if (position === 1) return isMirrored ? 0 : 1;
    const x = Math.cos(2 * Math.PI * position);
    const y = Math.sin(2 * Math.PI * position);
    const turns = Math.atan2(a * x + c * y, -(b * x + d * y)) / (2 * Math.PI);
    return modulo(turns - start, 1);
  };
  const positionAt = positionsIn(resolved);
  const ramp = new Ramp(gradient);
  const even = Array.from({ length: STEPS - 1 }, (_, i) => (i + 1) / STEPS);
  const byAngle = even
    .map((turns) => 2 * Math.PI * (start + turns))
    .map((to) => positionAt(centerX + Math.sin(to), centerY - Math.cos(to)));
  // Each break is sampled on both sides, in case it is a hard edge.
  const edges = ramp
    .breaksBetween(0, 1)
    .flatMap((at) => [
      { at, side: -1 },
      { at, side: 1 },
    ])
    .slice(1, -1);
  const between = [...even, ...byAngle].map((at) => ({ at, side: 0 }));
  const order = isMirrored ? -1 : 1;
  const samples = [...edges, ...between].sort(
    (left, right) => (left.at - right.at || left.side - right.side) * order,
  );
  const color = new Float64Array(4);
  const stops = samples.map(({ at, side }) => {
    ramp.evaluate(at + side * nudge(at), color);
    return {
      position: roundTo(seenAt(at), 9),
      color: rgbColor(color[0], color[1], color[2], color[3]),
    };
  });
  const angle = roundTo(modulo(start * 360, 360), 4);
  return {
    name,
    group,
    stops,
    interpolation: STRAIGHT_SRGB,
    geometry: { shape: 'conic', center: geometry.center, angle, spread: 'pad' },
  };
}
