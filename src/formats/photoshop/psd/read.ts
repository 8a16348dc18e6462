import { Cursor } from '../../../encodings/binary/cursor.ts';
import { FileWindow } from '../../../encodings/binary/window.ts';
import type { GradientPaint, PaintLabel } from '../../../kit/inventory.ts';
import {
  Inventory,
  type Paint,
  type PaintReader,
} from '../../../kit/inventory.ts';
import type { Span } from '../../../kit/marks.ts';
import { layerOpacity, withOwnOpacity } from '../../../kit/own-opacity.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { ReadSettings } from '../../../kit/settings.ts';
import type { Source } from '../../../kit/source.ts';
import { reverse } from '../../../model/edit/reverse.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { GradconvError, isRecoverable } from '../../../support/errors.ts';
import type { Warn } from '../../../support/warnings.ts';
import { warnUnlessNormal } from '../blend-modes.ts';
import { damaged } from '../descriptor.ts';
import { colorFromDescriptor } from '../gradient.ts';
import { Searcher } from '../marks.ts';
import {
  type GradientUse,
  methodOf,
  readUse,
  roleOf,
  unnamed,
} from '../paint.ts';
import { readText } from '../read-descriptor.ts';
import { toSolidGradient } from '../solid.ts';
import { readStopRecords, toStoredGradient } from '../stop-records.ts';
import { accountForLayer, coversOfMap } from './account.ts';
import { type Box, Boxes } from './boxes.ts';
import { atDepth, inColorMode } from './color-mode.ts';
import { placedFileId } from './embedded-files.ts';
import { type Header, readHeader } from './header.ts';
import {
  fillOf,
  fillOpacityOf,
  layersOfRecords,
  type PsdLayer,
  usesOf,
} from './layers.ts';
import { readRecords } from './records.ts';
import { addSmartObjects } from './smart-objects.ts';

/**
 * Reads the `grdm` block of a gradient map, whose stops are the records of a
 * version 3 .grd.
 */
function readGradientMap(bytes: Uint8Array, warn: Warn): GradientBody {
  const cursor = new Cursor(bytes);
  const version = cursor.uint16();
  const isReversed = cursor.uint8() !== 0;
  cursor.skip(1); // Whether it is dithered.
  const method = methodOf(version === 3 ? cursor.ascii(4) : undefined, warn);
  const name = readText(cursor);
  const stored = toStoredGradient({ name, ...readStopRecords(cursor) }, warn);
  cursor.uint16(); // Always 2.
  const smoothness = cursor.uint16();
  cursor.uint16(); // Always 32.
  const isNoise = cursor.uint16() !== 0;
  if (isNoise) {
    throw new GradconvError(
      'invalid-value',
      'a gradient map of noise cannot be read; save its gradient as a .grd',
    );
  }
  const gradient = toSolidGradient({ ...stored, smoothness }, method);
  return unnamed(isReversed ? reverse(gradient) : gradient);
}

/** What the readers of one document's layers share. */
interface Document {
  readonly header: Header;
  readonly boxes: Boxes;
  readonly inventory: Inventory;
  readonly settings: ReadSettings;
}

/**
 * The fill opacity fades a layer's own paint, and the layer's opacity then
 * fades that together with its effects. Without the stack option, one warning
 * gives their product.
 */
function withLayerSettings(
  body: GradientBody,
  layer: PsdLayer,
  { isEffect, stack }: { isEffect: boolean; stack: boolean },
  warn: Warn,
): GradientBody {
  if (!isEffect) warnUnlessNormal(layer.blendMode, warn);
  const fillOpacity = isEffect ? 1 : fillOpacityOf(layer);
  const opacity = stack ? fillOpacity : fillOpacity * layer.opacity;
  return withOwnOpacity(body, layerOpacity(opacity), { stack }, warn);
}

function readerOf(
  layer: PsdLayer,
  use: GradientUse,
  { edges, warning }: Box,
  { header, settings: { stack, noSnap } }: Document,
): PaintReader {
  return (warn) => {
    const body = readUse(use, { edges, snapToPixels: !noSnap }, warn);
    if (warning && body.geometry) warn('shape-bounds', warning);
    const isEffect = use.use !== 'fill' && use.use !== 'stroke';
    const faded = withLayerSettings(body, layer, { isEffect, stack }, warn);
    return inColorMode(faded, header, warn);
  };
}

/** The paint beneath a layer's overlays, unless that is itself a gradient. */
function backdropOf(layer: PsdLayer, header: Header): Paint[] {
  const fill = fillOf(layer);
  if (fill?.get('Grad') || fillOpacityOf(layer) === 0) return [];
  const color = fill?.optionalChild('Clr ');
  if (!color) return ['image'];
  const alpha = fillOpacityOf(layer);
  return [atDepth({ ...colorFromDescriptor(color), alpha }, header)];
}

async function addLayer(
  layer: PsdLayer,
  label: PaintLabel,
  document: Document,
): Promise<void> {
  const { header, boxes, inventory } = document;
  const stacked: GradientPaint[] = [];
  const others: GradientPaint[] = [];
  let stackBox: string | undefined;
  for (const use of usesOf(layer)) {
    const box = await boxes.of(layer, use);
    const boxKey = box.edges.join();
    const read = readerOf(layer, use, box, document);
    const paint = { read, covers: use.covers, role: roleOf(use) };
    // Overlays and the fill make one stack only if they share a box.
    const coversLayer = use.use === 'fill' || use.use === 'overlay';
    if (coversLayer) stackBox ??= boxKey;
    if (coversLayer && boxKey === stackBox) stacked.push(paint);
    else others.push(paint);
  }
  if (stacked.length > 0) {
    inventory.addPaints(label, 'used', [
      ...backdropOf(layer, header),
      ...stacked,
    ]);
  }
  for (const paint of others) inventory.add(label, 'used', paint);
  const map = layer.blocks.get('grdm');
  if (!map) return;
  const read: PaintReader = (warn) => {
    const { stack } = document.settings;
    const faded = withLayerSettings(
      readGradientMap(map, warn),
      layer,
      { isEffect: false, stack },
      warn,
    );
    return inColorMode(faded, header, warn);
  };
  inventory.add(label, 'used', {
    read,
    covers: coversOfMap(layer),
    role: 'map',
  });
}

/**
 * A quick search of the layer's bytes, so that descriptors are parsed, and
 * their faults reported, only where there may be a gradient.
 */
function mentionsGradient({ blocks }: PsdLayer): boolean {
  return [...blocks.values()].some((bytes) =>
    new TextDecoder('latin1').decode(bytes).includes('Grad'),
  );
}

function spanOf({ offset, end }: PsdLayer): Span {
  return { start: offset, end };
}

export async function readPsd(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const file = new FileWindow(source);
  const header = await readHeader(file);
  const layersStart = file.offset;
  const boxes = new Boxes(source, header);
  const inventory = new Inventory(context);
  const { settings } = context;
  const document = { header, boxes, inventory, settings };
  const searcher = new Searcher(source);
  const smartLayers = new Map<string, PsdLayer>();
  const layers = layersOfRecords(await readRecords(file, header));
  // The window moves forwards, and the top layer is last in the file.
  for (const layer of layers.toReversed()) {
    const record = await searcher.fetch(spanOf(layer));
    accountForLayer(layer, record, context);
    const id = placedFileId(layer, record);
    if (id !== undefined) smartLayers.set(id, layer);
  }
  for (const layer of layers) {
    const label = {
      name: layer.name,
      group: layer.group,
      place: { offset: layer.offset },
      opacity: settings.stack ? layerOpacity(layer.opacity) : undefined,
    };
    try {
      if (layer.blocks.has('grdm') || mentionsGradient(layer))
        await addLayer(layer, label, document);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      context.skip(
        { ...label, covers: [spanOf(layer)] },
        damaged("this layer's settings cannot be read", layer.offset),
      );
    }
  }
  const outer = { source, header, layersStart, layers: smartLayers, inventory };
  await addSmartObjects(outer, context);
  inventory.finishDocument();
}
