// One parse of a file serves both its reader and its marks.
import { parseJson } from '../../encodings/json/parse.ts';
import type { Source } from '../../kit/source.ts';

type Parsed = ReturnType<typeof parseJson>;

const parses = new WeakMap<Source, Parsed>();

export function parsedJsonOf(source: Source): Parsed {
  const parsed = parses.get(source) ?? parseJson(source.text);
  parses.set(source, parsed);
  return parsed;
}

export function isParsed(source: Source): boolean {
  return parses.has(source);
}
