// Reads a GMT colour table. Each line is a slice, which blends from a colour at
// one value to a colour at a higher one:
//
//   # COLOR_MODEL = RGB                  a header, in a comment
//   -50  navy       0    0/128/255       a slice from -50 to 0
//   0    0 128 255  100  255 255 255  U  the old layout, with a column for each
//                                        channel; L, U or B asks for a label
//   B    black                           B, F and N colour values that are
//                                        below, above or missing: not read
//
// A table of categories has only a key and a colour on each line.
// https://docs.generic-mapping-tools.org/6.4/cookbook/features.html#color-palette-tables

import { toBlendCoords } from '../../color/convert.ts';
import { type Color, rgbColor } from '../../color/types.ts';
import { locator } from '../../encodings/text/locate.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import {
  type ColorStop,
  type GradientBody,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import {
  GradconvError,
  isRecoverable,
  withPlace,
} from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { parseNumber, tidy } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { optionName } from '../../support/wording.ts';
import { type ColorModel, parseGmtColor } from './colors.ts';
import { AS_SLICES, pointFormOf } from './points.ts';

const CLEAR = rgbColor(0, 0, 0, 0);
/**
 * GMT's hue is a plain number that never wraps, so it is followed in steps that
 * are surely the shorter way.
 */
const HUE_STEP = 120;

/** From its first character that is not a space. */
const LINE = /\S[^\n]*/g;
/** Far more than the eleven of a slice in CMYK with an annotation. */
const MAX_FIELDS = 64;

interface Slice {
  readonly low: number;
  readonly high: number;
  readonly colors: readonly [Color, Color];
}

function sliceOf(
  fields: readonly string[],
  index: number,
  model: ColorModel,
  warn: Warn,
): Slice {
  const colorOf = (own: readonly string[], otherwise: Color): Color => {
    const isPattern = /^p(?:\d|.*[./])/i.test(own[0]);
    if (isPattern) {
      warn(
        'pattern-slice',
        'a pattern has no colour, so its slice was left clear',
      );
      return CLEAR;
    }
    return own[0] === '-' ? otherwise : parseGmtColor(own, model);
  };
  const half = fields.length / 2;
  const isCategory =
    fields.length === 2 ||
    (fields.length === 4 && parseNumber(fields[2]) === undefined);
  if (isCategory) {
    const color = colorOf(fields.slice(1), CLEAR);
    return { low: index, high: index + 1, colors: [color, color] };
  }
  const low = parseNumber(fields[0]) ?? Number.NaN;
  const high = parseNumber(fields[half] ?? '') ?? Number.NaN;
  const isRange = high > low && Number.isFinite(high - low);
  if (!isRange) {
    throw new GradconvError(
      'syntax',
      'this is not a slice; write a value, a colour, a higher value and a colour',
    );
  }
  const left = colorOf(fields.slice(1, half), CLEAR);
  const right = left === CLEAR ? left : colorOf(fields.slice(half + 1), left);
  return { low, high, colors: [left, right] };
}

function slicesIn(text: string, model: ColorModel, warn: Warn): Slice[] {
  const slices: Slice[] = [];
  const locate = locator(text);
  for (const { 0: line, index } of text.matchAll(LINE)) {
    if (line.startsWith('#') || line.startsWith(';')) continue;
    const fields = line
      .replace(/;.*/s, '')
      .trim()
      .split(/\s+/, MAX_FIELDS + 1);
    const isOutOfRangeColor = /^[BFN]$/.test(fields[0]);
    if (isOutOfRangeColor) continue;
    const hasAnnotation =
      fields.length > 2 && /^[LUB]$/.test(fields[fields.length - 1]);
    if (hasAnnotation) fields.pop();
    const place = { ...locate(index), column: 1 };
    const slice = withPlace(
      () => place,
      () => sliceOf(fields, slices.length, model, warn),
    );
    if (slices.length > 0 && slice.low !== slices[slices.length - 1].high) {
      throw new GradconvError(
        'invalid-value',
        'this slice does not begin where the one before it ends, which GMT refuses; close the gap',
        place,
      );
    }
    slices.push(slice);
    checkLimit('stops', slices.length, place);
  }
  return slices;
}

/**
 * Maps the table's values to 0..1. With a hard hinge, the values below zero and
 * those above it are each stretched to their own side of the stated range.
 */
function positionFinder(
  text: string,
  slices: readonly Slice[],
): (value: number) => number {
  const first = slices[0].low;
  const last = slices[slices.length - 1].high;
  const range = /^#\s*RANGE\s*=\s*([^\s/]+)\/(\S+)/m.exec(text) ?? [];
  const [, low, high] = range.map(parseNumber);
  const isHinged =
    /^#\s*(?:HARD_HINGE|HINGE\s*=\s*0\s*$)/m.test(text) &&
    first < 0 &&
    last > 0;
  if (!isHinged || !low || !high || low > 0 || high < 0) {
    return (value) => (value - first) / (last - first);
  }
  return (value) => {
    const stretched = value < 0 ? (value / first) * low : (value / last) * high;
    return (stretched - low) / (high - low);
  };
}

/** Evenly spaced colours along a slice, in HSV. A grey has the hue 0. */
function inHsv({ colors }: Slice): Color[] {
  const [from, to] = colors.map((color) => [
    ...toBlendCoords(color, 'hsv', false).map((value) => value || 0),
    color.alpha ?? 1,
  ]);
  const steps = Math.max(1, Math.ceil(Math.abs(to[0] - from[0]) / HUE_STEP));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const [hue, saturation, value, alpha] = from.map((start, i) =>
      tidy(start + ((to[i] - start) * step) / steps),
    );
    return { space: 'hsv', coords: [hue, saturation, value], alpha };
  });
}

function readTable(text: string, warn: Warn): GradientBody {
  // GMT knows a header only in capitals, so a title may hold its words in any
  // other case.
  const value = /^#[ \t]*COLOR_MODEL[ \t]*=[ \t]*(\S+)/m.exec(text)?.[1] ?? '';
  const stated = /^\+?(?:rgb|hsv|cmyk)/i.exec(value)?.[0] ?? 'RGB';
  const blendsInHsv = stated === 'hsv' || /^\+hsv$/i.test(stated);
  const model = stated.replace('+', '').toLowerCase() as ColorModel;
  const slices = slicesIn(text, model, warn);
  if (slices.length === 0) {
    throw new GradconvError('no-gradient', 'it has no slices; check the file');
  }
  const positionOf = positionFinder(text, slices);
  const all = slices.flatMap((slice) => {
    const start = positionOf(slice.low);
    const end = positionOf(slice.high);
    const colors = blendsInHsv ? inHsv(slice) : slice.colors;
    return colors.map(
      (color, i): ColorStop => ({
        position: tidy(start + ((end - start) * i) / (colors.length - 1)),
        color,
      }),
    );
  });
  const stops = all.filter(
    (stop, i) => i === 0 || JSON.stringify(stop) !== JSON.stringify(all[i - 1]),
  );
  checkLimit('stops', stops.length);
  return {
    stops,
    interpolation: { ...STRAIGHT_SRGB, space: blendsInHsv ? 'hsv' : 'srgb' },
  };
}

export function readCpt(source: Source, context: ReadContext): void {
  if (source.text.slice(0, 4096).includes('\0')) {
    throw context.error(
      'no-gradient',
      "not a GMT colour table, though Corel's pictures use its extension too; check the file",
    );
  }
  const pointForm = pointFormOf(source.text);
  const isRead = context.add({}, (warn) => {
    try {
      return readTable(source.text, warn);
    } catch (error) {
      if (pointForm !== 'channels' || !isRecoverable(error)) throw error;
      throw context.error(
        'syntax',
        `it looks like a list of points, as GDAL takes, and GMT takes slices; ${AS_SLICES}`,
        error.place,
      );
    }
  });
  if (pointForm === 'whole' && isRead) {
    context.note(
      'point-list',
      `it looks like a list of points, which GMT reads as equal bands; to blend them ${AS_SLICES}, or give ${optionName('allow', 'point-list')}`,
    );
  }
}
