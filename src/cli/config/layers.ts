// A job's flags come in three layers: the defaults, the job's own, and the command
// line's. A later layer beats an earlier one.

import { isAbsolute, join, sep } from 'node:path';
import { isLiteral } from '../input/operands.ts';
import type { Arguments } from '../parsing/arguments.ts';
import { statOf } from '../system/stats.ts';
import { KEYS } from './keys.ts';

/** By the flag's long name. */
export type Layer = ReadonlyMap<string, readonly string[]>;

export function fromFolder(folder: string, path: string): string {
  const staysAsItIs = path === '-' || path === '' || isAbsolute(path);
  return staysAsItIs ? path : join(folder, path);
}

/** A preset and a gradient that is written out have no folder. */
export function operandOf(folder: string, input: string): string {
  const path = fromFolder(folder, input);
  if (statOf(path)) return path;
  if (isLiteral(input) || /^preset:/i.test(input)) return input;
  const isGlob = /[*?[{]/.test(input) && sep === '/';
  // The folder's own name is no pattern.
  return isGlob
    ? fromFolder(folder.replace(/[*?[\]{}]/g, '\\$&'), input)
    : path;
}

export function merged(
  layers: readonly Layer[],
): Map<string, readonly string[]> {
  const values = new Map<string, readonly string[]>();
  for (const layer of layers) {
    // One job writes either a file or a folder, and the later choice wins.
    if (layer.has('output')) {
      values.delete('out-dir');
    } else if (layer.has('out-dir')) {
      values.delete('output');
    }
    for (const { flag, list } of KEYS) {
      const own = layer.get(flag);
      const earlier = list === 'adds' ? (values.get(flag) ?? []) : [];
      // Of load paths the first wins, and of anything else the last.
      if (own)
        values.set(
          flag,
          flag === 'load-path' ? [...own, ...earlier] : [...earlier, ...own],
        );
    }
  }
  return values;
}

const CHOOSING_FLAGS = ['to', 'name', 'index', 'exclude'];

/**
 * A command line that chooses only some of the outputs turns the file's pruning
 * off, since that would remove the others.
 */
export function layerOfCommandLine({ values, operands }: Arguments): Layer {
  const isChoosing =
    operands.length > 0 ||
    CHOOSING_FLAGS.some((flag) => values.get(flag)?.length);
  return isChoosing ? new Map([['prune', ['false']], ...values]) : values;
}

/** Leaves out what all the jobs share, but only one with a folder can use. */
export function withoutFolderFlags(values: Layer, own: Layer): Layer {
  if (values.has('out-dir')) return values;
  const isForFolders = (flag: string): boolean =>
    KEYS.some((key) => key.flag === flag && key.scope === 'folder');
  return new Map(
    [...values].filter(([flag]) => own.has(flag) || !isForFolders(flag)),
  );
}
