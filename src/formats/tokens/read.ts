import { isCssValue } from '../../codecs/css/sheet/layers.ts';
import { LooseValues } from '../../codecs/css/sheet/loose-values.ts';
import { isObject, parseJson, SKIMMED_LENGTH } from '../../codecs/json/parse.ts';
import { withReferencesFilled } from '../../codecs/tokens/css-text.ts';
import { listReader } from '../../codecs/tokens/stops.ts';
import { DanglingReferenceError, isToken, type Node, TokenTree } from '../../codecs/tokens/tree.ts';
import { addLayers } from '../../kit/add-layers.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import type { Place } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';

/** Token names cannot hold every character, so gradconv keeps the real one beside them. */
function realName(value: unknown, key: string): string {
  const extension = isObject(value) && isObject(value.$extensions) ? value.$extensions.gradconv : undefined;
  return isObject(extension) && typeof extension.name === 'string' ? extension.name : key;
}

/** A token with no type takes that of the token it refers to. */
function isGradientToken(tree: TokenTree, token: Node): boolean {
  try {
    return (token.type ?? tree.resolve(token).type) === 'gradient';
  } catch (error) {
    if (error instanceof DanglingReferenceError) return false;
    throw error;
  }
}

export function readTokens({ text }: Source, context: ReadContext): void {
  if (text.length > SKIMMED_LENGTH && !/gradient/i.test(text)) return;
  const { value: root, warnings } = parseJson(text);
  for (const { code, message, place } of warnings) context.warn(code, message, place);
  const tree = new TokenTree(root, text.length);
  const values = new LooseValues(context.settings.define, text.length);
  const addToken = (token: Node, names: readonly string[]): void => {
    const name = names.at(-1) ?? context.defaultName;
    const group = names.slice(0, -1);
    const place = (): Place => ({ path: token.path });
    const add = (): void => {
      const node = tree.resolve(token);
      const layers = isCssValue(node.value)
        ? values.layers(withReferencesFilled(tree, node))
        : [listReader(tree, token, node)];
      addLayers(context, { name, group, place }, layers);
    };
    context.attempt({ name, place }, () => {
      // Many tools write CSS in a token of another type.
      if (isGradientToken(tree, token) || isCssValue(tree.child(token, '$value').value)) add();
    });
  };
  const visit = (node: Node, names: readonly string[]): void => {
    checkLimit('depth', names.length, { path: node.path });
    if (isToken(node.value)) addToken(node, names);
    else if (isObject(node.value)) {
      context.attempt({ name: names.at(-1), place: { path: node.path } }, () => visitGroup(node, names));
    }
  };
  const visitGroup = (group: Node, names: readonly string[]): void => {
    for (const key of Object.keys(tree.members(group))) {
      if (key.startsWith('$') && key !== '$root') continue;
      const child = tree.child(group, key);
      if (key !== '$root') visit(child, [...names, realName(child.value, key)]);
      else if (isToken(child.value)) visit(child, names);
    }
  };
  visit(tree.root, []);
}
