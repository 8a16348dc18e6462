// A gradient in the JSON of other tools: a list of stops, a CSS value, or an
// object that holds either.
//
//   ["#f80", "navy"]                                    evenly spaced colours
//   [["#f80", 0], ["navy", "80%"]]                      colours with positions
//   {"colors": ["#f80", "navy"], "locations": [0, 0.8], "angle": 45}
//   {"name": "Dusk", "css": "linear-gradient(#f80, navy)"}

import type { CssContext } from '../../../css/parse/dimension.ts';
import { parseDirection } from '../../../css/parse/direction.ts';
import { type BodyReader, isCssValue } from '../../../css/sheet/layers.ts';
import type { LooseValues } from '../../../css/sheet/loose-values.ts';
import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import { DEFAULT_GEOMETRY, SHAPES } from '../../../model/geometry/geometry.ts';
import { type GradientBody, STRAIGHT_SRGB } from '../../../model/gradient.ts';
import { childPath, invalidAt, quote } from '../../../support/errors.ts';
import { isPrimitive, readPrimitives } from '../primitives/read.ts';
import { bodyOf } from './recognise.ts';
import { findProperty } from './stop-fields.ts';
import { readPositions, readStopValues, warnOfUnread } from './stop-values.ts';

const NAME_KEYS = ['name', 'title', 'label', 'id'];
const TYPE_KEYS = ['gradienttype', 'type', 'shape'];
const POSITION_LIST_KEYS = ['positions', 'locations', 'offsets', 'stops'];
const AFFECTS_LOOK =
  /opacit|alpha|transparen|interpolat|space|blend|transform|handle|^(?:start|end|cent(?:er|re))/i;
/** Other tools may write a position of 50% as a plain 50. */
const MAY_RUN_TO_100 = true;

function asText(value: unknown): string | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number';
  return isScalar ? String(value) : undefined;
}

export function looseName(value: unknown): string | undefined {
  if (!isObject(value)) return undefined;
  return asText(findProperty(value, NAME_KEYS, '')?.value);
}

function withStatedGeometry(
  paint: GradientBody,
  object: JsonObject,
  path: string,
  { size, warn }: CssContext,
): GradientBody {
  const type = findProperty(object, TYPE_KEYS, path)?.value;
  const typeName = typeof type === 'string' ? type.toLowerCase() : '';
  const shape = SHAPES.find((name) => typeName.includes(name)) ?? 'linear';
  // Figma's token exporters give a CSS angle as `rotation`, which does nothing
  // to a radial gradient.
  const angleKeys = ['angle', 'direction', 'deg'];
  if (shape !== 'radial') angleKeys.push('rotation');
  const stated = findProperty(object, angleKeys, path)?.value;
  const direction = asText(stated);
  const geometry =
    direction === undefined
      ? undefined
      : parseDirection(direction, shape, size);
  if (stated !== undefined && !geometry) {
    warn(
      'invalid-direction',
      `${quote(JSON.stringify(stated))} is not a CSS direction for a ${shape} gradient, and was left out`,
    );
  }
  const fallback = shape === 'linear' ? undefined : DEFAULT_GEOMETRY[shape];
  const chosen = geometry ?? fallback;
  return paint.geometry || !chosen ? paint : { ...paint, geometry: chosen };
}

/** Some tools keep the positions in a list of their own, beside the colours. */
function withListedPositions(
  colors: unknown,
  object: JsonObject,
  path: string,
): unknown {
  const listed = findProperty(object, POSITION_LIST_KEYS, path);
  if (!Array.isArray(colors) || !Array.isArray(listed?.value)) return colors;
  if (listed.value === colors) return colors;
  const positions: unknown[] = listed.value;
  if (positions.length !== colors.length) {
    throw invalidAt(
      listed.path,
      `there are ${positions.length} positions for ${colors.length} colours; give one for each`,
    );
  }
  const fields = positions.map((value, i) => ({
    value,
    path: childPath(listed.path, i),
  }));
  const read = readPositions(fields, MAY_RUN_TO_100);
  return colors.map((color, i) => ({ color, position: read[i] }));
}

function readList(
  list: readonly unknown[],
  path: string,
  context: CssContext,
): GradientBody {
  const stops = list.some(isPrimitive)
    ? readPrimitives(list, path)
    : readStopValues(list, path, context, MAY_RUN_TO_100);
  return { stops, interpolation: STRAIGHT_SRGB };
}

/**
 * A reader for each gradient in the value. There are several only where CSS has
 * several layers.
 */
export function looseLayers(
  value: unknown,
  path: string,
  values: LooseValues,
): BodyReader[] {
  const body = isObject(value) ? bodyOf(value, path) : undefined;
  if (isObject(value) && body) {
    const unread = Object.keys(value).filter((name) => AFFECTS_LOOK.test(name));
    const stops = withListedPositions(body.value, value, path);
    return looseLayers(stops, body.path, values).map((read) => (context) => {
      warnOfUnread(unread, context);
      return withStatedGeometry(read(context), value, path, context);
    });
  }
  if (Array.isArray(value)) {
    return [(context) => readList(value, path, context)];
  }
  if (isCssValue(value)) return values.layers(value);
  throw invalidAt(
    path,
    'this is not a gradient; write a list of colours, an object with "colors", or a CSS gradient',
  );
}
