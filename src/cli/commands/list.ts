// The list command: a line for each gradient, with a swatch in a terminal.
import { printJson } from '../../encodings/json/print.ts';
import { printable } from '../../encodings/text/escape.ts';
import { whyUndrawable } from '../../model/drawable.ts';
import type { Gradient } from '../../model/gradient.ts';
import { sample } from '../../model/sample.ts';
import type { ColorDepth } from '../../render/terminal/ansi.ts';
import { swatch } from '../../render/terminal/ansi.ts';
import { plural } from '../../support/errors.ts';
import type { Entry } from '../input/input.ts';
import { collect } from '../input/load-all.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import {
  colorDepth,
  print,
  printLines,
  terminalWidth,
} from '../output/terminal.ts';
import type { Arguments } from '../parsing/arguments.ts';

/** The swatch column, which is left out where there is no colour. */
function picture(
  gradient: Gradient,
  width: number,
  depth: ColorDepth,
): string[] {
  if (depth === 1) return [];
  if (whyUndrawable(gradient)) return ['·'.repeat(width)];
  const colors = sample(gradient, width).map(({ rgba }) => rgba);
  return [swatch(colors, depth)];
}

function toRecord({
  source,
  index,
  role,
  gradient: { name, group, noise, stops },
}: Entry): object {
  return {
    source,
    index,
    name,
    group,
    kind: noise ? 'noise' : 'solid',
    stops: stops.length,
    role,
  };
}

function toLines(entries: readonly Entry[]): string[] {
  const depth = colorDepth();
  const columns = terminalWidth() ?? 80;
  const width = Math.max(8, Math.min(40, Math.floor(columns * 0.4)));
  const lastIndex = entries.reduce(
    (most, { index }) => Math.max(most, index),
    0,
  );
  const digits = String(lastIndex).length;
  const hasSeveralSources = entries.some(
    ({ source }) => source !== entries[0].source,
  );
  // Where each source has just one gradient, as presets do, a heading for each
  // would double the list.
  const hasHeadings =
    hasSeveralSources && entries.some(({ index }) => index > 1);
  return entries.flatMap(({ gradient, index, source, role }, i) => {
    const details = [
      gradient.noise ? 'noise' : plural(gradient.stops.length, 'stop'),
      ...(hasSeveralSources && !hasHeadings ? [source] : []),
    ];
    const title = printable(
      `${[...gradient.group, gradient.name].join(' / ')} (${details.join(', ')})`,
    );
    const line = [
      String(index).padStart(digits),
      ...picture(gradient, width, depth),
      title,
      ...(role ? [role] : []),
    ].join('  ');
    const needsHeading = hasHeadings && source !== entries[i - 1]?.source;
    if (!needsHeading) return [line];
    const gap = i > 0 ? '\n' : '';
    return [gap + printable(source), line];
  });
}

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<void> {
  if (args.isOn('all')) {
    const { listAccount } = await import('./list-account.ts');
    return listAccount(args, diagnostics, toRecord);
  }
  const entries = await collect(args.operands, args, diagnostics, 'all');
  for (const entry of entries) {
    if (entry.gradient.noise) continue;
    const cause = whyUndrawable(entry.gradient);
    if (cause) diagnostics.about(entry)(cause.kind, cause.message);
  }
  if (entries.length === 0) return;
  if (args.isOn('json')) print(printJson(entries.map(toRecord)));
  else printLines(toLines(entries));
}
