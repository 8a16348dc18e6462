// Reads a stylesheet, a lone CSS value, or bare lists of stops.

import { splitOutsideBrackets } from '../../css/parse/nodes.ts';
import { withoutFrontMatter } from '../../css/sass/front-matter.ts';
import { hasSassName, isIndented } from '../../css/sass/spellings.ts';
import { isSass, readDialect } from '../../css/sheet/dialects.ts';
import { warnOfLineComments } from '../../css/sheet/line-comments.ts';
import { coverInPlace } from '../../css/sheet/marks.ts';
import {
  endsInComment,
  splitStatements,
  withoutComments,
} from '../../css/sheet/statements.ts';
import { plainSpacing } from '../../encodings/text/decode.ts';
import { type Locator, locator } from '../../encodings/text/locate.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { GradconvError, UnreadableKindError } from '../../support/errors.ts';
import { parseStopList } from './stop-list.ts';

const QUOTED_VALUE =
  /^([ \t]*(?:background[\w-]*[ \t]*:[ \t]*)?)(["'])([a-z-]*gradient\([^"'\n]*\);?)\2/gim;

/** https://github.com/git-lfs/git-lfs/blob/main/docs/spec.md */
const LFS_POINTER = /^version https:\/\/git-lfs\./;

/**
 * A gradient holds no strings, so quotes around one come from a document or
 * from code. Offsets do not move.
 */
function withoutStrayQuotes(text: string): string {
  return text.replace(/[‘’“”„«»`]/g, ' ').replace(QUOTED_VALUE, '$1 $3 ');
}

/**
 * Each line is a list, and a line that ends in a comma continues on the next.
 * If every line has just one colour, they make one list together.
 */
function stopLists(text: string): { list: string; offset: number }[] {
  const lists: { list: string; offset: number }[] = [];
  for (const { 0: line, index } of text.matchAll(/\S[^\n]*/g)) {
    const last = lists.at(-1);
    const continues =
      /,\s*$/.test(text.slice(Math.max(0, index - 200), index)) ||
      line.startsWith(',');
    if (last && continues) last.list += ` ${line}`;
    else lists.push({ list: line, offset: index });
  }
  const isPalette =
    lists.length > 1 &&
    lists.every(({ list }) => splitOutsideBrackets(list, /,/, 2).length === 1);
  if (!isPalette) return lists;
  const palette = lists.map(({ list }) => list).join(',');
  return [{ list: palette, offset: lists[0].offset }];
}

function readStopLists(
  text: string,
  locate: Locator,
  context: ReadContext,
): void {
  for (const { list, offset } of stopLists(text)) {
    context.add({ place: () => locate(offset) }, (warn) =>
      parseStopList(list, { ...context.settings, warn }),
    );
  }
}

function endsInSelector(css: string): boolean {
  const lastEnd = Math.max(css.lastIndexOf('}'), css.lastIndexOf(';'));
  return /^\s*[.#][\w-]/.test(css.slice(lastEnd + 1));
}

export async function readCss(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const text = hasSassName(context.fileName)
    ? withoutFrontMatter(source.text)
    : source.text;
  if (LFS_POINTER.test(text)) {
    throw new UnreadableKindError(
      'this is a Git LFS pointer, not the file itself; run git lfs pull',
      { line: 1, column: 1 },
    );
  }
  const tidied = withoutStrayQuotes(plainSpacing(text));
  const css = withoutComments(tidied);
  const locate = locator(css);
  const isStylesheet = /-gradient\(|[{:@]/i.test(css);
  const { statements, unclosed } = splitStatements(
    isStylesheet ? css : '',
    locate,
  );
  const sass = isSass(css, context.fileName) ? text : undefined;
  const { length } = css;
  const spans = [{ start: 0, end: length }];
  const sheet = { statements, locate, length, spans, cover: coverInPlace };
  if (isStylesheet) await readDialect(sheet, sass, context);
  else readStopLists(css, locate, context);
  if (/\.css$/i.test(context.fileName))
    warnOfLineComments(tidied, sheet, context);

  // The indented syntax has no mark for the end of a rule or of a comment.
  const isCutShort =
    !isIndented(context.fileName) &&
    (unclosed ||
      (isStylesheet && endsInSelector(css)) ||
      endsInComment(tidied));
  if (isCutShort) context.markIncomplete('it seems to be cut short');
  // This must be an error. If it passed for a file with no gradient, another
  // input could take the name of its output.
  if (context.isEmpty && isCutShort) {
    throw new GradconvError(
      'truncated',
      'the stylesheet is cut short before any gradient; get a complete copy',
      locate(css.length),
    );
  }
  if (unclosed && isCutShort) {
    const message =
      'the file ends inside a rule, so it may be cut short; check that it is complete';
    context.warn('cut-short', message, locate(css.length));
  }
}
