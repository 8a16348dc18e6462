// One job at work: loads inputs, writes outputs, and keeps a log of both.

import { writeItems } from '../../../api/write.ts';
import { printable } from '../../../encodings/text/escape.ts';
import type { Format } from '../../../kit/format.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import { addToList } from '../../../support/collections.ts';
import type { Message } from '../../../support/warnings.ts';
import type { Entry, Input, Loaded } from '../../input/input.ts';
import { countNotRead } from '../../input/input.ts';
import { drawable } from '../../input/load-all.ts';
import { RunInputs } from '../../input/neighbors.ts';
import { Destination } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { OutputRecord, RunLog } from '../../output/run-log.ts';
import { print, printLines } from '../../output/terminal.ts';
import { readablePath } from '../../system/paths.ts';
import { handlePendingSignals } from '../../system/signals.ts';
import { identityAt } from '../../system/stats.ts';
import type { Job } from './job.ts';
import type { OutputKind } from './outputs.ts';
import type { Pruners } from './pruners.ts';
import type { Sources } from './sources.ts';
import type { Targets } from './targets.ts';
import { TypeNames } from './type-names.ts';
import type { WatchMemory } from './watch-memory.ts';

const YIELD_INTERVAL_MS = 50;

export interface ConversionParts {
  readonly job: Job;
  readonly sources: Sources;
  readonly diagnostics: Diagnostics;
  readonly log: RunLog;
  readonly pruners?: Pruners;
  readonly memory?: WatchMemory;
  /** Given this, it only lists the paths that it would write. */
  readonly plannedPaths?: string[];
}

/** The steps that converting to a file and to a folder have in common. */
export class Conversion {
  /** This job's own, whereas the log has those of all the jobs. */
  readonly inputs: Pick<Loaded, 'status' | 'format'>[] = [];
  outputCount: number = 0;
  notRead: number = 0;
  readonly job: Job;
  readonly targets: Targets;
  readonly sources: Sources;
  private readonly parts: ConversionParts;
  private readonly diagnostics: Diagnostics;
  private readonly destination: Destination;
  private readonly runInputs: RunInputs;
  private readonly typeNames: TypeNames = new TypeNames();
  private nextYield: number = Date.now() + YIELD_INTERVAL_MS;

  constructor(parts: ConversionParts) {
    const { job, sources } = parts;
    const { targets } = job;
    this.parts = parts;
    this.job = job;
    this.targets = targets;
    this.sources = sources;
    this.runInputs = new RunInputs(sources.inputs);
    this.diagnostics = parts.diagnostics;
    parts.log.addUnopened(sources.unopened);
    this.destination = new Destination({
      inputs: sources.identities,
      possibleSources: sources.possibleSources,
      writes: targets.mode === 'write',
      followsLinks: targets.outDir === undefined,
    });
  }

  /**
   * Shows progress, and lets the event loop run now and then so that an
   * interrupt is noticed.
   */
  async advance(inputsDone: number): Promise<void> {
    if (Date.now() < this.nextYield) return;
    this.diagnostics.progress(inputsDone, this.sources.inputs.length);
    await handlePendingSignals();
    this.nextYield = Date.now() + YIELD_INTERVAL_MS;
  }

  async load(input: Input): Promise<Loaded> {
    const { job, log, memory } = this.parts;
    const load = (): Promise<Loaded> =>
      job.loader.load(input, this.runInputs, this.diagnostics);
    const loaded = memory
      ? await memory.load(input, this.diagnostics, load)
      : await load();
    this.inputs.push({ status: loaded.status, format: loaded.format });
    this.notRead += countNotRead(loaded);
    log.addInput(input, loaded);
    for (const path of loaded.dependencies?.keys() ?? []) {
      const identity = identityAt(path);
      if (identity !== undefined) this.sources.identities.add(identity);
    }
    return loaded;
  }

  /** Tells --prune how an input was read, and where its outputs go. */
  noteInput(
    input: Input,
    { status, isPartial, incompleteReason, usesOthers }: Loaded,
    outputPaths: () => string[],
  ): void {
    const loaded = { status, isPartial, incompleteReason, usesOthers };
    for (const pruner of this.parts.pruners?.concernedWith(this.job) ?? [])
      pruner.noteInput({ input, loaded, outputPaths });
  }

  /** Frees the messages, unless --report, --watch or another job needs them. */
  finishInput(): void {
    const { job, memory } = this.parts;
    if (this.targets.report === undefined && !memory && !job.number)
      this.diagnostics.forgetMessages();
  }

  writable(entries: readonly Entry[], format: Format): readonly Entry[] {
    return format.takesUndrawable
      ? entries
      : drawable(entries, this.diagnostics);
  }

  private passOnWarnings(
    items: readonly WriteItem[],
    entries: readonly Entry[],
  ): void {
    const bySource = new Map<string, Message[]>();
    for (const [i, { warnings, notes }] of items.entries()) {
      for (const message of [...warnings, ...notes])
        addToList(bySource, entries[i].source, message);
    }
    for (const [source, own] of bySource) this.diagnostics.warn(source, own);
  }

  private deliver(
    path: string | undefined,
    data: string | Uint8Array,
  ): OutputRecord['status'] {
    const { mode } = this.targets;
    if (path === undefined && mode === 'write') {
      this.diagnostics.clearProgress();
      print(data);
      return 'written';
    }
    const outcome =
      path === undefined ? 'missing' : this.destination.save(path, data);
    if (outcome === 'missing' || outcome === 'stale') {
      const verdict = mode === 'check' ? outcome : 'would write';
      this.announce(verdict, path ?? 'standard output');
    }
    return outcome;
  }

  /**
   * Prints a change that --check or --dry-run has found. Under --check, that
   * also fails the run.
   */
  announce(verdict: string, path: string): void {
    this.diagnostics.clearProgress();
    printLines([`${verdict} ${printable(readablePath(path))}`]);
    if (this.targets.mode !== 'check') return;
    this.diagnostics.hasFailedCheck = true;
    const cause =
      verdict === 'orphan'
        ? 'no input makes this any more'
        : `this output is ${verdict}`;
    this.diagnostics.annotate({
      level: 'error',
      title: verdict,
      message: `${cause}; run gradconv without --check, and commit the result`,
      source: readablePath(path),
      isOutput: true,
    });
  }

  private async produce(
    entries: readonly Entry[],
    { format, settings }: OutputKind,
    path: string | undefined,
  ): Promise<OutputRecord> {
    const sources = [...new Set(entries.map(({ source }) => source))];
    const record: OutputRecord = {
      path: path ?? '-',
      format: format.name,
      status: 'failed',
      sources,
      fits: [],
    };
    let failingSource = sources.length === 1 ? sources[0] : path;
    try {
      const numbered = entries.map(({ gradient, index, title, warnings }) => ({
        gradient,
        index,
        origin: { source: title, warnings },
      }));
      const { data, items } = await writeItems(numbered, format, {
        ...settings,
        fileName: path,
      });
      this.passOnWarnings(items, entries);
      failingSource = path;
      if (Date.now() >= this.nextYield) await handlePendingSignals();
      const status = this.deliver(path, data);
      this.parts.pruners
        ?.own(this.job)
        ?.noteOutput(record.path, sources[0], data, {
          isListed: this.job.args.isOn('prune'),
        });
      const hasReport = this.targets.report !== undefined;
      const fits = hasReport
        ? items.flatMap(({ summary }) => summary ?? [])
        : [];
      return { ...record, status, fits };
    } catch (error) {
      this.diagnostics.fail(failingSource, error);
      return record;
    }
  }

  /** Writes one output. Without a path it goes to standard output. */
  async emit(
    entries: readonly Entry[],
    kind: OutputKind,
    path: string | undefined,
  ): Promise<void> {
    const typeName = this.typeNames.claim(kind.format, path);
    const settings = { ...kind.settings, typeName };
    const produce = (): Promise<OutputRecord> =>
      this.produce(entries, { ...kind, settings }, path);
    const { job, log, memory, plannedPaths } = this.parts;
    this.outputCount++;
    if (plannedPaths) {
      plannedPaths.push(path ?? '/dev/stdout');
      return;
    }
    const record = memory
      ? await memory.emit(
          path ?? '-',
          [...entries, typeName],
          this.diagnostics,
          produce,
        )
      : await produce();
    log.outputs.push({ ...record, job: job.number });
  }
}
