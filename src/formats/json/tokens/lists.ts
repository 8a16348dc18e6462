// Some exporters keep tokens in a list, where each carries its names:
//
//   {"hero": [{"path": ["hero", "dusk"], "$value": "linear-gradient(red, tan)"}]}

import { isObject } from '../../../encodings/json/parse.ts';
import { hasValue, listedNames, type Node } from './node.ts';
import type { TokenTree } from './tree.ts';

export interface NamedToken {
  readonly token: Node;
  readonly names: readonly string[];
}

/**
 * The tokens in a list, at any depth. A `$ref` there is a schema's or names a
 * resolver's source, so only what has a value of its own counts.
 */
export function* listedTokens(
  tree: TokenTree,
  node: Node,
  names: readonly string[],
): Generator<NamedToken> {
  const { value } = node;
  if (hasValue(value, node.file)) {
    yield { token: node, names };
  } else if (Array.isArray(value)) {
    for (const [i, item] of value.entries()) {
      if (!isPlainGroupOrToken(item)) continue;
      const own = listedNames(item);
      const inner = own.length > 1 ? own : [...names, ...own];
      yield* listedTokens(tree, tree.child(node, i), inner);
    }
  } else if (isObject(value)) {
    for (const [key, member] of Object.entries(value)) {
      if (key.startsWith('$') || !isPlainGroupOrToken(member)) continue;
      yield* listedTokens(tree, tree.child(node, key), [...names, key]);
    }
  }
}

function isPlainGroupOrToken(value: unknown): boolean {
  if (!isObject(value)) return Array.isArray(value);
  return !('$ref' in value || '$extends' in value);
}
