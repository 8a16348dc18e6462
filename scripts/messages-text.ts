// The tables of docs/messages.md, made from the table of kinds.
import { type Cause, NOTE_KINDS, WARNING_KINDS } from '../src/support/kinds.ts';
import { forCommand } from '../src/support/wording.ts';

/** A flag, with a value that is a kind's name or a choice. */
const FLAG = /--(?:allow [\w-]+|noise \w+|scope dark|color-format \w+|[\w-]+)/g;

function cells({ meaning, remedy }: Cause): string {
  const advice = forCommand(remedy).replace(/^then /, 'do that, and ');
  const sentence = advice[0].toUpperCase() + advice.slice(1);
  return `${meaning} | ${sentence.replace(FLAG, '`$&`')}`;
}

export function withTable(
  page: string,
  header: string,
  rows: string[],
): string {
  const start = page.indexOf(header);
  const end = `${page}\n`.indexOf('\n\n', start);
  const rule = header.replace(/[^|]+/g, '---');
  const table = [header, rule, ...rows].join('\n');
  return page.slice(0, start) + table + page.slice(end);
}

/** The page with its tables of warnings and of notes brought up to date. */
export function withKindTables(page: string): string {
  const warnings = Object.entries(WARNING_KINDS).map(
    ([kind, cause]) => `| \`${cause.code}\` | \`${kind}\` | ${cells(cause)} |`,
  );
  const notes = Object.entries(NOTE_KINDS).map(
    ([kind, cause]) => `| \`${kind}\` | ${cells(cause)} |`,
  );
  return withTable(
    withTable(page, '| Code | Kind | Cause | Remedy |', warnings),
    '| Note | Cause | Remedy |',
    notes,
  );
}
