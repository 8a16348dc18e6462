import { GradconvError, quote } from '../support/errors.ts';
import type { WarningKind } from '../support/kinds.ts';
import { optionName, phrase } from '../support/wording.ts';
import type { Gradient } from './gradient.ts';
import { layersIn } from './stack.ts';

export interface UndrawableCause {
  readonly kind: WarningKind;
  readonly message: string;
}

/** Why a gradient's colours cannot be known, if that is so. */
export function whyUndrawable(gradient: Gradient): UndrawableCause | undefined {
  if (gradient.noise) {
    return {
      kind: 'noise-skipped',
      message: `a noise gradient cannot be reproduced; ${optionName('noise', 'approximate')} gives a look-alike`,
    };
  }
  const stops = gradient.beneath
    ? layersIn(gradient).flatMap((layer) => layer.stops)
    : gradient.stops;
  const entry = stops.find((stop) => stop.color.space === 'book')?.color.book;
  if (!entry) return undefined;
  const define = phrase({
    command: `--define ${quote(`${entry.name}=#rrggbb`)}`,
    library: 'the define option of read',
  });
  return {
    kind: 'book-color',
    message: `the file holds no value for the book colour ${quote(entry.name)}; give one with ${define}`,
  };
}

export function requireDrawable(gradient: Gradient): void {
  const cause =
    whyUndrawable(gradient)?.message ??
    (gradient.stops.length === 0 ? 'it has no stops' : undefined);
  if (cause)
    throw new GradconvError(
      'not-drawable',
      `${quote(gradient.name)}: ${cause}`,
    );
}
