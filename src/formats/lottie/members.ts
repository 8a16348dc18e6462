// What most objects of an animation share: `nm` is a name, and `hd` hides.

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { childPath } from '../../support/errors.ts';

/** An object, and where it is in the file. */
export interface Placed {
  readonly object: JsonObject;
  readonly path: string;
}

export function nameOf({ nm }: JsonObject): string | undefined {
  return (typeof nm === 'string' && nm.trim()) || undefined;
}

export function isHidden({ hd }: JsonObject): boolean {
  return hd === true || hd === 1;
}

export function objectAt(holder: JsonObject, key: string): JsonObject {
  return isObject(holder[key]) ? holder[key] : {};
}

/** The objects in one of an object's lists. */
export function listAt({ object, path }: Placed, key: string): Placed[] {
  const list = object[key];
  if (!Array.isArray(list)) return [];
  const listPath = childPath(path, key);
  return list.flatMap((item, i) =>
    isObject(item) ? { object: item, path: childPath(listPath, i) } : [],
  );
}
