// What a gradient's `currentColor` and `light-dark()` mean on an element.
import type { Color } from '../../color/types.ts';
import type { Warn } from '../../support/warnings.ts';
import { currentColorOf } from '../cascade/current-color.ts';
import type { Subject } from '../cascade/page.ts';
import type { ColorContext } from '../parse/color.ts';

/** `currentColor` is the element's `color`, unless the user chose one. */
export function colorsOn(
  subject: () => Subject,
  gradient: string,
  chosen: Color,
  warn: Warn,
): ColorContext {
  const usesScheme = /light-dark/i.test(gradient);
  const usesOwnColor = chosen.role && /currentcolor/i.test(gradient);
  if (!usesScheme && !usesOwnColor) return { foreground: chosen, warn };
  const { element, styles } = subject();
  const scheme = usesScheme ? styles.colorScheme(element).scheme : undefined;
  if (!usesOwnColor) return { foreground: chosen, scheme, warn };
  const { color, warnings } = currentColorOf(element, styles);
  for (const { kind, message } of warnings) warn(kind, message);
  return { foreground: color.role ? chosen : color, scheme, warn };
}
