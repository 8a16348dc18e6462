// Lists of colours that are no gradients: tags, a product's colours, statistics
// and positions. These are guesses, so they rule out only a bare list of
// colours, and never what says that it is a gradient.
import { namedColors } from '@csstools/color-helpers';
import { distance } from 'fastest-levenshtein';
import { isCssValue } from '../../../css/sheet/layers.ts';
import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import { isPrimitive } from '../primitives/read.ts';
import { findProperty, stopFields } from './stop-fields.ts';

/**
 * GeoJSON's positions are lists of three numbers, as colours may be:
 * https://www.rfc-editor.org/rfc/rfc7946
 */
const DATA_KEY = /^(?:coordinates|declarations|stats|statistics)$/;
const WORD_LIST_KEY =
  /^(?:tags|keywords|categories|variants|options|choices|enum|aliases|synonyms|names|path)$/i;
const SHADOW_KEY = /^(?:blur|spread|offset[xy]|radius)$/i;
const PRODUCT_KEY = /^(?:sku|price|sizes|stock|in_?stock|quantity|currency)$/i;
const STOPS_OR_LAYOUT_KEY =
  /^(?:(?:color)?stops|positions|locations|offsets|angle|direction|deg|rotation)$/i;
const GRADIENT_TYPE = /gradient|^(?:linear|radial|conic|diamond)$/i;
/**
 * What a CSS property takes in place of a colour: a keyword, an image or a
 * length.
 */
const OTHER_CSS_VALUE =
  /^\s*(?:(?:none|inherit|initial|unset|revert|revert-layer|auto|normal)\s*(?:!important\s*)?$|url\(|0(?:\s|$)|-?[\d.]+(?:px|r?em)\b)/i;

export function isDataKey(key: string | number): boolean {
  return typeof key === 'string' && DATA_KEY.test(key);
}

/**
 * Keys such as `--gradient` do not count. Stylesheet statistics list custom
 * properties by name, and the value under such a key is not the gradient.
 */
export function isGradientKey(key: string | number): boolean {
  return (
    typeof key === 'string' && /gradient/i.test(key) && !key.startsWith('--')
  );
}

/** A theme has a group of sizes, and so may a product. */
export function hasSizeGroup(value: unknown): boolean {
  return isObject(value) && isObject(value.sizes);
}

export function isProduct(value: unknown): boolean {
  const isSign = (key: string): boolean =>
    PRODUCT_KEY.test(key) && !(key === 'sizes' && hasSizeGroup(value));
  return isObject(value) && Object.keys(value).some(isSign);
}

/**
 * Beside a group of sizes, lists under such a key are a theme's shades or a
 * product's choices.
 */
export function isPaletteKey(key: string | number): boolean {
  return (
    typeof key === 'string' &&
    /^--|colou?r|palette|swatch|shade|scale/i.test(key)
  );
}

/** Statistics list a stylesheet's values under their property. */
export function isColorProperty(key: string = ''): boolean {
  return /(?:^|-)(?:color|background|fill|stroke)$/.test(key);
}

/**
 * A shadow is a list of colours with numbers beside them, too. Its `offset` is
 * no position on a ramp.
 */
export function isShadow(item: unknown): boolean {
  if (
    !isObject(item) ||
    !Object.keys(item).some((key) => SHADOW_KEY.test(key))
  ) {
    return false;
  }
  const positionKeys = ['pos', 'position', 'location', 'stop'];
  const position = findProperty(item, positionKeys, '')?.value;
  if (typeof position === 'string') return !/^[\d.]+%?$/.test(position);
  return typeof position !== 'number';
}

/**
 * Statistics pair each colour with a count, which is a whole number from 1 up.
 */
function hasPosition(item: unknown): boolean {
  const position = stopFields(item, '')?.position?.value;
  const isCount =
    Array.isArray(item) && Number.isInteger(position) && Number(position) > 0;
  return isPrimitive(item) || (position !== undefined && !isCount);
}

function isTokenOrGradientObject(object: JsonObject): boolean {
  const type = findProperty(object, ['type', 'kind', 'shape'], '')?.value;
  if (typeof type === 'string') {
    const isToken = 'value' in object;
    if (isToken || GRADIENT_TYPE.test(type)) return true;
  }
  return Object.keys(object).some(
    (key) => isGradientKey(key) || STOPS_OR_LAYOUT_KEY.test(key),
  );
}

/**
 * Whether a value that can be read as a gradient is more than a bare list of
 * colours. `body` holds its stops.
 */
export function saysGradient(value: unknown, body: unknown): boolean {
  if (isObject(value) && isTokenOrGradientObject(value)) return true;
  if (isObject(body)) return isTokenOrGradientObject(body);
  return isCssValue(body) || (Array.isArray(body) && body.some(hasPosition));
}

/**
 * The values that one CSS property has in a stylesheet, such as
 * `["none", "#fff", "transparent"]`.
 */
export function isCssValueList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.some((item) => typeof item === 'string' && OTHER_CSS_VALUE.test(item))
  );
}

function isWord(item: unknown): item is string {
  return (
    typeof item === 'string' &&
    /^[\p{L}\s/&'-]{1,40}$/u.test(item) &&
    !/^[\da-f]{6}$/i.test(item)
  );
}

/** A colour's name, perhaps misspelt. */
function resemblesColor(word: string): boolean {
  const lower = word.toLowerCase();
  return (
    Object.hasOwn(namedColors, lower) ||
    /^(?:transparent|currentcolor|[a-f]{3,8})$/.test(lower) ||
    Object.keys(namedColors).some(
      (name) => distance(name, lower) <= Math.min(2, lower.length / 3),
    )
  );
}

/**
 * Whether a list holds descriptive words, such as tags, even if they are also
 * colour names. In a record, any list of words does unless its key says
 * gradient.
 */
export function isWordList(
  key: string | number,
  value: unknown,
  isInRecord: boolean,
): boolean {
  if (typeof key !== 'string' || !Array.isArray(value) || value.length === 0) {
    return false;
  }
  if (WORD_LIST_KEY.test(key)) {
    return value.every(
      (item) => typeof item === 'string' && !/^#|\(/.test(item),
    );
  }
  return isInRecord && !isGradientKey(key) && value.every(isWord);
}

/**
 * Whether a list has words that are not misspelt colours: a catalogue's names,
 * such as "Ocean Mist", or a stylesheet's keywords, such as `none`.
 */
export function hasOtherWords(value: unknown): boolean {
  const lists = Array.isArray(value)
    ? [value]
    : Object.values(isObject(value) ? value : {}).filter(Array.isArray);
  const isCatalogue = (list: unknown[]): boolean =>
    list.every(isWord) && !list.slice(0, 16).every(resemblesColor);
  return lists.some((list) => isCssValueList(list) || isCatalogue(list));
}

const OTHER_TOKEN_TYPE =
  /^(?:color|dimension|number|duration|sizing|spacing|opacity|typography|font|border|(?:box)?shadow)/i;

/** A token whose type says that it is something else, such as a colour. */
export function isOtherToken(value: unknown): boolean {
  if (!isObject(value) || !('value' in value)) return false;
  return typeof value.type === 'string' && OTHER_TOKEN_TYPE.test(value.type);
}
