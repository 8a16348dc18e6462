// A gradient as the value of a CSS background. What CSS has no gradient for is
// an SVG picture in a data URL.

import { toRgba } from '../../color/convert.ts';
import { printRgba } from '../../color/print.ts';
import type { WriteSettings } from '../../kit/settings.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import { isSquashed, unsquash } from '../../model/edit/unsquash.ts';
import { LAYOUT_FEATURES } from '../../model/features.ts';
import { LEFT_TO_RIGHT, layoutSize } from '../../model/geometry/geometry.ts';
import { layersIn } from '../../model/stack.ts';
import { paintServerLines } from '../../render/svg/paint-server.ts';
import { optionName } from '../../support/wording.ts';
import { type CssValue, printCssValue } from './value.ts';

/**
 * A picture with no size and no proportions fills its box:
 * https://www.w3.org/TR/css-images-3/#default-sizing
 */
function asPicture(
  item: WriteItem,
  { size: chosen, tolerance }: WriteSettings,
): CssValue {
  const { geometry } = item.gradient;
  const size = layoutSize(geometry, chosen);
  const paint = paintServerLines(item, {
    identity: { id: 'g' },
    size,
    tolerance,
  }).map((line) => line.trim());
  const svg = `<svg xmlns="http://www.w3.org/2000/svg">${paint.join('')}<rect width="100%" height="100%" fill="url(#g)"/></svg>`;
  // Brackets and semicolons are escaped too, for the tools that cut CSS at
  // them.
  const percentEncode = (mark: string): string =>
    `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  const escaped = svg
    .replaceAll('"', "'")
    .replace(/[%#<>&;(){}]/g, percentEncode);
  return { text: `url("data:image/svg+xml,${escaped}")` };
}

function asPlainConic(item: WriteItem, settings: WriteSettings): CssValue {
  const { geometry } = item.gradient;
  const box = layoutSize(geometry, settings.size);
  if (!settings.size && !geometry?.box) {
    item.warn(
      'box-size',
      `its angles hold for a square box only; give the element's size with ${optionName('size')}`,
    );
  }
  const plain = item.part(unsquash(item.gradient, box));
  // At the default tolerance every sample is written, since released outputs
  // keep their bytes.
  const options = { ...settings, isSampled: settings.tolerance > 1 };
  return { ...printCssValue(plain, options, 'fitted'), box };
}

function layerValue(item: WriteItem, settings: WriteSettings): CssValue {
  const { geometry = LEFT_TO_RIGHT } = item.gradient;
  const isBeyondCss =
    settings.exact &&
    Object.values(LAYOUT_FEATURES).some(({ isUsed }) => isUsed(geometry));
  if (geometry.shape === 'diamond' || isBeyondCss) {
    return asPicture(item, settings);
  }
  return isSquashed(item.gradient)
    ? asPlainConic(item, settings)
    : printCssValue(item, settings);
}

/** Only the `background` shorthand takes a colour after its images. */
export function backgroundValue(
  item: WriteItem,
  settings: WriteSettings,
  isShorthand: boolean,
): CssValue {
  const { beneath } = item.gradient;
  if (!beneath) return layerValue(item, settings);
  const layers = layersIn(item.gradient).map((layer) =>
    layerValue(item.part(layer), settings),
  );
  const texts = layers.map(({ text }) => text);
  if (beneath.color) {
    const format =
      settings.colorFormat === 'hsv' ? 'hex' : settings.colorFormat;
    const color = printRgba(toRgba(beneath.color), format);
    texts.push(isShorthand ? color : `linear-gradient(${color}, ${color})`);
  }
  return {
    text: texts.join(', '),
    box: layers.find(({ box }) => box)?.box,
  };
}
