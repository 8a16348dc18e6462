import { escapeMarkup, singleLine } from '../../codecs/text/escape.ts';
import { toHex } from '../../color/print.ts';
import type { WriteSettings } from '../../kit/options.ts';
import type { PointGradient } from '../../kit/point-gradient.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import { HEX_WITH_OPACITY } from '../../model/fit/rounding.ts';
import { defaultSize, type Size } from '../../model/geometry/geometry.ts';
import { identifierNamer } from '../../support/names.ts';
import { decimal } from '../../support/numbers.ts';
import { type Attributes, gradientElement } from './write-geometry.ts';

interface Swatch {
  readonly item: WriteItem;
  readonly id: string;
  readonly size: Size;
}

const MARGIN = 16;
const LABEL_HEIGHT = 22;
const MIN_SHEET_WIDTH = 240;

function openTag(tag: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeMarkup(value)}"`,
  );
  return `<${tag}${pairs.join('')}>`;
}

function definition({ item, id, size }: Swatch): string {
  const { name, group } = item.gradient;
  // Hex with `stop-opacity` is what every renderer reads; librsvg paints newer notations black.
  const points = item.points(size, { precision: HEX_WITH_OPACITY }) as Exclude<
    PointGradient,
    { shape: 'conic' }
  >;
  const { tag, attributes } = gradientElement(points);
  const stops = points.stops.map(({ position, rgba }) => {
    const opacity = rgba[3] === 1 ? '' : ` stop-opacity="${decimal(rgba[3], 4)}"`;
    return `      <stop offset="${decimal(position, 12)}" stop-color="${toHex(rgba).slice(0, 7)}"${opacity}/>\n`;
  });
  const identity = {
    id,
    'data-name': name,
    'data-group': group.length > 0 ? JSON.stringify(group) : undefined,
  };
  return `    ${openTag(tag, { ...identity, ...attributes })}\n${stops.join('')}    </${tag}>\n`;
}

function rectangle({ id, size }: Swatch, position: string): string {
  return `  <rect${position} width="${size.width}" height="${size.height}" fill="url(#${id})"/>\n`;
}

function sheet(swatches: readonly Swatch[]): Size & { body: string } {
  let top = MARGIN;
  const rows = swatches.map((swatch) => {
    const { name, group } = swatch.item.gradient;
    const label = `  <text x="${MARGIN}" y="${top + 14}">${escapeMarkup(singleLine([...group, name].join(' / ')))}</text>\n`;
    const picture = rectangle(swatch, ` x="${MARGIN}" y="${top + LABEL_HEIGHT}"`);
    top += LABEL_HEIGHT + swatch.size.height + MARGIN;
    return label + picture;
  });
  const width =
    swatches.reduce((widest, { size }) => Math.max(widest, size.width), MIN_SHEET_WIDTH) + 2 * MARGIN;
  // A mid grey reads on light and dark pages alike.
  return {
    width,
    height: top,
    body: `  <g font-family="sans-serif" font-size="14" fill="#767676">\n${rows.join('').replace(/^ /gm, '   ')}  </g>\n`,
  };
}

export function writeSvg(items: readonly WriteItem[], settings: WriteSettings): string {
  const identify = identifierNamer();
  const swatches = items.map(
    (item): Swatch => ({
      item,
      id: identify(item.gradient.name),
      size: settings.size ?? defaultSize(item.gradient.geometry),
    }),
  );
  const { width, height, body } =
    swatches.length > 1 ? sheet(swatches) : { ...swatches[0].size, body: rectangle(swatches[0], '') };
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`;
  return `${root}\n  <defs>\n${swatches.map(definition).join('')}  </defs>\n${body}</svg>\n`;
}
