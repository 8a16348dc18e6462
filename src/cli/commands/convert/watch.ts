// --watch. An event only prompts a new search; a round runs if the inputs found
// differ from the last round's. So renames, new folders, exclusions and
// gradconv's own outputs need no rules of their own here.

import { basename, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type FSWatcher, watch as watchPaths } from 'chokidar';
import { isIgnoredInSearch } from '../../../support/relative-path.ts';
import { Diagnostics, WRONG_USAGE } from '../../output/diagnostics.ts';
import { stampOf, statOf } from '../../system/stats.ts';
import type { Job, Pipeline } from './job.ts';
import type { Watching } from './once.ts';
import { convertOnce } from './once.ts';
import { sourcesOfJobs } from './other-jobs.ts';
import type { Sources } from './sources.ts';
import { stampOfInput, WatchMemory } from './watch-memory.ts';

/** Inputs that have not changed for this long are taken to be saved. */
const SETTLE_MS = 120;
const MAX_SETTLE_TRIES = 15;
/**
 * Network drives give no events, and a folder that is replaced can lose them,
 * so the inputs are also polled.
 */
const MIN_POLL_MS = 1500;
/** The wait between polls is at least this many times as long as a search. */
const POLL_BACKOFF = 50;

interface Snapshot {
  /** For each job. */
  readonly sources: readonly Sources[];
  /**
   * The stamps of the inputs, without their imports. One input may import
   * another, which can be saved again between the two readings.
   */
  readonly inputStamps: string;
  /** The stamps of the inputs and of the files that they import. */
  readonly fingerprint: string;
  /** How long the search took. */
  readonly milliseconds: number;
}

/** Tells of events in the folders and files that a pipeline names. */
class Events {
  private readonly watcher: FSWatcher;
  private event: AbortController = new AbortController();

  constructor(sources: readonly Sources[], configPath: string | undefined) {
    const named = sources
      .flatMap(({ inputs }) => inputs)
      .flatMap((input) =>
        input.kind === 'file' && !input.isSearched ? input.path : [],
      );
    const roots = sources.flatMap((one) => one.roots);
    const paths = new Set(
      [...roots, ...named, configPath ?? []]
        .flat()
        .map((path) => resolve(path)),
    );
    const ignored = (path: string): boolean =>
      isIgnoredInSearch(basename(path)) && !paths.has(resolve(path));
    this.watcher = watchPaths([...paths], {
      ignored,
      ignoreInitial: true,
      followSymlinks: false,
    })
      .on('all', () => this.event.abort())
      // If the system runs out of watches, polling still finds the changes.
      .on('error', () => {});
  }

  /** Waits for an event since the last call, or for the time given. */
  async next(milliseconds: number): Promise<void> {
    const { signal } = this.event;
    await setTimeout(milliseconds, undefined, { signal }).catch(() => {});
    this.event = new AbortController();
  }

  close(): Promise<void> {
    return this.watcher.close();
  }
}

/** Converts one pipeline, and then what changes. */
class Rounds implements Watching {
  private readonly pipeline: Pipeline;
  private readonly memories: Map<Job, WatchMemory> = new Map();

  constructor(pipeline: Pipeline) {
    this.pipeline = pipeline;
  }

  memoryOf(job: Job): WatchMemory {
    const memory = this.memories.get(job) ?? new WatchMemory();
    this.memories.set(job, memory);
    return memory;
  }

  search(): Promise<Sources[]> {
    return sourcesOfJobs(this.pipeline, (input, job) =>
      this.memoryOf(job).isOwnOutput(input),
    );
  }

  private async snapshot(): Promise<Snapshot> {
    const start = Date.now();
    const sources = await this.search();
    const fingerprints = this.pipeline.jobs.flatMap((job, i) =>
      sources[i].inputs.map((input) => this.memoryOf(job).fingerprintOf(input)),
    );
    return {
      sources,
      inputStamps: sources.map(({ inputs }) => inputs.map(stampOfInput)).join(),
      fingerprint: fingerprints.join(),
      milliseconds: Date.now() - start,
    };
  }

  private async settled(seen: Snapshot, triesLeft: number): Promise<Snapshot> {
    await setTimeout(SETTLE_MS);
    const now = await this.snapshot();
    const isSettled = now.fingerprint === seen.fingerprint;
    return isSettled || triesLeft === 0
      ? now
      : this.settled(now, triesLeft - 1);
  }

  /** Says whether the jobs could run, and were not refused. */
  private async convert(
    { sources }: Snapshot,
    greeting?: string,
  ): Promise<boolean> {
    const diagnostics = new Diagnostics();
    for (const memory of this.memories.values()) memory.beginRound();
    await convertOnce(this.pipeline, sources, diagnostics, this);
    const exitCode = diagnostics.finish();
    if (greeting) diagnostics.inform(greeting);
    return exitCode !== WRONG_USAGE;
  }

  /** Goes on until `isOver` says so. */
  async run(isOver: () => Promise<boolean>, greeting?: string): Promise<void> {
    const { jobs, configPath } = this.pipeline;
    let converted = await this.snapshot();
    const events = new Events(converted.sources, configPath);
    let hasRun = await this.convert(converted, greeting);
    for (;;) {
      await events.next(
        Math.max(MIN_POLL_MS, POLL_BACKOFF * converted.milliseconds),
      );
      if (await isOver()) return events.close();
      const seen = await this.snapshot();
      const hasChanges = (job: Job, i: number): boolean =>
        this.memoryOf(job).hasChanges(seen.sources[i].inputs);
      // Jobs that were refused have read nothing, which is no change.
      if (
        seen.inputStamps !== converted.inputStamps ||
        (hasRun && jobs.some(hasChanges))
      ) {
        converted = await this.settled(seen, MAX_SETTLE_TRIES);
        hasRun = await this.convert(converted);
      } else {
        await setTimeout(SETTLE_MS);
      }
    }
  }
}

/**
 * `reload` reads the configuration again, and reports its faults. While it has
 * any, the last good one is followed.
 */
export async function watch(
  first: Pipeline,
  reload: (diagnostics: Diagnostics) => Promise<Pipeline | undefined>,
): Promise<never> {
  const { configPath } = first;
  let pipeline = first;
  let stamp = first.configStamp;
  const hasNewConfig = async (): Promise<boolean> => {
    if (configPath === undefined || stampOf(statOf(configPath)) === stamp)
      return false;
    await setTimeout(SETTLE_MS);
    stamp = stampOf(statOf(configPath));
    const diagnostics = new Diagnostics();
    const loaded = await reload(diagnostics);
    diagnostics.finish();
    pipeline = loaded ?? pipeline;
    return loaded !== undefined;
  };
  await new Rounds(pipeline).run(
    hasNewConfig,
    'watching for changes; press Ctrl+C to stop',
  );
  for (;;) await new Rounds(pipeline).run(hasNewConfig);
}
