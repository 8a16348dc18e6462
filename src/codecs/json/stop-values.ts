// Stops as JSON or JavaScript data: colours, `[color, position]` pairs, and `{color, pos}` objects.
import { type Color, rgbColor } from '../../color/types.ts';
import type { ColorStop } from '../../model/gradient.ts';
import { fillPositions, midpointBetween } from '../../model/positions.ts';
import { quote } from '../../support/errors.ts';
import { childPath, invalidAt } from '../../support/json-path.ts';
import { checkLimit } from '../../support/limits.ts';
import type { ColorContext } from '../css/parse/color.ts';
import { notAColor } from '../css/parse/loose-color.ts';
import { isChannelList, parseColorValue, unitValue } from './color-value.ts';
import { isObject, type JsonObject } from './parse.ts';

const COLOR_KEYS = ['color', 'colour'];
const POSITION_KEYS = ['pos', 'position', 'offset', 'location', 'stop'];
const OPACITY_KEYS = ['opacity', 'alpha'];

const STOP_KEYS = new Set([...COLOR_KEYS, ...POSITION_KEYS, ...OPACITY_KEYS]);
const LABEL_KEY = /^(?:id|key|index|name|label)$/i;

export interface JsonProperty {
  readonly value: unknown;
  readonly path: string;
}

interface StopFields {
  readonly color?: JsonProperty;
  readonly position?: JsonProperty;
  readonly opacity?: JsonProperty;
}

/** The first of the keys that has a value, in any letter case. */
export function findProperty(
  object: JsonObject,
  keys: readonly string[],
  path: string,
): JsonProperty | undefined {
  for (const wanted of keys) {
    const key = Object.keys(object).find((present) => present.toLowerCase() === wanted);
    if (key !== undefined && object[key] !== null && object[key] !== undefined)
      return { value: object[key], path: childPath(path, key) };
  }
  return undefined;
}

/** The fields of a `{color, ...}` stop that are not read. */
export function foreignKeys(item: unknown): string[] {
  if (!isObject(item) || !findProperty(item, COLOR_KEYS, '')) return [];
  return Object.keys(item).filter((key) => !STOP_KEYS.has(key.toLowerCase()));
}

export function warnOfUnread(keys: readonly string[], { warn }: ColorContext): void {
  for (const key of keys) warn('value-ignored', `${quote(key)} is not understood, and was left out`);
}

function isPosition(value: unknown): boolean {
  return (
    typeof value === 'number' ||
    (typeof value === 'string' && /^\s*(?:[\d.]+%|[01]?\.\d+|[01])\s*$/.test(value))
  );
}

/** A number under another name is likely to be the stop's position, midpoint or opacity. */
export function unreadNumbers(item: unknown): string[] {
  return foreignKeys(item).filter((key) => !LABEL_KEY.test(key) && isPosition((item as JsonObject)[key]));
}

/** Undefined for a list that is neither a colour nor a pair. */
export function stopFields(item: unknown, path: string): StopFields | undefined {
  if (isObject(item)) {
    const position = findProperty(item, POSITION_KEYS, path);
    const isPositionOnly =
      position && Object.entries(item).every(([key, value]) => value === null || POSITION_KEYS.includes(key));
    const color =
      findProperty(item, COLOR_KEYS, path) ?? (isPositionOnly ? undefined : { value: item, path });
    return { color, position, opacity: findProperty(item, OPACITY_KEYS, path) };
  }
  if (!Array.isArray(item) || isChannelList(item)) return { color: { value: item, path } };
  const [first, second] = item.map((value, i): JsonProperty | undefined =>
    value === null ? undefined : { value, path: childPath(path, i) },
  );
  if (item.length === 0 || item.length > 2) return undefined;
  if (second && typeof first?.value === 'number') return { color: second, position: first };
  return !second || isPosition(second.value) ? { color: first, position: second } : undefined;
}

function show(value: unknown): string {
  return typeof value === 'string' ? value : String(JSON.stringify(value));
}

export function readUnit({ value, path }: JsonProperty, what: string): number {
  const unit = unitValue(value);
  if (unit !== undefined) return unit;
  throw invalidAt(
    path,
    `${what} must be a number from 0 to 1 or a percentage such as "50%", not ${show(value).slice(0, 40)}`,
  );
}

function readColor(field: JsonProperty, opacity: JsonProperty | undefined, context: ColorContext): Color {
  const color = parseColorValue(field.value, context);
  if (!color) throw invalidAt(field.path, notAColor(show(field.value)));
  return opacity ? { ...color, alpha: (color.alpha ?? 1) * readUnit(opacity, 'an opacity') } : color;
}

/** Design tools write channels in 0..1. Read on a scale of 255, such a gradient would be all black. */
function usesUnitChannels(fields: readonly StopFields[], colors: readonly (Color | undefined)[]): boolean {
  const areData = fields.every(({ color }) => typeof color?.value !== 'string');
  const channels = colors.flatMap((color) =>
    !color ? [] : color.space === 'rgb' ? color.coords.map(Number) : [255],
  );
  return areData && channels.every((value) => value <= 1) && channels.some((value) => value > 0);
}

export function readStopValues(items: readonly unknown[], path: string, context: ColorContext): ColorStop[] {
  checkLimit('stops', items.length, { path });
  if (items.length === 0) throw invalidAt(path, 'a gradient needs at least one colour; add one');
  const fields = items.map(
    (item, i) => stopFields(item, childPath(path, i)) ?? { color: { value: item, path: childPath(path, i) } },
  );
  warnOfUnread(items.flatMap(unreadNumbers), context);
  let colors = fields.map(({ color, opacity }) => color && readColor(color, opacity, context));
  if (usesUnitChannels(fields, colors)) {
    context.warn(
      'color-assumed',
      'no channel exceeds 1, so the colours were read on a scale of 0 to 1, not 0 to 255',
    );
    colors = colors.map(
      (color) =>
        color &&
        rgbColor(
          ...(color.coords.map((value) => Number(value) * 255) as [number, number, number]),
          color.alpha ?? 1,
        ),
    );
  }
  const stated = fields.map(({ position }) => position && readUnit(position, 'a position'));
  const positions = fillPositions(stated);
  const stops: ColorStop[] = [];
  colors.forEach((color, i) => {
    if (positions[i] > (stated[i] ?? 1) + 1e-9) {
      throw invalidAt(
        childPath(path, i),
        `the position ${stated[i]} lies before an earlier stop's; put the stops in order`,
      );
    }
    if (color) stops.push({ position: positions[i], color });
    else if (colors[i - 1] && colors[i + 1]) {
      const midpoint = midpointBetween(positions[i - 1], positions[i], positions[i + 1]);
      stops[stops.length - 1] = { ...stops[stops.length - 1], midpoint };
    } else
      throw invalidAt(
        childPath(path, i),
        'a stop with no colour must lie between two colours; give it a colour',
      );
  });
  return stops;
}
