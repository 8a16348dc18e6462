/**
 * The definitions that a design uses, and those that they use in turn, in the
 * order in which they are met. A name that is not defined is passed over.
 */
export function reachable<Definition>(
  names: Iterable<string>,
  definitions: ReadonlyMap<string, Definition>,
  namesIn: (definition: Definition) => Iterable<string>,
): Definition[] {
  const used: Definition[] = [];
  // A set's loop also visits what is added to it on the way.
  const wanted = new Set(names);
  for (const name of wanted) {
    const definition = definitions.get(name);
    if (definition === undefined) continue;
    used.push(definition);
    for (const inner of namesIn(definition)) wanted.add(inner);
  }
  return used;
}
