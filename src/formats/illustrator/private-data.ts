// Extracts Illustrator's own document from the PDF that wraps it:
//
//   /AIPrivateData1 8 0 R /AIPrivateData2 9 0 R    its parts, by object number
//   8 0 obj << /Length 900 >> stream ...           a part, perhaps deflated
//
// The parts are joined in order. Whatever follows `%AI24_ZStandard_Data` or
// `%AI12_CompressedData` in the result is compressed as a whole. Streams are
// never inside object streams, so a scan finds them with no PDF parser.
import { cutShort } from '../../encodings/binary/window.ts';
import { concatBytes, inflate } from '../../encodings/binary/zlib.ts';
import { unzstd } from '../../encodings/binary/zstd.ts';
import { GradconvError } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';

const PART = /\/AI(?:PDF)?PrivateData(\d{1,6})\s+(\d{1,9})\s+\d{1,5}\s+R/g;
const OBJECT = /(?<!\d)(\d{1,9})\s+\d{1,5}\s+obj/g;
const STREAM = /^\s*<<(.{0,500}?)>>\s*stream(?:\r\n|\r|\n)/s;
const LENGTH = /\/Length\s+(\d+)(\s+\d+\s+R)?/;
const PACKED = /%AI24_ZStandard_Data|%AI12_CompressedData/;
/** Enough of an object to hold a stream's dictionary. */
const OBJECT_HEAD_BYTES = 600;
/** A call takes only so many arguments. */
const BYTES_PER_CALL = 8192;

/** One character for each byte, so that offsets are the file's. */
export function byteText(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    const codes = bytes.subarray(at, at + BYTES_PER_CALL);
    parts.push(String.fromCharCode.apply(null, codes as unknown as number[]));
  }
  return parts.join('');
}

/** CorelDRAW writes its parts as hex, and gives lengths that are too long. */
function fromHex(pdf: string, start: number): Uint8Array {
  const end = pdf.indexOf('endstream', start);
  if (end < 0) throw cutShort(pdf.length);
  const digits = pdf.slice(start, end).replace(/[\s>]+/g, '');
  return Uint8Array.from({ length: digits.length >> 1 }, (_, i) =>
    Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16),
  );
}

async function inflated(
  stream: Uint8Array,
  dictionary: string | undefined,
): Promise<Uint8Array> {
  return dictionary?.includes('FlateDecode') ? inflate(stream, 'zlib') : stream;
}

async function streamAt(
  bytes: Uint8Array,
  pdf: string,
  objects: ReadonlyMap<string, number>,
  id: string,
): Promise<Uint8Array> {
  const bodyOf = (object: string): string => {
    const offset = objects.get(object);
    if (offset === undefined) return '';
    return pdf.slice(offset, offset + OBJECT_HEAD_BYTES);
  };
  const [head, dictionary] = STREAM.exec(bodyOf(id)) ?? [];
  // A length is either a number or a reference to an object that holds one.
  const [, stated, isIndirect] = LENGTH.exec(dictionary ?? '') ?? [];
  const length = Number.parseInt(isIndirect ? bodyOf(stated) : stated, 10);
  const start = (objects.get(id) ?? 0) + (head?.length ?? 0);
  if (dictionary?.includes('ASCIIHexDecode'))
    return inflated(fromHex(pdf, start), dictionary);
  const end = start + length;
  // The negation also catches a missing length, which is NaN.
  if (!(end <= bytes.length)) throw cutShort(bytes.length);
  return inflated(bytes.subarray(start, end), dictionary);
}

async function joinedParts(
  bytes: Uint8Array,
  pdf: string,
): Promise<Uint8Array> {
  // A later object of the same number replaces an earlier one.
  const parts = new Map(
    Array.from(pdf.matchAll(PART), ([, number, id]) => [Number(number), id]),
  );
  if (parts.size === 0 && !pdf.slice(-1024).includes('%%EOF'))
    throw cutShort(bytes.length);
  if (parts.size === 0) {
    const message =
      'this PDF holds no Illustrator document; save it from Illustrator with its editing capabilities preserved';
    throw new GradconvError('no-gradient', message);
  }
  const objects = new Map(
    Array.from(pdf.matchAll(OBJECT), (match) => [
      match[1],
      match.index + match[0].length,
    ]),
  );
  const streams: Uint8Array[] = [];
  let length = 0;
  for (const [, id] of [...parts].sort((a, b) => a[0] - b[0])) {
    const stream = await streamAt(bytes, pdf, objects, id);
    streams.push(stream);
    length += stream.length;
    checkLimit('bytes', length);
  }
  return concatBytes(streams);
}

/** A file from before version 9 is the document itself, with no PDF. */
export async function privateData(bytes: Uint8Array): Promise<string> {
  const file = byteText(bytes);
  if (file.startsWith('%!PS')) return file;
  const data = await joinedParts(bytes, file);
  const text = byteText(data);
  const marker = PACKED.exec(text);
  if (!marker) return text;
  const packed = data.subarray(marker.index + marker[0].length);
  const isZstd = marker[0].includes('ZStandard');
  return byteText(isZstd ? unzstd(packed) : await inflate(packed, 'zlib'));
}
