// Whether a value is a gradient that every writer can take.
import { type GenericSchema, safeParse } from 'valibot';
import type { Color, ColorSpace } from '../color/types.ts';
import { childPath, invalidAt } from '../support/errors.ts';
import { checkLimit } from '../support/limits.ts';
import { excerpt } from '../support/wording.ts';
import type { Gradient, GradientBody } from './gradient.ts';
import { GRADIENT_SCHEMAS } from './schema.ts';

const COORDINATE_COUNTS: Partial<Record<ColorSpace, number>> = {
  cmyk: 4,
  gray: 1,
  book: 0,
};

const LENGTH = '{"fraction": 0.5, "px": 0}';
/** By the end of a path: what belongs there, where the schema says only Object. */
const FORMS: readonly (readonly [RegExp, string])[] = [
  [
    /\.direction$/,
    'degrees, a corner such as "top right", or {"from": [x, y], "to": [x, y]}',
  ],
  [
    /\.direction\.(?:from|to)$/,
    'a point, as in {"from": [x, y], "to": [x, y]}',
  ],
  [
    /\.radii$/,
    `an extent such as "closest-side", or two lengths such as ${LENGTH}`,
  ],
  [/\.center$/, `two lengths such as ${LENGTH}`],
  [/\.(?:center|radii|axes\[\d\])\[\d\]$/, `a length such as ${LENGTH}`],
  [/\.focus$/, '{"x": 0, "y": 0, "radius": 0}'],
  [/\.color$/, '{"space": "rgb", "coords": [255, 0, 0], "alpha": 1}'],
];

/** `exact` also refuses keys that are no part of the model. */
export function checkGradient(
  value: unknown,
  path: string,
  strictness: 'exact' | 'open',
): void {
  const schema: GenericSchema<Gradient> = GRADIENT_SCHEMAS[strictness];
  const result = safeParse(schema, value, { abortEarly: true });
  if (result.success) {
    checkRules(result.output, path);
    return;
  }
  const [{ path: keys = [], expected, received }] = result.issues;
  const place = keys.reduce(
    (outer, { key }) => childPath(outer, key as string | number),
    path,
  );
  if (expected === 'never') {
    throw invalidAt(
      place,
      'this key is not part of the format; remove it or correct its spelling',
    );
  }
  if (received === 'undefined')
    throw invalidAt(place, 'this key is missing; add it');
  const form = FORMS.find(([ending]) => ending.test(place))?.[1] ?? expected;
  throw invalidAt(
    place,
    `expected ${form}, not ${excerpt(received.slice(0, 60))}; correct the value`,
  );
}

function checkOrder(
  stops: readonly { position: number }[],
  path: string,
): void {
  checkLimit('stops', stops.length, { path });
  const early = stops.findIndex(
    (stop, i) => i > 0 && stop.position < stops[i - 1].position,
  );
  if (early >= 0) {
    throw invalidAt(
      `${path}[${early}].position`,
      "this position lies before the previous stop's; put the stops in order",
    );
  }
}

/** Checks the rules that the schema cannot express. */
function checkRules(
  { stops, opacityStops = [], noise, beneath }: GradientBody,
  path: string,
): void {
  for (const [i, layer] of (beneath?.layers ?? []).entries())
    checkRules(layer, `${path}.beneath.layers[${i}]`);
  if (beneath?.color) checkColor(beneath.color, `${path}.beneath.color`);
  if ((stops.length === 0) !== (noise !== undefined)) {
    throw invalidAt(
      `${path}.stops`,
      'a gradient has either stops or noise settings; give it one of the two',
    );
  }
  checkOrder(stops, `${path}.stops`);
  checkOrder(opacityStops, `${path}.opacityStops`);
  for (const [i, { color }] of stops.entries())
    checkColor(color, `${path}.stops[${i}].color`);
}

function checkColor({ space, coords, book }: Color, at: string): void {
  const count = COORDINATE_COUNTS[space] ?? 3;
  if (coords.length !== count) {
    throw invalidAt(
      `${at}.coords`,
      `a colour in ${space} has ${count} coordinates; give that many`,
    );
  }
  if ((space === 'book') !== (book !== undefined)) {
    throw invalidAt(
      at,
      '"book" goes with the space "book", and only with it; correct one',
    );
  }
}
