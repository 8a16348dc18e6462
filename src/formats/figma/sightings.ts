// What the account needs from those fields of a .fig that the reader does not
// keep: gradient paints, and the ids of the components that a node shows.

import type { JsonObject } from '../../encodings/json/parse.ts';
import { isObject } from '../../encodings/json/parse.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { addToList } from '../../support/collections.ts';
import { childPath } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';
import type { Lookout } from './kiwi.ts';
import {
  gradientsAmong,
  isGradientType,
  PAINT_MARKS,
  REPEATS_FILLS,
} from './marks.ts';

const COMPONENT_FIELDS = new Set([
  'symbolID', // an instance's component
  'overriddenSymbolID', // one that an override swaps in
  'guidValue', // one that a property swaps in
  'symbolIdValue', // the same, under `guid`
]);

export function idOf(guid: unknown): string {
  return isObject(guid) ? `${guid.sessionID}:${guid.localID}` : '';
}

export class Sightings implements Lookout {
  readonly fields: ReadonlySet<string> = COMPONENT_FIELDS;
  private readonly components: Map<object, string[]> = new Map();
  /** For each paint, the node's field in which it lies. */
  private readonly paints: Map<object, string[]> = new Map();
  private count: number = 0;

  private add(lists: Map<object, string[]>, node: object, item: string): void {
    // A file of nothing else must not exhaust memory.
    if (this.count++ < LIMITS.parts) addToList(lists, node, item);
  }

  seeField(node: object, value: unknown): void {
    if (isObject(value))
      this.add(this.components, node, idOf(value.guid ?? value));
  }

  seeEnum(node: object, field: string, value: string): void {
    if (isGradientType(value)) this.add(this.paints, node, field);
  }

  componentsOf(node: JsonObject): readonly string[] {
    return this.components.get(node) ?? [];
  }

  /** `path` is the node's. */
  addMarks(node: JsonObject, path: string, context: ReadContext): void {
    for (const field of this.paints.get(node) ?? []) {
      const mark = {
        at: { path: childPath(path, field) },
        name: typeof node.name === 'string' ? node.name : undefined,
        reason: PAINT_MARKS.reason,
        object: {},
      };
      context.account.addMarks([mark]);
      const isCopy =
        field === 'backgroundPaints' &&
        gradientsAmong(node.fillPaints).length > 0;
      if (isCopy) context.settle({ covers: [mark] }, 'merged', REPEATS_FILLS);
    }
  }
}
