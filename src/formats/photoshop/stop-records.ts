// Reads stops as fixed records, as a version 3 .grd and a gradient map hold
// them. Each list begins with a u16 count, and numbers are big-endian:
//
//   location  midpoint  model  components           role
//   00000800  00000032  0000   FFFF 0000 0000 0000  0000    red, halfway along
//
//   location  midpoint  opacity
//   00001000  00000032  00FF                                opaque, at the end
import { Parser } from 'binary-parser';
import { BACKGROUND, type Color, FOREGROUND } from '../../color/types.ts';
import type { Cursor } from '../../encodings/binary/cursor.ts';
import type { Warn } from '../../support/warnings.ts';
import { damaged } from './descriptor.ts';
import type { StoredGradient, StoredStop } from './solid.ts';
import { FULL_SCALE } from './vocabulary.ts';

interface ColorRecord {
  readonly location: number;
  readonly midpoint: number;
  readonly model: number;
  readonly components: number[];
  readonly role: number;
}

const COLOR_STOP = new Parser()
  .int32be('location')
  .int32be('midpoint')
  .uint16be('model')
  .array('components', { type: 'uint16be', length: 4 })
  .uint16be('role');
const OPACITY_STOP = new Parser()
  .int32be('location')
  .int32be('midpoint')
  .uint16be('value');
const COUNT_BYTES = 2;

const RGB_MODEL = 0;
const HSB_MODEL = 1;
const CMYK_MODEL = 2;
const LAB_MODEL = 7;
const GREY_MODEL = 8;

const FOREGROUND_ROLE = 1;
const BACKGROUND_ROLE = 2;

/** One percent of a 16-bit component. */
const PERCENT = 655.35;

function toColor(
  { model, components, role }: ColorRecord,
  offset: number,
): Color {
  if (role === FOREGROUND_ROLE) return FOREGROUND;
  if (role === BACKGROUND_ROLE) return BACKGROUND;
  const [first, second, third] = components;
  const signed = (value: number): number => (value << 16) >> 16;
  switch (model) {
    case RGB_MODEL:
      return {
        space: 'rgb',
        coords: [first / 257, second / 257, third / 257],
        alpha: 1,
      };
    case HSB_MODEL:
      return {
        space: 'hsv',
        coords: [(first * 360) / 65536, second / PERCENT, third / PERCENT],
        alpha: 1,
      };
    case CMYK_MODEL:
      return {
        space: 'cmyk',
        coords: components.map((paper) => (65535 - paper) / PERCENT),
        alpha: 1,
      };
    case LAB_MODEL:
      return {
        space: 'lab',
        coords: [first / 100, signed(second) / 100, signed(third) / 100],
        alpha: 1,
      };
    case GREY_MODEL:
      return { space: 'gray', coords: [100 - first / 100], alpha: 1 };
    default:
      throw damaged(`${model} is not a known colour model`, offset);
  }
}

interface GradientRecord {
  readonly name: string;
  readonly colors: readonly (ColorRecord & { readonly offset: number })[];
  readonly opacities: readonly StoredStop<number>[];
}

export function readStopRecords(cursor: Cursor): Omit<GradientRecord, 'name'> {
  const colorCount = cursor.count(COLOR_STOP.sizeOf(), COUNT_BYTES);
  const colors = Array.from({ length: colorCount }, () => ({
    offset: cursor.offset,
    ...cursor.record<ColorRecord>(COLOR_STOP),
  }));
  const opacityCount = cursor.count(OPACITY_STOP.sizeOf(), COUNT_BYTES);
  const opacities = Array.from({ length: opacityCount }, () =>
    cursor.record<StoredStop<number>>(OPACITY_STOP),
  );
  return { colors, opacities };
}

export function toStoredGradient(
  { name, colors, opacities }: GradientRecord,
  warn: Warn,
): StoredGradient {
  if (colors.some(({ model }) => model === GREY_MODEL)) {
    warn(
      'old-gray',
      'which end of a version 3 grey is white is not confirmed; check the result',
    );
  }
  return {
    name,
    smoothness: FULL_SCALE,
    colors: colors.map((record) => ({
      ...record,
      value: toColor(record, record.offset),
    })),
    opacities: opacities.map((record) => ({
      ...record,
      value: record.value / 255,
    })),
  };
}
