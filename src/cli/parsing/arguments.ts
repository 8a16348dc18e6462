import type { FormatTable } from '../../kit/format-table.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import { parseFraction, parseNumber } from '../../support/numbers.ts';
import { readablePath } from '../system/paths.ts';
import type { FlagName } from './flags.ts';

export function usageError(message: string): GradconvError {
  return new GradconvError('usage', message);
}

/** A parsed command line. */
export class Arguments {
  readonly operands: readonly string[];
  /** The built-in formats and those of any plugins. */
  readonly formats: FormatTable;
  /** By the flag's long name. A switch's is `true` or `false`. */
  readonly values: ReadonlyMap<string, readonly string[]>;

  constructor(
    operands: readonly string[],
    values: ReadonlyMap<string, readonly string[]>,
    formats: FormatTable,
  ) {
    this.formats = formats;
    this.operands = operands;
    this.values = values;
  }

  all(flag: FlagName): readonly string[] {
    return (this.values.get(flag) ?? []).map(readablePath);
  }

  /** Every value, with comma-separated lists split into their items. */
  items(flag: FlagName): string[] {
    return this.all(flag).flatMap((value) =>
      value.split(',').map((item) => item.trim()),
    );
  }

  /** Where a flag is repeated, the last one counts. */
  text(flag: FlagName): string | undefined {
    return this.all(flag).at(-1);
  }

  path(flag: FlagName): string | undefined {
    if (this.text(flag) === '')
      throw usageError(`--${flag} is empty; give it a path`);
    return this.values.get(flag)?.at(-1);
  }

  /** Undefined for standard output, under either of its names. */
  outputFile(): string | undefined {
    const path = this.path('output');
    return path === '-' || path === '/dev/stdout' ? undefined : path;
  }

  /** A switch that is turned off counts as not given. */
  isGiven(flag: FlagName): boolean {
    return (this.text(flag) ?? 'false') !== 'false';
  }

  isOn(flag: FlagName): boolean {
    return this.text(flag) === 'true';
  }

  number(flag: FlagName): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const value = parseNumber(text);
    if (value === undefined)
      throw usageError(`--${flag} takes a number, not ${quote(text)}`);
    return value;
  }
}

export function parseUnit(flag: FlagName, text: string): number {
  const value = parseFraction(text);
  if (value !== undefined && value >= 0 && value <= 1) return value;
  throw usageError(
    `--${flag} takes a number from 0 to 1 or a percentage such as 50%, not ${quote(text)}`,
  );
}

export const CONFIG_NAME = 'gradconv.config.json';
