// What the groups and layers around a paint do to it, and a gradient cannot hold.
//
//   "bm": 1                                 a blend mode
//   "ef": [{"ty": 20, "mn": "ADBE Tint"}]   effects; `"en": 0` switches one off
//   "sy": [{"ty": 7}]                       layer styles

import type { JsonObject } from '../../encodings/json/parse.ts';
import { warnOfBlendMode } from '../../kit/design-stops.ts';
import { quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import { listAt, nameOf } from './members.ts';

/** By the value of `bm`. */
const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color dodge',
  'color burn',
  'hard light',
  'soft light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'add',
  'hard mix',
];

const DROP_SHADOW_EFFECT = 25;
/** Sliders and the like, which only expressions read. */
const CONTROL_EFFECT = /^ADBE \w+ Control$|^pseudo\//i;
/** A stroke, a drop shadow and an outer glow lie outside the shape. */
const OUTSIDE_STYLES: ReadonlySet<unknown> = new Set([0, 1, 3]);

export function isSwitchedOff({ en }: JsonObject): boolean {
  return en === 0 || en === false;
}

function mayRecolor(effect: JsonObject): boolean {
  const isControl =
    typeof effect.mn === 'string' && CONTROL_EFFECT.test(effect.mn);
  return (
    !isSwitchedOff(effect) && !isControl && effect.ty !== DROP_SHADOW_EFFECT
  );
}

/** `object` is a paint, a group or a layer. */
export function warnOfLosses(object: JsonObject, warn: Warn): void {
  const { bm } = object;
  if (typeof bm === 'number' && bm !== 0)
    warnOfBlendMode(quote(BLEND_MODES[bm] ?? String(bm)), warn);
  const objectsAt = (key: string): JsonObject[] =>
    listAt({ object, path: '' }, key).map((one) => one.object);
  const effect =
    objectsAt('ef').find(mayRecolor) ??
    objectsAt('sy').find(({ ty }) => !OUTSIDE_STYLES.has(ty));
  if (!effect) return;
  const name = quote(nameOf(effect) ?? 'unnamed');
  warn('layer-effect', `its layer's effect ${name} was left out`);
}
