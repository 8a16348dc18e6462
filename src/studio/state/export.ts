// Exporting: the files to download, and the command line that makes the same.
import { zipSync } from 'fflate';
import { checkWriteOptions, type WriteOptions } from '../../api/options.ts';
import {
  holdsMany,
  skipUndrawable,
  type WriteResult,
  writeUnworded,
} from '../../api/write.ts';
import { BUILT_IN, type FormatName } from '../../formats/table.ts';
import type { Origin } from '../../kit/write-item.ts';
import { type Route, routeFor, shellQuoted } from './command.ts';
import type { Opened } from './history.ts';
import { type Item, isDrawable } from './item.ts';

export interface OutputFile extends Required<WriteResult> {
  readonly name: string;
}

export interface Choices
  extends Pick<
    WriteOptions,
    'tolerance' | 'cssStyle' | 'exact' | 'size' | 'dither'
  > {
  readonly format: FormatName;
}

export interface Command {
  readonly line: string;
  /** It reads the gradients from a JSON export, since no file has them. */
  readonly needsJson: boolean;
}

function stemOf(name: string): string {
  const words = name.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/^_|_$/g, '');
  return words.toLowerCase().slice(0, 80) || 'gradient';
}

function baseName(items: readonly Item[]): string {
  const isOneFile = items.every(
    ({ source }) => source && source === items[0].source,
  );
  if (items.length === 1) return stemOf(items[0].gradient.name);
  return isOneFile
    ? stemOf(items[0].source.replace(/^.*\/|\.[^.]*$/g, ''))
    : 'gradients';
}

/**
 * The original .grd in base 64, if the items are all of its gradients and none
 * has been edited. It is then exported byte for byte.
 */
export function untouchedPack(
  items: readonly Item[],
  format: FormatName,
): string | undefined {
  const [first] = items;
  const isSame = (
    { source, fileId, index, isEdited }: Item,
    i: number,
  ): boolean =>
    source === first.source &&
    fileId === first.fileId &&
    index === i + 1 &&
    !isEdited;
  const isWholePack = items.length === first?.count && items.every(isSame);
  return format === 'grd' && isWholePack ? first.original : undefined;
}

/** A gallery shows where each gradient came from, as the command sees that. */
function originsOf(items: readonly Item[], route: Route | undefined): Origin[] {
  const json = { source: `${baseName(items)}.json` };
  return items.map(({ warnings }, i) =>
    route ? { source: route.titles[i], warnings } : json,
  );
}

/** A format that holds one gradient gives a file for each. */
export async function outputFiles(
  items: readonly Item[],
  open: Opened,
  { format: formatName, ...options }: Choices,
): Promise<OutputFile[]> {
  const format = BUILT_IN.named(formatName, 'write');
  const settings = checkWriteOptions(options);
  const extension = format.extensionFor?.(settings) ?? format.extensions[0];
  const pack = untouchedPack(items, formatName);
  const name = baseName(items) + extension;
  if (pack) {
    const data = Uint8Array.from(atob(pack), (letter) => letter.charCodeAt(0));
    return [{ data, warnings: [], notes: [], fits: [], name }];
  }
  const gradients = items.map(({ gradient }) => gradient);
  const { kept, skipped } = skipUndrawable(
    gradients.map((gradient, i) => ({ gradient, index: i + 1 })),
  );
  if (kept.length < 2 || holdsMany(format, settings)) {
    const origins = originsOf(items, routeFor(items, open, options.size));
    return [
      { ...(await writeUnworded(gradients, format, settings, origins)), name },
    ];
  }
  const files: OutputFile[] = [];
  const taken = new Set<string>();
  for (const { gradient } of kept) {
    let stem = stemOf(gradient.name);
    while (taken.has(stem)) stem += `_${files.length + 1}`;
    taken.add(stem);
    const written = await writeUnworded([gradient], format, settings);
    const warnings =
      files.length === 0 ? [...skipped, ...written.warnings] : written.warnings;
    files.push({ ...written, warnings, name: stem + extension });
  }
  return files;
}

function outputFlag(
  items: readonly Item[],
  { format: name, ...options }: Choices,
): string | undefined {
  const format = BUILT_IN.named(name, 'write');
  const isSeveral =
    items.filter(({ gradient }) => isDrawable(gradient)).length > 1;
  if (isSeveral && !holdsMany(format, checkWriteOptions(options)))
    return '-d out';
  return format.binary ? `-o out.${name}` : undefined;
}

export function commandFor(
  items: readonly Item[],
  open: Opened,
  choices: Choices,
): Command {
  const {
    format,
    tolerance = 1,
    cssStyle = 'class',
    exact,
    size,
    dither,
  } = choices;
  const route = routeFor(items, open, size);
  const words = [
    'gradconv',
    ...(route?.words ?? [shellQuoted(`${baseName(items)}.json`)]),
    `--to ${format}`,
    size && `--size ${size.width}x${size.height}`,
    tolerance !== 1 && `--tolerance ${tolerance}`,
    cssStyle !== 'class' && `--css-style ${cssStyle}`,
    exact && '--exact',
    dither && '--dither',
    outputFlag(items, choices),
  ];
  return { line: words.filter(Boolean).join(' '), needsJson: !route };
}

function bytesOf({ data }: OutputFile): Uint8Array {
  return typeof data === 'string' ? new TextEncoder().encode(data) : data;
}

function zipped(files: readonly OutputFile[]): Uint8Array {
  const entries = files.map((file) => [file.name, bytesOf(file)]);
  return zipSync(Object.fromEntries(entries));
}

export function download(files: readonly OutputFile[]): void {
  const isOneFile = files.length === 1;
  const bytes = isOneFile ? bytesOf(files[0]) : zipped(files);
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const href = URL.createObjectURL(blob);
  const link = document.createElement('a');
  link.href = href;
  link.download = isOneFile ? files[0].name : 'gradients.zip';
  link.click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
