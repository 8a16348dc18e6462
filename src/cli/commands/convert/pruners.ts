// The pruner of each output folder of a run. Jobs that share a folder share its
// record, which is kept up to date even without --prune.

import { join } from 'node:path';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { RunLog } from '../../output/run-log.ts';
import { isWithin } from '../../system/paths.ts';
import { realPathOf, statOf } from '../../system/stats.ts';
import type { Job } from './job.ts';
import type { Pruner } from './prune.ts';
import { RECORD_NAME } from './prune-record.ts';

interface Parts {
  readonly diagnostics: Diagnostics;
  readonly log: RunLog;
}

interface FinishedJob {
  readonly job: Job;
  announce(verdict: string, path: string): void;
}

function folderOf({ targets: { outDir } }: Job): string | undefined {
  return outDir && realPathOf(outDir);
}

export class Pruners {
  /** By the folder's real path. One is taken out once it has finished. */
  private readonly byFolder: Map<string | undefined, Pruner> = new Map();
  private readonly folders: ReadonlyMap<Job, string | undefined>;
  private readonly parts: Parts;

  private constructor(jobs: readonly Job[], parts: Parts) {
    this.folders = new Map(jobs.map((job) => [job, folderOf(job)]));
    this.parts = parts;
  }

  static async of(jobs: readonly Job[], parts: Parts): Promise<Pruners> {
    const pruners = new Pruners(jobs, parts);
    const { byFolder, folders } = pruners;
    for (const [{ targets }, folder] of folders) {
      const { outDir, mode } = targets;
      if (outDir === undefined || byFolder.has(folder)) continue;
      const prunes = jobs.some(
        (job) => folders.get(job) === folder && job.args.isOn('prune'),
      );
      const hasRecord = mode === 'write' && statOf(join(outDir, RECORD_NAME));
      if (!prunes && !hasRecord) continue;
      const { Pruner } = await import('./prune.ts');
      const prunerMode = prunes ? 'prune' : 'update-record';
      byFolder.set(folder, new Pruner(outDir, prunerMode, parts.diagnostics));
    }
    return pruners;
  }

  own(job: Job): Pruner | undefined {
    return this.byFolder.get(this.folders.get(job));
  }

  /**
   * Those of its folder and of the folders around it, whose records may still
   * list an output that the job has taken over.
   */
  concernedWith(job: Job): Pruner[] {
    const own = this.folders.get(job);
    return [...this.byFolder]
      .filter(([folder]) => own && folder && isWithin(own, folder))
      .map(([, pruner]) => pruner);
  }

  /** Nothing is removed where a job has failed as a whole, or has not run. */
  noteFailure(job: Job): void {
    for (const pruner of this.concernedWith(job)) pruner.hasFailedJob = true;
  }

  /** Prunes a job's folder, unless that is done. `inUse` are files to spare. */
  finish(conversion: FinishedJob, inUse: ReadonlySet<string>): void {
    const { job } = conversion;
    const pruner = this.own(job);
    this.byFolder.delete(this.folders.get(job));
    this.parts.diagnostics.configure(job.messages);
    pruner?.finish({
      log: this.parts.log,
      inUse,
      targets: job.targets,
      announce: (verdict, path) => conversion.announce(verdict, path),
    });
  }
}
