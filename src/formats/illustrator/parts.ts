// A crude outline of a document: its parts, and in each the lines that use a
// gradient, a symbol or a pattern. Any line may begin with `%_`.
//
//   %AI14_BeginSymbol            a symbol, which ends at %AI10_EndSymbol
//   (Leaf)                       its name
//   %AI3_BeginPattern: (Dots)    a pattern
//   1 (Dusk) ... Bg              a use of a gradient
//   (Leaf)  /SymbolRef ,         a placed symbol
//   (Dots) 0 0 1 1 ... p         a fill with a pattern; `P` is a stroke

import type { Span } from '../../kit/marks.ts';
import { reachable } from '../../kit/reachable.ts';
import { LIMITS } from '../../support/limits.ts';
import { MAX_LINE_LENGTH } from './artwork.ts';
import { STRING } from './definitions.ts';

/** Matching the ends of lines first is much quicker than matching each line. */
const CLUE =
  / (?:Bg|[pP]|\/SymbolRef ,)$|%AI\d{1,2}_(Begin|End)(Symbol|Pattern|BrushPattern|ArtStyles|Palette)\b/gm;
const NAME_OF_PART = new RegExp(String.raw`^[:\s]*(${STRING})`);
const NAME_IN_USE = new RegExp(String.raw`^(?:%_)*(?:\d+ )?(${STRING})`);
const LINE_END = /[\r\n]/;

/** `Document` is the artwork, and whatever lies in no other part. */
export type PartKind =
  'Document' | 'Symbol' | 'Pattern' | 'BrushPattern' | 'ArtStyles' | 'Palette';

export interface GradientLine extends Span {
  /** As it is written, with its brackets. */
  readonly name: string;
}

export interface Part {
  readonly kind: PartKind;
  /** As it is written. Only symbols and patterns need one. */
  readonly name: string;
  /** Where a definition's art lies. */
  readonly art: { readonly start: number; end: number };
  readonly gradients: GradientLine[];
  /** The keys of the symbols and patterns that it uses. */
  readonly uses: Set<string>;
}

function newPart(kind: PartKind, name: string, start: number): Part {
  return {
    kind,
    name,
    art: { start, end: start },
    gradients: [],
    uses: new Set(),
  };
}

function keyOf(kind: PartKind, name: string): string {
  return kind + name;
}

function startOfLine(document: string, end: number): number {
  const earliest = Math.max(0, end - MAX_LINE_LENGTH);
  let start = end;
  while (start > earliest && !LINE_END.test(document[start - 1])) start--;
  return start;
}

/** The first is the `Document`. */
function partsOf(document: string): Part[] {
  const main = newPart('Document', '', 0);
  const parts = [main];
  let part = main;
  let kept = 0;
  for (const match of document.matchAll(CLUE)) {
    // A file of nothing but clues must not exhaust memory.
    if (kept > 2 * LIMITS.gradients) break;
    const [clue, edge, kind] = match;
    const end = match.index + clue.length;
    if (edge === 'End') {
      if (kind !== part.kind) continue;
      part.art.end = match.index;
      part = main;
      continue;
    }
    if (edge === 'Begin') {
      kept++;
      const head = document.slice(end, end + MAX_LINE_LENGTH);
      const [, name = ''] = NAME_OF_PART.exec(head) ?? [];
      part = newPart(kind as PartKind, name, end);
      parts.push(part);
      continue;
    }
    const start = startOfLine(document, end);
    const [, name] = NAME_IN_USE.exec(document.slice(start, end)) ?? [];
    // Other lines with these endings are the data of pictures.
    if (!name) continue;
    kept++;
    if (clue === ' Bg') part.gradients.push({ name, start, end });
    else if (clue.includes('SymbolRef')) part.uses.add(keyOf('Symbol', name));
    else part.uses.add(keyOf('Pattern', name));
  }
  return parts;
}

/**
 * The document, its swatches, and the symbols and patterns that it uses.
 * Brushes and graphic styles are left out, since the artwork holds the result
 * of each one that is applied.
 */
export function partsInUse(document: string): Part[] {
  const parts = partsOf(document);
  const [main] = parts;
  const byKey = new Map(parts.map((one) => [keyOf(one.kind, one.name), one]));
  return [
    main,
    ...parts.filter(({ kind }) => kind === 'Palette'),
    ...reachable(main.uses, byKey, ({ uses }) => uses),
  ];
}
