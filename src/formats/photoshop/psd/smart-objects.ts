// Reads the documents in smart objects with the ordinary readers, and lists their
// gradients under the layer's name. The account is told of any that is not read.

import { FileWindow } from '../../../encodings/binary/window.ts';
import { NOT_PAINTED } from '../../../kit/account.ts';
import type { Inventory, PaintReader } from '../../../kit/inventory.ts';
import type { Unpacking } from '../../../kit/neighbors.ts';
import { layerOpacity } from '../../../kit/own-opacity.ts';
import type { ReadContext, Reading } from '../../../kit/read-context.ts';
import type { ByteRanges, Source } from '../../../kit/source.ts';
import { reopened } from '../../../kit/source.ts';
import {
  GradconvError,
  holdsNoGradient,
  quoteName,
} from '../../../support/errors.ts';
import type { WarningKind } from '../../../support/kinds.ts';
import { checkLimit, LIMITS } from '../../../support/limits.ts';
import { warningsByIndex } from '../../../support/warnings.ts';
import { warnUnlessNormal } from '../blend-modes.ts';
import { unnamed } from '../paint.ts';
import type { EmbeddedFile } from './embedded-files.ts';
import { embeddedFiles } from './embedded-files.ts';
import type { Header } from './header.ts';
import type { PsdLayer } from './layers.ts';
import { fillOpacityOf } from './layers.ts';

/** Each may unpack to the limit on bytes, so this bounds the time. */
const MAX_DOCUMENTS = 100;
const SIGNATURE_BYTES = 16;
const EXPORT_IT =
  'in Photoshop, choose Export Contents for it, and convert that';
/** Pixels are not gradients. The last seven are cameras' raw files. */
const PICTURE =
  /\.(?:png|jpe?g|jfif|gif|webp|avif|hei[cf]|bmp|tga|tiff?|exr|hdr|dng|cr[23]|nef|arw|raf|orf)$/i;
const PICTURE_SIGNATURE = /^(?:\x89PNG|\xff\xd8|GIF8|RIFF)/;

export interface OuterDocument {
  readonly source: Source;
  readonly header: Header;
  /** Where its layer section begins. */
  readonly layersStart: number;
  /** By the id of the file that each shows. */
  readonly layers: ReadonlyMap<string, PsdLayer>;
  readonly inventory: Inventory;
}

interface SmartObject {
  readonly file: EmbeddedFile;
  /** Undefined for a file that no layer is known to show. */
  readonly layer?: PsdLayer;
  readonly name: string;
}

/** Undefined for a kind of file that is not known. */
async function formatOf(
  { start, end, fileName }: EmbeddedFile,
  source: Source,
): Promise<string | undefined> {
  const length = Math.min(SIGNATURE_BYTES, end - start);
  const signature = String.fromCharCode(...(await source.range(start, length)));
  if (signature.startsWith('8BPS')) return 'psd';
  if (/^%(?:PDF-|!PS-Adobe)/.test(signature)) return 'illustrator';
  if (/<(?:\?xml|svg)/.test(signature) || /\.svgz?$/i.test(fileName))
    return 'svg';
  const isPicture = PICTURE_SIGNATURE.test(signature) || PICTURE.test(fileName);
  return isPicture ? 'picture' : undefined;
}

function rangesOf(
  { start, end }: EmbeddedFile,
  source: Source,
  { depth, spent }: Unpacking,
): ByteRanges {
  return {
    size: end - start,
    read: (offset, wanted) => {
      const length = Math.max(0, Math.min(wanted, end - start - offset));
      // A deeper file's bytes are counted as they pass through the outermost.
      if (depth === 1) spent.bytes += length;
      checkLimit('bytes', spent.bytes);
      return source.range(start + offset, length);
    },
  };
}

function leaveOver(
  name: string | undefined,
  offset: number,
  reason: string,
  { account }: ReadContext,
): void {
  account.enter(
    { covers: [] },
    { status: 'not-read', name, place: { offset }, reason, isLeftOver: true },
  );
}

function noteUnopened(
  { file, name }: SmartObject,
  fault: string,
  context: ReadContext,
): void {
  const reason = `this smart object may hold gradients, but ${fault}; ${EXPORT_IT}`;
  leaveOver(name, file.start, reason, context);
}

function noteLink({ file, name }: SmartObject, context: ReadContext): void {
  const link = `this smart object is linked to ${quoteName(file.fileName)}`;
  if (!PICTURE.test(file.fileName)) {
    const reason = `${link}, which may hold gradients and is not opened; convert that file, or in Photoshop choose Embed Linked`;
    leaveOver(name, file.start, reason, context);
    return;
  }
  const reason = `${link}, and a picture's pixels are not gradients`;
  const place = { offset: file.start };
  context.account.enter(
    { covers: [] },
    { status: 'not-opened', name, place, reason },
  );
}

/** Places inside the embedded file would mislead, so all have its own. */
function addReading(
  { file, layer, name }: SmartObject,
  { gradients, warnings, account }: Reading,
  inventory: Inventory,
  context: ReadContext,
): void {
  const place = { offset: file.start };
  const around = [...(layer?.group ?? []), name];
  const byIndex = warningsByIndex(warnings);
  for (const warning of byIndex.get(undefined) ?? [])
    context.passOn({ ...warning, place });
  for (const [i, gradient] of gradients.entries()) {
    const { role, ancestors = gradient.group } = account.rows[i];
    const label = {
      name: gradient.name,
      group: [...around, ...gradient.group].slice(0, LIMITS.depth),
      ancestors: [...around, ...ancestors],
      opacity: layerOpacity(layer && layer.opacity * fillOpacityOf(layer)),
      role,
      place,
    };
    const read: PaintReader = (warn) => {
      for (const { kind, message } of byIndex.get(i + 1) ?? [])
        if (kind) warn(kind as WarningKind, message);
      if (layer) warnUnlessNormal(layer.blendMode, warn);
      return unnamed(gradient);
    };
    const mark = { at: place, object: {} };
    context.account.addMarks([mark]);
    inventory.add(label, 'late', { read, covers: [mark] });
  }
  for (const row of account.rows.slice(gradients.length)) {
    if (row.reason === NOT_PAINTED) continue;
    const reason = `in the smart object ${quoteName(name)}, ${row.reason}`;
    context.account.enter({ covers: [] }, { ...row, place, reason });
  }
}

/** A document with no gradient throws nothing, but a PDF of other art does. */
function faultOf(error: unknown): string {
  if (holdsNoGradient(error)) return 'is in a form that is not read';
  const isLimit = error instanceof GradconvError && error.code === 'limit';
  return isLimit ? 'is beyond the limits' : 'is damaged';
}

function isSpent({ depth, spent }: Unpacking): boolean {
  return (
    depth > LIMITS.archiveDepth ||
    spent.entries >= MAX_DOCUMENTS ||
    spent.bytes > LIMITS.bytes
  );
}

async function addEach(
  { source, header, layersStart, layers, inventory }: OuterDocument,
  context: ReadContext,
): Promise<void> {
  const outer = context.host.neighbors?.smartObjects;
  const smartObjects = {
    depth: (outer?.depth ?? 0) + 1,
    spent: outer?.spent ?? { bytes: 0, entries: 0 },
  };
  // An embedded file has no files beside it.
  const neighbors = { read: () => undefined, smartObjects };
  // Its swatches are no part of the outer design.
  const settings = { used: true };
  const listing = reopened(source);
  const window = new FileWindow(listing);
  window.offset = layersStart;
  for await (const file of embeddedFiles(window, header)) {
    const { fileName } = file;
    const layer = layers.get(file.id);
    const object = { file, layer, name: layer?.name ?? fileName };
    if (file.isLinked) {
      noteLink(object, context);
      continue;
    }
    const from = await formatOf(file, listing);
    if (!from) noteUnopened(object, 'is in a form that is not read', context);
    if (!from || from === 'picture') continue;
    if (isSpent(smartObjects)) {
      const fault = 'it and any after it are beyond the limits';
      noteUnopened(object, fault, context);
      return;
    }
    smartObjects.spent.entries++;
    const ranges = rangesOf(file, reopened(source), smartObjects);
    try {
      const options = { from, fileName, neighbors, settings };
      const reading = await context.host.readEmbedded(ranges, options);
      addReading(object, reading, inventory, context);
    } catch (error) {
      noteUnopened(object, faultOf(error), context);
    }
  }
}

/** No fault or limit here fails the document, whose own layers are whole. */
export async function addSmartObjects(
  document: OuterDocument,
  context: ReadContext,
): Promise<void> {
  try {
    await addEach(document, context);
  } catch {
    if (document.layers.size === 0) return;
    const reason = `a smart object may hold gradients, but the list of their files cannot be read; ${EXPORT_IT}`;
    leaveOver(undefined, document.layersStart, reason, context);
  }
}
