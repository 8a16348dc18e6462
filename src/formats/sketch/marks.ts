// The marks of a Sketch document or palette: every object with the class or
// the keys of a gradient, wherever it lies.

import type { JsonObject } from '../../encodings/json/parse.ts';
import type { MarkRule } from '../../kit/object-marks.ts';
import { objectMarks } from '../../kit/object-marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';

/** A value of `fillType`. */
export const GRADIENT = 1;

/** A fill of another type keeps a gradient too, which is never shown. */
function isMark(object: JsonObject, holder: JsonObject): boolean {
  const isGradient = object._class === 'gradient' || 'stops' in object;
  const { fillType = GRADIENT } = holder;
  return isGradient && fillType === GRADIENT;
}

const GRADIENT_MARKS: MarkRule = {
  isMark,
  reason:
    'a gradient in this place, such as an override, is not read; in Sketch, detach the symbol or copy the gradient to the fill of a shape',
};

/** `path` is that of `value` in the document. */
export function addGradientMarks(
  value: unknown,
  path: string,
  context: ReadContext,
): void {
  const marks = objectMarks(value, path, GRADIENT_MARKS);
  context.account.addMarks(marks);
  // Some versions write 0 for false.
  const covers = marks.filter(
    ({ holder }) => 'isEnabled' in holder && !holder.isEnabled,
  );
  context.settle({ covers }, 'off', 'it is switched off');
}
