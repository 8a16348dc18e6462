// Writing: leaves out what a format cannot take, warns of what it will lose,
// and runs its writer.

import type { BuiltInFormat, FormatName } from '../formats/table.ts';
import type { Format } from '../kit/format.ts';
import type { WriteSettings } from '../kit/settings.ts';
import {
  type NumberedGradient,
  type Origin,
  WriteItem,
} from '../kit/write-item.ts';
import { warnOfLosses } from '../model/capabilities.ts';
import { whyUndrawable } from '../model/drawable.ts';
import type { FitSummary } from '../model/fit/fitter.ts';
import type { Gradient } from '../model/gradient.ts';
import { GradconvError, quote } from '../support/errors.ts';
import type { Note } from '../support/warnings.ts';
import {
  Allowance,
  inLibraryWords,
  type Warning,
  warningOf,
} from '../support/warnings.ts';
import { optionName, phrase } from '../support/wording.ts';
import type { WriteOptions } from './options.ts';
import { checkWriteOptions } from './options.ts';
import { tableWith } from './plugins.ts';

export interface WriteResult<Data = string | Uint8Array> {
  /** Bytes for `grd` and `png`, text for the other built-in formats. */
  readonly data: Data;
  readonly warnings: readonly Warning[];
  /** `write` always gives the list, although no writer adds to it. */
  readonly notes?: readonly Note[];
  readonly fits: readonly FitSummary[];
}

/** The type of data, text or bytes, that the format of this name writes. */
type DataOf<Row, Name> =
  Row extends Format<infer Own, infer Data>
    ? Own extends Name
      ? Data
      : string extends Own
        ? Data
        : never
    : never;

export function holdsMany(format: Format, { sheet }: WriteSettings): boolean {
  return format.holdsMany === 'as-sheet' ? sheet : format.holdsMany === true;
}

export interface Partition<Item> {
  readonly kept: Item[];
  readonly skipped: Warning[];
}

/**
 * Keeps the gradients that can be drawn, and gives a warning for each of the
 * others.
 */
export function skipUndrawable<
  Item extends { readonly gradient: Gradient; readonly index: number },
>(items: readonly Item[]): Partition<Item> {
  const partition: Partition<Item> = { kept: [], skipped: [] };
  for (const item of items) {
    const cause = whyUndrawable(item.gradient);
    if (!cause) {
      partition.kept.push(item);
    } else {
      const subject = { gradient: item.gradient.name, index: item.index };
      partition.skipped.push(
        warningOf(cause.kind, `skipped: ${cause.message}`, subject),
      );
    }
  }
  return partition;
}

export function nothingDrawable(skipped: readonly Warning[]): GradconvError {
  const [first, ...others] = skipped;
  if (!first) {
    return new GradconvError(
      'no-gradient',
      'there is no gradient to write; give at least one',
    );
  }
  const rest = others.length > 0 ? ` (and ${others.length} more)` : '';
  return new GradconvError(
    'not-drawable',
    `no usable gradient is left: ${quote(first.gradient ?? '')}${rest} was ${first.message}`,
  );
}

function severalGradients(count: number, format: Format): GradconvError {
  const sheet = format.holdsMany
    ? `, stack them with ${optionName('sheet')}`
    : '';
  const apart = phrase({
    command: 'write a file for each with -d DIR',
    library: 'write each by itself',
  });
  const chosen = phrase({
    command: ', or choose one with --name or --index',
    library: '',
  });
  return new GradconvError(
    'several-gradients',
    `there are ${count} gradients, and each ${format.name} file holds one; ${apart}${sheet}${chosen}`,
  );
}

/**
 * Writes gradients that the format is known to take. Each item that comes back
 * holds its own warnings.
 */
export async function writeItems(
  gradients: readonly NumberedGradient[],
  format: Format,
  settings: WriteSettings,
): Promise<{ data: string | Uint8Array; items: WriteItem[] }> {
  if (gradients.length > 1 && !holdsMany(format, settings))
    throw severalGradients(gradients.length, format);
  const capabilities = {
    title: format.name,
    ...(format.statesFor?.(settings) ?? format.states),
  };
  const items = gradients.map(
    (numbered) => new WriteItem(numbered, settings, capabilities),
  );
  for (const { gradient, warn } of items)
    warnOfLosses(gradient, capabilities, warn);
  const data = await format.write?.(items, settings);
  return { data: data ?? '', items };
}

async function checkGradients(gradients: readonly Gradient[]): Promise<void> {
  if (!Array.isArray(gradients)) {
    throw new GradconvError(
      'usage',
      'write takes a list of gradients; put one in brackets',
    );
  }
  const { checkGradient } = await import('../model/validate.ts');
  for (const [i, gradient] of gradients.entries())
    checkGradient(gradient, `gradients[${i}]`, 'open');
}

/**
 * @internal As `write`, but its messages are not yet worded for the library or
 * the studio.
 */
export async function writeUnworded(
  gradients: readonly Gradient[],
  format: Format,
  settings: WriteSettings,
  origins?: readonly Origin[],
): Promise<Required<WriteResult>> {
  await checkGradients(gradients);
  const all = gradients.map((gradient, i) => ({
    gradient,
    index: i + 1,
    origin: origins?.[i],
  }));
  const { kept, skipped } = format.takesUndrawable
    ? { kept: all, skipped: [] }
    : skipUndrawable(all);
  if (kept.length === 0) throw nothingDrawable(skipped);
  const { data, items } = await writeItems(kept, format, settings);
  return {
    data,
    warnings: [...skipped, ...items.flatMap((item) => item.warnings)],
    notes: items.flatMap((item) => item.notes),
    fits: items.flatMap((item) => item.summary ?? []),
  };
}

/**
 * Writes one file. Gradients that the format cannot take are skipped with a
 * warning; having none left is an error.
 */
export async function write<
  const Plugin extends Format = never,
  Name extends FormatName | Plugin['name'] = FormatName | Plugin['name'],
>(
  gradients: readonly Gradient[],
  to: Name,
  options: WriteOptions<Plugin> = {},
): Promise<Required<WriteResult<DataOf<BuiltInFormat | Plugin, Name>>>> {
  const table = tableWith(options.formats);
  const format = table.named(to, 'write');
  const settings = checkWriteOptions(options);
  const allowance = new Allowance(options.allow);
  const { data, warnings, notes, fits } = await writeUnworded(
    gradients,
    format,
    settings,
    options.origins,
  );
  return {
    data: data as DataOf<BuiltInFormat | Plugin, Name>,
    warnings: inLibraryWords([...table.warnings, ...warnings], allowance),
    notes: inLibraryWords(notes, allowance),
    fits,
  };
}
