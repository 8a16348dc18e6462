// The gradients of compiled Sass, with the names and places that they have in
// the source.

import { locator } from '../../encodings/text/locate.ts';
import type { Region } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Candidate } from '../sheet/declarations.ts';
import { looseStatement, type Statement } from '../sheet/statements.ts';
import {
  candidatesIn,
  mayGiveGradient,
  nameOf,
  type Sheet,
} from '../sheet/stylesheet.ts';
import { isTemplate } from './analysis.ts';
import type { Output } from './compile.ts';
import { givenElsewhereTest } from './given-elsewhere.ts';
import type { Project } from './project.ts';
import { statementAt, statementsOf } from './statements.ts';

export interface Placed {
  /** Copies of one declaration, best first. */
  readonly copies: readonly Candidate[];
  /** Where it comes in the file that was read. */
  readonly offset: number;
}

export interface Compilation {
  readonly source: Sheet;
  readonly project: Project;
  /** Its paths are the run's names. */
  readonly output: Output;
  /** The source's statements that are read as they stand. */
  readonly plain: ReadonlySet<Statement>;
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
  { output }: Compilation,
  declared: readonly Statement[],
): Map<Statement, Statement> {
  const identity = (statement: Statement): string =>
    nameOf(statement) + statement.value.replace(/\s/g, '');
  const given = new Set(declared.map(identity));
  const found = output.captured.flatMap(({ assignment, keys, value }) => {
    const property =
      keys.length > 0 ? `$${keys.join('-')}` : assignment.property;
    const statement = { ...looseStatement(value), property };
    const isCopy = keys.length > 0 && given.has(identity(statement));
    return mayGiveGradient(statement) && !isCopy
      ? [[statement, assignment] as const]
      : [];
  });
  return new Map(found);
}

export async function compiledCandidates(
  compilation: Compilation,
  context: ReadContext,
): Promise<Placed[]> {
  const { source, project, output, plain } = compilation;
  const mayHoldGradient =
    /-gradient\s*\(|image\/svg/i.test(output.css) || output.captured.length > 0;
  const statements = mayHoldGradient ? statementsOf(output.css) : [];
  const isGivenElsewhere = givenElsewhereTest(project, output, statements);
  const wanted = new Map<
    Statement,
    { offset: number; name?: string; written?: Statement }
  >();
  let offset = 0;
  for (const statement of statements) {
    const origin = output.originOf(statement);
    const written =
      origin && 'offset' in origin
        ? statementAt(source.statements, origin.offset)
        : undefined;
    // Output from a mixin or another file is placed after the last statement
    // that the file itself wrote.
    if (written && !isTemplate(written)) offset = written.offset;
    if (!mayGiveGradient(statement)) continue;
    if (written && plain.has(written)) continue;
    if (isGivenElsewhere(origin)) continue;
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
