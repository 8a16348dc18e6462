// Finds a layer's name, its folders, and the gradients that it uses.
// records.ts explains the keys of the blocks.
import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { Span } from '../../../kit/marks.ts';
import { checkLimit } from '../../../support/limits.ts';
import type { Descriptor } from '../descriptor.ts';
import { coversOf } from '../marks.ts';
import { type GradientUse, gradientEffects } from '../paint.ts';
import { readDescriptor, readText } from '../read-descriptor.ts';
import type { LayerRecord } from './records.ts';

// Kinds of section divider, which is the last byte of a 32-bit number.
const OPEN_FOLDER = 1;
const CLOSED_FOLDER = 2;
const FOLDER_END = 3;

export interface PsdLayer extends LayerRecord {
  readonly group: readonly string[];
  readonly isInArtboard: boolean;
  readonly isFolder: boolean;
}

/** Of each list, a layer uses the first block that it has. */
export const FILL_BLOCKS: readonly string[] = ['vscg', 'GdFl', 'SoCo'];
export const EFFECTS_BLOCKS: readonly string[] = ['lmfx', 'lfx2', 'lfxs'];

export interface LayerUse extends GradientUse {
  /** Where its mark is. */
  readonly covers: readonly Span[];
}

/** A descriptor follows its version, and in some blocks another field too. */
function bytesBeforeDescriptor(key: string): number {
  return key === 'vscg' || EFFECTS_BLOCKS.includes(key) ? 8 : 4;
}

export function descriptorIn(
  { blocks }: LayerRecord,
  key: string,
): Descriptor | undefined {
  const bytes = blocks.get(key)?.subarray(bytesBeforeDescriptor(key));
  return bytes && readDescriptor(new Cursor(bytes));
}

/** The offset in the file from which a block's descriptor counts its own. */
export function startOfDescriptor({ spans }: LayerRecord, key: string): number {
  return (spans.get(key)?.start ?? 0) + bytesBeforeDescriptor(key);
}

function firstKey({ blocks }: LayerRecord, keys: readonly string[]): string {
  return keys.find((key) => blocks.has(key)) ?? keys[0];
}

function nameOf({ blocks, name }: LayerRecord): string {
  const bytes = blocks.get('luni');
  const isWhole =
    bytes &&
    bytes.length >= 4 &&
    4 + 2 * new Cursor(bytes).uint32() <= bytes.length;
  return isWhole ? readText(new Cursor(bytes)) : name;
}

/**
 * From the top down, as the Layers panel lists them. A folder's record lies
 * above its layers, and a marker below.
 */
export function layersOfRecords(records: readonly LayerRecord[]): PsdLayer[] {
  const folders: PsdLayer[] = [];
  return records.toReversed().flatMap((record) => {
    const kind = (record.blocks.get('lsct') ?? record.blocks.get('lsdk'))?.[3];
    if (kind === FOLDER_END) {
      folders.pop();
      return [];
    }
    const isFolder = kind === OPEN_FOLDER || kind === CLOSED_FOLDER;
    const layer: PsdLayer = {
      ...record,
      name: nameOf(record),
      group: folders.map(({ name }) => name),
      isInArtboard: folders.some(({ blocks }) => blocks.has('artb')),
      isFolder,
    };
    if (isFolder) {
      folders.push(layer);
      checkLimit('depth', folders.length, { offset: record.offset });
    }
    return [layer];
  });
}

/** A shape's stroke, if it is switched on. */
export function strokeOf(layer: LayerRecord): Descriptor | undefined {
  const stroke = descriptorIn(layer, 'vstk');
  return stroke?.get('strokeEnabled') === false ? undefined : stroke;
}

export function isFillOff(layer: LayerRecord): boolean {
  return descriptorIn(layer, 'vstk')?.get('fillEnabled') === false;
}

/**
 * A fill layer's or a shape's own paint, of whatever kind, if it is switched
 * on.
 */
export function fillOf(layer: LayerRecord): Descriptor | undefined {
  if (isFillOff(layer)) return undefined;
  return descriptorIn(layer, firstKey(layer, FILL_BLOCKS));
}

/** From the bottom up. */
export function usesOf(layer: LayerRecord): LayerUse[] {
  const fill = fillOf(layer);
  const stroke = strokeOf(layer)?.optionalChild('strokeStyleContent');
  const effectsKey = firstKey(layer, EFFECTS_BLOCKS);
  const uses: LayerUse[] = [];
  const add = (key: string, use: GradientUse): void => {
    const covers = coversOf(use.settings, startOfDescriptor(layer, key));
    uses.push({ ...use, covers });
  };
  if (fill?.get('Grad'))
    add(firstKey(layer, FILL_BLOCKS), { use: 'fill', settings: fill });
  if (stroke?.get('Grad')) add('vstk', { use: 'stroke', settings: stroke });
  for (const effect of gradientEffects(descriptorIn(layer, effectsKey)))
    add(effectsKey, effect);
  return uses;
}

/** Fill opacity leaves a layer's effects as they are. */
export function fillOpacityOf({ blocks }: LayerRecord): number {
  return (blocks.get('iOpa')?.[0] ?? 255) / 255;
}

/** A folder's blend mode follows its kind and a signature, or is in its record. */
export function passesThrough({ blocks, blendMode }: LayerRecord): boolean {
  const own = blocks.get('lsct')?.subarray(8, 12) ?? [];
  return (String.fromCharCode(...own) || blendMode) === 'pass';
}
