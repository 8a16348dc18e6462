import type { WriteSettings } from '../../kit/options.ts';
import type { Job } from '../../kit/write-item.ts';
import { defaultSize, type Size } from '../../model/geometry/geometry.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { blankImage, type Image } from '../../render/image.ts';
import { paint } from '../../render/rasterize.ts';
import { checkImageSize, LIMITS } from '../../support/limits.ts';
import { encodePng } from './encode.ts';

function draw(job: Job, size: Size, settings: WriteSettings): Image {
  const ramp = new Ramp(job.gradient);
  job.warnIfClipped(ramp);
  return paint(ramp, size, settings);
}

/** Unless the user chose a size, the rows of a long sheet get lower so that it stays within the limit. */
function rowSizes(jobs: readonly Job[], chosen: Size | undefined): Size[] {
  const sizes = jobs.map((job) => chosen ?? defaultSize(job.gradient.geometry));
  if (chosen || sizes.reduce((sum, { height }) => sum + height, 0) <= LIMITS.imageSide) return sizes;
  const lowered = Math.max(1, Math.floor(LIMITS.imageSide / jobs.length));
  return sizes.map(({ width, height }) => ({ width, height: Math.min(height, lowered) }));
}

export function writePng(jobs: readonly Job[], settings: WriteSettings): Uint8Array {
  const sizes = rowSizes(jobs, settings.size);
  if (jobs.length === 1) return encodePng(draw(jobs[0], sizes[0], settings));
  const total = { width: sizes[0].width, height: sizes.reduce((sum, { height }) => sum + height, 0) };
  checkImageSize(total);
  const sheet = blankImage(total, settings.depth);
  let filled = 0;
  jobs.forEach((job, i) => {
    const { data } = draw(job, sizes[i], settings);
    sheet.data.set(data, filled);
    filled += data.length;
  });
  return encodePng(sheet);
}
