// The order of cascade layers, which is that of their first mentions:
// https://www.w3.org/TR/css-cascade-5/#layer-ordering
import { addToList } from '../../support/collections.ts';
import { type Budget, LIMITS } from '../../support/limits.ts';
import type { Block, Statement } from '../sheet/statements.ts';
import { type BlockContexts, layerWithin } from './block-context.ts';
import { surelyFails, type Verdict } from './conditions.ts';
import { SCOPE_ROOT } from './selector-text.ts';

/** Rules outside any layer beat all others. */
export const UNLAYERED: number = 1e9;

/** A layer is held in about this many times the memory of a character. */
const LAYER_COST = 16;

interface LayerMention {
  readonly layer: string;
  /** The conditions under which the mention counts. */
  readonly conditions: readonly string[];
}

/** Each distinct mention, in an `@layer` block or statement, in order. */
function layerMentionsIn(
  statements: readonly Statement[],
  contexts: BlockContexts,
): LayerMention[] {
  const mentions = new Map<string, LayerMention>();
  const mention = (block: Block, name?: string): void => {
    const context = contexts.of(block);
    const layer = name ? layerWithin(context.layer, name) : context.layer;
    const conditions = globalConditions(context.conditions);
    const key = [layer, ...conditions].join('\n');
    if (!mentions.has(key)) mentions.set(key, { layer, conditions });
  };
  const seen = new Set<Block>();
  const visit = (block: Block | undefined): void => {
    if (!block || seen.has(block)) return;
    seen.add(block);
    visit(block.parent);
    if (/^@layer\b/i.test(block.prelude)) mention(block);
  };
  for (const { block, property, value } of statements) {
    visit(block);
    const list = property ? undefined : /^\s*@layer\s(.*)$/is.exec(value)?.[1];
    if (list === undefined) continue;
    // Such a statement is not valid among a style rule's declarations.
    const { selector, scopedSelector } = contexts.of(block);
    if (selector !== undefined && scopedSelector !== SCOPE_ROOT) continue;
    for (const name of list.split(',')) mention(block, name);
  }
  return [...mentions.values()];
}

/**
 * Layers and registered properties belong to the whole page, so conditions
 * that are asked of each element do not hide them.
 */
export function globalConditions(conditions: readonly string[]): string[] {
  return conditions.filter((one) => !/^@(?:container|starting-)/.test(one));
}

/** Each layer on the way to this one, with the layer that holds it. */
function stepsOf(layer: string): { outer: string; path: string }[] {
  let path = '';
  return layer.split('.', LIMITS.depth).flatMap((name) => {
    const outer = path;
    path = layerWithin(outer, name);
    return path ? [{ outer, path }] : [];
  });
}

export class LayerOrder {
  private readonly ranks: Map<string, number>;
  /** For a layer whose place depends on a construct that is not modelled. */
  private readonly doubts: Map<string, string> = new Map();

  constructor(
    mentions: readonly LayerMention[],
    verdictOn: (conditions: readonly string[]) => Verdict,
  ) {
    const children = new Map<string, string[]>();
    const placed = new Set<string>();
    const likely = new Set(
      mentions
        .filter(({ conditions }) => verdictOn(conditions).holds)
        .flatMap(({ layer }) => stepsOf(layer))
        .map(({ path }) => path),
    );
    for (const { layer, conditions } of mentions) {
      const verdict = verdictOn(conditions);
      if (surelyFails(verdict)) continue;
      for (const { outer, path } of stepsOf(layer)) {
        if (placed.has(path)) continue;
        if (verdict.doubt) this.doubts.set(path, verdict.doubt);
        // A layer that is unlikely to exist still needs a place, in case.
        if (!verdict.holds && likely.has(path)) continue;
        addToList(children, outer, path);
        placed.add(path);
      }
    }
    // A layer's own rules beat its sublayers'.
    const inOrder = (layer: string): string[] => [
      ...(children.get(layer) ?? []).flatMap(inOrder),
      layer,
    ];
    this.ranks = new Map(inOrder('').map((layer, rank) => [layer, rank]));
  }

  rankOf(layer: string): number {
    return this.ranks.get(layer) ?? 0;
  }

  /** What leaves the order of these layers open, if anything does. */
  doubtAmong(layers: ReadonlySet<string>): string | undefined {
    const siblings = new Map<string, Set<string>>();
    for (const { outer, path } of [...layers].flatMap(stepsOf)) {
      siblings.set(outer, (siblings.get(outer) ?? new Set<string>()).add(path));
    }
    return [...siblings.values()]
      .flatMap((paths) => (paths.size > 1 ? [...paths] : []))
      .map((path) => this.doubts.get(path))
      .find(Boolean);
  }
}

/** A stylesheet's layers. Most devices put them in the same order. */
export class Layers {
  private readonly mentions: readonly LayerMention[];
  private readonly conditional: readonly LayerMention[];
  private readonly budget: Budget;
  private readonly orders: Map<string, LayerOrder> = new Map();

  constructor(
    statements: readonly Statement[],
    contexts: BlockContexts,
    budget: Budget,
  ) {
    this.mentions = layerMentionsIn(statements, contexts);
    this.conditional = this.mentions.filter((one) => one.conditions.length > 0);
    this.budget = budget;
  }

  orderFor(verdictOn: (conditions: readonly string[]) => Verdict): LayerOrder {
    this.budget.spend(this.conditional.length * LAYER_COST);
    const key = this.conditional
      .map(({ conditions }) => verdictOn(conditions))
      .map(({ holds, doubt }) => Number(holds) + (doubt ? 2 : 0))
      .join('');
    const known = this.orders.get(key);
    if (known) return known;
    this.budget.spend(this.mentions.length * LAYER_COST);
    const order = new LayerOrder(this.mentions, verdictOn);
    this.orders.set(key, order);
    return order;
  }
}
