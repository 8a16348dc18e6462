// Warns of a flag that none of the run's formats uses. Each format declares its
// options in `readOptions` and `writeOptions`.

import { BUILT_IN } from '../../formats/table.ts';
import type { Format } from '../../kit/format.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { Warning } from '../../support/warnings.ts';
import { warningOf } from '../../support/warnings.ts';
import { flagFor } from '../../support/wording.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import type { InputRecord } from '../output/run-log.ts';
import type { Arguments } from './arguments.ts';
import type { FlagName } from './flags.ts';

type Side = 'readOptions' | 'writeOptions';

function takes(format: Format, side: Side, option: string): boolean {
  return format[side]?.some((own) => own === option) === true;
}

/** A warning for each flag, by the flag's name. */
export type IgnoredFlags = Map<string, Warning>;

function ignoredFlags(
  args: Arguments,
  side: Side,
  isTaken: (option: string) => boolean,
): IgnoredFlags {
  const options = new Set(
    BUILT_IN.formats.flatMap((format): readonly string[] => format[side] ?? []),
  );
  const ignored: IgnoredFlags = new Map();
  for (const option of options) {
    const flag = flagFor(option) as FlagName;
    if (!args.isGiven(flag) || isTaken(option)) continue;
    const takers = args.formats.formats
      .filter((format) => takes(format, side, option))
      .map(({ name }) => name);
    const work = side === 'readOptions' ? 'reading' : 'writing';
    const message = `it changes nothing here, since it applies only to ${work} ${takers.join(', ')}; leave it out`;
    ignored.set(flag, warningOf('unused-flag', message));
  }
  return ignored;
}

export function ignoredReadFlags(
  args: Arguments,
  readers: readonly Format[],
): IgnoredFlags {
  // The size also serves edits, comparisons and writers.
  const isTaken = (option: string): boolean =>
    option === 'size' ||
    readers.some((format) => takes(format, 'readOptions', option));
  return ignoredFlags(args, 'readOptions', isTaken);
}

export function ignoredWriteFlags(
  args: Arguments,
  readers: readonly Format[],
  writers: readonly Format[],
): IgnoredFlags {
  const isTaken = (option: string): boolean =>
    writers.some((format) => takes(format, 'writeOptions', option)) ||
    readers.some((format) => takes(format, 'readOptions', option)) ||
    (option === 'size' && args.isGiven('direction'));
  return ignoredFlags(args, 'writeOptions', isTaken);
}

export function warnOfIgnoredReadFlags(
  args: Arguments,
  readers: readonly Format[],
  diagnostics: Diagnostics,
): void {
  for (const [flag, warning] of ignoredReadFlags(args, readers))
    diagnostics.warn(`--${flag}`, [warning]);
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
