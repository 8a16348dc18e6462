// Which declarations an element has, strongest first:
// https://www.w3.org/TR/css-cascade-5/#cascade-sort
import type { Statement } from '../sheet/statements.ts';
import { bothHold, HOLDS, surelyFails, type Verdict } from './conditions.ts';
import type { States, StyledElement } from './element.ts';
import type { Environment } from './environment.ts';
import { globalConditions, type LayerOrder, UNLAYERED } from './layer-order.ts';
import type { Registration } from './registration.ts';
import type { Match, RuleSet } from './rule-set.ts';

export interface Declaration {
  readonly statement: Statement;
  /**
   * Importance, origin, layer, specificity, scope proximity and order, compared
   * in turn.
   */
  readonly rank: readonly number[];
  /** The rank of its layer. An element's own styles are layers too. */
  readonly layer: number;
  readonly verdict: Verdict;
}

/**
 * What an element has besides its rules. Its presentation attributes rank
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
  readonly states?: States;
}

/** Answers an `@container` rule for the element that is being styled. */
export type ContainerTest = (rule: string) => Verdict;

export interface Registered {
  readonly registration?: Registration;
  /** The construct, not modelled, that another `@property` rule is under. */
  readonly doubt?: string;
}

enum Origin {
  Attribute = 0,
  Rule = 1,
  Inline = 2,
}

function importanceOf({ value }: Statement): number {
  return Number(/!\s*important\s*$/i.test(value));
}

export function strongestFirst(a: Declaration, b: Declaration): number {
  const at = a.rank.findIndex((value, i) => value !== b.rank[i]);
  return at < 0 ? 0 : b.rank[at] - a.rank[at];
}

export class Cascade {
  readonly rules: RuleSet;
  readonly environment: Environment;
  private readonly own: OwnStyle;
  private readonly registered: Map<string, Registered> = new Map();
  private layerOrder: LayerOrder | undefined;

  constructor(rules: RuleSet, environment: Environment, own: OwnStyle = {}) {
    this.rules = rules;
    this.environment = environment;
    this.own = own;
  }

  applies(conditions: readonly string[], inContainer?: ContainerTest): Verdict {
    const verdictOn = (rule: string): Verdict => {
      const verdict = this.environment.holds(rule);
      const isForElement = verdict.doubt && rule.startsWith('@container');
      return inContainer && isForElement ? inContainer(rule) : verdict;
    };
    return conditions.map(verdictOn).reduce(bothHold, HOLDS);
  }

  private get layers(): LayerOrder {
    this.layerOrder ??= this.rules.layers.orderFor((one) => this.applies(one));
    return this.layerOrder;
  }

  private rankOf(layer: string): number {
    return layer === '' ? UNLAYERED : this.layers.rankOf(layer);
  }

  /** https://www.w3.org/TR/css-properties-values-api-1/#determining-registration */
  registrationOf(name: string): Registered {
    const known = this.registered.get(name);
    if (known) return known;
    const rules = this.rules.registrationsOf(name).map((rule) => ({
      ...rule,
      ...this.applies(globalConditions(rule.context.conditions)),
    }));
    const winner = rules
      .filter(({ holds }) => holds)
      .sort(
        (a, b) => this.rankOf(a.context.layer) - this.rankOf(b.context.layer),
      )
      .at(-1);
    const doubt = rules.find((rule) => rule.doubt)?.doubt;
    const registered = { registration: winner?.registration, doubt };
    this.registered.set(name, registered);
    return registered;
  }

  private fromMatch({ rule, proximity, verdict }: Match): Declaration {
    const { statement, order, context, selector } = rule;
    const layer = this.rankOf(context.layer);
    const importance = importanceOf(statement);
    const rank = [
      importance,
      Origin.Rule,
      importance ? -layer : layer,
      selector.specificity,
      -proximity,
      order,
    ];
    return { statement, rank, layer, verdict };
  }

  /** Where the order of their layers is open, any layered rule may win. */
  private withLayerDoubts(matches: Match[]): Match[] {
    const layerOf = ({ rule }: Match): string => rule.context.layer;
    const layered = matches.filter(layerOf);
    if (layered.length < 2) return matches;
    const doubt = this.layers.doubtAmong(new Set(layered.map(layerOf)));
    if (!doubt) return matches;
    return matches.map((match) =>
      layerOf(match)
        ? { ...match, verdict: { ...match.verdict, doubt } }
        : match,
    );
  }

  private ownDeclarations(
    element: StyledElement,
    property: string,
  ): Declaration[] {
    const inline = this.own.inline?.(element, property) ?? [];
    const found = inline.map((statement, order): Declaration => {
      const rank = [importanceOf(statement), Origin.Inline, 0, 0, 0, order];
      return { statement, rank, layer: UNLAYERED + 1, verdict: HOLDS };
    });
    const statement = this.own.attribute?.(element, property);
    if (!statement) return found;
    const rank = [0, Origin.Attribute, 0, 0, 0, 0];
    return [...found, { statement, rank, layer: -1, verdict: HOLDS }];
  }

  /** The declarations that apply, and those that may. */
  contenders(
    element: StyledElement,
    property: string,
    inContainer?: ContainerTest,
  ): Declaration[] {
    const matches = this.rules
      .matching(element, property, this.own.states)
      .map((match) => {
        const { conditions } = match.rule.context;
        const verdict = this.applies(conditions, inContainer);
        return { ...match, verdict: bothHold(match.verdict, verdict) };
      })
      .filter(({ verdict }) => !surelyFails(verdict));
    return [
      ...this.withLayerDoubts(matches).map((match) => this.fromMatch(match)),
      ...this.ownDeclarations(element, property),
    ].sort(strongestFirst);
  }

  declared(element: StyledElement, property: string): Declaration[] {
    return this.contenders(element, property).filter(
      ({ verdict }) => verdict.holds,
    );
  }
}
