// Where a Sketch document keeps gradients: presets, shared styles, and its
// layers' fills and borders.

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import type { Label } from '../../kit/account.ts';
import { styleLabel, warnOfBlendMode } from '../../kit/design-stops.ts';
import type {
  Inventory,
  Paint,
  PaintReader,
  Rank,
} from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { boxOf } from '../../model/geometry/from-matrix.ts';
import { GradconvError, orFailure, quote } from '../../support/errors.ts';
import {
  type PaintContext,
  readSketchGradient,
  sketchColor,
} from './gradient.ts';
import { GRADIENT } from './marks.ts';

/** A value of `fillType`. */
const SOLID = 0;
/** The `groupBehavior` of a frame. */
const FRAME = 1;
/** By the value of `blendMode`. */
const BLEND_MODES = [
  'normal',
  'darken',
  'multiply',
  'color burn',
  'lighten',
  'screen',
  'color dodge',
  'overlay',
  'soft light',
  'hard light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'plus darker',
  'plus lighter',
];
const GROUP_CLASSES = /^(?:page|artboard|symbolMaster)$/;

function at(holder: unknown, key: string): JsonObject {
  return isObject(holder) && isObject(holder[key]) ? holder[key] : {};
}

export function listAt(holder: unknown, key: string): JsonObject[] {
  return isObject(holder) && Array.isArray(holder[key])
    ? holder[key].filter(isObject)
    : [];
}

function nameOf({ name }: JsonObject): string | undefined {
  return typeof name === 'string' && name ? name : undefined;
}

/** A solid fill keeps a gradient too, which is never shown. */
function toPaint(
  entry: JsonObject,
  style: JsonObject,
  context: PaintContext,
): Paint {
  const own = at(entry, 'contextSettings');
  const ofLayer = at(style, 'contextSettings');
  const faded = { ...context, opacity: own.opacity };
  if (entry.fillType !== GRADIENT) {
    const color =
      entry.fillType === SOLID
        ? orFailure(() => sketchColor(entry.color, faded))
        : undefined;
    return color && !(color instanceof GradconvError) ? color : 'image';
  }
  const read: PaintReader = (warn, warnOfOpacity) => {
    for (const { blendMode } of [own, ofLayer]) {
      if (!blendMode) continue;
      const name = BLEND_MODES[Number(blendMode)] ?? String(blendMode);
      warnOfBlendMode(quote(name), warn);
    }
    warnOfOpacity?.();
    return readSketchGradient(entry.gradient, faded, warn);
  };
  return { read, covers: [{ object: at(entry, 'gradient') }] };
}

function addStyle(
  style: JsonObject,
  label: Label,
  rank: Rank,
  context: PaintContext,
  inventory: Inventory,
): void {
  const opacity = layerOpacity(at(style, 'contextSettings').opacity);
  for (const key of ['fills', 'borders']) {
    const entries = listAt(style, key).filter(({ isEnabled }) => isEnabled);
    if (!entries.some(({ fillType }) => fillType === GRADIENT)) continue;
    const paints = entries.map((entry) => toPaint(entry, style, context));
    const role = key === 'fills' ? 'fill' : 'stroke';
    inventory.addPaints({ ...label, opacity, role }, rank, paints);
  }
}

/**
 * `assets` is a document's member of that name, or a whole palette file. Newer
 * documents list their presets twice, with names and without.
 */
export function listPresets(
  assets: unknown,
  isP3: boolean,
  inventory: Inventory,
  context: ReadContext,
): void {
  const named = listAt(assets, 'gradientAssets');
  const unnamed = listAt(assets, 'gradients');
  for (const preset of named.length > 0 ? named : unnamed) {
    const name = nameOf(preset);
    inventory.add(name ? styleLabel(name) : { role: 'swatch' }, 'style', {
      read: (warn) =>
        readSketchGradient(preset.gradient ?? preset, { isP3 }, warn),
      covers: [{ object: preset }, { object: at(preset, 'gradient') }],
    });
  }
  if (named.length === 0) return;
  const covers = unnamed.map((object) => ({ object }));
  context.settle({ covers }, 'merged', 'it repeats a preset that has a name');
}

export function listSharedStyle(
  shared: JsonObject,
  rank: Rank,
  isP3: boolean,
  inventory: Inventory,
): void {
  const label = styleLabel(nameOf(shared) ?? '');
  addStyle(at(shared, 'value'), label, rank, { isP3 }, inventory);
}

export function listStyles(
  document: JsonObject,
  isP3: boolean,
  inventory: Inventory,
): void {
  for (const key of ['layerStyles', 'layerTextStyles']) {
    for (const shared of listAt(at(document, key), 'objects'))
      listSharedStyle(shared, 'style', isP3, inventory);
  }
}

/** What lies around a layer. */
interface Surroundings {
  readonly rank: Rank;
  readonly group: readonly string[];
  readonly ancestors: readonly string[];
  readonly isP3: boolean;
}

function listLayer(
  layer: JsonObject,
  around: Surroundings,
  inventory: Inventory,
): void {
  const { rank, group, ancestors, isP3 } = around;
  const name = nameOf(layer);
  const { width, height } = at(layer, 'frame');
  const context = { box: boxOf(width, height), isP3 };
  const label = { name, group, ancestors };
  addStyle(at(layer, 'style'), label, rank, context, inventory);
  // Since 2025 an artboard is a group that behaves as a frame.
  const isTopFrame = group.length === 1 && layer.groupBehavior === FRAME;
  const isGroup = GROUP_CLASSES.test(String(layer._class)) || isTopFrame;
  const inside = {
    ...around,
    group: isGroup && name ? [...group, name] : group,
    ancestors: name ? [...ancestors, name] : ancestors,
  };
  for (const child of listAt(layer, 'layers'))
    listLayer(child, inside, inventory);
}

/** `root` is a page, or a library's symbol. */
export function listLayers(
  root: JsonObject,
  rank: Rank,
  isP3: boolean,
  inventory: Inventory,
): void {
  listLayer(root, { rank, group: [], ancestors: [], isP3 }, inventory);
}
