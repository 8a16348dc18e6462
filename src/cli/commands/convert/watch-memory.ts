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

export function stampOf(input: Input): string {
  return JSON.stringify([input.kind, input.label, input.route, input.kind === 'file' && stampAt(input.path)]);
}

export class WatchMemory {
  private readonly loads: Map<string, Remembered<Loaded>> = new Map();
  private readonly outputs: Map<string, Remembered<OutputRecord> & { entries: readonly Entry[] }> = new Map();
  private readonly outputStamps: Set<string> = new Set();

  /** Until somebody else changes it. */
  isOwnOutput(input: FileInput): boolean {
    return this.outputStamps.has(stampAt(input.path));
  }

  async load(input: Input, diagnostics: Diagnostics, load: () => Promise<Loaded>): Promise<Loaded> {
    const key = input.kind === 'literal' ? input.text : input.label;
    const stamp = stampOf(input);
    const known = this.loads.get(key);
    if (known?.stamp === stamp) {
      diagnostics.recall(known.messages);
      diagnostics.mute(input.label);
      return known.result;
    }
    const { result: loaded, messages } = await diagnostics.capture(load);
    const lastGood = known?.result.status === 'read' ? known.result.entries : known?.result.lastGood;
    // An editor that saves in place empties the file first.
    const isHalfWritten =
      loaded.status === 'failed' || (input.kind === 'file' && statOf(input.path)?.size === 0n);
    const result: Loaded = isHalfWritten && lastGood ? { status: 'failed', entries: [], lastGood } : loaded;
    this.loads.set(key, { stamp, result, messages });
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
