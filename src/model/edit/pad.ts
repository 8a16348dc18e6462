import type { GradientBody } from '../gradient.ts';

/** SVG and Skia repeat the whole of 0..1, and the model only what the stops cover. */
export function paddedToLine(ramp: GradientBody): GradientBody {
  const first = ramp.stops[0];
  const last = ramp.stops[ramp.stops.length - 1];
  const before = first.position > 0 ? [{ ...first, position: 0 }] : [];
  return {
    ...ramp,
    stops: [...before, ...ramp.stops, ...(last.position < 1 ? [{ ...last, position: 1 }] : [])],
  };
}
