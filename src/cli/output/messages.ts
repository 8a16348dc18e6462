// The wording of errors, warnings and notes: file, place, gradient, cause, remedy.

import { printable } from '../../encodings/text/escape.ts';
import { GradconvError, type Place, quoteName } from '../../support/errors.ts';
import type { Message } from '../../support/warnings.ts';
import { isNote } from '../../support/warnings.ts';
import { forCommand } from '../../support/wording.ts';

export function where(
  source: string | undefined,
  place: Place | undefined,
): string {
  if (source === undefined) return '';
  if (!place) return `${source}: `;
  if ('line' in place) return `${source}:${place.line}:${place.column}: `;
  if ('offset' in place) return `${source}: byte ${place.offset}: `;
  return `${source}: ${place.path.slice(0, 200)}: `;
}

export function asGradconvError(error: unknown): GradconvError {
  if (error instanceof GradconvError) {
    return new GradconvError(
      error.code,
      forCommand(error.wording),
      error.place,
    );
  }
  const cause = error instanceof Error ? error.message : String(error);
  return new GradconvError(
    'internal',
    `gradconv itself failed (${cause.slice(0, 200)}); please report this, with the input`,
  );
}

export interface Failure {
  readonly source: string | undefined;
  readonly error: GradconvError;
  /** The gradient's name and number, where only it failed. */
  readonly gradient?: string;
  readonly index?: number;
}

export function errorLine({
  source,
  gradient,
  error: { message, place },
}: Failure): string {
  const subject = gradient === undefined ? '' : `${quoteName(gradient)}: `;
  return printable(
    `gradconv: error: ${where(source, place)}${subject}${message}`,
  );
}

/** Messages of one file that differ only in their gradient and place. */
export interface Alike {
  readonly first: Message;
  /** The first few of the gradients' names. */
  readonly names: Set<string>;
  count: number;
}

/** Only the code is in square brackets, where scripts look for it. */
export function tagOf({ code, kind = code }: Message): string {
  return kind === code ? `[${code}]` : `(${kind}) [${code}]`;
}

export function messageLine(
  source: string,
  { first, names, count }: Alike,
  ending: string,
): string {
  const unnamed = count - Math.max(1, names.size);
  const more = unnamed > 0 ? ` and ${unnamed} more` : '';
  const named = Array.from(names, quoteName).join(', ');
  const subject = named ? `${named}${more}: ` : '';
  const times = !named && !ending && count > 1 ? ` (${count} times)` : '';
  const volume = isNote(first) ? 'note' : 'warning';
  return printable(
    `gradconv: ${volume}: ${where(source, first.place)}${subject}${first.message}${times}${ending} ${tagOf(first)}`,
  );
}
