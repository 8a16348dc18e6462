// A document keeps copies of what it has taken from libraries, in use or not:
//
//   foreignSymbols[].symbolMaster           named by an instance's `symbolID`,
//                                           or by the `value` of an override
//   foreignLayerStyles[].localSharedStyle   named by the `value` of an override
//   foreignTextStyles[].localSharedStyle    the same
//
// A layer that has such a style holds a copy of it, and is read like any other.

import type { JsonObject } from '../../encodings/json/parse.ts';
import { isObject } from '../../encodings/json/parse.ts';
import { reachable } from '../../kit/reachable.ts';
import { childPath } from '../../support/errors.ts';

const SYMBOLS = { member: 'symbolMaster', idKey: 'symbolID' };
const STYLES = { member: 'localSharedStyle', idKey: 'do_objectID' };
const LISTS = new Map([
  ['foreignSymbols', SYMBOLS],
  ['foreignLayerStyles', STYLES],
  ['foreignTextStyles', STYLES],
]);

export interface LibraryItem {
  readonly isSymbol: boolean;
  readonly value: JsonObject;
  /** From the document's root. */
  readonly path: string;
}

export function withoutLibraries(document: JsonObject): JsonObject {
  const members = Object.entries(document);
  return Object.fromEntries(members.filter(([key]) => !LISTS.has(key)));
}

/** Adds the ids that instances and their overrides name. */
export function collectIds(value: unknown, ids: Set<string>): Set<string> {
  if (typeof value !== 'object' || value === null) return ids;
  if (isObject(value)) {
    const id = 'overrideName' in value ? value.value : value.symbolID;
    if (typeof id === 'string' && value._class !== 'symbolMaster') ids.add(id);
  }
  for (const member of Object.values(value)) collectIds(member, ids);
  return ids;
}

/** By id. `documentPath` is where the document's root lies. */
export function libraryItemsOf(
  document: JsonObject,
  documentPath: string,
): Map<string, LibraryItem> {
  const items = new Map<string, LibraryItem>();
  for (const [key, { member, idKey }] of LISTS) {
    const list = document[key];
    for (const [i, entry] of Array.isArray(list) ? list.entries() : []) {
      const value: unknown = entry?.[member];
      if (!isObject(value) || typeof value[idKey] !== 'string') continue;
      items.set(value[idKey], {
        isSymbol: member === SYMBOLS.member,
        value,
        path: [key, i, member].reduce<string>(childPath, documentPath),
      });
    }
  }
  return items;
}

export function itemsInUse(
  items: ReadonlyMap<string, LibraryItem>,
  ids: ReadonlySet<string>,
): LibraryItem[] {
  return reachable(ids, items, ({ value }) => collectIds(value, new Set()));
}
