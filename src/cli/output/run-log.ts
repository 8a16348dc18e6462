// What a run has read and written. An input that several jobs share counts once.

import type { FitSummary } from '../../model/fit/fitter.ts';
import type { Input, Loaded, Unopened } from '../input/input.ts';
import { countNotRead } from '../input/input.ts';
import type { AccountRow } from './account-rows.ts';
import { accountRow } from './account-rows.ts';
import type { Outcome } from './destination.ts';

export interface InputRecord {
  readonly source: string;
  readonly status: 'read' | 'failed' | 'passed-over';
  readonly format?: string;
  /** The most that any job chose. */
  gradients: number;
}

export interface OutputRecord {
  /** `-` is standard output. */
  readonly path: string;
  readonly format: string;
  readonly status: Outcome | 'failed';
  readonly sources: readonly string[];
  readonly fits: readonly FitSummary[];
  /** Its job's number in the configuration file, from 1. */
  readonly job?: number;
}

export class RunLog {
  readonly inputs: InputRecord[] = [];
  readonly outputs: OutputRecord[] = [];
  /** It is filled only where there is a report to write. */
  readonly account: AccountRow[] = [];
  /** How many things look like a gradient and were not converted. */
  notRead: number = 0;
  /** How many files were looked into, and hold nothing like a gradient. */
  empty: number = 0;
  /** How many Sass files show no gradient, but did not compile. */
  uncompiled: number = 0;
  /** With --prune: the outputs that no input makes any more. */
  orphans?: { readonly path: string; readonly status: 'removed' | 'orphan' }[];
  /**
   * With --prune and either --check or --dry-run: a folder's record of outputs
   * is out of date.
   */
  hasStaleRecord: boolean = false;
  private readonly keepsAccount: boolean;
  private readonly files: Map<string, InputRecord> = new Map();
  private readonly unopenedFiles: Map<string, Unopened> = new Map();

  constructor({ keepsAccount }: { readonly keepsAccount: boolean }) {
    this.keepsAccount = keepsAccount;
  }

  /** The files that no job opened. */
  get unopened(): Unopened[] {
    return [...this.unopenedFiles.values()].filter(
      ({ label }) => !this.files.has(label),
    );
  }

  addUnopened(files: readonly Unopened[]): void {
    for (const file of files) this.unopenedFiles.set(file.label, file);
  }

  addInput({ kind, label }: Input, loaded: Loaded): void {
    const { status, format, entries, account } = loaded;
    const known = this.files.get(label);
    if (known) {
      known.gradients = Math.max(known.gradients, entries.length);
      return;
    }
    const record = { source: label, status, format, gradients: entries.length };
    this.inputs.push(record);
    if (kind === 'file') this.files.set(label, record);
    this.notRead += countNotRead(loaded);
    if (status === 'passed-over' && account.length === 0)
      this[loaded.isUncompiled ? 'uncompiled' : 'empty']++;
    if (!this.keepsAccount) return;
    for (const row of account) this.account.push(accountRow(label, row));
  }
}
