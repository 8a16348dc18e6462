// Version 3: fixed records, from Photoshop 5 and Paint Shop Pro.
import type { Cursor } from '../../codecs/binary/cursor.ts';
import { toSolidGradient } from '../../codecs/photoshop/solid.ts';
import { readStopRecords, toStoredGradient } from '../../codecs/photoshop/stop-records.ts';
import { decodeUnlabelled } from '../../codecs/text/decode.ts';
import type { ReadContext } from '../../kit/read-context.ts';

const TRAILER = 6;
const SMALLEST_GRADIENT = 1 + 2 + 2 + TRAILER;

export function readVersion3(cursor: Cursor, context: ReadContext): void {
  for (let remaining = cursor.count(SMALLEST_GRADIENT, 2); remaining > 0; remaining--) {
    const { offset } = cursor;
    const name = decodeUnlabelled(cursor.take(cursor.uint8())).replace(/\0+$/, '');
    const record = { name, ...readStopRecords(cursor) };
    cursor.skip(TRAILER);
    context.add({ name: record.name, place: { offset } }, (warn) =>
      toSolidGradient(toStoredGradient(record, warn), context.settings.method),
    );
  }
}
