import type { Format } from '../kit/format.ts';
import { choose } from '../support/choices.ts';
import { css } from './css/index.ts';
import { ggr } from './ggr/index.ts';
import { grd } from './grd/index.ts';
import { html } from './html/index.ts';
import { json, primitives } from './json/index.ts';
import { png } from './png/index.ts';
import { svg } from './svg/index.ts';
import { svgFilter } from './svg-filter/index.ts';
import { tokens } from './tokens/index.ts';

/** Detection tries the rows in order, so a narrow format comes before the one that it is a kind of. */
const TABLE = [grd, ggr, svg, tokens, json, primitives, css, png, html, svgFilter] as const;

export type FormatName = (typeof TABLE)[number]['name'];

export const FORMATS: readonly Format<FormatName>[] = TABLE;

export function formatNames(ability: 'loadReader' | 'loadWriter'): FormatName[] {
  return FORMATS.filter((format) => format[ability]).map((format) => format.name);
}

export function formatNamed(name: string, ability: 'loadReader' | 'loadWriter'): Format<FormatName> {
  const known = choose(
    ability === 'loadReader' ? 'input format' : 'output format',
    name,
    formatNames(ability),
  );
  return FORMATS[FORMATS.findIndex((format) => format.name === known)];
}

/** Longest first, so that `a.tokens.json` is tokens. */
const EXTENSIONS = FORMATS.flatMap((format) =>
  format.extensions.map((extension) => ({ format, extension })),
).sort((a, b) => b.extension.length - a.extension.length);

export function matchExtension(fileName: string): (typeof EXTENSIONS)[number] | undefined {
  const lower = fileName.toLowerCase();
  return EXTENSIONS.find(({ extension }) => lower.endsWith(extension));
}

/** A file's name without its folders and extension. */
export function stemOf(fileName: string): string {
  const base = fileName.replace(/^.*[/\\]/s, '');
  const known = matchExtension(base)?.extension;
  return (known ? base.slice(0, -known.length) : base.replace(/(?<=.)\.[^.]*$/, '')) || base;
}

export function matchSignature(bytes: Uint8Array): Format<FormatName> | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return FORMATS.find(({ signature }) => signature && head.startsWith(signature));
}

export interface FormatInfo {
  readonly name: FormatName;
  readonly description: string;
  readonly extensions: readonly string[];
  readonly read: boolean;
  readonly write: boolean;
}

export const formats: readonly FormatInfo[] = FORMATS.map(
  ({ name, description, extensions, loadReader, loadWriter }) => ({
    name,
    description,
    extensions,
    read: loadReader !== undefined,
    write: loadWriter !== undefined,
  }),
);
