// The `grdm` block of a gradient map, whose stops are the records of a version 3 .grd.
import { Cursor } from '../../codecs/binary/cursor.ts';
import { readText } from '../../codecs/photoshop/read-descriptor.ts';
import { toSolidGradient } from '../../codecs/photoshop/solid.ts';
import { readStopRecords, toStoredGradient } from '../../codecs/photoshop/stop-records.ts';
import { methodOf, unnamed } from '../../kit/design/photoshop-paint.ts';
import { reverse } from '../../model/edit/reverse.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { GradconvError, type Warn } from '../../support/errors.ts';

export function readGradientMap(bytes: Uint8Array, warn: Warn): GradientBody {
  const cursor = new Cursor(bytes);
  const [version, isReversed] = [cursor.uint16(), cursor.uint8() !== 0];
  cursor.skip(1);
  const method = methodOf(version === 3 ? cursor.ascii(4) : undefined, warn);
  const name = readText(cursor);
  const stored = toStoredGradient({ name, ...readStopRecords(cursor) }, warn);
  const [, smoothness, , isNoise] = [cursor.uint16(), cursor.uint16(), cursor.uint16(), cursor.uint16()];
  if (isNoise)
    throw new GradconvError(
      'invalid-value',
      'a gradient map of noise cannot be read; save its gradient as a .grd',
    );
  const gradient = toSolidGradient({ ...stored, smoothness }, method);
  return unnamed(isReversed ? reverse(gradient) : gradient);
}
