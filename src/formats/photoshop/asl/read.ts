// Reads Photoshop's layer styles (.asl). Numbers are big-endian:
//
//   u16 2, "8BSL", u16 3    the version, the signature, the patterns' version
//   u32 length, bytes       patterns, which are skipped
//   u32 count               and then for each style:
//     u32 length
//     u32 16, descriptor    its name, under "Nm  "
//     u32 16, descriptor    its effects, under "Lefx"
//
// Version 1 has one descriptor after the patterns, with the styles in "StyD".

import { Cursor } from '../../../encodings/binary/cursor.ts';
import { FileWindow } from '../../../encodings/binary/window.ts';
import { type GradientPaint, Inventory } from '../../../kit/inventory.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { Source } from '../../../kit/source.ts';
import { GradconvError } from '../../../support/errors.ts';
import { type Descriptor, damaged } from '../descriptor.ts';
import { coversOf, marksIn, Searcher, settleUnshown } from '../marks.ts';
import {
  type GradientUse,
  gradientEffects,
  readUse,
  roleOf,
} from '../paint.ts';
import { readDescriptor } from '../read-descriptor.ts';
import { splitName } from '../vocabulary.ts';

const SIGNATURE = '8BSL';
const DESCRIPTOR_VERSION_BYTES = 4;

function nextDescriptor(cursor: Cursor, stopKey?: string): Descriptor {
  cursor.skip(DESCRIPTOR_VERSION_BYTES);
  return readDescriptor(cursor, 1, undefined, stopKey);
}

interface Style {
  readonly identity: Descriptor;
  readonly style: Descriptor;
  /** Its place in messages. */
  readonly offset: number;
  /** Where the bytes that its descriptors were parsed from begin. */
  readonly start: number;
}

function nameOf(identity: Descriptor): string {
  return splitName(identity.text('Nm  ', '')).name;
}

function addStyle(
  { identity, style, offset, start }: Style,
  inventory: Inventory,
  context: ReadContext,
): void {
  const label = { name: nameOf(identity), place: { offset } };
  const uses = gradientEffects(style.optionalChild('Lefx'));
  const paintOf = (use: GradientUse): GradientPaint => ({
    read: (warn) => readUse(use, undefined, warn),
    covers: coversOf(use.settings, start),
    role: roleOf(use),
  });
  const overlays = uses.filter(({ use }) => use === 'overlay');
  inventory.addPaints(label, 'style', overlays.map(paintOf));
  for (const other of uses.filter(({ use }) => use !== 'overlay'))
    inventory.add(label, 'style', paintOf(other));
  settleUnshown(style, start, context);
}

async function addVersion1(
  file: FileWindow,
  size: number,
  inventory: Inventory,
  context: ReadContext,
): Promise<void> {
  const { offset } = file;
  const bytes = await file.take(size - offset);
  const styles = nextDescriptor(new Cursor(bytes)).children('StyD');
  for (const [i, style] of styles.entries()) {
    addStyle(
      { identity: style, style, offset, start: offset },
      inventory,
      context,
    );
    const from = i === 0 ? 0 : style.offset;
    const own = bytes.subarray(from, styles[i + 1]?.offset);
    context.account.addMarks(
      marksIn({ bytes: own, start: offset + from }, nameOf(style)),
    );
  }
}

async function addNextStyle(
  file: FileWindow,
  inventory: Inventory,
  context: ReadContext,
): Promise<void> {
  const { offset } = file;
  const length = await file.length(4);
  const start = file.offset;
  const bytes = await file.take(length);
  const cursor = new Cursor(bytes);
  const covers = [{ start, end: start + length }];
  let name: string | undefined;
  context.attempt({ place: { offset }, covers }, () => {
    const identity = nextDescriptor(cursor);
    // The blending options come last. They are not needed, and hold types of
    // value that the descriptor reader does not know.
    const style = nextDescriptor(cursor, 'blendOptions');
    addStyle({ identity, style, offset, start }, inventory, context);
    name = nameOf(identity);
  });
  context.account.addMarks(marksIn({ bytes, start }, name));
}

export async function readAsl(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const file = new FileWindow(source);
  const head = await file.cursor(8);
  const version = head.uint16();
  // ACPI source code has the same extension.
  if (head.ascii(4) !== SIGNATURE) {
    throw new GradconvError(
      'no-gradient',
      "not a Photoshop styles file; export one from Photoshop's Styles panel",
      { offset: 0 },
    );
  }
  if (version !== 1 && version !== 2)
    throw damaged(`${version} is not a known version`, 0);
  file.offset = await file.sectionEnd(4);
  const inventory = new Inventory(context);
  if (version === 1) {
    await addVersion1(file, source.size, inventory, context);
  } else {
    for (let remaining = await file.length(4); remaining > 0; remaining--)
      await addNextStyle(file, inventory, context);
    const tail = { start: file.offset, end: source.size };
    context.account.addMarks(marksIn(await new Searcher(source).fetch(tail)));
  }
  inventory.finishPack();
}
