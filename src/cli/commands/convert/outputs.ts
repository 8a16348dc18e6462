// What --to, or the name after -o, asks for.
import { type FormatName, formatNamed, formatNames, matchExtension } from '../../../formats/table.ts';
import type { Format } from '../../../kit/format.ts';
import type { WriteSettings } from '../../../kit/options.ts';
import { choose } from '../../../support/choices.ts';
import { quote } from '../../../support/errors.ts';
import { type Arguments, usageError } from '../../arguments.ts';
import { STYLES_AS_FORMATS } from '../../flags.ts';
import { writeSettingsOf } from '../../settings.ts';

export interface OutputKind {
  readonly format: Format<FormatName>;
  readonly settings: WriteSettings;
  readonly extension: string;
}

/** Any other unknown extension gets CSS, but nobody wants CSS in one of these. */
const OTHER_PICTURES = /\.(?:jpe?g|gif|webp|tiff?|bmp|pdf|psd|ai)$/i;

function impliedName(output: string | undefined): string {
  if (output === undefined) return 'css';
  const { format, extension = '' } = matchExtension(output) ?? {};
  const isRefused = format
    ? !format.loadWriter || format.readOnlyExtensions?.includes(extension)
    : OTHER_PICTURES.test(output);
  if (!isRefused) return format?.name ?? 'css';
  throw usageError(
    `gradconv cannot write a file like ${quote(output)}; the formats are ${formatNames('loadWriter').join(', ')}`,
  );
}

function toKind(name: string, common: WriteSettings): OutputKind {
  const cssStyle = STYLES_AS_FORMATS.find((style) => style === name);
  const format = formatNamed(cssStyle ? 'css' : name, 'loadWriter');
  const settings = cssStyle ? { ...common, cssStyle } : common;
  return { format, settings, extension: format.extensionFor?.(settings) ?? format.extensions[0] };
}

export function outputKindsOf(args: Arguments, output: string | undefined): OutputKind[] {
  const choices = [...formatNames('loadWriter'), ...STYLES_AS_FORMATS];
  const typed = args.items('to').map((name) => choose('output format', name.replace(/^\./, ''), choices));
  const names: string[] = typed.length > 0 ? typed : [impliedName(output)];
  const common = writeSettingsOf(args);
  const styled = STYLES_AS_FORMATS.filter((style) => names.includes(style));
  if (
    args.isGiven('css-style') &&
    styled.length > 0 &&
    !names.includes('css') &&
    !names.includes(common.cssStyle)
  ) {
    throw usageError(`--to ${styled[0]} sets the CSS style itself; leave --css-style out, or write --to css`);
  }
  const all = names.map((name) => toKind(name, common));
  const kinds = [
    ...new Map(all.map((kind) => [`${kind.format.name} ${kind.settings.cssStyle}`, kind])).values(),
  ];
  const hasTwoCssFiles = kinds.filter(({ extension }) => extension === '.css').length > 1;
  const isTailwind = ({ format, settings }: OutputKind): boolean =>
    format.name === 'css' && settings.cssStyle === 'tailwind';
  return kinds.map((kind) =>
    hasTwoCssFiles && isTailwind(kind) ? { ...kind, extension: '.tailwind.css' } : kind,
  );
}
