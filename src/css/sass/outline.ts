// What a Sass file loads, sets and defines, by a quick look at its text.
import { withoutComments } from '../sheet/statements.ts';
import { sassKey } from './plain.ts';

export interface Load {
  readonly url: string;
  /** `@import` shares its variables, and the other rules load a module. */
  readonly isImport: boolean;
}

export interface Outline {
  /** Without those that Sass supplies itself, or leaves to the browser. */
  readonly loads: readonly Load[];
  /** It loads a file whose name is known only when it runs. */
  readonly hasComputedLoad: boolean;
  /** The top-level ones, with their flags. */
  readonly assignments: readonly (readonly [variable: string, value: string])[];
  readonly functions: readonly string[];
  readonly mentionsGradient: boolean;
}

/** A rule's name, and then its quoted URLs or, in the indented syntax, a line. */
const LOADING_RULE =
  /(@use|@forward|@import|load[-_]css\()\s*(?:((?:(["'])[^"'\n]*\3\s*,?\s*)+)|([^\n;]*))/g;
const LEFT_TO_SASS = /^(?:sass:|https?:|\/\/|url\()/i;

/** At the start of a line, which is the top level in all but minified Sass. */
const ASSIGNMENT = /^(\$[\w-]+)\s*:(?=([^;]{0,20000}))/gm;
const FUNCTION = /@function\s+([\w-]+)/g;
const GRADIENT = /-gradient\s*\(|[lr]\w+Gradient\b/;

/** A library's files are outlined for every file that loads it. */
const MAX_CACHED_LENGTH = 1 << 24;
const outlines = new Map<string, Outline>();
let cachedLength = 0;

function readOutline(source: string): Outline {
  const text = withoutComments(source);
  const loads: Load[] = [];
  let hasComputedLoad = false;
  for (const rule of text.matchAll(LOADING_RULE)) {
    const [whole, name, quoted, , unquoted] = rule;
    const isImport = name === '@import';
    const urls = quoted
      ? Array.from(quoted.matchAll(/(["'])(.*?)\1/g), ([, , url]) => url)
      : unquoted.split(',').map((url) => url.trim());
    if (name.startsWith('load')) {
      const isWhole = /[)$(]/.test(text[rule.index + whole.length] ?? '');
      hasComputedLoad ||= !quoted || !isWhole || quoted.includes('#{');
    }
    for (const url of quoted || isImport ? urls : []) {
      if (LEFT_TO_SASS.test(url) && !quoted) break;
      const isCss = isImport && /\.css$/i.test(url);
      if (!LEFT_TO_SASS.test(url) && !isCss) loads.push({ url, isImport });
    }
  }
  return {
    loads,
    hasComputedLoad,
    assignments: Array.from(text.matchAll(ASSIGNMENT), ([, name, value]) => [
      sassKey(name),
      value,
    ]),
    functions: Array.from(text.matchAll(FUNCTION), ([, name]) => sassKey(name)),
    mentionsGradient: GRADIENT.test(text),
  };
}

export function outlineOf(text: string): Outline {
  const known = outlines.get(text);
  if (known) return known;
  cachedLength += text.length;
  if (cachedLength > MAX_CACHED_LENGTH) {
    outlines.clear();
    cachedLength = 0;
  }
  const outline = readOutline(text);
  outlines.set(text, outline);
  return outline;
}
