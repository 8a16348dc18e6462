// Which declarations an element has, strongest first:
// https://www.w3.org/TR/css-cascade-5/#cascade-sort
import type { Statement } from '../sheet/statements.ts';
import type { BlockContext } from './block-context.ts';
import { bothHold, HOLDS, type Verdict } from './conditions.ts';
import type { StyledElement } from './element.ts';
import type { Environment } from './environment.ts';
import type { Rule, RuleSet } from './rule-set.ts';

export interface Declaration {
  readonly statement: Statement;
  /** Importance, origin, layer, specificity and order, compared in turn. */
  readonly rank: readonly number[];
}

/**
 * The styles written on an element itself. Its presentation attributes rank
 * below all rules, and its `style` above them.
 */
export interface OwnStyle {
  readonly attribute?: (
    element: StyledElement,
    property: string,
  ) => Statement | undefined;
  readonly inline?: (
    element: StyledElement,
    property: string,
  ) => readonly Statement[];
}

enum Origin {
  Attribute = 0,
  Rule = 1,
  Inline = 2,
}

function isImportant({ value }: Statement): boolean {
  return /!\s*important\s*$/i.test(value);
}

export function strongestFirst(a: Declaration, b: Declaration): number {
  const at = a.rank.findIndex((value, i) => value !== b.rank[i]);
  return at < 0 ? 0 : b.rank[at] - a.rank[at];
}

export class Cascade {
  readonly rules: RuleSet;
  readonly environment: Environment;
  private readonly own: OwnStyle;

  constructor(rules: RuleSet, environment: Environment, own: OwnStyle = {}) {
    this.rules = rules;
    this.environment = environment;
    this.own = own;
  }

  applies({ conditions }: BlockContext): Verdict {
    return conditions
      .map((condition) => this.environment.holds(condition))
      .reduce(bothHold, HOLDS);
  }

  private fromRule({ statement, order, context, selector }: Rule): Declaration {
    const layer = this.rules.layerRank(context.layer);
    const importance = Number(isImportant(statement));
    return {
      statement,
      rank: [
        importance,
        Origin.Rule,
        importance ? -layer : layer,
        selector.specificity,
        order,
      ],
    };
  }

  declared(element: StyledElement, property: string): Declaration[] {
    const found = this.rules
      .matching(element, property)
      .filter(({ context }) => this.applies(context).holds)
      .map((rule) => this.fromRule(rule));
    const inline = this.own.inline?.(element, property);
    for (const [order, statement] of inline?.entries() ?? []) {
      found.push({
        statement,
        rank: [Number(isImportant(statement)), Origin.Inline, 0, 0, order],
      });
    }
    const attribute = this.own.attribute?.(element, property);
    if (attribute) {
      found.push({
        statement: attribute,
        rank: [0, Origin.Attribute, 0, 0, 0],
      });
    }
    return found.sort(strongestFirst);
  }
}
