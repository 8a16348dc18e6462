import { type FormatName, formatNamed } from '../formats/table.ts';
import type { Format } from '../kit/format.ts';
import { checkWriteOptions, type WriteOptions } from '../kit/options.ts';
import { type FitSummary, WriteItem } from '../kit/write-item.ts';
import { whyUndrawable } from '../model/drawable.ts';
import type { Gradient } from '../model/gradient.ts';
import { GradconvError, quote, type Warning } from '../support/errors.ts';

export interface WriteResult {
  /** Bytes for `grd` and `png`, text for the rest. */
  readonly data: string | Uint8Array;
  readonly warnings: readonly Warning[];
  readonly fits: readonly FitSummary[];
}

export function holdsMany(format: Format, { sheet }: WriteOptions): boolean {
  return format.holdsMany === 'as-sheet' ? sheet === true : format.holdsMany;
}

export interface Sorted<Item> {
  readonly kept: Item[];
  readonly skipped: Warning[];
}

/** Parts the gradients that can be drawn from a warning for each of the rest. */
export function skipUndrawable<Item extends { readonly gradient: Gradient; readonly index: number }>(
  items: readonly Item[],
): Sorted<Item> {
  const sorted: Sorted<Item> = { kept: [], skipped: [] };
  for (const item of items) {
    const cause = whyUndrawable(item.gradient);
    if (!cause) sorted.kept.push(item);
    else
      sorted.skipped.push({
        ...cause,
        message: `skipped: ${cause.message}`,
        gradient: item.gradient.name,
        index: item.index,
      });
  }
  return sorted;
}

export function nothingDrawable([first, ...others]: readonly Warning[]): GradconvError {
  if (!first) return new GradconvError('no-gradient', 'there is no gradient to write; give at least one');
  const rest = others.length > 0 ? ` (and ${others.length} more)` : '';
  return new GradconvError(
    'not-drawable',
    `no usable gradient is left: ${quote(first.gradient ?? '')}${rest} was ${first.message}`,
  );
}

/** Writes one file. Gradients that the format cannot take are skipped with a warning; having none left is an error. */
export async function write(
  gradients: readonly Gradient[],
  to: FormatName,
  options: WriteOptions = {},
): Promise<WriteResult> {
  const format = formatNamed(to, 'loadWriter');
  const settings = checkWriteOptions(options);
  const all = gradients.map((gradient, i) => new WriteItem(gradient, i + 1, settings, options.origins?.[i]));
  const { kept: items, skipped } = format.takesUndrawable ? { kept: all, skipped: [] } : skipUndrawable(all);
  if (items.length === 0 || !format.loadWriter) throw nothingDrawable(skipped);
  if (items.length > 1 && !holdsMany(format, settings)) {
    const sheet = format.holdsMany ? ', stack them with --sheet' : '';
    throw new GradconvError(
      'several-gradients',
      `there are ${items.length} gradients, and a ${format.name} file holds one; write a file for each with -d DIR${sheet}, or choose one with --name or --index`,
    );
  }
  const data = (await format.loadWriter())(items, settings);
  return {
    data,
    warnings: [...skipped, ...items.flatMap((item) => item.warnings)],
    fits: items.flatMap((item) => item.fitSummary ?? []),
  };
}
