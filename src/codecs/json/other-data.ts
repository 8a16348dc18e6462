// Lists of colours that are no gradients: tags, a product's colours, statistics and positions.
import { namedColors } from '@csstools/color-helpers';
import { distance } from 'fastest-levenshtein';
import { isObject, type JsonObject } from './parse.ts';

/** GeoJSON's positions are lists of three numbers, as colours may be: https://www.rfc-editor.org/rfc/rfc7946 */
const DATA_KEY = /^(?:coordinates|declarations|stats|statistics)$/;
const WORD_LIST_KEY =
  /^(?:tags|keywords|categories|variants|options|choices|enum|aliases|synonyms|names|path)$/i;
const SHADOW_KEY = /^(?:blur|spread|offset[xy]|radius)$/i;
const PRODUCT_KEY = /^(?:sku|price|sizes|stock|in_?stock|quantity|currency)$/i;

/** Nothing under such a key is a gradient. */
export function isDataKey(key: string | number): boolean {
  return typeof key === 'string' && DATA_KEY.test(key);
}

export function isProduct(object: JsonObject): boolean {
  return Object.keys(object).some((key) => PRODUCT_KEY.test(key));
}

/** A shadow is a list of colours with numbers beside them, too. */
export function isShadow(item: unknown): boolean {
  return isObject(item) && Object.keys(item).some((key) => SHADOW_KEY.test(key));
}

function isWord(item: unknown): item is string {
  return typeof item === 'string' && /^[\p{L}\s/&'-]{1,40}$/u.test(item) && !/^[\da-f]{6}$/i.test(item);
}

/** A colour's name, or a slip in one. */
function resemblesColor(word: string): boolean {
  const lower = word.toLowerCase();
  return (
    Object.hasOwn(namedColors, lower) ||
    /^(?:transparent|currentcolor|[a-f]{3,8})$/.test(lower) ||
    Object.keys(namedColors).some((name) => distance(name, lower) <= Math.min(2, lower.length / 3))
  );
}

/** Words that describe something. In a record only its own key for colours holds a gradient. */
export function isWordList(key: string | number, value: unknown, isInRecord: boolean): boolean {
  if (typeof key !== 'string' || !Array.isArray(value) || value.length === 0) return false;
  if (WORD_LIST_KEY.test(key)) return value.every((item) => typeof item === 'string' && !/^#|\(/.test(item));
  return isInRecord && !/gradient/i.test(key) && value.every(isWord);
}

/** Names such as "Ocean Mist" are a catalogue's, and no slips in a gradient. */
export function hasOtherWords(value: unknown): boolean {
  const lists = Array.isArray(value)
    ? [value]
    : Object.values(isObject(value) ? value : {}).filter(Array.isArray);
  return lists.some((list) => list.every(isWord) && !list.slice(0, 16).every(resemblesColor));
}
