// Puts a page's elements where a browser would, with those that it implies:
// https://html.spec.whatwg.org/multipage/syntax.html#optional-tags
import type { StyledElement } from '../../css/cascade/element.ts';
import type { Span } from '../../kit/marks.ts';

export interface MarkupElement extends StyledElement {
  offset: number;
  /** Its `style` attribute as it is written, from the name on. */
  styleSpan?: Span;
  attributes: ReadonlyMap<string, string>;
  readonly parent: MarkupElement | undefined;
  readonly children: MarkupElement[];
  text: string;
  /** The outermost `<template>` or `<noscript>` that keeps it off the page. */
  readonly inertIn?: MarkupElement;
}

export type StartTag = Pick<
  MarkupElement,
  'tag' | 'attributes' | 'offset' | 'styleSpan'
>;

const METADATA = /^(?:base|link|meta|noscript|script|style|template|title)$/;
const INERT_CONTENT = /^(?:template|noscript)$/;

function append(
  { tag, attributes, offset, styleSpan }: StartTag,
  parent: MarkupElement | undefined,
  inertIn: MarkupElement | undefined = parent?.inertIn,
): MarkupElement {
  const element: MarkupElement = {
    tag,
    attributes,
    parent,
    previous: parent?.children.at(-1),
    children: [],
    text: '',
    offset,
    styleSpan,
    inertIn,
  };
  parent?.children.push(element);
  return element;
}

function implied(tag: string): StartTag {
  return { tag, attributes: new Map(), offset: 0 };
}

export class Tree {
  readonly root: MarkupElement = append(implied('html'), undefined);
  private readonly head: MarkupElement = append(implied('head'), this.root);
  readonly body: MarkupElement = append(implied('body'), this.root);
  /** In the page's order. */
  readonly elements: MarkupElement[] = [this.root, this.head, this.body];
  private readonly unwritten: Set<MarkupElement> = new Set(this.elements);
  private readonly contents: Map<MarkupElement, MarkupElement> = new Map();
  private readonly impliedBodies: Set<MarkupElement> = new Set();
  private readonly isComponent: boolean;
  private hasBodyBegun: boolean = false;

  /** A component's `<template>` is what it shows. */
  constructor({ isComponent }: { readonly isComponent: boolean }) {
    this.isComponent = isComponent;
  }

  /** What is inert stands apart, where no selector of the page finds it. */
  private contentOf(holder: MarkupElement): MarkupElement {
    const content = this.contents.get(holder) ?? {
      ...append(implied(''), undefined, holder.inertIn ?? holder),
      parent: holder,
    };
    this.contents.set(holder, content);
    return content;
  }

  private bodyOfTable(table: MarkupElement): MarkupElement {
    const last = table.children.at(-1);
    if (last && this.impliedBodies.has(last)) return last;
    const body = append(implied('tbody'), table);
    this.impliedBodies.add(body);
    this.elements.push(body);
    return body;
  }

  private parentFor(tag: string, open: MarkupElement): MarkupElement {
    if (open === this.root || open === this.head) {
      this.hasBodyBegun ||= this.isComponent || !METADATA.test(tag);
      return this.hasBodyBegun ? this.body : this.head;
    }
    if (INERT_CONTENT.test(open.tag) && !this.isComponent) {
      return this.contentOf(open);
    }
    return tag === 'tr' && open.tag === 'table' ? this.bodyOfTable(open) : open;
  }

  /** `open` is the element in whose text the tag stands. */
  add(start: StartTag, open: MarkupElement = this.root): MarkupElement {
    const outermost = [...this.unwritten].find(({ tag }) => tag === start.tag);
    if (outermost && !open.inertIn && !INERT_CONTENT.test(open.tag)) {
      this.unwritten.delete(outermost);
      this.hasBodyBegun ||= outermost === this.body;
      const attributes = new Map(start.attributes);
      return Object.assign(outermost, start, { attributes });
    }
    const element = append(start, this.parentFor(start.tag, open));
    this.elements.push(element);
    return element;
  }
}
