// What the parts of the editor share: the chosen layer and stop, and the ways
// to change them.
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import {
  type Design,
  keptInBox,
  type LayerRow,
  layerRows,
  ownSize,
} from '../edits/layers.ts';
import {
  type Chosen,
  FIRST_STOP,
  type StopEdit,
  stopsOf,
  type Track,
} from '../edits/stops.ts';
import { shownLayer, withNewStop, withShownLayer } from '../edits/waiting.ts';

/** Changes with the same `gesture`, such as one drag, are one step to undo. */
export type Change = (design: Design, gesture?: string) => void;

export interface Editing {
  readonly design: Design;
  readonly size: Size;
  readonly rows: readonly LayerRow[];
  readonly layerIndex: number;
  readonly layer: Gradient;
  readonly chosen: Chosen;
  /** The picker has the colour beneath the layers, and not the chosen stop. */
  readonly isBeneathChosen: boolean;
  choose(chosen: Chosen): void;
  chooseLayer(index: number): void;
  chooseBeneath(): void;
  editDesign(design: Design, gesture?: string): void;
  editLayer(layer: Gradient, gesture?: string): void;
  editStops(edit: StopEdit, gesture?: string): void;
  add(track: Track, position: number, gesture?: string): StopEdit;
  /** Gives the chosen stop the focus, once it is drawn, so that keys act on it. */
  focusStop(): void;
}

export function useEditing(
  design: Design,
  chosenSize: Size | undefined,
  onChange: Change,
): Editing {
  const [wantedLayer, setLayerIndex] = useState(0);
  const [wantedStop, setChosen] = useState(FIRST_STOP);
  const [wantsBeneath, setWantsBeneath] = useState(false);
  const wantsFocus = useRef(false);
  const { gradient, hiddenLayers, waiting } = design;
  const rows = useMemo(() => layerRows(design), [gradient, hiddenLayers]);
  const box = ownSize(gradient);
  // Undoing may take the chosen layer or stop away.
  const layerIndex = Math.min(wantedLayer, rows.length - 1);
  const layer = useMemo(
    () => shownLayer(design, layerIndex),
    [rows, waiting, layerIndex],
  );
  const exists = wantedStop.index < stopsOf(layer, wantedStop.track).length;
  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    document
      .querySelector<HTMLElement>('.ramp .chosen')
      ?.focus({ preventScroll: true });
  });
  const choose = (stop: Chosen): void => {
    setChosen({ ...stop });
    setWantsBeneath(false);
  };
  const editDesign: Change = (edited, gesture) =>
    onChange(chosenSize ? edited : keptInBox(edited, box), gesture);
  const editLayer = (edited: Gradient, gesture?: string): void =>
    editDesign(withShownLayer(design, layerIndex, edited), gesture);
  const editStops = (edit: StopEdit, gesture?: string): void => {
    editLayer(edit.layer, gesture);
    choose(edit.chosen);
  };
  const add = (track: Track, position: number, gesture?: string): StopEdit => {
    const added = withNewStop(design, layerIndex, track, position);
    editDesign(added.design, gesture);
    choose(added.edit.chosen);
    return added.edit;
  };
  return {
    design,
    size: chosenSize ?? box,
    rows,
    layerIndex,
    layer,
    chosen: exists ? wantedStop : FIRST_STOP,
    isBeneathChosen: wantsBeneath && gradient.beneath?.color !== undefined,
    choose,
    chooseLayer: (index) => {
      setLayerIndex(index);
      choose(FIRST_STOP);
    },
    chooseBeneath: () => setWantsBeneath(true),
    editDesign,
    editLayer,
    editStops,
    add,
    focusStop: () => {
      wantsFocus.current = true;
    },
  };
}
