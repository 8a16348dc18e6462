// A design document's gradients as a designer would list them: styles first,
// then those in use, and equal ones once. The account is told of the rest.

import type { Color } from '../color/types.ts';
import type { Geometry } from '../model/geometry/geometry.ts';
import {
  type GradientBody,
  isTranslucent,
  STRAIGHT_SRGB,
} from '../model/gradient.ts';
import { layersIn, stacked } from '../model/stack.ts';
import { GradconvError, orFailure } from '../support/errors.ts';
import { checkLimit } from '../support/limits.ts';
import { roundTo } from '../support/numbers.ts';
import type { Warn } from '../support/warnings.ts';
import { optionName } from '../support/wording.ts';
import type { Label } from './account.ts';
import { NOT_PAINTED } from './account.ts';
import type { Region } from './marks.ts';
import type { OwnOpacity } from './own-opacity.ts';
import { withOwnOpacity } from './own-opacity.ts';
import type { ReadContext } from './read-context.ts';

export type PaintReader = (
  warn: Warn,
  /**
   * Puts the warning of the layer's opacity here among the others, and not
   * last. Their order is part of a gallery, and of the key of a studio's work.
   */
  warnOfOpacity?: () => void,
) => GradientBody;

export interface GradientPaint {
  readonly read: PaintReader;
  /** Where its marks are. */
  readonly covers: readonly Region[];
  /** Where it differs from that of the other paints of its layer. */
  readonly role?: string;
  readonly place?: Label['place'];
}

/** A gradient, a flat colour, or something that cannot be drawn here. */
export type Paint = GradientPaint | Color | 'image';

function isGradient(paint: Paint): paint is GradientPaint {
  return typeof paint === 'object' && 'read' in paint;
}

const EQUAL_COPY = 'it looks the same as one that is read';

const RANKS = ['style', 'used', 'swatch', 'late'] as const;
/**
 * Illustrator's swatches follow what is painted, since most are the ones that
 * it puts in every document. `late` is for paintings that release 1.1 did not
 * read, as in a symbol, a library's component or a smart object. They come
 * last, so that the others keep their names and indexes.
 */
export type Rank = (typeof RANKS)[number];

export interface PaintLabel extends Label {
  readonly opacity?: OwnOpacity;
}

interface Listed {
  readonly label: PaintLabel;
  readonly rank: Rank;
  readonly read: PaintReader;
}

/**
 * Whether the box's aspect ratio changes how the geometry is written. It does
 * only for a slanted line and for an elliptical conic gradient.
 */
function dependsOnBox(geometry: Geometry | undefined): boolean {
  if (geometry?.shape === 'conic') return geometry.axes !== undefined;
  if (geometry?.shape !== 'linear' || typeof geometry.direction !== 'object')
    return false;
  const { from, to } = geometry.direction;
  return from[0] !== to[0] && from[1] !== to[1];
}

/** A key that is the same for gradients that look the same. */
function appearanceKey(body: GradientBody): string {
  const layers = layersIn({ name: '', group: [], ...body });
  const keepsBox = layers.some(({ geometry }) => dependsOnBox(geometry));
  return JSON.stringify(body, (key, value) => {
    if (key === 'box')
      return keepsBox ? roundTo(value.width / value.height, 3) : undefined;
    return typeof value === 'number' ? roundTo(value, 4) : value;
  });
}

function isPainted({ rank }: Listed): boolean {
  return rank === 'used' || rank === 'late';
}

/**
 * For each layer, a key that is the same wherever a swatch is applied, whatever
 * the layout and the paint's opacity.
 */
function swatchKeys({ read }: Listed): string[] {
  const body = orFailure(() => read(() => {}));
  if (body instanceof GradconvError) return [body.message];
  return layersIn({ name: '', group: [], ...body }).map(({ stops }) => {
    const strongest = stops.reduce(
      (most, { color }) => Math.max(most, color.alpha ?? 0),
      Number.MIN_VALUE,
    );
    const values = stops.flatMap(({ position, color }) => [
      position,
      ...color.coords,
      (color.alpha ?? 0) / strongest,
    ]);
    return values.map((value) => roundTo(value ?? 0, 3)).join();
  });
}

function flatLayer(color: Color): GradientBody {
  return {
    stops: [0, 1].map((position) => ({ position, color })),
    interpolation: STRAIGHT_SRGB,
  };
}

function asOnePicture(paints: readonly Paint[]): PaintReader {
  return (warn) => {
    if (paints.includes('image')) {
      warn('image-layer', 'an image or a pattern among its fills was left out');
    }
    const drawn = paints.filter((paint) => paint !== 'image');
    const [lowest] = drawn;
    const color = isGradient(lowest) ? undefined : lowest;
    const layers = drawn
      .slice(color ? 1 : 0)
      .map((paint) =>
        isGradient(paint) ? paint.read(warn) : flatLayer(paint),
      );
    return stacked(layers.reverse(), color);
  };
}

/**
 * Collects a document's gradients, to add them in order and without repeats.
 */
export class Inventory {
  private readonly context: ReadContext;
  private readonly listed: Listed[] = [];

  constructor(context: ReadContext) {
    this.context = context;
  }

  add(label: PaintLabel, rank: Rank, paint: GradientPaint): void {
    const { read, covers, role = label.role, place = label.place } = paint;
    const { ancestors = label.group ?? [] } = label;
    const whole = { ...label, covers, role, place, ancestors };
    this.listed.push({ label: whole, rank, read });
    checkLimit('parts', this.listed.length);
  }

  /** The fills, or the strokes, of one layer from the bottom up. */
  addPaints(label: PaintLabel, rank: Rank, paints: readonly Paint[]): void {
    const gradients = paints.filter(isGradient);
    if (gradients.length === 0) return;
    if (this.context.settings.stack) {
      const covers = gradients.flatMap((paint) => paint.covers);
      this.add(label, rank, {
        read: asOnePicture(paints),
        covers,
        role: gradients[0].role,
        place: gradients[0].place,
      });
      return;
    }
    const firstColor = paints.findIndex(
      (paint) => paint !== 'image' && !isGradient(paint),
    );
    for (const [i, paint] of paints.entries()) {
      if (!isGradient(paint)) continue;
      const read: PaintReader = (warn, warnOfOpacity) => {
        const body = paint.read(warn, warnOfOpacity);
        const hasColorBeneath = firstColor >= 0 && firstColor < i;
        if (hasColorBeneath && isTranslucent(body)) {
          warn(
            'color-beneath',
            `the colour beneath it was left out; ${optionName('stack')} keeps it`,
          );
        }
        return body;
      };
      this.add(label, rank, { ...paint, read });
    }
  }

  private hand({ label, read }: Listed): void {
    const { settings } = this.context;
    this.context.add(label, (warn) => {
      let { opacity } = label;
      const body = read(warn, () => {
        if (!opacity || settings.stack) return;
        warn('layer-opacity', opacity.loss);
        opacity = undefined;
      });
      return withOwnOpacity(body, opacity, settings, warn);
    });
  }

  private settleCopy(
    { label }: Listed,
    body: GradientBody | GradconvError,
  ): void {
    const { account } = this.context;
    if (body instanceof GradconvError)
      account.settle(label, 'warned', body.wording);
    else account.settle(label, 'merged', EQUAL_COPY);
  }

  /** Settles the swatches and styles that nothing is painted with. */
  private withoutUnused(): Listed[] {
    const painted = new Set(this.listed.filter(isPainted).flatMap(swatchKeys));
    return this.listed.filter((one) => {
      const isUsed =
        isPainted(one) || swatchKeys(one).every((key) => painted.has(key));
      if (!isUsed) this.context.settle(one.label, 'off', NOT_PAINTED);
      return isUsed;
    });
  }

  /** Ends a document, in which swatches stand beside what is painted. */
  finishDocument(): void {
    const { context, listed } = this;
    this.handAll(context.settings.used ? this.withoutUnused() : listed);
    if (context.count === 0 || listed.some(isPainted)) return;
    context.note(
      'only-swatches',
      'only swatches were found, and no artwork that is painted with them',
    );
  }

  /** Ends a file of presets or styles, which has no artwork. */
  finishPack(): void {
    this.handAll(this.listed);
  }

  /** A gradient that cannot be read is a warning in the context. */
  private handAll(listed: readonly Listed[]): void {
    const opacitiesByKey = new Map<string, Set<number | undefined>>();
    const fadedCopies: Listed[] = [];
    const ranked = RANKS.flatMap((rank) =>
      listed.filter((one) => one.rank === rank),
    );
    for (const one of ranked) {
      const { label, read } = one;
      const body = orFailure(() => read(() => {}));
      const look =
        body instanceof GradconvError ? body.message : appearanceKey(body);
      const lookAndName = look + JSON.stringify([label.name, label.group]);
      // Two styles that look alike are still two styles.
      const nameMatters = !isPainted(one) || body instanceof GradconvError;
      const seen = opacitiesByKey.get(nameMatters ? lookAndName : look);
      const opacity = this.context.settings.stack
        ? label.opacity?.value
        : undefined;
      if (!seen) this.hand(one);
      else if (!seen.has(opacity)) fadedCopies.push(one);
      else this.settleCopy(one, body);
      for (const key of [look, lookAndName]) {
        const opacities = opacitiesByKey.get(key) ?? new Set();
        opacitiesByKey.set(key, opacities.add(opacity));
      }
    }
    // These come last, so that the others have the same names and indexes
    // whether or not opacity tells copies apart.
    for (const copy of fadedCopies) this.hand(copy);
  }
}
