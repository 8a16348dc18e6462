// Reads a GIMP gradient, which is made of segments laid end to end over 0..1:
//
//   GIMP Gradient
//   Name: Ember                            optional
//   2                                      the number of segments
//   0 0.1 0.5  0 0 0 1  1 0 0 1  0 0 0 0   black to red, half way at 0.1
//   0.5 0.75 1  1 0 0 1  1 1 0 1  2 0 0 0  red to yellow, along a sine
//
// A segment has its left, middle and right positions, the RGBA of each end, a
// blend function, a colouring mode and, optionally, each end's type.
import { toSrgb } from '../../color/convert.ts';
import type { Color } from '../../color/types.ts';
import { plainSpacing } from '../../encodings/text/decode.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { ReadSettings } from '../../kit/settings.ts';
import type { Source } from '../../kit/source.ts';
import {
  type ColorStop,
  compact,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import { midpointBetween } from '../../model/positions.ts';
import { GradconvError, type Place, quote } from '../../support/errors.ts';
import { checkLimit, MAX_MAGNITUDE } from '../../support/limits.ts';
import { clamp, parseNumber } from '../../support/numbers.ts';
import { optionName } from '../../support/wording.ts';
import {
  BLENDS,
  COLORINGS,
  ENDPOINTS,
  gimpHsv,
  isGreyToGimp,
} from './vocabulary.ts';

/** Where each part of a segment starts, after its three positions. */
const FIELD = {
  leftColor: 3,
  rightColor: 7,
  blend: 11,
  coloring: 12,
  leftType: 13,
  rightType: 14,
};
const FIELD_COUNT = { withoutTypes: 13, withTypes: 15 };

/** GIMP refuses any gap; one that rounding explains is closed instead. */
const ROUNDING_GAP = 1e-4;

function invalid(cause: string): GradconvError {
  return new GradconvError(
    'invalid-value',
    `${cause}; correct the line, or save the gradient again in GIMP`,
  );
}

function parseFields(line: string): number[] {
  const words = plainSpacing(line).trim().split(/\s+/, FIELD_COUNT.withTypes);
  const numbers = words.map(
    (word) => parseNumber(word.replace(',', '.')) ?? Number.NaN,
  );
  const firstBad = numbers.findIndex(
    (value) => !(Math.abs(value) <= MAX_MAGNITUDE),
  );
  const count = firstBad < 0 ? words.length : firstBad;
  if (count === FIELD_COUNT.withoutTypes || count === FIELD_COUNT.withTypes) {
    return numbers.slice(0, count);
  }
  throw invalid(
    firstBad < 0
      ? `a segment has 13 or 15 numbers, and this has ${count}`
      : `${quote(words[firstBad])} is not a usable number`,
  );
}

function decodeField<Meaning>(
  what: string,
  table: readonly Meaning[],
  code: number = 0,
): Meaning {
  if (code in table) return table[code];
  throw invalid(
    `the ${what} must be from 0 to ${table.length - 1}, not ${code}`,
  );
}

function endColor(
  channels: number[],
  endpoint: number | undefined,
  isHsv: boolean,
  settings: ReadSettings,
): Color {
  const link = decodeField('endpoint type', ENDPOINTS, endpoint);
  const color: Color = link
    ? { ...settings[link.role], alpha: link.alpha }
    : { space: 'srgb', coords: channels.slice(0, 3), alpha: channels[3] };
  return isHsv && isGreyToGimp(toSrgb(color))
    ? { ...color, space: 'hsv', coords: gimpHsv(toSrgb(color)) }
    : color;
}

/**
 * Adds a segment's two ends, sharing the first with the segment before where
 * their colours agree.
 */
function addSegment(
  stops: ColorStop[],
  fields: number[],
  isLast: boolean,
  settings: ReadSettings,
): void {
  const [statedLeft, middle, statedRight] = fields;
  const left = stops.at(-1)?.position ?? 0;
  if (Math.abs(statedLeft - left) > ROUNDING_GAP) {
    throw invalid(
      `the segment starts at ${statedLeft} but must start at ${left}`,
    );
  }
  if (isLast && Math.abs(statedRight - 1) > ROUNDING_GAP) {
    throw invalid(`the last segment ends at ${statedRight} but must end at 1`);
  }
  if (
    middle < statedLeft - ROUNDING_GAP ||
    middle > statedRight + ROUNDING_GAP
  ) {
    throw invalid(`the middle, ${middle}, lies outside its segment`);
  }
  const right = Math.max(left, isLast ? 1 : statedRight);
  const curve = decodeField('blend', BLENDS, fields[FIELD.blend]);
  const hue = decodeField('colouring', COLORINGS, fields[FIELD.coloring]);
  const isHsv = hue !== undefined;
  const leftRgba = fields.slice(FIELD.leftColor, FIELD.rightColor);
  const rightRgba = fields.slice(FIELD.rightColor, FIELD.blend);
  const color = endColor(leftRgba, fields[FIELD.leftType], isHsv, settings);
  const midpoint = clamp(midpointBetween(left, middle, right), 0, 1);
  if (JSON.stringify(stops.at(-1)?.color) === JSON.stringify(color)) {
    stops.pop();
  }
  stops.push(
    compact({
      position: left,
      color,
      midpoint: Math.abs(midpoint - 0.5) < 1e-12 ? undefined : midpoint,
      // Stating the curve tells a segment of no width from the hard edge
      // between two segments.
      curve: curve === 'linear' && right > left ? undefined : curve,
      space: hue && 'hsv',
      hue,
    }),
    {
      position: right,
      color: endColor(rightRgba, fields[FIELD.rightType], isHsv, settings),
    },
  );
}

/** The lines that are neither blank nor comments. */
function* contentLines(
  text: string,
): Generator<{ text: string; place: Place }, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content !== '' && !content.startsWith('#')) {
      yield { text: content, place: { line, column: 1 } };
    }
    start = end + 1;
  }
}

export function readGgr({ text }: Source, context: ReadContext): void {
  const lines = contentLines(text);
  let place: Place = { line: 1, column: 1 };
  const nextLine = (what: string): string => {
    const line = lines.next().value;
    if (!line) {
      throw new GradconvError(
        'truncated',
        `the file ends before ${what}; get a complete copy`,
      );
    }
    ({ place } = line);
    return line.text;
  };
  context.add({ place: () => place }, (warn) => {
    if (!/^GIMP\s+Gradient/i.test(nextLine('its first line'))) {
      throw new GradconvError(
        'syntax',
        `not a GIMP gradient: it does not begin with "GIMP Gradient"; check the file, or set ${optionName('from')}`,
      );
    }
    const second = nextLine('the number of segments');
    const name = /^Name\s*:(.*)$/is.exec(second)?.[1].trim();
    const countLine =
      name === undefined ? second : nextLine('the number of segments');
    const count = Number(/^\+?\d+(?![.,]\d|\d|\s+[\d.])/.exec(countLine)?.[0]);
    if (!(count >= 1)) {
      throw invalid(`${quote(countLine)} is not a number of segments`);
    }
    const stops: ColorStop[] = [];
    checkLimit('stops', count + 1);
    for (let i = 1; i <= count; i++) {
      const fields = parseFields(nextLine(`segment ${i} of ${count}`));
      const isLast = i === count;
      addSegment(stops, fields, isLast, context.settings);
    }
    checkLimit('stops', stops.length);
    if (/^GIMP\s+Gradient/i.test(lines.next().value?.text ?? '')) {
      warn(
        'extra-gradient',
        'a second gradient follows, and a .ggr holds one; give it a file of its own',
      );
    }
    return {
      name: name || context.defaultName,
      group: [],
      stops,
      interpolation: STRAIGHT_SRGB,
    };
  });
}
