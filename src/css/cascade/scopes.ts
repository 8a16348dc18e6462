// Which elements an @scope rule reaches, and from how near:
// https://drafts.csswg.org/css-cascade-6/#scoped-styles
import { lineageOf } from '../../support/collections.ts';
import type { Budget } from '../../support/limits.ts';
import type { Block } from '../sheet/statements.ts';
import type { Scope } from './block-context.ts';
import type { StyledElement } from './element.ts';
import type { ElementTest, Matcher } from './selectors.ts';

interface ScopeTests {
  readonly isRoot: ElementTest;
  readonly isLimit?: ElementTest;
}

export class Scopes {
  private readonly matcher: Matcher;
  private readonly budget: Budget;
  private readonly owners: ReadonlyMap<Block, StyledElement> | undefined;
  private readonly tests: Map<Scope, ScopeTests> = new Map();

  /** `owners` has the `<style>` or `<link>` of each sheet's top level. */
  constructor(matcher: Matcher, budget: Budget, owners: Scopes['owners']) {
    this.matcher = matcher;
    this.budget = budget;
    this.owners = owners;
  }

  /** With no selector, the root is the parent of the sheet's own element. */
  private implicitRootTest({ sheet }: Scope): ElementTest {
    const root = this.owners?.get(sheet)?.parent;
    return (element) =>
      root ? (element.original ?? element) === root : !element.parent;
  }

  private testsOf(scope: Scope): ScopeTests {
    const { start, end } = scope;
    const tests = this.tests.get(scope) ?? {
      isRoot: start
        ? this.matcher.compileList(start, 'positive')
        : this.implicitRootTest(scope),
      isLimit: end ? this.matcher.compileList(end, 'negative') : undefined,
    };
    this.tests.set(scope, tests);
    return tests;
  }

  private within(
    root: StyledElement | undefined,
    test: () => boolean,
  ): boolean {
    this.matcher.scopeRoot = root;
    const result = test();
    this.matcher.scopeRoot = undefined;
    return result;
  }

  /** The roots whose scope holds the first of a lineage, the nearest first. */
  private rootsAbove(scope: Scope, lineage: StyledElement[]): StyledElement[] {
    const { isRoot, isLimit } = this.testsOf(scope);
    const outerRoots = scope.outer
      ? this.rootsAbove(scope.outer, lineage)
      : [undefined];
    this.budget.spend(lineage.length * outerRoots.length);
    return lineage.filter((root, at) => {
      const isRootIn = (outer: StyledElement | undefined): boolean =>
        (!outer || lineage.includes(outer, at)) &&
        this.within(outer, () => isRoot(root));
      if (!outerRoots.some(isRootIn)) return false;
      if (!isLimit) return true;
      this.budget.spend(at);
      return !this.within(root, () => lineage.slice(0, at + 1).some(isLimit));
    });
  }

  /**
   * How many generations lie between an element and the nearest root for which
   * it matches. Undefined where there is none.
   */
  proximity(
    scope: Scope,
    element: StyledElement,
    matches: ElementTest,
  ): number | undefined {
    const lineage = lineageOf(element).filter((one) => !one.pseudoElement);
    const root = this.rootsAbove(scope, lineage).find((one) =>
      this.within(one, () => matches(element)),
    );
    return root && lineage.indexOf(root);
  }
}
