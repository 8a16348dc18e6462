// Illustrator's marks are the `Bg` lines of the parts that are in use. The
// document is packed, so a mark's place is a path such as `$.symbols.Leaf`.
//
// Many such lines paint nothing, and only repeat a gradient:
//
//   %_1 (Dusk) ... Bg    art in a comment: the source of an effect or a blend,
//                        an instance's copy of its symbol, or an opacity mask
//   2 (Dusk) ... Bg      the style of a group or an effect, where `BB` follows
//   0 BB                 with no painting operator between

import type { Mark, Region } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { childPath } from '../../support/errors.ts';
import { nameIn } from './definitions.ts';
import type { GradientLine, Part } from './parts.ts';

const ENDS_AT_ONCE = /^\s+(?:%_)*\d BB/;
const AFTER_A_MOVE = / m\s+(?:1 )?Bb\s+$/;
/** Enough of the text beside a line for those two patterns. */
const CONTEXT_LENGTH = 16;

const UNKNOWN_USE =
  "a gradient in an opacity mask, in a symbol's override, beneath an effect or with an unknown placement is not read; in Illustrator, fill a plain shape with it and save a copy";
const IN_PATTERN =
  'it is in a pattern, and patterns are not read; in Illustrator, drag the pattern from the Swatches panel onto the artboard and save a copy';

function pathOf({ kind, name }: Part): string {
  if (kind === 'Symbol') return childPath('$.symbols', nameIn(name));
  if (kind === 'Pattern') return childPath('$.patterns', nameIn(name));
  return kind === 'Palette' ? '$.swatches' : '$.layers';
}

function paints(line: GradientLine, part: Part, document: string): boolean {
  // All of a pattern's art is written as comments.
  const isComment = document[line.start] === '%' && part.kind !== 'Pattern';
  const next = document.slice(line.end, line.end + CONTEXT_LENGTH);
  return !isComment && !ENDS_AT_ONCE.test(next);
}

/** A path of one point has a style, but shows nothing. */
function isOnStrayPoint({ start }: GradientLine, document: string): boolean {
  const before = document.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  return AFTER_A_MOVE.test(before);
}

export class GradientMarks {
  private readonly document: string;
  private readonly parts: readonly Part[];
  /** The lines that the reader has taken, by where they start. */
  private readonly taken: Map<number, object> = new Map();

  constructor(document: string, parts: readonly Part[]) {
    this.document = document;
    this.parts = parts;
  }

  /** Covers the mark of the line that starts there. */
  coversOf(start: number): Region[] {
    const object = {};
    this.taken.set(start, object);
    return [{ object }];
  }

  private markOf({ name, start }: GradientLine, part: Part): Mark {
    return {
      at: { path: pathOf(part) },
      name: nameIn(name),
      reason: part.kind === 'Pattern' ? IN_PATTERN : UNKNOWN_USE,
      object: this.taken.get(start) ?? {},
    };
  }

  /**
   * To be called once the reader has taken its lines. Of the rest, a gradient
   * is marked once for each part that paints with it. If none does, it is
   * marked where it is first repeated.
   */
  addTo({ account }: ReadContext): void {
    const painted = new Set<string>();
    const repeats: { line: GradientLine; part: Part }[] = [];
    for (const part of this.parts) {
      const leftOver = new Set<string>();
      for (const line of part.gradients) {
        const isTaken = this.taken.has(line.start);
        if (!isTaken && !paints(line, part, this.document)) {
          repeats.push({ line, part });
          continue;
        }
        if (part.kind !== 'Palette') painted.add(line.name);
        if (!isTaken) {
          if (leftOver.has(line.name)) continue;
          if (isOnStrayPoint(line, this.document)) continue;
          leftOver.add(line.name);
        }
        account.addMarks([this.markOf(line, part)]);
      }
    }
    for (const { line, part } of repeats) {
      if (!painted.has(line.name)) account.addMarks([this.markOf(line, part)]);
      painted.add(line.name);
    }
  }
}
