// Values for a variable that the cascade leaves undefined, from rules that need not match and from other inputs.
import {
  orFailure,
  textOfValue,
  UndefinedVariableError,
  type Value,
} from '../../codecs/css/cascade/substitute.ts';
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import { GradconvError } from '../../support/errors.ts';
import { optionName } from '../../support/wording.ts';
import type { Page } from './page.ts';

export interface Found {
  /** Values that hold on the root element. */
  readonly certain: readonly Value[];
  /** Values from any other rule. */
  readonly possible: readonly Value[];
}

/** Tailwind and UnoCSS spread one gradient over several classes, which only the markup brings together. */
export function isUtilityVariable(name: string): boolean {
  return /^--(?:tw|un)-/.test(name);
}

function agree(values: readonly Value[]): boolean {
  return new Set(values.map((value) => textOfValue(value).replace(/\s+/g, '').toLowerCase())).size === 1;
}

export class Guesses {
  /** The names that were asked for, and so are worth looking for in other inputs. */
  readonly wanted: Set<string> = new Set();
  private readonly page: Pick<Page, 'rules' | 'root' | 'resolve'>;
  private readonly elsewhere: ((name: string) => Found) | undefined;
  private readonly known: Map<string, Value[]> = new Map();

  constructor(page: Guesses['page'], elsewhere: Guesses['elsewhere']) {
    this.page = page;
    this.elsewhere = elsewhere;
  }

  /** Rules that hold by default come before other themes', and those before keyframes. */
  possibleValues(name: string, depth: number): Value[] {
    const known = this.known.get(name);
    if (known) return known;
    // Meeting this while it is still in place means a cycle.
    this.known.set(name, []);
    const { rules, root } = this.page;
    const remoteness = ({ block }: Statement): number => {
      const context = rules.contexts.of(block);
      return context.isInert ? 2 : Number(root.styles.cascade.applies(context) === false);
    };
    const statements = rules
      .declarationsOf(name)
      .filter(({ value }) => !/^\s*(?:initial|inherit|unset)\b/i.test(value));
    const nearest = statements.reduce((least, statement) => Math.min(least, remoteness(statement)), 2);
    const values = statements
      .filter((statement) => remoteness(statement) === nearest)
      .map((statement) => orFailure(() => this.page.resolve(statement, depth)))
      .filter((value): value is Value => !(value instanceof GradconvError));
    this.known.set(name, values);
    return values;
  }

  valueOf(name: string, depth: number): Value | GradconvError {
    if (isUtilityVariable(name)) return new UndefinedVariableError(name);
    this.wanted.add(name);
    const { certain = [], possible = [] } = this.elsewhere?.(name) ?? {};
    if (agree(certain)) return certain[0];
    const own = this.possibleValues(name, depth);
    if (agree(own)) return own[0];
    if (own.length > 0) {
      const doubt = `rules that need not match give ${name.slice(0, 60)} different values, and the first was taken; choose with ${optionName('scope')} or ${optionName('define')}`;
      return { tokens: own[0].tokens, doubts: [doubt, ...own[0].doubts] };
    }
    if (certain.length === 0 && agree(possible)) return possible[0];
    const isDisputed = certain.length + possible.length > 0;
    return new UndefinedVariableError(
      name,
      isDisputed ? 'is not defined here, and the other inputs disagree on it' : undefined,
    );
  }
}
