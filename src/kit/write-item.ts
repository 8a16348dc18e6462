// One gradient on its way into a file, with the warnings that every writer raises in the same words.
import { coveredRange, designerStops, type FitTarget, fitRamp } from '../model/fit/fit.ts';
import type { Precision } from '../model/fit/rounding.ts';
import type { FittedStop } from '../model/fit/simplify.ts';
import { isPlainRamp } from '../model/geometry/geometry.ts';
import type { Gradient } from '../model/gradient.ts';
import { Ramp } from '../model/ramp/ramp.ts';
import { plural, type Warning, type WarningCode } from '../support/errors.ts';
import { decimal } from '../support/numbers.ts';

/** Where a gradient came from, for outputs that show it. */
export interface Origin {
  readonly source?: string;
  readonly warnings?: readonly Warning[];
}

/** How closely one gradient was written. */
export interface FitSummary {
  readonly name: string;
  readonly stops: number;
  /** The largest distance measured, in levels of 255. */
  readonly error: number;
}

export interface FitSettings {
  readonly tolerance: number;
  readonly keepStops: boolean;
}

export const GAMUT_CLIPPED: Warning = {
  code: 'gamut-clipped',
  message: 'colours outside sRGB were clipped, as on an sRGB screen',
};

export class WriteItem {
  readonly gradient: Gradient;
  readonly origin: Origin | undefined;
  readonly warnings: Warning[] = [];
  fitSummary: FitSummary | undefined;
  readonly index: number;
  private readonly settings: FitSettings;

  constructor(gradient: Gradient, index: number, settings: FitSettings, origin?: Origin) {
    this.gradient = gradient;
    this.index = index;
    this.settings = settings;
    this.origin = origin;
  }

  warn(code: WarningCode, message: string): void {
    this.warnings.push({ code, message, gradient: this.gradient.name, index: this.index });
  }

  record(stops: number, error: number): void {
    const { tolerance, keepStops } = this.settings;
    this.fitSummary = { name: this.gradient.name, stops, error: Math.round(error * 1000) / 1000 };
    if (this.fitSummary.error <= tolerance) return;
    const off = `up to ${decimal(error, error < 10 ? 2 : 1)} levels of 255 off`;
    if (keepStops)
      this.warn(
        'stops-kept',
        `its ${plural(stops, 'stop')} alone are ${off}; without --keep-stops the curve is matched`,
      );
    else this.warn('tolerance-missed', `the output is ${off}, since the format cannot state it more finely`);
  }

  warnIfClipped(ramp: Ramp): void {
    if (ramp.leavesSrgb()) this.warn(GAMUT_CLIPPED.code, GAMUT_CLIPPED.message);
  }

  warnIfShaped(format: string): void {
    const { geometry } = this.gradient;
    if (!geometry || isPlainRamp(geometry)) return;
    const lost = geometry.shape === 'linear' ? 'direction and placement were' : `${geometry.shape} shape was`;
    this.warn('geometry-lost', `${format} holds only a ramp of colours, so the ${lost} left out`);
  }

  /** Fits a ramp, which is this gradient's or a repositioned copy of it. */
  fit(ramp: Ramp, target: FitTarget): readonly FittedStop[] {
    const { tolerance, keepStops } = this.settings;
    const { stops, error } = keepStops ? designerStops(ramp, target) : fitRamp(ramp, target, tolerance);
    this.warnIfClipped(ramp);
    this.record(stops.length, error);
    return stops;
  }

  /** Fits 0..1 for a format that has no geometry, writing any repeats out. */
  fitPlainRamp(premultiplied: boolean, precision: Precision, grid?: number): readonly FittedStop[] {
    const ramp = new Ramp(this.gradient);
    return this.fit(ramp, { premultiplied, precision, grid, ...coveredRange(ramp, 0, 1) });
  }
}
