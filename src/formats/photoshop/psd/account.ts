// Finds the marks in all of a layer's record, whatever its blocks are, and
// settles those that the layer does not show. records.ts explains the keys.

import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { Span } from '../../../kit/marks.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { GradconvError } from '../../../support/errors.ts';
import type { Stretch } from '../marks.ts';
import { marksIn, SWITCHED_OFF, settleUnshown } from '../marks.ts';
import { readDescriptor } from '../read-descriptor.ts';
import {
  descriptorIn,
  EFFECTS_BLOCKS,
  FILL_BLOCKS,
  isFillOff,
  startOfDescriptor,
} from './layers.ts';
import type { LayerRecord } from './records.ts';

const GRADIENT_MAP = '8BIMgrdm';
const DESCRIPTOR_VERSION_BYTES = 4;
/** By their keys in a layer's metadata, the other states that it can be in. */
const OTHER_STATES: ReadonlyMap<string, string> = new Map([
  ['cmls', 'it is stored for a layer comp'],
  ['mlst', 'it is stored for a frame of an animation'],
]);

/** A gradient map's mark lies at its block's length, before its data. */
export function coversOfMap({ spans }: LayerRecord): Span[] {
  const widestLength = 8;
  const start = spans.get('grdm')?.start ?? 0;
  return [{ start: start - widestLength, end: start }];
}

/** What cannot be parsed keeps its marks, and does not fail the file. */
function unlessFaulty(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof GradconvError)) throw error;
  }
}

function settleBlock(
  layer: LayerRecord,
  key: string,
  context: ReadContext,
  whyOff?: string,
): void {
  const start = startOfDescriptor(layer, key);
  settleUnshown(descriptorIn(layer, key), start, context, whyOff);
}

/** Of these blocks only the first counts. The rest are for older versions. */
function settleAlternatives(
  layer: LayerRecord,
  keys: readonly string[],
  context: ReadContext,
  whyOff?: string,
): void {
  const [first, ...older] = keys.filter((key) => layer.blocks.has(key));
  const covers = older.flatMap((key) => layer.spans.get(key) ?? []);
  if (covers.length > 0) context.account.settle({ covers }, 'unused');
  if (first) settleBlock(layer, first, context, whyOff);
}

/**
 * The metadata is a count, and then for each item "8BIM", a key, four bytes of
 * flags, a length and the data.
 */
function settleOtherStates(
  { spans }: LayerRecord,
  { bytes, start }: Stretch,
  context: ReadContext,
): void {
  const span = spans.get('shmd');
  if (!span) return;
  const cursor = new Cursor(bytes.subarray(span.start - start));
  for (let remaining = cursor.uint32(); remaining > 0; remaining--) {
    cursor.skip(4);
    const reason = OTHER_STATES.get(cursor.ascii(4));
    cursor.skip(4);
    const length = cursor.uint32();
    const itemStart = span.start + cursor.offset;
    const item = new Cursor(cursor.take(length));
    if (!reason) continue;
    item.skip(DESCRIPTOR_VERSION_BYTES);
    settleUnshown(readDescriptor(item), itemStart, context, reason);
  }
}

/** `record` is the bytes of the layer's record. */
export function accountForLayer(
  layer: LayerRecord,
  record: Stretch,
  context: ReadContext,
): void {
  const marks = marksIn(record, layer.name);
  context.account.addMarks(marks);
  context.account.addMarks(marksIn(record, layer.name, GRADIENT_MAP));
  if (marks.length === 0) return;
  unlessFaulty(() => {
    const whyOff = isFillOff(layer) ? SWITCHED_OFF : undefined;
    settleAlternatives(layer, FILL_BLOCKS, context, whyOff);
    settleBlock(layer, 'vstk', context);
    settleAlternatives(layer, EFFECTS_BLOCKS, context);
  });
  unlessFaulty(() => settleOtherStates(layer, record, context));
}
