// One whole run, from the sources that were found to the report and the
// summary.
import { basename, join } from 'node:path';
import { GradconvError } from '../../../support/errors.ts';
import { type Entry, isMissing } from '../../input/input.ts';
import { nothingFound } from '../../input/load-all.ts';
import { Destination, followLinks } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import {
  type OutputRecord,
  type RunLog,
  reportText,
  summaryLine,
} from '../../output/report-json.ts';
import { print } from '../../output/terminal.ts';
import { Folder } from '../../output/tree.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import {
  possibleReaders,
  warnOfIgnoredReadFlags,
  warnOfIgnoredWriteFlags,
} from '../../parsing/ignored-flags.ts';
import { identityAt, realPathOf, statOf } from '../../system/stats.ts';
import { Conversion, type ConversionParts } from './conversion.ts';
import type { Pruner } from './prune.ts';
import { RECORD_NAME } from './prune-record.ts';
import { convertToFolder } from './to-folder.ts';

/** Gathers all the inputs in one output: the -o file, or standard output. */
async function convertToFile(
  conversion: Conversion,
  checkSelection: () => boolean,
): Promise<void> {
  const { kinds, output } = conversion.targets;
  const [kind] = kinds;
  const { inputs } = conversion.sources;
  const lists: (readonly Entry[])[] = [];
  for (const [done, input] of inputs.entries()) {
    await conversion.advance(done);
    const { entries, lastGood } = await conversion.load(input);
    lists.push(conversion.writable(lastGood ?? entries, kind.format));
  }
  const entries = lists.flat();
  // A typo in one input's name must not replace an existing pack with a smaller
  // one.
  const wouldShrink =
    output !== undefined && statOf(output)?.isFile() && inputs.some(isMissing);
  if (checkSelection() && entries.length > 0 && !wouldShrink)
    await conversion.emit(entries, kind, output);
}

function isOutput(path: string, { outputs }: RunLog): boolean {
  const realPath = followLinks(path);
  if (typeof realPath === 'number') return false;
  const identity = statOf(path)?.isFile() ? identityAt(path) : undefined;
  const isSameFile = (output: OutputRecord): boolean =>
    identity === undefined
      ? basename(output.path) === basename(realPath) &&
        realPathOf(output.path) === realPath
      : identityAt(output.path) === identity;
  return outputs.some(isSameFile);
}

function saveReport(
  path: string,
  { log, sources }: Conversion,
  diagnostics: Diagnostics,
): void {
  const text = reportText(log, diagnostics);
  if (path === '-') {
    print(text);
    return;
  }
  try {
    if (isOutput(path, log)) {
      throw new GradconvError(
        'would-overwrite',
        'this is one of the outputs, so the report was not written; give --report another path',
      );
    }
    const { identities: inputs, possibleSources } = sources;
    const destination = new Destination({
      inputs,
      possibleSources,
      writes: true,
      followsLinks: true,
    });
    destination.save(path, text);
  } catch (error) {
    diagnostics.fail(path, error);
  }
}

function nothingWritten(
  args: Arguments,
  { sources: { possibleSources }, log }: Conversion,
): GradconvError {
  if (possibleSources.size === 0) return nothingFound(args.operands, log);
  return new GradconvError(
    'would-overwrite',
    'every gradient file here would be its own output, and an input is never overwritten; write somewhere else',
  );
}

/** Even without --prune, an existing record of outputs is kept up to date. */
async function prunerOf(
  args: Arguments,
  { targets, diagnostics }: ConversionParts,
): Promise<Pruner | undefined> {
  const { outDir, mode } = targets;
  if (outDir === undefined) return undefined;
  const prunes = args.isOn('prune');
  const needsPruner =
    prunes || (mode === 'write' && statOf(join(outDir, RECORD_NAME)));
  if (!needsPruner) return undefined;
  const pruning = await import('./prune.ts');
  const prunerMode = prunes ? 'prune' : 'update-record';
  return new pruning.Pruner(outDir, prunerMode, diagnostics);
}

export async function convertOnce(
  args: Arguments,
  parts: Omit<ConversionParts, 'pruner'>,
): Promise<void> {
  const { targets, sources, loader, diagnostics, memory } = parts;
  const { outDir, kinds, report, mode } = targets;
  const pruner = await prunerOf(args, parts);
  const conversion = new Conversion({ ...parts, pruner });
  const { log } = conversion;
  if (outDir === undefined) {
    await convertToFile(conversion, () => loader.checkSelection(diagnostics));
  } else {
    await convertToFolder(conversion, new Folder(outDir), args);
    loader.checkSelection(diagnostics);
  }
  if (log.outputs.length === 0 && !diagnostics.hasFailed)
    diagnostics.fail(undefined, nothingWritten(args, conversion));
  pruner?.finish(conversion);
  const readers = possibleReaders(
    args.formats,
    log.inputs,
    sources.hasSearched,
  );
  if (log.outputs.length > 0) {
    warnOfIgnoredReadFlags(args, readers, diagnostics);
    const writers = kinds.map(({ format }) => format);
    warnOfIgnoredWriteFlags(args, readers, writers, diagnostics);
  }
  if (report !== undefined) saveReport(report, conversion, diagnostics);
  const isBatch =
    sources.hasSearched ||
    sources.inputs.length > 1 ||
    outDir !== undefined ||
    memory !== undefined;
  if (isBatch && log.outputs.length > 0)
    diagnostics.summary = summaryLine(log, diagnostics, mode === 'dry-run');
}
