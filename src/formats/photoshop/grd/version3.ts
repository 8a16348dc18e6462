// Reads version 3 of .grd, which Photoshop 5 and Paint Shop Pro write. After
// the version comes a 16-bit count, and then for each gradient:
//
//   04 "Dawn"    the length of its name, and the name
//   stops        colours and then opacities, as in ../stop-records.ts
//   6 zeros
import type { Cursor } from '../../../encodings/binary/cursor.ts';
import { decodeUnlabelled } from '../../../encodings/text/decode.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { toSolidGradient } from '../solid.ts';
import { readStopRecords, toStoredGradient } from '../stop-records.ts';

const TRAILER_BYTES = 6;
const COUNT_BYTES = 2;
/** An empty name, two empty lists and the trailer. */
const SMALLEST_GRADIENT = 1 + 2 * COUNT_BYTES + TRAILER_BYTES;

export function readVersion3(cursor: Cursor, context: ReadContext): void {
  const count = cursor.count(SMALLEST_GRADIENT, COUNT_BYTES);
  for (let i = 0; i < count; i++) {
    const { offset } = cursor;
    const nameBytes = cursor.take(cursor.uint8());
    const name = decodeUnlabelled(nameBytes).replace(/\0+$/, '');
    const record = { name, ...readStopRecords(cursor) };
    cursor.skip(TRAILER_BYTES);
    context.add({ name, place: { offset }, covers: [] }, (warn) =>
      toSolidGradient(toStoredGradient(record, warn), context.settings.method),
    );
  }
}
