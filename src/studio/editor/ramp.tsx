// The chosen layer's ramp, with its colour stops below and its opacity stops
// above. Only the chosen stop takes the focus, so Tab never chooses another.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { remap } from '../../model/edit/remap.ts';
import { clamp, roundTo, tidy } from '../../support/numbers.ts';
import { scaleOf, unitOf } from '../edits/layout.ts';
import {
  type Chosen,
  changeStop,
  everyStop,
  isSameStop,
  type Range,
  rampOf,
  removeStop,
  type StopEdit,
  shownRange,
  stopsOf,
  type Track,
} from '../edits/stops.ts';
import { arrowStep, followPointer, pointIn, snapped } from '../parts/drag.ts';
import { Picture } from '../parts/picture.tsx';
import {
  grabStop,
  kindOf,
  markedIndexes,
  pointedPosition,
  swatchOf,
  withinLine,
} from './stop-marks.ts';
import type { Editing } from './use-editing.ts';

const MAX_MARKS = 300;
/** A share of the ramp. A shorter transition has no room for its midpoint. */
const MIN_MIDPOINT_ROOM = 0.08;
const STRIP = { width: 768, height: 1 };
const PAGE_KEYS: Readonly<Record<string, number>> = { PageUp: -1, PageDown: 1 };

/** The ramp must not change its scale under a stop that is being dragged. */
function useSteadyRange(now: Range): [Range, () => void] {
  const [held, setHeld] = useState<Range>();
  useEffect(() => {
    const lifted = new AbortController();
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, () => setHeld(undefined), {
        signal: lifted.signal,
      });
    return () => lifted.abort();
  }, []);
  return [held ?? now, () => setHeld(now)];
}

function focusFields(): void {
  const field = document.querySelector<HTMLInputElement>('.first-field input');
  field?.focus();
  field?.select();
}

function onStopKey(event: KeyboardEvent, editing: Editing, own: Chosen): void {
  const { layer } = editing;
  const step = arrowStep(event);
  if (step) {
    const { position: old } = stopsOf(layer, own.track)[own.index];
    const moved = tidy(old + (step[0] - step[1]) / scaleOf(layer));
    const position = withinLine(layer, moved);
    editing.editStops(changeStop(layer, own, { position }), 'stop');
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    editing.editStops(removeStop(layer, own));
  } else if (event.key in PAGE_KEYS) {
    const all = everyStop(layer);
    const at = all.findIndex((stop) => isSameStop(stop, own));
    editing.choose(all[at + PAGE_KEYS[event.key]] ?? own);
  } else {
    if (event.key === 'Enter') focusFields();
    return;
  }
  event.preventDefault();
  editing.focusStop();
}

export function Ramp({ editing }: { readonly editing: Editing }): JSX.Element {
  const { layer, chosen } = editing;
  const area = useRef<HTMLDivElement>(null);
  const wasTouched = useRef(false);
  const [[from, to], holdRange] = useSteadyRange(shownRange(layer));
  const span = to - from;
  const strip = useMemo(
    () => remap(rampOf(layer), -from / span, 1 / span),
    [layer, from, to],
  );
  const leftOf = (position: number): string =>
    `${tidy(100 * clamp((position - from) / span, 0, 1))}%`;
  const drag = (press: PointerEvent, stop: StopEdit): void => {
    const move = grabStop(editing, stop, press);
    holdRange();
    followPointer(press, area.current, ([x], event) => move(x * span, event));
  };
  const addAt = (event: MouseEvent, track: Track): StopEdit | undefined => {
    const isOnMark =
      event.target instanceof Element &&
      event.target.matches('.stop, .midpoint');
    if (isOnMark || event.button > 0 || !area.current) return undefined;
    const pointed = from + span * pointIn(area.current, event)[0];
    editing.focusStop();
    return editing.add(track, pointedPosition(layer, pointed, event), 'stop');
  };
  // A finger may mean to scroll, so it adds a stop only with a whole tap.
  const adding = (track: Track): JSX.IntrinsicElements['div'] => ({
    title: `Click to add ${kindOf({ track }).toLowerCase()} stops`,
    onPointerDown: (event) => {
      wasTouched.current = event.pointerType === 'touch';
      const added = wasTouched.current ? undefined : addAt(event, track);
      if (added) drag(event, added);
    },
    // The browser would move the focus to where the pointer is.
    onMouseDown: (event) => event.preventDefault(),
    onClick: (event) => {
      if (wasTouched.current) addAt(event, track);
    },
  });
  const mark = (own: Chosen): JSX.Element => {
    const stop = stopsOf(layer, own.track)[own.index];
    const isChosen = isSameStop(own, chosen);
    const value = roundTo(stop.position * scaleOf(layer), 1);
    return (
      <div
        key={own.index}
        class={isChosen ? 'stop chosen' : 'stop'}
        role="slider"
        tabIndex={isChosen ? 0 : -1}
        aria-label={`${kindOf(own)} stop ${own.index + 1}`}
        aria-describedby="ramp-keys"
        aria-valuemin={roundTo(from * scaleOf(layer), 1)}
        aria-valuemax={roundTo(to * scaleOf(layer), 1)}
        aria-valuenow={value}
        aria-valuetext={`${value}${unitOf(layer)}`}
        title={`${value}${unitOf(layer)}. Alt and a drag make a copy`}
        style={{ left: leftOf(stop.position), '--color': swatchOf(stop) }}
        onFocus={() => isChosen || editing.choose(own)}
        onPointerDown={(event) => drag(event, { layer, chosen: own })}
        onKeyDown={(event) => onStopKey(event, editing, own)}
      />
    );
  };
  const midpointMark = (): JSX.Element | undefined => {
    const [start, end] = stopsOf(layer, chosen.track).slice(
      chosen.index,
      chosen.index + 2,
    );
    const length = end ? end.position - start.position : 0;
    if (length < MIN_MIDPOINT_ROOM * span) return undefined;
    const old = start.midpoint ?? 0.5;
    const move = ([x]: readonly number[]): void => {
      const midpoint = clamp(
        snapped(old + (x * span) / length, 0.01),
        0.05,
        0.95,
      );
      editing.editStops(changeStop(layer, chosen, { midpoint }), 'midpoint');
    };
    return (
      <i
        class="midpoint"
        title="Midpoint"
        style={{ left: leftOf(start.position + length * old) }}
        onPointerDown={(event) => followPointer(event, area.current, move)}
      />
    );
  };
  const row = (track: Track): JSX.Element => {
    const chosenIndex = chosen.track === track ? chosen.index : undefined;
    const indexes = markedIndexes(
      stopsOf(layer, track),
      MAX_MARKS,
      chosenIndex,
    );
    return (
      <div class={`track ${track}`} {...adding(track)}>
        {chosen.track === track && midpointMark()}
        {indexes.map((index) => mark({ track, index }))}
      </div>
    );
  };
  return (
    <div ref={area} class="ramp">
      {row('opacityStops')}
      <div class="strip" {...adding('stops')}>
        <Picture gradient={strip} box={STRIP} {...STRIP} />
      </div>
      {row('stops')}
      <p id="ramp-keys" hidden>
        Page Up and Page Down choose another stop, Enter goes to its fields, and
        Delete removes it.
      </p>
    </div>
  );
}
