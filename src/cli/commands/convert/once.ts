// One whole run: every job, then pruning, the report and the summary.

import { join } from 'node:path';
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
import { realPathOf, statOf } from '../../system/stats.ts';
import type { Conversion, ConversionParts } from './conversion.ts';
import type { Job, Pipeline } from './job.ts';
import { firstOverlap, followsAnother, sourcesOfJobs } from './other-jobs.ts';
import type { Pruner } from './prune.ts';
import { RECORD_NAME } from './prune-record.ts';
import { plannedPathsOf, runJob } from './run-job.ts';
import { saveReport } from './save-report.ts';
import type { Sources } from './sources.ts';
import type { WatchMemory } from './watch-memory.ts';

/** What --watch keeps from one round to the next. */
export interface Watching {
  readonly memoryOf: (job: Job) => WatchMemory;
  readonly search: () => Promise<Sources[]>;
}

/**
 * One for each job. Jobs that share a folder share its record, which is kept up
 * to date even without --prune.
 */
async function prunersOf(
  jobs: readonly Job[],
  diagnostics: Diagnostics,
): Promise<(Pruner | undefined)[]> {
  const folders = jobs.map(
    ({ targets: { outDir } }) => outDir && realPathOf(outDir),
  );
  const pruners: (Pruner | undefined)[] = [];
  for (const [i, { targets }] of jobs.entries()) {
    const { outDir, mode } = targets;
    const prunes = jobs.some(
      ({ args }, j) => folders[j] === folders[i] && args.isOn('prune'),
    );
    const first = folders.indexOf(folders[i]);
    const isNeeded =
      outDir !== undefined &&
      (prunes || (mode === 'write' && statOf(join(outDir, RECORD_NAME))));
    if (!isNeeded || first < i) {
      pruners.push(pruners[first]);
      continue;
    }
    const pruning = await import('./prune.ts');
    const prunerMode = prunes ? 'prune' : 'update-record';
    pruners.push(new pruning.Pruner(outDir, prunerMode, diagnostics));
  }
  return pruners;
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

async function runJobs(
  pipeline: Pipeline,
  found: readonly Sources[],
  { diagnostics, log }: Pick<ConversionParts, 'diagnostics' | 'log'>,
  pruners: readonly (Pruner | undefined)[],
  watching: Watching | undefined,
): Promise<Conversion[]> {
  const { jobs } = pipeline;
  const conversions: Conversion[] = [];
  const sources = [...found];
  for (const [i, job] of jobs.entries()) {
    const follows = i > 0 && followsAnother(sources[i], jobs.slice(0, i));
    if (follows) {
      sources[i] = (await (watching?.search() ?? sourcesOfJobs(pipeline)))[i];
      if (await hasOverlap(jobs, sources, diagnostics)) break;
    }
    const memory = watching?.memoryOf(job);
    conversions.push(
      await runJob({
        job,
        sources: sources[i],
        diagnostics,
        log,
        pruner: pruners[i],
        memory,
      }),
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
  const pruners = await prunersOf(jobs, diagnostics);
  const conversions = await runJobs(
    pipeline,
    found,
    { diagnostics, log },
    pruners,
    watching,
  );
  const sources = sourcesOfAll(conversions);
  // Where a job did not run, its outputs must not pass for orphans.
  for (const [i, pruner] of conversions.length < jobs.length
    ? []
    : pruners.entries()) {
    if (pruners.indexOf(pruner) < i) continue;
    const { targets, messages } = jobs[i];
    diagnostics.configure(messages);
    const announce = conversions[i].announce.bind(conversions[i]);
    pruner?.finish({ log, sources, targets, announce });
  }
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
