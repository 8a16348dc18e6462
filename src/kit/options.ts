import type { Method } from '../codecs/photoshop/vocabulary.ts';
import type { Luma } from '../color/luma.ts';
import type { ColorFormat } from '../color/types.ts';
import type { Size } from '../model/geometry/geometry.ts';
import { GradconvError } from '../support/errors.ts';
import { checkImageSize } from '../support/limits.ts';
import type { Format } from './format.ts';
import type { Neighbors } from './neighbors.ts';
import type { ReadSettings } from './read-settings.ts';
import type { Origin } from './write-item.ts';

export const NOISE_MODES = ['skip', 'approximate'] as const;
export const CSS_STYLES = ['class', 'value', 'declaration', 'vars', 'scss', 'tailwind'] as const;

export type CssStyle = (typeof CSS_STYLES)[number];

export interface ReadOptions<Plugin extends string = never> {
  /** Formats of your own, for this call alone. */
  readonly formats?: readonly Format<Plugin>[];
  /** Without this, nothing outside the input is read. */
  readonly neighbors?: Neighbors;
  /** The format's name. By default the content decides, then the file name. */
  readonly from?: string;
  /** Hints at the format, and names a gradient that has no name of its own. */
  readonly fileName?: string;
  /** Photoshop's method, which a .grd does not store. Default `classic`. */
  readonly method?: Method;
  /** Any colour. Default black; also the value of `currentColor`. */
  readonly foreground?: string;
  /** Any colour. Default white. */
  readonly background?: string;
  /** CSS variables, and Photoshop book colours by name. */
  readonly define?: Readonly<Record<string, string>>;
  /** With `skip`, the default, noise gradients are read as they are and only some formats can write them. */
  readonly noise?: (typeof NOISE_MODES)[number];
  /** The theme or ancestor in which a stylesheet is read: a selector such as `.night`, or `dark`. */
  readonly scope?: string;
  /** Keeps the layers of one background, and the colour beneath, as one gradient with `beneath`. */
  readonly stack?: boolean;
  /** The box that CSS lengths are measured against. */
  readonly size?: Size;
}

export interface WriteOptions<Plugin extends Format = never> {
  /** Formats of your own, for this call alone. */
  readonly formats?: readonly Plugin[];
  /** In levels of 255. Default 1. */
  readonly tolerance?: number;
  /** Only the stops that the designer placed. */
  readonly keepStops?: boolean;
  /** Default 512x64 for a horizontal ramp, else 512x512. */
  readonly size?: Size;
  /** Default `hex`. */
  readonly colorFormat?: ColorFormat;
  /** Default `class`. */
  readonly cssStyle?: CssStyle;
  /** The CSS property. Default `background`. */
  readonly property?: string;
  /** In CSS, writes a focus or a tilted ellipse as an SVG picture in a data URL. */
  readonly exact?: boolean;
  /** The brightness that `svg-filter` goes by. Default `rec709`. */
  readonly luma?: Luma;
  /** The package of a Kotlin file. */
  readonly package?: string;
  /** PNG bits a channel. Default 8. */
  readonly depth?: 8 | 16;
  readonly dither?: boolean;
  /** Stacks all the gradients in one PNG. */
  readonly sheet?: boolean;
  /** One for each gradient; the HTML gallery shows them. */
  readonly origins?: readonly Origin[];
}

export type ReadOptionName = keyof ReadSettings;

export function checkSize(size: Size | undefined): Size | undefined {
  if (!size) return undefined;
  if (![size.width, size.height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new GradconvError(
      'usage',
      `a size must be whole numbers of pixels from 1 up, not ${size.width}x${size.height}`,
    );
  }
  checkImageSize(size);
  return size;
}
