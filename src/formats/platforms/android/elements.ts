// Android's elements: their attributes, and what stands around them.
import type { Element } from '../../../encodings/xml/document.ts';

/**
 * Finds an attribute under any prefix that Android's namespace may have.
 * `@null` stands for no value.
 */
export function attributeOf(
  element: Element | undefined,
  name: string,
): string | undefined {
  const ending = `:${name.toLowerCase()}`;
  for (const [key, value] of element?.attributes ?? []) {
    if (key.endsWith(ending) && !key.startsWith('tools:'))
      return value.trim() === '@null' ? undefined : value.trim();
  }
  return undefined;
}

export function childrenOf(
  element: Element | undefined,
  ...tags: string[]
): Element[] {
  return element?.children.filter(({ tag }) => tags.includes(tag)) ?? [];
}

/** The states that a selector's item is for, as `pressed` or `not-enabled`. */
export function statesOf(item: Element): string[] {
  return [...item.attributes].flatMap(([name, value]) => {
    const state = /:state_(\w+)$/.exec(name)?.[1];
    if (!state) return [];
    return value === 'false' ? `not-${state}` : state;
  });
}
