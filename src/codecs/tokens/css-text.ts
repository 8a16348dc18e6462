// Tokens whose value is CSS text with references inside it, such as `linear-gradient({brand.red}, white)`.
import { printInOwnSpace } from '../../color/print.ts';
import { checkLimit } from '../../support/limits.ts';
import { PLAIN_COLORS } from '../css/parse/loose-color.ts';
import { isObject } from '../json/parse.ts';
import { readColor } from './stops.ts';
import { cycle, type Node, type TokenTree } from './tree.ts';

const REFERENCE = /\{[^{}]+\}/g;

export function withReferencesFilled(tree: TokenTree, node: Node, users: readonly string[] = []): string {
  const { value, path } = node;
  if (users.includes(path)) throw cycle(users[0]);
  checkLimit('depth', users.length, { path });
  if (isObject(value)) return printInOwnSpace(readColor(tree, node, PLAIN_COLORS));
  return String(value).replace(REFERENCE, (reference) => {
    const text = withReferencesFilled(tree, tree.resolve({ value: reference, path }), [...users, path]);
    tree.charge(text.length);
    return text;
  });
}
