// Puts bytes in files: whole or not at all, never over an input, and not at all if nothing would change.
import {
  type BigIntStats,
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { GradconvError } from '../../model/problems.ts';
import { fileError, identityOf, statOf } from '../system/files.ts';

/** `missing` and `stale` are what a run that writes nothing finds. */
export type Outcome = 'written' | 'unchanged' | 'missing' | 'stale';

export interface DestinationRules {
  /** The identities of the files that are read. */
  readonly inputs: ReadonlySet<string>;
  /** Files in a searched folder that may be earlier outputs, and may be someone's own work. */
  readonly possibleSources?: ReadonlySet<string>;
  readonly writes: boolean;
  /** Writes through a link at the path. Without it the link is replaced, so that nothing lands elsewhere. */
  readonly followsLinks: boolean;
  readonly onInterrupt?: () => void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Destination {
  private readonly rules: DestinationRules;
  private readonly folders: Set<string> = new Set();

  constructor(rules: DestinationRules) {
    this.rules = rules;
  }

  save(path: string, data: string | Uint8Array): Outcome {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const existing = statOf(path);
    try {
      if (existing && this.isUpToDate(path, existing, bytes)) return 'unchanged';
      if (!this.rules.writes) return existing ? 'stale' : 'missing';
      // A device or a pipe cannot be swapped for a new file.
      if (existing && !existing.isFile() && this.rules.followsLinks) writeFileSync(path, bytes);
      else this.replace(existing && this.rules.followsLinks ? realpathSync(path) : path, bytes, existing);
      return 'written';
    } catch (error) {
      throw fileError(error, 'write it');
    }
  }

  private isUpToDate(path: string, existing: BigIntStats, bytes: Uint8Array): boolean {
    const identity = identityOf(existing);
    if (this.rules.inputs.has(identity)) {
      throw new GradconvError(
        'would-overwrite',
        'this is one of the inputs, and an input is never overwritten; write somewhere else',
      );
    }
    if (existing.isFile() && existing.size === BigInt(bytes.length) && readFileSync(path).equals(bytes))
      return true;
    if (!this.rules.possibleSources?.has(identity)) return false;
    throw new GradconvError(
      'would-overwrite',
      'this lies among the inputs, so it is never overwritten; write outside the folder that is searched, or delete it first',
    );
  }

  /** A handled signal waits for the running code, so none can fall between writing a file and renaming it. */
  private holdSignals(): void {
    for (const signal of SIGNALS) {
      process.once(signal, () => {
        this.rules.onInterrupt?.();
        process.kill(process.pid, signal);
      });
    }
  }

  private replace(path: string, bytes: Uint8Array, existing: BigIntStats | undefined): void {
    const folder = dirname(path);
    if (this.folders.size === 0) this.holdSignals();
    if (!this.folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
    const draft = join(folder, `.gradconv-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    try {
      writeFileSync(draft, bytes, { flag: 'wx' });
      if (existing?.isFile()) chmodSync(draft, Number(existing.mode & 0o777n));
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  }
}
