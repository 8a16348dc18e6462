// Finds the elements of a page that a rule applies to. A rule for a state, such
// as `:hover`, applies to them once they are put in that state.

import { isTraversal, type Selector } from 'css-what';
import { addToList, lineageOf } from '../../support/collections.ts';
import type { BlockContext } from './block-context.ts';
import { keysOf, type States, type StyledElement } from './element.ts';
import { positionKeysOf } from './positions.ts';
import { statesImpliedBy } from './pseudo-classes.ts';
import type { RuleSet } from './rule-set.ts';
import {
  alternativesOf,
  keysOfPart,
  parseSelectors,
  splitPseudoElement,
} from './selector-parts.ts';

export interface Placement {
  readonly element: StyledElement;
  readonly states?: States;
}

type StateOf = readonly [element: StyledElement, state: string];

/** What trying an element costs, besides its steps through the tree. */
const TRY_COST = 2;
const NO_NAMES: ReadonlySet<string> = new Set();

function statesFrom(needed: readonly StateOf[]): States {
  const states = new Map<StyledElement, Set<string>>();
  const add = (element: StyledElement, added: readonly string[]): void => {
    states.set(element, new Set([...(states.get(element) ?? []), ...added]));
  };
  for (const [element, state] of needed) {
    const { own, ancestors } = statesImpliedBy(state);
    add(element, own);
    for (const outer of lineageOf(element).slice(1)) add(outer, ancestors);
  }
  return states;
}

export class RealElements {
  private readonly elements: readonly StyledElement[];
  private readonly rules: RuleSet;
  /** For each tag, id, class, attribute and position, the indexes of its elements. */
  private readonly byKey: Map<string, number[]> = new Map();

  constructor(elements: readonly StyledElement[], rules: RuleSet) {
    this.elements = elements;
    this.rules = rules;
    for (const [i, element] of elements.entries()) {
      const keys = [...keysOf(element, NO_NAMES), ...positionKeysOf(element)];
      for (const key of new Set(keys)) {
        addToList(this.byKey, key, i);
      }
    }
  }

  /**
   * Every rule could match every element, so the search ends once it is out of
   * proportion to the page.
   */
  get isExhausted(): boolean {
    return this.rules.budget.isHalfSpent;
  }

  /** The elements with the rarest key that a selector's subject needs. */
  private candidatesFor(parts: readonly Selector[]): number[] | undefined {
    const subject = parts.slice(parts.findLastIndex(isTraversal) + 1);
    const lists = subject.flatMap((part): number[][] => {
      const alternatives = alternativesOf(part);
      if (!alternatives) {
        const [key] = keysOfPart(part);
        return key ? [this.byKey.get(key) ?? []] : [];
      }
      const each = alternatives.map((one) => this.candidatesFor(one));
      if (!each.every((list) => list !== undefined)) return [];
      const all = each.flat();
      this.rules.budget.spend(all.length / 8);
      return [[...new Set(all)].sort((a, b) => a - b)];
    });
    return lists.sort((a, b) => a.length - b.length)[0];
  }

  /** The fewest states with which a test passes, if any make it pass. */
  private statesFor(matches: (states?: States) => boolean): States | undefined {
    const { matcher } = this.rules;
    let needed: StateOf[] = [];
    matcher.onStateNeeded = (element, state) => needed.push([element, state]);
    const mayMatch = matches();
    matcher.onStateNeeded = undefined;
    if (!mayMatch) return undefined;
    for (const one of needed) {
      if (this.isExhausted) return undefined;
      const others = needed.filter((other) => other !== one);
      this.rules.budget.spend(needed.length * TRY_COST);
      if (matches(statesFrom(others))) needed = others;
    }
    const states = statesFrom(needed);
    return matches(states) ? states : undefined;
  }

  private *subjectsFor(parts: readonly Selector[]): Generator<StyledElement> {
    if (this.isExhausted) return;
    const { owner, pseudoElement } = splitPseudoElement(parts);
    for (const index of this.candidatesFor(owner) ?? this.elements.keys()) {
      if (this.isExhausted) return;
      const parent = this.elements[index];
      yield pseudoElement
        ? {
            tag: '',
            attributes: new Map(),
            parent,
            children: [],
            pseudoElement,
          }
        : parent;
    }
  }

  /** For each selector of a rule in turn, its elements in the page's order. */
  *matching(context: BlockContext): Generator<Placement> {
    const { rules } = this;
    const written = parseSelectors(context.selector ?? '');
    for (const [i, selector] of rules.selectorsOf(context).entries()) {
      const parts = written[i];
      if (!parts) return;
      const matches = (element: StyledElement, states?: States): boolean => {
        rules.budget.spend(TRY_COST);
        rules.matcher.states = states;
        return rules.proximity(context, selector, element) !== undefined;
      };
      let isFound = false;
      for (const element of this.subjectsFor(parts)) {
        if (!matches(element)) continue;
        isFound = true;
        yield { element };
      }
      if (isFound || !context.selector?.includes(':')) continue;
      for (const element of this.subjectsFor(parts)) {
        const states = this.statesFor((some) => matches(element, some));
        if (states) yield { element, states };
      }
    }
  }
}
