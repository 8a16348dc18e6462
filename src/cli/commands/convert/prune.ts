// --prune: removes the outputs that an earlier run recorded and that their
// inputs no longer produce.

import { readFileSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { warningOf } from '../../../support/warnings.ts';
import { isMissing } from '../../input/input.ts';
import { Destination } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { RunLog } from '../../output/run-log.ts';
import { fileError, systemCode } from '../../system/errors.ts';
import { systemPath } from '../../system/paths.ts';
import {
  identityAt,
  identityOf,
  linkStatOf,
  realPathOf,
} from '../../system/stats.ts';
import { sha256 } from './checksum.ts';
import {
  type OutputList,
  RECORD_NAME,
  type RecordedOutput,
  readRecord,
  recordText,
} from './prune-record.ts';
import { type LoadedInput, PruneJudge, type Verdict } from './prune-verdict.ts';
import type { Targets } from './targets.ts';

/** What pruning needs to know of a conversion that has written its outputs. */
interface FinishedRun {
  readonly log: RunLog;
  /** The identities of the files that any job has read. */
  readonly inUse: ReadonlySet<string>;
  readonly targets: Targets;
  announce(verdict: string, path: string): void;
}

function haveSameOutputs(a: OutputList, b: OutputList): boolean {
  return (
    a.size === b.size &&
    [...a].every(([name, output]) => b.get(name)?.sha256 === output.sha256)
  );
}

/** Maintains one output folder and its record, for all the jobs of one run. */
export class Pruner {
  private readonly outDir: string;
  private readonly recordPath: string;
  private readonly diagnostics: Diagnostics;
  /**
   * `update-record` is for a run without --prune. It refreshes the checksums,
   * but removes no file and adds no entry.
   */
  private readonly mode: 'prune' | 'update-record';
  private readonly recorded: OutputList = new Map();
  /** What jobs without --prune wrote. It only refreshes what is listed. */
  private readonly unlisted: OutputList = new Map();
  private readonly inputs: LoadedInput[] = [];
  /** A job that writes here failed as a whole. */
  hasFailedJob: boolean = false;

  constructor(outDir: string, mode: Pruner['mode'], diagnostics: Diagnostics) {
    this.outDir = outDir;
    this.recordPath = join(outDir, RECORD_NAME);
    this.mode = mode;
    this.diagnostics = diagnostics;
  }

  private nameOf(path: string): string {
    return relative(this.outDir, path).replaceAll(sep, '/');
  }

  noteInput(input: LoadedInput): void {
    this.inputs.push(input);
  }

  noteOutput(
    path: string,
    source: string,
    data: string | Uint8Array,
    { isListed }: { isListed: boolean },
  ): void {
    const list = isListed ? this.recorded : this.unlisted;
    list.set(this.nameOf(path), {
      source: this.nameOf(source),
      sha256: sha256(data),
    });
  }

  /**
   * An ordinary file, reached through no link, that this run has no other use
   * for.
   */
  private isRemovable(
    name: string,
    inUse: ReadonlySet<string | undefined>,
  ): boolean {
    const path = join(this.outDir, name);
    const stats = linkStatOf(path);
    const isInside = realPathOf(path) === join(realPathOf(this.outDir), name);
    return (
      stats?.isFile() === true &&
      isInside &&
      !inUse.has(identityOf(path, stats))
    );
  }

  private remove(name: string): void {
    unlinkSync(systemPath(join(this.outDir, name)));
    for (let folder = dirname(name); folder !== '.'; folder = dirname(folder)) {
      try {
        rmdirSync(systemPath(join(this.outDir, folder)));
      } catch {
        // The folder still holds something.
        return;
      }
    }
  }

  private warnOfKept(path: string, message: string): void {
    this.diagnostics.warn(path, [warningOf('not-pruned', message)]);
  }

  private pruneOne(
    name: string,
    output: RecordedOutput,
    run: FinishedRun,
  ): void {
    const path = join(this.outDir, name);
    const { mode } = run.targets;
    try {
      if (sha256(readFileSync(systemPath(path))) !== output.sha256) {
        this.warnOfKept(
          path,
          'no input makes it any more, but it has been changed, so it was kept; delete it if it is not needed',
        );
        return;
      }
      if (mode === 'write') this.remove(name);
      else run.announce(mode === 'check' ? 'orphan' : 'would remove', path);
      run.log.orphans?.push({
        path,
        status: mode === 'write' ? 'removed' : 'orphan',
      });
    } catch (error) {
      // Another run has removed it first.
      if (systemCode(error) === 'ENOENT') return;
      this.recorded.set(name, output);
      this.diagnostics.fail(path, fileError(error, 'remove it'));
    }
  }

  private judgeOfRun(): (name: string, output: RecordedOutput) => Verdict {
    const failedSources = new Set(
      this.diagnostics.failures.map(({ source }) => source),
    );
    // A mistyped operand, or an error of a whole job, may affect any input,
    // so nothing is removed.
    const isRunInDoubt =
      this.hasFailedJob || this.inputs.some(({ input }) => isMissing(input));
    if (isRunInDoubt) return () => ({ isKept: true });
    const judge = new PruneJudge(this.inputs, failedSources);
    return (name, { source }) =>
      judge.judge(join(this.outDir, name), join(this.outDir, source));
  }

  private pruneAll(earlier: OutputList, run: FinishedRun): void {
    const { log } = run;
    const current = new Set(log.outputs.map(({ path }) => this.nameOf(path)));
    const notWritten = [...earlier].filter(
      ([name]) => !this.recorded.has(name),
    );
    if (notWritten.length === 0) return;
    // Where letter case is ignored, an old name and a new one can be the same
    // file.
    const inUse = new Set([
      ...run.inUse,
      ...log.outputs.map(({ path }) => identityAt(path)),
    ]);
    const judge = this.judgeOfRun();
    for (const [name, output] of notWritten) {
      if (current.has(name)) {
        // A job without --prune wrote it, or a job tried to and failed.
        this.recorded.set(name, this.unlisted.get(name) ?? output);
        continue;
      }
      if (!this.isRemovable(name, inUse)) continue;
      const verdict = judge(name, output);
      if (!verdict.isKept) {
        this.pruneOne(name, output, run);
        continue;
      }
      this.recorded.set(name, output);
      if (verdict.reason) {
        this.warnOfKept(
          join(this.outDir, name),
          `it was kept, since ${verdict.reason}; delete it if it is not needed`,
        );
      }
    }
  }

  private saveRecord(list: OutputList, { inUse }: FinishedRun): void {
    try {
      const destination = new Destination({
        inputs: inUse,
        writes: true,
        followsLinks: false,
      });
      destination.save(this.recordPath, recordText(list));
    } catch (error) {
      this.diagnostics.fail(this.recordPath, error);
    }
  }

  /**
   * Without new checksums, a later --prune would take the files that this run
   * replaced for someone's own work.
   */
  private updateRecord(earlier: OutputList, run: FinishedRun): void {
    const updated = new Map(
      [...earlier].map(([name, output]) => [
        name,
        this.unlisted.get(name) ?? output,
      ]),
    );
    if (!haveSameOutputs(earlier, updated)) this.saveRecord(updated, run);
  }

  /**
   * For --check and --dry-run: reports a record that is out of date. That is
   * not done if the folder has no record, or if some output has been reported
   * already, which explains the difference.
   */
  private checkRecord(earlier: OutputList | undefined, run: FinishedRun): void {
    const { log, targets } = run;
    const hasReportedOutputs =
      log.orphans?.length ||
      log.outputs.some(({ status }) => status !== 'unchanged');
    const isUpToDate =
      earlier &&
      (earlier.size === 0 || haveSameOutputs(earlier, this.recorded));
    if (isUpToDate || hasReportedOutputs) return;
    log.hasStaleRecord = true;
    run.announce(
      targets.mode === 'check' ? 'stale' : 'would write',
      this.recordPath,
    );
  }

  finish(run: FinishedRun): void {
    const earlier = readRecord(this.recordPath);
    if (this.mode === 'update-record') {
      if (earlier) this.updateRecord(earlier, run);
      return;
    }
    run.log.orphans ??= [];
    if (earlier) {
      this.pruneAll(earlier, run);
    } else {
      this.warnOfKept(
        this.recordPath,
        'this record cannot be read, so nothing was removed; delete any old outputs by hand',
      );
    }
    if (run.targets.mode !== 'write') this.checkRecord(earlier, run);
    else if (this.recorded.size > 0) this.saveRecord(this.recorded, run);
  }
}
