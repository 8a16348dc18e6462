// A file within the one that is read, such as an SVG in a page or an entry of a
// zip.

import type { Gradient } from '../model/gradient.ts';
import { addToList } from '../support/collections.ts';
import {
  holdsNoGradient,
  isRecoverable,
  UnreadableKindError,
} from '../support/errors.ts';
import type { Warning } from '../support/warnings.ts';
import type { Neighbors } from './neighbors.ts';
import { type Label, placeOf, type ReadContext } from './read-context.ts';
import type { ReadInput } from './source.ts';

interface Embedding {
  readonly from?: string;
  readonly fileName?: string;
  readonly neighbors?: Neighbors;
  readonly label: Label;
  readonly relabel?: (
    gradient: Gradient,
    index: number,
    count: number,
  ) => Partial<Pick<Gradient, 'name' | 'group'>>;
}

/**
 * Reads an embedded file and adds its gradients and warnings to the context. A
 * fault in the embedded file becomes a warning.
 */
export async function addEmbedded(
  context: ReadContext,
  input: ReadInput,
  { from, fileName = context.fileName, neighbors, label, relabel }: Embedding,
): Promise<void> {
  try {
    const { gradients, warnings } = await context.host.readEmbedded(input, {
      from,
      fileName,
      neighbors,
    });
    const byIndex = new Map<number | undefined, Warning[]>();
    for (const warning of warnings) addToList(byIndex, warning.index, warning);
    for (const warning of byIndex.get(undefined) ?? [])
      context.passOn({ ...warning, place: placeOf(label.place) });
    for (const [i, gradient] of gradients.entries()) {
      context.add(label, (warn) => {
        for (const { code, kind = code, message } of byIndex.get(i + 1) ?? [])
          warn(kind, message);
        return { ...gradient, ...relabel?.(gradient, i, gradients.length) };
      });
    }
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    if (holdsNoGradient(error) && !(error instanceof UnreadableKindError))
      return;
    const place = placeOf(label.place);
    context.skip(label, context.error(error.code, error.wording, place));
  }
}
