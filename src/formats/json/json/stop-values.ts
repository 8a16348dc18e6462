// Stops as JSON or JavaScript data: colours, `[color, position]` pairs, and
// `{color, pos}` objects.

import { type Color, rgbColor } from '../../../color/types.ts';
import type { ColorContext } from '../../../css/parse/color.ts';
import { notAColor } from '../../../css/parse/loose-color.ts';
import type { ColorStop } from '../../../model/gradient.ts';
import {
  fillPositions,
  toStopsWithMidpoints,
} from '../../../model/positions.ts';
import { childPath, invalidAt, quote } from '../../../support/errors.ts';
import { checkLimit } from '../../../support/limits.ts';
import { excerpt } from '../../../support/wording.ts';
import { parseColorValue, unitValue } from './color-value.ts';
import {
  type JsonProperty,
  type StopFields,
  stopFields,
  unreadNumbers,
} from './stop-fields.ts';

export function warnOfUnread(
  keys: readonly string[],
  { warn }: ColorContext,
): void {
  for (const key of keys) {
    warn('unknown-field', `${quote(key)} is not understood, and was left out`);
  }
}

function show(value: unknown): string {
  return typeof value === 'string' ? value : String(JSON.stringify(value));
}

export function readFraction(
  { value, path }: JsonProperty,
  what: string,
): number {
  const unit = unitValue(value);
  if (unit !== undefined) return unit;
  throw invalidAt(
    path,
    `${what} must be a number from 0 to 1 or a percentage such as "50%", not ${excerpt(show(value).slice(0, 40))}`,
  );
}

function readColor(
  field: JsonProperty,
  opacity: JsonProperty | undefined,
  context: ColorContext,
): Color {
  const color = parseColorValue(field.value, context);
  if (!color) throw invalidAt(field.path, notAColor(show(field.value)));
  if (!opacity) return color;
  const alpha = (color.alpha ?? 1) * readFraction(opacity, 'an opacity');
  return { ...color, alpha };
}

/**
 * Design tools write channels in 0..1. Read on a scale of 255, such a gradient
 * would be all black.
 */
function hasFractionChannels(
  fields: readonly StopFields[],
  colors: readonly (Color | undefined)[],
): boolean {
  const hasText = fields.some(({ color }) => typeof color?.value === 'string');
  const hasOtherSpace = colors.some((color) => color && color.space !== 'rgb');
  if (hasText || hasOtherSpace) return false;
  const channels = colors.flatMap((color) => color?.coords.map(Number) ?? []);
  return (
    channels.every((value) => value <= 1) && channels.some((value) => value > 0)
  );
}

function fromFractionChannels({ coords, alpha }: Color): Color {
  const [red, green, blue] = coords.map((value) => Number(value) * 255);
  return rgbColor(red, green, blue, alpha ?? 1);
}

/**
 * Whether plain numbers run from 0 to 100. The largest must be at least 10,
 * since anything less is more likely a mistake.
 */
export function arePercentages(positions: readonly unknown[]): boolean {
  const numbers = positions
    .map((value) => (typeof value === 'string' ? Number(value) : value))
    .filter(Number.isFinite) as number[];
  return (
    numbers.some((value) => value >= 10) &&
    numbers.every((value) => value >= 0 && value <= 100)
  );
}

/** Positions in 0..1. Numbers that run to 100 are divided by 100. */
export function readPositions(
  fields: readonly (JsonProperty | undefined)[],
  mayRunTo100: boolean,
): (number | undefined)[] {
  const isScaled =
    mayRunTo100 && arePercentages(fields.map((field) => field?.value));
  const scaled = ({ value, path }: JsonProperty): JsonProperty => ({
    value:
      isScaled && Number.isFinite(Number(value)) ? Number(value) / 100 : value,
    path,
  });
  return fields.map(
    (field) => field && readFraction(scaled(field), 'a position'),
  );
}

export function readStopValues(
  items: readonly unknown[],
  path: string,
  context: ColorContext,
  mayRunTo100: boolean = false,
): ColorStop[] {
  checkLimit('stops', items.length, { path });
  if (items.length === 0) {
    throw invalidAt(path, 'a gradient needs at least one colour; add one');
  }
  const fields = items.map((item, i): StopFields => {
    const itemPath = childPath(path, i);
    return (
      stopFields(item, itemPath) ?? { color: { value: item, path: itemPath } }
    );
  });
  warnOfUnread(items.flatMap(unreadNumbers), context);
  let colors = fields.map(
    ({ color, opacity }) => color && readColor(color, opacity, context),
  );
  if (hasFractionChannels(fields, colors)) {
    context.warn(
      'channel-scale',
      'no channel exceeds 1, so the colours were read on a scale of 0 to 1, not 0 to 255',
    );
    colors = colors.map((color) => color && fromFractionChannels(color));
  }
  const stated = readPositions(
    fields.map(({ position }) => position),
    mayRunTo100,
  );
  const positions = fillPositions(stated);
  // Filling in has raised any position that lay before an earlier one.
  const outOfOrder = positions.findIndex(
    (position, i) => position > (stated[i] ?? 1) + 1e-9,
  );
  if (outOfOrder >= 0) {
    throw invalidAt(
      childPath(path, outOfOrder),
      `the position ${excerpt(String(stated[outOfOrder]))} lies before an earlier stop's; put the stops in order`,
    );
  }
  return toStopsWithMidpoints(colors, positions, {}, (i) =>
    invalidAt(
      childPath(path, i),
      'a stop with no colour must lie between two colours; give it a colour',
    ),
  );
}
