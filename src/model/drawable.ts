import { GradconvError, quote, type WarningCode } from '../support/errors.ts';
import type { Gradient } from './gradient.ts';

export interface UndrawableCause {
  readonly code: WarningCode;
  readonly message: string;
}

/** Why a gradient's colours cannot be known, if that is so. */
export function whyUndrawable(gradient: Gradient): UndrawableCause | undefined {
  if (gradient.noise) {
    return {
      code: 'noise-skipped',
      message: 'a noise gradient cannot be reproduced; --noise approximate gives a look-alike',
    };
  }
  const entry = gradient.stops.find((stop) => stop.color.space === 'book')?.color.book;
  if (!entry) return undefined;
  return {
    code: 'book-color',
    message: `the file holds no value for the book colour ${quote(entry.name)}; give one with --define ${quote(`${entry.name}=#rrggbb`)}`,
  };
}

export function requireDrawable(gradient: Gradient): void {
  const cause =
    whyUndrawable(gradient)?.message ?? (gradient.stops.length === 0 ? 'it has no stops' : undefined);
  if (cause) throw new GradconvError('not-drawable', `${quote(gradient.name)}: ${cause}`);
}
