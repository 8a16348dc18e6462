// A zip's directory, and its entries one at a time, so that only what is wanted is read from a large file.
// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
import crc32 from 'crc-32';
import { GradconvError, quote } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { decodeUnlabelled } from '../text/decode.ts';
import { cutShort, type RangedFile } from './window.ts';
import { inflate } from './zlib.ts';

const END = 0x06054b50;
const END_BYTES = 22;
const LONG_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const ENTRY_BYTES = 46;
const LOCAL_BYTES = 30;
const OVERFLOWED = 0xffffffff;

export interface ZipEntry {
  /** With forward slashes, and otherwise as the file has it. */
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly checksum: number;
  readonly isEncrypted: boolean;
}

const directories = new WeakMap<RangedFile, Promise<ZipEntry[]>>();

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

async function exactly(file: RangedFile, offset: number, length: number): Promise<Uint8Array> {
  if (offset + length > file.size) throw cutShort(file.size);
  return file.range(offset, length);
}

async function findDirectory(file: RangedFile): Promise<{ count: number; length: number; offset: number }> {
  const tail = viewOf(await file.range(Math.max(0, file.size - 0xffff - END_BYTES), 0xffff + END_BYTES));
  let at = tail.byteLength - END_BYTES;
  while (at >= 0 && tail.getUint32(at, true) !== END) at--;
  if (at < 0) throw cutShort(file.size);
  if (at < 20 || tail.getUint32(at - 20, true) !== LONG_LOCATOR)
    return {
      count: tail.getUint16(at + 10, true),
      length: tail.getUint32(at + 12, true),
      offset: tail.getUint32(at + 16, true),
    };
  const end = viewOf(await exactly(file, Number(tail.getBigUint64(at - 12, true)), 56));
  const [count, length, offset] = [32, 40, 48].map((field) => Number(end.getBigUint64(field, true)));
  return { count, length, offset };
}

/** Zip64 keeps each number that overflowed in the extra field with the id 1. */
function widened(numbers: readonly number[], extra: DataView): number[] {
  let at = 0;
  while (at + 4 <= extra.byteLength && extra.getUint16(at, true) !== 1)
    at += 4 + extra.getUint16(at + 2, true);
  at -= 4;
  return numbers.map((value) => {
    if (value !== OVERFLOWED || at + 16 > extra.byteLength) return value;
    at += 8;
    return Number(extra.getBigUint64(at, true));
  });
}

async function readDirectory(file: RangedFile): Promise<ZipEntry[]> {
  const { count, length, offset: start } = await findDirectory(file);
  checkLimit('entries', count);
  const bytes = await exactly(file, start, length);
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  for (let at = 0; entries.length < count; ) {
    if (at + ENTRY_BYTES > length || view.getUint32(at, true) !== ENTRY) throw cutShort(start + at);
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
      view.getUint16(at + field, true),
    );
    const nameEnd = at + ENTRY_BYTES + nameLength;
    const narrow = [24, 20, 42].map((field) => view.getUint32(at + field, true));
    const [size, packedSize, offset] = widened(
      narrow,
      viewOf(bytes.subarray(nameEnd, nameEnd + extraLength)),
    );
    const name = decodeUnlabelled(bytes.subarray(at + ENTRY_BYTES, nameEnd)).replaceAll('\\', '/');
    entries.push({
      name,
      size,
      packedSize,
      offset,
      method,
      checksum: view.getInt32(at + 16, true),
      isEncrypted: (flags & 1) === 1,
    });
    at = nameEnd + extraLength + commentLength;
  }
  return entries;
}

/** Several formats ask this of one file, so it is read once. */
export function zipEntries(file: RangedFile): Promise<ZipEntry[]> {
  const entries = directories.get(file) ?? readDirectory(file);
  directories.set(file, entries);
  return entries;
}

export async function unzipEntry(file: RangedFile, entry: ZipEntry): Promise<Uint8Array> {
  const { name, size, packedSize, offset, method } = entry;
  if (entry.isEncrypted || (method !== 0 && method !== 8)) {
    const cause = entry.isEncrypted ? 'needs a password' : 'is packed in a way that is not known';
    throw new GradconvError('unsupported-version', `${quote(name)} ${cause}; unpack the zip first`);
  }
  checkLimit('bytes', size);
  const header = viewOf(await exactly(file, offset, LOCAL_BYTES));
  const start = offset + LOCAL_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = await exactly(file, start, packedSize);
  const bytes = method === 0 ? packed : await inflate(packed, 'raw', size);
  if (bytes.length === size && crc32.buf(bytes) === entry.checksum) return bytes;
  throw new GradconvError('truncated', `${quote(name)} is damaged in the zip; get a complete copy`, {
    offset,
  });
}
