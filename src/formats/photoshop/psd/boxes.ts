// The box in which Photoshop lays a gradient out.

import type { Source } from '../../../kit/source.ts';
import type { Edges } from '../../../model/geometry/geometry.ts';
import type { GradientUse, Use } from '../paint.ts';
import { alphaBounds } from './alpha-bounds.ts';
import type { Header } from './header.ts';
import { type PsdLayer, passesThrough, strokeOf } from './layers.ts';
import { pathBounds } from './path-bounds.ts';
import type { Channel } from './records.ts';

/**
 * The most bytes of alpha channels that are read from one document, so that a
 * huge one costs little more than a small one.
 */
const MAX_ALPHA_BYTES = 16 << 20;
/** The blocks of gradient, colour and pattern fills, and of a shape's fill. */
const FILL_KEYS = ['GdFl', 'SoCo', 'PtFl', 'vscg'];
/** The share of a stroke's width that lies outside the outline. */
const OUTSIDE: Readonly<Record<string, number>> = {
  strokeStyleAlignCenter: 0.5,
  strokeStyleAlignOutside: 1,
  CtrF: 0.5,
  OutF: 1,
};

export interface Box {
  readonly edges: Edges;
  /** Why this box may differ from the one that Photoshop uses. */
  readonly warning?: string;
}

function grown(box: Box, width: number, alignment: string): Box {
  const [left, top, right, bottom] = box.edges;
  const margin = Object.hasOwn(OUTSIDE, alignment)
    ? width * OUTSIDE[alignment]
    : 0;
  return {
    ...box,
    edges: [left - margin, top - margin, right + margin, bottom + margin],
  };
}

/** Whether `inner` lies in `outer`, give or take a pixel. */
function holds(outer: Edges, inner: Edges): boolean {
  const [left, top, right, bottom] = inner.map((edge, i) => edge - outer[i]);
  return Math.max(-left, -top, right, bottom) <= 1;
}

function isEmpty([left, top, right, bottom]: Edges): boolean {
  return right <= left && bottom <= top;
}

export class Boxes {
  private readonly source: Source;
  private readonly header: Header;
  private readonly known: Map<PsdLayer, Box> = new Map();
  private alphaBytes: number = 0;

  constructor(source: Source, header: Header) {
    this.source = source;
    this.header = header;
  }

  private canvas({ isInArtboard }: PsdLayer): Box {
    const warning = isInArtboard
      ? 'it was laid out on the canvas, though it lies in an artboard'
      : undefined;
    return { edges: [0, 0, this.header.width, this.header.height], warning };
  }

  /** Undefined where the channel cannot be read, or the allowance is spent. */
  private async halfOpaqueBounds(
    channel: Channel | undefined,
    edges: Edges,
  ): Promise<Edges | undefined> {
    if (!channel || this.alphaBytes + channel.length > MAX_ALPHA_BYTES)
      return undefined;
    this.alphaBytes += channel.length;
    const bytes = await this.source.range(channel.offset, channel.length);
    return alphaBounds(bytes, edges, this.header);
  }

  /** A fill with no path takes the bounds of its mask, or else the canvas. */
  private async ofFill(layer: PsdLayer): Promise<Box> {
    if (!layer.mask || isEmpty(layer.mask.edges)) return this.canvas(layer);
    const { edges, channel } = layer.mask;
    const firm = channel ? await this.halfOpaqueBounds(channel, edges) : edges;
    if (firm) return { edges: firm };
    const warning =
      "its box is its mask's rectangle, which may be larger than what shows";
    return { edges, warning };
  }

  /**
   * Sharp corners reach beyond a stroke's width, and open ends fall short of
   * it. Only the drawn pixels tell by how much.
   */
  private async withStroke(
    layer: PsdLayer,
    path: Box,
    { isOpen }: { isOpen: boolean },
  ): Promise<Box> {
    const stroke = strokeOf(layer);
    if (!stroke) return path;
    const width = stroke.number('strokeStyleLineWidth', 0);
    const box = grown(path, width, stroke.text('strokeStyleLineAlignment', ''));
    if (holds(path.edges, box.edges)) return box;
    const drawn = await this.halfOpaqueBounds(layer.alpha, layer.edges);
    if (!drawn || !holds(drawn, path.edges)) return box;
    const isAsDrawn =
      holds(box.edges, drawn) && (!isOpen || holds(drawn, box.edges));
    return isAsDrawn ? box : { ...box, edges: drawn };
  }

  private async ofShape(layer: PsdLayer): Promise<Box> {
    const bounds = this.ofPath(layer);
    if (!bounds) return this.ofFill(layer);
    const warning = bounds.isExact
      ? undefined
      : 'its box takes in a part of its shape that was cut away';
    return this.withStroke(layer, { edges: bounds.edges, warning }, bounds);
  }

  private ofPath({ blocks }: PsdLayer): ReturnType<typeof pathBounds> {
    const path = blocks.get('vsms') ?? blocks.get('vmsk');
    return path && pathBounds(path, this.header);
  }

  private async ofPixels(layer: PsdLayer): Promise<Box> {
    const { alpha, mask } = layer;
    const edges = alpha
      ? await this.halfOpaqueBounds(alpha, layer.edges)
      : layer.edges;
    if (!edges) {
      return {
        edges: layer.edges,
        warning:
          "its box is the layer's rectangle, which may be a little larger than its pixels",
      };
    }
    const isCut = [mask, this.ofPath(layer)].some(
      (one) => one && !holds(one.edges, edges),
    );
    const warning = 'its box takes in a part of its layer that a mask hides';
    return isCut ? { edges, warning } : { edges };
  }

  /** Only the overlays of folders that pass through could be measured. */
  private ofFolder(layer: PsdLayer, use: Use): Box {
    const canvas = this.canvas(layer);
    if (use === 'overlay' && passesThrough(layer)) return canvas;
    return {
      ...canvas,
      warning: "a folder's effect was laid out on the canvas",
    };
  }

  private async measure(layer: PsdLayer): Promise<Box> {
    const isShape = FILL_KEYS.some((key) => layer.blocks.has(key));
    return isShape ? this.ofShape(layer) : this.ofPixels(layer);
  }

  private async ofLayer(layer: PsdLayer): Promise<Box> {
    const box = this.known.get(layer) ?? (await this.measure(layer));
    this.known.set(layer, box);
    return box;
  }

  async of(layer: PsdLayer, { use, settings }: GradientUse): Promise<Box> {
    const alignsWithLayer = settings.get('Algn') !== false;
    if (!alignsWithLayer) return this.canvas(layer);
    if (layer.isFolder) return this.ofFolder(layer, use);
    const box = await this.ofLayer(layer);
    if (isEmpty(box.edges)) {
      return {
        ...this.canvas(layer),
        warning: 'its layer is empty, so it was laid out on the canvas',
      };
    }
    return use === 'stroke-effect'
      ? grown(box, settings.number('Sz  ', 0), settings.text('Styl', ''))
      : box;
  }
}
