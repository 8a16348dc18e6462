import { compile, type Options } from 'css-select';
import { parse, type Selector, SelectorType } from 'css-what';
import type { Element } from '../../codecs/xml/document.ts';
import { LIMITS } from '../../support/limits.ts';

export interface CompiledSelector {
  readonly matches: (element: Element) => boolean;
  readonly specificity: number;
  /** An id, class or tag that every match has, or `*`. It spares testing every rule on every element. */
  readonly key: string;
}

/** Matching can take exponential time, so each step through the tree is charged for. */
function meteredAdapter(charge: (amount: number) => void): NonNullable<Options<Element, Element>['adapter']> {
  const charged = (elements: Element[]): Element[] => {
    charge(elements.length);
    return elements;
  };
  return {
    isTag: (node): node is Element => node !== undefined,
    getAttributeValue: (element, name) => element.attributes.get(name),
    hasAttrib: (element, name) => element.attributes.has(name),
    getChildren: (element) => charged(element.children),
    getName: (element) => element.tag,
    getParent: (element) => {
      charge(1);
      return element.parent ?? null;
    },
    getSiblings: (element) => charged(element.parent?.children ?? [element]),
    getText: (element) => element.text,
    removeSubsets: (elements) => elements,
  };
}

/** css-what reports `#a` as an attribute test, and tells it from `[id=a]` by this mark. */
function shorthandOf(part: Selector): string | undefined {
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') return undefined;
  return (part.name === 'id' ? '#' : '.') + part.value;
}

function specificityOf(parts: readonly Selector[]): number {
  return parts.reduce((sum, part) => {
    if (part.type === SelectorType.Tag) return sum + 1;
    if (part.type === SelectorType.Attribute) return sum + (shorthandOf(part)?.startsWith('#') ? 1e6 : 1e3);
    if (part.type !== SelectorType.Pseudo || part.name === 'where') return sum;
    return sum + (Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e3);
  }, 0);
}

function keyOf(parts: readonly Selector[]): string {
  const simple = [SelectorType.Tag, SelectorType.Attribute, SelectorType.Pseudo, SelectorType.Universal];
  const subject = parts.slice(parts.findLastIndex((part) => !simple.includes(part.type)) + 1);
  const tag = subject.find((part) => part.type === SelectorType.Tag)?.name.toLowerCase();
  return subject.map(shorthandOf).find(Boolean) ?? tag ?? '*';
}

export function keysOf({ tag, attributes }: Element): string[] {
  const classes = (attributes.get('class') ?? '').split(/\s+/).filter(Boolean);
  return ['*', tag, `#${attributes.get('id') ?? ''}`, ...new Set(classes.map((name) => `.${name}`))];
}

/** A list that cannot be parsed matches nothing, as in a browser. */
export function compileSelectors(list: string, charge: (amount: number) => void): CompiledSelector[] {
  const adapter = meteredAdapter(charge);
  try {
    return parse(list)
      .filter((parts) => parts.length <= LIMITS.depth)
      .map((parts) => ({
        specificity: specificityOf(parts),
        key: keyOf(parts),
        matches: compile<Element, Element>([parts], { adapter, relativeSelector: false }),
      }));
  } catch {
    return [];
  }
}
