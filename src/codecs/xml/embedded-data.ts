// The XML parser builds an attribute a character at a time, so an embedded picture would cost it gigabytes.
import { countWhile } from '../../support/search.ts';

const DATA_URL = /(?<==\s*")data:[^"<]*|(?<==\s*')data:[^'<]*/g;
const LONGEST_KEPT = 4096;

export interface Shortened {
  readonly text: string;
  readonly originalOffset: (offset: number) => number;
}

export function withoutEmbeddedData(xml: string): Shortened {
  if (!xml.includes('data:')) return { text: xml, originalOffset: (offset) => offset };
  const cuts: { offset: number; removedSoFar: number }[] = [];
  let removed = 0;
  const text = xml.replace(DATA_URL, (url: string, at: number) => {
    if (url.length <= LONGEST_KEPT) return url;
    cuts.push({ offset: at - removed, removedSoFar: removed + url.length });
    removed += url.length;
    return '';
  });
  return {
    text,
    originalOffset: (offset) =>
      offset + (cuts[countWhile(cuts, (cut) => cut.offset < offset) - 1]?.removedSoFar ?? 0),
  };
}
