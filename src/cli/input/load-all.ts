// All the gradients of some operands at once, for the commands that only look at them.
import { nothingDrawable, skipUndrawable } from '../../formats/write.ts';
import { GradconvError } from '../../model/problems.ts';
import type { Arguments } from '../arguments.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import type { Entry } from './entry.ts';
import { loaderOf } from './load-one.ts';
import { findInputs } from './operands.ts';

export function nothingFound(operands: readonly string[]): GradconvError {
  return new GradconvError(
    'no-gradient',
    `no gradient was found in ${operands.slice(0, 3).join(', ')}; gradconv formats lists what can be read`,
  );
}

/** Leaves out, with a warning, what cannot be drawn. An input with nothing else fails. */
export function drawable(entries: readonly Entry[], diagnostics: Diagnostics): Entry[] {
  const { kept, skipped } = skipUndrawable(entries);
  if (kept.length > 0) diagnostics.warn(kept[0].source, skipped);
  else if (entries.length > 0) diagnostics.fail(entries[0].source, nothingDrawable(skipped));
  return kept;
}

export async function collect(
  operands: readonly string[],
  args: Arguments,
  diagnostics: Diagnostics,
  wanted: 'all' | 'drawable',
): Promise<Entry[]> {
  const loader = await loaderOf(args, diagnostics);
  const lists: (readonly Entry[])[] = [];
  for (const input of (await findInputs(operands, { exclusions: args.all('exclude') })).inputs) {
    const loaded = await loader.load(input);
    if (loaded.status === 'read')
      lists.push(wanted === 'all' ? loaded.entries : drawable(loaded.entries, diagnostics));
  }
  loader.checkSelection();
  if (lists.length === 0 && !diagnostics.hasFailed) throw nothingFound(operands);
  return lists.flat();
}

/** Undefined after a failure, which has been reported. */
export async function collectOne(
  operand: string,
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<Entry | undefined> {
  const entries = await collect([operand], args, diagnostics, 'drawable');
  if (entries.length > 1) {
    diagnostics.fail(
      operand,
      new GradconvError(
        'several-gradients',
        `there are ${entries.length} gradients, and one is needed; choose it with --name or --index`,
      ),
    );
  }
  return diagnostics.hasFailed ? undefined : entries[0];
}
