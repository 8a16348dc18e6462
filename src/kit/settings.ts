// The options of a run as formats are handed them: checked, and with their
// defaults.
import type { Color, ColorFormat, Luma } from '../color/types.ts';
import type { Size } from '../model/geometry/geometry.ts';

/** The ways in which Photoshop can blend a gradient's stops. */
export const METHODS = [
  'classic',
  'perceptual',
  'linear',
  'smooth',
  'stripes',
] as const;

export type Method = (typeof METHODS)[number];

export const NOISE_MODES = ['skip', 'approximate'] as const;
export const CSS_STYLES = [
  'class',
  'value',
  'declaration',
  'vars',
  'scss',
  'tailwind',
] as const;

export type CssStyle = (typeof CSS_STYLES)[number];

export interface ReadSettings {
  readonly method: Method;
  /** These have a `role` unless the user chose them. */
  readonly foreground: Color;
  readonly background: Color;
  readonly define: ReadonlyMap<string, string>;
  readonly noise: (typeof NOISE_MODES)[number];
  readonly scope?: string;
  readonly stack: boolean;
  /** @internal With `stack`, keeps a colour that no layer lets through, too. */
  readonly keepsCovered?: boolean;
  readonly used: boolean;
  readonly noSnap: boolean;
  /** Folders in which Sass looks too. */
  readonly loadPath: readonly string[];
  readonly size?: Size;
}

export type ReadOptionName = keyof ReadSettings;

/** Write options, checked and with their defaults. */
export interface WriteSettings {
  readonly tolerance: number;
  readonly keepStops: boolean;
  readonly size?: Size;
  readonly colorFormat: ColorFormat;
  readonly cssStyle: CssStyle;
  readonly property: string;
  readonly depth: 8 | 16;
  readonly dither: boolean;
  readonly sheet: boolean;
  readonly exact: boolean;
  readonly luma: Luma;
  readonly package?: string;
  /** @internal The file that is being written, where that is known. */
  readonly fileName?: string;
  /** @internal Replaces a type's name that another file of the run declares. */
  readonly typeName?: string;
}

export type WriteOptionName = keyof WriteSettings;
