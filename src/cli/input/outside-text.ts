// Keeps the text of files outside the inputs out of messages. An input can
// reach such files by an import, a reference or a link, and in CI the input may
// be a stranger's while the log is public.

import type { Finding } from '../../kit/account.ts';
import type { Reading } from '../../kit/read-context.ts';
import { GradconvError, type Place } from '../../support/errors.ts';
import type { Message } from '../../support/warnings.ts';
import { excerptsIn, replaceExcerpts } from '../../support/wording.ts';

const WORD = /[\p{L}\p{N}]+/gu;
const ELLIPSIS = '...';
const EXPLANATION =
  '; text from outside the inputs is not shown, so name that file or its folder as an input to see it';

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/**
 * Shows an excerpt only if each of its words occurs in the inputs. Looking for
 * words from the outside files would not be enough, since Sass and variables
 * can reshape their text.
 */
export class OutsideTextFilter {
  private readonly knownWords: Set<string> = new Set();

  /** `texts` are those that messages are allowed to quote. */
  constructor(texts: readonly string[]) {
    for (const text of texts) {
      for (const [word] of text.toLowerCase().matchAll(WORD))
        this.knownWords.add(word);
    }
  }

  /**
   * The excerpt, or an ellipsis if it must be hidden. A long excerpt may have
   * been cut inside a word, so its last word is dropped.
   */
  private shown(excerpt: string): string {
    const whole = excerpt.replace(/[\p{L}\p{N}]+(?=\.\.\.$)/u, '');
    return wordsIn(whole).every((word) => this.knownWords.has(word))
      ? whole
      : ELLIPSIS;
  }

  message(message: string, place?: Place): string {
    const hides =
      this.place(place) !== place ||
      excerptsIn(message).some((excerpt) => this.shown(excerpt) === ELLIPSIS);
    const filtered = replaceExcerpts(message, (excerpt) => this.shown(excerpt));
    return hides ? filtered + EXPLANATION : filtered;
  }

  /** A JSON path quotes the file's keys, so it is filtered too. */
  private place(place: Place | undefined): Place | undefined {
    if (!place || !('path' in place)) return place;
    const keys = place.path.replace(/\[\d+\]/g, '');
    return this.shown(keys) === ELLIPSIS ? undefined : place;
  }

  /**
   * Only the name of a skipped gradient is filtered. One that was read has an
   * index, and its name appears in the output anyway.
   */
  private warning<One extends Message>(warning: One): One {
    const { message, place, gradient, index } = warning;
    const isNameHidden =
      index === undefined &&
      gradient !== undefined &&
      this.shown(gradient) === ELLIPSIS;
    return {
      ...warning,
      message: this.message(message, place),
      place: this.place(place),
      gradient: isNameHidden ? undefined : gradient,
    };
  }

  private row(row: Finding): Finding {
    const { status, name, place, reason } = row;
    const isNameShown =
      status === 'read' || this.shown(name ?? '') !== ELLIPSIS;
    return {
      ...row,
      name: isNameShown ? name : undefined,
      place: this.place(place),
      reason: reason && this.message(reason, place),
    };
  }

  private failure(error: GradconvError): GradconvError {
    const { wording, place } = error;
    return error.withWording(this.message(wording, place), this.place(place));
  }

  reading({ warnings, notes, account, failure, ...rest }: Reading): Reading {
    return {
      ...rest,
      warnings: warnings.map((warning) => this.warning(warning)),
      notes: notes.map((note) => this.warning(note)),
      account: { ...account, rows: account.rows.map((row) => this.row(row)) },
      failure: failure && this.failure(failure),
    };
  }

  error(error: unknown): unknown {
    if (error instanceof GradconvError) return this.failure(error);
    return new Error(error instanceof Error ? error.name : 'an exception');
  }
}
