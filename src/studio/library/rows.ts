// The rows of the list or the grid: files, their groups, and gradients.
import { addToList } from '../../support/collections.ts';
import type { Item } from '../state/item.ts';

export interface Row {
  readonly kind: 'file' | 'group' | 'gradients';
  readonly key: string;
  readonly title: string;
  /** For a heading, all that lies under it. */
  readonly items: readonly Item[];
}

function fileTitleOf({ source, origin }: Item): string {
  if (origin === 'made') return 'Made here';
  const title = source.startsWith('preset:') ? 'Presets' : source;
  if (origin !== 'earlier') return title || 'Pasted';
  return title ? `Earlier work: ${title}` : 'Earlier work';
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** An item does not change, so the words that find it are worked out once. */
const searchTexts = new WeakMap<Item, string>();

function searchTextOf(item: Item): string {
  const { name, group } = item.gradient;
  const text =
    searchTexts.get(item) ??
    folded(
      [fileTitleOf(item), ...group, name, item.isEdited ? 'edited' : ''].join(
        ' ',
      ),
    );
  searchTexts.set(item, text);
  return text;
}

/** Every word is needed, whatever its case and accents. */
export function matching(
  items: readonly Item[],
  search: string,
): readonly Item[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) =>
    words.every((word) => searchTextOf(item).includes(word)),
  );
}

function grouped(
  items: readonly Item[],
  titleOf: (item: Item) => string,
): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) addToList(groups, titleOf(item), item);
  return [...groups];
}

/** Two files of one name get a heading each, and the second has a number. */
function numberedTitles(): (item: Item) => string {
  const fileIds = new Map<string, string[]>();
  return (item) => {
    const { source, fileId } = item;
    if (!source || !fileId) return fileTitleOf(item);
    if (!fileIds.get(source)?.includes(fileId))
      addToList(fileIds, source, fileId);
    const place = fileIds.get(source)?.indexOf(fileId) ?? 0;
    return fileTitleOf(item) + (place > 0 ? ` (${place + 1})` : '');
  };
}

export function rowsOf(items: readonly Item[], columns: number): Row[] {
  const rows: Row[] = [];
  for (const [file, inFile] of grouped(items, numberedTitles())) {
    rows.push({
      kind: 'file',
      key: `file ${file}`,
      title: file,
      items: inFile,
    });
    const groups = grouped(inFile, ({ gradient }) =>
      gradient.group.join(' / '),
    );
    // What is in no group comes first, or it would seem to be in the last one.
    groups.sort(([a], [b]) => Number(a !== '') - Number(b !== ''));
    for (const [title, members] of groups) {
      if (title)
        rows.push({
          kind: 'group',
          key: `group ${file} ${title}`,
          title,
          items: members,
        });
      for (let at = 0; at < members.length; at += columns) {
        const some = members.slice(at, at + columns);
        rows.push({
          kind: 'gradients',
          key: some[0].id,
          title: '',
          items: some,
        });
      }
    }
  }
  return rows;
}
