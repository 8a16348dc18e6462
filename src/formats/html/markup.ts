// The parts of a page or a component that may hold gradients. Offsets stay
// those of the file.

import { Parser } from 'htmlparser2';
import type { Span } from '../../kit/marks.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { type MarkupElement, Tree } from './tree.ts';

export interface Markup {
  /** It is a Vue or Svelte file, and not a whole page. */
  readonly isComponent: boolean;
  readonly root: MarkupElement;
  readonly body: MarkupElement;
  readonly elements: readonly MarkupElement[];
  /** The content of each `<style>`. */
  readonly styles: readonly (Span & { readonly element: MarkupElement })[];
  /** Each outermost `<svg>`. */
  readonly pictures: readonly Span[];
}

/**
 * The parser looks at every open tag for each tag that it meets. This many
 * steps take a few seconds.
 */
const MAX_STEPS = 2 ** 32;
const PARSER_OPTIONS = { recognizeSelfClosing: true };
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/**
 * Refuses a page that is beyond the limits before any of it is held in memory.
 * Tags that are never closed can nest deeper than the limit, which is allowed
 * while the page is small enough to parse quickly.
 */
function checkSize(text: string): void {
  const tags = countOf(/<\/?[a-z]/gi, text);
  if (tags * tags <= MAX_STEPS) return;
  let elements = 0;
  let depth = 0;
  const onopentagname = (): void => {
    elements++;
    depth++;
    checkLimit('parts', elements);
    if (depth * tags > MAX_STEPS) checkLimit('depth', depth);
  };
  const onclosetag = (): void => {
    depth--;
  };
  new Parser({ onopentagname, onclosetag }, PARSER_OPTIONS).end(text);
}

export function parseMarkup(text: string, fileName: string): Markup {
  checkSize(text);
  const isComponent = /\.(?:vue|svelte)$/i.test(fileName);
  const tree = new Tree({ isComponent });
  const styles: Markup['styles'][number][] = [];
  const pictures: Span[] = [];
  const open: { element: MarkupElement; contentStart: number }[] = [];
  let styleSpan: Span | undefined;
  const parser: Parser = new Parser(
    {
      onattribute(name): void {
        if (name !== 'style') return;
        styleSpan ??= { start: parser.startIndex, end: parser.endIndex };
      },
      onopentag(tag, attributes): void {
        const entries = Object.entries(attributes);
        // Tags that are never closed would nest without end, so the depth is
        // capped, as it is in a browser.
        const depth = Math.min(open.length, LIMITS.depth / 2);
        const start = {
          tag,
          attributes: entries.length > 0 ? new Map(entries) : NO_ATTRIBUTES,
          offset: parser.startIndex,
          styleSpan,
        };
        const element = tree.add(start, open[depth - 1]?.element);
        styleSpan = undefined;
        open.push({ element, contentStart: parser.endIndex + 1 });
      },
      ontext(piece): void {
        if (open.length > 0) open[open.length - 1].element.text += piece;
      },
      onclosetag(): void {
        const { element, contentStart = 0 } = open.pop() ?? {};
        if (element?.tag === 'style') {
          styles.push({
            element,
            start: contentStart,
            end: Math.max(contentStart, parser.startIndex),
          });
        }
        if (element?.tag !== 'svg') return;
        // Pictures inside this one were closed first, and are part of it.
        while ((pictures.at(-1)?.start ?? -1) > element.offset) pictures.pop();
        pictures.push({ start: element.offset, end: parser.endIndex + 1 });
      },
    },
    PARSER_OPTIONS,
  );
  parser.end(text);
  const { root, body, elements } = tree;
  return { isComponent, root, body, elements, styles, pictures };
}
