// What a block's place among the other blocks means for its declarations.
import { isSimpleBlockNode } from '@csstools/css-parser-algorithms';
import type { Budget } from '../../support/limits.ts';
import { keywordOf, parseNodes } from '../parse/nodes.ts';
import type { Block } from '../sheet/statements.ts';
import { faultsOfList, type ListPlace } from './selector-faults.ts';
import { nested, SCOPE_ROOT, withScopeAs } from './selector-text.ts';

/** An `@scope` rule. In `start`, `:scope` means the root of the outer one. */
export interface Scope {
  readonly start?: string;
  readonly end?: string;
  readonly outer?: Scope;
  /** A selector for its root that needs no scope. */
  readonly root: string;
  /** The top level of the stylesheet that it stands in. */
  readonly sheet: Block;
}

export interface BlockContext {
  /**
   * The selector list, with nesting and scopes written out. Undefined outside
   * any style rule.
   */
  readonly selector?: string;
  readonly scope?: Scope;
  /** Inside `@scope`, the selector list that still has its `:scope`. */
  readonly scopedSelector?: string;
  /**
   * The preludes of the conditional at-rules around it. A selector's fault is
   * one too, as in `@selector -moz-`, since another browser may accept it.
   */
  readonly conditions: readonly string[];
  /** Such as `base.reset`. Empty outside any layer. */
  readonly layer: string;
  /** It stands in a style rule, however deep. */
  readonly isNested?: boolean;
  /** Keyframes, `@property` and the like declare nothing on an element. */
  readonly isInert?: boolean;
}

const INERT =
  /^@(?:(?:-\w+-)?keyframes|property|font-face|page|counter-style|mixin|function)\b/i;

export function layerWithin(outer: string, name: string): string {
  return outer ? `${outer}.${name.trim()}` : name.trim();
}

/** Whether it is in a `<template>`, a disabled sheet or the like. */
export function isOffPage(conditions: readonly string[]): boolean {
  return conditions.some((condition) => condition.startsWith('@inert'));
}

function topOf(block: Block): Block {
  return block.parent ? topOf(block.parent) : block;
}

/** Reads `(.card) to (.content)`, either part of which may be left out. */
function parseScopePrelude(text: string): { start?: string; end?: string } {
  const nodes = parseNodes(text);
  const inside = (at: number): string | undefined => {
    const node = nodes[at];
    return isSimpleBlockNode(node) ? node.value.join('') : undefined;
  };
  const to = nodes.findIndex((node) => keywordOf(node) === 'to');
  return { start: inside(0), end: to < 0 ? undefined : inside(to + 1) };
}

function withFaultsOf(
  conditions: readonly string[],
  list: string,
  place: ListPlace,
): readonly string[] {
  const faults = faultsOfList(list, place);
  if (faults.length === 0) return conditions;
  return [...conditions, ...faults.map((fault) => `@selector ${fault}`)];
}

/** The names of containers and of custom properties keep their case. */
function conditionOf(name: string, rest: string): string {
  const text = name === 'container' ? rest : rest.toLowerCase();
  return `@${name} ${text}`.replace(/\s+/g, ' ').trim();
}

export class BlockContexts {
  private readonly known: Map<Block, BlockContext> = new Map();
  private readonly budget: Budget;
  private readonly declaring: ReadonlySet<Block>;

  /** `declaring` has the at-rules that hold declarations of their own. */
  constructor(budget: Budget, declaring: ReadonlySet<Block>) {
    this.budget = budget;
    this.declaring = declaring;
  }

  /**
   * Each part and each `&` copies the outer selector, which can grow
   * exponentially with depth. So the copies are charged to the budget.
   */
  private nest(list: string, parent: string | undefined): string {
    if (parent) this.budget.spend(parent.length * list.split(/[&,]/).length);
    return nested(list, parent);
  }

  private unscoped(list: string, scope: Scope | undefined): string {
    if (!scope) return list;
    this.budget.spend(scope.root.length * list.split(/:scope/i).length);
    return withScopeAs(list, scope.root);
  }

  private inStyleRule(outer: BlockContext, list: string): BlockContext {
    const parent = outer.scopedSelector ?? outer.selector;
    const selector = this.nest(list, parent);
    return {
      ...outer,
      selector: this.unscoped(selector, outer.scope),
      scopedSelector: outer.scope && selector,
      isNested: true,
      conditions: withFaultsOf(outer.conditions, list, {
        isNested: parent !== undefined,
      }),
    };
  }

  private inScope(
    outer: BlockContext,
    prelude: string,
    block: Block,
  ): BlockContext {
    const written = parseScopePrelude(prelude);
    const parent = outer.scopedSelector ?? outer.selector;
    // Chromium passes over a style rule between two scopes, and the
    // specification does not. So both readings are tried, and are in doubt.
    const isInDoubt = outer.scope && parent !== SCOPE_ROOT;
    const parents = isInDoubt ? [parent, SCOPE_ROOT] : [parent];
    const list = written.start;
    const start = list && parents.map((one) => this.nest(list, one)).join();
    const conditions = isInDoubt
      ? [...outer.conditions, '@probably @scope in a rule in @scope']
      : outer.conditions;
    const scope: Scope = {
      start,
      end: written.end && this.nest(written.end, SCOPE_ROOT),
      outer: outer.scope,
      root: start ? this.unscoped(start, outer.scope) : ':root',
      sheet: topOf(block),
    };
    const ofStart = withFaultsOf(conditions, list ?? '', {
      isNested: parent !== undefined,
      isOfScope: true,
    });
    return {
      ...outer,
      scope,
      selector: `:where(${scope.root})`,
      scopedSelector: SCOPE_ROOT,
      conditions: withFaultsOf(ofStart, written.end ?? '', {
        isNested: true,
        isOfScope: true,
      }),
    };
  }

  private within(outer: BlockContext, block: Block): BlockContext {
    const { prelude } = block;
    const [, written, rest = ''] = /^@([\w-]+)\s*(.*)$/s.exec(prelude) ?? [];
    if (written === undefined) {
      return outer.isInert ? outer : this.inStyleRule(outer, prelude);
    }
    if (INERT.test(prelude)) return { ...outer, isInert: true };
    const name = written.toLowerCase();
    switch (name) {
      case 'layer': {
        const layerName = rest || `anonymous ${this.known.size}`;
        return { ...outer, layer: layerWithin(outer.layer, layerName) };
      }
      case 'scope':
        return this.inScope(outer, rest, block);
      // These two are Tailwind's.
      case 'theme':
        return outer;
      case 'utility':
        return this.inStyleRule(outer, `.${rest.replace('*', 'any')}`);
      default: {
        const conditions = [...outer.conditions, conditionOf(name, rest)];
        return { ...outer, conditions };
      }
    }
  }

  /**
   * Chromium drops the declarations of `@scope (a) { @media print { b: c } }`,
   * and the rule after them, though CSS Nesting allows them.
   */
  private withScopeDoubt(context: BlockContext, block: Block): BlockContext {
    const isInDoubt =
      context.scopedSelector === SCOPE_ROOT &&
      this.declaring.has(block) &&
      !/^@scope\b/i.test(block.prelude);
    if (!isInDoubt) return context;
    const doubt = '@probably a declaration in an at-rule in @scope';
    return { ...context, conditions: [...context.conditions, doubt] };
  }

  of(block: Block): BlockContext {
    let context = this.known.get(block);
    context ??= block.parent
      ? this.withScopeDoubt(this.within(this.of(block.parent), block), block)
      : { conditions: [], layer: '' };
    this.known.set(block, context);
    return context;
  }
}
