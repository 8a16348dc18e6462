import { hueIndex } from '../../color/spaces.ts';
import { type Color, rgbColor } from '../../color/types.ts';
import { largestDistance } from '../../model/distance.ts';
import {
  type ColorStop,
  compact,
  type Gradient,
  type HueMethod,
  type Interpolation,
  inkOf,
  spreadOf,
  stopRange,
} from '../../model/gradient.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { colorSegment } from '../../model/ramp/segments.ts';
import { curveWeight } from '../../model/ramp/track.ts';
import { rampColor } from '../../model/sample.ts';
import { mix, modulo, roundTo, tidy } from '../../support/numbers.ts';
import { inOwnNotation } from './colors.ts';
import {
  rampOf,
  type Stop,
  type StopChange,
  type StopEdit,
  stopsOf,
  type Track,
} from './stops.ts';

/** In levels. Two ramps that differ by less count as the same. */
const TOLERANCE = 0.5;
const COMPARED_SAMPLES = 4096;
/** In degrees. New stops' hues are rounded. */
const HUE_TOLERANCE = 0.01;
const PLAIN_HUE_METHODS = ['shorter', 'increasing', 'decreasing'] as const;

/** The colour that has this weight of the later stop. */
function mixOf(
  gradient: Gradient,
  [before, after]: readonly ColorStop[],
  weight: number,
): Color {
  const { interpolation } = gradient;
  const { from, change, space } = colorSegment(before, after, interpolation);
  const alpha = from[3] + change[3] * weight;
  const ink = inkOf(gradient);
  if (ink) {
    const coords = before.color.coords.map((amount, i) =>
      tidy(mix(Number(amount), Number(after.color.coords[i]), weight)),
    );
    return { space: ink, coords, alpha };
  }
  // https://www.w3.org/TR/css-color-4/#interpolation-alpha
  const share =
    interpolation.premultiplied && alpha > 0
      ? Math.min(1, (weight * (from[3] + change[3])) / alpha)
      : weight;
  const coords = [0, 1, 2].map((i) =>
    i === hueIndex(space)
      ? modulo(from[i] + change[i] * weight, 360)
      : from[i] + change[i] * share,
  );
  return inOwnNotation({ space, coords, alpha: roundTo(alpha, 6) });
}

/** Where a part of a transition begins, and how it leads to the next. */
interface Part {
  readonly progress: number;
  /** The share of the later stop there. */
  readonly weight: number;
  readonly midpoint?: number;
}

/** The parts that a new stop at `progress`, from 0 to 1, cuts a transition into. */
function partsOf(
  { curve = 'linear', midpoint = 0.5, mirrored = false }: Stop,
  progress: number,
  { smoothness }: Interpolation,
): Part[] {
  const partAt = (at: number, own?: number): Part => ({
    progress: at,
    weight: at === 0 ? 0 : curveWeight(curve, at, midpoint, mirrored),
    midpoint: own,
  });
  if (curve === 'step') {
    const isBefore = progress < midpoint;
    return [
      partAt(0, isBefore ? 1 : tidy(midpoint / progress)),
      partAt(
        progress,
        isBefore ? tidy((midpoint - progress) / (1 - progress)) : 1,
      ),
    ];
  }
  // A midpoint puts a corner in a straight blend, so it becomes a stop too.
  if (curve === 'linear' && smoothness === 0) {
    const cuts = new Set([0, progress, midpoint === 0.5 ? 0 : midpoint % 1]);
    return [...cuts].sort((a, b) => a - b).map((at) => partAt(at));
  }
  return [partAt(0, midpoint), partAt(progress)];
}

/** A spline leaves the straight way between two stops, so it is sampled. */
function sampledStop(
  gradient: Gradient,
  track: Track,
  position: number,
): StopChange {
  const alone =
    track === 'stops'
      ? { opacityStops: undefined }
      : { stops: [{ position: 0, color: rgbColor(0, 0, 0) }] };
  const ramp = new Ramp({ ...rampOf(gradient), ...alone });
  const [red, green, blue, alpha] = rampColor(ramp, position).map((value) =>
    roundTo(value, 4),
  );
  return track === 'stops'
    ? { color: rgbColor(red, green, blue, alpha) }
    : { opacity: alpha };
}

function stopFor(
  gradient: Gradient,
  track: Track,
  pair: readonly Stop[],
  part: Part,
): Stop {
  const [before, after] = pair;
  const midpoint = part.midpoint === 0.5 ? undefined : part.midpoint;
  if (part.progress === 0) return compact({ ...before, midpoint });
  const position = tidy(mix(before.position, after.position, part.progress));
  const isMixed =
    track === 'stops' &&
    (gradient.interpolation.smoothness === 0 || inkOf(gradient));
  const value = isMixed
    ? { color: mixOf(gradient, pair as ColorStop[], part.weight) }
    : sampledStop(gradient, track, position);
  return compact({ ...before, ...value, position, midpoint });
}

/** The signed degrees of hue from each stop to the next. */
function hueTravelsOf(
  stops: readonly ColorStop[],
  interpolation: Interpolation,
): number[] {
  return stops.slice(1).map((next, i) => {
    const { space, change } = colorSegment(stops[i], next, interpolation);
    return change[hueIndex(space)] ?? 0;
  });
}

/**
 * Makes the hue travel as given. Half of the longer way round is a shorter way,
 * so another method may be needed: one for all the stops if that will do, since
 * CSS has only one.
 */
function withHueTravels(
  gradient: Gradient,
  travels: readonly number[],
): Gradient {
  const { stops, interpolation } = gradient;
  const faultsWith = (hue: HueMethod, some: typeof stops): boolean[] =>
    hueTravelsOf(some, { ...interpolation, hue }).map(
      (travel, i) => Math.abs(travel - travels[i]) > HUE_TOLERANCE,
    );
  const hue = [interpolation.hue, ...PLAIN_HUE_METHODS].find(
    (method) => !faultsWith(method, stops).includes(true),
  );
  if (hue) return { ...gradient, interpolation: { ...interpolation, hue } };
  const faults = faultsWith(interpolation.hue, stops);
  const methodFor = (travel: number): HueMethod => {
    if (Math.abs(travel) < 90) return 'shorter';
    return travel > 0 ? 'increasing-full' : 'decreasing-full';
  };
  return {
    ...gradient,
    stops: stops.map((stop, i) =>
      faults[i] ? { ...stop, hue: methodFor(travels[i]) } : stop,
    ),
  };
}

/** Adds a copy of the stop at `index`, with nothing to blend between them. */
function addCopy(
  gradient: Gradient,
  track: Track,
  index: number,
  position: number,
): StopEdit {
  const stops = stopsOf(gradient, track);
  const original = stops[index];
  const isBefore = position < original.position;
  const copy = { ...original, position };
  const added = {
    ...gradient,
    [track]: stops.toSpliced(isBefore ? index : index + 1, 0, copy),
  };
  const chosen = { track, index: isBefore ? index : index + 1 };
  if (track === 'opacityStops') return { layer: added, chosen };
  const travels = hueTravelsOf(gradient.stops, gradient.interpolation);
  return {
    layer: withHueTravels(added, travels.toSpliced(index, 0, 0)),
    chosen,
  };
}

function insert(gradient: Gradient, track: Track, position: number): StopEdit {
  const stops = stopsOf(gradient, track);
  const index = stops.findLastIndex((stop) => stop.position <= position);
  const pair = [stops[index], stops[index + 1]];
  const [before, after] = pair;
  if (before?.position === position)
    return { layer: gradient, chosen: { track, index } };
  if (!before || !after)
    return addCopy(gradient, track, Math.max(0, index), position);
  const progress =
    (position - before.position) / (after.position - before.position);
  const parts = partsOf(before, progress, gradient.interpolation);
  const pieces = parts.map((part) => stopFor(gradient, track, pair, part));
  const added = { ...gradient, [track]: stops.toSpliced(index, 1, ...pieces) };
  const own = parts.findIndex((part) => part.progress === progress);
  const chosen = { track, index: index + own };
  if (track === 'opacityStops') return { layer: added, chosen };
  const travels = hueTravelsOf(gradient.stops, gradient.interpolation);
  const shares = parts.map(
    ({ weight }, i) => travels[index] * ((parts[i + 1]?.weight ?? 1) - weight),
  );
  const wanted = travels.toSpliced(index, 1, ...shares);
  return { layer: withHueTravels(added, wanted), chosen };
}

/** A new track of opacity has a stop at each end. */
function withTrack(gradient: Gradient, track: Track): Gradient {
  if (gradient[track]?.length) return gradient;
  const ends = spreadOf(gradient) === 'pad' ? [0, 1] : stopRange(gradient);
  const opacityStops = ends.map((position) => ({ position, opacity: 1 }));
  return { ...gradient, opacityStops };
}

export function addStop(
  gradient: Gradient,
  track: Track,
  position: number,
): StopEdit {
  // A stop beyond the ends of a repeat would change its period.
  const folded = tidy(new Ramp(gradient).fold(position));
  return insert(withTrack(gradient, track), track, folded);
}

export function haveSameRamp(one: Gradient, other: Gradient): boolean {
  const [a, b] = [one, other].map((layer) => new Ramp(rampOf(layer)));
  const from = Math.min(a.start, b.start) - 1;
  const to = Math.max(a.end, b.end) + 1;
  return (
    largestDistance(a, b, from, to, COMPARED_SAMPLES).distance <= TOLERANCE
  );
}
