// From flags to the library's options. The library checks the values, and its
// messages name the choices.

import { resolve } from 'node:path';
import {
  checkSize,
  checkWriteOptions,
  type ReadOptions,
} from '../../api/options.ts';
import { planReading, type ReadPlan } from '../../api/read.ts';
import type { ColorFormat, Luma } from '../../color/types.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { CssStyle, Method, WriteSettings } from '../../kit/settings.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { choose } from '../../support/choices.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import { Allowance } from '../../support/warnings.ts';
import type { SearchOptions } from '../input/search.ts';
import type { MessageOptions } from '../output/diagnostics.ts';
import { statOf } from '../system/stats.ts';
import { type Arguments, usageError } from './arguments.ts';

export function sizeOf(args: Arguments): Size | undefined {
  const text = args.text('size');
  if (text === undefined) return undefined;
  const match = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text.trim());
  if (!match) {
    throw usageError(
      `--size takes a width and a height such as 512x64, not ${quote(text)}`,
    );
  }
  const width = Number(match[1]);
  const height = Number(match[2] ?? match[1]);
  try {
    return checkSize({ width, height });
  } catch (error) {
    if (!(error instanceof GradconvError)) throw error;
    throw usageError(`--size: ${error.wording}`);
  }
}

function toDefinition(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) {
    throw usageError(
      `--define takes NAME=VALUE, such as brand=teal, not ${quote(text)}`,
    );
  }
  return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}

function toLoadPath(folder: string): string {
  if (statOf(folder)?.isDirectory()) return resolve(folder);
  throw usageError(
    `--load-path takes a folder, and ${quote(folder)} is none; check the path`,
  );
}

export function readOptionsOf(args: Arguments): ReadOptions {
  return {
    from: args.text('from'),
    method: args.text('method') as Method | undefined,
    foreground: args.text('foreground'),
    background: args.text('background'),
    define: Object.fromEntries(args.all('define').map(toDefinition)),
    scope: args.text('scope'),
    stack: args.isOn('stack'),
    used: args.isOn('used'),
    noSnap: args.isOn('no-snap'),
    loadPath: args.all('load-path').map(toLoadPath),
    noise: args.text('noise') as ReadOptions['noise'],
    size: sizeOf(args),
  };
}

/** Checked now, so that a wrong flag is one error and not one for each file. */
export function readPlanOf(args: Arguments): Promise<ReadPlan> {
  return planReading(readOptionsOf(args), args.formats);
}

export function writeSettingsOf(args: Arguments): WriteSettings {
  const isSass = /\.scss$/i.test(args.text('output') ?? '');
  const cssStyle = args.text('css-style') ?? (isSass ? 'scss' : undefined);
  return checkWriteOptions({
    tolerance: args.number('tolerance'),
    keepStops: args.isOn('keep-stops'),
    size: sizeOf(args),
    colorFormat: args.text('color-format') as ColorFormat | undefined,
    cssStyle: cssStyle as CssStyle | undefined,
    property: args.text('property'),
    depth: args.number('depth') as 8 | 16 | undefined,
    dither: args.isOn('dither'),
    sheet: args.isOn('sheet'),
    exact: args.isOn('exact'),
    package: args.text('package'),
    luma: args.text('luma') as Luma | undefined,
  });
}

/**
 * The extensions that one item of --include stands for. A bare word is a
 * format if there is one of that name, so `html` takes in `.vue` too.
 */
function extensionsIncludedBy(item: string, table: FormatTable): string[] {
  const readers = table.formats.filter(({ read }) => read);
  const all = readers.flatMap(({ extensions }) => extensions);
  const word = item.toLowerCase().replace(/^\*(?=\.)/, '');
  const format = readers.find(({ name }) => name === word);
  if (format) return [...format.extensions];
  const extension = word.replace(/^\.?/, '.');
  if (all.includes(extension)) return [extension];
  table.checkAbility(word, 'read');
  const optional = readers.flatMap((one) => one.unsearchedExtensions ?? []);
  const names = [...table.names('read'), ...optional, 'all'];
  const hint = word.startsWith('.')
    ? 'gradconv formats lists what can be read, and list --all looks into other text'
    : undefined;
  choose('format or extension to include', word, names, hint);
  return all;
}

export function searchOptionsOf(args: Arguments): SearchOptions {
  const { formats } = args;
  return {
    formats,
    exclusions: args.all('exclude'),
    included: args
      .items('include')
      .flatMap((item) => extensionsIncludedBy(item, formats)),
  };
}

export function messageOptionsOf(args: Arguments): MessageOptions {
  return {
    quiet: args.isOn('quiet'),
    strict: args.isOn('strict'),
    allowance: new Allowance(args.items('allow')),
  };
}
