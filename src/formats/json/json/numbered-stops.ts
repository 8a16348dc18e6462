// Stops that are kept in an object with numbers for keys, as Style Dictionary
// needs them. Figma's Design Tokens plugin also makes a token of each field:
//
//   {"gradientType": {"value": "linear"}, "opacity": {"value": 0.5}, "stops": {
//     "0": {"position": {"value": 0}, "color": {"value": "#f80"}},
//     "1": {"position": {"value": 1}, "color": {"value": "navy"}}}}

import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import { stopFields } from './stop-fields.ts';

const STOPS_KEY = /^(?:(?:color|gradient)?stops|colou?rs|value)$/i;

/** Most text fails this, and so is passed over quickly. */
export function mayHaveNumberedStops(text: string): boolean {
  return /\{\s*"[01]"\s*:\s*\{\s*"(?:pos|offset|location|stop|colou?r)/i.test(
    text,
  );
}

export function isStopsKey(key: string = ''): boolean {
  return STOPS_KEY.test(key);
}

function withFieldsUnwrapped(object: JsonObject): JsonObject {
  const entries = Object.entries(object).map(([key, field]) => {
    const own = isObject(field) ? (field.$value ?? field.value) : undefined;
    return [key, own ?? field];
  });
  return Object.fromEntries(entries);
}

/** Keys that are whole numbers are always listed in rising order. */
function listOf(object: JsonObject): JsonObject[] | undefined {
  const keys = Object.keys(object);
  if (keys.length < 2 || !keys.every((key) => /^\d+$/.test(key)))
    return undefined;
  const items = Object.values(object);
  const isStop = (item: JsonObject): boolean => {
    const { color, position } = stopFields(item, '') ?? {};
    return position !== undefined && color?.value !== item;
  };
  if (!items.every(isObject) || !items.every(isStop)) return undefined;
  return items.map(withFieldsUnwrapped);
}

/** The same gradient with a list of stops. Undefined for any other value. */
export function withStopsListed(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  const list = listOf(value);
  if (list) return list;
  const key = Object.keys(value).find(isStopsKey);
  const body = key && withStopsListed(value[key]);
  if (!body) return undefined;
  const fields = { ...withFieldsUnwrapped(value), [key]: body };
  const { opacity, ...others } = fields;
  const canFade =
    typeof opacity === 'number' &&
    Array.isArray(body) &&
    body.every((stop) => !stopFields(stop, '')?.opacity);
  if (!canFade) return fields;
  return { ...others, [key]: body.map((stop) => ({ ...stop, opacity })) };
}
