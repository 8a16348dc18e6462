// Which of a page's <style> and <link> elements apply, and under which media:
// https://html.spec.whatwg.org/multipage/links.html#link-type-stylesheet
// https://drafts.csswg.org/cssom/#css-style-sheet-collections
import type { Block } from '../../css/sheet/statements.ts';
import type { Markup } from './markup.ts';
import type { MarkupElement } from './tree.ts';

/** A page may load a sheet without waiting, and switch it on when it has come. */
function switchesOnLoad({ attributes }: MarkupElement, name: string): boolean {
  const script = attributes.get('onload') ?? '';
  return new RegExp(`\\.${name}\\s*=|Attribute\\(.${name}\\b`).test(script);
}

function relationsOf({ attributes }: MarkupElement): string[] {
  return (attributes.get('rel') ?? '').toLowerCase().split(/\s+/);
}

export function isSheetLink(element: MarkupElement): boolean {
  if (element.tag !== 'link') return false;
  const isSheet = relationsOf(element).includes('stylesheet');
  return isSheet || switchesOnLoad(element, 'rel');
}

function isAlternate(element: MarkupElement): boolean {
  return element.tag === 'link' && relationsOf(element).includes('alternate');
}

function titleOf({ attributes }: MarkupElement): string {
  return attributes.get('title') ?? '';
}

export class StyleSheets {
  private readonly scripts: string;
  /** Of the sheets that have a title, only those with this one apply. */
  private readonly preferredTitle: string | undefined;
  private readonly isComponent: boolean;

  constructor({ elements, isComponent }: Markup) {
    this.isComponent = isComponent;
    this.scripts = elements
      .filter(({ tag }) => tag === 'script')
      .map(({ attributes }) => attributes.get('src'))
      .join(' ');
    const chosen = elements.findLast(
      ({ tag, attributes }) =>
        tag === 'meta' &&
        attributes.get('http-equiv')?.toLowerCase() === 'default-style',
    );
    const firstTitled = elements.find(
      (element) =>
        (element.tag === 'style' || isSheetLink(element)) &&
        titleOf(element) &&
        !isAlternate(element) &&
        this.isLoaded(element),
    );
    this.preferredTitle =
      chosen?.attributes.get('content') ??
      (firstTitled && titleOf(firstTitled));
  }

  /** Tailwind's and Less's own scripts turn their types into CSS. */
  private isCss({ tag, attributes }: MarkupElement): boolean {
    const written = attributes.get('type')?.toLowerCase() ?? '';
    const type = tag === 'link' ? written.split(';')[0].trim() : written;
    if (type === '' || type === 'text/css') return true;
    const tool = /^text\/(tailwind|less)/.exec(type)?.[1];
    return tool !== undefined && this.scripts.includes(tool);
  }

  private isLoaded(element: MarkupElement): boolean {
    const isDisabled =
      element.tag === 'link' && element.attributes.has('disabled');
    return !element.inertIn && !isDisabled && this.isCss(element);
  }

  private applies(element: MarkupElement): boolean {
    if (this.isComponent) return true;
    if (!this.isLoaded(element)) return false;
    const title = titleOf(element);
    return title ? title === this.preferredTitle : !isAlternate(element);
  }

  /** The block for the top level of an element's sheet, within `top`. */
  blockFor(element: MarkupElement, top: Block): Block {
    const outer = this.applies(element)
      ? top
      : inertBlock(element.inertIn ?? element, top);
    const media = element.attributes.get('media')?.trim();
    if (!media || switchesOnLoad(element, 'media')) return outer;
    return { prelude: `@media ${media}`, parent: outer, isSheet: true };
  }
}

/**
 * A condition that holds only for the styles that share it, such as those of
 * one `<template>`.
 */
export function inertBlock({ offset }: MarkupElement, parent: Block): Block {
  return { prelude: `@inert ${offset}`, parent, isSheet: true };
}
