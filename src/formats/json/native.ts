// gradconv's own JSON.
import { safeParse } from 'valibot';
import { childPath, invalidAt, type JsonObject } from '../../codecs/json/parse.ts';
import type { ColorSpace } from '../../color/types.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Gradient } from '../../model/gradient.ts';
import { GradconvError, type Place } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { gradientSchema } from './schema.ts';
import { FORMAT_VERSION } from './version.ts';

const COORDINATE_COUNTS: Partial<Record<ColorSpace, number>> = { cmyk: 4, gray: 1, book: 0 };

function checkOrder(stops: readonly { position: number }[], path: string): void {
  checkLimit('stops', stops.length, { path });
  const early = stops.findIndex((stop, i) => i > 0 && stop.position < stops[i - 1].position);
  if (early >= 0)
    throw invalidAt(
      `${path}[${early}].position`,
      "this position lies before the previous stop's; put the stops in order",
    );
}

/** What the schema cannot say. */
function checkRules({ stops, opacityStops = [], noise }: Gradient, path: string): void {
  if ((stops.length === 0) !== (noise !== undefined))
    throw invalidAt(`${path}.stops`, 'a gradient has either stops or noise settings; give it one of the two');
  checkOrder(stops, `${path}.stops`);
  checkOrder(opacityStops, `${path}.opacityStops`);
  stops.forEach(({ color: { space, coords, book } }, i) => {
    const count = COORDINATE_COUNTS[space] ?? 3;
    const at = `${path}.stops[${i}].color`;
    if (coords.length !== count)
      throw invalidAt(`${at}.coords`, `a colour in ${space} has ${count} coordinates; give that many`);
    if ((space === 'book') !== (book !== undefined))
      throw invalidAt(at, '"book" goes with the space "book", and only with it; correct one');
  });
}

function toGradient(value: unknown, path: string): Gradient {
  const result = safeParse(gradientSchema, value, { abortEarly: true });
  if (!result.success) {
    const [{ path: keys = [], expected, received }] = result.issues;
    const place = keys.reduce((outer, { key }) => childPath(outer, key as string | number), path);
    if (expected === 'never')
      throw invalidAt(place, 'this key is not part of the format; remove it or correct its spelling');
    throw invalidAt(
      place,
      received === 'undefined'
        ? 'this key is missing; add it'
        : `expected ${expected}, not ${received.slice(0, 60)}; correct the value`,
    );
  }
  checkRules(result.output, path);
  // The schema's copy has its own key order, and a file should come back as it was.
  return structuredClone(value) as Gradient;
}

export function readNative({ version, gradients }: JsonObject, context: ReadContext): void {
  if (version !== FORMAT_VERSION) {
    const remedy =
      typeof version === 'number' && version > FORMAT_VERSION ? 'upgrade gradconv' : 'correct the version';
    const stated = String(JSON.stringify(version)).slice(0, 20);
    throw new GradconvError(
      'unsupported-version',
      `the format version is ${stated}, and this release reads ${FORMAT_VERSION}; ${remedy}`,
      { path: '$.version' },
    );
  }
  if (!Array.isArray(gradients)) throw invalidAt('$.gradients', 'expected a list of gradients; add one');
  gradients.forEach((value, i) => {
    const path = childPath('$.gradients', i);
    const place = (): Place => ({ path });
    const name = typeof value?.name === 'string' ? value.name : context.defaultName;
    context.tolerate(name, place, () => context.add(place, () => toGradient(value, path)));
  });
}
