// The plainest element that a selector matches, with the ancestors and siblings
// that it asks for and no others.

import {
  AttributeAction,
  type AttributeSelector,
  isTraversal,
  type PseudoSelector,
  type Selector,
  SelectorType,
} from 'css-what';
import { lineageOf } from '../../support/collections.ts';
import { type StyledElement, stateAttribute } from './element.ts';
import { positionAttribute, positionTestsOf } from './positions.ts';
import { statesImpliedBy } from './pseudo-classes.ts';
import {
  alternativesOf,
  isRootPseudo,
  splitPseudoElement,
} from './selector-parts.ts';

interface MutableElement {
  tag: string;
  attributes: Map<string, string>;
  parent: MutableElement | undefined;
  children: MutableElement[];
  previous?: MutableElement;
  pseudoElement?: string;
  isSynthetic?: boolean;
  original?: MutableElement;
}

function createElement(
  tag: string = '',
  parent?: MutableElement,
): MutableElement {
  const attributes = new Map<string, string>();
  return { tag, attributes, parent, children: [], isSynthetic: true };
}

function standInFor(element: MutableElement): MutableElement {
  return {
    ...createElement(element.tag, element.parent),
    attributes: new Map(element.attributes),
    original: element.original ?? element,
  };
}

function topOf(element: MutableElement): MutableElement {
  return element.parent ? topOf(element.parent) : element;
}

function addAttribute(
  { attributes }: MutableElement,
  { name, action, value }: AttributeSelector,
): void {
  const key = name.toLowerCase();
  const before = attributes.get(key);
  if (action === AttributeAction.Not) return;
  if (action === AttributeAction.Exists && before !== undefined) return;
  const appends = before && action !== AttributeAction.Equals;
  attributes.set(key, appends ? `${before} ${value}` : value);
}

/** Gives an element the descendants that `:has(.a > .b)` asks for. */
function addDescendants(element: MutableElement, parts: Selector[]): void {
  const isSideways = ({ type }: Selector): boolean =>
    type === SelectorType.Adjacent || type === SelectorType.Sibling;
  if (parts.some(isSideways)) return;
  const innermost = createElement();
  makeMatch(innermost, isTraversal(parts[0]) ? parts.slice(1) : parts);
  const lineage = lineageOf(innermost);
  for (const [i, child] of lineage.entries()) {
    child.parent = lineage[i + 1] ?? element;
    child.parent.children.push(child);
  }
}

function addPseudoClass(element: MutableElement, part: PseudoSelector): void {
  const { attributes } = element;
  const { name, data } = part;
  for (const state of statesImpliedBy(stateAttribute(part)).own) {
    attributes.set(state, '');
  }
  for (const { count, step, start, among } of positionTestsOf(part)) {
    const isExact = step === 0 && !among;
    if (isExact) attributes.set(positionAttribute(count), String(start));
  }
  if (name === 'has' && Array.isArray(data)) addDescendants(element, data[0]);
  if (name === 'lang' || name === 'dir') attributes.set(name, `${data}`.trim());
  if (/^(?:link|any-link|visited)$/.test(name)) {
    element.tag ||= 'a';
    attributes.set('href', attributes.get('href') ?? '');
  }
}

/**
 * Gives `subject` what it needs to match a selector, reading from the right. A
 * sibling is kept in `previous`, and shares the ancestors of the element
 * beside it.
 */
function makeMatch(subject: MutableElement, parts: readonly Selector[]): void {
  let current = subject;
  let beside = subject;
  for (const part of parts.toReversed()) {
    const alternatives = alternativesOf(part);
    if (alternatives) {
      makeMatch(current, alternatives[0] ?? []);
    } else if (isRootPseudo(part)) {
      current.tag = 'html';
    } else if (part.type === SelectorType.Tag) {
      current.tag = part.name.toLowerCase();
    } else if (part.type === SelectorType.Attribute) {
      addAttribute(current, part);
    } else if (part.type === SelectorType.Pseudo && part.name !== 'not') {
      addPseudoClass(current, part);
    } else if (
      part.type === SelectorType.Adjacent ||
      part.type === SelectorType.Sibling
    ) {
      current.previous ??= createElement();
      current = current.previous;
    } else if (
      part.type === SelectorType.Child ||
      part.type === SelectorType.Descendant
    ) {
      const child = part.type === SelectorType.Child ? beside : topOf(beside);
      child.parent ??= createElement();
      current = child.parent;
      beside = current;
    }
  }
}

/** An element and the siblings before it, in order. */
function rowOf(element: MutableElement): MutableElement[] {
  return element.previous ? [...rowOf(element.previous), element] : [element];
}

/** The states that a row's parent is in, as when one of them is hovered. */
function statesAbove(row: readonly MutableElement[]): string[] {
  return row
    .flatMap(({ attributes }) => [...attributes.keys()])
    .flatMap((name) => statesImpliedBy(name).ancestors);
}

function mergeAttributes(
  element: MutableElement,
  added: ReadonlyMap<string, string>,
  winner: 'own' | 'added',
): void {
  for (const [name, value] of added) {
    const own = element.attributes.get(name);
    if (name === 'class' && own) {
      element.attributes.set(name, `${own} ${value}`);
    } else if (own === undefined || winner === 'added') {
      element.attributes.set(name, value);
    }
  }
}

/** The outermost elements of a real page. Their attributes may be added to. */
export interface PageFrame {
  readonly root: StyledElement;
  readonly body: StyledElement;
}

/** A page in which an element can be made to match any selector. */
export class SyntheticDom {
  readonly root: MutableElement;
  private readonly body: MutableElement;
  /** The parent of elements whose selector names neither root nor body. */
  private readonly container: MutableElement;
  /** Stand-ins for the shared ancestors, by the states that they are in. */
  private readonly inStates: Map<string, MutableElement> = new Map();

  /**
   * A scope with no tag, such as `.dark`, is put on both the root and the body,
   * since themes use either. Without a frame, the page is empty.
   */
  constructor(scope: readonly Selector[] = [], frame?: PageFrame) {
    const real = frame as Record<keyof PageFrame, MutableElement> | undefined;
    this.root = real?.root ?? createElement('html');
    this.body = real?.body ?? createElement('body', this.root);
    if (!real) this.root.children = [this.body];
    this.container = this.body;
    const scoped = createElement();
    makeMatch(scoped, scope);
    if (scoped.tag === '' && !scoped.parent) {
      mergeAttributes(this.root, scoped.attributes, 'added');
      mergeAttributes(this.body, scoped.attributes, 'added');
      return;
    }
    this.place(scoped);
    for (const element of lineageOf(scoped)) {
      const { original, attributes, parent } = element;
      if (original) mergeAttributes(original, attributes, 'added');
      else if (parent?.original) element.parent = parent.original;
    }
    if (!scoped.original) this.container = scoped;
  }

  /** Whether the scope is an element of its own, inside the body. */
  get hasContainer(): boolean {
    return this.container !== this.body;
  }

  /** Supplies whichever of the root and the body an element's lineage lacks. */
  private place(element: MutableElement): void {
    const lineage = lineageOf(element);
    const top = topOf(element);
    const body = lineage.find(({ tag }) => tag === 'body');
    const namesRoot = lineage.some(({ tag }) => tag === 'html');
    if (body && !namesRoot && top !== body) top.tag = 'html';
    const root = lineage.find(({ tag }) => tag === 'html');
    if (root) {
      mergeAttributes(root, this.root.attributes, 'own');
      root.original = this.root;
    }
    if (body) {
      mergeAttributes(body, this.body.attributes, 'own');
      body.original = this.body;
    }
    if (!root) {
      top.parent = body ? this.root : this.container;
    } else if (!body && root !== element) {
      const childOfRoot = lineage[lineage.indexOf(root) - 1];
      childOfRoot.parent = { ...standInFor(this.body), parent: root };
    }
  }

  private sharedIn(
    element: MutableElement,
    states: readonly string[],
  ): MutableElement {
    if (states.length === 0) return element;
    const key = [lineageOf(element).length, ...new Set(states)].join();
    const known = this.inStates.get(key);
    if (known) return known;
    const standIn = standInFor(element);
    standIn.parent &&= this.sharedIn(standIn.parent, states);
    for (const state of states) standIn.attributes.set(state, '');
    this.inStates.set(key, standIn);
    return standIn;
  }

  /**
   * Makes each element of a lineage a child of its parent. Elements share their
   * outer ancestors, whose variables are then computed once. An ancestor that
   * would differ for this element is replaced by a stand-in.
   */
  private link(element: MutableElement, needsChildren: boolean): void {
    const shared = lineageOf(this.container);
    for (let inner = element; inner.parent; inner = inner.parent) {
      const row = rowOf(inner);
      const states = statesAbove(row);
      const isShared = shared.includes(inner.parent);
      if (isShared && !needsChildren && row.length === 1) {
        inner.parent = this.sharedIn(inner.parent, states);
        return;
      }
      const parent = isShared ? standInFor(inner.parent) : inner.parent;
      parent.children = [...row, ...parent.children];
      for (const sibling of row) sibling.parent = parent;
      for (const state of states) parent.attributes.set(state, '');
    }
  }

  /** `needsChildren` is for rules that use `:has()` on an ancestor. */
  elementFor(
    selector: readonly Selector[],
    { needsChildren }: { readonly needsChildren: boolean },
  ): StyledElement {
    const { owner, pseudoElement } = splitPseudoElement(selector);
    const element = createElement();
    makeMatch(element, owner);
    const isBareRoot =
      element.tag === 'html' && element.attributes.size === 0 && !pseudoElement;
    if (isBareRoot) return this.root;
    this.place(element);
    this.link(element, needsChildren);
    return pseudoElement
      ? { ...createElement('', element), pseudoElement }
      : element;
  }
}
