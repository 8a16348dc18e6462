// A picture as a list of layers, of which some may be hidden.
import type { Color } from '../../color/types.ts';
import {
  isHorizontal,
  LEFT_TO_RIGHT,
  type Size,
} from '../../model/geometry/geometry.ts';
import { compact, type Gradient, type Layer } from '../../model/gradient.ts';
import { layersIn, toLayer } from '../../model/stack.ts';
import { isDeepEqual } from '../../support/collections.ts';
import { clamp } from '../../support/numbers.ts';

/** With its place among all the layers, from the top down. */
interface PlacedLayer {
  readonly index: number;
  readonly layer: Layer;
}

export interface Design {
  /** What is seen and exported. */
  readonly gradient: Gradient;
  readonly hiddenLayers?: readonly PlacedLayer[];
  /** A layer as the editor shows it, with new stops that are in no picture yet. */
  readonly waiting?: PlacedLayer;
}

export interface LayerRow {
  readonly layer: Gradient;
  readonly isHidden: boolean;
}

const SQUARE: Size = { width: 512, height: 512 };
/** A horizontal ramp looks the same at any height. */
const WIDE: Size = { width: 512, height: 256 };
const MAX_SIDE = 8000;

/** From the top down. */
export function layerRows({ gradient, hiddenLayers = [] }: Design): LayerRow[] {
  const { name, group } = gradient;
  const rows = layersIn(gradient).map((layer) => ({ layer, isHidden: false }));
  for (const { index, layer } of hiddenLayers)
    rows.splice(index, 0, { layer: { name, group, ...layer }, isHidden: true });
  return rows;
}

function assembled(
  { name, nameKey, group }: Gradient,
  rows: readonly LayerRow[],
  color: Color | undefined,
): Design {
  const [top, ...layers] = rows
    .filter(({ isHidden }) => !isHidden)
    .map(({ layer }) => toLayer(layer));
  const beneath =
    layers.length > 0 || color ? compact({ layers, color }) : undefined;
  const hiddenLayers = rows.flatMap(({ layer, isHidden }, index) =>
    isHidden ? { index, layer: toLayer(layer) } : [],
  );
  return {
    gradient: compact({ name, nameKey, group, ...top, beneath }),
    hiddenLayers: hiddenLayers.length > 0 ? hiddenLayers : undefined,
  };
}

/** A gradient cannot be without stops, so one layer must stay in sight. */
function withRows(design: Design, rows: readonly LayerRow[]): Design {
  if (rows.every(({ isHidden }) => isHidden)) return design;
  return assembled(design.gradient, rows, design.gradient.beneath?.color);
}

export function withLayer(
  design: Design,
  index: number,
  layer: Gradient,
): Design {
  const rows = layerRows(design);
  return withRows(design, rows.with(index, { ...rows[index], layer }));
}

/** Adds a picture's layers above the one at `index`, and its colour if need be. */
export function addLayers(
  design: Design,
  index: number,
  added: Gradient,
): Design {
  const rows = layerRows(design).toSpliced(
    index,
    0,
    ...layerRows({ gradient: added }),
  );
  const color = design.gradient.beneath?.color ?? added.beneath?.color;
  return assembled(design.gradient, rows, color);
}

export function removeLayer(design: Design, index: number): Design {
  return withRows(design, layerRows(design).toSpliced(index, 1));
}

export function moveLayer(design: Design, from: number, to: number): Design {
  const rows = layerRows(design);
  return withRows(design, rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]));
}

export function toggleLayer(design: Design, index: number): Design {
  const rows = layerRows(design);
  const { layer, isHidden } = rows[index];
  return withRows(design, rows.with(index, { layer, isHidden: !isHidden }));
}

export function withColorBeneath(
  design: Design,
  color: Color | undefined,
): Design {
  return assembled(design.gradient, layerRows(design), color);
}

/**
 * The box to show a picture in, where the user has chosen none: the one that it
 * was made in, or else the one that the writers take.
 */
export function ownSize(gradient: Gradient): Size {
  const geometries = layersIn(gradient).map(({ geometry }) => geometry);
  const box = geometries.find((geometry) => geometry?.box)?.box;
  if (!box) return geometries.every((one) => isHorizontal(one)) ? WIDE : SQUARE;
  const shrink = Math.min(1, MAX_SIDE / Math.max(box.width, box.height));
  const side = (length: number): number =>
    clamp(Math.round(length * shrink), 1, MAX_SIDE);
  return { width: side(box.width), height: side(box.height) };
}

/**
 * An edit must not change the box around the picture, and the writers take it
 * from each layer. So the layers record the box that they were made in.
 */
export function keptInBox(design: Design, box: Size): Design {
  const rows = layerRows(design);
  const isBoxed = ({ layer }: LayerRow): boolean =>
    layer.geometry?.box !== undefined;
  const isSameBox = isDeepEqual(ownSize(design.gradient), box);
  if (isSameBox && (rows.every(isBoxed) || !rows.some(isBoxed))) return design;
  const boxed = rows.map((row) => {
    const geometry = { ...(row.layer.geometry ?? LEFT_TO_RIGHT), box };
    return isSameBox && isBoxed(row)
      ? row
      : { ...row, layer: { ...row.layer, geometry } };
  });
  return { ...withRows(design, boxed), waiting: design.waiting };
}
