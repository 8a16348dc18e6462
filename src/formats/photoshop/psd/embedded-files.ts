// Finds the files that smart objects embed or link to. They lie in the document's
// own blocks `lnk2`, `lnkD`, `lnk3` and `lnkE`, each padded to four bytes:
//
//   u64 length of the rest
//   "liFD", u32 version        other kinds are links, and have no data
//   u8 length, id              a layer names it under "Idnt"
//   text                       the file's name
//   8 bytes                    its type and creator
//   u64 length of the data
//   u8 1, u32 16, descriptor   how to open it; or only u8 0
//   the data

import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { FileWindow } from '../../../encodings/binary/window.ts';
import type { Span } from '../../../kit/marks.ts';
import { GradconvError } from '../../../support/errors.ts';
import { damaged } from '../descriptor.ts';
import type { Stretch } from '../marks.ts';
import { readDescriptor, readText } from '../read-descriptor.ts';
import type { Header } from './header.ts';
import type { LayerRecord } from './records.ts';
import { documentBlocks } from './records.ts';

const BLOCK_KEYS = new Set(['lnk2', 'lnkD', 'lnk3', 'lnkE']);
const LENGTH_BYTES = 8;
/** Enough for all that comes before the data. */
const HEAD_BYTES = 4096;
/** "soLD" and two versions. */
const BYTES_BEFORE_PLACEMENT = 12;

export interface EmbeddedFile extends Span {
  readonly id: string;
  readonly fileName: string;
  /** It lies outside the document, so its span is empty. */
  readonly isLinked: boolean;
}

/** `start` and `end` are those of what follows the length. */
function fileIn(head: Cursor, { start, end }: Span): EmbeddedFile {
  const isLinked = head.ascii(4) !== 'liFD';
  head.skip(4); // The version.
  const id = head.ascii(head.uint8());
  const fileName = readText(head);
  if (isLinked) return { id, fileName, isLinked, start, end: start };
  head.skip(8); // The type and the creator.
  const size = head.uint32() * 2 ** 32 + head.uint32();
  if (head.uint8() !== 0) {
    head.skip(4); // The descriptor's version.
    readDescriptor(head);
  }
  const dataStart = start + head.offset;
  if (dataStart + size > end) throw damaged('its data is cut short', start);
  return { id, fileName, isLinked, start: dataStart, end: dataStart + size };
}

/** The file must be at the start of the layer section. */
export async function* embeddedFiles(
  file: FileWindow,
  header: Header,
): AsyncGenerator<EmbeddedFile> {
  const sectionEnd = await file.sectionEnd(header.lengthBytes);
  if (file.offset === sectionEnd) return;
  file.offset = await file.sectionEnd(header.lengthBytes);
  for await (const block of documentBlocks(file, header, sectionEnd)) {
    if (!BLOCK_KEYS.has(block.key)) continue;
    while (file.offset + LENGTH_BYTES < block.end) {
      const end = await file.sectionEnd(LENGTH_BYTES);
      const start = file.offset;
      if (end === start) break;
      const head = await file.cursor(Math.min(end - start, HEAD_BYTES));
      yield fileIn(head, { start, end });
      file.offset = end + ((start - end) & 3);
    }
  }
}

/** The id of the file that a layer shows. `record` is the layer's bytes. */
export function placedFileId(
  { spans }: LayerRecord,
  { bytes, start }: Stretch,
): string | undefined {
  const span = spans.get('SoLd') ?? spans.get('SoLE');
  if (!span) return undefined;
  const placement = bytes.subarray(span.start - start + BYTES_BEFORE_PLACEMENT);
  try {
    // The id comes first, and later values have types that are not known.
    const stopKey = 'placed';
    const head = readDescriptor(new Cursor(placement), 1, undefined, stopKey);
    return head.text('Idnt');
  } catch (error) {
    if (error instanceof GradconvError) return undefined;
    throw error;
  }
}
