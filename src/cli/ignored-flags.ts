// Warns of a flag that none of the run's formats takes.
import { FORMATS } from '../formats/table.ts';
import type { Format } from '../kit/format.ts';
import type { ReadOptions, WriteOptions } from '../kit/options.ts';
import type { Arguments } from './arguments.ts';
import type { FlagName } from './flags.ts';
import type { Diagnostics } from './output/diagnostics.ts';
import type { InputRecord } from './output/report-json.ts';

type Option = keyof ReadOptions | keyof WriteOptions;

const READ_FLAGS: Partial<Record<FlagName, Option>> = {
  method: 'method',
  foreground: 'foreground',
  background: 'background',
  define: 'define',
  noise: 'noise',
};

const WRITE_FLAGS: Partial<Record<FlagName, Option>> = {
  tolerance: 'tolerance',
  'keep-stops': 'keepStops',
  size: 'size',
  'color-format': 'colorFormat',
  'css-style': 'cssStyle',
  property: 'property',
  depth: 'depth',
  dither: 'dither',
  sheet: 'sheet',
};

function warnOfIgnored(
  args: Arguments,
  flags: Partial<Record<FlagName, Option>>,
  takes: (option: Option) => boolean,
  explain: (option: Option) => string,
  diagnostics: Diagnostics,
): void {
  for (const [flag, option] of Object.entries(flags) as [FlagName, Option][]) {
    if (!args.isGiven(flag) || takes(option)) continue;
    diagnostics.warn(`--${flag}`, [
      {
        code: 'option-ignored',
        message: `it changes nothing here, since it applies only to ${explain(option)}; leave it out`,
      },
    ]);
  }
}

function reads(format: Format, option: Option): boolean {
  return format.readOptions?.some((own) => own === option) === true;
}

function writes(format: Format, option: Option): boolean {
  return format.writeOptions?.some((own) => own === option) === true;
}

function namesOf(formats: readonly Format[]): string {
  return formats.map(({ name }) => name).join(', ');
}

export function warnOfIgnoredReadFlags(
  args: Arguments,
  readers: readonly Format[],
  diagnostics: Diagnostics,
): void {
  const takes = (option: Option): boolean => readers.some((format) => reads(format, option));
  const explain = (option: Option): string =>
    `reading ${namesOf(FORMATS.filter((format) => reads(format, option)))}`;
  warnOfIgnored(args, READ_FLAGS, takes, explain, diagnostics);
}

export function warnOfIgnoredWriteFlags(
  args: Arguments,
  readers: readonly Format[],
  writers: readonly Format[],
  diagnostics: Diagnostics,
): void {
  const takes = (option: Option): boolean =>
    writers.some((format) => writes(format, option)) ||
    readers.some((format) => reads(format, option)) ||
    (option === 'size' && args.isGiven('direction'));
  const explain = (option: Option): string =>
    `writing ${namesOf(FORMATS.filter((format) => writes(format, option)))}`;
  warnOfIgnored(args, WRITE_FLAGS, takes, explain, diagnostics);
}

/** A search may find any format on another day, and an input that failed may be of any. */
export function possibleReaders(
  inputs: readonly Pick<InputRecord, 'status' | 'format'>[],
  hasSearched: boolean,
): readonly Format[] {
  if (hasSearched || inputs.some(({ status }) => status === 'failed')) return FORMATS;
  return FORMATS.filter(({ name }) => inputs.some(({ format }) => format === name));
}
