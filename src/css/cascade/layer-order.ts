// The order of cascade layers, which is that of their first mentions:
// https://www.w3.org/TR/css-cascade-5/#layer-ordering
import { addToList } from '../../support/collections.ts';
import { LIMITS } from '../../support/limits.ts';
import type { Block, Statement } from '../sheet/statements.ts';
import { type BlockContexts, layerWithin } from './block-context.ts';
import { surelyFails, type Verdict } from './conditions.ts';

/** Rules outside any layer beat all others. */
export const UNLAYERED: number = 1e9;

export interface LayerMention {
  readonly layer: string;
  /** The conditions under which the mention counts. */
  readonly conditions: readonly string[];
}

/** Each distinct mention, in an `@layer` block or statement, in order. */
export function layerMentionsIn(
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
    for (const name of list?.split(',') ?? []) mention(block, name);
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
    for (const { layer, conditions } of mentions) {
      const verdict = verdictOn(conditions);
      if (surelyFails(verdict)) continue;
      let outer = '';
      for (const name of layer.split('.', LIMITS.depth)) {
        const path = layerWithin(outer, name);
        const doubt =
          this.doubts.get(outer) ??
          (placed.has(path) ? undefined : verdict.doubt);
        if (doubt) this.doubts.set(path, doubt);
        if (path && verdict.holds && !placed.has(path)) {
          addToList(children, outer, path);
          placed.add(path);
        }
        outer = path;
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
    if (layers.size < 2) return undefined;
    return [...layers].map((layer) => this.doubts.get(layer)).find(Boolean);
  }
}
