// What is collected while one animation is read. A precomposition may be used
// many times, and show in only some, so its verdicts wait for the end.

import type { JsonObject } from '../../encodings/json/parse.ts';
import type { Inventory } from '../../kit/inventory.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { NoteKind } from '../../support/kinds.ts';
import type { Budget } from '../../support/limits.ts';
import type { Placed } from './members.ts';

export interface Animation {
  readonly root: JsonObject;
  /** That of `root` in the file. */
  readonly path: string;
  /** Its name, where the file has several. */
  readonly group: readonly string[];
  readonly budget: Budget;
  readonly inventory: Inventory;
  readonly context: ReadContext;
}

export class Listing {
  readonly root: JsonObject;
  readonly group: readonly string[];
  readonly budget: Budget;
  readonly inventory: Inventory;
  readonly context: ReadContext;
  private readonly noted: Set<string> = new Set();
  private readonly offByPath: Map<string, { reason: string; name?: string }> =
    new Map();

  constructor({ root, group, budget, inventory, context }: Animation) {
    this.root = root;
    this.group = group;
    this.budget = budget;
    this.inventory = inventory;
    this.context = context;
  }

  noteOnce(
    kind: NoteKind,
    message: string,
    { path }: Placed,
    name: string = this.context.defaultName,
  ): void {
    if (this.noted.has(kind + path)) return;
    this.noted.add(kind + path);
    this.context.note(kind, message, { path }, name);
  }

  /** It holds for the marks at or below the place that no other use reads. */
  switchOff({ path }: Placed, reason: string, name?: string): void {
    this.offByPath.set(path, { reason, name });
  }

  /** For after the inventory has said which paints are read or merged. */
  settleSwitchedOff(): void {
    for (const [path, { reason, name }] of this.offByPath)
      this.context.settle({ name, covers: [{ path }] }, 'off', reason);
  }
}
