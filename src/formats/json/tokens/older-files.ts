// Token files that write `value` with no dollar sign are plain JSON once their
// references are filled in.
//
//   {"red": {"value": "#c04"},
//    "hero": {"value": "linear-gradient({red.value}, white)"}}

import { isObject } from '../../../encodings/json/parse.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { childPath, isRecoverable } from '../../../support/errors.ts';
import { modifierOf } from './modifiers.ts';
import { DanglingReferenceError, hasValue, type Node } from './node.ts';
import { BROKEN_REFERENCE, tokenTreeOf } from './other-files.ts';
import type { TokenTree } from './tree.ts';
import { plainValue } from './values.ts';

const REFERENCE = /\{[^{}"\n]+\}/;

export interface Filled {
  readonly root: unknown;
  /** What was guessed for a token, by its path. */
  readonly guesses: ReadonlyMap<string, TokenTree['warnings']>;
}

export async function withReferencesFilled(
  root: unknown,
  text: string,
  context: ReadContext,
): Promise<Filled> {
  const guesses = new Map<string, TokenTree['warnings']>();
  if (!isObject(root) || !/"value"\s*:/.test(text) || !REFERENCE.test(text)) {
    return { root, guesses };
  }
  const tree: TokenTree = await tokenTreeOf(root, text, context);
  const fillToken = (token: Node, name: string): unknown => {
    const value = tree.child(token, 'value');
    const written = JSON.stringify(value.value);
    if (!REFERENCE.test(written) || modifierOf(token.value)) return token.value;
    tree.warnings.clear();
    try {
      const filled = {
        ...(token.value as object),
        value: plainValue(tree, value),
      };
      guesses.set(token.path, new Map(tree.warnings));
      return filled;
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      const isGradient =
        (error instanceof DanglingReferenceError && error.isToGradient) ||
        /gradient\(|"stops"/i.test(written) ||
        /gradient/i.test(String(tree.child(token, 'type').value));
      if (isGradient)
        context.skip({ name, covers: [{ path: token.path }] }, error);
      else context.markIncomplete(BROKEN_REFERENCE);
      return null;
    }
  };
  const fill = (node: Node, name: string): unknown => {
    if (!isObject(node.value)) return node.value;
    if (hasValue(node.value, node.file)) return fillToken(node, name);
    const member = (key: string, value: unknown): Node => ({
      ...node,
      value,
      path: childPath(node.path, key),
      set: node.set ?? key,
    });
    const entries = Object.entries(node.value).map(([key, value]) => [
      key,
      fill(member(key, value), key),
    ]);
    return Object.fromEntries(entries);
  };
  return { root: fill(tree.root, context.defaultName), guesses };
}
