// A file within the one that is read, such as an SVG in a page or an entry of a
// zip.

import type { Gradient } from '../model/gradient.ts';
import {
  type GradconvError,
  holdsNoGradient,
  isRecoverable,
  UnreadableKindError,
} from '../support/errors.ts';
import { warningsByIndex } from '../support/warnings.ts';
import type { Label } from './account.ts';
import { placeOf } from './account.ts';
import type { Mark, Span } from './marks.ts';
import type { Neighbors } from './neighbors.ts';
import type { ReadContext, Reading } from './read-context.ts';
import type { ReadInput } from './source.ts';

interface Embedding {
  readonly from?: string;
  readonly fileName?: string;
  readonly neighbors?: Neighbors;
  readonly label: Label;
  /**
   * Where its text stands, unchanged, in the outer file's. The outer file's
   * marks then speak for both. Otherwise the label must cover it.
   */
  readonly startsAt?: number;
  /** It may be no such file at all, so finding nothing in it is no fault. */
  readonly isGuess?: boolean;
  readonly relabel?: (
    gradient: Gradient,
    index: number,
    count: number,
  ) => Partial<Pick<Gradient, 'name' | 'group'>>;
}

function addGradients(
  context: ReadContext,
  { gradients, warnings, account }: Reading,
  { label, relabel }: Embedding,
): void {
  const byIndex = warningsByIndex(warnings);
  for (const warning of byIndex.get(undefined) ?? [])
    context.passOn({ ...warning, place: placeOf(label.place) });
  for (const [i, gradient] of gradients.entries()) {
    const { role, ancestors } = account.rows[i];
    context.add({ ...label, role, ancestors }, (warn) => {
      for (const { code, kind = code, message } of byIndex.get(i + 1) ?? [])
        warn(kind, message);
      return { ...gradient, ...relabel?.(gradient, i, gradients.length) };
    });
  }
}

function addFailure(
  context: ReadContext,
  error: GradconvError,
  label: Label,
): void {
  if (holdsNoGradient(error) && !(error instanceof UnreadableKindError)) return;
  const place = placeOf(label.place);
  context.skip(label, context.error(error.code, error.wording, place));
}

function addAccount(
  { account }: ReadContext,
  { account: { rows, settled }, failure }: Reading,
  { label, startsAt }: Embedding,
): Span[] {
  // The failure has a row of its own in the outer file.
  const failed = rows.find(({ reason }) => reason === failure?.wording);
  for (const row of rows) {
    const isOuterMark = row.isLeftOver && startsAt !== undefined;
    if (row.status === 'read' || row === failed || isOuterMark) continue;
    account.enter({ ...label, covers: [] }, { ...row, place: undefined });
  }
  const shifted = ({ at }: Mark): Span[] =>
    typeof at === 'number' && startsAt !== undefined
      ? [{ start: startsAt + at, end: startsAt + at + 1 }]
      : [];
  const spans = settled.flatMap(shifted);
  account.settle({ covers: [...(label.covers ?? []), ...spans] }, 'unused');
  return spans;
}

/**
 * Reads an embedded file and adds its gradients, warnings and account to the
 * context. A fault in the embedded file becomes a warning. With `startsAt`, it
 * gives the places of the outer file's marks that it settled.
 */
export async function addEmbedded(
  context: ReadContext,
  input: ReadInput,
  given: Embedding,
): Promise<Span[]> {
  const label = { covers: [], ...given.label };
  const embedding = { ...given, label };
  const { from, fileName = context.fileName, neighbors } = embedding;
  try {
    const options = { from, fileName, neighbors };
    const reading = await context.host.readEmbedded(input, options);
    if (reading.failure && given.isGuess) return [];
    if (reading.failure) addFailure(context, reading.failure, label);
    else addGradients(context, reading, embedding);
    const settled = addAccount(context, reading, embedding);
    for (const { kind, message, gradient } of reading.notes)
      context.note(kind, message, placeOf(label.place), gradient);
    return settled;
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    if (!given.isGuess) addFailure(context, error, label);
    return [];
  }
}
