// What --to, or the name after -o, asks for.
import { basename, resolve } from 'node:path';
import type { Format } from '../../../kit/format.ts';
import type { FormatTable } from '../../../kit/format-table.ts';
import type { WriteSettings } from '../../../kit/settings.ts';
import { choose } from '../../../support/choices.ts';
import { quote } from '../../../support/errors.ts';
import { type Arguments, usageError } from '../../parsing/arguments.ts';
import { STYLES_AS_FORMATS } from '../../parsing/flags.ts';
import { writeSettingsOf } from '../../parsing/settings.ts';

export interface OutputKind {
  readonly format: Format;
  readonly settings: WriteSettings;
  readonly extension: string;
  /** Under -d, its files all lie in the top folder. */
  readonly isFlat?: boolean;
}

/**
 * An output with an unknown extension is written as CSS, except for these
 * picture formats, which are refused.
 */
const OTHER_PICTURES = /\.(?:jpe?g|gif|webp|tiff?|bmp|pdf|psd|ai)$/i;

/** The name of the format to write when --to is not given. */
function impliedName(output: string | undefined, formats: FormatTable): string {
  if (output === undefined) return 'css';
  const { format, extension = '' } = formats.matchExtension(output) ?? {};
  if (format?.isCode) return 'css';
  const isRefused = format
    ? !format.write || format.readOnlyExtensions?.includes(extension)
    : OTHER_PICTURES.test(output);
  if (!isRefused) return format?.name ?? 'css';
  if (format && extension !== '.pdf')
    formats.checkAbility(format.name, 'write');
  throw usageError(
    `gradconv cannot write a file like ${quote(output)}; the formats are ${formats.names('write').join(', ')}`,
  );
}

function toKind(
  name: string,
  common: WriteSettings,
  formats: FormatTable,
): OutputKind {
  const cssStyle = formats.names('write').includes(name)
    ? undefined
    : STYLES_AS_FORMATS.find((style) => style === name);
  const format = formats.named(cssStyle ? 'css' : name, 'write');
  const settings = cssStyle ? { ...common, cssStyle } : common;
  return {
    format,
    settings,
    extension: format.extensionFor?.(settings) ?? format.extensions[0],
  };
}

/** Android's build ignores any folder inside a folder of drawables. */
function isFlat(format: string, args: Arguments): boolean {
  if (args.text('flat') !== undefined) return args.isOn('flat');
  const folder = basename(resolve(args.text('out-dir') ?? '/'));
  return format === 'android' && /^drawable(?:-|$)/.test(folder);
}

/** Keeps one kind for each format and CSS style. */
function withoutRepeats(kinds: readonly OutputKind[]): OutputKind[] {
  const byKey = new Map<string, OutputKind>();
  for (const kind of kinds)
    byKey.set(`${kind.format.name} ${kind.settings.cssStyle}`, kind);
  return [...byKey.values()];
}

export function outputKindsOf(
  args: Arguments,
  output: string | undefined,
): OutputKind[] {
  const choices = [...args.formats.names('write'), ...STYLES_AS_FORMATS];
  const typed = args.items('to').map((written) => {
    const name = written.replace(/^\./, '');
    const format = args.formats.matchExtension(`.${name}`)?.format;
    if (!choices.includes(name))
      args.formats.checkAbility(format?.name ?? name, 'write');
    return choose('output format', name, choices);
  });
  const names: string[] =
    typed.length > 0 ? typed : [impliedName(output, args.formats)];
  const common = writeSettingsOf(args);
  const styled = STYLES_AS_FORMATS.filter((style) => names.includes(style));
  const isStyleOverridden =
    styled.length > 0 &&
    !names.includes('css') &&
    !names.includes(common.cssStyle);
  if (args.isGiven('css-style') && isStyleOverridden) {
    throw usageError(
      `--to ${styled[0]} sets the CSS style itself; leave --css-style out, or write --to css`,
    );
  }
  const all = names.map((name) => ({
    ...toKind(name, common, args.formats),
    isFlat: isFlat(name, args),
  }));
  const kinds = withoutRepeats(all);
  const hasTwoCssFiles =
    kinds.filter(({ extension }) => extension === '.css').length > 1;
  const isTailwind = ({ format, settings }: OutputKind): boolean =>
    format.name === 'css' && settings.cssStyle === 'tailwind';
  return kinds.map((kind) =>
    hasTwoCssFiles && isTailwind(kind)
      ? { ...kind, extension: '.tailwind.css' }
      : kind,
  );
}
