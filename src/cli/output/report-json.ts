// What a conversion did: the JSON of --report, and the one-line summary.

import { printJson } from '../../encodings/json/print.ts';
import { addToList } from '../../support/collections.ts';
import { plural } from '../../support/errors.ts';
import { isNote } from '../../support/warnings.ts';
import { readHead } from '../system/files.ts';
import { statOf } from '../system/stats.ts';
import { unopenedRows } from './account-rows.ts';
import type { Diagnostics, RunMessage } from './diagnostics.ts';
import type { OutputRecord, RunLog } from './run-log.ts';
import { unopenedNote, unsearchedCounts } from './unopened.ts';

const REPORT_OPENING = '{\n  "report": "gradconv"';

export function isEarlierReport(path: string): boolean {
  return (
    statOf(path)?.isFile() === true &&
    readHead(path, REPORT_OPENING.length).toString() === REPORT_OPENING
  );
}

function totals(
  { inputs, outputs, unopened, notRead, hasStaleRecord }: RunLog,
  { counts, failures }: Diagnostics,
): Record<string, number> {
  const outputsThatAre = (status: OutputRecord['status']): number =>
    outputs.filter((output) => output.status === status).length;
  return {
    inputs: inputs.filter(({ status }) => status === 'read').length,
    gradients: inputs.reduce((sum, { gradients }) => sum + gradients, 0),
    passedOver:
      unopened.length +
      inputs.filter(({ status }) => status === 'passed-over').length,
    written: outputsThatAre('written'),
    unchanged: outputsThatAre('unchanged'),
    missing: outputsThatAre('missing'),
    stale: outputsThatAre('stale') + Number(hasStaleRecord),
    warnings: counts.warnings,
    errors: failures.length,
    notRead,
    notOpened: unopened.length,
    notes: counts.notes,
    allowed: counts.allowed,
  };
}

function orphansNote(orphans: RunLog['orphans']): string {
  if (!orphans?.length) return '';
  if (orphans[0].status === 'removed') return `${orphans.length} removed`;
  return plural(orphans.length, 'orphan');
}

export function summaryLine(
  log: RunLog,
  diagnostics: Diagnostics,
  isDryRun: boolean,
): string {
  const {
    inputs,
    gradients,
    notRead,
    written,
    unchanged,
    missing,
    stale,
    warnings,
    allowed,
    errors,
  } = totals(log, diagnostics);
  const { empty, uncompiled } = log;
  const toWrite = missing + stale;
  const outOfDate = isDryRun
    ? [toWrite && `${plural(toWrite, 'file')} to write`]
    : [missing && `${missing} missing`, stale && `${stale} stale`];
  const parts = [
    written && `${plural(written, 'file')} written`,
    ...outOfDate,
    unchanged && `${unchanged} unchanged`,
    orphansNote(log.orphans),
    notRead && `${notRead} not read`,
    empty && `${plural(empty, 'file')} with no gradient passed over`,
    uncompiled && `${plural(uncompiled, 'Sass file')} not compiled`,
    unopenedNote(log.unopened),
    warnings && plural(warnings, 'warning'),
    allowed && `${allowed} allowed`,
    errors && `${errors} failed`,
  ];
  return [
    `${plural(gradients, 'gradient')} in ${plural(inputs, 'input')}`,
    ...parts.filter(Boolean),
  ].join(', ');
}

function byCode(messages: readonly RunMessage[]): Record<string, object[]> {
  const lists = new Map<string, object[]>();
  for (const { code, ...message } of messages) addToList(lists, code, message);
  return Object.fromEntries(lists);
}

export function reportText(log: RunLog, diagnostics: Diagnostics): string {
  const { messages } = diagnostics;
  const errors = diagnostics.failures.map(
    ({ source, gradient, index, error: { code, message, place } }) => ({
      source,
      code,
      message,
      gradient,
      index,
      place,
    }),
  );
  const { inputs, outputs } = log;
  const unsearched = unsearchedCounts(log.unopened);
  return printJson({
    report: 'gradconv',
    summary: totals(log, diagnostics),
    inputs,
    outputs,
    orphans: log.orphans,
    notOpened: unsearched.size > 0 ? Object.fromEntries(unsearched) : undefined,
    warnings: byCode(messages.filter((message) => !isNote(message))),
    notes: byCode(messages.filter(isNote)),
    errors,
    account: [...log.account, ...unopenedRows(log.unopened)],
  });
}
