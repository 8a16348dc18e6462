// A PNG as a viewer shows it, which its ancillary chunks decide.
import type { Image } from '../../render/image.ts';
import type { Warn } from '../../support/warnings.ts';
import { type Chunk, findChunk } from './chunks.ts';
import { toSrgbImage } from './color-chunks.ts';
import { type Orientation, orientationIn, setUpright } from './orientation.ts';

const METRES_PER_INCH = 0.0254;
/**
 * A lower density with roughly square pixels only describes the screen on which
 * the file was saved, so it is not kept.
 */
const LOWEST_PRINT_DPI = 150;
const SQUARE_TOLERANCE = 0.05;

export interface DisplayedPng extends Image {
  /** The data of a pHYs chunk that is worth keeping. */
  readonly density?: Uint8Array;
}

/**
 * The chunk holds pixels per unit across and down, and a 1 if the unit is the
 * metre: https://www.w3.org/TR/png-3/#11pHYs
 */
function densityOf(
  chunks: readonly Chunk[],
  orientation: Orientation | undefined,
): Uint8Array | undefined {
  const chunk = findChunk(chunks, 'pHYs');
  if (chunk?.length !== 9) return undefined;
  const across = chunk.subarray(0, 4);
  const down = chunk.subarray(4, 8);
  const hasUnit = chunk[8] === 1;
  const dpi = Math.round(across.readUInt32BE() * METRES_PER_INCH);
  const isSquare =
    Math.abs(across.readUInt32BE() / down.readUInt32BE() - 1) <=
    SQUARE_TOLERANCE;
  if (isSquare && (!hasUnit || dpi < LOWEST_PRINT_DPI)) return undefined;
  return orientation?.transposes
    ? Buffer.concat([down, across, chunk.subarray(8)])
    : chunk;
}

function orientationOf(
  chunks: readonly Chunk[],
  warn: Warn,
): Orientation | undefined {
  const exif = chunks.findIndex(({ type }) => type === 'eXIf');
  const orientation = exif < 0 ? undefined : orientationIn(chunks[exif].data);
  if (!orientation || exif < chunks.findIndex(({ type }) => type === 'IDAT'))
    return orientation;
  warn(
    'late-orientation',
    'its orientation comes after its pixels, where browsers ignore it, and was left out; turn the pixels themselves',
  );
  return undefined;
}

export function asDisplayed(
  stored: Image,
  chunks: readonly Chunk[],
  warn: Warn,
): DisplayedPng {
  if (findChunk(chunks, 'acTL')) {
    warn(
      'animated-image',
      'it is animated, and only its still image was kept; map each frame as a file of its own',
    );
  }
  const image = toSrgbImage(stored, chunks, warn);
  const orientation = orientationOf(chunks, warn);
  return {
    ...(orientation ? setUpright(image, orientation) : image),
    density: densityOf(chunks, orientation),
  };
}
