// What --watch remembers between rounds, so that each round reads and writes only what has changed.
import type { Entry, Loaded } from '../../input/entry.ts';
import type { FileInput, Input } from '../../input/input.ts';
import type { Diagnostics, Messages } from '../../output/diagnostics.ts';
import type { OutputRecord } from '../../output/report-json.ts';
import { statOf } from '../../system/stats.ts';

interface Remembered<Result> {
  readonly stamp: string;
  readonly result: Result;
  readonly messages: Messages;
}

/** Changes whenever the file does, even if it is swapped for one with the same time. */
function stampAt(path: string): string {
  const stats = statOf(path);
  return stats ? [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join() : '';
}

function keyOf(input: Input): string {
  return input.kind === 'literal' ? input.text : input.label;
}

export class WatchMemory {
  private readonly loads: Map<string, Remembered<Loaded>> = new Map();
  private readonly outputs: Map<string, Remembered<OutputRecord> & { entries: readonly Entry[] }> = new Map();
  private readonly outputStamps: Set<string> = new Set();

  private dependenciesOf(input: Input): readonly string[] {
    return this.loads.get(keyOf(input))?.result.dependencies ?? [];
  }

  /** Changes when the input does, or a file that it imports. */
  stampOf(input: Input, dependencies: readonly string[] = this.dependenciesOf(input)): string {
    const paths = input.kind === 'file' ? [input.path, ...dependencies] : [];
    return JSON.stringify([input.kind, input.label, input.route, paths.map(stampAt)]);
  }

  /** Whether a round would find anything to read. */
  hasNews(inputs: readonly Input[]): boolean {
    return inputs.some((input) => this.loads.get(keyOf(input))?.stamp !== this.stampOf(input));
  }

  /** Until somebody else changes it. */
  isOwnOutput(input: FileInput): boolean {
    return this.outputStamps.has(stampAt(input.path));
  }

  async load(input: Input, diagnostics: Diagnostics, load: () => Promise<Loaded>): Promise<Loaded> {
    const stamp = this.stampOf(input);
    const ownStamp = this.stampOf(input, []);
    const known = this.loads.get(keyOf(input));
    // A round runs only when some input has changed, which may matter to one that draws on the others.
    if (known?.stamp === stamp && !known.result.usesOthers) {
      diagnostics.recall(known.messages);
      diagnostics.mute(input.label);
      return known.result;
    }
    const { result: loaded, messages } = await diagnostics.capture(load);
    const lastGood = known?.result.status === 'read' ? known.result.entries : known?.result.lastGood;
    // An editor that saves in place empties the file first.
    const isHalfWritten =
      loaded.status === 'failed' || (input.kind === 'file' && statOf(input.path)?.size === 0n);
    const result: Loaded =
      isHalfWritten && lastGood ? { ...loaded, status: 'failed', entries: [], lastGood } : loaded;
    // A file that was saved again while it was read must not count as seen.
    const isSettled = ownStamp === this.stampOf(input, []);
    this.loads.set(keyOf(input), {
      stamp: isSettled ? this.stampOf(input, loaded.dependencies) : '',
      result,
      messages,
    });
    return result;
  }

  async emit(
    path: string,
    entries: readonly Entry[],
    diagnostics: Diagnostics,
    produce: () => Promise<OutputRecord>,
  ): Promise<OutputRecord> {
    const known = this.outputs.get(path);
    const hasSameEntries =
      known?.entries.length === entries.length && known.entries.every((entry, i) => entry === entries[i]);
    if (hasSameEntries && known.stamp === stampAt(path)) {
      diagnostics.recall(known.messages);
      return { ...known.result, status: 'unchanged' };
    }
    const { result, messages } = await diagnostics.capture(produce);
    if (result.status === 'failed') return result;
    const stamp = stampAt(path);
    this.outputs.set(path, { stamp, result, messages, entries });
    this.outputStamps.add(stamp);
    return result;
  }
}
