// One job, from its sources to its outputs.

import { GradconvError } from '../../../support/errors.ts';
import type { Entry } from '../../input/input.ts';
import { isMissing } from '../../input/input.ts';
import { nothingFound } from '../../input/load-all.ts';
import { Diagnostics } from '../../output/diagnostics.ts';
import { RunLog } from '../../output/run-log.ts';
import { Folder } from '../../output/tree.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import { statOf } from '../../system/stats.ts';
import type { ConversionParts } from './conversion.ts';
import { Conversion } from './conversion.ts';
import type { Job } from './job.ts';
import type { Sources } from './sources.ts';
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

function nothingWritten(
  args: Arguments,
  { sources: { possibleSources, unopened }, notRead }: Conversion,
): GradconvError {
  if (possibleSources.size === 0)
    return nothingFound(args.operands, { unopened, notRead });
  return new GradconvError(
    'would-overwrite',
    'every gradient file here would be its own output, and an input is never overwritten; write somewhere else',
  );
}

async function convert(
  conversion: Conversion,
  { job, diagnostics }: ConversionParts,
): Promise<void> {
  const {
    args,
    loader,
    targets: { outDir },
  } = job;
  const failuresBefore = diagnostics.failed.times;
  if (outDir === undefined) {
    await convertToFile(conversion, () => loader.checkSelection(diagnostics));
  } else {
    await convertToFolder(conversion, new Folder(outDir), args);
    loader.checkSelection(diagnostics);
  }
  if (
    conversion.outputCount === 0 &&
    diagnostics.failed.times === failuresBefore
  )
    diagnostics.fail(undefined, nothingWritten(args, conversion));
}

/** A failure is reported, and stops no other job. */
export async function runJob(parts: ConversionParts): Promise<Conversion> {
  const { job, diagnostics, pruners } = parts;
  const conversion = new Conversion(parts);
  const failedBefore = diagnostics.failed.jobs;
  diagnostics.configure(job.messages);
  try {
    await convert(conversion, parts);
  } catch (error) {
    diagnostics.fail(undefined, error);
  }
  if (diagnostics.failed.jobs > failedBefore) pruners?.noteFailure(job);
  return conversion;
}

/** The paths that a job would write. It reads its inputs, and says nothing. */
export async function plannedPathsOf(
  job: Job,
  sources: Sources,
): Promise<string[]> {
  const plannedPaths: string[] = [];
  const diagnostics = new Diagnostics({ isSilent: true });
  const log = new RunLog({ keepsAccount: false });
  await runJob({ job, sources, diagnostics, log, plannedPaths });
  return plannedPaths;
}
