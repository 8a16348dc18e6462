// What can be told from a parsed selector alone.
import {
  AttributeAction,
  type AttributeSelector,
  isTraversal,
  type PseudoSelector,
  parse,
  type Selector,
  SelectorType,
  stringify,
} from 'css-what';
import { LIMITS } from '../../support/limits.ts';
import { languageKey, stateAttribute, valueKeysOf } from './element.ts';
import { positionKey, positionTestsOf } from './positions.ts';
import { MARKUP_TESTS } from './pseudo-classes.ts';
import { faultsOfArgument, isVendorFault } from './selector-faults.ts';
import { isTooDeep } from './selector-text.ts';

const ID_WEIGHT = 1e6;
const CLASS_WEIGHT = 1e3;
const TAG_WEIGHT = 1;

/** A list that cannot be parsed matches nothing, as in a browser. */
export function parseSelectors(list: string): Selector[][] {
  if (isTooDeep(list)) return [];
  try {
    return parse(list).filter((parts) => parts.length <= LIMITS.depth);
  } catch {
    return [];
  }
}

const validArguments = new WeakMap<Selector, Selector[][]>();

/**
 * The arguments of `:is()` and its kind, which match if any of them does. Those
 * that no browser accepts are left out.
 */
export function alternativesOf(part: Selector): Selector[][] | undefined {
  if (part.type !== SelectorType.Pseudo) return undefined;
  if (!/^(?:is|where|matches|-webkit-any)$/.test(part.name)) return undefined;
  const written = Array.isArray(part.data)
    ? part.data
    : parseSelectors(part.data ?? '');
  const valid =
    validArguments.get(part) ??
    written.filter((parts) => faultsOfArgument(parts).every(isVendorFault));
  validArguments.set(part, valid);
  return valid;
}

export function isRootPseudo(part: Selector): boolean {
  if (part.type !== SelectorType.Pseudo || part.data) return false;
  return ['root', 'host', 'scope'].includes(part.name);
}

/**
 * Splits a selector at its pseudo-element. Any states that follow count as part
 * of the pseudo-element's name.
 */
export function splitPseudoElement(parts: readonly Selector[]): {
  owner: Selector[];
  pseudoElement?: string;
} {
  const at = parts.findIndex(({ type }) => type === SelectorType.PseudoElement);
  if (at < 0) return { owner: [...parts] };
  const owner: Selector[] = [
    ...parts.slice(0, at),
    { type: SelectorType.Universal, namespace: null },
  ];
  return { owner, pseudoElement: stringify([parts.slice(at)]) };
}

/**
 * The `#id` or `.class` that a part was written as. css-what reports both as
 * attribute tests, which differ from `[id=a]` only in `ignoreCase: 'quirks'`.
 */
function shorthandOf(part: Selector): string | undefined {
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') {
    return undefined;
  }
  return (part.name === 'id' ? '#' : '.') + part.value;
}

function weightOf(part: Selector): number {
  if (part.type === SelectorType.Tag) return TAG_WEIGHT;
  if (part.type === SelectorType.PseudoElement) return TAG_WEIGHT;
  if (part.type === SelectorType.Attribute) {
    return shorthandOf(part)?.startsWith('#') ? ID_WEIGHT : CLASS_WEIGHT;
  }
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  if (Array.isArray(part.data)) {
    return greatestSpecificity(alternativesOf(part) ?? part.data);
  }
  const among = positionTestsOf(part)[0]?.among ?? '';
  return CLASS_WEIGHT + greatestSpecificity(parseSelectors(among));
}

function greatestSpecificity(list: readonly Selector[][]): number {
  return list
    .filter((parts) => faultsOfArgument(parts).length === 0)
    .reduce((most, parts) => Math.max(most, specificityOf(parts)), 0);
}

/** https://www.w3.org/TR/selectors-4/#specificity-rules */
export function specificityOf(parts: readonly Selector[]): number {
  return parts.reduce((sum, part) => sum + weightOf(part), 0);
}

/**
 * Keys by which rules are indexed, such as `div`, `#id`, `.class`, `[name` and
 * `[name=word`, whose brackets are left open. A matching element, or one of its
 * ancestors, must have at least one of them.
 */
export type Requirement = readonly string[];

function keysOfAttribute(part: AttributeSelector): string[] {
  const shorthand = shorthandOf(part);
  if (shorthand) return [shorthand];
  const isExact =
    part.action === AttributeAction.Equals ||
    part.action === AttributeAction.Element;
  const name = part.name.toLowerCase();
  const [word] = isExact ? valueKeysOf(name, part.value) : [];
  return word ? [`[${name}`, word] : [`[${name}`];
}

/**
 * The keys of a tag, an id, a class, an attribute or an exact position, the
 * most general first.
 */
export function keysOfPart(part: Selector): string[] {
  if (part.type === SelectorType.Tag) return [part.name.toLowerCase()];
  if (part.type === SelectorType.Attribute) return keysOfAttribute(part);
  if (part.type !== SelectorType.Pseudo) return [];
  return positionTestsOf(part)
    .filter(({ step, among }) => step === 0 && !among)
    .map(({ count, start }) => positionKey(count, start));
}

/**
 * The requirements of `:is()`. For `:is(.a.b, .c)` an element needs `.a` or
 * `.c`. The `.b` is dropped, which only lets more rules through to be matched.
 */
function requirementsOfAny(alternatives: readonly Selector[][]): Requirement[] {
  const all = alternatives.map((parts) => requirementsOf(parts));
  const count = all.reduce(
    (least, own) => Math.min(least, own.length),
    all[0]?.length ?? 0,
  );
  return Array.from({ length: count }, (_, i) => all.flatMap((own) => own[i]));
}

function keysOfPseudoClass(part: PseudoSelector): string[] {
  const { name } = part;
  if (name === 'lang') return [languageKey(String(part.data))];
  if (positionTestsOf(part).length > 0) return keysOfPart(part);
  const isDerived =
    name === 'not' ||
    name === 'has' ||
    isRootPseudo(part) ||
    MARKUP_TESTS.has(name);
  return isDerived ? [] : [`[${stateAttribute(part)}`];
}

function requirementsOfPart(part: Selector): Requirement[] {
  if (part.type !== SelectorType.Pseudo) {
    return keysOfPart(part).map((key) => [key]);
  }
  const alternatives = alternativesOf(part);
  if (alternatives) return requirementsOfAny(alternatives);
  return keysOfPseudoClass(part).map((key) => [key]);
}

/**
 * What a selector asks of an element and its ancestors, in the keys that
 * `keysOf` gives. A part before `+` or `~` is a sibling, and asks nothing.
 */
export function requirementsOf(parts: readonly Selector[]): Requirement[] {
  const isSideways = (part: Selector | undefined): boolean =>
    part?.type === SelectorType.Adjacent || part?.type === SelectorType.Sibling;
  return parts.flatMap((part, i) => {
    const nextCombinator = parts.slice(i).find(isTraversal);
    return isSideways(nextCombinator) ? [] : requirementsOfPart(part);
  });
}

/** Every part of a selector, with those inside its pseudo-classes. */
export function allPartsOf(parts: readonly Selector[]): Selector[] {
  return parts.flatMap((part) =>
    part.type === SelectorType.Pseudo && Array.isArray(part.data)
      ? [part, ...part.data.flatMap(allPartsOf)]
      : [part],
  );
}

/** For each argument of `:has()` in a list, a key that it looks for, if any. */
export function keysSoughtBy(list: string): (string | undefined)[] {
  return parseSelectors(list)
    .flatMap(allPartsOf)
    .flatMap((part) => {
      const isHas = part.type === SelectorType.Pseudo && part.name === 'has';
      return isHas && Array.isArray(part.data) ? part.data : [];
    })
    .map((parts) =>
      parts
        .slice(parts.findLastIndex(isTraversal) + 1)
        .filter(({ type }) => type !== SelectorType.Pseudo)
        .flatMap(keysOfPart)
        .at(0),
    );
}

/**
 * Such as `.card > .title.large`, which surely matches the element that
 * `SyntheticDom.elementFor` makes for it.
 */
export function hasOnlyClasses(parts: readonly Selector[]): boolean {
  const isClass = (part: Selector | undefined): boolean =>
    !!part && /^\.\S+$/.test(shorthandOf(part) ?? '');
  const isDownwards = ({ type }: Selector): boolean =>
    type === SelectorType.Descendant || type === SelectorType.Child;
  return (
    isClass(parts[0]) &&
    isClass(parts.at(-1)) &&
    parts.every((part) => isClass(part) || isDownwards(part))
  );
}
