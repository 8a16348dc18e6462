// Reads the gradients of a design token file. Here is one called `dusk`, in the
// group `hero`, whose first colour refers to another token:
//
//   {"hero": {"dusk": {"$type": "gradient", "$value": [
//     {"position": 0, "color": "{brand.red}"},
//     {"position": 1, "color": {"colorSpace": "srgb", "components": [0, 0, 1]}}
//   ]}}}

import { addLayers, isCssValue } from '../../../css/sheet/layers.ts';
import { LooseValues } from '../../../css/sheet/loose-values.ts';
import { looksLikeJson } from '../../../encodings/detect.ts';
import { isObject, SKIMMED_LENGTH } from '../../../encodings/json/parse.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { Source } from '../../../kit/source.ts';
import {
  childPath,
  isRecoverable,
  orFailure,
  type Place,
  UncertainGradientError,
} from '../../../support/errors.ts';
import { checkLimit } from '../../../support/limits.ts';
import {
  mayHaveNumberedStops,
  withStopsListed,
} from '../json/numbered-stops.ts';
import { settleCopies } from '../marks.ts';
import { parsedJsonOf } from '../parsed.ts';
import { listedTokens, type NamedToken } from './lists.ts';
import {
  DanglingReferenceError,
  hasDollarReference,
  type Node,
} from './node.ts';
import { BROKEN_REFERENCE, tokenTreeOf } from './other-files.ts';
import { gradientReaders } from './stops.ts';
import type { TokenTree } from './tree.ts';
import { plainValue, resolve } from './values.ts';

/**
 * Token names cannot hold every character, so gradconv keeps the real one
 * beside them.
 */
function realName(value: unknown, key: string): string {
  if (!isObject(value) || !isObject(value.$extensions)) return key;
  const own = value.$extensions.gradconv;
  return isObject(own) && typeof own.name === 'string' ? own.name : key;
}

/**
 * A token with no type takes that of the token it refers to. Many tools write
 * CSS in a token of another type.
 */
function isGradientToken(
  tree: TokenTree,
  token: Node,
  context: ReadContext,
): boolean {
  const isGradientType = ({ type }: Node): boolean =>
    typeof type === 'string' && /gradient$/i.test(type);
  if (isGradientType(token)) return true;
  try {
    const node = tree.follow(token);
    return (
      isCssValue(node.value) ||
      (token.type === undefined && isGradientType(node))
    );
  } catch (error) {
    const isPassedOver =
      error instanceof DanglingReferenceError
        ? !error.isToGradient
        : isRecoverable(error) && token.type !== undefined;
    if (!isPassedOver) throw error;
    context.markIncomplete(BROKEN_REFERENCE);
    return false;
  }
}

function isToken(tree: TokenTree, node: Node): boolean {
  try {
    return tree.isToken(node);
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    return Object.keys(node.value as object).every((key) =>
      key.startsWith('$'),
    );
  }
}

/** Whether it needs a `$group.token` or numbered stops, as 1.1 could not read. */
function needsLaterForms(tree: TokenTree, token: Node): boolean {
  const dollarsBefore = tree.dollarsFollowed;
  const value = orFailure(() => plainValue(tree, token));
  return (
    tree.dollarsFollowed > dollarsBefore || withStopsListed(value) !== undefined
  );
}

export async function readTokens(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const { text } = source;
  // ANTLR and Salesforce have files called .tokens too.
  if (!looksLikeJson(text) && !text.includes('$value')) {
    throw new UncertainGradientError(
      'syntax',
      'this is not JSON, so it holds no design tokens; give a token file',
      { line: 1, column: 1 },
    );
  }
  if (text.length > SKIMMED_LENGTH && !/gradient/i.test(text)) return;
  const { value: root, warnings } = parsedJsonOf(source);
  for (const warning of warnings) context.passOn(warning);
  const tree = await tokenTreeOf(root, text, context);
  const values = new LooseValues(context.settings, text.length);
  const addToken = (token: Node, names: readonly string[]): void => {
    const name = names.at(-1) ?? context.defaultName;
    const label = {
      name,
      group: names.slice(0, -1),
      place: (): Place => ({ path: token.path }),
      covers: [{ path: childPath(token.path, '$value') }],
    };
    tree.warnings.clear();
    context.attempt(label, () => {
      if (!isGradientToken(tree, token, context)) return;
      settleCopies(token.value, token.path, context);
      const readers = gradientReaders(
        tree,
        token,
        resolve(tree, token),
        values,
      );
      addLayers(context, label, readers, tree.warnings);
    });
  };
  // What release 1.1 did not read comes last, so that the others keep their
  // names and indexes.
  const late: NamedToken[] = [];
  const mayHaveLaterForms =
    hasDollarReference(text) || mayHaveNumberedStops(text);
  const visit = (node: Node, names: readonly string[]): void => {
    checkLimit('depth', names.length, { path: node.path });
    if (Array.isArray(node.value)) {
      for (const listed of listedTokens(tree, node, names)) late.push(listed);
    } else if (isToken(tree, node)) {
      const isLate = mayHaveLaterForms && needsLaterForms(tree, node);
      if (isLate) late.push({ token: node, names });
      else addToken(node, names);
    } else if (isObject(node.value)) {
      const label = { name: names.at(-1), place: { path: node.path } };
      context.attempt(label, () => visitGroup(node, names));
    }
  };
  const visitGroup = (group: Node, names: readonly string[]): void => {
    for (const key of Object.keys(tree.members(group))) {
      if (key.startsWith('$') && key !== '$root') continue;
      const child = tree.child(group, key);
      if (key !== '$root') visit(child, [...names, realName(child.value, key)]);
      else if (isToken(tree, child)) visit(child, names);
    }
  };
  visit(tree.root, []);
  for (const { token, names } of late) addToken(token, names);
}
