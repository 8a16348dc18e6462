import { type Capabilities, canKeepStops } from '../model/capabilities.ts';
import { coveredRange } from '../model/fit/fit.ts';
import { type FitSettings, Fitter } from '../model/fit/fitter.ts';
import { FINE, type Precision } from '../model/fit/rounding.ts';
import type { FittedStop } from '../model/fit/simplify.ts';
import { layoutSize, type Size } from '../model/geometry/geometry.ts';
import type { Gradient } from '../model/gradient.ts';
import { Ramp } from '../model/ramp/ramp.ts';
import type { NoteKind } from '../support/kinds.ts';
import type { Note, Warning } from '../support/warnings.ts';
import { noteOf } from '../support/warnings.ts';
import {
  type PointGradient,
  toPointGeometry,
  withNearestCircles,
} from './point-gradient.ts';

/** Where a gradient came from, for outputs that show it. */
export interface Origin {
  readonly source?: string;
  readonly warnings?: readonly Warning[];
}

export interface NumberedGradient {
  readonly gradient: Gradient;
  /** The number that its warnings carry. */
  readonly index: number;
  readonly origin?: Origin;
}

export interface StopOptions {
  /** How finely the format writes a stop. Default: thousandths of a level. */
  readonly precision?: Precision;
  /** Positions must be multiples of one over this. */
  readonly grid?: number;
}

/**
 * One gradient on its way into a file. What the format cannot state of it has
 * already been warned of.
 */
export class WriteItem extends Fitter {
  /** @internal */
  readonly origin: Origin | undefined;
  /** @internal */
  readonly capabilities: Capabilities;
  /** @internal */
  readonly notes: Note[] = [];

  /** @internal */
  constructor(
    { gradient, index, origin }: NumberedGradient,
    settings: FitSettings,
    capabilities: Capabilities,
    whole?: WriteItem,
  ) {
    super(gradient, index, settings, whole);
    this.origin = origin;
    this.capabilities = capabilities;
  }

  /**
   * Whether the format can state `gradient.stops` as they are. If not, write
   * `stops()` or `points()`.
   */
  get canKeepStops(): boolean {
    return canKeepStops(this.gradient, this.capabilities);
  }

  /** @internal Tells of something about a result that may well be right. */
  note(kind: NoteKind, message: string): void {
    const subject = { gradient: this.gradient.name, index: this.index };
    this.notes.push(noteOf(kind, message, subject));
  }

  /** @internal One of its layers, or itself in another form. */
  part(
    gradient: Gradient,
    capabilities: Capabilities = this.capabilities,
  ): WriteItem {
    return new WriteItem(
      { gradient, index: this.index },
      this.fitSettings,
      capabilities,
      this,
    );
  }

  private fitUnitRange(
    ramp: Ramp,
    { precision = FINE, grid }: StopOptions,
  ): readonly FittedStop[] {
    const premultiplied = this.capabilities.alpha === 'premultiplied';
    return this.fit(ramp, {
      premultiplied,
      precision,
      grid,
      ...coveredRange(ramp, 0, 1),
    });
  }

  /**
   * The ramp as sRGB stops within 0..1, to be joined by straight lines. Any
   * repeats are written out.
   */
  stops(options: StopOptions = {}): readonly FittedStop[] {
    return this.fitUnitRange(new Ramp(this.gradient), options);
  }

  /**
   * The gradient as two points or two circles, with such stops, for a box of
   * this size. Repeats are written out unless the format states `repeats`.
   */
  points(
    size: Size = layoutSize(this.gradient.geometry),
    options: StopOptions = {},
  ): PointGradient {
    const { title, shapes = [], features = [] } = this.capabilities;
    const { layout, ramp } = toPointGeometry(
      this.gradient,
      size,
      shapes,
      features.includes('repeats'),
    );
    const stops = this.fitUnitRange(ramp, options);
    // Whether a circle needs stretching depends on the box, so this loss is
    // known only here.
    const isEllipse =
      layout.shape === 'radial' && layout.transform !== undefined;
    const hasEllipse =
      features.includes('ellipse') || features.includes('tilt');
    if (!isEllipse || hasEllipse) return { ...layout, stops };
    this.warn(
      'shape-lost',
      `${title} has no ellipse, so it is a circle of the same area, stretched with the box`,
    );
    return { ...withNearestCircles(layout), stops };
  }
}
