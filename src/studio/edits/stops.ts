// Edits to a layer's two tracks, the colour stops and the opacity stops. An
// edit leaves all else as it is, and also returns the stop to choose next.
import {
  type ColorStop,
  compact,
  type Gradient,
  type OpacityStop,
  spreadOf,
} from '../../model/gradient.ts';
import { clamp, tidy } from '../../support/numbers.ts';

export type Track = 'stops' | 'opacityStops';
export type Stop = ColorStop | OpacityStop;
export type StopChange = Partial<ColorStop & OpacityStop>;
export type Range = readonly [from: number, to: number];

/** The stop that is selected in the editor. */
export interface Chosen {
  readonly track: Track;
  readonly index: number;
}

export interface StopEdit {
  readonly layer: Gradient;
  readonly chosen: Chosen;
}

export const FIRST_STOP: Chosen = { track: 'stops', index: 0 };

/** A repeat that is shorter than this is shown enlarged. */
const SHORT_PERIOD = 0.5;

export function stopsOf(layer: Gradient, track: Track): readonly Stop[] {
  return layer[track] ?? [];
}

/** The colour stops, and then the opacity stops. */
export function everyStop(layer: Gradient): Chosen[] {
  return (['stops', 'opacityStops'] as const).flatMap((track) =>
    stopsOf(layer, track).map((_, index) => ({ track, index })),
  );
}

export function isSameStop(one: Chosen, other: Chosen): boolean {
  return one.track === other.track && one.index === other.index;
}

/** The ramp alone, running left to right. */
export function rampOf(layer: Gradient): Gradient {
  const { name, group, stops, opacityStops, interpolation } = layer;
  return compact({ name, group, stops, opacityStops, interpolation });
}

export function changeStop(
  layer: Gradient,
  { track, index }: Chosen,
  change: StopChange,
): StopEdit {
  const changed = { ...stopsOf(layer, track)[index], ...change };
  const stops = stopsOf(layer, track)
    .with(index, changed)
    .sort((a, b) => a.position - b.position);
  return {
    layer: { ...layer, [track]: stops },
    chosen: { track, index: stops.indexOf(changed) },
  };
}

export function canRemove(layer: Gradient, { track }: Chosen): boolean {
  return track === 'opacityStops' || layer.stops.length > 1;
}

export function removeStop(layer: Gradient, chosen: Chosen): StopEdit {
  if (!canRemove(layer, chosen)) return { layer, chosen };
  const { track, index } = chosen;
  const stops = stopsOf(layer, track).toSpliced(index, 1);
  if (stops.length === 0)
    return {
      layer: compact({ ...layer, [track]: undefined }),
      chosen: FIRST_STOP,
    };
  return {
    layer: { ...layer, [track]: stops },
    chosen: { track, index: Math.max(0, index - 1) },
  };
}

/** The copy lies half way to the next stop, or for the last to the one before. */
export function copyStop(layer: Gradient, { track, index }: Chosen): StopEdit {
  const stops = stopsOf(layer, track);
  const isLast = index === stops.length - 1;
  const neighbor = stops[isLast ? index - 1 : index + 1] ?? stops[index];
  const position = tidy((stops[index].position + neighbor.position) / 2);
  const at = isLast ? index : index + 1;
  return {
    layer: {
      ...layer,
      [track]: stops.toSpliced(at, 0, { ...stops[index], position }),
    },
    chosen: { track, index: at },
  };
}

/** The first and the last stop stay where they are. */
export function spaceEvenly(layer: Gradient, chosen: Chosen): StopEdit {
  const old = stopsOf(layer, chosen.track);
  const start = old[0].position;
  const gap = (old[old.length - 1].position - start) / (old.length - 1 || 1);
  const stops = old.map((stop, i) => ({
    ...stop,
    position: tidy(start + gap * i),
  }));
  return { layer: { ...layer, [chosen.track]: stops }, chosen };
}

/**
 * The stretch of the line that the editor's ramp shows. Stripes of a few pixels
 * would pile up at its start, so for them it shows one period, or twice their
 * length.
 */
export function shownRange(layer: Gradient): Range {
  const ends = [layer.stops, layer.opacityStops ?? []].flatMap((stops) =>
    [stops[0], stops.at(-1)].flatMap((stop) => stop?.position ?? []),
  );
  const from = Math.min(0, ...ends);
  const end = Math.max(...ends);
  if (end <= 0) return [from, 1];
  if (spreadOf(layer) !== 'pad') {
    const isShort =
      layer.geometry?.pixelLength !== undefined || end < SHORT_PERIOD;
    return [from, isShort ? end : Math.max(1, end)];
  }
  const withPadding = layer.geometry?.pixelLength ? Math.min(1, 2 * end) : 1;
  return [from, Math.max(withPadding, end)];
}

/** The middle of the widest gap. */
export function roomiestPosition(
  stops: readonly Stop[],
  [from, to]: Range,
): number {
  const edges = [
    from,
    ...stops.map((stop) => clamp(stop.position, from, to)),
    to,
  ];
  const gaps = edges.slice(1).map((end, i) => ({
    width: end - edges[i],
    middle: (end + edges[i]) / 2,
  }));
  const widest = gaps.reduce((best, gap) =>
    gap.width > best.width ? gap : best,
  );
  return widest.middle;
}
