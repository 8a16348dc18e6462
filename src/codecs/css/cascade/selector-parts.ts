// What can be told from a parsed selector alone.
import { isTraversal, parse, type Selector, SelectorType } from 'css-what';
import { LIMITS } from '../../../support/limits.ts';

const ID_WEIGHT = 1e6;
const CLASS_WEIGHT = 1e3;

/** A list that cannot be parsed matches nothing, as in a browser. */
export function parseSelectors(list: string): Selector[][] {
  try {
    return parse(list).filter((parts) => parts.length <= LIMITS.depth);
  } catch {
    return [];
  }
}

/** `:is()` and its kind, which match if any of their arguments does. */
export function alternativesOf(part: Selector): Selector[][] | undefined {
  const isChoice = part.type === SelectorType.Pseudo && ['is', 'where', 'matches'].includes(part.name);
  return isChoice && Array.isArray(part.data) ? part.data : undefined;
}

/** css-what reports `#a` as an attribute test, and tells it from `[id=a]` by this mark. */
function shorthandOf(part: Selector): string | undefined {
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') return undefined;
  return (part.name === 'id' ? '#' : '.') + part.value;
}

function weightOf(part: Selector): number {
  if (part.type === SelectorType.Tag || part.type === SelectorType.PseudoElement) return 1;
  if (part.type === SelectorType.Attribute)
    return shorthandOf(part)?.startsWith('#') ? ID_WEIGHT : CLASS_WEIGHT;
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  return Array.isArray(part.data)
    ? part.data.reduce((most, parts) => Math.max(most, specificityOf(parts)), 0)
    : CLASS_WEIGHT;
}

/** https://www.w3.org/TR/selectors-4/#specificity-rules */
export function specificityOf(parts: readonly Selector[]): number {
  return parts.reduce((sum, part) => sum + weightOf(part), 0);
}

function keysOfPart(part: Selector): string[] {
  if (part.type === SelectorType.Tag) return [part.name.toLowerCase()];
  if (part.type === SelectorType.Attribute) return [shorthandOf(part) ?? `[${part.name.toLowerCase()}`];
  const alternatives = alternativesOf(part);
  return alternatives?.length === 1 ? requiredKeys(alternatives[0]) : [];
}

/** Keys, as `keysOf` gives them, that a match or one of its ancestors must have. */
export function requiredKeys(parts: readonly Selector[]): string[] {
  const isSideways = (part: Selector | undefined): boolean =>
    part?.type === SelectorType.Adjacent || part?.type === SelectorType.Sibling;
  return parts.flatMap((part, i) => (isSideways(parts.slice(i).find(isTraversal)) ? [] : keysOfPart(part)));
}
