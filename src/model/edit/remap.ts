import { tidy } from '../../support/numbers.ts';
import type { Gradient } from '../gradient.ts';

/** Moves every stop to `offset + scale * position`. The scale must be positive. */
export function remap(gradient: Gradient, offset: number, scale: number): Gradient {
  if (offset === 0 && scale === 1) return gradient;
  const move = <Stop extends { position: number }>(stop: Stop): Stop => ({
    ...stop,
    position: tidy(offset + scale * stop.position),
  });
  const { stops, opacityStops } = gradient;
  return {
    ...gradient,
    stops: stops.map(move),
    ...(opacityStops && { opacityStops: opacityStops.map(move) }),
  };
}
