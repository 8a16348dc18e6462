// Token files that write `value` with no dollar sign are plain JSON once their
// references are filled in.
//
//   {"red": {"value": "#c04"},
//    "hero": {"value": "linear-gradient({red.value}, white)"}}

import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import {
  childPath,
  GradconvError,
  orFailure,
} from '../../../support/errors.ts';
import { modifierOf } from './modifiers.ts';
import {
  DanglingReferenceError,
  hasDollarReference,
  hasValue,
  listedNames,
  type Node,
} from './node.ts';
import { BROKEN_REFERENCE, tokenTreeOf } from './other-files.ts';
import type { TokenTree } from './tree.ts';
import { plainValue } from './values.ts';

const REFERENCE = /\{[^{}"\n]+\}/;

export interface Filled {
  readonly root: unknown;
  /** What was guessed for a token, by its path. */
  readonly guesses: ReadonlyMap<string, TokenTree['warnings']>;
  /** The paths of the tokens whose references release 1.1 could not follow. */
  readonly late: ReadonlySet<string>;
}

function hasReference(text: string): boolean {
  return REFERENCE.test(text) || hasDollarReference(text);
}

function saysGradient({ value, type }: JsonObject): boolean {
  return (
    /gradient\(|"stops"/i.test(JSON.stringify(value)) ||
    (typeof type === 'string' && /gradient/i.test(type))
  );
}

export async function withReferencesFilled(
  root: unknown,
  text: string,
  context: ReadContext,
): Promise<Filled> {
  const guesses = new Map<string, TokenTree['warnings']>();
  const late = new Set<string>();
  if (!/"value"\s*:/.test(text) || !hasReference(text))
    return { root, guesses, late };
  const tree: TokenTree = await tokenTreeOf(root, text, context);
  const fillToken = (token: Node, name: string): unknown => {
    const object = token.value as JsonObject;
    const written = JSON.stringify(object.value);
    if (!hasReference(written) || modifierOf(object)) return object;
    const { path } = token;
    const dollarsBefore = tree.dollarsFollowed;
    tree.warnings.clear();
    const value = orFailure(() => plainValue(tree, tree.child(token, 'value')));
    if (tree.dollarsFollowed > dollarsBefore) late.add(path);
    if (!(value instanceof GradconvError)) {
      guesses.set(path, new Map(tree.warnings));
      return { ...object, value };
    }
    const isToGradient =
      value instanceof DanglingReferenceError && value.isToGradient;
    if (isToGradient || saysGradient(object)) {
      const error = value.withWording(value.wording, value.place ?? { path });
      context.skip({ name, covers: [{ path }] }, error);
    } else {
      context.markIncomplete(BROKEN_REFERENCE);
    }
    return null;
  };
  /** Much other data has a `value` too, so in a list only gradients count. */
  const fillItem = (item: Node, name: string): unknown => {
    if (!hasValue(item.value, item.file)) return fill(item, name, fillItem);
    const written = JSON.stringify(item.value.value);
    if (!saysGradient(item.value) || !hasReference(written)) return item.value;
    // Release 1.1 read it only if it had no references.
    const filled = fillToken(item, listedNames(item.value).at(-1) ?? name);
    if (REFERENCE.test(written)) late.add(item.path);
    return filled;
  };
  const fillMember = (member: Node, name: string): unknown =>
    hasValue(member.value, member.file)
      ? fillToken(member, name)
      : fill(member, name, fillMember);
  const fill = (
    node: Node,
    name: string,
    fillInner: typeof fillMember,
  ): unknown => {
    const child = (key: string | number, value: unknown): Node => ({
      ...node,
      value,
      path: childPath(node.path, key),
      set: node.set ?? String(key),
    });
    if (Array.isArray(node.value)) {
      return node.value.map((item, i) =>
        isObject(item) ? fillItem(child(i, item), name) : item,
      );
    }
    if (!isObject(node.value)) return node.value;
    const entries = Object.entries(node.value).map(([key, value]) => [
      key,
      fillInner(child(key, value), key),
    ]);
    return Object.fromEntries(entries);
  };
  return { root: fillMember(tree.root, context.defaultName), guesses, late };
}
