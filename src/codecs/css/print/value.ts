// A gradient as one CSS value.
import { isOutsideSrgb, toRgba, toSrgb } from '../../../color/convert.ts';
import { printInOwnSpace, printRgba } from '../../../color/print.ts';
import { hueIndex } from '../../../color/spaces.ts';
import { type ColorFormat, hasMissing, type Rgba } from '../../../color/types.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import { FINE, HEX, type Precision } from '../../../model/fit/rounding.ts';
import type { Size } from '../../../model/geometry/geometry.ts';
import type { Interpolation } from '../../../model/gradient.ts';
import { Ramp } from '../../../model/ramp/ramp.ts';
import { decimal, roundTo } from '../../../support/numbers.ts';
import { browserFault } from '../browser-faults.ts';
import { type CssLayout, layOutForCss } from './geometry.ts';
import { isNativeToCss, nativeStops } from './native-stops.ts';

export interface CssValueOptions {
  readonly tolerance: number;
  readonly colorFormat: ColorFormat;
  readonly size?: Size;
}

export interface CssValue {
  readonly text: string;
  /** The only proportions that the value holds for, if it does not hold for all. */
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

/** Hex cannot hold decimals, so a colour that needs them is written with `rgb()`. */
function printColor(rgba: Rgba, format: ColorFormat, isFine: boolean): string {
  if (!isFine || format === 'oklch') return printRgba(rgba, format);
  const isWhole = (value: number, i: number): boolean =>
    Number.isInteger(roundTo(value * (i === 3 ? 255 : 1), 3));
  return printRgba(rgba, rgba.every(isWhole) ? format : 'rgb');
}

function printPosition(position: number, { unit }: CssLayout): string {
  return decimal(position * 100, unit === 'px' ? 6 : 10) + unit;
}

function nativeBody(item: WriteItem, layout: CssLayout, options: CssValueOptions): Body {
  const { stops, error, isFine } = nativeStops(layout.gradient, precisionFor(options), options.tolerance);
  item.record(stops.length, error);
  const fault = browserFault({ ...layout.gradient, stops });
  if (fault) item.warn('browsers-differ', fault);
  const items = stops.flatMap(({ position, color, curve, midpoint = 0.5 }, i) => {
    const isPlain = color.space === 'rgb' && !hasMissing(color) && !isOutsideSrgb(toSrgb(color));
    const text = isPlain ? printColor(toRgba(color), options.colorFormat, isFine) : printInOwnSpace(color);
    const stop = `${text} ${printPosition(position, layout)}`;
    if (curve !== 'hint' || i === stops.length - 1) return [stop];
    return [stop, printPosition(position + (stops[i + 1].position - position) * midpoint, layout)];
  });
  return { items, blend: layout.gradient.interpolation };
}

function fittedBody(item: WriteItem, layout: CssLayout, options: CssValueOptions): Body {
  const ramp = new Ramp(layout.gradient);
  const precision = precisionFor(options);
  const items = item
    .fit(ramp, { premultiplied: true, precision, from: ramp.start, to: ramp.end })
    .map(
      ({ position, rgba }) =>
        `${printColor(rgba, options.colorFormat, precision === FINE)} ${printPosition(position, layout)}`,
    );
  return { items, blend: { space: 'srgb', hue: 'shorter' } };
}

function printBlend({ items, blend: { space, hue } }: Body): string {
  if (space === 'srgb' && !items.some((item) => MODERN_COLOR.test(item))) return '';
  return hueIndex(space) >= 0 && hue !== 'shorter' ? `in ${space} ${hue} hue` : `in ${space}`;
}

export function printCssValue(item: WriteItem, given: CssValueOptions): CssValue {
  if (given.colorFormat === 'hsv')
    item.warn('option-ignored', 'CSS has no hsv() notation, so the colours are in hex');
  const options: CssValueOptions = given.colorFormat === 'hsv' ? { ...given, colorFormat: 'hex' } : given;
  const layout = layOutForCss(item, options.size);
  const body = (isNativeToCss(layout.gradient) ? nativeBody : fittedBody)(item, layout, options);
  const prelude = `${layout.prelude} ${printBlend(body)}`.trim();
  return { text: `${layout.name}(${prelude && `${prelude}, `}${body.items.join(', ')})`, box: layout.box };
}
