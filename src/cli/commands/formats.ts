// The formats command: a table of what can be read and written, and of what a
// search opens.
import { printJson } from '../../encodings/json/print.ts';
import { printable } from '../../encodings/text/escape.ts';
import { describeFormat } from '../../formats/table.ts';
import type { Format } from '../../kit/format.ts';
import { isOptIn } from '../../kit/format-table.ts';
import { print, printLines } from '../output/terminal.ts';
import { type Arguments, usageError } from '../parsing/arguments.ts';

/** What --include must be given for a search to open all of a format's files. */
function includeFor(format: Format): readonly string[] {
  const { name, unsearchedExtensions = [] } = format;
  return unsearchedExtensions.length > 0 && isOptIn(format)
    ? [name]
    : unsearchedExtensions;
}

export async function run(args: Arguments): Promise<void> {
  if (args.operands.length > 0) {
    throw usageError(
      'formats takes no input; to see what a file holds, use gradconv list',
    );
  }
  const formats = args.formats.formats.map((format) => ({
    ...describeFormat(format),
    include: includeFor(format),
  }));
  if (args.isOn('json')) return print(printJson(formats));
  const rows = [
    ['FORMAT', 'CAN', 'EXTENSIONS', 'A SEARCH NEEDS', 'WHAT IT IS'],
    ...formats.map(
      ({ name, read, write, extensions, include, description }) => [
        name,
        [read && 'read', write && 'write'].filter(Boolean).join(' '),
        extensions.join(' '),
        include.length > 0 ? `--include ${include.join(',')}` : '',
        printable(description),
      ],
    ),
  ];
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => row[column].length)),
  );
  const toLine = (row: readonly string[]): string => {
    const cells = row.map((cell, column) => cell.padEnd(widths[column]));
    return cells.join('  ').trimEnd();
  };
  printLines(rows.map(toLine));
}
