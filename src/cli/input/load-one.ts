// Loads one input: reads it, selects and edits its gradients, and reports its
// warnings and errors.

import type { Finding } from '../../kit/account.ts';
import { notesOf } from '../../kit/account.ts';
import type { Reading } from '../../kit/read-context.ts';
import {
  GradconvError,
  holdsNoGradient,
  NeedsCompilerError,
  UncertainGradientError,
  UnreadableKindError,
} from '../../support/errors.ts';
import { skippedWarning, warningsByIndex } from '../../support/warnings.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { asGradconvError } from '../output/messages.ts';
import type { Arguments } from '../parsing/arguments.ts';
import { readPlanOf } from '../parsing/settings.ts';
import { editEntries, editorOf } from './edits.ts';
import type { Entry, Input, Loaded } from './input.ts';
import type { RunInputs } from './neighbors.ts';
import type { ReadOutcome } from './read-input.ts';
import { InputReader } from './read-input.ts';
import { Selection } from './selection.ts';
import type { SharedReadings } from './shared-readings.ts';

export interface Loader {
  /** Reports any failure itself. */
  readonly load: (
    input: Input,
    run: RunInputs,
    diagnostics: Diagnostics,
  ) => Promise<Loaded>;
  /**
   * Reports each --name and --index that matched nothing. Returns true if all
   * of them matched.
   */
  readonly checkSelection: (diagnostics: Diagnostics) => boolean;
}

/** What a fault of the whole file leaves to say of its gradients. */
function accountOfFault(error: unknown): Finding[] {
  const isUnreadable = error instanceof UnreadableKindError;
  if (holdsNoGradient(error) && !isUnreadable) return [];
  const { wording, place } = asGradconvError(error);
  return [{ status: 'not-read', place, reason: wording }];
}

/** Its first gradient lacks a variable, a token, a file or a compiler. */
function isUnresolved(error: unknown): boolean {
  if (error instanceof NeedsCompilerError) return true;
  return (
    error instanceof GradconvError && error.code === 'unresolved-reference'
  );
}

/**
 * An error fails the input, unless a search found the file, and it holds no
 * gradient or none that can be resolved. Such a file is passed over. `reading`
 * is undefined after a fault of the whole file.
 */
function recordFailure(
  input: Input,
  error: unknown,
  diagnostics: Diagnostics,
  reading?: Reading,
): Loaded {
  const account = reading?.account.rows ?? accountOfFault(error);
  const isUncompiled = reading?.notes.some(
    ({ kind }) => kind === 'sass-failed',
  );
  const passedOver: Loaded = {
    status: 'passed-over',
    entries: [],
    account,
    isUncompiled,
  };
  const isSearched = input.kind === 'file' && input.isSearched;
  // The error of a file that is named outright may repeat one of its notes.
  const notes = [...(reading?.notes ?? []), ...notesOf(account)].filter(
    ({ message }) => isSearched || message !== reading?.failure?.wording,
  );
  diagnostics.warn(input.label, notes);
  if (isSearched && reading && isUnresolved(error) && !holdsNoGradient(error)) {
    diagnostics.warn(input.label, reading.warnings);
    return { ...passedOver, isPartial: true, isUnresolved: true };
  }
  if (!isSearched || !holdsNoGradient(error)) {
    diagnostics.fail(input.label, error);
    return { ...passedOver, status: 'failed' };
  }
  if (error instanceof UncertainGradientError) {
    const incompleteReason = 'what may be a gradient in it has a fault';
    return { ...passedOver, incompleteReason };
  }
  if (error instanceof GradconvError && error.code === 'unknown-format')
    return { ...passedOver, incompleteReason: 'its format is not known' };
  if (!(error instanceof UnreadableKindError)) return passedOver;
  diagnostics.warn(input.label, [skippedWarning(error)]);
  return { ...passedOver, isPartial: true };
}

/**
 * Adds the warnings about a file in a zip. Duplicate entries at its path are
 * reported even if the one that was read holds no gradient.
 */
function withZipWarnings(
  input: Input,
  loaded: Loaded,
  diagnostics: Diagnostics,
): Loaded {
  if (input.kind !== 'file' || !input.inside) return loaded;
  const { archive, path } = input.inside;
  const nameWarning =
    loaded.status === 'read' ? archive.nameWarning(path) : undefined;
  const duplicateEntryWarning = archive.duplicateEntryWarning(path);
  const warnings = [nameWarning ?? [], duplicateEntryWarning ?? []].flat();
  diagnostics.warn(input.label, warnings);
  return duplicateEntryWarning ? { ...loaded, isPartial: true } : loaded;
}

export async function loaderOf(
  args: Arguments,
  shared?: SharedReadings,
): Promise<Loader> {
  const plan = await readPlanOf(args);
  const selection = new Selection(args);
  const editor = await editorOf(args);

  const toLoaded = (
    reading: Reading,
    input: Input,
    diagnostics: Diagnostics,
  ): Loaded => {
    const { format, gradients, warnings, account, failure } = reading;
    if (failure) return recordFailure(input, failure, diagnostics, reading);
    const byIndex = warningsByIndex(warnings);
    const title = input.route.join('/');
    const file = args.formats.stemOf(title);
    const chosen = gradients.flatMap((gradient, i): Entry[] => {
      const index = i + 1;
      if (!selection.includes(gradient.name, index)) return [];
      const own = byIndex.get(index) ?? [];
      const row = account.rows[i];
      const role = row.ancestors && row.role;
      const source = input.label;
      return [{ gradient, source, title, index, role, warnings: own }];
    });
    const { edited, failures } = editEntries(chosen, editor, (index) => ({
      file,
      format,
      index,
      role: account.rows[index - 1].role,
      ancestors: account.rows[index - 1].ancestors,
    }));
    // With nothing else to convert, an edit that suits no gradient is simply
    // the wrong flag.
    const isOnlyInput =
      args.operands.length === 1 &&
      !(input.kind === 'file' && input.isSearched);
    if (isOnlyInput && edited.length === 0 && failures.length > 0)
      throw failures[0].error;
    diagnostics.warn(input.label, [
      ...(byIndex.get(undefined) ?? []),
      ...edited.flatMap((entry) => entry.warnings),
      ...reading.notes,
      ...notesOf(account.rows),
    ]);
    for (const { entry, error } of failures) {
      const unsuited = new GradconvError('unsuitable-edit', error.wording);
      const subject = { gradient: entry.gradient.name, index: entry.index };
      diagnostics.fail(input.label, unsuited, subject);
    }
    const isPartial =
      failures.length > 0 ||
      warnings.some(
        ({ code }) => code === 'invalid-gradient' || code === 'groups-lost',
      );
    return {
      status: 'read',
      format,
      entries: edited,
      account: account.rows,
      otherMessages: [...(byIndex.get(undefined) ?? []), ...reading.notes],
      unedited: failures.map(({ entry }) => entry),
      isPartial,
    };
  };

  return {
    load: async (input, run, diagnostics) => {
      const read = (): Promise<ReadOutcome> =>
        new InputReader(input, plan, run).read();
      const { result, dependencies, usesOthers, incompleteReason } =
        shared && input.kind === 'file'
          ? await shared.outcomeOf(input, args, run, read)
          : await read();
      let loaded: Loaded;
      try {
        if ('error' in result) throw result.error;
        loaded = toLoaded(result.reading, input, diagnostics);
      } catch (error) {
        loaded = recordFailure(input, error, diagnostics);
      }
      return {
        ...withZipWarnings(input, loaded, diagnostics),
        dependencies,
        usesOthers,
        incompleteReason: incompleteReason ?? loaded.incompleteReason,
      };
    },
    checkSelection: (diagnostics) => {
      const misses = selection.misses();
      for (const miss of misses) diagnostics.fail(undefined, miss);
      return misses.length === 0;
    },
  };
}
