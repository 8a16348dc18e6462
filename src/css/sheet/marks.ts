// What looks like a gradient in a stylesheet, and the parts of it that a
// statement covers.

import type { Mark, Region, Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Idiom } from '../../kit/text-marks.ts';
import {
  ELEMENT,
  HAS_ARGUMENTS,
  marksIn,
  OLD_FILTER,
  TAILWIND_CLASS,
} from '../../kit/text-marks.ts';
import type { Statement } from './statements.ts';
import { withoutComments } from './statements.ts';

/** Any function or mixin whose name ends so, and not only those of CSS. */
const ANY_FUNCTION: Idiom = {
  pattern: new RegExp(
    String.raw`gradient\s*\((?<!Microsoft\.gradient\s*\()${HAS_ARGUMENTS}`,
    'gi',
  ),
  reason:
    "it looks like a gradient, but is in no form or place that is read; write it as a CSS gradient in a rule's value",
};

/** Such as `.gradient-x(red)` and `#gradient > .vertical(red, tan)`. */
const LESS_MIXIN: Idiom = {
  pattern:
    /(?<=[{;}\n][ \t]{0,40})[.#][\w-]{0,40}gradient(?:[\w-]{1,40}|[\w-]{0,40} ?>? ?\.[\w-]{1,40}) ?\(/gi,
  reason:
    'a Less mixin is not evaluated; compile the file, as with lessc, and convert the CSS',
};

/** How many characters before a mark say what it is part of. */
const LOOKBEHIND = 60;

/** Where a mixin or a function is defined, in Sass of either syntax. */
const DEFINITION = /(?:@mixin|@function|^=)\s*$/;

/** The `supports()` of an import, which has no brace after it. */
const IMPORT_TEST = /\ssupports\([^;{}]*$/;

/** A condition, a selector or the head of a Less mixin ends in a brace. */
const STATEMENT_END = /[;}]|(?<![#@])\{|$/g;

export function stylesheetMarks(text: string): Mark[] {
  const idioms = [
    ANY_FUNCTION,
    LESS_MIXIN,
    OLD_FILTER,
    ELEMENT,
    TAILWIND_CLASS,
  ];
  if (marksIn(text, idioms).length === 0) return [];
  const css = withoutComments(text);
  let end = -1;
  const isInPrelude = (at: number): boolean => {
    STATEMENT_END.lastIndex = at;
    if (end < at) end = STATEMENT_END.exec(css)?.index ?? at;
    return css[end] === '{';
  };
  return marksIn(css, idioms).filter(({ at }) => {
    const before = css.slice(Math.max(0, at - LOOKBEHIND), at);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    if (DEFINITION.test(line) || IMPORT_TEST.test(before)) return false;
    return !isInPrelude(at) || /@include\s/.test(before);
  });
}

/** Where a span of a statement's offsets lies in the file that was read. */
export type Cover = (statement: Statement, span?: Span) => Region[];

export function spanOf({ offset, value }: Statement): Span {
  return { start: offset, end: offset + value.length };
}

/** For statements whose offsets are the file's own. */
export function coverInPlace(
  statement: Statement,
  span: Span = spanOf(statement),
): Region[] {
  return [span];
}

/**
 * An old filter beside a real gradient is its fallback. By itself it is a
 * gradient that was not read.
 */
export function settleFilters(
  statements: readonly Statement[],
  cover: Cover,
  { account, count }: ReadContext,
): void {
  const isFilter = ({ property = '', value }: Statement): boolean =>
    property.endsWith('filter') && /Microsoft\.gradient/i.test(value);
  const filters = statements.filter(isFilter);
  if (filters.length === 0) return;
  const withGradient = new Set(
    statements
      .filter((one) => /-gradient|@include.*gradient/i.test(one.value))
      .map(({ block }) => block),
  );
  for (const filter of filters) {
    const label = { covers: cover(filter) };
    // One with a Less variable stands beside a gradient that was not read.
    if (
      count > 0 &&
      withGradient.has(filter.block) &&
      !/@\w/.test(filter.value)
    ) {
      account.settle(label, 'merged', 'a fallback for Internet Explorer');
    } else {
      account.settle(label, 'left-over');
    }
  }
}
