// list --all: a row for everything that looks like a gradient, read or not.

import { printJson } from '../../encodings/json/print.ts';
import { printable } from '../../encodings/text/escape.ts';
import { locator } from '../../encodings/text/locate.ts';
import type { ReadInput } from '../../kit/source.ts';
import { openSource } from '../../kit/source.ts';
import {
  LOTTIE_PAINT,
  marksIn,
  outsideComments,
} from '../../kit/text-marks.ts';
import { quoteName } from '../../support/errors.ts';
import type { Entry, Input, Loaded } from '../input/input.ts';
import { isMissing } from '../input/input.ts';
import { nothingFound } from '../input/load-all.ts';
import { loaderOf } from '../input/load-one.ts';
import { contentOf, RunInputs } from '../input/neighbors.ts';
import { findInputs } from '../input/operands.ts';
import type { AccountRow } from '../output/account-rows.ts';
import { accountRow, unopenedRows } from '../output/account-rows.ts';
import { Diagnostics } from '../output/diagnostics.ts';
import { asGradconvError, where } from '../output/messages.ts';
import { print, printLines } from '../output/terminal.ts';
import type { Arguments } from '../parsing/arguments.ts';
import { searchOptionsOf } from '../parsing/settings.ts';

const STATUSES: readonly AccountRow['status'][] = [
  'read',
  'merged',
  'off',
  'not-read',
  'not-opened',
];

function rowsOfMarks(source: string, text: string): AccountRow[] {
  const locate = locator(text);
  const extension = /\.\w{1,10}$/.exec(source)?.[0];
  const files = extension ? `${extension} files` : 'files of this kind';
  return outsideComments(marksIn(text), text).map(({ at, reason }) => ({
    source,
    status: 'not-read',
    place: locate(at),
    reason:
      reason === LOTTIE_PAINT.reason
        ? reason
        : `gradconv has no reader for ${files}${reason.slice(reason.indexOf(';'))}`,
  }));
}

/** The marks in a text file of a kind that no format reads. */
async function rowsOfText(
  source: string,
  open: () => ReadInput | Promise<ReadInput>,
): Promise<AccountRow[]> {
  try {
    const file = await (await openSource(await open(), source)).whole();
    return rowsOfMarks(source, file.text);
  } catch (error) {
    const { message } = asGradconvError(error);
    return [{ source, status: 'not-opened', reason: message }];
  }
}

/** A gradient that --name or --index has left out gets no row. */
function rowsOfInput(
  { label }: Input,
  { account, entries }: Loaded,
  describe: (entry: Entry) => object,
): AccountRow[] {
  const byIndex = new Map(entries.map((entry) => [entry.index, entry]));
  return account.flatMap((row) => {
    if (row.status !== 'read') return accountRow(label, row);
    const entry = byIndex.get(row.index ?? 0);
    return entry ? { ...accountRow(label, row), ...describe(entry) } : [];
  });
}

function toLine({ source, status, name, place, reason }: AccountRow): string {
  const parts = [
    where(source, place).slice(0, -': '.length),
    name !== undefined && quoteName(name),
    reason,
  ];
  const text = parts.filter(Boolean).join(': ');
  return printable(`${status.padEnd('not-opened'.length)}  ${text}`);
}

function summaryOf(rows: readonly AccountRow[]): string {
  return STATUSES.flatMap((status) => {
    const { length } = rows.filter((row) => row.status === status);
    return length > 0 ? `${length} ${status.replace('-', ' ')}` : [];
  }).join(', ');
}

export async function listAccount(
  args: Arguments,
  diagnostics: Diagnostics,
  describe: (entry: Entry) => object,
): Promise<void> {
  const loader = await loaderOf(args);
  const { inputs, unopened } = await findInputs(
    args.operands,
    searchOptionsOf(args),
  );
  const run = new RunInputs(inputs);
  const lists: AccountRow[][] = [];
  // The rows say what the messages about each input would.
  const silent = new Diagnostics({ isSilent: true });
  for (const input of inputs) {
    const { result, messages } = await silent.capture(() =>
      loader.load(input, run, isMissing(input) ? diagnostics : silent),
    );
    if (isMissing(input)) continue;
    const isUnknown = messages.failures[0]?.error.code === 'unknown-format';
    lists.push(
      isUnknown && input.kind === 'file'
        ? await rowsOfText(input.label, () => contentOf(input))
        : rowsOfInput(input, result, describe),
    );
    silent.forgetMessages();
  }
  for (const { label, unsearchedKind, open } of unopened) {
    if (open && !unsearchedKind) lists.push(await rowsOfText(label, open));
  }
  loader.checkSelection(diagnostics);
  const rows = [...lists.flat(), ...unopenedRows(unopened)];
  if (rows.length === 0) {
    if (diagnostics.hasFailed) return;
    throw nothingFound(args.operands, { unopened: [], notRead: 0 });
  }
  if (args.isOn('json')) print(printJson(rows));
  else printLines(rows.map(toLine));
  diagnostics.summary = summaryOf(rows);
}
