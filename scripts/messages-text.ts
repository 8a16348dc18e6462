// The tables of docs/messages.md, made from the table of kinds. They leave out
// the remedies, since each message ends with its own.
import { NOTE_KINDS, WARNING_KINDS } from '../src/support/kinds.ts';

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
    ([kind, { code, meaning }]) => `| \`${code}\` | \`${kind}\` | ${meaning} |`,
  );
  const notes = Object.entries(NOTE_KINDS).map(
    ([kind, { meaning }]) => `| \`${kind}\` | ${meaning} |`,
  );
  return withTable(
    withTable(page, '| Code | Kind | Cause |', warnings),
    '| Note | Cause |',
    notes,
  );
}
