// A loaded file that is an input too gives its plain gradients itself, so the
// file that loads it leaves them out.

import type { Statement } from '../sheet/statements.ts';
import { SassAnalysis } from './analysis.ts';
import type { Origin, Output } from './compile.ts';
import { offsetFinder } from './compile.ts';
import { SassInputs } from './inputs.ts';
import type { Project } from './project.ts';
import { functionsOf } from './project.ts';
import { statementAt, statementsOf } from './statements.ts';

type OwnGradientTest = (line: number, column: number) => boolean;

const VARIABLE_USE = /var\(\s*(--[\w-]+)\s*(,?)/gi;

/**
 * The custom properties that a file alone has a value for, by a fallback or a
 * declaration. It borrows any other from the run's inputs, as its loader does.
 */
function variablesSettledAlone(
  statement: Statement,
  all: readonly Statement[],
): Set<string> {
  const settled = new Set<string>();
  const reached = new Set([statement]);
  for (const { value } of reached) {
    for (const [, name, fallback] of value.matchAll(VARIABLE_USE)) {
      if (settled.has(name)) continue;
      const declarations = all.filter(({ property }) => property === name);
      if (fallback || declarations.length > 0) settled.add(name);
      for (const declaration of declarations) reached.add(declaration);
    }
  }
  return settled;
}

/** Whether a file gives the same gradient at a place when it is read alone. */
function ownGradientTest(
  text: string,
  project: Project,
  isSetByAnother: (variable: string) => boolean,
): OwnGradientTest {
  const statements = statementsOf(text);
  const analysis = new SassAnalysis(
    statements,
    new Map(),
    text.length,
    functionsOf(project),
  );
  const offsetOf = offsetFinder(text);
  return (line, column) => {
    const statement = statementAt(statements, offsetOf(line, column));
    // A variable may have been set by the file that loads it.
    return (
      !!statement &&
      !statement.value.includes('$') &&
      analysis.evaluationOf(statement) === 'plain' &&
      ![...variablesSettledAlone(statement, statements)].some(isSetByAnother)
    );
  };
}

function pathOf(origin: Origin | undefined): string | undefined {
  return origin && 'path' in origin ? origin.path : undefined;
}

/** Makes a test of whether another input gives a gradient, so it is no copy. */
export function givenElsewhereTest(
  project: Project,
  output: Output,
  compiled: readonly Statement[],
): (origin: Origin | undefined) => boolean {
  const { files, loaded } = project;
  const texts = new Map(
    loaded.map(({ path, text }) => [files.nameOf(path), text]),
  );
  const tests = new Map<string, OwnGradientTest>();
  return (origin) => {
    if (!origin || !('path' in origin)) return false;
    const { path, line, column } = origin;
    const text = texts.get(path);
    if (text === undefined || !SassInputs.of(files.context)?.has(path))
      return false;
    const isSetByAnother = (variable: string): boolean =>
      compiled.some(
        (one) =>
          one.property === variable && pathOf(output.originOf(one)) !== path,
      );
    const test =
      tests.get(path) ?? ownGradientTest(text, project, isSetByAnother);
    tests.set(path, test);
    return test(line, column);
  };
}
