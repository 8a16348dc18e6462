import { printJson } from '../../codecs/json/print.ts';
import type { WriteSettings } from '../../kit/options.ts';
import type { Job } from '../../kit/write-item.ts';
import { decimalPrecision } from '../../model/fit/rounding.ts';
import { FORMAT_VERSION } from './version.ts';

export function writeJson(jobs: readonly Job[]): string {
  return printJson({
    format: 'gradconv',
    version: FORMAT_VERSION,
    gradients: jobs.map((job) => job.gradient),
  });
}

export function writePrimitives([job]: readonly Job[], { tolerance }: WriteSettings): string {
  job.warnIfShaped('a list of primitives');
  const stops = job.fitPlainRamp(false, decimalPrecision(tolerance));
  return printJson(stops.map(({ position, rgba }) => [position, 'rgb', rgba.slice(0, 3), rgba[3]]));
}
