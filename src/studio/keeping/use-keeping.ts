import { useState } from 'preact/hooks';
import { isDeepEqual } from '../../support/collections.ts';
import type { Action, Work } from '../state/history.ts';
import { type Item, newId } from '../state/item.ts';
import type { EarlierWork, Keeper, Saved } from './keeper.ts';
import { useAutosave } from './use-autosave.ts';

export const NAMES_SHOWN = 3;

export interface Keeping {
  readonly keeper: Keeper;
  readonly earlier: readonly EarlierWork[];
  readonly saved: Saved;
  readonly dispatch: (action: Action) => void;
  /** Looks at the storage again. */
  readonly refresh: () => void;
}

export function useKeeping(
  keeper: Keeper,
  work: Work,
  dispatch: Keeping['dispatch'],
): Keeping {
  const [earlier, setEarlier] = useState(() => keeper.earlierWork());
  const saved = useAutosave(keeper, work, earlier);
  return {
    keeper,
    earlier,
    saved,
    dispatch,
    refresh: () => setEarlier(keeper.earlierWork()),
  };
}

export function titleOf(items: readonly Item[]): string {
  const names = items.map(({ source, gradient }) =>
    source === '' || source.startsWith('preset:') ? gradient.name : source,
  );
  const distinct = [...new Set(names)];
  const more = distinct.length > NAMES_SHOWN ? ' and more' : '';
  return distinct.slice(0, NAMES_SHOWN).join(', ') + more;
}

/** It stays in storage, since the page that made it may still be in use. */
export function openEarlier(
  { keeper, dispatch, refresh }: Keeping,
  works: readonly EarlierWork[],
): void {
  const items = works
    .flatMap((work) => work.items)
    .map(
      (item): Item => ({
        ...item,
        id: newId(),
        fileId: undefined,
        origin: 'earlier',
      }),
    );
  dispatch({ type: 'add', opened: { items, files: [] } });
  keeper.markOffered(works);
  refresh();
}

export function startAfresh(
  { keeper, dispatch, refresh }: Keeping,
  work: Work,
): void {
  keeper.setAside(work);
  dispatch({ type: 'restart', work: keeper.given });
  refresh();
}

export function changesIn({ items }: Work, given: Work): string {
  const inputs = new Map(given.items.map((item) => [item.id, item.gradient]));
  const own = items.filter(({ id }) => inputs.has(id));
  const isReread = ({ id, gradient, isEdited }: Item): boolean =>
    !isEdited && !isDeepEqual(gradient, inputs.get(id));
  const counts = {
    edited: own.filter(({ isEdited }) => isEdited).length,
    added: items.length - own.length,
    closed: inputs.size - own.length,
    'read again': own.filter(isReread).length,
  };
  return Object.entries(counts)
    .flatMap(([what, count]) =>
      count > 0 ? `${count.toLocaleString('en')} ${what}` : [],
    )
    .join(', ');
}
