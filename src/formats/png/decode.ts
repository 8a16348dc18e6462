import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Image } from '../../render/image.ts';
import { GradconvError } from '../../support/errors.ts';
import { checkImageSize } from '../../support/limits.ts';
import type { Warn } from '../../support/warnings.ts';
import { type Chunk, chunksOf, damagedPng, HEADER_END } from './chunks.ts';
import { asDisplayed, type DisplayedPng } from './display.ts';
import { SIGNATURE } from './encode.ts';

// Where the fields of the IHDR chunk lie in the file.
const WIDTH_OFFSET = 16;
const HEIGHT_OFFSET = 20;
const DEPTH_OFFSET = 24;
const COLOR_TYPE_OFFSET = 25;

/** By colour type. */
const CHANNELS: Readonly<Record<number, number>> = {
  0: 1, // grey
  2: 3, // RGB
  3: 1, // palette index
  4: 2, // grey and alpha
  6: 4, // RGBA
};
const OTHER_IMAGES: readonly [pattern: RegExp, what: string][] = [
  [/^\xff\xd8\xff/, 'a JPEG'],
  [/^GIF8/, 'a GIF'],
  [/^RIFF.{4}WEBP/s, 'a WebP'],
];

/**
 * pngjs fills missing rows in silently, and unpacks an interlaced image with no
 * bound, so this checks both.
 */
function checkPixelData(
  file: Buffer,
  compressed: Buffer,
  width: number,
  height: number,
): void {
  const channels = CHANNELS[file[COLOR_TYPE_OFFSET]] ?? 4;
  // Each row begins with a byte that names its filter.
  const rowBytes = Math.ceil((width * channels * file[DEPTH_OFFSET]) / 8) + 1;
  const { length } = inflateSync(compressed, {
    maxOutputLength: (rowBytes + 4) * (height + 8),
  });
  if (length < rowBytes * height) throw new Error('rows are missing');
}

function storedPixels(
  file: Buffer,
  chunks: readonly Chunk[],
  { width, height }: Size,
): Image {
  const compressed = Buffer.concat(
    chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data),
  );
  try {
    checkPixelData(file, compressed, width, height);
    const skipRescale = file[DEPTH_OFFSET] === 16;
    const { data } = PNG.sync.read(file, { skipRescale });
    return { width, height, data };
  } catch (error) {
    throw damagedPng(error instanceof Error ? error.message : String(error));
  }
}

export function decodePng(bytes: Uint8Array, warn: Warn): DisplayedPng {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = whole.toString('latin1', 0, 16);
  if (!head.startsWith(SIGNATURE)) {
    const what = OTHER_IMAGES.find(([pattern]) => pattern.test(head))?.[1];
    throw new GradconvError(
      'unknown-format',
      `this is ${what ? `${what}, ` : ''}not a PNG; save the image as PNG first`,
    );
  }
  if (whole.length < HEADER_END) throw damagedPng('it has no header');
  const width = whole.readUInt32BE(WIDTH_OFFSET);
  const height = whole.readUInt32BE(HEIGHT_OFFSET);
  checkImageSize({ width, height });
  const chunks = chunksOf(whole);
  const hasOneHeader =
    chunks.findLastIndex(({ type }) => type === 'IHDR') === 0;
  if (width * height === 0 || !hasOneHeader)
    throw damagedPng('its header is wrong');
  const file = whole.subarray(0, chunks[chunks.length - 1].end);
  const stored = storedPixels(file, chunks, { width, height });
  return asDisplayed(stored, chunks, warn);
}
