// The stored form of one tab's work, and how several tabs' records are joined.
//
// Each tab writes only a key of its own, `kept <page> <tab>`, so none can
// overwrite another's. A record has only what differs from the page's inputs.
// Each entry counts the changes that each tab has made to it, which tells a
// later change from a rival one: https://en.wikipedia.org/wiki/Version_vector
import type { Size } from '../../model/geometry/geometry.ts';
import { addToList, isDeepEqual } from '../../support/collections.ts';
import { type Item, newId } from '../state/item.ts';
import type { OpenFile } from '../state/open-file.ts';

export interface Identified {
  readonly id: string;
}

export interface Entry<Value> {
  readonly id: string;
  /** By tab. */
  readonly changes: Readonly<Record<string, number>>;
  /** Missing for one of the page's inputs that was closed. */
  readonly value?: Value;
}

export interface WorkRecord {
  readonly version: 2;
  /** The names of the page's inputs, by which a later page of them knows it. */
  readonly sources: readonly string[];
  /** In milliseconds since 1970. Release 1.1 did not keep it. */
  readonly savedAt?: number;
  readonly currentId?: string;
  readonly size?: Size;
  /** The names of open files for whose gradients there was no room. */
  readonly leftOut?: readonly string[];
  readonly items: readonly Entry<Item>[];
  readonly files: readonly Entry<OpenFile>[];
}

export function isWorkRecord(stored: unknown): stored is WorkRecord {
  const { version, sources, items, files } = (stored ??
    {}) as Partial<WorkRecord>;
  return version === 2 && [sources, items, files].every(Array.isArray);
}

/** Whether `later` has seen every change of `earlier`. */
function follows<Value>(later: Entry<Value>, earlier: Entry<Value>): boolean {
  return Object.entries(earlier.changes).every(
    ([tab, count]) => (later.changes[tab] ?? 0) >= count,
  );
}

function joinVersions<Value extends Identified>(
  versions: readonly Entry<Value>[],
  asRival: (value: Value) => Value,
): Entry<Value>[] {
  const [{ id }] = versions;
  const changes: Record<string, number> = {};
  for (const [tab, count] of versions.flatMap((one) =>
    Object.entries(one.changes),
  ))
    changes[tab] = Math.max(count, changes[tab] ?? 0);
  const latest = versions.filter(
    (one) =>
      !versions.some((other) => follows(other, one) && !follows(one, other)),
  );
  // An edit outweighs a closing, and two edits are both kept.
  const [first, ...rivals] = latest.filter(
    ({ value }, i) =>
      value &&
      latest.findIndex((other) => isDeepEqual(other.value, value)) === i,
  );
  const copies = rivals.map((rival) => {
    const copyId = newId();
    return {
      ...rival,
      id: copyId,
      value: asRival({ ...(rival.value as Value), id: copyId }),
    };
  });
  return [{ id, changes, value: first?.value }, ...copies];
}

/** Joins the entries of several records, which are given oldest first. */
export function joinEntries<Value extends Identified>(
  lists: readonly (readonly Entry<Value>[])[],
  asRival: (value: Value) => Value,
): Entry<Value>[] {
  const byId = new Map<string, Entry<Value>[]>();
  for (const entry of lists.flat()) addToList(byId, entry.id, entry);
  return [...byId.values()].flatMap((versions) =>
    joinVersions(versions, asRival),
  );
}

/** The page's inputs, with the entries' changes. */
export function applyEntries<Value extends Identified>(
  given: readonly Value[],
  entries: readonly Entry<Value>[],
): Value[] {
  const byId = new Map<string, Value | undefined>(
    given.map((value) => [value.id, value]),
  );
  for (const { id, value } of entries) byId.set(id, value);
  return [...byId.values()].filter((value) => value !== undefined);
}

/** The entries after a tab has changed `before` into `now`. */
export function updateEntries<Value extends Identified>(
  entries: readonly Entry<Value>[],
  lists: Record<'given' | 'before' | 'now', readonly Value[]>,
  tab: string,
): Entry<Value>[] {
  const [given, before, now] = [lists.given, lists.before, lists.now].map(
    (values) => new Map(values.map((value) => [value.id, value])),
  );
  const old = new Map(entries.map((entry) => [entry.id, entry]));
  return [...new Set([...given.keys(), ...now.keys()])].flatMap((id) => {
    const value = now.get(id);
    const entry = old.get(id);
    if (value === before.get(id)) return entry ?? [];
    const changes = {
      ...entry?.changes,
      [tab]: (entry?.changes[tab] ?? 0) + 1,
    };
    return { id, changes, value };
  });
}
