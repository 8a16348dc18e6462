// What --watch remembers between rounds, so that each round reads and writes
// only what has changed.

import type { FileInput, Input, Loaded } from '../../input/input.ts';
import type { Diagnostics, Messages } from '../../output/diagnostics.ts';
import type { OutputRecord } from '../../output/run-log.ts';
import { stampOf, statOf } from '../../system/stats.ts';

interface Remembered<Result> {
  readonly stamp: string;
  readonly result: Result;
  readonly messages: Messages;
}

interface RememberedOutput extends Remembered<OutputRecord> {
  readonly makings: readonly unknown[];
}

function stampAt(path: string): string {
  return stampOf(statOf(path));
}

/** Changes when the input itself does. */
export function stampOfInput(input: Input): string {
  return JSON.stringify([
    input.kind,
    input.label,
    input.route,
    input.kind === 'file' && stampAt(input.path),
  ]);
}

function keyOf(input: Input): string {
  return input.kind === 'literal' ? input.text : input.label;
}

/** Caches what was read and written, for as long as the files are unchanged. */
export class WatchMemory {
  private readonly loads: Map<string, Remembered<Loaded>> = new Map();
  private readonly outputs: Map<string, RememberedOutput> = new Map();
  private readonly outputStamps: Set<string> = new Set();
  /** The outputs of the latest round. */
  private readonly currentOutputs: Set<string> = new Set();

  private dependenciesOf(input: Input): [path: string, stamp: string][] {
    return [...(this.loads.get(keyOf(input))?.result.dependencies ?? [])];
  }

  /** Changes when the input does, or a file that it imports. */
  fingerprintOf(input: Input): string {
    return [
      stampOfInput(input),
      ...this.dependenciesOf(input).map(([path]) => stampAt(path)),
    ].join();
  }

  private isUpToDate(input: Input): boolean {
    const known = this.loads.get(keyOf(input));
    if (known?.stamp !== stampOfInput(input)) return false;
    return this.dependenciesOf(input).every(
      ([path, stamp]) => stampAt(path) === stamp,
    );
  }

  /** Whether a round would find anything to read, or an output to restore. */
  hasChanges(inputs: readonly Input[]): boolean {
    return (
      inputs.some((input) => !this.isUpToDate(input)) ||
      [...this.currentOutputs].some((path) => !statOf(path))
    );
  }

  beginRound(): void {
    this.currentOutputs.clear();
  }

  /** Whether this process wrote the file, and nobody has changed it since. */
  isOwnOutput(input: FileInput): boolean {
    return this.outputStamps.has(stampAt(input.path));
  }

  async load(
    input: Input,
    diagnostics: Diagnostics,
    load: () => Promise<Loaded>,
  ): Promise<Loaded> {
    // The stamp is taken before reading, so that a file that is saved again
    // meanwhile is read again in the next round.
    const stamp = stampOfInput(input);
    const known = this.loads.get(keyOf(input));
    // An input that uses the other inputs is always read again, since a round
    // runs only when one of them has changed.
    if (known && this.isUpToDate(input) && !known.result.usesOthers) {
      diagnostics.recall(known.messages);
      diagnostics.mute(input.label);
      return known.result;
    }
    const { result: loaded, messages } = await diagnostics.capture(load);
    const lastGood =
      known?.result.status === 'read'
        ? known.result.entries
        : known?.result.lastGood;
    // An editor that saves in place empties the file first.
    const isHalfWritten =
      loaded.status === 'failed' ||
      loaded.isUnresolved ||
      (input.kind === 'file' && statOf(input.path)?.size === 0n);
    const result: Loaded =
      isHalfWritten && lastGood
        ? { ...loaded, status: 'failed', entries: [], lastGood }
        : loaded;
    this.loads.set(keyOf(input), { stamp, result, messages });
    return result;
  }

  /** `makings` is all that the output is made from, such as its entries. */
  async emit(
    path: string,
    makings: readonly unknown[],
    diagnostics: Diagnostics,
    produce: () => Promise<OutputRecord>,
  ): Promise<OutputRecord> {
    const known = this.outputs.get(path);
    const isMadeAlike =
      known?.makings.length === makings.length &&
      known.makings.every((part, i) => part === makings[i]);
    if (isMadeAlike && known.stamp === stampAt(path)) {
      this.currentOutputs.add(path);
      diagnostics.recall(known.messages);
      return { ...known.result, status: 'unchanged' };
    }
    const { result, messages } = await diagnostics.capture(produce);
    if (result.status === 'failed') return result;
    const stamp = stampAt(path);
    this.outputs.set(path, { stamp, result, messages, makings });
    this.outputStamps.add(stamp);
    this.currentOutputs.add(path);
    return result;
  }
}
