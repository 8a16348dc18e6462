import { FileWindow } from '../../codecs/binary/window.ts';
import { type Descriptor, damaged } from '../../codecs/photoshop/descriptor.ts';
import type { GradientUse } from '../../codecs/photoshop/effects.ts';
import { colorFromDescriptor } from '../../codecs/photoshop/gradient.ts';
import { Inventory, type Paint, type PaintReader } from '../../kit/design/inventory.ts';
import { readUse } from '../../kit/design/photoshop-paint.ts';
import { warnOfBlendMode, warnOfLayerOpacity } from '../../kit/design/stops.ts';
import type { Label, ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { isRecoverable, type Warn } from '../../support/errors.ts';
import { type Box, Boxes } from './boxes.ts';
import { inColorMode } from './color-mode.ts';
import { readGradientMap } from './gradient-map.ts';
import { type Header, readHeader } from './header.ts';
import { fillOf, layersOfRecords, type PsdLayer, usesOf } from './layers.ts';
import { readRecords } from './records.ts';

/** Fill opacity leaves a layer's effects as they are. */
function fillOpacityOf({ blocks }: PsdLayer): number {
  return (blocks.get('iOpa')?.[0] ?? 255) / 255;
}

function warnOfLayer(layer: PsdLayer, isEffect: boolean, warn: Warn): void {
  if (!isEffect && !/^(?:norm|pass)$/.test(layer.blendMode)) warnOfBlendMode(layer.blendMode.trim(), warn);
  warnOfLayerOpacity(layer.opacity * (isEffect ? 1 : fillOpacityOf(layer)), warn);
}

function readerOf(layer: PsdLayer, use: GradientUse, { edges, doubt }: Box, header: Header): PaintReader {
  return (warn) => {
    const body = readUse(use, edges, warn);
    if (doubt && body.geometry) warn('size-assumed', doubt);
    warnOfLayer(layer, use.use !== 'fill' && use.use !== 'stroke', warn);
    return inColorMode(body, header, warn);
  };
}

/** What an overlay lies on, where that is no gradient. */
function groundOf(layer: PsdLayer, fill: Descriptor | undefined): Paint[] {
  if (fill?.get('Grad') || fillOpacityOf(layer) === 0) return [];
  const color = fill?.optionalChild('Clr ');
  return [color ? { ...colorFromDescriptor(color), alpha: fillOpacityOf(layer) } : 'image'];
}

async function addLayer(
  layer: PsdLayer,
  label: Label,
  boxes: Boxes,
  header: Header,
  inventory: Inventory,
): Promise<void> {
  const faces: PaintReader[] = [];
  const others: PaintReader[] = [];
  const faceBoxes = new Set<string>();
  for (const use of usesOf(layer)) {
    const box = await boxes.of(layer, use);
    // Overlays lie on the fill as one picture only where they share its box.
    const isFace =
      (use.use === 'fill' || use.use === 'overlay') &&
      (faceBoxes.size === 0 || faceBoxes.has(box.edges.join()));
    if (isFace) faceBoxes.add(box.edges.join());
    (isFace ? faces : others).push(readerOf(layer, use, box, header));
  }
  if (faces.length > 0) inventory.addPaints(label, 'used', [...groundOf(layer, fillOf(layer)), ...faces]);
  for (const read of others) inventory.add(label, 'used', read);
  const map = layer.blocks.get('grdm');
  if (!map) return;
  inventory.add(label, 'used', (warn) => {
    warnOfLayer(layer, false, warn);
    return inColorMode(readGradientMap(map, warn), header, warn);
  });
}

/** Whether a layer whose descriptors cannot be read may have held a gradient. */
function mentionsGradient({ blocks }: PsdLayer): boolean {
  return [...blocks.values()].some((bytes) => new TextDecoder('latin1').decode(bytes).includes('Grad'));
}

export async function readPsd(source: Source, context: ReadContext): Promise<void> {
  const file = new FileWindow(source);
  const header = await readHeader(file);
  const boxes = new Boxes(source, header);
  const inventory = new Inventory(context);
  for (const layer of layersOfRecords(await readRecords(file, header))) {
    const label = { name: layer.name, group: layer.group, place: { offset: layer.offset } };
    try {
      if (layer.blocks.has('grdm') || mentionsGradient(layer))
        await addLayer(layer, label, boxes, header, inventory);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      context.skip(label, damaged("this layer's settings cannot be read", layer.offset));
    }
  }
  inventory.finish();
}
