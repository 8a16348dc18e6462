// Fits one gradient for a writer, records how close the result is, and warns if
// it is not close enough.

import { plural } from '../../support/errors.ts';
import { decimal } from '../../support/numbers.ts';
import type { WarnByName } from '../../support/warnings.ts';
import { type Warn, type Warning, warningOf } from '../../support/warnings.ts';
import { optionName } from '../../support/wording.ts';
import type { Gradient } from '../gradient.ts';
import type { Ramp } from '../ramp/ramp.ts';
import { designerStops, type FitTarget, fitRamp } from './fit.ts';
import type { FittedStop } from './simplify.ts';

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

export function warnIfClipped(ramp: Ramp, warn: Warn): void {
  if (ramp.leavesSrgb()) {
    warn(
      'gamut-clipped',
      'colours outside sRGB were clipped, as on an sRGB screen',
    );
  }
}

export class Fitter {
  readonly gradient: Gradient;
  /** @internal */
  readonly warnings: Warning[];
  /** @internal */
  summary: FitSummary | undefined;
  protected readonly index: number;
  protected readonly fitSettings: FitSettings;
  private readonly whole: Fitter | undefined;

  /** @internal A part reports to the `whole` that it belongs to. */
  constructor(
    gradient: Gradient,
    index: number,
    settings: FitSettings,
    whole?: Fitter,
  ) {
    this.gradient = gradient;
    this.index = index;
    this.fitSettings = settings;
    this.whole = whole;
    this.warnings = whole?.warnings ?? [];
  }

  /** Warns of something about this gradient. */
  readonly warn: WarnByName = (name, message) => {
    const isRepeat =
      this.whole && this.warnings.some((said) => said.message === message);
    if (isRepeat) return;
    const subject = { gradient: this.gradient.name, index: this.index };
    this.warnings.push(warningOf(name, message, subject));
  };

  /** @internal Notes how many stops were written, and how far off they are. */
  record(stops: number, error: number): void {
    const { tolerance, keepStops } = this.fitSettings;
    this.summary = {
      name: this.gradient.name,
      stops,
      error: Math.round(error * 1000) / 1000,
    };
    for (let whole = this.whole; whole; whole = whole.whole) {
      const { stops: before = 0, error: worst = 0 } = whole.summary ?? {};
      whole.summary = {
        name: whole.gradient.name,
        stops: before + stops,
        error: Math.max(worst, this.summary.error),
      };
    }
    if (this.summary.error <= tolerance) return;
    const off = `up to ${decimal(error, error < 10 ? 2 : 1)} levels of 255 off`;
    if (keepStops) {
      this.warn(
        'stops-kept',
        `its ${plural(stops, 'stop')} alone are ${off}; without ${optionName('keepStops')} the curve is matched`,
      );
    } else {
      this.warn(
        'tolerance-missed',
        `the output is ${off}, since the format cannot state it more finely`,
      );
    }
  }

  /**
   * @internal Fits a ramp, which is this gradient's or a repositioned copy of
   * it.
   */
  fit(ramp: Ramp, target: FitTarget): readonly FittedStop[] {
    const { tolerance, keepStops } = this.fitSettings;
    const { stops, error } = keepStops
      ? designerStops(ramp, target)
      : fitRamp(ramp, target, tolerance);
    warnIfClipped(ramp, this.warn);
    this.record(stops.length, error);
    return stops;
  }
}
