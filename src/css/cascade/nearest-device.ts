// The devices on which a media query that is false on a desktop might hold.
import { type Device, KEYWORDS, type MediaTest } from './media.ts';

/** A query that needs more than this many tries is read on the desktop. */
const MOST_DEVICES = 1024;
/** A window is taken to be resized sooner than anything else is changed. */
const DISTANCE_PER_PIXEL: Readonly<Record<string, number>> = {
  width: 1e-4,
  height: 1.1e-4,
};

type Choices = Map<string, Set<number | string>>;

/** A bound, and the nearest whole values on either side of it. */
function around(bound: number): number[] {
  const values = [bound, Math.ceil(bound) - 1, Math.floor(bound) + 1];
  return values.filter((value) => value >= 0);
}

function ratiosIn({ feature, bounds }: MediaTest): number[] {
  if (feature === 'orientation') return [1];
  return feature.endsWith('aspect-ratio')
    ? bounds.map(({ value }) => value)
    : [];
}

function valuesFor({ feature, keyword, bounds }: MediaTest): Device[string][] {
  if (feature === 'type') return [keyword ?? 'print', 'print'];
  if (bounds.length > 0) return bounds.flatMap(({ value }) => around(value));
  return [...(KEYWORDS.get(feature) ?? [0, 1])];
}

/** For each feature, the values at which the answer to some test changes. */
function choicesFor(tests: readonly MediaTest[], usual: Device): Choices {
  const choices: Choices = new Map();
  const choicesOf = (feature: string): Set<number | string> => {
    const values = choices.get(feature) ?? new Set([usual[feature]]);
    choices.set(feature, values);
    return values;
  };
  for (const test of tests) {
    if (/orientation|aspect-ratio/.test(test.feature)) continue;
    const values = choicesOf(test.feature.replace('device-', ''));
    for (const value of valuesFor(test)) values.add(value);
  }
  const widths = [...choicesOf('width')].slice(0, 32).map(Number);
  const heights = [...choicesOf('height')].slice(0, 32).map(Number);
  for (const ratio of new Set(tests.flatMap(ratiosIn))) {
    for (const width of heights.flatMap((height) => around(height * ratio))) {
      choicesOf('width').add(width);
    }
    for (const height of widths.flatMap((width) => around(width / ratio))) {
      choicesOf('height').add(height);
    }
  }
  return choices;
}

function distanceOf(feature: string, from: unknown, to: unknown): number {
  if (from === to) return 0;
  if (typeof from !== 'number' || typeof to !== 'number') return 1;
  return Math.abs(to - from) * (DISTANCE_PER_PIXEL[feature] ?? 1);
}

/** The devices that differ in what the tests ask about, the nearest first. */
export function devicesNear(
  usual: Device,
  tests: readonly MediaTest[],
  isPossible: (feature: string, value: number | string) => boolean,
): Device[] {
  let found = [{ device: usual, distance: 0 }];
  for (const [feature, values] of choicesFor(tests, usual)) {
    const before = found;
    const most = Math.floor(MOST_DEVICES / Math.max(1, before.length));
    const possible = [...values].filter((value) => isPossible(feature, value));
    found = possible.slice(0, most).flatMap((value) =>
      before.map(({ device, distance }) => ({
        device: { ...device, [feature]: value },
        distance: distance + distanceOf(feature, usual[feature], value),
      })),
    );
  }
  return found
    .sort((a, b) => a.distance - b.distance)
    .map(({ device }) => device);
}
