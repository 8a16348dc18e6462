// What looks like a gradient in JSON of any shape. These are marks:
//
//   {"card": "border: 0; background: linear-gradient(red, tan)"}   text
//   {"gradients": {"dusk": {"from": "#f80", "to": "navy"}}}        `dusk`
//   {"type": "gradient", "ramp": [7, 9]}                           its type
//   {"gradientStart": "#f80", "gradientEnd": "navy"}               its keys
//   {"ty": "gf", "g": {}}                                          Lottie
//
// Beneath a key or a type that says gradient, the mark is on each innermost
// list or object that holds two colours.

import { namedColors } from '@csstools/color-helpers';
import type { JsonObject } from '../../encodings/json/parse.ts';
import { isObject } from '../../encodings/json/parse.ts';
import type { Mark } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import {
  CSS_FUNCTION,
  LOTTIE_PAINT,
  marksIn,
  outsideComments,
} from '../../kit/text-marks.ts';
import { addToList } from '../../support/collections.ts';
import { childPath, GradconvError } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';
import { baseName } from '../../support/relative-path.ts';
import { isParsed, parsedJsonOf } from './parsed.ts';

const HINT = /gradient|stops["”]|"g[fs]"|bg-(?:linear|radial|conic)|svg\+xml/i;

/** A longer text that its reader did not parse is looked at only as text. */
const LONGEST_PARSED = 1 << 24;

const DESCRIPTION_KEY =
  /^\$?(?:\w*description|desc|comments?|notes?|docs?|documentation|deprecated|syntax|examples?)$/i;
const TYPE_KEY =
  /^(?:[$_]*|fill|paint|background)[-_]?(?:type|kind|class|typename)$/i;
const GRADIENT_TYPE =
  /gradient(?:[-_ ]?(?:linear|radial|angular|conic|diamond|fill))?$/i;
/** Tailwind's `gradientColorStops` is the whole palette. */
const GRADIENT_KEY = /gradient(?!ColorStops)|^(?:colou?r[-_]?)?stops$/i;
const BODY_KEY = /^(?:\w*stops|colou?rs|(?:from|start)[-_]?colou?r|from)$/i;
const END_OF_RAMP =
  /start|end|from|to(?:p|\b)|via|bottom|left|right|middle|mid|center|stop|begin|colou?r|\d+|[-_. ]/gi;

const COLOR_TEXT =
  /^\s*(?:(?:#|0x)[\da-f]{3,8}\b|[\da-f]{6}$|(?:rgb|hs[lvb]|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|var)a?\(|\{[^{}]+\}|\$[a-z][\w-]*\.|transparent\b)/i;
const CHANNEL_KEYS = ['r', 'red', 'h', 'hex', 'colorSpace', '$ref'];

const UNKNOWN_SHAPE =
  'this looks like a gradient, but JSON of this shape is not read; write it as a CSS gradient, or as a list of colours';
const IN_A_STRING =
  'a CSS gradient is not read in this place in JSON; make it the whole value of a key or a token of its own';

function isColor(value: unknown): boolean {
  if (typeof value === 'string')
    return COLOR_TEXT.test(value) || Object.hasOwn(namedColors, value);
  if (Array.isArray(value)) {
    const isChannels = value.length === 3 || value.length === 4;
    return isChannels && value.every((item) => typeof item === 'number');
  }
  if (!isObject(value)) return false;
  // A token counts once, however often it repeats its value.
  const own = value.$value ?? value.value;
  const isStop = 'position' in value || 'offset' in value;
  if (own !== undefined && !isStop) return isColor(own);
  return (
    CHANNEL_KEYS.some(
      (key) => key in value && typeof value[key] !== 'object',
    ) && !('stops' in value || 'colors' in value)
  );
}

function hasGradientType(object: JsonObject): boolean {
  return Object.keys(object).some((key) => {
    const value = object[key];
    return (
      typeof value === 'string' &&
      TYPE_KEY.test(key) &&
      GRADIENT_TYPE.test(value)
    );
  });
}

/** Sketch keeps a gradient beside every fill, and shows it only for type 1. */
function isUnshown(key: string | number, { fillType }: JsonObject): boolean {
  return key === 'gradient' && typeof fillType === 'number' && fillType !== 1;
}

/** Where no two colours are seen, something must still look like its data. */
function hasData(object: JsonObject, isTyped: boolean): boolean {
  return Object.entries(object).some(([key, value]) => {
    const isFilledList = Array.isArray(value) && value.length > 0;
    if (BODY_KEY.test(key)) return isFilledList || typeof value === 'number';
    const isValue = key === '$value' || key === 'value';
    return isTyped && (isValue || isFilledList || isColor(value));
  });
}

/** The first key of each set such as `gradientStart` and `gradientEnd`. */
function flatGradientKeys(object: JsonObject): string[] {
  const byStem = new Map<string, string[]>();
  for (const key of Object.keys(object)) {
    if (GRADIENT_KEY.test(key) && isColor(object[key]))
      addToList(byStem, key.replace(END_OF_RAMP, ''), key);
  }
  return [...byStem.values()].flatMap((keys) =>
    keys.length > 1 ? keys[0] : [],
  );
}

class MarkFinder {
  readonly marks: Mark[] = [];
  private readonly keys: (string | number)[] = [];

  private mark(reason: string, name?: unknown, key?: string): void {
    if (this.marks.length > LIMITS.gradients) return;
    const keys = key === undefined ? this.keys : [...this.keys, key];
    const ownName = keys.findLast(
      (one) =>
        typeof one === 'string' &&
        !/^(?:\$?value|original|\w*stops|colou?rs)$/i.test(one),
    );
    this.marks.push({
      at: { path: keys.reduce<string>(childPath, '$') },
      name: typeof name === 'string' ? name : ownName?.toString(),
      reason,
    });
  }

  private visitText(text: string): void {
    const [first] = outsideComments(marksIn(text), text);
    if (!first) return;
    this.mark(
      first.reason === CSS_FUNCTION.reason ? IN_A_STRING : first.reason,
    );
  }

  /** Gives how many colours the value holds, where that matters. */
  visit(value: unknown, isInGradient: boolean): number {
    if (typeof value === 'string') this.visitText(value);
    if (typeof value !== 'object' || value === null)
      return Number(isInGradient && isColor(value));
    const object: JsonObject = isObject(value) ? value : {};
    if ((object.ty === 'gf' || object.ty === 'gs') && 'g' in object) {
      this.mark(LOTTIE_PAINT.reason, object.nm);
      return 0;
    }
    const isTyped = hasGradientType(object);
    const isOneColor = isInGradient && !isTyped && isColor(value);
    const isGradient = (isInGradient && !isOneColor) || isTyped;
    const marksBefore = this.marks.length;
    let colors = 0;
    const members = Array.isArray(value)
      ? value.entries()
      : Object.entries(value);
    for (const [key, member] of members) {
      const isKey = typeof key === 'string';
      const isWords = typeof member === 'string' || Array.isArray(member);
      if (isKey && isWords && DESCRIPTION_KEY.test(key)) continue;
      if (typeof member === 'number' || isUnshown(key, object)) continue;
      this.keys.push(key);
      colors += this.visit(
        member,
        isGradient || (isKey && GRADIENT_KEY.test(key)),
      );
      this.keys.pop();
    }
    if (isOneColor) return 1;
    if (!isGradient) {
      for (const key of flatGradientKeys(object))
        this.mark(UNKNOWN_SHAPE, undefined, key);
      return 0;
    }
    if (this.marks.length > marksBefore) return 0;
    if (colors < 2 && !hasData(object, isTyped)) return colors;
    this.mark(UNKNOWN_SHAPE, object.name);
    return 0;
  }
}

export function jsonMarks(source: Source): Mark[] {
  const { text, name } = source;
  const isNamedSo = /gradient/i.test(baseName(name));
  if (!isNamedSo && !HINT.test(text)) return [];
  if (text.length > LONGEST_PARSED && !isParsed(source)) return marksIn(text);
  let root: unknown;
  try {
    root = parsedJsonOf(source).value;
  } catch (error) {
    // The reader did not need to parse it, so this must not fail the file.
    if (!(error instanceof GradconvError)) throw error;
    return marksIn(text);
  }
  const finder = new MarkFinder();
  finder.visit(root, isNamedSo);
  return finder.marks;
}

/** Exporters repeat a gradient beside itself, unresolved or in other notations. */
const COPY_KEY =
  /^(?:original|raw\w*|css\w*|\w*stops|colou?rs|gradient|\$?value|fallback)$/i;

/** Settles the members of a gradient's object that only repeat it. */
export function settleCopies(
  value: unknown,
  path: string,
  context: ReadContext,
): void {
  const covers = Object.keys(isObject(value) ? value : {})
    .filter((key) => COPY_KEY.test(key))
    .map((key) => ({ path: childPath(path, key) }));
  context.settle({ covers }, 'merged', 'it repeats the gradient beside it');
}
