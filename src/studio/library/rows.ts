import type { Item } from '../state/item.ts';

/** A heading, or a gradient. */
export type Row = string | Item;

function headingOf({ source, gradient }: Item): string {
  return [source.startsWith('preset:') ? 'Presets' : source || 'Pasted', ...gradient.group].join(' / ');
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function rowsOf(items: readonly Item[], search: string): Row[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const heading = headingOf(item);
    if (words.some((word) => !folded(`${heading} ${item.gradient.name}`).includes(word))) continue;
    if (!groups.has(heading)) groups.set(heading, []);
    groups.get(heading)?.push(item);
  }
  return [...groups].flatMap(([heading, members]) => [heading, ...members]);
}
