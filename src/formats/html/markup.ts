// The parts of a page or a component that may hold gradients. Offsets stay
// those of the file.

import { Parser } from 'htmlparser2';
import type { Span } from '../../kit/marks.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { type MarkupElement, Tree } from './tree.ts';

export interface Binding extends Span {
  readonly attribute: string;
  readonly element: MarkupElement;
}

export interface Markup {
  /** It is a Vue or Svelte file, and not a whole page. */
  readonly isComponent: boolean;
  readonly root: MarkupElement;
  readonly body: MarkupElement;
  readonly elements: readonly MarkupElement[];
  /** The content of each `<style>`. */
  readonly styles: readonly (Span & { readonly element: MarkupElement })[];
  /** The content of each `<script>`. */
  readonly scripts: Markup['styles'];
  /** The values of the attributes that hold a script with a gradient. */
  readonly bindings: readonly Binding[];
  /** Each outermost `<svg>`. */
  readonly pictures: readonly Span[];
}

/**
 * The parser looks at every open tag for each tag that it meets. This many
 * steps take a few seconds.
 */
const MAX_STEPS = 2 ** 32;
const PARSER_OPTIONS = { recognizeSelfClosing: true };
/** As Vue, Alpine and Angular bind an attribute, or an event's handler. */
const BOUND_ATTRIBUTE = /^(?:[:@[]|[vx]-|on)/;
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

/** The parser's end index stops at the name in an end tag such as `</svg >`. */
export function endOfTag(text: string, { endIndex }: Parser): number {
  return text.indexOf('>', endIndex) + 1 || text.length;
}

export function parseMarkup(text: string, fileName: string): Markup {
  checkSize(text);
  const isComponent = /\.(?:vue|svelte)$/i.test(fileName);
  const tree = new Tree({ isComponent });
  const styles: Markup['styles'][number][] = [];
  const scripts: Markup['styles'][number][] = [];
  const bindings: Binding[] = [];
  const pictures: Span[] = [];
  let bound: Omit<Binding, 'element'>[] = [];
  const open: { element: MarkupElement; contentStart: number }[] = [];
  let styleSpan: Span | undefined;
  const parser: Parser = new Parser(
    {
      onattribute(name, value): void {
        if (BOUND_ATTRIBUTE.test(name) && /-gradient\(/i.test(value)) {
          const { startIndex, endIndex } = parser;
          const at = text.slice(startIndex, endIndex + 1).lastIndexOf(value);
          const start = startIndex + at;
          // With entities the value is not found, and its marks are left over.
          if (at >= 0)
            bound.push({ attribute: name, start, end: start + value.length });
        }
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
        for (const one of bound) bindings.push({ ...one, element });
        bound = [];
        open.push({ element, contentStart: parser.endIndex + 1 });
      },
      ontext(piece): void {
        if (open.length > 0) open[open.length - 1].element.text += piece;
      },
      onclosetag(): void {
        const { element, contentStart = 0 } = open.pop() ?? {};
        if (element?.tag === 'style' || element?.tag === 'script') {
          (element.tag === 'style' ? styles : scripts).push({
            element,
            start: contentStart,
            end: Math.max(contentStart, parser.startIndex),
          });
        }
        if (element?.tag !== 'svg') return;
        // Pictures inside this one were closed first, and are part of it.
        while ((pictures.at(-1)?.start ?? -1) > element.offset) pictures.pop();
        pictures.push({ start: element.offset, end: endOfTag(text, parser) });
      },
    },
    PARSER_OPTIONS,
  );
  parser.end(text);
  const { root, body, elements } = tree;
  return {
    isComponent,
    root,
    body,
    elements,
    styles,
    scripts,
    bindings,
    pictures,
  };
}
