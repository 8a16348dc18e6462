// Small helpers for lists, maps and plain data.

/** Adds an item to the list that a map keeps under a key. */
export function addToList<Key, Item>(
  lists: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/**
 * Counts the leading items that pass a test, by binary search. All the items
 * that pass must come before all those that fail.
 */
export function countWhile<Item>(
  sorted: readonly Item[],
  holds: (item: Item) => boolean,
): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A copy of plain data that shares no object with it. An object that appears
 * twice is copied twice, which `structuredClone` would not do.
 */
export function deepCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(deepCopy) as Value;
  const isPlain = [Object.prototype, null].includes(
    Object.getPrototypeOf(value),
  );
  if (!isPlain) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, deepCopy(field)]),
  ) as Value;
}

/** A node of a tree and its ancestors, the nearest first. */
export function lineageOf<Node extends { readonly parent?: Node }>(
  node: Node | undefined,
): Node[] {
  const lineage: Node[] = [];
  for (let one = node; one; one = one.parent) lineage.push(one);
  return lineage;
}

/** Whether two plain values hold the same. An undefined field counts as none. */
export function isDeepEqual(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!(one instanceof Object && other instanceof Object)) return false;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) =>
    isDeepEqual(Reflect.get(one, key), Reflect.get(other, key)),
  );
}
