// Reads one input, chooses among its gradients and edits them.
import type { ReadOptions } from '../../formats/options.ts';
import { type ReadResult, read } from '../../formats/read.ts';
import type { Gradient } from '../../model/gradient.ts';
import { addToList } from '../../model/lists.ts';
import { GradconvError, type Warning } from '../../model/problems.ts';
import type { Arguments } from '../arguments.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { readOptionsOf } from '../settings.ts';
import { readInputFile, readStandardInput } from '../system/files.ts';
import { editorOf } from './edits.ts';
import type { Input } from './input.ts';

import { Selection } from './selection.ts';

export interface Entry {
  readonly gradient: Gradient;
  readonly source: string;
  /** The source without the folders that lead to it, for outputs that must not depend on where they were made. */
  readonly title: string;
  /** Its number in its file, from 1. */
  readonly index: number;
  readonly warnings: readonly Warning[];
}

export type Loaded =
  | { readonly status: 'read'; readonly format: string; readonly entries: readonly Entry[] }
  | { readonly status: 'failed' | 'passed-over' };

export interface Loader {
  /** Reports any failure itself. */
  readonly load: (input: Input) => Promise<Loaded>;
  /** Reports the choices that no input had. Says whether there were none. */
  readonly checkSelection: () => boolean;
}

async function readInput(input: Input, options: ReadOptions): Promise<ReadResult> {
  switch (input.kind) {
    case 'file':
      return read(readInputFile(input.path), { ...options, fileName: input.label });
    case 'stdin':
      return read(await readStandardInput(), options);
    case 'literal':
      return read(input.text, options);
    case 'preset':
      return {
        format: 'json',
        gradients: [(await import('../../syntax/presets.ts')).preset(input.name)],
        warnings: [],
      };
    case 'failed':
      throw input.error;
  }
}

function holdsNoGradient(error: unknown): boolean {
  return error instanceof GradconvError && (error.code === 'no-gradient' || error.code === 'unknown-format');
}

export async function loaderOf(args: Arguments, diagnostics: Diagnostics): Promise<Loader> {
  const options = await readOptionsOf(args);
  const selection = new Selection(args);
  const edit = await editorOf(args);

  const toEntries = ({ gradients, warnings }: ReadResult, { label: source, route }: Input): Entry[] => {
    const byIndex = new Map<number | undefined, Warning[]>();
    for (const warning of warnings) addToList(byIndex, warning.index, warning);
    const entries = gradients.flatMap((original, i): Entry[] => {
      const index = i + 1;
      if (!selection.includes(original.name, index)) return [];
      const own = byIndex.get(index) ?? [];
      const gradient = edit(original, (code, message) =>
        own.push({ code, message, gradient: original.name, index }),
      );
      return [{ gradient, source, title: route.join('/'), index, warnings: own }];
    });
    diagnostics.warn(source, [
      ...(byIndex.get(undefined) ?? []),
      ...entries.flatMap((entry) => entry.warnings),
    ]);
    return entries;
  };

  return {
    load: async (input) => {
      try {
        const result = await readInput(input, options);
        return { status: 'read', format: result.format, entries: toEntries(result, input) };
      } catch (error) {
        if (input.kind === 'file' && input.isSearched && holdsNoGradient(error))
          return { status: 'passed-over' };
        diagnostics.fail(input.label, error);
        return { status: 'failed' };
      }
    },
    checkSelection: () => {
      const misses = selection.misses();
      for (const miss of misses) diagnostics.fail(undefined, miss);
      return misses.length === 0;
    },
  };
}
