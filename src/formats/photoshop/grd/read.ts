// Reads a .grd, which begins with "8BGR" and a 16-bit version, 3 or 5.
import { Cursor } from '../../../encodings/binary/cursor.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { Source } from '../../../kit/source.ts';
import { GradconvError } from '../../../support/errors.ts';
import { damaged, type Value } from '../descriptor.ts';
import { gradientFromDescriptor } from '../gradient.ts';
import { coversOf, marksIn } from '../marks.ts';
import { readDescriptor } from '../read-descriptor.ts';
import { DESCRIPTOR_VERSION } from '../vocabulary.ts';
import { readGroups } from './groups.ts';

/** From Photoshop 6 onwards, one descriptor lists the gradients in "GrdL". */
function readVersion5(cursor: Cursor, context: ReadContext): void {
  const { offset: start } = cursor;
  if (cursor.int32() !== DESCRIPTOR_VERSION)
    throw damaged('the list of gradients does not begin as it should', start);
  const listPositions: number[] = [];
  let count = 0;
  const onItem = (item: Value, offset: number): void => {
    const label = {
      name: `gradient ${count + 1}`,
      place: { offset },
      covers: coversOf(item, 0),
    };
    const wasAdded = context.add(label, () =>
      gradientFromDescriptor(item, offset, context.settings.method),
    );
    if (wasAdded) listPositions.push(count);
    count++;
  };
  readDescriptor(cursor, 1, { key: 'GrdL', onItem }).children('GrdL');
  readGroups(cursor, context, listPositions);
}

const SIGNATURE = '8BGR';

/** Other programs' files that share the extension. */
const OTHER_FORMATS: readonly [pattern: RegExp, what: string][] = [
  [
    /^(?:DS[ABR][AB]|CDF|.HDF|[HN]GPC|\s*(?:ncols\b|\[general\]))/is,
    'a GIS grid',
  ],
  [/<grit\b/, 'a Chromium resource list'],
];

function checkSignature(bytes: Uint8Array): void {
  const opening = String.fromCharCode(...bytes.subarray(0, SIGNATURE.length));
  // A file that ends within the signature is reported later, as cut short.
  if (SIGNATURE.startsWith(opening)) return;
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const otherFormat = OTHER_FORMATS.find(([pattern]) =>
    pattern.test(head),
  )?.[1];
  const remedy = "export one from Photoshop's Gradients panel";
  if (otherFormat) {
    throw new GradconvError(
      'no-gradient',
      `this is ${otherFormat}, not a Photoshop gradient file; ${remedy}`,
      { offset: 0 },
    );
  }
  throw new GradconvError(
    'syntax',
    `not a Photoshop gradient file: it does not begin with ${SIGNATURE}; ${remedy}`,
    { offset: 0 },
  );
}

export async function readGrd(
  { bytes }: Source,
  context: ReadContext,
): Promise<void> {
  checkSignature(bytes);
  const cursor = new Cursor(bytes);
  cursor.skip(SIGNATURE.length);
  const version = cursor.uint16();
  if (version === 5) {
    context.account.addMarks(marksIn({ bytes, start: 0 }));
    readVersion5(cursor, context);
  } else if (version === 3) {
    const { readVersion3 } = await import('./version3.ts');
    readVersion3(cursor, context);
  } else {
    throw new GradconvError(
      'unsupported-version',
      `this is .grd version ${version}, and only 3 and 5 are known; export it again from Photoshop`,
      { offset: SIGNATURE.length },
    );
  }
}
