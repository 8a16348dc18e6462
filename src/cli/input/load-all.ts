// All the gradients of some operands at once, for the commands that only look
// at them.

import { nothingDrawable, skipUndrawable } from '../../api/write.ts';
import type { Format } from '../../kit/format.ts';
import { GradconvError } from '../../support/errors.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { unopenedNote } from '../output/unopened.ts';
import type { Arguments } from '../parsing/arguments.ts';
import {
  possibleReaders,
  warnOfIgnoredReadFlags,
} from '../parsing/ignored-flags.ts';
import { searchOptionsOf } from '../parsing/settings.ts';
import type { Entry, Input, Loaded, Unopened } from './input.ts';
import { countNotRead } from './input.ts';
import { loaderOf } from './load-one.ts';
import { RunInputs } from './neighbors.ts';
import { findInputs } from './operands.ts';

export function nothingFound(
  operands: readonly string[],
  { unopened, notRead }: { unopened: readonly Unopened[]; notRead: number },
): GradconvError {
  const where = operands.slice(0, 3).join(', ');
  const parts = [
    notRead > 0
      ? `no gradient could be read in ${where}; list --all shows ${notRead} that could not`
      : `no gradient was found in ${where}${unopened.length > 0 ? ', as far as it was opened' : ''}`,
    unopenedNote(unopened),
  ];
  return new GradconvError('no-gradient', parts.filter(Boolean).join('; '));
}

/**
 * Leaves out, with a warning, what cannot be drawn. An input with nothing else
 * fails.
 */
export function drawable(
  entries: readonly Entry[],
  diagnostics: Diagnostics,
): Entry[] {
  const { kept, skipped } = skipUndrawable(entries);
  if (kept.length > 0) {
    diagnostics.warn(kept[0].source, skipped);
  } else if (entries.length > 0) {
    diagnostics.fail(entries[0].source, nothingDrawable(skipped));
  }
  return kept;
}

export interface LoadedOperands {
  readonly entries: Entry[];
  /** The formats that may have read them, for warnings about ignored flags. */
  readonly readers: readonly Format[];
  readonly results: readonly { input: Input; loaded: Loaded }[];
  readonly unopened: readonly Unopened[];
}

export async function loadAll(
  operands: readonly string[],
  args: Arguments,
  diagnostics: Diagnostics,
  wanted: 'all' | 'drawable',
): Promise<LoadedOperands> {
  const loader = await loaderOf(args);
  const { inputs, hasSearched, unopened } = await findInputs(
    operands,
    searchOptionsOf(args),
  );
  const loads: Loaded[] = [];
  const run = new RunInputs(inputs);
  for (const input of inputs)
    loads.push(await loader.load(input, run, diagnostics));
  const lists = loads
    .filter(({ status }) => status === 'read')
    .map(({ entries }) =>
      wanted === 'all' ? entries : drawable(entries, diagnostics),
    );
  loader.checkSelection(diagnostics);
  const notRead = loads.reduce((sum, one) => sum + countNotRead(one), 0);
  if (lists.length === 0 && !diagnostics.hasFailed)
    throw nothingFound(operands, { unopened, notRead });
  diagnostics.summary = unopenedNote(unopened);
  return {
    entries: lists.flat(),
    readers: possibleReaders(args.formats, loads, hasSearched),
    results: inputs.map((input, i) => ({ input, loaded: loads[i] })),
    unopened,
  };
}

export async function collect(
  operands: readonly string[],
  args: Arguments,
  diagnostics: Diagnostics,
  wanted: 'all' | 'drawable',
): Promise<Entry[]> {
  const { entries, readers } = await loadAll(
    operands,
    args,
    diagnostics,
    wanted,
  );
  warnOfIgnoredReadFlags(args, readers, diagnostics);
  return entries;
}

/** Undefined after a failure, which has been reported. */
export async function collectOne(
  operand: string,
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<Entry | undefined> {
  const entries = await collect([operand], args, diagnostics, 'drawable');
  if (entries.length > 1) {
    const error = new GradconvError(
      'several-gradients',
      `there are ${entries.length} gradients, and one is needed; choose it with --name or --index`,
    );
    diagnostics.fail(operand, error);
  }
  return diagnostics.hasFailed ? undefined : entries[0];
}
