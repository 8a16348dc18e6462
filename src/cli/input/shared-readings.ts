// What the jobs of one configuration have read, so that an input which several
// name with the same reading options is read once.

import type { Arguments } from '../parsing/arguments.ts';
import type { FlagName } from '../parsing/flags.ts';
import { READING } from '../parsing/flags.ts';
import { stampOf, statOf } from '../system/stats.ts';
import type { FileInput } from './input.ts';
import type { RunInputs } from './neighbors.ts';
import type { ReadOutcome } from './read-input.ts';

/** These choose inputs or gradients, and do not change how a file is read. */
const CHOOSING_FLAGS = ['include', 'exclude', 'name', 'index'];

interface Remembered {
  readonly stamp: string;
  /** The stamps of the job's inputs, where the result may depend on them. */
  readonly company?: string;
  readonly outcome: ReadOutcome;
}

function readingOptionsKey(args: Arguments): string {
  const flags = (Object.keys(READING) as FlagName[]).filter(
    (flag) => !CHOOSING_FLAGS.includes(flag) && args.isGiven(flag),
  );
  return JSON.stringify(flags.map((flag) => [flag, args.all(flag)]));
}

export class SharedReadings {
  private readonly known: Map<string, Remembered> = new Map();

  async outcomeOf(
    input: FileInput,
    args: Arguments,
    run: RunInputs,
    read: () => Promise<ReadOutcome>,
  ): Promise<ReadOutcome> {
    const key = JSON.stringify([
      input.label,
      input.isLinked,
      readingOptionsKey(args),
    ]);
    const stamp = stampOf(statOf(input.path));
    const known = this.known.get(key);
    const isCurrent =
      known?.stamp === stamp &&
      (known.company === undefined || known.company === run.stamp) &&
      [...known.outcome.dependencies].every(
        ([path, own]) => stampOf(statOf(path)) === own,
      );
    if (isCurrent) return known.outcome;
    const outcome = await read();
    const company = outcome.dependsOnCompany ? run.stamp : undefined;
    this.known.set(key, { stamp, company, outcome });
    return outcome;
  }
}
