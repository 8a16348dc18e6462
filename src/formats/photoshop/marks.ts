// Photoshop's marks. Whatever uses a gradient holds it as an object under the
// key `Grad`, so a search of the bytes finds it without parsing anything.

import { FileWindow } from '../../encodings/binary/window.ts';
import type { Mark, Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { reopened } from '../../kit/source.ts';
import { GradconvError } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';
import type { Value } from './descriptor.ts';
import { Descriptor } from './descriptor.ts';

const KEY_AND_TYPE = 'GradObjc';
/** More than this in one layer or style is pixels, and not settings. */
const LONGEST_SEARCHED = 1 << 23;

const UNKNOWN_PLACE =
  "a gradient in this part of the file is not read; in Photoshop, add it to the Gradients panel, and convert that panel's export";

/** Bytes, and where they begin in the file. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly start: number;
}

/** The offset in the file just after each occurrence of some ASCII text. */
function offsetsAfter(text: string, { bytes, start }: Stretch): number[] {
  const offsets: number[] = [];
  const codes = Array.from(text, (letter) => letter.charCodeAt(0));
  let at = bytes.indexOf(codes[0]);
  while (at >= 0 && offsets.length <= LIMITS.gradients) {
    let length = 1;
    while (length < codes.length && bytes[at + length] === codes[length])
      length++;
    if (length === codes.length) offsets.push(start + at + length);
    at = bytes.indexOf(codes[0], at + 1);
  }
  return offsets;
}

/** A mark lies just after `text`, which is where a gradient's object begins. */
export function marksIn(
  stretch: Stretch,
  name?: string,
  text: string = KEY_AND_TYPE,
): Mark[] {
  return offsetsAfter(text, stretch).map((offset) => ({
    at: { offset },
    name,
    reason: UNKNOWN_PLACE,
  }));
}

/**
 * Covers the mark of the gradient that `holder` has under `Grad`, and no other.
 * `start` is where the bytes that it was parsed from begin in the file.
 */
export function coversOf(holder: Value, start: number): Span[] {
  const gradient =
    holder instanceof Descriptor ? holder.optionalChild('Grad') : undefined;
  if (!gradient) return [];
  const offset = start + gradient.offset;
  return [{ start: offset, end: offset + 1 }];
}

/**
 * Photoshop stores effects that were never added, and a stroke keeps a gradient
 * while it is painted with something else.
 */
function isPlaceholder(settings: Descriptor): boolean {
  const paintType = settings.get('PntT') ?? 'GrFl';
  return settings.get('present') === false || paintType !== 'GrFl';
}

const SWITCHES = ['enab', 'masterFXSwitch', 'strokeEnabled'];

export const SWITCHED_OFF = 'it is switched off';

/**
 * Settles the gradients at any depth that are placeholders or switched off.
 * `whyOff` is given if the whole value is.
 */
export function settleUnshown(
  value: Value | undefined,
  start: number,
  context: ReadContext,
  whyOff?: string,
): void {
  if (Array.isArray(value)) {
    for (const item of value) settleUnshown(item, start, context, whyOff);
  }
  if (!(value instanceof Descriptor)) return;
  const isOff = SWITCHES.some((key) => value.get(key) === false);
  const reason = isOff ? SWITCHED_OFF : whyOff;
  const covers = coversOf(value, start);
  if (covers.length > 0) {
    if (isPlaceholder(value)) context.account.settle({ covers }, 'unused');
    else if (reason) context.settle({ covers }, 'off', reason);
  }
  settleUnshown(value.items, start, context, reason);
}

/**
 * Fetches parts of a file to search them. It has its own allowance of bytes,
 * since a search for marks must not fail a file that converts.
 */
export class Searcher {
  private readonly file: FileWindow;
  private readonly size: number;

  constructor(source: Source) {
    this.file = new FileWindow(reopened(source));
    this.size = source.size;
  }

  /** It has no bytes once the allowance is spent. */
  async fetch({ start, end }: Span): Promise<Stretch> {
    const length = Math.min(end, this.size, start + LONGEST_SEARCHED) - start;
    this.file.offset = start;
    try {
      return { bytes: await this.file.take(Math.max(0, length)), start };
    } catch (error) {
      if (!(error instanceof GradconvError)) throw error;
      return { bytes: new Uint8Array(0), start };
    }
  }
}
