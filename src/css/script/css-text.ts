// The text that a script's strings make, with their constants filled in. An
// expression that is not known becomes a variable that is not defined, so that,
// as in a stylesheet, it spoils only the gradients that use it.

import { countWhile } from '../../support/collections.ts';
import { GradconvError } from '../../support/errors.ts';
import { Budget, checkLimit } from '../../support/limits.ts';
import { slug } from '../../support/names.ts';
import { defineOption, excerpt } from '../../support/wording.ts';
import { type Constant, isInScope, isLiteral } from './constants.ts';
import type { Operands } from './strings.ts';
import { type Group, type Node, type Syntax, wordOf } from './syntax.ts';

const PLACEHOLDER = /--script-\d+-/;
const DOTTED_NAME = /^[\w$]+(?:\.[\w$]+)*$/;
const QUOTED_LENGTH = 40;
/** How much of the text before an expression tells where it stands. */
const CONTEXT_LENGTH = 80;

/** A stretch of the text, or an expression whose value is not known. */
interface Run {
  readonly text: string;
  /** Where it is written in the file. */
  readonly start: number;
  readonly kind: 'written' | 'filled' | 'unknown';
}

export interface CssText {
  readonly text: string;
  /** From an index in the text to one in the file. */
  readonly sourceOf: (index: number) => number;
}

function unknownValue(expression: string): GradconvError {
  const shown = expression.slice(0, QUOTED_LENGTH);
  const remedy = DOTTED_NAME.test(expression)
    ? `give it with ${defineOption(shown)}`
    : 'write its value in its place';
  return new GradconvError(
    'unresolved-reference',
    `\${${excerpt(shown)}} is no constant of this file, and scripts are not run; ${remedy}`,
  );
}

/** For each run, the first of `;`, `{` and `}` that comes after it. */
function nextEnds(runs: readonly Run[]): string[] {
  const ends: string[] = [];
  let next = '';
  for (let i = runs.length - 1; i >= 0; i--) {
    ends[i] = next;
    if (runs[i].kind !== 'unknown')
      next = /[;{}]/.exec(runs[i].text)?.[0] ?? next;
  }
  return ends;
}

export class CssTexts {
  private readonly syntax: Syntax;
  private readonly constants: ReadonlyMap<string, Constant>;
  private readonly define: ReadonlyMap<string, string>;
  private readonly budget: Budget;
  private readonly values: Map<Constant, string | undefined> = new Map();
  /** By the start of the name of the variable that stands for it. */
  private readonly unknowns: Map<string, string> = new Map();

  constructor(
    syntax: Syntax,
    constants: ReadonlyMap<string, Constant>,
    define: ReadonlyMap<string, string>,
  ) {
    this.syntax = syntax;
    this.constants = constants;
    this.define = define;
    this.budget = new Budget('variables', syntax.source.length);
  }

  /** Undefined for a variable that stands for no expression. */
  readonly errorFor = (variable: string): GradconvError | undefined => {
    const expression = this.unknowns.get(PLACEHOLDER.exec(variable)?.[0] ?? '');
    return expression === undefined ? undefined : unknownValue(expression);
  };

  private valueOf(constant: Constant, depth: number): string | undefined {
    if (this.values.has(constant)) return this.values.get(constant);
    checkLimit('depth', depth);
    // A constant that refers to itself finds this, and has no value.
    this.values.set(constant, undefined);
    const runs = this.runsOf(constant.value, constant.scope, depth + 1);
    const isKnown = runs.every(({ kind }) => kind !== 'unknown');
    const value = isKnown ? runs.map(({ text }) => text).join('') : undefined;
    this.values.set(constant, value);
    return value;
  }

  private expressionRun(
    nodes: readonly Node[],
    use: Group,
    depth: number,
  ): Run {
    const { start = use.start } = nodes[0] ?? {};
    const end = nodes.at(-1)?.end ?? start;
    const written = this.syntax.textOf({
      start,
      end: Math.min(end, start + 200),
    });
    const number = isLiteral(nodes) ? Number(written.replaceAll('_', '')) : NaN;
    const name = nodes.length === 1 ? wordOf(nodes[0]) : undefined;
    const constant = this.constants.get(name ?? '');
    const value = Number.isFinite(number)
      ? String(number)
      : (this.define.get(written) ??
        (constant && isInScope(constant, use)
          ? this.valueOf(constant, depth)
          : undefined));
    if (value === undefined)
      return { text: written.replace(/\s+/g, ' '), start, kind: 'unknown' };
    this.budget.spend(value.length);
    return { text: value, start, kind: 'filled' };
  }

  private runsOf(nodes: readonly Node[], use: Group, depth: number): Run[] {
    const [text] = nodes;
    if (nodes.length !== 1 || text.type !== 'text')
      return [this.expressionRun(nodes, use, depth)];
    return text.pieces.flatMap((piece, i) => {
      const runs = Array.from(
        this.syntax.runsOf(piece),
        (run): Run => ({ ...run, kind: 'written' }),
      );
      const inner = text.expressions[i];
      return inner
        ? [...runs, ...this.runsOf(inner.children, inner, depth)]
        : runs;
    });
  }

  /** What stands for an unknown expression, by its place in the CSS. */
  private standIn(
    expression: string,
    around: { before: string; after: string; nextEnd: string },
  ): string {
    const { before, after, nextEnd } = around;
    const isMixin =
      /(?:^|[;{}])\s*$/.test(before) &&
      /^(?:[ \t]*\n|\s*(?:[;}]|[\w-]+\s*:))/.test(after);
    if (isMixin) return ' ';
    const word = slug(expression).replace(/[^\w-]/g, '');
    if (nextEnd === '{') return word;
    const key = `--script-${this.unknowns.size}-`;
    this.unknowns.set(key, expression);
    const name = key + word;
    // As part of a variable's name, it must not let that one's fallback apply.
    return /var\(\s*[\w-]*$/i.test(before) ? `${name}) (` : ` var(${name}) `;
  }

  /** Undefined unless what is known of the text passes the test. */
  of(operands: Operands, use: Group, test?: RegExp): CssText | undefined {
    const runs = operands.flatMap((nodes) => this.runsOf(nodes, use, 0));
    const known = runs.map(({ kind, text }) =>
      kind === 'unknown' ? '0' : text,
    );
    if (test && known.join('').search(test) < 0) return undefined;
    const ends = nextEnds(runs);
    const indexes: number[] = [];
    const texts: string[] = [];
    let length = 0;
    let before = '';
    for (const [i, run] of runs.entries()) {
      const after = runs[i + 1]?.text ?? '';
      const text =
        run.kind === 'unknown'
          ? this.standIn(run.text, { before, after, nextEnd: ends[i] })
          : run.text;
      indexes.push(length);
      texts.push(text);
      length += text.length;
      before = (before + text).slice(-CONTEXT_LENGTH);
    }
    const sourceOf = (index: number): number => {
      const i = Math.max(0, countWhile(indexes, (at) => at <= index) - 1);
      const { start, kind } = runs[i];
      return kind === 'written' ? start + index - indexes[i] : start;
    };
    return { text: texts.join(''), sourceOf };
  }
}
