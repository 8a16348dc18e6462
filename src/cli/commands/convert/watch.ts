// --watch. An event only prompts a new search; a round runs if the inputs found
// differ from the last round's. So renames, new folders, exclusions and
// gradconv's own outputs need no rules of their own here.

import { basename, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch as watchPaths } from 'chokidar';
import { isIgnoredInSearch } from '../../../support/relative-path.ts';
import type { Loader } from '../../input/load-one.ts';
import { Diagnostics } from '../../output/diagnostics.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import { messageOptionsOf } from '../../parsing/settings.ts';
import { convertOnce } from './once.ts';
import { type Sources, sourcesOf } from './sources.ts';
import type { Targets } from './targets.ts';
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
  readonly sources: Sources;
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

/**
 * Gives a function that waits for an event since its last call, or for the time
 * given.
 */
function eventWaiter(
  sources: Sources,
): (milliseconds: number) => Promise<void> {
  const { roots, inputs } = sources;
  const named = inputs.flatMap((input) =>
    input.kind === 'file' && !input.isSearched ? input.path : [],
  );
  const paths = new Set([...roots, ...named].map((path) => resolve(path)));
  const ignored = (path: string): boolean =>
    isIgnoredInSearch(basename(path)) && !paths.has(resolve(path));
  let event = new AbortController();
  watchPaths([...paths], {
    ignored,
    ignoreInitial: true,
    followSymlinks: false,
  })
    .on('all', () => event.abort())
    // If the system runs out of watches, polling still finds the changes.
    .on('error', () => {});
  return async (milliseconds) => {
    const { signal } = event;
    await setTimeout(milliseconds, undefined, { signal }).catch(() => {});
    event = new AbortController();
  };
}

export async function watch(
  args: Arguments,
  targets: Targets,
  loader: Loader,
): Promise<never> {
  const memory = new WatchMemory();
  const search = async (): Promise<Snapshot> => {
    const start = Date.now();
    const sources = await sourcesOf(args, targets, (input) =>
      memory.isOwnOutput(input),
    );
    return {
      sources,
      inputStamps: sources.inputs.map(stampOfInput).join(),
      fingerprint: sources.inputs
        .map((input) => memory.fingerprintOf(input))
        .join(),
      milliseconds: Date.now() - start,
    };
  };
  const settled = async (
    seen: Snapshot,
    triesLeft: number,
  ): Promise<Snapshot> => {
    await setTimeout(SETTLE_MS);
    const now = await search();
    const isSettled = now.fingerprint === seen.fingerprint;
    return isSettled || triesLeft === 0 ? now : settled(now, triesLeft - 1);
  };
  const convert = async ({ sources }: Snapshot): Promise<Diagnostics> => {
    const diagnostics = new Diagnostics();
    diagnostics.configure(messageOptionsOf(args));
    memory.beginRound();
    await convertOnce(args, { targets, sources, loader, diagnostics, memory });
    diagnostics.finish();
    return diagnostics;
  };

  let converted = await search();
  const nextEvent = eventWaiter(converted.sources);
  const firstRound = await convert(converted);
  firstRound.inform('watching for changes; press Ctrl+C to stop');
  for (;;) {
    const pollMs = Math.max(MIN_POLL_MS, POLL_BACKOFF * converted.milliseconds);
    await nextEvent(pollMs);
    const seen = await search();
    const isUnchanged =
      seen.inputStamps === converted.inputStamps &&
      !memory.hasChanges(seen.sources.inputs);
    if (isUnchanged) {
      await setTimeout(SETTLE_MS);
    } else {
      converted = await settled(seen, MAX_SETTLE_TRIES);
      await convert(converted);
    }
  }
}
