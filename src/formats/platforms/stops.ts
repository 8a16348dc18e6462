// Stops for a platform's layout.
import { distance } from '../../color/convert.ts';
import { type Rgba, rgbColor } from '../../color/types.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import type { FitSettings } from '../../model/fit/fitter.ts';
import {
  errorFloor,
  FINE,
  HEX,
  type Precision,
} from '../../model/fit/rounding.ts';
import type { FittedStop } from '../../model/fit/simplify.ts';
import type { Interpolation } from '../../model/gradient.ts';
import { nudge, Ramp } from '../../model/ramp/ramp.ts';
import { rampColor } from '../../model/sample.ts';
import { roundTo } from '../../support/numbers.ts';
import type { PlatformLayout } from './layout.ts';

/** Where the error is measured, as fractions of the way between two stops. */
const SAMPLE_POINTS = [0.08, 0.25, 0.5, 0.75, 0.92];
const MAX_HALVINGS = 12;

/** A range of the ramp, and how far its stops are moved. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
}

/**
 * A sweep has no start angle on some platforms, so its stops move round the
 * circle and are cut at three o'clock.
 */
function spansOf({ geometry }: PlatformLayout<object>): Span[] {
  const turn = 'turn' in geometry ? roundTo(Number(geometry.turn), 9) % 1 : 0;
  if (turn === 0) return [{ from: 0, to: 1, shift: 0 }];
  return [
    { from: 1 - turn, to: 1, shift: turn - 1 },
    { from: 0, to: 1 - turn, shift: turn },
  ];
}

type Refiner = (stops: readonly FittedStop[]) => readonly FittedStop[];

/** At least two stops, which run from 0 to 1. */
export function platformStops(
  item: WriteItem,
  layout: PlatformLayout<object>,
  precision: Precision = HEX,
  refine: Refiner = (stops) => stops,
): FittedStop[] {
  const premultiplied = item.capabilities.alpha === 'premultiplied';
  return spansOf(layout).flatMap(({ from, to, shift }) => {
    const stops = item
      .part(item.gradient)
      .fit(layout.ramp, { premultiplied, precision, from, to });
    const first = stops[0];
    const last = stops[stops.length - 1];
    const whole = [
      ...(first.position > from ? [{ ...first, position: from }] : []),
      ...stops,
      ...(last.position < to ? [{ ...last, position: to }] : []),
    ];
    return refine(whole).map(({ position, rgba }) => ({
      position: Math.min(1, Math.max(0, position + shift)),
      rgba,
    }));
  });
}

/**
 * For a platform that may blend in either of two ways: stops so close together
 * that both are within the tolerance.
 */
export function stopsForBlends(
  item: WriteItem,
  layout: PlatformLayout,
  blends: readonly Interpolation[],
  {
    tolerance,
    keepStops,
    precision = FINE,
  }: FitSettings & { readonly precision?: Precision },
): FittedStop[] {
  const { ramp } = layout;
  const rounded = (value: number, channel: number): number => {
    const steps = channel === 3 ? precision.alpha : precision.color;
    return Math.round(value * steps) / steps;
  };
  // The margin allows for a larger error between the sampled positions.
  const goal = Math.max(0.95 * tolerance, errorFloor(precision));
  let worst = 0;
  const errorBetween = (left: FittedStop, right: FittedStop): number => {
    const stops = [left, right].map(({ rgba }, position) => ({
      position,
      color: rgbColor(...rgba),
    }));
    const expected = SAMPLE_POINTS.map((share) =>
      rampColor(ramp, left.position + share * (right.position - left.position)),
    );
    const lines = blends.map(
      (interpolation) =>
        new Ramp({ name: '', group: [], stops, interpolation }),
    );
    const errors = lines.flatMap((line) =>
      SAMPLE_POINTS.map((share, i) =>
        distance(rampColor(line, share), expected[i]),
      ),
    );
    return Math.max(...errors);
  };
  // The stops after `left`, up to and including `right`.
  const subdivide = (
    left: FittedStop,
    right: FittedStop,
    halvings: number,
  ): FittedStop[] => {
    const isHardEdge = !(
      right.position - left.position >
      1e3 * nudge(right.position)
    );
    const error = isHardEdge ? 0 : errorBetween(left, right);
    if (error <= goal || halvings === MAX_HALVINGS || keepStops) {
      worst = Math.max(worst, error);
      return [right];
    }
    const position = (left.position + right.position) / 2;
    const middle = {
      position,
      rgba: rampColor(ramp, position).map(rounded) as Rgba,
    };
    return [
      ...subdivide(left, middle, halvings + 1),
      ...subdivide(middle, right, halvings + 1),
    ];
  };
  const stops = platformStops(item, layout, precision, (fitted) =>
    fitted.flatMap((stop, i) =>
      i === 0 ? [stop] : subdivide(fitted[i - 1], stop, 0),
    ),
  );
  item.record(stops.length, Math.max(worst, item.summary?.error ?? 0));
  return stops;
}

/** Alpha comes first on Android, in Compose and in Flutter. */
export function argbHex([red, green, blue, alpha]: Rgba): string {
  return [alpha * 255, red, green, blue]
    .map((level) => Math.round(level).toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}

/**
 * Gives each clear stop the colour of the stop that it blends with, which looks
 * the same with premultiplied alpha and is right with straight alpha too.
 * Between two different colours it becomes two stops.
 */
export function withTintedFades(stops: readonly FittedStop[]): FittedStop[] {
  return stops.flatMap((stop, i) => {
    if (stop.rgba[3] > 0) return [stop];
    const tints = [stops[i - 1], stops[i + 1]]
      .filter((one) => one?.rgba[3] > 0 && one.position !== stop.position)
      .map(({ rgba: [red, green, blue] }): Rgba => [red, green, blue, 0]);
    if (tints.length === 0) return [stop];
    const isOneTint = tints[0].join() === tints.at(-1)?.join();
    return tints.slice(isOneTint ? -1 : 0).map((rgba) => ({ ...stop, rgba }));
  });
}
