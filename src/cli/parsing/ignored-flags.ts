// Warns of a flag that none of the run's formats uses. Each format declares its
// options in `readOptions` and `writeOptions`.

import { BUILT_IN } from '../../formats/table.ts';
import type { Format } from '../../kit/format.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import { warningOf } from '../../support/warnings.ts';
import { flagFor } from '../../support/wording.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import type { InputRecord } from '../output/report-json.ts';
import type { Arguments } from './arguments.ts';
import type { FlagName } from './flags.ts';

type Side = 'readOptions' | 'writeOptions';

function takes(format: Format, side: Side, option: string): boolean {
  return format[side]?.some((own) => own === option) === true;
}

function warnOfIgnored(
  args: Arguments,
  side: Side,
  isTaken: (option: string) => boolean,
  diagnostics: Diagnostics,
): void {
  const options = new Set(
    BUILT_IN.formats.flatMap((format): readonly string[] => format[side] ?? []),
  );
  for (const option of options) {
    const flag = flagFor(option) as FlagName;
    if (!args.isGiven(flag) || isTaken(option)) continue;
    const takers = args.formats.formats
      .filter((format) => takes(format, side, option))
      .map(({ name }) => name);
    const work = side === 'readOptions' ? 'reading' : 'writing';
    const message = `it changes nothing here, since it applies only to ${work} ${takers.join(', ')}; leave it out`;
    diagnostics.warn(`--${flag}`, [warningOf('unused-flag', message)]);
  }
}

export function warnOfIgnoredReadFlags(
  args: Arguments,
  readers: readonly Format[],
  diagnostics: Diagnostics,
): void {
  // The size also serves edits, comparisons and writers.
  const isTaken = (option: string): boolean =>
    option === 'size' ||
    readers.some((format) => takes(format, 'readOptions', option));
  warnOfIgnored(args, 'readOptions', isTaken, diagnostics);
}

export function warnOfIgnoredWriteFlags(
  args: Arguments,
  readers: readonly Format[],
  writers: readonly Format[],
  diagnostics: Diagnostics,
): void {
  const isTaken = (option: string): boolean =>
    writers.some((format) => takes(format, 'writeOptions', option)) ||
    readers.some((format) => takes(format, 'readOptions', option)) ||
    (option === 'size' && args.isGiven('direction'));
  warnOfIgnored(args, 'writeOptions', isTaken, diagnostics);
}

/**
 * The formats that the read flags could be meant for. That is all of them after
 * a search, which may find other formats next time, and after a failed input,
 * whose format is not known.
 */
export function possibleReaders(
  { formats }: FormatTable,
  inputs: readonly Pick<InputRecord, 'status' | 'format'>[],
  hasSearched: boolean,
): readonly Format[] {
  if (hasSearched || inputs.some(({ status }) => status === 'failed'))
    return formats;
  return formats.filter(({ name }) =>
    inputs.some(({ format }) => format === name),
  );
}
