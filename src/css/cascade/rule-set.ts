// A stylesheet's declarations, indexed so that finding those for an element
// does not mean trying them all.

import type { Selector } from 'css-what';
import { addToList, lineageOf } from '../../support/collections.ts';
import type { Budget } from '../../support/limits.ts';
import {
  type Block,
  registeredName,
  type Statement,
} from '../sheet/statements.ts';
import { type BlockContext, BlockContexts } from './block-context.ts';
import { surelyFails, type Verdict } from './conditions.ts';
import { keysOf, type States, type StyledElement } from './element.ts';
import { Layers } from './layer-order.ts';
import { positionKeysOf } from './positions.ts';
import { parseRegistration, type Registration } from './registration.ts';
import { Scopes } from './scopes.ts';
import {
  allPartsOf,
  keysOfPart,
  keysSoughtBy,
  parseSelectors,
  type Requirement,
  requirementsOf,
  specificityOf,
  splitPseudoElement,
} from './selector-parts.ts';
import { type ElementTest, Matcher } from './selectors.ts';

export interface CompiledSelector {
  readonly matches: ElementTest;
  readonly specificity: number;
  readonly requirements: readonly Requirement[];
}

export interface Rule {
  readonly statement: Statement;
  readonly order: number;
  readonly context: BlockContext;
  readonly selector: CompiledSelector;
}

export interface Match {
  readonly rule: Rule;
  /** The generations up to its scope's root. Infinite outside any scope. */
  readonly proximity: number;
  readonly verdict: Verdict;
}

export interface PropertyRule {
  readonly registration: Registration;
  readonly context: BlockContext;
}

const ANY_KEY = '*';
const AFFECTS_COLORS = /^(?:--|color|container|all$)/;

/** https://www.w3.org/TR/css-cascade-5/#all-shorthand */
export function setsProperty(statement: Statement, property: string): boolean {
  if (statement.property === property) return true;
  return statement.property === 'all' && !property.startsWith('--');
}

export class RuleSet {
  readonly contexts: BlockContexts;
  readonly matcher: Matcher;
  readonly budget: Budget;
  private readonly scopes: Scopes;
  private readonly statements: readonly Statement[];
  /** For each property, the indexes of the statements that declare it. */
  private readonly orders: Map<string, number[]> = new Map();
  /** For each name, the descriptors of its `@property` rules. */
  private readonly descriptors: Map<string, Statement[]> = new Map();
  private readonly registrations: Map<string, PropertyRule[]> = new Map();
  private readonly indexes: Map<string, Map<string, Rule[]>> = new Map();
  private readonly selectors: Map<string, CompiledSelector[]> = new Map();
  /** The attributes by whose values some rule is indexed. */
  private readonly valuedNames: Set<string> = new Set();
  private isIndexedByPosition: boolean = false;
  private soughtKeys: Set<string> | undefined;
  private knownLayers: Layers | undefined;

  /** `owners` has the `<style>` or `<link>` of each sheet's top level. */
  constructor(
    statements: readonly Statement[],
    budget: Budget,
    owners?: ReadonlyMap<Block, StyledElement>,
  ) {
    this.statements = statements;
    this.budget = budget;
    const declaring = new Set<Block>();
    this.contexts = new BlockContexts(budget, declaring);
    this.matcher = new Matcher(budget);
    this.scopes = new Scopes(this.matcher, budget, owners);
    for (const [order, statement] of statements.entries()) {
      const registered = registeredName(statement.block);
      if (registered) {
        addToList(this.descriptors, registered, statement);
      } else if (statement.property) {
        addToList(this.orders, statement.property, order);
        if (statement.block.prelude.startsWith('@'))
          declaring.add(statement.block);
      }
    }
  }

  get layers(): Layers {
    this.knownLayers ??= new Layers(
      this.statements,
      this.contexts,
      this.budget,
    );
    return this.knownLayers;
  }

  /** The valid `@property` rules for a name, whatever their conditions. */
  registrationsOf(name: string): readonly PropertyRule[] {
    const known = this.registrations.get(name);
    this.budget.spend(known?.length ?? 0);
    if (known) return known;
    const byBlock = new Map<Block, Statement[]>();
    for (const statement of this.descriptors.get(name) ?? []) {
      // A sheet that is imported again moves its rules to the end.
      const own = byBlock.get(statement.block) ?? [];
      byBlock.delete(statement.block);
      byBlock.set(statement.block, own);
      own.push(statement);
    }
    const rules = [...byBlock].flatMap(([block, descriptors]) => {
      const registration = parseRegistration(name, descriptors);
      const context = this.contexts.of(block);
      return registration && !context.isNested
        ? [{ registration, context }]
        : [];
    });
    this.registrations.set(name, rules);
    return rules;
  }

  /** The initial values of a name's `@property` rules, valid or not. */
  initialValuesOf(name: string): Statement[] {
    const descriptors = this.descriptors.get(name) ?? [];
    return descriptors.filter(({ property }) => property === name);
  }

  /** Declarations outside any rule count as the root's. */
  selectorsOf(context: BlockContext): CompiledSelector[] {
    const list = context.scopedSelector ?? context.selector ?? ':root';
    const compiled =
      this.selectors.get(list) ??
      parseSelectors(list).map((parts) => ({
        matches: this.matcher.compile(parts),
        specificity: specificityOf(parts),
        requirements: requirementsOf(splitPseudoElement(parts).owner),
      }));
    this.selectors.set(list, compiled);
    return compiled;
  }

  /** Undefined where the selector does not match. */
  proximity(
    { scope }: BlockContext,
    { matches }: CompiledSelector,
    element: StyledElement,
  ): number | undefined {
    if (scope) return this.scopes.proximity(scope, element, matches);
    return matches(element) ? Number.POSITIVE_INFINITY : undefined;
  }

  declares(property: string): boolean {
    return this.orders.has(property);
  }

  private findSoughtKeys(): Set<string> {
    const usesHas = (block: Block | undefined): boolean =>
      !!block && (/:has\(/i.test(block.prelude) || usesHas(block.parent));
    const lists = this.statements
      .filter(({ property = '' }) => AFFECTS_COLORS.test(property))
      .filter(({ block }) => usesHas(block))
      .map(({ block }) => this.contexts.of(block))
      .flatMap(({ selector = '', scope }) => [selector, scope?.end ?? '']);
    const keys = [...new Set(lists)].flatMap(keysSoughtBy);
    return new Set(keys.map((key) => key ?? ANY_KEY));
  }

  /** Whether some rule's `:has()` may find an element of this selector. */
  isSought(selector: readonly Selector[]): boolean {
    this.soughtKeys ??= this.findSoughtKeys();
    const sought = this.soughtKeys;
    if (sought.size === 0) return false;
    const keys = allPartsOf(selector).flatMap(keysOfPart);
    return [ANY_KEY, ...keys].some((key) => sought.has(key));
  }

  declarationsOf(property: string): Statement[] {
    return (this.orders.get(property) ?? []).map(
      (order) => this.statements[order],
    );
  }

  /**
   * Each rule goes under the keys of its rarest requirement, which keeps every
   * list short.
   */
  private buildIndex(property: string): Map<string, Rule[]> {
    const orders = [
      ...(this.orders.get(property) ?? []),
      ...(property.startsWith('--') ? [] : (this.orders.get('all') ?? [])),
    ];
    const rules = orders.flatMap((order) => {
      const statement = this.statements[order];
      const context = this.contexts.of(statement.block);
      const selectors = context.isInert ? [] : this.selectorsOf(context);
      this.budget.spend(selectors.length);
      return selectors.map(
        (selector): Rule => ({ statement, order, context, selector }),
      );
    });
    const counts = new Map<string, number>();
    for (const { selector } of rules) {
      for (const key of selector.requirements.flat()) {
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    const costOf = (keys: Requirement): number =>
      keys.reduce((sum, key) => sum + (counts.get(key) ?? 0), 0);
    const rarer = (a: Requirement, b: Requirement): Requirement =>
      costOf(b) <= costOf(a) ? b : a;
    const index = new Map<string, Rule[]>();
    for (const rule of rules) {
      const { requirements } = rule.selector;
      const keys =
        requirements.length > 0 ? requirements.reduce(rarer) : [ANY_KEY];
      for (const key of keys) {
        addToList(index, key, rule);
        this.isIndexedByPosition ||= key.startsWith(':nth-');
        const valuedName = /^\[([^=]+)=/.exec(key)?.[1];
        if (valuedName) this.valuedNames.add(valuedName);
      }
    }
    return index;
  }

  private match(rule: Rule, element: StyledElement): Match | [] {
    let nearest: number | undefined;
    const verdict = this.matcher.verdictOf(() => {
      const proximity = this.proximity(rule.context, rule.selector, element);
      nearest ??= proximity;
      return proximity !== undefined;
    });
    return surelyFails(verdict)
      ? []
      : { rule, proximity: nearest ?? 0, verdict };
  }

  /**
   * The rules for a property whose selectors match or may match, whatever their
   * conditions.
   */
  matching(element: StyledElement, property: string, states?: States): Match[] {
    if (!this.orders.has(property) && !this.orders.has('all')) return [];
    const index = this.indexes.get(property) ?? this.buildIndex(property);
    this.indexes.set(property, index);
    if (index.size === 0) return [];
    const keys = new Set([ANY_KEY]);
    for (const outer of lineageOf(element)) {
      for (const key of keysOf(outer, this.valuedNames)) keys.add(key);
      for (const state of states?.get(outer) ?? []) keys.add(`[${state}`);
      if (!this.isIndexedByPosition) continue;
      for (const key of positionKeysOf(outer)) keys.add(key);
    }
    const candidates = [...keys].flatMap((key) => index.get(key) ?? []);
    this.budget.spend(candidates.length);
    this.matcher.states = states;
    return [...new Set(candidates)].flatMap((rule) =>
      this.match(rule, element),
    );
  }
}
