// The picker and the numbers of the chosen stop, or of the colour beneath.
import type { JSX } from 'preact';
import { clamp } from '../../support/numbers.ts';
import { withColorBeneath } from '../edits/layers.ts';
import { unitOf } from '../edits/layout.ts';
import {
  canRemove,
  changeStop,
  removeStop,
  type StopChange,
  stopsOf,
} from '../edits/stops.ts';
import { Button, NumberField } from '../parts/fields.tsx';
import { ColorPicker } from '../picker/color-picker.tsx';
import { OpacityField, PositionField } from './stop-list.tsx';
import { kindOf } from './stop-marks.ts';
import type { Editing } from './use-editing.ts';

interface Props {
  readonly editing: Editing;
  /** The colours of the file that the gradient came from, as text. */
  readonly palette: readonly string[];
}

export function StopPanel({ editing, palette }: Props): JSX.Element {
  const { design, layer, layerIndex, chosen, editStops } = editing;
  const beneath = editing.isBeneathChosen
    ? design.gradient.beneath?.color
    : undefined;
  const stops = stopsOf(layer, chosen.track);
  const stop = stops[chosen.index];
  const color = beneath ?? ('color' in stop ? stop.color : undefined);
  const change = (fields: StopChange, gesture?: string): void =>
    editStops(changeStop(layer, chosen, fields), gesture);
  const title = beneath
    ? 'Colour beneath'
    : `${kindOf(chosen)} stop ${chosen.index + 1} of ${stops.length}`;
  return (
    <section class="stop-panel" aria-label="Stop">
      <header>
        <h2>{title}</h2>
        {!beneath && (
          <Button
            disabled={!canRemove(layer, chosen)}
            onClick={() => editStops(removeStop(layer, chosen))}
          >
            Remove stop
          </Button>
        )}
      </header>
      {color && (
        <ColorPicker
          subject={`${layerIndex} ${title}`}
          color={color}
          palette={palette}
          onChange={(picked, gesture) =>
            beneath
              ? editing.editDesign(withColorBeneath(design, picked), gesture)
              : change({ color: picked }, gesture)
          }
        />
      )}
      {!beneath && (
        <div class="fields">
          <PositionField
            editing={editing}
            stop={chosen}
            label={`Position ${unitOf(layer)}`}
          />
          <div class={color ? undefined : 'first-field'}>
            <OpacityField editing={editing} stop={chosen} label="Opacity %" />
          </div>
          {chosen.index < stops.length - 1 && (
            <NumberField
              label="Midpoint %"
              value={100 * (stop.midpoint ?? 0.5)}
              onChange={(percent, gesture) =>
                change({ midpoint: clamp(percent / 100, 0, 1) }, gesture)
              }
            />
          )}
        </div>
      )}
    </section>
  );
}
