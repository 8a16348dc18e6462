// Everything that goes to standard error, and the exit code that follows from
// it.

import type { Place } from '../../support/errors.ts';
import { plural } from '../../support/errors.ts';
import type { Message } from '../../support/warnings.ts';
import {
  Allowance,
  isNote,
  type Warn,
  warningOf,
  withRemedy,
} from '../../support/warnings.ts';
import { forCommand } from '../../support/wording.ts';
import type { Entry } from '../input/input.ts';
import type { Annotation, Annotator } from './annotations.ts';
import { FoldedMessages } from './folding.ts';
import { asGradconvError, errorLine, type Failure } from './messages.ts';

const DELAY_MS = 400;
const REDRAW_MS = 80;
const BAR_WIDTH = 24;

/**
 * A bar on standard error, for a terminal only, once a run has taken long
 * enough to need one.
 */
class Progress {
  private nextDraw: number = Date.now() + DELAY_MS;
  private isShowing: boolean = false;

  /** `done` may include a part of the current input. */
  update(done: number, total: number): void {
    if (Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const share = done / total;
    const filled = Math.round(share * BAR_WIDTH);
    const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
    const percent = Math.floor(share * 100);
    process.stderr.write(`\r${bar} ${percent}% ${Math.floor(done)}/${total}`);
    this.isShowing = true;
  }

  clear(): void {
    if (this.isShowing) process.stderr.write('\r\u001b[K');
    this.isShowing = false;
  }
}

/** The exit code. */
export const WRONG_USAGE = 2;

/** A warning or a note, in the command's words. */
export type RunMessage = Message & {
  readonly source: string;
  readonly allowed?: true;
};

export interface MessageOptions {
  readonly quiet: boolean;
  readonly strict: boolean;
  readonly allowance: Allowance;
  /** Where a job is written, for its errors that are about no one file. */
  readonly job?: { readonly source: string; readonly place: Place };
}

export interface Messages {
  readonly messages: readonly RunMessage[];
  readonly failures: readonly Failure[];
}

/** If standard error is closed, the work should still be finished. */
function ignoreError(): void {}

/**
 * Collects and prints the messages of one run. Errors are printed at once, and
 * warnings and notes at the end, when their number is known.
 */
export class Diagnostics {
  readonly messages: RunMessage[] = [];
  readonly failures: Failure[] = [];
  /** Allowed messages count only as that. */
  readonly counts: Record<'warnings' | 'notes' | 'allowed', number> = {
    warnings: 0,
    notes: 0,
    allowed: 0,
  };
  /**
   * How often something failed, even if that had been said already. The second
   * counts what was about a whole job.
   */
  readonly failed: Record<'times' | 'jobs', number> = { times: 0, jobs: 0 };
  /** --check or diff found a difference, and has already printed it. */
  hasFailedCheck: boolean = false;
  summary: string | undefined;
  /** Set under GitHub Actions. */
  annotator: Annotator | undefined;
  private options: MessageOptions = {
    quiet: false,
    strict: false,
    allowance: new Allowance(),
  };
  /** It records messages, and prints none. */
  private readonly isSilent: boolean;
  /** Those raised while --strict was on. */
  private strictWarnings: number = 0;
  private readonly bar: Progress = new Progress();
  private readonly folded: FoldedMessages = new FoldedMessages();
  private readonly seen: Set<string> = new Set();
  private readonly muted: Set<string | undefined> = new Set();

  constructor({ isSilent = false }: { isSilent?: boolean } = {}) {
    this.isSilent = isSilent;
  }

  /**
   * Keeps only the counts and the lines to print, for a long run that makes no
   * report.
   */
  forgetMessages(): void {
    this.messages.length = 0;
    this.seen.clear();
  }

  get hasFailed(): boolean {
    return this.failures.length > 0;
  }

  configure(options: MessageOptions): void {
    this.options = options;
  }

  private printLine(line: string): void {
    if (this.isSilent) return;
    if (process.stderr.listenerCount('error', ignoreError) === 0)
      process.stderr.on('error', ignoreError);
    this.bar.clear();
    process.stderr.write(`${line}\n`);
  }

  /**
   * Records a message, and returns whether this is its first time. Several
   * formats can raise the same message, which is printed only once.
   */
  private isNew(...parts: unknown[]): boolean {
    const key = JSON.stringify(parts);
    const isNew = !this.seen.has(key);
    this.seen.add(key);
    return isNew;
  }

  private record(message: RunMessage): void {
    this.messages.push(message);
    if (message.allowed) this.counts.allowed++;
    else this.counts[isNote(message) ? 'notes' : 'warnings']++;
    if (this.options.strict && !message.allowed && !isNote(message))
      this.strictWarnings++;
  }

  /** Takes warnings and notes alike. */
  warn(source: string, messages: readonly Message[]): void {
    const { allowance, quiet, strict } = this.options;
    for (const raised of messages) {
      const message = { ...raised, message: forCommand(withRemedy(raised)) };
      const subject = message.index ?? [message.place, message.gradient];
      // One job may allow what another does not.
      const isAllowed = allowance.covers(message);
      const treatment = isAllowed ? 'allowed' : [strict, quiet];
      if (!this.isNew(source, message.message, subject, treatment)) continue;
      this.record({ source, ...message, allowed: isAllowed || undefined });
      if (isAllowed || quiet || this.muted.has(source)) continue;
      this.folded.add(source, message);
      const title = message.kind ?? message.code;
      if (!isNote(message))
        this.annotate({ level: 'warning', title, source, ...message });
    }
  }

  /** A function that warns about one gradient. */
  about({ source, gradient: { name }, index }: Entry): Warn {
    return (kind, message) =>
      this.warn(source, [warningOf(kind, message, { gradient: name, index })]);
  }

  /**
   * Records the failure of one input, output or gradient, or without a source,
   * of the run.
   */
  fail(
    given: string | undefined,
    thrown: unknown,
    subject: Pick<Failure, 'gradient' | 'index'> = {},
  ): void {
    const job = given === undefined ? this.options.job : undefined;
    const source = given ?? job?.source;
    const cause = asGradconvError(thrown);
    const error = job ? cause.withWording(cause.wording, job.place) : cause;
    const failure: Failure = { source, error, ...subject };
    this.failed.times++;
    if (given === undefined) this.failed.jobs++;
    if (!this.isNew(source, error.message, subject.index, error.place)) return;
    this.failures.push(failure);
    if (this.muted.has(source)) return;
    this.printLine(errorLine(failure));
    const { code: title, message, place } = failure.error;
    this.annotate({
      level: 'error',
      title,
      message,
      place,
      source,
      ...subject,
    });
  }

  annotate(annotation: Annotation): void {
    const line = this.annotator?.lineFor(annotation);
    if (line) this.printLine(line);
  }

  inform(line: string): void {
    if (!this.options.quiet) this.printLine(`gradconv: ${line}`);
  }

  /**
   * Gives the messages that some work raised, for `recall` in a later round of
   * --watch.
   */
  async capture<Result>(
    work: () => Promise<Result>,
  ): Promise<{ result: Result; messages: Messages }> {
    const messagesBefore = this.messages.length;
    const failuresBefore = this.failures.length;
    const result = await work();
    return {
      result,
      messages: {
        messages: this.messages.slice(messagesBefore),
        failures: this.failures.slice(failuresBefore),
      },
    };
  }

  /** Counts and reports messages that were printed in an earlier round. */
  recall({ messages, failures }: Messages): void {
    for (const message of messages) this.record(message);
    for (const failure of failures) this.failures.push(failure);
    this.failed.times += failures.length;
  }

  /** Further messages about this source are counted and not printed. */
  mute(source: string): void {
    this.muted.add(source);
  }

  progress(done: number, total: number): void {
    if (!this.options.quiet && !this.isSilent) this.bar.update(done, total);
  }

  clearProgress(): void {
    this.bar.clear();
  }

  /** Prints the warnings and notes that have been held back. */
  flush(): void {
    this.bar.clear();
    for (const line of this.folded.takeLines()) this.printLine(line);
  }

  /** Prints the closing lines and gives the exit code. */
  finish(): number {
    const warnings = this.strictWarnings;
    this.flush();
    const failsStrict = warnings > 0;
    if (failsStrict) {
      this.printLine(
        `gradconv: error: --strict allows no warning, and this run gave ${plural(warnings, 'warning')}; mend them, or name their kinds in --allow`,
      );
    }
    if (this.summary) this.inform(this.summary);
    if (this.failures.some(({ error }) => error.code === 'usage'))
      return WRONG_USAGE;
    return this.hasFailed || this.hasFailedCheck || failsStrict ? 1 : 0;
  }
}
