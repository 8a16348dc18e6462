// A gradient as one CSS value.
import { isOutsideSrgb, toRgba, toSrgb } from '../../color/convert.ts';
import { printInOwnSpace, printRgba } from '../../color/print.ts';
import { hueIndex } from '../../color/spaces.ts';
import { type ColorFormat, hasMissing, type Rgba } from '../../color/types.ts';
import { canKeepStops } from '../../model/capabilities.ts';
import type { Fitter } from '../../model/fit/fitter.ts';
import { FINE, HEX, type Precision } from '../../model/fit/rounding.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Interpolation } from '../../model/gradient.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { decimal, roundTo } from '../../support/numbers.ts';
import { browserFault } from './browser-faults.ts';
import { CSS_CAPABILITIES } from './capabilities.ts';
import { type CssLayout, layOutForCss } from './geometry.ts';
import { nativeStops } from './native-stops.ts';

export interface CssValueOptions {
  readonly tolerance: number;
  readonly colorFormat: ColorFormat;
  readonly size?: Size;
  readonly isSampled?: boolean;
}

export interface CssValue {
  readonly text: string;
  /**
   * The only proportions that the value holds for, if it does not hold for all.
   */
  readonly box?: Size;
}

interface Body {
  readonly items: readonly string[];
  readonly blend: Pick<Interpolation, 'space' | 'hue'>;
}

const WHOLE_LEVELS: Precision = { color: 1, alpha: 1000 };
/** Any of these makes Oklab the default space. */
const MODERN_COLOR = /^(?:color|lab|lch|oklab|oklch)\(|none/;

function precisionFor({ tolerance, colorFormat }: CssValueOptions): Precision {
  if (tolerance < 1) return FINE;
  return colorFormat === 'hex' || colorFormat === 'name' ? HEX : WHOLE_LEVELS;
}

/**
 * Hex cannot hold decimals, so a colour that needs them is written with
 * `rgb()`.
 */
function printColor(rgba: Rgba, format: ColorFormat, isFine: boolean): string {
  if (!isFine || format === 'oklch') return printRgba(rgba, format);
  const isWhole = (value: number, i: number): boolean =>
    Number.isInteger(roundTo(value * (i === 3 ? 255 : 1), 3));
  return printRgba(rgba, rgba.every(isWhole) ? format : 'rgb');
}

function printPosition(position: number, { unit }: CssLayout): string {
  return decimal(position * 100, unit === 'px' ? 6 : 10) + unit;
}

function nativeBody(
  fitter: Fitter,
  layout: CssLayout,
  options: CssValueOptions,
): Body {
  const { stops, error, isFine } = nativeStops(
    layout.gradient,
    precisionFor(options),
    options.tolerance,
  );
  fitter.record(stops.length, error);
  const fault = browserFault({ ...layout.gradient, stops });
  if (fault) fitter.warn('chromium-differs', fault);
  const items = stops.flatMap(
    ({ position, color, curve, midpoint = 0.5 }, i) => {
      const isPlain =
        color.space === 'rgb' &&
        !hasMissing(color) &&
        !isOutsideSrgb(toSrgb(color));
      const text = isPlain
        ? printColor(toRgba(color), options.colorFormat, isFine)
        : printInOwnSpace(color);
      const stop = `${text} ${printPosition(position, layout)}`;
      if (curve !== 'hint' || i === stops.length - 1) return [stop];
      const hint = position + (stops[i + 1].position - position) * midpoint;
      return [stop, printPosition(hint, layout)];
    },
  );
  return { items, blend: layout.gradient.interpolation };
}

function fittedBody(
  fitter: Fitter,
  layout: CssLayout,
  options: CssValueOptions,
): Body {
  const ramp = new Ramp(layout.gradient);
  const precision = precisionFor(options);
  const stops = fitter.fit(ramp, {
    premultiplied: true,
    isSampled: options.isSampled,
    precision,
    from: ramp.start,
    to: ramp.end,
  });
  const isFine = precision === FINE;
  const items = stops.map(({ position, rgba }) => {
    const color = printColor(rgba, options.colorFormat, isFine);
    return `${color} ${printPosition(position, layout)}`;
  });
  return { items, blend: { space: 'srgb', hue: 'shorter' } };
}

function printBlend({ items, blend: { space, hue } }: Body): string {
  const isModern = (item: string): boolean =>
    item[0] !== '#' && MODERN_COLOR.test(item);
  if (space === 'srgb' && !items.some(isModern)) return '';
  return hueIndex(space) >= 0 && hue !== 'shorter'
    ? `in ${space} ${hue} hue`
    : `in ${space}`;
}

export function printCssValue(
  fitter: Fitter,
  given: CssValueOptions,
  stopsAre: 'kept' | 'fitted' = 'kept',
): CssValue {
  if (given.colorFormat === 'hsv') {
    fitter.warn(
      'color-notation',
      'CSS has no hsv() notation, so the colours are in hex',
    );
  }
  const options: CssValueOptions =
    given.colorFormat === 'hsv' ? { ...given, colorFormat: 'hex' } : given;
  const layout = layOutForCss(fitter, options.size);
  const { stops, interpolation } = layout.gradient;
  // Older browsers refuse a lone stop, so one is kept only where it came from
  // CSS.
  const isKept =
    stopsAre === 'kept' &&
    (stops.length > 1 || interpolation.premultiplied) &&
    canKeepStops(layout.gradient, CSS_CAPABILITIES);
  const body = isKept
    ? nativeBody(fitter, layout, options)
    : fittedBody(fitter, layout, options);
  const prelude = `${layout.prelude} ${printBlend(body)}`.trim();
  return {
    text: `${layout.name}(${prelude && `${prelude}, `}${body.items.join(', ')})`,
    box: layout.box,
  };
}
