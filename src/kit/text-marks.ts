// What looks like a gradient in text of any kind: a page, a script, a layout
// file or a string in JSON.
import { countWhile } from '../support/collections.ts';
import { LIMITS } from '../support/limits.ts';
import { optionName } from '../support/wording.ts';
import type { Mark, Span } from './marks.ts';

export interface Idiom {
  readonly pattern: RegExp;
  /** Why it might not be read, and then the remedy. */
  readonly reason: string;
}

/**
 * Not the function's bare name, as prose has it in `linear-gradient()`, or a
 * script's test in `includes('linear-gradient(')`.
 */
export const HAS_ARGUMENTS: string = String.raw`(?!\s*(?:\)|\.\.\.|…|['"\x60]\s*[),;\]]|\[?\s*<[a-z]))`;

const WRITE_AS_CSS = 'write it as a CSS gradient in a stylesheet';

export const CSS_FUNCTION: Idiom = {
  pattern: new RegExp(
    String.raw`(?:linear|radial|conic|webkit)-gradient(?:\(|%28)${HAS_ARGUMENTS}`,
    'gi',
  ),
  reason:
    'a CSS gradient is not read where this one stands; copy it into a rule of a stylesheet',
};

export const OLD_FILTER: Idiom = {
  pattern: /Microsoft\.gradient\s*\((?!\s*enabled\s*=\s*['"]?(?:false|0))/gi,
  reason:
    "Internet Explorer's gradient filter is not read; write it as a linear-gradient()",
};

/** An opening bracket in any of its escapes, but not a type's, as in `List<`. */
const TAG_START: string = String.raw`(?:<(?<!\w<)|%3C|&lt;|\\u003c)(?:[\w-]{1,20}:)?`;
const TAG_END: string = String.raw`(?=[\s>/]|%20|%3E)`;

export const ELEMENT: Idiom = {
  pattern: new RegExp(
    `${TAG_START}(?:linear|radial|mesh)gradient${TAG_END}`,
    'gi',
  ),
  reason:
    'a gradient element is not read where this one stands; save it in an SVG file',
};

/** Android, XAML and components. */
const OTHER_ELEMENT: Idiom = {
  pattern: new RegExp(
    `${TAG_START}(?:(?:conic)?gradient|\\w{0,9}gradientbrush)${TAG_END}`,
    'gi',
  ),
  reason: `a gradient element of this sort is not read here; ${WRITE_AS_CSS}`,
};

/** https://tailwindcss.com/docs/background-image */
export const TAILWIND_CLASS: Idiom = {
  pattern:
    /bg-(?<![\w.\\]-?bg-|\\:bg-)(?:(?:gradient|linear)-to-[trbl]{1,2}|linear-\d+|radial|conic)\b/g,
  reason:
    "Tailwind's classes are not read; convert the compiled page, together with its stylesheet",
};

/** What comes before the function in `bg-[linear-gradient(red,tan)]`. */
const IN_BRACKETS = String.raw`\[(?:[\w-]{1,30}:)?(?:[^\s\]"'\x60]{1,300}[,_])?(?:repeating-)?`;

const ARBITRARY_CLASS: Idiom = {
  pattern: new RegExp(
    String.raw`(?:linear|radial|conic)-gradient\((?<=${IN_BRACKETS}[a-z]{5,6}-gradient\()`,
    'g',
  ),
  reason: TAILWIND_CLASS.reason,
};

/** A function whose name a script puts together. */
const PIECED_NAME: Idiom = {
  pattern: /[}'"`]-gradient\(/g,
  reason:
    "the name of this gradient's function is not known; write the name out, such as linear-gradient",
};

/** Canvas, compiled JSX, and the toolkits of application platforms. */
const PROGRAM_CALL: Idiom = {
  pattern: new RegExp(
    [
      String.raw`\b(?<!(?:class|struct|function|func|fun|def|fn|void|static|const) )(?:create|Q)?(?:[Ll]inear|[Rr]adial|[Cc]onic(?:al)?|[Ss]weep|[Aa]ngular|Elliptical|Mesh|vertical|horizontal)Gradient(?:Brush|Paint)?\((?!\s*\)|\w+\??: (?:number|string))`,
      String.raw`\b(?:CAGradientLayer|GradientDrawable|Gradient\.(?:linear|radial|sweep)|q(?:linear|radial|conical)gradient)\(`,
      String.raw`\bQ(?:Linear|Radial|Conical)Gradient \w+ ?[({]`,
      String.raw`\bnew \w+GradientBrush\s*\{|\[CAGradientLayer layer\]`,
      String.raw`(?<!GradientDrawable\(\s{0,40})\bGradientDrawable\.Orientation\.`,
      String.raw`(?<=^[ \t]{0,80})(?:linear|radial)Gradient#`,
      String.raw`(?<=\(\s?)["'](?:linear|radial)Gradient["'](?:,|\)(?<=append\(.{16,18}))`,
      String.raw`\bgradient: Gradient \{`,
    ].join('|'),
    'gm',
  ),
  reason: `a gradient that a program makes is not read; ${WRITE_AS_CSS}`,
};

/** In YAML, TOML or a script's object. The key of a last colour is no mark. */
const FIELD: Idiom = {
  pattern: new RegExp(
    [
      String.raw`\btype["']?\s?[:=]\s?["']?(?:(?:linear|radial|conic|custom)[-_]?)?gradient(?=["']?\s*(?:[,\n}\]]|id=|$))`,
      String.raw`gradient[\w-]{0,30}(?<!to|end|via|to.?color|end.?color)["']?\s?[:=]\s*(?:\{\s*["']?[\w-]+["']?:\s*)?(?:\[\s*)?["'](?:#[\da-f]{3}|rgba?\(|hsla?\()`,
      String.raw`(?:linear|radial)Gradient["']?: ?(?:\{\s*["']?c?x|\[\d)`,
      String.raw`\bcolorStops["']?: ?\[\s*[{[]`,
    ].join('|'),
    'gi',
  ),
  reason: `this says that it is a gradient, in a form that is not read; ${WRITE_AS_CSS}`,
};

export const LOTTIE_PAINT: Idiom = {
  pattern: /\bty["']?: ?["']g[fs]["']/g,
  reason: `a Lottie gradient is read only in a whole animation; save that as a file of its own, or if this is one give ${optionName('from', 'lottie')}`,
};

const ALL_IDIOMS: readonly Idiom[] = [
  ARBITRARY_CLASS,
  CSS_FUNCTION,
  PIECED_NAME,
  OLD_FILTER,
  ELEMENT,
  TAILWIND_CLASS,
  PROGRAM_CALL,
  OTHER_ELEMENT,
  FIELD,
  LOTTIE_PAINT,
];

const BASE64_SVG = /data:image\/svg\+xml[^,"')]{0,40};base64,([\w+/=]+)/gi;

/** Most text fails this, and so is passed over quickly. */
const HINT =
  /gradient|colorStops|["']g[fs]["']|bg-(?:linear|radial|conic)|svg\+xml/i;

function holdsGradient(base64: string): boolean {
  try {
    return /<(?:linear|radial)Gradient/.test(atob(base64));
  } catch {
    return false;
  }
}

const LONGEST_PREFIX = 60;

/** A mark's place takes in a prefix, such as `-webkit-repeating-`. */
function wordStart(text: string, index: number): number {
  if (!/[a-z]/i.test(text[index])) return index;
  let start = index;
  while (index - start < LONGEST_PREFIX && /[\w-]/.test(text[start - 1] ?? ''))
    start--;
  return start;
}

export type TextMark = Mark & { readonly at: number; readonly reason: string };

/** In the order of the text, and with no regard to comments. */
export function marksIn(
  text: string,
  idioms: readonly Idiom[] = ALL_IDIOMS,
): TextMark[] {
  if (!HINT.test(text)) return [];
  const marks: TextMark[] = [];
  for (const { pattern, reason } of idioms) {
    for (const { index } of text.matchAll(pattern)) {
      if (marks.push({ at: wordStart(text, index), reason }) > LIMITS.gradients)
        break;
    }
  }
  for (const { index, 1: base64 } of text.matchAll(BASE64_SVG)) {
    if (holdsGradient(base64))
      marks.push({ at: index, reason: ELEMENT.reason });
  }
  // Where two idioms match at one place, the first speaks for it.
  return marks
    .sort((a, b) => a.at - b.at)
    .filter(({ at }, i) => at !== marks[i - 1]?.at);
}

/**
 * Comments and descriptions in most languages. The language is not known, so
 * a comment must be set off by space, which a glob or a URL is not. One that is
 * never closed is captured, and does not count.
 */
const COMMENT = new RegExp(
  [
    String.raw`<!--[\s\S]*?(?:-->|($))`,
    '<(?:desc|title|metadata)>[^<]*',
    String.raw`/\*(?<![^\s;{}(,>]/\*)[\s\S]*?(?:\*/|($))`,
    String.raw`//(?<!\S//)[^\n]{0,300}`,
    String.raw`#(?<=(?:^|\n)[ \t]{0,40}#) [^\n]*`,
  ].join('|'),
  'g',
);

export function outsideComments(
  marks: readonly TextMark[],
  text: string,
): TextMark[] {
  if (marks.length === 0) return [];
  const comments: Span[] = [];
  for (const { 0: comment, 1: a, 2: b, index } of text.matchAll(COMMENT)) {
    if ((a ?? b) === undefined)
      comments.push({ start: index, end: index + comment.length });
  }
  return marks.filter(({ at }) => {
    const before = countWhile(comments, ({ start }) => start <= at);
    return at >= (comments[before - 1]?.end ?? 0);
  });
}

/** The marks of a file whose language is markup, or is not known. */
export function textMarks(text: string, idioms?: readonly Idiom[]): Mark[] {
  return outsideComments(marksIn(text, idioms), text);
}
