// Compiles selectors into tests of a `StyledElement`. css-select follows the
// combinators and compares attributes, and the pseudo-classes are answered here.
import { compile, type Options } from 'css-select';
import { type PseudoSelector, type Selector, SelectorType } from 'css-what';
import type { Budget } from '../../support/limits.ts';
import { FAILS, HOLDS, type Verdict } from './conditions.ts';
import { type States, type StyledElement, stateAttribute } from './element.ts';
import {
  isAt,
  type PositionTest,
  positionOf,
  positionTestsOf,
} from './positions.ts';
import { canChange, MARKUP_TESTS, OPPOSITE_STATES } from './pseudo-classes.ts';
import {
  alternativesOf,
  isRootPseudo,
  parseSelectors,
  splitPseudoElement,
} from './selector-parts.ts';

export type ElementTest = (element: StyledElement) => boolean;

/** Whether a match counts for a rule, or against it as under `:not()`. */
export type Polarity = 'positive' | 'negative';

/** Passing over a sibling costs far less than the other steps. */
const SIBLINGS_PER_STEP = 32;

/**
 * Matching can take exponential time, so each step through the tree is charged
 * to the budget.
 */
function meteredAdapter(
  budget: Budget,
): NonNullable<Options<StyledElement, StyledElement>['adapter']> {
  const charged = (
    elements: readonly StyledElement[],
    perStep: number,
  ): StyledElement[] => {
    budget.spend(elements.length / perStep);
    return elements as StyledElement[];
  };
  return {
    isTag: (node): node is StyledElement => node !== undefined,
    getAttributeValue: (element, name) => element.attributes.get(name),
    hasAttrib: (element, name) => element.attributes.has(name),
    getChildren: (element) => charged(element.children, 1),
    getName: (element) => element.tag,
    getParent: (element) => {
      budget.spend(1);
      return element.parent ?? null;
    },
    getSiblings: (element) =>
      charged(element.parent?.children ?? [element], SIBLINGS_PER_STEP),
    prevElementSibling: (element) => element.previous ?? null,
    getText: (element) => element.text ?? '',
    removeSubsets: (elements) => elements,
  };
}

/** Stands for the element that `:has()` is asked of. No selector can name it. */
const ANCHOR: PseudoSelector = {
  type: SelectorType.Pseudo,
  name: 'ANCHOR',
  data: null,
};

function isSame(a: StyledElement, b: StyledElement | undefined): boolean {
  return (a.original ?? a) === (b?.original ?? b);
}

function childrenOf({ children, original }: StyledElement): StyledElement[] {
  return [...children, ...(original?.children ?? [])];
}

export class Matcher {
  /** What `:scope` matches. Outside `@scope` that is the root. */
  scopeRoot: StyledElement | undefined;
  /** The states that are on, besides those that elements hold themselves. */
  states: States | undefined;
  /** While this is set, a state that is off is turned on, and reported. */
  onStateNeeded: ((element: StyledElement, state: string) => void) | undefined;
  private readonly budget: Budget;
  private anchor: StyledElement | undefined;
  /** The latest pseudo-class that had no answer. */
  private doubt: string | undefined;
  /** Which result such a pseudo-class is to favour. Otherwise it is off. */
  private favoured: boolean | undefined;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Runs a test, and finds out whether an open question could change it. */
  verdictOf(test: () => boolean): Verdict {
    this.doubt = undefined;
    const holds = test();
    const doubt: string | undefined = this.doubt;
    const certain = holds ? HOLDS : FAILS;
    if (doubt === undefined) return certain;
    this.favoured = !holds;
    const isSettled = test() === holds;
    this.favoured = undefined;
    return isSettled ? certain : { holds, doubt };
  }

  private someInside(
    elements: readonly StyledElement[],
    test: ElementTest,
  ): boolean {
    this.budget.spend(elements.length);
    return elements.some(
      (one) => test(one) || this.someInside(childrenOf(one), test),
    );
  }

  /** https://www.w3.org/TR/selectors-4/#relational */
  private compileRelative(parts: Selector[], polarity: Polarity): ElementTest {
    const { type } = parts[0];
    const isSideways =
      type === SelectorType.Adjacent || type === SelectorType.Sibling;
    const start: Selector[] =
      isSideways || type === SelectorType.Child
        ? [ANCHOR]
        : [ANCHOR, { type: SelectorType.Descendant }];
    const test = this.compileParts([...start, ...parts], polarity);
    return (element) => {
      const outer = this.anchor;
      this.anchor = element;
      const siblings = element.parent?.children ?? [];
      const nearby = isSideways ? siblings : childrenOf(element);
      const isFound = this.someInside(nearby, test);
      this.anchor = outer;
      return isFound;
    };
  }

  private compilePosition(test: PositionTest, polarity: Polarity): ElementTest {
    if (test.among === undefined) {
      return (element) => {
        const position = positionOf(element, test.count);
        return position !== undefined && isAt(test, position);
      };
    }
    const isCounted = this.compileList(test.among, polarity);
    return (element) => {
      const own = element.original ?? element;
      if (own.isSynthetic || !isCounted(own)) return false;
      const siblings = own.parent?.children ?? [own];
      this.budget.spend(siblings.length);
      const counted = siblings.filter(isCounted);
      if (test.count !== 'child') counted.reverse();
      return isAt(test, counted.indexOf(own) + 1);
    };
  }

  private compileState(
    pseudo: PseudoSelector,
    polarity: Polarity,
  ): ElementTest {
    const state = stateAttribute(pseudo);
    const opposite = OPPOSITE_STATES.get(state);
    const byMarkup = MARKUP_TESTS.get(pseudo.name);
    const argument = String(pseudo.data).trim().toLowerCase();
    const isPositive = polarity === 'positive';
    return (element) => {
      const states = this.states?.get(element);
      if (states?.has(state)) return true;
      const isOpposite =
        opposite && (states?.has(opposite) || element.attributes.has(opposite));
      if (isOpposite) return false;
      const isOn = byMarkup ? byMarkup(element, argument) : false;
      if (isOn) return true;
      if (this.onStateNeeded && isPositive && canChange(pseudo.name)) {
        this.onStateNeeded(element, state);
        return true;
      }
      if (isOn === false) return false;
      this.doubt = state;
      return this.favoured === isPositive;
    };
  }

  private compilePseudo(
    pseudo: PseudoSelector,
    polarity: Polarity,
  ): ElementTest {
    if (pseudo === ANCHOR) return (element) => isSame(element, this.anchor);
    if (pseudo.name === 'scope') {
      return (element) =>
        this.scopeRoot ? isSame(element, this.scopeRoot) : !element.parent;
    }
    if (isRootPseudo(pseudo)) return (element) => !element.parent;
    const alternatives = alternativesOf(pseudo);
    if (alternatives) return this.compileAny(alternatives, polarity);
    const list = Array.isArray(pseudo.data) ? pseudo.data : [];
    if (pseudo.name === 'not') {
      const opposite = polarity === 'positive' ? 'negative' : 'positive';
      const test = this.compileAny(list, opposite);
      return (element) => !test(element);
    }
    // A synthetic element holds whatever its own selector states.
    const state = stateAttribute(pseudo);
    const isStated: ElementTest = ({ attributes }) => attributes.has(state);
    if (pseudo.name === 'has') {
      const tests = list.map((parts) => this.compileRelative(parts, polarity));
      return (element) =>
        isStated(element) || tests.some((test) => test(element));
    }
    const positions = positionTestsOf(pseudo);
    const tests =
      positions.length > 0
        ? positions.map((test) => this.compilePosition(test, polarity))
        : [this.compileState(pseudo, polarity)];
    return (element) =>
      isStated(element) || tests.every((test) => test(element));
  }

  private compileParts(
    parts: readonly Selector[],
    polarity: Polarity,
  ): ElementTest {
    const pseudos: Record<string, ElementTest> = {};
    const restated = parts.map((part, i): Selector => {
      if (part.type !== SelectorType.Pseudo) return { ...part };
      const name = `test-${i}`;
      pseudos[name] = this.compilePseudo(part, polarity);
      return { type: SelectorType.Pseudo, name, data: null };
    });
    try {
      return compile<StyledElement, StyledElement>([restated], {
        adapter: meteredAdapter(this.budget),
        relativeSelector: false,
        cacheResults: false,
        pseudos,
      });
    } catch {
      return () => false;
    }
  }

  private compileAny(
    list: readonly Selector[][],
    polarity: Polarity,
  ): ElementTest {
    const tests = list.map((parts) => this.compileParts(parts, polarity));
    return (element) => tests.some((test) => test(element));
  }

  /** For a list that names no pseudo-element. */
  compileList(list: string, polarity: Polarity): ElementTest {
    return this.compileAny(parseSelectors(list), polarity);
  }

  /** Most selectors are never tried, so each is compiled when it first is. */
  compile(parts: readonly Selector[]): ElementTest {
    const { owner, pseudoElement } = splitPseudoElement(parts);
    let test: ElementTest | undefined;
    return (element) => {
      if (element.pseudoElement !== pseudoElement) return false;
      test ??= this.compileParts(owner, 'positive');
      return test(pseudoElement ? (element.parent ?? element) : element);
    };
  }
}
