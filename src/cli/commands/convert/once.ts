// One whole run: every job, then pruning, the report and the summary.

import { isMissing } from '../../input/input.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import { summaryLine } from '../../output/report-json.ts';
import { RunLog } from '../../output/run-log.ts';
import { usageError } from '../../parsing/arguments.ts';
import type { IgnoredFlags } from '../../parsing/ignored-flags.ts';
import {
  ignoredReadFlags,
  ignoredWriteFlags,
  possibleReaders,
} from '../../parsing/ignored-flags.ts';
import { messageOptionsOf } from '../../parsing/settings.ts';
import { Conversion, type ConversionParts } from './conversion.ts';
import type { Job, Pipeline } from './job.ts';
import { firstOverlap, sourcesOfJobs, takesOutputsOf } from './other-jobs.ts';
import { Pruners } from './pruners.ts';
import { plannedPathsOf, runJob } from './run-job.ts';
import { saveReport } from './save-report.ts';
import type { Sources } from './sources.ts';
import type { WatchMemory } from './watch-memory.ts';

/** What --watch keeps from one round to the next. */
export interface Watching {
  readonly memoryOf: (job: Job) => WatchMemory;
  readonly search: () => Promise<Sources[]>;
}

function ignoredFlagsOf(
  { args, targets }: Job,
  done: Conversion,
): IgnoredFlags {
  if (done.outputCount === 0) return new Map();
  const readers = possibleReaders(
    args.formats,
    done.inputs,
    done.sources.hasSearched,
  );
  const writers = targets.kinds.map(({ format }) => format);
  return new Map([
    ...ignoredReadFlags(args, readers),
    ...ignoredWriteFlags(args, readers, writers),
  ]);
}

/** A flag that the jobs share is ignored only if none of them takes it. */
function warnOfIgnoredFlags(
  jobs: readonly Job[],
  conversions: readonly Conversion[],
  diagnostics: Diagnostics,
): void {
  const ignored = conversions.map((done, i) => ignoredFlagsOf(jobs[i], done));
  for (const [i, flags] of ignored.entries()) {
    const { messages, inherited } = jobs[i];
    diagnostics.configure(messages);
    for (const [flag, warning] of flags) {
      if (inherited.has(flag) && !ignored.every((own) => own.has(flag)))
        continue;
      if (inherited.has(flag) || !messages.job) {
        diagnostics.warn(`--${flag}`, [warning]);
      } else {
        const { source, place } = messages.job;
        const message = `--${flag}: ${warning.message}`;
        diagnostics.warn(source, [{ ...warning, message, place }]);
      }
    }
  }
}

/** Reports jobs that would get in one another's way, and says if there are any. */
async function hasOverlap(
  jobs: readonly Job[],
  sources: readonly Sources[],
  diagnostics: Diagnostics,
): Promise<boolean> {
  if (jobs.length === 1) return false;
  const planned: string[][] = [];
  for (const [i, job] of jobs.entries())
    planned.push(await plannedPathsOf(job, sources[i]));
  const overlap = firstOverlap(jobs, sources, planned);
  if (!overlap) return false;
  diagnostics.configure(overlap.job.messages);
  diagnostics.fail(undefined, usageError(overlap.message));
  return true;
}

/** The files that must not be pruned before the jobs that name them have run. */
function namedFiles(sources: readonly Sources[]): string[] {
  return sources
    .flatMap(({ inputs }) => inputs)
    .flatMap((input) =>
      input.kind === 'file' && !input.isSearched ? input.identity : [],
    );
}

async function runJobs(
  pipeline: Pipeline,
  found: readonly Sources[],
  parts: Required<Pick<ConversionParts, 'diagnostics' | 'log' | 'pruners'>>,
  watching: Watching | undefined,
): Promise<Conversion[]> {
  const { jobs } = pipeline;
  const { diagnostics, pruners } = parts;
  const conversions: Conversion[] = [];
  const sources = [...found];
  let isRefused = false;
  for (const [i, job] of jobs.entries()) {
    const feeding = conversions.filter((done) =>
      takesOutputsOf(job, sources[i], done.job),
    );
    // A job must not convert the orphans in the folder that it follows.
    for (const done of feeding) {
      const { identities } = sourcesOfAll(conversions);
      pruners.finish(done, new Set([...identities, ...namedFiles(sources)]));
    }
    if (feeding.length > 0 && !isRefused) {
      sources[i] = (await (watching?.search() ?? sourcesOfJobs(pipeline)))[i];
      isRefused = await hasOverlap(jobs, sources, diagnostics);
    }
    const isTooEarly =
      feeding.length > 0 &&
      job.targets.mode !== 'write' &&
      sources[i].inputs.some(isMissing);
    if (isTooEarly)
      diagnostics.inform(
        `job ${i + 1} was left out, since it reads what an earlier job has yet to write`,
      );
    const own = {
      ...parts,
      job,
      sources: sources[i],
      memory: watching?.memoryOf(job),
    };
    if (isRefused || isTooEarly) pruners.noteFailure(job);
    conversions.push(
      isRefused || isTooEarly ? new Conversion(own) : await runJob(own),
    );
  }
  return conversions;
}

/** The files that any job has read, or that may be someone's own work. */
function sourcesOfAll(
  conversions: readonly Conversion[],
): Pick<Sources, 'identities' | 'possibleSources'> {
  const all = conversions.map(({ sources }) => sources);
  const identities = new Set(all.flatMap((one) => [...one.identities]));
  return {
    identities,
    possibleSources: new Set(all.flatMap((one) => [...one.possibleSources])),
  };
}

export async function convertOnce(
  pipeline: Pipeline,
  found: readonly Sources[],
  diagnostics: Diagnostics,
  watching?: Watching,
): Promise<void> {
  const { jobs, common } = pipeline;
  const { report, mode, outDir } = jobs[0].targets;
  if (await hasOverlap(jobs, found, diagnostics)) return;
  const log = new RunLog({ keepsAccount: report !== undefined });
  const pruners = await Pruners.of(jobs, { diagnostics, log });
  const parts = { diagnostics, log, pruners };
  const conversions = await runJobs(pipeline, found, parts, watching);
  const sources = sourcesOfAll(conversions);
  for (const done of conversions) pruners.finish(done, sources.identities);
  warnOfIgnoredFlags(jobs, conversions, diagnostics);
  diagnostics.configure(messageOptionsOf(common));
  if (report !== undefined) saveReport(report, log, sources, diagnostics);
  const isBatch =
    pipeline.configPath !== undefined ||
    found[0].hasSearched ||
    found[0].inputs.length > 1 ||
    outDir !== undefined ||
    watching !== undefined;
  if (isBatch && log.outputs.length > 0)
    diagnostics.summary = summaryLine(log, diagnostics, mode === 'dry-run');
}
