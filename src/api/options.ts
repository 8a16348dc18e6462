// The options of `read` and `write`, and the checks that turn them into
// settings.

import {
  BACKGROUND,
  COLOR_FORMATS,
  type Color,
  type ColorFormat,
  FOREGROUND,
  LUMAS,
  type Luma,
} from '../color/types.ts';
import type { Format } from '../kit/format.ts';
import type { Neighbors } from '../kit/neighbors.ts';
import {
  CSS_STYLES,
  type CssStyle,
  METHODS,
  type Method,
  NOISE_MODES,
  type ReadSettings,
  type WriteSettings,
} from '../kit/settings.ts';
import type { Origin } from '../kit/write-item.ts';
import { checkTolerance } from '../model/fit/fit.ts';
import type { Size } from '../model/geometry/geometry.ts';
import { choose } from '../support/choices.ts';
import { GradconvError, quote } from '../support/errors.ts';
import { checkImageSize } from '../support/limits.ts';
import { optionName } from '../support/wording.ts';

export interface ReadOptions<Plugin extends string = never> {
  /** Formats of your own, for this call alone. */
  readonly formats?: readonly Format<Plugin>[];
  /** The codes and kinds of warnings and notes to leave out of the result. */
  readonly allow?: string | readonly string[];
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
  /**
   * With `skip`, the default, noise gradients are read as they are and only
   * some formats can write them.
   */
  readonly noise?: (typeof NOISE_MODES)[number];
  /**
   * The theme or ancestor in which a stylesheet is read: a selector such as
   * `.night`, or `dark`. An Android drawable takes `dark`, or a theme's name.
   */
  readonly scope?: string;
  /**
   * Keeps the layers of one background, and the colour beneath, as one gradient
   * with `beneath`, and applies a layer's or a shape's own opacity.
   */
  readonly stack?: boolean;
  /** Leaves out swatches and styles that nothing in the document is painted with. */
  readonly used?: boolean;
  /** Leaves out Photoshop's snapping of a gradient's ends to pixels. */
  readonly noSnap?: boolean;
  /** Folders in which Sass looks too, as paths for `neighbors`. */
  readonly loadPath?: string | readonly string[];
  /** The box that CSS lengths are measured against. */
  readonly size?: Size;
}

export interface WriteOptions<Plugin extends Format = never> {
  /** Formats of your own, for this call alone. */
  readonly formats?: readonly Plugin[];
  /** The codes and kinds of warnings and notes to leave out of the result. */
  readonly allow?: string | readonly string[];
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
  /**
   * In CSS, writes a focus or a tilted ellipse as an SVG picture in a data URL.
   */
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

const CSS_PROPERTY = /^(?:--[\w-]+|-?[a-z][a-z\d-]*)$/i;
const KOTLIN_PACKAGE = /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i;

function isPixelCount(side: number): boolean {
  return Number.isInteger(side) && side > 0;
}

export function checkSize(size: Size | undefined): Size | undefined {
  if (!size) return undefined;
  if (!isPixelCount(size.width) || !isPixelCount(size.height)) {
    throw new GradconvError(
      'usage',
      `a size must be whole numbers of pixels from 1 up, not ${size.width}x${size.height}`,
    );
  }
  checkImageSize(size);
  return size;
}

/**
 * The colour parser is large, so it loads only when an option holds a colour.
 */
export async function loadColorOption(
  option: string,
  text: string,
): Promise<Color> {
  const { parseColorOption } = await import('../css/parse/loose-color.ts');
  const { space, coords, alpha } = parseColorOption(option, text);
  return { space, coords, alpha };
}

async function checkScope(scope: string): Promise<string> {
  const { parseSelectors } = await import('../css/cascade/selector-parts.ts');
  if (parseSelectors(scope).length === 1) return scope.trim();
  throw new GradconvError(
    'usage',
    `${optionName('scope')} takes dark, or one selector such as .night, not ${quote(scope)}`,
  );
}

export async function checkReadOptions(
  options: ReadOptions<string>,
): Promise<ReadSettings> {
  const { foreground, background } = options;
  return {
    noise: choose('noise mode', options.noise ?? 'skip', NOISE_MODES),
    method: choose('method', options.method ?? 'classic', METHODS),
    foreground:
      foreground === undefined
        ? FOREGROUND
        : await loadColorOption(optionName('foreground'), foreground),
    background:
      background === undefined
        ? BACKGROUND
        : await loadColorOption(optionName('background'), background),
    define: new Map(Object.entries(options.define ?? {})),
    scope:
      options.scope === undefined ? undefined : await checkScope(options.scope),
    stack: options.stack === true,
    used: options.used === true,
    noSnap: options.noSnap === true,
    loadPath: [options.loadPath ?? []].flat().map(String),
    size: checkSize(options.size),
  };
}

export function checkWriteOptions(
  options: WriteOptions<Format>,
): WriteSettings {
  const {
    property = 'background',
    depth = 8,
    keepStops = false,
    dither = false,
    sheet = false,
  } = options;
  if (!CSS_PROPERTY.test(property)) {
    throw new GradconvError(
      'usage',
      `${quote(property)} is not a CSS property; write one like background-image`,
    );
  }
  if (options.package !== undefined && !KOTLIN_PACKAGE.test(options.package)) {
    throw new GradconvError(
      'usage',
      `${quote(options.package)} is not a package name; write one like com.example.theme`,
    );
  }
  if (depth !== 8 && depth !== 16)
    throw new GradconvError('usage', `the depth must be 8 or 16, not ${depth}`);
  return {
    tolerance: checkTolerance(options.tolerance ?? 1),
    size: checkSize(options.size),
    colorFormat: choose(
      'colour format',
      options.colorFormat ?? 'hex',
      COLOR_FORMATS,
    ),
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
