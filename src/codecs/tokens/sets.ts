// Tokens Studio keeps each token set under a top-level key, and references leave that key out.
// https://docs.tokens.studio/manage-tokens/token-sets
import { isObject } from '../json/parse.ts';
import type { Node, TokenFile } from './node.ts';

/** The sets of the first theme, in the order in which they override one another. */
function defaultTheme(root: Record<string, unknown>): string[] {
  const [theme] = Array.isArray(root.$themes) ? root.$themes : [];
  const selected = isObject(theme) && isObject(theme.selectedTokenSets) ? theme.selectedTokenSets : {};
  const order = isObject(root.$metadata) ? root.$metadata.tokenSetOrder : undefined;
  const names = Array.isArray(order) ? order.map(String) : Object.keys(root);
  return names.filter((name) => selected[name] === 'enabled' || selected[name] === 'source');
}

/** The keys that may be sets, the most fitting first. */
export function setsOf({ root, valueKey }: TokenFile): string[] {
  if (!isObject(root)) return [];
  const hasSets = '$themes' in root || '$metadata' in root || 'global' in root || valueKey === 'value';
  const names = hasSets ? Object.keys(root).filter((key) => !key.startsWith('$')) : [];
  const isDark = (name: string): number => Number(/dark|night/i.test(name));
  return [...new Set([...defaultTheme(root).reverse(), ...names.sort((a, b) => isDark(a) - isDark(b))])];
}

export function agree(nodes: readonly Node[]): boolean {
  const meaning = ({ value, file }: Node): string =>
    JSON.stringify(isObject(value) && file.valueKey in value ? value[file.valueKey] : value).toLowerCase();
  return nodes.length < 2 || new Set(nodes.map(meaning)).size === 1;
}
