// From flags to the library's options. The library checks the values, and its messages name the choices.
import type { Method } from '../codecs/photoshop/vocabulary.ts';
import type { ColorFormat } from '../color/types.ts';
import { formatNamed } from '../formats/table.ts';
import {
  type CssStyle,
  checkSize,
  checkWriteOptions,
  NOISE_MODES,
  type ReadOptions,
  type WriteSettings,
} from '../kit/options.ts';
import { checkReadOptions } from '../kit/read-context.ts';
import type { Size } from '../model/geometry/geometry.ts';
import { choose } from '../support/choices.ts';
import { GradconvError, quote } from '../support/errors.ts';
import { type Arguments, usageError } from './arguments.ts';

export function sizeOf(args: Arguments): Size | undefined {
  const text = args.text('size');
  if (text === undefined) return undefined;
  const match = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text.trim());
  if (!match) throw usageError(`--size takes a width and a height such as 512x64, not ${quote(text)}`);
  try {
    return checkSize({ width: Number(match[1]), height: Number(match[2] ?? match[1]) });
  } catch (error) {
    throw error instanceof GradconvError ? usageError(`--size: ${error.message}`) : error;
  }
}

function toDefinition(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw usageError(`--define takes NAME=VALUE, such as brand=teal, not ${quote(text)}`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}

/** Checked now, so that a wrong flag is one error and not one for each file. */
export async function readOptionsOf(args: Arguments): Promise<ReadOptions> {
  const from = args.text('from');
  const options: ReadOptions = {
    from: from === undefined ? undefined : formatNamed(from, 'loadReader').name,
    method: args.text('method') as Method | undefined,
    foreground: args.text('foreground'),
    background: args.text('background'),
    define: Object.fromEntries(args.all('define').map(toDefinition)),
    noise: choose('noise mode', args.text('noise') ?? 'skip', NOISE_MODES),
    size: sizeOf(args),
  };
  await checkReadOptions(options);
  return options;
}

export function writeSettingsOf(args: Arguments): WriteSettings {
  const isSass = /\.scss$/i.test(args.text('output') ?? '');
  return checkWriteOptions({
    tolerance: args.number('tolerance'),
    keepStops: args.isOn('keep-stops'),
    size: sizeOf(args),
    colorFormat: args.text('color-format') as ColorFormat | undefined,
    cssStyle: (args.text('css-style') ?? (isSass ? 'scss' : undefined)) as CssStyle | undefined,
    property: args.text('property'),
    depth: args.number('depth') as 8 | 16 | undefined,
    dither: args.isOn('dither'),
    sheet: args.isOn('sheet'),
  });
}
