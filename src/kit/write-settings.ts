// Write options, checked once and in the form that writers use.
import { LUMAS, type Luma } from '../color/luma.ts';
import { COLOR_FORMATS, type ColorFormat } from '../color/types.ts';
import { checkTolerance } from '../model/fit/fit.ts';
import type { Size } from '../model/geometry/geometry.ts';
import { choose } from '../support/choices.ts';
import { GradconvError, quote } from '../support/errors.ts';
import type { Format } from './format.ts';
import { CSS_STYLES, type CssStyle, checkSize, type WriteOptions } from './options.ts';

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
}

export type WriteOptionName = keyof WriteSettings;

export function checkWriteOptions(options: WriteOptions<Format>): WriteSettings {
  const { property = 'background', depth = 8, keepStops = false, dither = false, sheet = false } = options;
  if (!/^(?:--[\w-]+|-?[a-z][a-z\d-]*)$/i.test(property)) {
    throw new GradconvError(
      'usage',
      `${quote(property)} is not a CSS property; write one like background-image`,
    );
  }
  if (options.package !== undefined && !/^[a-z_]\w*(?:\.[a-z_]\w*)*$/i.test(options.package))
    throw new GradconvError(
      'usage',
      `${quote(options.package)} is not a package name; write one like com.example.theme`,
    );
  if (depth !== 8 && depth !== 16)
    throw new GradconvError('usage', `the depth must be 8 or 16, not ${depth}`);
  return {
    tolerance: checkTolerance(options.tolerance ?? 1),
    size: checkSize(options.size),
    colorFormat: choose('colour format', options.colorFormat ?? 'hex', COLOR_FORMATS),
    cssStyle: choose('CSS style', options.cssStyle ?? 'class', CSS_STYLES),
    property,
    depth,
    keepStops,
    dither,
    sheet,
    exact: options.exact === true,
    package: options.package,
    luma: choose('luma', options.luma ?? 'rec709', LUMAS),
  };
}
