// Picks a colour: by dragging, by typing, from the screen or from swatches.
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Color } from '../../color/types.ts';
import { evenPositions } from '../../model/sample.ts';
import {
  cssColor,
  type Gamut,
  gamutOf,
  NOTATIONS,
  type Notation,
  notationOf,
  parseColor,
  printColor,
  recolored,
  withAlpha,
} from '../edits/colors.ts';
import { Button, Choice, TextField } from '../parts/fields.tsx';
import { PlaneArea } from './plane-area.tsx';
import { PLANES, type Plane, type PlanePoint, planeFor } from './planes.ts';
import { Swatches, useRecentColors } from './swatches.tsx';

const HUE_SAMPLES = 13;
const GAMUT_MARKS: Readonly<Record<Gamut, string>> = {
  srgb: '',
  'display-p3': 'Outside sRGB',
  wider: 'Outside sRGB and P3',
};

/** https://wicg.github.io/eyedropper-api/ */
declare const EyeDropper: new () => { open(): Promise<{ sRGBHex: string }> };

interface Props {
  /** Names what has the colour. The picker starts afresh when it changes. */
  readonly subject: string;
  readonly color: Color;
  readonly palette: readonly string[];
  readonly onChange: (color: Color, gesture?: string) => void;
}

interface Dragged {
  readonly plane: Plane;
  readonly point: PlanePoint;
  readonly color: Color;
}

function hueRamp(plane: Plane): string {
  const vivid =
    plane.notation === 'oklch'
      ? { across: 0.4, up: 0.72 }
      : { across: 1, up: 1 };
  const colors = evenPositions(HUE_SAMPLES).map((share) =>
    cssColor(plane.colorAt({ ...vivid, hue: 360 * share })),
  );
  return `linear-gradient(to right, ${colors.join()})`;
}

export function ColorPicker({
  subject,
  color,
  palette,
  onChange,
}: Props): JSX.Element {
  const start = useMemo(() => color, [subject]);
  const [wanted, setNotation] = useState<Notation>();
  const [recent, addToRecent] = useRecentColors();
  const dragged = useRef<Dragged | undefined>(undefined);
  const notation = wanted ?? notationOf(color);
  const plane = planeFor(notation);
  // A grey has no hue, and black no saturation, so the handles keep their own.
  const last = dragged.current?.plane === plane ? dragged.current : undefined;
  const found =
    last?.color.coords === color.coords ? last.point : plane.pointOf(color);
  const hue = Number.isNaN(found.hue) ? (last?.point.hue ?? 0) : found.hue;
  const point = { ...found, hue };
  const hues = useMemo(() => hueRamp(plane), [plane]);
  const onDrag = (moved: PlanePoint): void => {
    const picked = recolored(color, plane.colorAt(moved));
    dragged.current = { plane, point: moved, color: picked };
    onChange(picked, 'colour');
  };
  const onDragEnd = (): void => {
    if (dragged.current?.color === color) addToRecent(color);
  };
  const pick = (picked: Color): void => {
    onChange(picked);
    addToRecent(picked);
  };
  const pickFromScreen = (): Promise<void> =>
    new EyeDropper().open().then(
      ({ sRGBHex }) => pick(recolored(color, parseColor(sRGBHex))),
      // The user pressed Escape.
      () => undefined,
    );
  return (
    <div class="color-picker">
      <div class="tools">
        <div class="segments">
          {PLANES.map((one) => (
            <Button
              key={one.name}
              isPressed={one === plane}
              onClick={() => setNotation(one.notation)}
            >
              {one.name}
            </Button>
          ))}
        </div>
        <span class="gamut">{GAMUT_MARKS[gamutOf(color)]}</span>
        {typeof EyeDropper !== 'undefined' && (
          <Button class="sign" label="Eyedropper" onClick={pickFromScreen}>
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d="M2 14l1-3 6-6 2 2-6 6zM8 3l5 5M10 4l2-2 2 2-2 2" />
            </svg>
          </Button>
        )}
      </div>
      <div class="dragging" onPointerUp={onDragEnd} onFocusOut={onDragEnd}>
        <PlaneArea plane={plane} point={point} onChange={onDrag} />
        <input
          type="range"
          class="hue"
          aria-label="Hue"
          max={360}
          value={Math.round(hue)}
          style={{ '--hues': hues }}
          onInput={(event) =>
            onDrag({ ...point, hue: event.currentTarget.valueAsNumber })
          }
        />
        <input
          type="range"
          class="alpha"
          aria-label="Alpha"
          value={Math.round(100 * (color.alpha ?? 1))}
          style={{ '--color': cssColor(withAlpha(color, 1)) }}
          onInput={(event) =>
            onChange(
              withAlpha(color, event.currentTarget.valueAsNumber / 100),
              'alpha',
            )
          }
        />
        <div class="before-after">
          <button
            type="button"
            class="swatch"
            style={{ '--color': cssColor(start) }}
            title="Go back to the starting colour"
            aria-label="Go back to the starting colour"
            onClick={() => onChange(start)}
          />
          <span class="swatch" style={{ '--color': cssColor(color) }} />
        </div>
      </div>
      <div class="fields first-field">
        <TextField
          key={subject}
          label="Colour"
          isBare
          value={printColor(color, notation)}
          onChange={(text) => pick(parseColor(text))}
        />
        <Choice
          label="Notation"
          isBare
          value={notation}
          options={NOTATIONS}
          onChange={setNotation}
        />
      </div>
      <Swatches title="In this file" colors={palette} onPick={pick} />
      <Swatches title="Recent" colors={recent} onPick={pick} />
    </div>
  );
}
