// Every stop of the chosen layer, with its colour, position and opacity.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { loop } from '../../model/edit/loop.ts';
import { reverse } from '../../model/edit/reverse.ts';
import { lineLength } from '../../model/geometry/resolve.ts';
import { clamp, tidy } from '../../support/numbers.ts';
import { parseColor, printColor, withAlpha } from '../edits/colors.ts';
import {
  alongWholeLine,
  geometryOf,
  scaleOf,
  takesLengths,
  unitOf,
  unitsFor,
  withUnit,
} from '../edits/layout.ts';
import {
  type Chosen,
  changeStop,
  copyStop,
  everyStop,
  isSameStop,
  roomiestPosition,
  type StopChange,
  shownRange,
  spaceEvenly,
  stopsOf,
  type Track,
} from '../edits/stops.ts';
import { Button, Choice, NumberField, TextField } from '../parts/fields.tsx';
import { useRowWindow } from '../parts/measure.ts';
import { kindOf, swatchOf } from './stop-marks.ts';
import type { Editing } from './use-editing.ts';

const ROW_HEIGHT = 30;

interface FieldProps {
  readonly editing: Editing;
  readonly stop: Chosen;
  readonly label: string;
  readonly isBare?: boolean;
}

function changer(
  editing: Editing,
  stop: Chosen,
): (change: StopChange, gesture?: string) => void {
  return (change, gesture) =>
    editing.editStops(changeStop(editing.layer, stop, change), gesture);
}

/** Either unit may be typed, whichever the layer has. */
export function PositionField({
  editing,
  stop,
  ...labelled
}: FieldProps): JSX.Element {
  const { layer, size } = editing;
  const geometry = geometryOf(layer);
  const scale = scaleOf(layer);
  const pixelsPerPercent = takesLengths(geometry)
    ? lineLength(geometry, size) / 100
    : Number.NaN;
  const units =
    unitOf(layer) === 'px'
      ? { px: 1, '%': pixelsPerPercent }
      : { px: 1 / pixelsPerPercent, '%': 1 };
  return (
    <NumberField
      {...labelled}
      value={scale * stopsOf(layer, stop.track)[stop.index].position}
      units={units}
      onChange={(value, gesture) =>
        changer(editing, stop)({ position: tidy(value / scale) }, gesture)
      }
    />
  );
}

export function OpacityField({
  editing,
  stop,
  ...labelled
}: FieldProps): JSX.Element {
  const own = stopsOf(editing.layer, stop.track)[stop.index];
  const onChange = (percent: number, gesture?: string): void => {
    const opacity = clamp(tidy(percent / 100), 0, 1);
    const change =
      'color' in own ? { color: withAlpha(own.color, opacity) } : { opacity };
    changer(editing, stop)(change, gesture);
  };
  const opacity = 'color' in own ? (own.color.alpha ?? 1) : own.opacity;
  return (
    <NumberField {...labelled} value={100 * opacity} onChange={onChange} />
  );
}

function StopRow({
  editing,
  stop,
}: Pick<FieldProps, 'editing' | 'stop'>): JSX.Element {
  const own = stopsOf(editing.layer, stop.track)[stop.index];
  const name = `${stop.track === 'stops' ? '' : 'opacity '}stop ${stop.index + 1}`;
  const isChosen = isSameStop(stop, editing.chosen) && !editing.isBeneathChosen;
  const field = { editing, stop, isBare: true };
  const choose = (): void => editing.choose(stop);
  return (
    <li class={isChosen ? 'chosen' : undefined} onPointerDown={choose}>
      <button
        type="button"
        class="swatch"
        style={{ '--color': swatchOf(own) }}
        aria-label={`Choose ${name}`}
        aria-pressed={isChosen}
        onClick={choose}
      />
      {'color' in own ? (
        <TextField
          label={`Colour of ${name}`}
          isBare
          value={printColor(withAlpha(own.color, 1))}
          onChange={(text) => {
            // The opacity has a field of its own, so it stays unless one is typed.
            const typed = parseColor(text);
            const alpha = typed.alpha === 1 ? own.color.alpha : typed.alpha;
            changer(editing, stop)({ color: { ...typed, alpha } });
          }}
        />
      ) : (
        <span>{kindOf(stop)} only</span>
      )}
      <PositionField {...field} label={`Position of ${name}`} />
      <OpacityField {...field} label={`Opacity of ${name}`} />
    </li>
  );
}

function StopTools({ editing }: Pick<FieldProps, 'editing'>): JSX.Element {
  const { layer, chosen, editStops } = editing;
  const add = (track: Track): void => {
    editing.add(
      track,
      roomiestPosition(stopsOf(layer, track), shownRange(layer)),
    );
  };
  return (
    <div class="tools">
      <Button onClick={() => add('stops')}>Add colour</Button>
      <Button onClick={() => add('opacityStops')}>Add opacity</Button>
      <Button
        label="Copy stop"
        onClick={() => editStops(copyStop(layer, chosen))}
      >
        Copy
      </Button>
      <Button
        label="Space evenly"
        onClick={() => editStops(spaceEvenly(layer, chosen))}
      >
        Evenly
      </Button>
    </div>
  );
}

export function StopList({
  editing,
}: Pick<FieldProps, 'editing'>): JSX.Element {
  const { layer, size, chosen } = editing;
  const scroller = useRef<HTMLDivElement>(null);
  const stops = everyStop(layer);
  const edges = useMemo(
    () => Array.from({ length: stops.length + 1 }, (_, i) => i * ROW_HEIGHT),
    [stops.length],
  );
  const { first, end, style, onScroll, reveal } = useRowWindow(scroller, edges);
  const chosenRow = stops.findIndex((stop) => isSameStop(stop, chosen));
  useLayoutEffect(() => {
    // A stop whose position is typed may change rows, and the focus goes too.
    const focused = document.activeElement;
    const from = focused?.closest('.stop-rows li');
    const to = scroller.current?.querySelector('.chosen');
    if (!from) return reveal(chosenRow);
    const column = [...from.querySelectorAll('input')].indexOf(
      focused as HTMLInputElement,
    );
    to?.querySelectorAll('input')[column]?.focus();
  }, [chosenRow]);
  return (
    <section class="stop-list" aria-label="Stops">
      <StopTools editing={editing} />
      <div class="stop-heads">
        <Button
          onClick={() =>
            editing.editLayer(alongWholeLine(layer, size, reverse))
          }
        >
          Reverse
        </Button>
        <Button
          onClick={() => editing.editLayer(alongWholeLine(layer, size, loop))}
        >
          Loop
        </Button>
        <span class="position">Position</span>
        <Choice
          label="Unit of positions"
          isBare
          value={unitOf(layer)}
          options={unitsFor(layer)}
          onChange={(unit) => editing.editLayer(withUnit(layer, unit, size))}
        />
        <span>Opacity</span>
      </div>
      <div ref={scroller} class="stop-rows" onScroll={onScroll}>
        <ul style={style}>
          {stops.slice(first, end).map((stop) => (
            <StopRow
              key={`${stop.track} ${stop.index}`}
              editing={editing}
              stop={stop}
            />
          ))}
        </ul>
      </div>
    </section>
  );
}
