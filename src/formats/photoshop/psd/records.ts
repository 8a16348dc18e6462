// Reads the layer records, bottom first, keeping only the blocks that bear on
// gradients. No pixel is read here. One record is:
//
//   i32 top, left, bottom, right
//   u16 count, and for each channel an i16 id and the length of its pixels
//   "8BIM", "norm", u8 opacity, 3 bytes    "norm" is the blend mode
//   u32 length of the rest: the mask, the blending ranges, the name, and blocks
//
// A block is "8BIM" or "8B64", a four-letter key, a length and the data.

import type { Cursor } from '../../../encodings/binary/cursor.ts';
import type { FileWindow } from '../../../encodings/binary/window.ts';
import { decodeUnlabelled } from '../../../encodings/text/decode.ts';
import type { Span } from '../../../kit/marks.ts';
import type { Edges } from '../../../model/geometry/geometry.ts';
import { damaged } from '../descriptor.ts';
import type { Header } from './header.ts';

/** The blocks whose length takes eight bytes in a .psb. */
const WIDE_KEYS = new Set(
  'LMsk Lr16 Lr32 Layr Mt16 Mt32 Mtrn Alph FMsk lnk2 lnkE FEid FXid PxSD'.split(
    ' ',
  ),
);
const WANTED_KEYS = new Set([
  'luni', // the name in Unicode
  'lsct', // the start or end of a folder
  'lsdk', // the same
  'artb', // an artboard
  'vmsk', // a shape's path
  'vsms', // the same
  'GdFl', // a gradient fill
  'SoCo', // a solid fill
  'vscg', // a shape's fill
  'vstk', // a shape's stroke
  'lfx2', // effects
  'lmfx', // the same
  'lfxs', // a folder's effects
  'grdm', // a gradient map
  'iOpa', // the fill opacity
]);
/** A pattern fill shows that a layer is a shape, but its data is not needed. */
const NOTED_KEYS = new Set(['PtFl']);
/** Only the account looks into these, so only their places are kept. */
const LOCATED_KEYS = new Set([
  'shmd', // metadata, such as its state in each layer comp
  'SoLd', // a smart object's placement
  'SoLE', // the same, for one that is linked
]);
const ALPHA_CHANNEL = -1;
const MASK_CHANNEL = -2;
/** A rectangle, the value outside it, and flags. */
const MASK_BYTES = 18;
const MASK_DISABLED = 2;
/** The mask is only a picture of the layer's vector mask. */
const MASK_FROM_PATH = 8;
/** A signature, a key and a length. */
const SMALLEST_BLOCK = 12;

export interface LayerRecord {
  readonly offset: number;
  readonly end: number;
  readonly name: string;
  readonly edges: Edges;
  readonly blendMode: string;
  readonly opacity: number;
  readonly blocks: ReadonlyMap<string, Uint8Array>;
  /** By key, where the data of a block lies in the file. */
  readonly spans: ReadonlyMap<string, Span>;
  /** Where its transparency lies in the file. */
  readonly alpha?: Channel;
  /** A mask of pixels that is switched on, and hides all outside its edges. */
  readonly mask?: { readonly edges: Edges; readonly channel?: Channel };
}

export interface Channel {
  offset: number;
  readonly length: number;
}

function readEdges(cursor: Cursor): Edges {
  const top = cursor.int32();
  const left = cursor.int32();
  const bottom = cursor.int32();
  return [left, top, cursor.int32(), bottom];
}

/** Leaves the file at the end of the mask's section. */
async function readMaskEdges(file: FileWindow): Promise<Edges | undefined> {
  const end = await file.sectionEnd(4);
  const hasMask = end - file.offset >= MASK_BYTES;
  const cursor = hasMask ? await file.cursor(MASK_BYTES) : undefined;
  file.offset = end;
  if (!cursor) return undefined;
  const edges = readEdges(cursor);
  const hidesOutside = cursor.uint8() === 0;
  const isIgnored = cursor.uint8() & (MASK_DISABLED | MASK_FROM_PATH);
  return hidesOutside && !isIgnored ? edges : undefined;
}

async function blockHead(
  file: FileWindow,
  { lengthBytes }: Header,
): Promise<{ key: string; end: number } | undefined> {
  const head = await file.cursor(8);
  const signature = head.ascii(4);
  const key = head.ascii(4);
  if (signature !== '8BIM' && signature !== '8B64') return undefined;
  const usualBytes = WIDE_KEYS.has(key) ? lengthBytes : 4;
  const end = await file.sectionEnd(signature === '8B64' ? 8 : usualBytes);
  return { key, end };
}

async function readBlocks(
  file: FileWindow,
  header: Header,
  end: number,
): Promise<Pick<LayerRecord, 'blocks' | 'spans'>> {
  const blocks = new Map<string, Uint8Array>();
  const spans = new Map<string, Span>();
  while (file.offset + SMALLEST_BLOCK <= end) {
    const start = file.offset;
    const block = await blockHead(file, header);
    if (!block) {
      // Some programs pad their blocks, so try again one byte further on.
      file.offset = start + 1;
      continue;
    }
    if (block.end > end) throw damaged('a block runs past its layer', start);
    if (WANTED_KEYS.has(block.key) || LOCATED_KEYS.has(block.key))
      spans.set(block.key, { start: file.offset, end: block.end });
    if (WANTED_KEYS.has(block.key)) {
      const data = await file.take(block.end - file.offset);
      // The data is copied so that the file window's buffer can be freed.
      blocks.set(block.key, Uint8Array.from(data));
    }
    if (NOTED_KEYS.has(block.key)) blocks.set(block.key, new Uint8Array(0));
    file.offset = block.end;
  }
  return { blocks, spans };
}

/**
 * `pixels.length` counts the channel data of the layers so far, which follows
 * all the records.
 */
async function readRecord(
  file: FileWindow,
  header: Header,
  pixels: { length: number },
): Promise<LayerRecord> {
  const { offset } = file;
  const head = await file.cursor(18);
  const edges = readEdges(head);
  const channels = new Map<number, Channel>();
  for (let remaining = head.uint16(); remaining > 0; remaining--) {
    const id = (await file.cursor(2)).int16();
    const length = await file.length(header.lengthBytes);
    channels.set(id, { offset: pixels.length, length });
    pixels.length += length;
  }
  const blending = await file.cursor(12);
  if (blending.ascii(4) !== '8BIM')
    throw damaged('a layer has no signature', offset);
  const blendMode = blending.ascii(4);
  const opacity = blending.uint8() / 255;
  const end = await file.sectionEnd(4);
  const maskEdges = await readMaskEdges(file);
  // Skip the blending ranges.
  file.offset = await file.sectionEnd(4);
  const [nameLength] = await file.take(1);
  // The name, with its length, is padded to a multiple of four bytes.
  const paddedName = await file.take(nameLength | 3);
  const name = decodeUnlabelled(paddedName.subarray(0, nameLength));
  const { blocks, spans } = await readBlocks(file, header, end);
  file.offset = end;
  return {
    offset,
    end,
    name,
    edges,
    blendMode,
    opacity,
    blocks,
    spans,
    alpha: channels.get(ALPHA_CHANNEL),
    mask: maskEdges && {
      edges: maskEdges,
      channel: channels.get(MASK_CHANNEL),
    },
  };
}

async function readList(
  file: FileWindow,
  header: Header,
): Promise<LayerRecord[]> {
  const records: LayerRecord[] = [];
  const pixels = { length: 0 };
  // The sign of the count is a flag that does not matter here.
  const count = Math.abs((await file.cursor(2)).int16());
  for (let i = 0; i < count; i++)
    records.push(await readRecord(file, header, pixels));
  for (const { alpha, mask } of records) {
    for (const channel of [alpha, mask?.channel])
      if (channel) channel.offset += file.offset;
  }
  return records;
}

/**
 * The blocks that follow the list of layers, at whose end the file must be. As
 * each is given, the file is at its data.
 */
export async function* documentBlocks(
  file: FileWindow,
  header: Header,
  end: number,
): AsyncGenerator<{ key: string; end: number }> {
  if (file.offset + 4 > end) return;
  const maskLength = await file.length(4);
  // If the global mask is missing, those four bytes were a block's signature.
  const hasMask = file.offset + maskLength <= end;
  file.offset += hasMask ? maskLength : -4;
  while (file.offset + SMALLEST_BLOCK <= end) {
    const block = await blockHead(file, header);
    if (!block) return;
    // These blocks are padded to a multiple of four bytes.
    const next = block.end + ((file.offset - block.end) & 3);
    yield block;
    file.offset = next;
  }
}

/**
 * At 16 and 32 bits the usual list is empty, and the layers are in a block
 * after it.
 */
export async function readRecords(
  file: FileWindow,
  header: Header,
): Promise<LayerRecord[]> {
  const end = await file.sectionEnd(header.lengthBytes);
  if (file.offset === end) return [];
  const listEnd = await file.sectionEnd(header.lengthBytes);
  const records = listEnd > file.offset ? await readList(file, header) : [];
  file.offset = listEnd;
  if (records.length > 0) return records;
  for await (const { key } of documentBlocks(file, header, end)) {
    if (/^(?:Lr16|Lr32|Layr)$/.test(key)) return readList(file, header);
  }
  return [];
}
