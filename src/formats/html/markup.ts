// The parts of a page or a component that may hold gradients. Offsets stay those of the file.
import { Parser } from 'htmlparser2';
import type { StyledElement } from '../../codecs/css/cascade/element.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface MarkupElement extends StyledElement {
  readonly offset: number;
  readonly parent: MarkupElement | undefined;
  readonly children: MarkupElement[];
  text: string;
}

export interface Markup {
  readonly elements: readonly MarkupElement[];
  /** The content of each `<style>`. */
  readonly styles: readonly (Span & { readonly element: MarkupElement })[];
  /** Each outermost `<svg>`. */
  readonly pictures: readonly Span[];
}

export function parseMarkup(text: string): Markup {
  const elements: MarkupElement[] = [];
  const styles: Markup['styles'][number][] = [];
  const pictures: Span[] = [];
  const open: { element: MarkupElement; contentStart: number }[] = [];
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes): void {
        checkLimit('parts', elements.length + 1);
        // Tags that are never closed nest without end, so a browser too stops nesting them.
        const parent = open[Math.min(open.length, LIMITS.depth / 2) - 1]?.element;
        const element: MarkupElement = {
          tag,
          attributes: new Map(Object.entries(attributes)),
          parent,
          previous: parent?.children.at(-1),
          children: [],
          text: '',
          offset: parser.startIndex,
        };
        parent?.children.push(element);
        elements.push(element);
        open.push({ element, contentStart: parser.endIndex + 1 });
      },
      ontext(piece): void {
        if (open.length > 0) open[open.length - 1].element.text += piece;
      },
      onclosetag(): void {
        const { element, contentStart = 0 } = open.pop() ?? {};
        if (element?.tag === 'style')
          styles.push({ element, start: contentStart, end: Math.max(contentStart, parser.startIndex) });
        if (element?.tag !== 'svg') return;
        while (pictures.length > 0 && pictures[pictures.length - 1].start > element.offset) pictures.pop();
        pictures.push({ start: element.offset, end: parser.endIndex + 1 });
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(text);
  return { elements, styles, pictures };
}
