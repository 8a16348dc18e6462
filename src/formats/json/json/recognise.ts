// Tells the gradients of other tools from all the other JSON that a folder
// holds.
import { namedColors } from '@csstools/color-helpers';
import { SYSTEM_COLORS } from '../../../css/parse/color.ts';
import { PLAIN_COLORS } from '../../../css/parse/loose-color.ts';
import { isCssValue } from '../../../css/sheet/layers.ts';
import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import { isPrimitive } from '../primitives/read.ts';
import { parseColorValue } from './color-value.ts';
import { isShadow, isWordList } from './other-data.ts';
import {
  findProperty,
  foreignKeys,
  type JsonProperty,
  stopFields,
  unreadNumbers,
} from './stop-fields.ts';

const COLOR_LIST_KEYS = ['colors', 'colours'];
const BODY_KEYS = [
  ...COLOR_LIST_KEYS,
  'stops',
  'colorstops',
  'gradientstops',
  'gradient',
  'css',
  'value',
];
/** A list is judged by this many of its first items. */
export const SAMPLED_ITEMS = 16;
/**
 * Colours to a colour picker, but far more often ids and words such as "add".
 */
const AMBIGUOUS_HEX = /^(?:[\da-f]{3,4}|\d+)$/i;

const COLOR_START =
  /^(?:#?[\da-f]{3,8}$|transparent$|currentcolor$|(?:rgb|hs[lvb])a?\s|[a-z-]+\()/;

/**
 * Where a gradient is expected, one colour is evidence enough (`lenient`).
 * Elsewhere a list needs two, and one that is unambiguous (`strict`).
 */
export type Strictness = 'lenient' | 'strict';

/** A quick test that every colour passes, and little other text. */
export function mayBeColor(text: string): boolean {
  const word = text.trim().toLowerCase();
  const isKeyword = Object.hasOwn(namedColors, word) || SYSTEM_COLORS.has(word);
  return isKeyword || COLOR_START.test(word);
}

function colorOf(item: unknown): unknown {
  const color = isPrimitive(item)
    ? 'black'
    : stopFields(item, '')?.color?.value;
  return parseColorValue(color, PLAIN_COLORS) ? color : undefined;
}

/**
 * It is enough that half the items are colours, so that a typo in one gives an
 * error with a path and not a file with no gradient.
 */
export function isStopList(value: unknown, strictness: Strictness): boolean {
  const items = Array.isArray(value) ? value.slice(0, SAMPLED_ITEMS) : [];
  const colors = items.map(colorOf).filter((color) => color !== undefined);
  if (colors.length === 0 || colors.length < items.length / 2) return false;
  if (strictness === 'lenient') return true;
  return (
    colors.length > 1 &&
    colors.some(
      (color) => typeof color !== 'string' || !AMBIGUOUS_HEX.test(color),
    )
  );
}

/**
 * Whether it is two strings of which one is a colour. That is too little to
 * tell a gradient with a typo from a colour with a word beside it.
 */
export function isHalfStopList(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  if (!value.every((item) => typeof item === 'string')) return false;
  const colors = value.filter((item) => colorOf(item) !== undefined);
  return colors.length === 1 && !AMBIGUOUS_HEX.test(colors[0]);
}

/**
 * Whether its type, or the key of its list, says that the list is a gradient's.
 */
function namesStops(object: JsonObject): boolean {
  return (
    (typeof object.type === 'string' && /gradient/i.test(object.type)) ||
    Object.keys(object).some((key) => /gradient|stops$/i.test(key))
  );
}

export function isShadowList(value: unknown): boolean {
  return Array.isArray(value) && value.slice(0, SAMPLED_ITEMS).some(isShadow);
}

/**
 * The field that holds an object's stops, unless the object is a map of several
 * gradients.
 */
export function bodyOf(
  object: JsonObject,
  path: string,
): JsonProperty | undefined {
  const body = findProperty(object, BODY_KEYS, path);
  const isAnother = ([key, other]: [string, unknown]): boolean =>
    other !== body?.value &&
    isStopList(other, 'strict') &&
    !isShadowList(other) &&
    !isWordList(key, other, 'name' in object);
  if (!body || Object.entries(object).some(isAnother)) return undefined;
  // A token's value may be a whole gradient object.
  const tokenValue = body.value === object.value ? body.value : undefined;
  if (isObject(tokenValue) && bodyOf(tokenValue, body.path)) return body;
  if (isShadowList(body.value) && !namesStops(object)) return undefined;
  if (isCssValue(body.value) || isStopList(body.value, 'lenient')) return body;
  const isText =
    Array.isArray(body.value) &&
    body.value.length > 0 &&
    body.value.every((item) => typeof item === 'string');
  const isNamedColorList =
    isText && findProperty(object, COLOR_LIST_KEYS, path) && 'name' in object;
  return isNamedColorList ? body : undefined;
}

/**
 * Lists of brands, labels or teams give each a colour too, but several other
 * fields and no position.
 */
function isRecordList(value: unknown): boolean {
  const hasPosition = (item: unknown): boolean => {
    const value = stopFields(item, '')?.position?.value;
    // A `location` may be a town, and a `position` a job.
    const isWords = typeof value === 'string' && /^\p{L}[^\d(]*$/u.test(value);
    return value !== undefined && !isWords;
  };
  const isRecord = (item: unknown): boolean =>
    foreignKeys(item).length > 1 &&
    !hasPosition(item) &&
    unreadNumbers(item).length === 0;
  return Array.isArray(value) && value.slice(0, SAMPLED_ITEMS).every(isRecord);
}

export function isLooseGradient(
  value: unknown,
  strictness: Strictness,
): boolean {
  if (isCssValue(value)) return true;
  if (isObject(value)) return bodyOf(value, '') !== undefined;
  return (
    isStopList(value, strictness) &&
    !isRecordList(value) &&
    !isShadowList(value)
  );
}
