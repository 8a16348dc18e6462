// What a PNG says of its colours: https://www.w3.org/TR/png-3/#11addnlcolinfo
import { inflateSync } from 'node:zlib';
import { gam_sRGB } from '@csstools/color-helpers';
import type { Image } from '../../render/image.ts';
import { LIMITS } from '../../support/limits.ts';
import type { Warn } from '../../support/warnings.ts';
import { type Chunk, findChunk } from './chunks.ts';
import { isSrgbProfile } from './icc.ts';

/** BT.709 primaries, the sRGB curve, no matrix, full range. */
const SRGB_CODE_POINTS = Buffer.of(1, 13, 0, 1);
/** Gamma and chromaticities are stored multiplied by this. */
const UNITS = 100_000;
/** The white point, then red, green and blue, each as x and y. */
const SRGB_CHROMATICITIES = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const CHROMATICITY_TOLERANCE = 0.002;
/** Programs write 1/2.2, give or take rounding, to mean sRGB. */
const SRGB_GAMMA = 0.45455;
const GAMMA_TOLERANCE = 0.005;

/** An iCCP chunk is a name, a zero, a method byte and the deflated profile. */
function holdsSrgbProfile(chunk: Buffer): boolean {
  const nameEnd = chunk.indexOf(0);
  try {
    const profile = inflateSync(chunk.subarray(nameEnd + 2), {
      maxOutputLength: LIMITS.bytes,
    });
    return isSrgbProfile(profile, chunk.toString('latin1', 0, nameEnd));
  } catch {
    return false;
  }
}

function holdsSrgbChromaticities(chunk: Buffer): boolean {
  const isClose = (value: number, i: number): boolean =>
    Math.abs(chunk.readUInt32BE(4 * i) / UNITS - value) <=
    CHROMATICITY_TOLERANCE;
  return (
    chunk.length === 4 * SRGB_CHROMATICITIES.length &&
    SRGB_CHROMATICITIES.every(isClose)
  );
}

function fromGamma(image: Image, gamma: number): Image {
  const top = image.data instanceof Uint16Array ? 0xffff : 0xff;
  const table = Array.from({ length: top + 1 }, (_, value) => {
    const light = (value / top) ** (1 / gamma);
    return Math.round(gam_sRGB([light, 0, 0])[0] * top);
  });
  const isAlpha = (index: number): boolean => index % 4 === 3;
  return {
    ...image,
    data: image.data.map((value, i) => (isAlpha(i) ? value : table[value])),
  };
}

/**
 * Applies a gamma, and warns of any other colour space. The first of these
 * chunks to be present decides.
 */
export function toSrgbImage(
  image: Image,
  chunks: readonly Chunk[],
  warn: Warn,
): Image {
  const warnOf = (what: string): void =>
    warn(
      'image-profile',
      `its ${what} was left out, and its values were read as sRGB; convert the image to sRGB first`,
    );
  const codePoints = findChunk(chunks, 'cICP');
  if (codePoints) {
    if (!codePoints.equals(SRGB_CODE_POINTS)) warnOf('colour space (cICP)');
    return image;
  }
  const profile = findChunk(chunks, 'iCCP');
  if (profile) {
    if (!holdsSrgbProfile(profile)) warnOf('colour profile');
    return image;
  }
  if (findChunk(chunks, 'sRGB')) return image;
  const chromaticities = findChunk(chunks, 'cHRM');
  if (chromaticities && !holdsSrgbChromaticities(chromaticities))
    warnOf('set of primaries (cHRM)');
  const stated = findChunk(chunks, 'gAMA');
  const gamma = stated?.length === 4 ? stated.readUInt32BE(0) / UNITS : 0;
  const needsConversion =
    gamma > 0 && Math.abs(gamma - SRGB_GAMMA) > GAMMA_TOLERANCE;
  return needsConversion ? fromGamma(image, gamma) : image;
}
