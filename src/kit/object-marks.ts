// Finds marks in a parsed document, by looking at every object in it.

import type { JsonObject } from '../encodings/json/parse.ts';
import { isObject } from '../encodings/json/parse.ts';
import { childPath } from '../support/errors.ts';
import { LIMITS } from '../support/limits.ts';
import type { Mark } from './marks.ts';

export interface ObjectMark extends Mark {
  readonly object: JsonObject;
  /** The nearest object around it. */
  readonly holder: JsonObject;
}

export interface MarkRule {
  readonly isMark: (object: JsonObject, holder: JsonObject) => boolean;
  /** Why one that is left over was not read, and then the remedy. */
  readonly reason: string;
}

/** Each mark has the nearest name at or around it. `path` is the root's. */
export function objectMarks(
  root: unknown,
  path: string,
  { isMark, reason }: MarkRule,
): ObjectMark[] {
  const marks: ObjectMark[] = [];
  const keys: (string | number)[] = [];
  const visit = (value: unknown, holder: JsonObject, outer?: string): void => {
    if (typeof value !== 'object' || value === null) return;
    if (marks.length > LIMITS.gradients) return;
    const object = isObject(value) ? value : undefined;
    const name = (typeof object?.name === 'string' && object.name) || outer;
    if (object && isMark(object, holder)) {
      const at = { path: keys.reduce<string>(childPath, path) };
      marks.push({ at, name, reason, object, holder });
      return;
    }
    const members = value as Record<string | number, unknown>;
    const ownKeys = Array.isArray(value) ? value.keys() : Object.keys(value);
    for (const key of ownKeys) {
      keys.push(key);
      visit(members[key], object ?? holder, name);
      keys.pop();
    }
  };
  visit(root, {});
  return marks;
}
