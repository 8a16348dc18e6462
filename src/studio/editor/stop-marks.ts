// What the stops on the ramp and those on the picture have in common.
import type { Gradient } from '../../model/gradient.ts';
import { clamp } from '../../support/numbers.ts';
import { cssColor } from '../edits/colors.ts';
import { scaleOf, unitOf } from '../edits/layout.ts';
import {
  type Chosen,
  changeStop,
  copyStop,
  type Stop,
  type StopEdit,
  shownRange,
  stopsOf,
} from '../edits/stops.ts';
import { snapped } from '../parts/drag.ts';
import type { Editing } from './use-editing.ts';

/** With Shift, in % or px. */
const SNAP_STEP = 5;

export function swatchOf(stop: Stop): string {
  return 'color' in stop
    ? cssColor(stop.color)
    : `rgb(0 0 0 / ${stop.opacity})`;
}

export function kindOf({ track }: Pick<Chosen, 'track'>): string {
  return track === 'stops' ? 'Colour' : 'Opacity';
}

/** Keeps a position on the line, or among the stops that lie beyond it. */
export function withinLine(layer: Gradient, position: number): number {
  const [from, to] = shownRange(layer);
  return clamp(position, from, Math.max(1, to));
}

/** Where a pointer puts a stop: at a whole pixel, or a tenth of a percent. */
export function pointedPosition(
  layer: Gradient,
  position: number,
  { shiftKey }: MouseEvent,
): number {
  const fineStep = unitOf(layer) === 'px' ? 1 : 0.1;
  const step = (shiftKey ? SNAP_STEP : fineStep) / scaleOf(layer);
  return withinLine(layer, snapped(position, step));
}

/**
 * Chooses a stop that was pressed, and gives the function that moves it by some
 * distance along the line. With Alt, that moves a copy.
 */
export function grabStop(
  editing: Editing,
  { layer, chosen }: StopEdit,
  press: PointerEvent,
): (distance: number, event: PointerEvent) => void {
  const start = stopsOf(layer, chosen.track)[chosen.index].position;
  const held = press.altKey ? copyStop(layer, chosen) : { layer, chosen };
  editing.choose(chosen);
  editing.focusStop();
  return (distance, event) => {
    const position = pointedPosition(layer, start + distance, event);
    editing.editStops(
      changeStop(held.layer, held.chosen, { position }),
      'stop',
    );
    editing.focusStop();
  };
}

/** At most about `limit` of a track's indexes, and always the chosen one. */
export function markedIndexes(
  stops: readonly Stop[],
  limit: number,
  chosenIndex: number | undefined,
): number[] {
  const stride = Math.ceil(stops.length / limit);
  return [...stops.keys()].filter(
    (index) => index % stride === 0 || index === chosenIndex,
  );
}
