// Writes nested and scoped selectors out in full:
// https://www.w3.org/TR/css-nesting-1/#nest-selector
import { LIMITS } from '../../support/limits.ts';

/** What the rules and declarations directly inside `@scope` are nested in. */
export const SCOPE_ROOT: string = ':where(:scope)';

const STRING_OR_ESCAPE =
  /\\.|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/gs;
const SCOPE = /:scope(?![\w-])/gi;

/** Hides strings and escapes, in which `&` and `,` mean nothing. */
export function masked(selector: string): string {
  if (!/[\\"']/.test(selector)) return selector;
  return selector.replace(STRING_OR_ESCAPE, (text) => '_'.repeat(text.length));
}

function replaceOutsideStrings(
  selector: string,
  pattern: RegExp,
  replacement: (end: number) => string,
): string {
  let result = '';
  let end = 0;
  for (const { 0: text, index } of masked(selector).matchAll(pattern)) {
    result += selector.slice(end, index);
    end = index + text.length;
    result += replacement(end);
  }
  return result + selector.slice(end);
}

/** Each level of nesting or of scope may add a few pairs of brackets. */
const MOST_BRACKETS = 4 * LIMITS.depth;

/** Selectors are handled by recursion, so a deeper one matches nothing. */
export function isTooDeep(selector: string): boolean {
  if (selector.length <= MOST_BRACKETS) return false;
  let depth = 0;
  for (const [bracket] of masked(selector).matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth > MOST_BRACKETS) return true;
  }
  return false;
}

export function splitList(list: string): string[] {
  if (!list.includes(',')) return [list];
  const selectors: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of masked(list).matchAll(/[(),]/g)) {
    if (mark === '(') depth++;
    if (mark === ')') depth--;
    if (mark !== ',' || depth > 0) continue;
    selectors.push(list.slice(start, index));
    start = index + 1;
  }
  return [...selectors, list.slice(start)];
}

export function withAmpersandAs(selector: string, text: string): string {
  return replaceOutsideStrings(selector, /&/g, () => text);
}

export function withScopeAs(selector: string, root: string): string {
  return replaceOutsideStrings(selector, SCOPE, () => `:where(${root})`);
}

/** Whether a nested selector is taken to begin with `&`. */
function isRelative(selector: string, parent: string): boolean {
  const text = masked(selector);
  if (/^\s*[>+~]/.test(text)) return true;
  if (text.includes('&')) return false;
  return parent !== SCOPE_ROOT || text.search(SCOPE) < 0;
}

/** Sass's `&-suffix` continues the parent's name. */
export function nested(list: string, parent: string | undefined): string {
  if (parent === undefined) {
    return list.includes('&') ? withAmpersandAs(list, ':where(:root)') : list;
  }
  const absolute = splitList(list)
    .map((one) => (isRelative(one, parent) ? `& ${one}` : one))
    .join(',');
  return replaceOutsideStrings(absolute, /&/g, (end) =>
    /[\w-]/.test(absolute.charAt(end))
      ? splitList(parent)[0].trim()
      : `:is(${parent})`,
  );
}
