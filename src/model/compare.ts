import { type Difference, largestDistance } from './distance.ts';
import { remap } from './edit/remap.ts';
import { reverse } from './edit/reverse.ts';
import { defaultSize, type Size } from './geometry/geometry.ts';
import { positionsIn } from './geometry/position-at.ts';
import { resolveGeometry } from './geometry/resolve.ts';
import type { Gradient } from './gradient.ts';
import { Ramp } from './ramp/ramp.ts';

export interface Comparison extends Difference {
  /** False where the two are laid out differently in the box, so that only their ramps were compared. */
  readonly sameShape: boolean;
}

const PROBES = 4096;
const GRID = [0, 0.13, 0.37, 0.52, 0.81, 1];
/** Written angles and centres are rounded, which moves positions by less than this. */
const SHAPE_SLACK = 1e-4;

interface Alignment {
  readonly offset: number;
  readonly scale: number;
  readonly from: number;
  readonly to: number;
}

/** The map from b's positions to a's, where the two differ only in where their lines start and end. */
function align(a: Gradient, b: Gradient, size: Size): Alignment | undefined {
  const [fieldA, fieldB] = [a, b].map(({ geometry }) => positionsIn(resolveGeometry(geometry, size)));
  const pairs = GRID.flatMap((x) =>
    GRID.map((y) => [fieldA, fieldB].map((field) => field(x * size.width, y * size.height))),
  )
    .filter((pair) => pair.some(Number.isFinite))
    .sort((left, right) => left[0] - right[0]);
  if (pairs.length < 2) return { offset: 0, scale: 1, from: 0, to: 1 };
  const [[lowA, lowB], [highA, highB]] = [pairs[0], pairs[pairs.length - 1]];
  const scale = (highA - lowA) / (highB - lowB);
  const offset = lowA - scale * lowB;
  if (!pairs.every(([inA, inB]) => Math.abs(offset + scale * inB - inA) <= SHAPE_SLACK * (highA - lowA)))
    return undefined;
  const isLinear = (a.geometry?.shape ?? 'linear') === 'linear';
  const range = { from: isLinear ? lowA : 0, to: a.geometry?.shape === 'conic' ? 1 : highA };
  const isSame = Math.abs(offset) + Math.abs(scale - 1) < SHAPE_SLACK;
  return isSame ? { offset: 0, scale: 1, ...range } : { offset, scale, ...range };
}

/** The largest distance between two gradients as they fill the same box, and its position on a's line. */
export function compare(a: Gradient, b: Gradient, options: { readonly size?: Size } = {}): Comparison {
  const alignment = align(a, b, options.size ?? a.geometry?.box ?? defaultSize(a.geometry));
  const { offset, scale, from, to } = alignment ?? { offset: 0, scale: 1, from: 0, to: 1 };
  const aligned = scale < 0 ? remap(reverse(b), offset + scale, -scale) : remap(b, offset, scale);
  return {
    ...largestDistance(new Ramp(a), new Ramp(aligned), from, to, PROBES),
    sameShape: alignment !== undefined,
  };
}
