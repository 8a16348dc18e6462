// Version 5: one descriptor that lists the gradients, from Photoshop 6 onwards.
import type { Cursor } from '../../codecs/binary/cursor.ts';
import { damaged, type Value } from '../../codecs/photoshop/descriptor.ts';
import { gradientFromDescriptor } from '../../codecs/photoshop/gradient.ts';
import { readDescriptor } from '../../codecs/photoshop/read-descriptor.ts';
import { DESCRIPTOR_VERSION } from '../../codecs/photoshop/vocabulary.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { readGroups } from './groups.ts';

export function readVersion5(cursor: Cursor, context: ReadContext): void {
  const { offset: start } = cursor;
  if (cursor.int32() !== DESCRIPTOR_VERSION)
    throw damaged('the list of gradients does not begin as it should', start);
  const listPositions: number[] = [];
  let count = 0;
  const onItem = (item: Value, offset: number): void => {
    const label = { name: `gradient ${count + 1}`, place: { offset } };
    if (context.add(label, () => gradientFromDescriptor(item, offset, context.settings.method)))
      listPositions.push(count);
    count++;
  };
  readDescriptor(cursor, 1, { key: 'GrdL', onItem }).children('GrdL');
  readGroups(cursor, context, listPositions);
}
