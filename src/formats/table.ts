// The table of built-in formats, from which help and detection are derived.
import type { Format } from '../kit/format.ts';
import { FormatTable } from '../kit/format-table.ts';
import { cpt } from './cpt/index.ts';
import { css } from './css/index.ts';
import { figma } from './figma/index.ts';
import { ggr } from './ggr/index.ts';
import { html } from './html/index.ts';
import { illustrator } from './illustrator/index.ts';
import { json, primitives, tokens } from './json/index.ts';
import { lottie } from './lottie/index.ts';
import { asl, grd, psd } from './photoshop/index.ts';
import { android, compose, flutter, swiftui, ts } from './platforms/index.ts';
import { png } from './png/index.ts';
import { script } from './script/index.ts';
import { sketch } from './sketch/index.ts';
import { svg, svgFilter } from './svg/index.ts';
import { zip } from './zip/index.ts';

/**
 * The order matters. If several formats are equally likely for a file, and none
 * of them has its extension, the first one is used.
 */
const ROWS = [
  grd,
  ggr,
  svg,
  tokens,
  json,
  primitives,
  css,
  png,
  html,
  svgFilter,
  android,
  compose,
  flutter,
  swiftui,
  ts,
  cpt,
  psd,
  asl,
  figma,
  sketch,
  illustrator,
  lottie,
  script,
  zip,
] as const;

export type BuiltInFormat = (typeof ROWS)[number];
export type FormatName = BuiltInFormat['name'];

export const BUILT_IN: FormatTable = new FormatTable(ROWS);

export interface FormatInfo<Name extends string = FormatName> {
  readonly name: Name;
  readonly description: string;
  readonly extensions: readonly string[];
  readonly read: boolean;
  readonly write: boolean;
}

export function describeFormat<Name extends string>({
  name,
  description,
  extensions,
  read,
  write,
}: Format<Name>): FormatInfo<Name> {
  return {
    name,
    description,
    extensions: [...extensions],
    read: read !== undefined,
    write: write !== undefined,
  };
}

export const formats: readonly FormatInfo[] = ROWS.map(
  describeFormat<FormatName>,
);
