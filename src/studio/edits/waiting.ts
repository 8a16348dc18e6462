// Adding a stop must leave the picture as it was. Where a curve cannot take one
// without moving, the stop waits: the editor shows it, and it joins the
// gradient when the user next changes the layer's stops.
import type { Gradient } from '../../model/gradient.ts';
import { toLayer } from '../../model/stack.ts';
import { addStop, haveSameRamp } from './add-stop.ts';
import { type Design, layerRows, withLayer } from './layers.ts';
import type { StopEdit, Track } from './stops.ts';

/** A layer with the stops that wait in it. */
export function shownLayer(design: Design, index: number): Gradient {
  const { layer } = layerRows(design)[index];
  const { waiting } = design;
  return waiting?.index === index
    ? { ...layer, ...waiting.layer, geometry: layer.geometry }
    : layer;
}

/** Takes an edit of the layer that is shown. */
export function withShownLayer(
  design: Design,
  index: number,
  edited: Gradient,
): Design {
  const { waiting } = design;
  const shown = shownLayer(design, index);
  const keepsRamp = (['stops', 'opacityStops', 'interpolation'] as const).every(
    (part) => edited[part] === shown[part],
  );
  if (waiting?.index !== index)
    return { ...withLayer(design, index, edited), waiting };
  if (!keepsRamp) return withLayer(design, index, edited);
  const { layer } = layerRows(design)[index];
  return {
    ...withLayer(design, index, { ...layer, geometry: edited.geometry }),
    waiting,
  };
}

export function withNewStop(
  design: Design,
  index: number,
  track: Track,
  position: number,
): { design: Design; edit: StopEdit } {
  const edit = addStop(shownLayer(design, index), track, position);
  const { gradient, hiddenLayers } = design;
  const isHarmless = haveSameRamp(layerRows(design)[index].layer, edit.layer);
  const waiting = { index, layer: toLayer(edit.layer) };
  return {
    design: isHarmless
      ? withShownLayer(design, index, edit.layer)
      : { gradient, hiddenLayers, waiting },
    edit,
  };
}
