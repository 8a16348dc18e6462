// The account as `list --all --json` and the report give it.

import type { Finding } from '../../kit/account.ts';
import type { Place } from '../../support/errors.ts';
import { forCommand } from '../../support/wording.ts';
import type { Unopened } from '../input/input.ts';

export interface AccountRow {
  readonly source: string;
  readonly status: Finding['status'];
  readonly index?: number;
  readonly name?: string;
  readonly place?: Place;
  readonly reason?: string;
}

export function accountRow(
  source: string,
  { status, index, name, place, reason }: Finding,
): AccountRow {
  return {
    source,
    status,
    index,
    name,
    place,
    reason: reason && forCommand(reason),
  };
}

/** Only a file that --include would open has a row. */
export function unopenedRows(files: readonly Unopened[]): AccountRow[] {
  return files
    .filter(({ unsearchedKind }) => unsearchedKind)
    .map(({ label, unsearchedKind }) => ({
      source: label,
      status: 'not-opened',
      reason: `a search opens it only with --include ${unsearchedKind}`,
    }));
}
