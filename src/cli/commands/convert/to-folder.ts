// Converting to -d. Each input is written and freed before the next is read.
import { join } from 'node:path';
import { holdsMany } from '../../../api/write.ts';
import type { FormatTable } from '../../../kit/format-table.ts';
import { slug } from '../../../support/names.ts';
import {
  comesLast,
  type Entry,
  type Input,
  type Loaded,
} from '../../input/input.ts';
import { Folder } from '../../output/tree.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import type { Conversion } from './conversion.ts';
import type { OutputKind } from './outputs.ts';

/** An output's path without its extension. */
interface OutputBase {
  readonly folder: Folder;
  readonly stem: string;
}

/**
 * Sorts the inputs, so that output names do not depend on the order of the
 * arguments.
 */
function inRouteOrder(inputs: readonly Input[]): Input[] {
  const keyOf = (input: Input): string => {
    const priority =
      input.kind === 'file' && input.inside?.isKnownByContent
        ? 'last'
        : 'first';
    return [Number(comesLast(input)), priority, ...input.route, input.label]
      .join('\0')
      .normalize();
  };
  const keyed = inputs.map((input) => ({ input, key: keyOf(input) }));
  return keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ input }) => input);
}

/** If `a` is taken, `a.grd` becomes `a-grd`. */
export function alternativeStem(fileName: string): string {
  return fileName.replace(/\.(?=[^.]*$)/, '-');
}

function claimForInput(
  root: Folder,
  { route }: Input,
  formats: FormatTable,
): OutputBase {
  const folder = root.descend(route.slice(0, -1));
  const fileName = route[route.length - 1];
  const alternative = alternativeStem(fileName);
  const stem = folder.claimStem(formats.stemOf(fileName), alternative);
  return { folder, stem };
}

/**
 * The file for each format, and the folder that holds them where each gradient
 * has a file.
 */
function outputPathsAt(
  { folder, stem }: OutputBase,
  kinds: readonly OutputKind[],
): string[] {
  const files = kinds.map(
    ({ format, extension }) => (format.stemFor?.(stem) ?? stem) + extension,
  );
  return [stem, ...files].map((name) => join(folder.path, name));
}

/** Where an input's outputs would go, without reserving a name for them. */
function unclaimedPathsOf(
  input: Input,
  root: Folder,
  kinds: readonly OutputKind[],
  formats: FormatTable,
): string[] {
  const emptyRoot = new Folder(root.path);
  if (input.kind === 'failed')
    return [join(emptyRoot.descend(input.route).path)];
  return outputPathsAt(claimForInput(emptyRoot, input, formats), kinds);
}

/**
 * Skipped gradients get a name too, so that each of the others has the same one
 * in every format.
 */
function claimForGradients(
  { folder, stem }: OutputBase,
  entries: readonly Entry[],
): Map<Entry, OutputBase> {
  const bases = new Map<Entry, OutputBase>();
  for (const entry of entries) {
    const { group, name } = entry.gradient;
    const groupFolder = folder.descend([stem, ...group]);
    bases.set(entry, {
      folder: groupFolder,
      stem: groupFolder.claimStem(slug(name)),
    });
  }
  return bases;
}

/** With --name-as, a file of one gradient is named after that gradient. */
function claimForOnlyGradient(
  base: OutputBase,
  { gradient }: Entry,
): OutputBase {
  const { folder, stem } = base;
  const wanted = slug(gradient.name);
  return wanted === stem.toLowerCase()
    ? base
    : { folder, stem: folder.claimStem(wanted) };
}

async function writeInput(
  conversion: Conversion,
  { entries: edited, unedited = [] }: Loaded,
  base: OutputBase,
  args: Arguments,
  done: number,
): Promise<void> {
  const { kinds } = conversion.targets;
  const all = [...edited, ...unedited].sort((a, b) => a.index - b.index);
  let bases: Map<Entry, OutputBase> | undefined;
  let namedBase: OutputBase | undefined;
  for (const [kindsDone, kind] of kinds.entries()) {
    const { format, settings, extension, isFlat } = kind;
    const entries = conversion.writable(edited, format);
    const pathAt = ({ folder, stem }: OutputBase): string =>
      isFlat
        ? folder.flatFilePath(stem, extension, format.stemFor)
        : folder.filePath(stem, extension, format.stemFor);
    const isPerInput = holdsMany(format, settings) && !args.isOn('split');
    if (all.length === 1 && !isPerInput && args.isGiven('name-as')) {
      namedBase ??= claimForOnlyGradient(base, all[0]);
      if (entries.length > 0)
        await conversion.emit(entries, kind, pathAt(namedBase));
      continue;
    }
    if (all.length === 1 || isPerInput) {
      if (entries.length > 0)
        await conversion.emit(entries, kind, pathAt(base));
      continue;
    }
    bases ??= claimForGradients(base, all);
    for (const [i, entry] of entries.entries()) {
      const share = (kindsDone + i / entries.length) / kinds.length;
      await conversion.advance(done + share);
      await conversion.emit([entry], kind, pathAt(bases.get(entry) ?? base));
    }
  }
}

export async function convertToFolder(
  conversion: Conversion,
  root: Folder,
  args: Arguments,
): Promise<void> {
  const { kinds } = conversion.targets;
  const inputs = inRouteOrder(conversion.sources.inputs);
  for (const [done, input] of inputs.entries()) {
    await conversion.advance(done);
    const loaded = await conversion.load(input);
    const needsNoName =
      (loaded.status === 'passed-over' && !loaded.isUnresolved) ||
      (input.kind === 'failed' && !input.isFile);
    if (needsNoName) {
      conversion.noteInput(input, loaded, () =>
        unclaimedPathsOf(input, root, kinds, args.formats),
      );
      continue;
    }
    // A broken file keeps its name, so that its neighbours' outputs do not move
    // while it is broken.
    const base = claimForInput(root, input, args.formats);
    conversion.noteInput(input, loaded, () => outputPathsAt(base, kinds));
    if (loaded.status === 'read')
      await writeInput(conversion, loaded, base, args, done);
    conversion.finishInput();
  }
}
