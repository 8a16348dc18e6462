// Release 1.1 stored all of a page's gradients under `work <page>`:
//
//   { "items": [{ "id": 1, "gradient": …, "source": "a.css", "index": 1,
//       "count": 1, "warnings": [], "isEdited": true }], "currentId": 1 }
import { isDeepEqual } from '../../support/collections.ts';
import type { Item } from '../state/item.ts';
import type { Entry, WorkRecord } from './record.ts';

interface OldWork {
  readonly items: readonly (Omit<Item, 'id'> & { readonly id: number })[];
  readonly currentId: number;
}

const CHANGES = { '1.1': 1 };

export function isOldWork(stored: unknown): stored is OldWork {
  const { items } = (stored ?? {}) as Partial<OldWork>;
  return (
    Array.isArray(items) &&
    items.every((item) => Array.isArray(item?.gradient?.stops))
  );
}

/**
 * `given` has the inputs of the page that stored it, if this is that page. They
 * had the ids from 1, but a closed one's id could go to a new gradient.
 */
export function fromOldWork(
  { items, currentId }: OldWork,
  given: readonly Item[],
): WorkRecord {
  const closed = new Set(given.map(({ id }) => id));
  let current: string | undefined;
  const kept = items.flatMap((old): Entry<Item> | [] => {
    const input = given[old.id - 1];
    const isInput = input?.source === old.source && input.index === old.index;
    const id = isInput ? input.id : `old${old.id}`;
    if (old.id === currentId) current = id;
    if (!isInput) return { id, changes: CHANGES, value: { ...old, id } };
    closed.delete(id);
    const { gradient } = input;
    if (isDeepEqual(old.gradient, gradient)) return [];
    const value = {
      ...input,
      gradient: old.gradient,
      isEdited: true,
      unedited: { gradient },
    };
    return { id, changes: CHANGES, value };
  });
  return {
    version: 2,
    sources: [...new Set(items.map(({ source }) => source))],
    currentId: current,
    items: [...kept, ...[...closed].map((id) => ({ id, changes: CHANGES }))],
    files: [],
  };
}
