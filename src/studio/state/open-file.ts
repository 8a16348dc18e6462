// What the page knows of a file that was opened: how it was read, and the
// account of all in it that did not become a gradient. The command makes these
// too, so nothing here needs a browser.
import type { ReadOptions } from '../../api/options.ts';
import type { Finding } from '../../kit/account.ts';
import type { Message } from '../../support/warnings.ts';

/** A file may have very many, and the browser's storage is small. */
const MAX_KEPT = 100;

export type ReadChoices = Pick<
  ReadOptions,
  | 'from'
  | 'method'
  | 'foreground'
  | 'background'
  | 'define'
  | 'scope'
  | 'stack'
  | 'used'
  | 'noSnap'
  | 'noise'
  | 'size'
>;

/** How the command is given the file. */
export interface Operand {
  readonly path: string;
  /** What a gallery calls the file. */
  readonly title: string;
  /** Set for a zip: how many gradients all its files have. */
  readonly count?: number;
}

export interface Account {
  readonly counts: Partial<Record<Finding['status'], number>>;
  /** What was not read comes first. Gradients that were read have no row. */
  readonly rows: readonly Finding[];
  /** What no row says, and no one gradient's warnings. */
  readonly messages: readonly Message[];
}

export interface OpenFile extends Account {
  readonly id: string;
  /** Its path, or nothing for pasted text. */
  readonly name: string;
  readonly format?: string;
  readonly choices: ReadChoices;
  /** Missing where no command reads the same gradients from it. */
  readonly operand?: Operand;
  /** Pasted text is kept, so that it can be read again. */
  readonly text?: string;
}

export function accountOf(
  findings: readonly Finding[],
  messages: readonly Message[],
): Account {
  const counts: Account['counts'] = {};
  for (const { status } of findings) counts[status] = (counts[status] ?? 0) + 1;
  const isLoss = ({ status }: Finding): number => Number(status === 'not-read');
  const rows = findings
    .filter(({ status }) => status !== 'read')
    .sort((a, b) => isLoss(b) - isLoss(a))
    .slice(0, MAX_KEPT)
    .map(({ status, name, place, reason }) => ({
      status,
      name,
      place,
      reason,
    }));
  const reasons = new Set(findings.map(({ reason }) => `skipped: ${reason}`));
  const others = messages.filter(({ message }) => !reasons.has(message));
  return { counts, rows, messages: others.slice(0, MAX_KEPT) };
}
