// The gradients of compiled Sass, with the names and places that they have in
// the source.

import { locator } from '../../encodings/text/locate.ts';
import type { Region } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { resolveRelative } from '../../support/relative-path.ts';
import type { Candidate } from '../sheet/declarations.ts';
import { looseStatement, type Statement } from '../sheet/statements.ts';
import {
  candidatesIn,
  mayGiveGradient,
  nameOf,
  type Sheet,
} from '../sheet/stylesheet.ts';
import { isTemplate, SassAnalysis } from './analysis.ts';
import type { Output } from './compile.ts';
import { statementAt, statementsOf } from './compile.ts';
import { sassKey } from './plain.ts';
import type { SassProject } from './project.ts';

export interface Placed {
  /** Copies of one declaration, best first. */
  readonly copies: readonly Candidate[];
  /** Where it comes in the file that was read. */
  readonly offset: number;
}

export interface Compilation {
  readonly source: Sheet;
  readonly project: SassProject;
  readonly output: Output;
  /** The source's statements that are read as they stand. */
  readonly plain: ReadonlySet<Statement>;
  /** Assignments to the variables whose final values `output` holds. */
  readonly captures: readonly Statement[];
}

/**
 * Makes a test of whether a loaded file is also an input, and gives the
 * gradient at an offset when it is read alone. Such a gradient is not repeated.
 */
function ownGradientTest(
  { files }: SassProject,
  context: ReadContext,
): (file: number, offset: number) => boolean {
  const normalized = (name: string): string =>
    resolveRelative('', name.replaceAll('\\', '/'));
  const others = files.length > 1 ? context.otherInputs() : undefined;
  const inputs = new Set(others?.names.map(normalized));
  const from = normalized(context.fileName);
  const known = new Map<
    number,
    { statements: Statement[]; analysis: SassAnalysis }
  >();
  return (file, offset) => {
    const { path, text } = files[file];
    if (!inputs.has(resolveRelative(from, path))) return false;
    const statements = known.get(file)?.statements ?? statementsOf(text);
    const analysis =
      known.get(file)?.analysis ??
      new SassAnalysis(statements, new Map(), text.length);
    known.set(file, { statements, analysis });
    const statement = statementAt(statements, offset);
    // A variable may have been set by the file that loads it.
    return (
      !!statement &&
      !statement.value.includes('$') &&
      analysis.evaluationOf(statement) === 'plain'
    );
  };
}

function hasWrittenName(statement: Statement): boolean {
  for (let block = statement.block; block.parent; block = block.parent) {
    if (block.prelude.includes('#{')) return false;
  }
  return statement.property !== undefined && !isTemplate(statement);
}

/**
 * Makes a statement of each captured value. A map's gradients are named by
 * their keys, and one that a rule repeats under the same name counts once.
 */
function capturedStatements(
  { output, captures }: Compilation,
  declared: readonly Statement[],
): Map<Statement, Statement> {
  const identity = (statement: Statement): string =>
    nameOf(statement) + statement.value.replace(/\s/g, '');
  const given = new Set(declared.map(identity));
  const found = output.captured.flatMap(({ index, keys, value }) => {
    const property =
      keys.length > 0 ? `$${keys.join('-')}` : captures[index].property;
    const statement = { ...looseStatement(value), property };
    const isCopy = keys.length > 0 && given.has(identity(statement));
    return mayGiveGradient(statement) && !isCopy
      ? [[statement, captures[index]] as const]
      : [];
  });
  return new Map(found);
}

export async function compiledCandidates(
  compilation: Compilation,
  context: ReadContext,
): Promise<Placed[]> {
  const { source, project, output, plain } = compilation;
  const statements = statementsOf(output.css);
  const isGivenElsewhere = ownGradientTest(project, context);
  const wanted = new Map<
    Statement,
    { offset: number; name?: string; written?: Statement }
  >();
  let offset = 0;
  for (const statement of statements) {
    const origin = output.originOf(statement);
    const written =
      origin.file === 0
        ? statementAt(source.statements, origin.offset)
        : undefined;
    // Output from a mixin or another file is placed after the last statement
    // that the file itself wrote.
    if (written && !isTemplate(written)) offset = written.offset;
    if (!mayGiveGradient(statement)) continue;
    if (written && plain.has(written)) continue;
    if (origin.file > 0 && isGivenElsewhere(origin.file, origin.offset)) {
      continue;
    }
    wanted.set(statement, {
      offset,
      written,
      name: written && hasWrittenName(written) ? nameOf(written) : undefined,
    });
  }
  const fromVariables = capturedStatements(compilation, [...wanted.keys()]);
  for (const [statement, assignment] of fromVariables) {
    wanted.set(statement, { offset: assignment.offset, written: assignment });
  }
  const sheet = {
    statements,
    locate: locator(output.css),
    length: output.css.length,
    spans: [],
    cover: (statement: Statement): Region[] => {
      const { written } = wanted.get(statement) ?? {};
      return written ? source.cover(written) : [];
    },
  };
  const sets = await candidatesIn(sheet, [...wanted.keys()], context);
  return sets.map((copies) => {
    const { offset: at = 0, name } = wanted.get(copies[0].statement) ?? {};
    return {
      offset: at,
      copies: copies.map((copy) => ({
        ...copy,
        name: name || copy.name,
        locate: () => source.locate(at),
      })),
    };
  });
}

/**
 * The last assignment of each top-level variable that may come to hold a
 * gradient.
 */
export function assignmentsToCapture(
  statements: readonly Statement[],
  analysis: SassAnalysis,
): Statement[] {
  const assignments = statements.filter(
    (one) =>
      one.property?.startsWith('$') &&
      !one.block.parent &&
      one.value.includes('(') &&
      analysis.evaluationOf(one) !== 'plain',
  );
  const lastByName = new Map<string, Statement>();
  for (const assignment of assignments) {
    if (!/gradient/i.test(assignment.value)) continue;
    lastByName.set(sassKey(assignment.property ?? ''), assignment);
  }
  return [...lastByName.values()];
}
