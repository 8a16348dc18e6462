// Which half of light-dark() an element uses:
// https://www.w3.org/TR/css-color-adjust-1/#color-scheme-prop

import { isFunctionNode } from '@csstools/css-parser-algorithms';
import type { CSSToken } from '@csstools/css-tokenizer';
import { lineageOf } from '../../support/collections.ts';
import { LIGHT_PAGE_ASSUMED } from '../parse/color.ts';
import {
  allNodesOf,
  argumentsOf,
  functionName,
  type Nodes,
} from '../parse/nodes.ts';
import type { StyledElement } from './element.ts';
import { type Value, withWarnings } from './substitute.ts';
import type { Theme } from './themes.ts';
import { keywordIn, type OwnValue } from './winner.ts';

export function isColorScheme(text: string): boolean {
  const words = text.toLowerCase().split(/\s+/);
  if (words.includes('normal')) return words.length === 1;
  const isName = (word: string): boolean => /^-?[a-z_-][\w-]*$/.test(word);
  return words.every(isName) && words.some((word) => word !== 'only');
}

/** The scheme of a list that has only one. Otherwise the user's is used. */
function onlySchemeIn(list: string): Theme | undefined {
  const words = list.toLowerCase().split(/[\s,]+/);
  const isDark = words.includes('dark');
  if (isDark === words.includes('light')) return undefined;
  return isDark ? 'dark' : 'light';
}

export interface UsedScheme {
  /** Undefined where neither the page nor the user says which is meant. */
  readonly scheme?: Theme;
  /** The page may say, under a construct that is not modelled. */
  readonly isInDoubt?: boolean;
}

export function usedScheme(
  element: StyledElement,
  ownValueOf: (element: StyledElement) => OwnValue,
  { preferred, pageSchemes }: { preferred?: Theme; pageSchemes: string },
): UsedScheme {
  for (const outer of lineageOf(element)) {
    const { text, doubt, warnings, borrowed, error } = ownValueOf(outer);
    if (doubt || borrowed || warnings.length > 0) {
      return { scheme: preferred, isInDoubt: true };
    }
    if (/^(?:initial|normal)$/i.test(text)) break;
    if (error || keywordIn(text)) continue;
    return { scheme: onlySchemeIn(text) ?? preferred };
  }
  return { scheme: onlySchemeIn(pageSchemes) ?? preferred };
}

function chosenTokens(nodes: Nodes, half: number): CSSToken[] {
  return nodes.flatMap((node) => {
    if (!isFunctionNode(node)) return node.tokens();
    const halves = functionName(node) === 'light-dark' ? argumentsOf(node) : [];
    if (halves.length === 2) return chosenTokens(halves[half], half);
    return [node.name, ...chosenTokens(node.value, half), node.endToken];
  });
}

/**
 * A registered property is computed where it is declared, so its descendants
 * inherit one half of `light-dark()`, whatever their own scheme.
 */
export function inScheme(value: Value, scheme: Theme | undefined): Value {
  const nodes = allNodesOf([...value.tokens]);
  const tokens = chosenTokens(nodes, scheme === 'dark' ? 1 : 0);
  const guess = { kind: 'color-scheme', message: LIGHT_PAGE_ASSUMED } as const;
  return withWarnings({ ...value, tokens }, scheme ? [] : [guess]);
}
