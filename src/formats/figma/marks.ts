// The marks of a Figma document: every object whose type is a gradient's.

import type { JsonObject } from '../../encodings/json/parse.ts';
import type { MarkRule } from '../../kit/object-marks.ts';
import { objectMarks } from '../../kit/object-marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';

export const REPEATS_FILLS = "it repeats its frame's fills";

/** A type that the reader does not know is a mark too. */
export function isGradientType(type: unknown): boolean {
  return typeof type === 'string' && type.startsWith('GRADIENT_');
}

export const PAINT_MARKS: MarkRule = {
  isMark: ({ type }) => isGradientType(type),
  reason:
    'a paint of this kind or in this place is not read; in Figma, copy it to the fill of a shape, or export its layer as SVG',
};

/** `path` is that of `value` in the document. */
export function addPaintMarks(
  value: unknown,
  path: string,
  context: ReadContext,
): void {
  const marks = objectMarks(value, path, PAINT_MARKS);
  context.account.addMarks(marks);
  const covers = marks.filter(({ object }) => object.visible === false);
  if (covers.length > 0) context.settle({ covers }, 'off', 'it is hidden');
}

export function gradientsAmong(paints: unknown): { object: JsonObject }[] {
  return (Array.isArray(paints) ? paints : [])
    .filter((paint) => isGradientType(paint?.type))
    .map((object) => ({ object }));
}
