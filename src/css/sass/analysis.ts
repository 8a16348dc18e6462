// Which declarations of a Sass file can be read as they stand, and which need
// the compiler.

import { addToList } from '../../support/collections.ts';
import { orFailure } from '../../support/errors.ts';
import { Budget, checkLimit } from '../../support/limits.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import { layersOf, readLayer } from '../sheet/layers.ts';
import type { Block, Statement } from '../sheet/statements.ts';
import { SassVariables, sassKey } from './plain.ts';
import { isPlainValue } from './plain-value.ts';
import type { Project } from './project.ts';
import { functionsOf } from './project.ts';
import { preludesOf } from './statements.ts';

/**
 * What it takes to evaluate a statement, from least to most:
 *
 * - `plain`: substituting the file's own variables is enough.
 * - `imported`: the same, unless an imported file or other Sass has a say in
 *   it. It is still read as written when the file does not compile.
 * - `computed`: only the compiler can evaluate it.
 */
const EVALUATIONS = ['plain', 'imported', 'computed'] as const;
export type Evaluation = (typeof EVALUATIONS)[number];

const CONTROL = /^@(?:if|else|each|for|while|function|include)\b/;
const BRINGS_DECLARATIONS = /^\s*@(?:include|extend)\b/;
const VARIABLE = /\$[\w\u0080-\uffff-]+/g;
/**
 * Whether a statement is inside a mixin, a function or control flow, where it
 * may run any number of times.
 */
export function isTemplate({ block }: Statement): boolean {
  return preludesOf(block).some(
    (prelude) => CONTROL.test(prelude) || /^@mixin\b/.test(prelude),
  );
}

function mostDemanding(evaluations: readonly Evaluation[]): Evaluation {
  const rank = evaluations.reduce(
    (most, evaluation) => Math.max(most, EVALUATIONS.indexOf(evaluation)),
    0,
  );
  return EVALUATIONS[rank];
}

export class SassAnalysis {
  readonly hasImports: boolean;
  private readonly variables: SassVariables;
  private readonly assignments: Map<string, Statement[]> = new Map();
  /** Variables whose value depends on the order in which the code runs. */
  private readonly dynamicVariables: Set<string> = new Set();
  private readonly evaluations: Map<Statement, Evaluation> = new Map();
  private readonly statements: readonly Statement[];
  private readonly ownFunctions: ReadonlySet<string>;
  /** What any `var()` takes, since it may refer to any custom property. */
  private evaluationOfVar: Evaluation | undefined;

  constructor(
    statements: readonly Statement[],
    define: ReadonlyMap<string, string>,
    length: number,
    ownFunctions: ReadonlySet<string> = new Set(),
  ) {
    this.statements = statements;
    this.ownFunctions = ownFunctions;
    this.variables = new SassVariables(
      statements,
      define,
      new Budget('variables', length),
    );
    this.hasImports = statements.some(({ value }) =>
      /^\s*@(?:import|use|forward)\b(?!\s*["']sass:)/.test(value),
    );
    for (const statement of statements) {
      if (statement.property?.startsWith('$')) {
        addToList(this.assignments, sassKey(statement.property), statement);
      }
    }
    for (const [name, all] of this.assignments) {
      const localBlocks = new Set(
        all.map(({ block }) => block).filter(({ parent }) => parent),
      );
      const isNested = ({ parent }: Block): boolean =>
        !!parent && (localBlocks.has(parent) || isNested(parent));
      const isSetAtRunTime = all.some(
        (one) => isTemplate(one) || /!\s*global/.test(one.value),
      );
      if (isSetAtRunTime || [...localBlocks].some(isNested)) {
        this.dynamicVariables.add(name);
      }
    }
    // Classifying assignments in order caches each one before it is used, so a
    // long chain of variables causes no deep recursion.
    for (const statement of statements) {
      if (statement.property?.startsWith('$')) this.evaluationOf(statement);
    }
  }

  private evaluationOfVariable(name: string, user: Statement): Evaluation {
    const isParameter = preludesOf(user.block).some((prelude) =>
      prelude.match(VARIABLE)?.map(sassKey).includes(name),
    );
    const assignment = this.variables.find(name, user);
    // A mixin sees a variable as it is when the mixin is included.
    const mayChange =
      isTemplate(user) &&
      (!assignment || (this.assignments.get(name) ?? []).length > 1);
    if (isParameter || mayChange || this.dynamicVariables.has(name)) {
      return 'computed';
    }
    if (!assignment) return 'imported';
    return mostDemanding([
      this.evaluationOfValue(assignment),
      this.hasImports ? 'imported' : 'plain',
    ]);
  }

  private evaluationOfValue(statement: Statement): Evaluation {
    const known = this.evaluations.get(statement);
    if (known) return known;
    const { property, value } = statement;
    let evaluation: Evaluation = 'computed';
    // Sass leaves a custom property as it is, apart from interpolation.
    const isVerbatim = property?.startsWith('--') && !value.includes('#{');
    if (isVerbatim || isPlainValue(value, this.ownFunctions)) {
      const names = value.match(VARIABLE) ?? [];
      evaluation = mostDemanding(
        names.map((name) =>
          this.evaluationOfVariable(sassKey(name), statement),
        ),
      );
    }
    this.evaluations.set(statement, evaluation);
    return evaluation;
  }

  private evaluationOfDeclaration(statement: Statement): Evaluation {
    const isGenerated = preludesOf(statement.block).some(
      (prelude) => CONTROL.test(prelude) || prelude.includes('#{'),
    );
    const isAtRule =
      !statement.property && /^\s*(?:[@+]|[\w-]*#\{)/.test(statement.value);
    return isGenerated || isAtRule
      ? 'computed'
      : this.evaluationOfValue(statement);
  }

  /**
   * Whether the value, or one that it uses, names a variable that the file does
   * not set.
   */
  lacksVariable(
    statement: Statement,
    seen: Set<Statement> = new Set(),
  ): boolean {
    if (seen.has(statement)) return false;
    seen.add(statement);
    checkLimit('depth', seen.size);
    return (statement.value.match(VARIABLE) ?? []).some((name) => {
      const assignment = this.variables.find(sassKey(name), statement);
      return !assignment || this.lacksVariable(assignment, seen);
    });
  }

  /** Whether Sass writes the declaration once, as and where it stands. */
  private isWrittenInPlace(statement: Statement): boolean {
    const isPlaced = preludesOf(statement.block).every(
      (prelude) =>
        !/[$%]|^@(?:mixin|at-root)\b/.test(prelude.replace(/\d%/g, '')),
    );
    return isPlaced && this.evaluationOfDeclaration(statement) === 'plain';
  }

  /** Whether the text alone has all the rules that a `var()` may depend on. */
  private hasPlainCascade(): boolean {
    const isPlain = (one: Statement): boolean =>
      one.property?.startsWith('--')
        ? this.isWrittenInPlace(one)
        : !/^\s*(?:@extend\b|--[\w-]*#\{)|load[-_]css\(/.test(one.value);
    return !this.hasImports && this.statements.every(isPlain);
  }

  evaluationOf(statement: Statement): Evaluation {
    const { property, value } = statement;
    const own = this.evaluationOfDeclaration(statement);
    if (!/var\(/i.test(value) || property?.startsWith('$')) return own;
    // `@at-root` takes a rule away from the variables of those around it.
    const isMoved = preludesOf(statement.block).some((prelude) =>
      prelude.startsWith('@at-root'),
    );
    if (isMoved) return mostDemanding([own, 'imported']);
    this.evaluationOfVar ??= this.hasPlainCascade() ? 'plain' : 'imported';
    return mostDemanding([own, this.evaluationOfVar]);
  }

  /** A gradient that cannot be read as it stands may still be good Sass. */
  private isValidAsWritten(statement: Statement): boolean {
    if (/var\(/i.test(statement.value)) return true;
    const failure = orFailure(() => {
      const layers = layersOf(statement, (part) => ({
        tokens: this.variables.substitute(part),
        warnings: [],
      }));
      for (const layer of layers) readLayer(layer, PLAIN_COLORS);
    });
    return failure === undefined;
  }

  private blocksWithComputed(property: RegExp): Set<Block> {
    const computed = this.statements.filter(
      (one) =>
        property.test(one.property ?? '') &&
        this.evaluationOfDeclaration(one) === 'computed',
    );
    return new Set(computed.map(({ block }) => block));
  }

  /** Those among the candidates that provably need no compiler. */
  plainAmong(candidates: readonly Statement[]): Set<Statement> {
    if (candidates.length === 0) return new Set();
    const backgrounds = this.blocksWithComputed(/^background-(?:color|size)$/);
    const hasComputedColor =
      candidates.some(({ value }) => /currentcolor/i.test(value)) &&
      (this.blocksWithComputed(/^color$/).size > 0 ||
        this.statements.some(({ value }) => BRINGS_DECLARATIONS.test(value)));
    // The rest of a rule's background, and its `color`, bear on its gradient.
    const dependsOnComputed = (one: Statement): boolean =>
      /^background/.test(one.property ?? '') &&
      !isTemplate(one) &&
      (backgrounds.has(one.block) ||
        (hasComputedColor && /currentcolor/i.test(one.value)));
    const isPlain = (one: Statement): boolean =>
      this.evaluationOf(one) === 'plain' &&
      !dependsOnComputed(one) &&
      this.isValidAsWritten(one);
    return new Set(candidates.filter(isPlain));
  }
}

export function analysisOf(
  statements: readonly Statement[],
  project: Project,
): SassAnalysis {
  const { entry, files } = project;
  const { define } = files.context.settings;
  return new SassAnalysis(
    statements,
    define,
    entry.text.length,
    functionsOf(project),
  );
}
