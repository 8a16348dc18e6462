// Reads what is plain in a Sass file as it stands, and leaves the rest to the
// real compiler.

import type { ReadContext } from '../../kit/read-context.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import { baseName } from '../../support/relative-path.ts';
import { settleFilters } from '../sheet/marks.ts';
import type { Statement } from '../sheet/statements.ts';
import {
  addCandidates,
  candidatesIn,
  mayGiveGradient,
  type Sheet,
} from '../sheet/stylesheet.ts';
import { analysisOf } from './analysis.ts';
import type { Compilation } from './compiled-candidates.ts';
import { compiledCandidates, type Placed } from './compiled-candidates.ts';
import type { Syntax } from './compiler.ts';
import { hasJustBecomeSlow } from './compiler.ts';
import {
  noteGuessedImports,
  reportFailure,
  warnOfBareVariables,
  warnOfLateDefinitions,
} from './messages.ts';
import { compileOnce, loadingOf } from './partials.ts';
import type { Project } from './project.ts';
import { functionsOf, surveyProject } from './project.ts';
import { callsIn, salvage } from './salvage.ts';
import { isDefinition, statementsOf } from './statements.ts';

function isPreamble({ property, value }: Statement): boolean {
  return property?.startsWith('$') ?? /^\s*@use\b/.test(value);
}

function loadsOrCalls({ property, value, block }: Statement): boolean {
  return (
    (!property && /^\s*@(?:include|import|use|forward)\b/.test(value)) ||
    /^@include\b/.test(block.prelude) ||
    /gradient/i.test(value)
  );
}

/**
 * Compiling takes seconds, so it is left out where it provably gives no
 * gradient that reading the text does not.
 */
function needsCompiler(
  statements: readonly Statement[],
  plain: ReadonlySet<Statement>,
  project: Project,
): boolean {
  const { entry, loaded, isComplete, syntax } = project;
  const mayLoadGradient =
    !isComplete || loaded.some(({ outline }) => outline.mentionsGradient);
  if (!mayLoadGradient && !entry.outline.mentionsGradient) return false;
  const unread = statements.filter((statement) => !plain.has(statement));
  const running = unread.filter((statement) => !isDefinition(statement));
  if (running.some(mayGiveGradient)) return true;
  // A file of mixins loads what they need, and writes nothing.
  if (statements.some(isDefinition) && running.every(isPreamble)) return false;
  if (syntax !== 'scss') return true;
  const hasGradientsToCall = mayLoadGradient || unread.some(mayGiveGradient);
  // Any value may call a function that gives a gradient.
  const functions = functionsOf(project);
  const callsFunction = ({ value }: Statement): boolean =>
    callsIn(value).some((name) => functions.has(name));
  return (
    hasGradientsToCall &&
    running.some((one) => loadsOrCalls(one) || callsFunction(one))
  );
}

/** Settles what Sass has evaluated, and that gave no gradient of its own. */
function settleCompiled(
  { statements, cover, spans }: Sheet,
  hasGradients: boolean,
  context: ReadContext,
): void {
  const covers = statements
    .filter(({ property = '$' }) => !property.startsWith('$'))
    .flatMap((one) => cover(one));
  const unwritten = 'Sass writes no gradient for it';
  context.settle({ covers }, 'off', unwritten);
  if (hasGradients) {
    context.settle({ covers: spans }, 'merged', 'Sass works it into others');
  } else {
    context.settle({ covers: spans }, 'off', unwritten);
  }
}

async function asWritten(
  source: Sheet,
  statements: readonly Statement[],
  context: ReadContext,
): Promise<Placed[]> {
  const sets = await candidatesIn(source, statements, context);
  return sets.map((copies) => ({ copies, offset: copies[0].statement.offset }));
}

async function addPlaced(
  found: readonly Placed[],
  source: Sheet,
  context: ReadContext,
): Promise<void> {
  const inOrder = found.toSorted((a, b) => a.offset - b.offset);
  await addCandidates(
    inOrder.map(({ copies }) => copies),
    context,
  );
  const covers = source.statements
    .filter(isDefinition)
    .flatMap((one) => source.cover(one));
  context.account.settle({ covers }, 'unused');
  settleFilters(source.statements, source.cover, context);
}

async function readCompiled(
  compilation: Compilation,
  context: ReadContext,
): Promise<void> {
  const { source, project, output, plain } = compilation;
  // The output depends on every file that Sass loaded, so each is noted.
  for (const name of output.loaded) {
    const path = project.files.pathOf(name);
    if (path !== undefined && path !== project.entry.path)
      await project.files.source(path);
  }
  const compiled = await compiledCandidates(compilation, context);
  const written = await asWritten(source, [...plain], context);
  const countBefore = context.count;
  await addPlaced([...written, ...compiled], source, context);
  settleCompiled(source, compiled.length > 0, context);
  if (context.count === countBefore) return;
  noteGuessedImports(project);
  if (compiled.length > 0) warnOfLateDefinitions(project);
}

async function readUncompiled(
  source: Sheet,
  project: Project,
  error: GradconvError,
  context: ReadContext,
): Promise<void> {
  const loading = await loadingOf(project);
  const isPartial = loading !== undefined || project.entry.path.startsWith('_');
  const analysis = analysisOf(source.statements, project);
  const { readable, lost } = salvage(source, project, analysis, { isPartial });
  await addPlaced(await asWritten(source, readable, context), source, context);
  reportFailure({ source, project, error, loading, isPartial, lost });
}

export async function readSass(
  sheet: Sheet,
  { text, syntax }: { readonly text: string; readonly syntax: Syntax },
  context: ReadContext,
): Promise<void> {
  const path = baseName(context.fileName) || 'stylesheet';
  const project = await surveyProject({ path, text, syntax }, context);
  // Nothing in the indented syntax is read as it stands, while Sass compiles it.
  const source = syntax === 'scss' ? sheet : { ...sheet, statements: [] };
  const { statements } = source;
  const analysis = analysisOf(statements, project);
  const candidates = statements.filter(mayGiveGradient);
  const plain = analysis.plainAmong(candidates);
  warnOfBareVariables(source, plain, context);
  if (!needsCompiler(statements, plain, project)) {
    const { missingImport } = project;
    if (missingImport)
      context.markIncomplete(
        `its import ${quote(missingImport)} was not found`,
      );
    const uncomputed = candidates.filter(
      (one) => analysis.evaluationOf(one) !== 'computed',
    );
    return addPlaced(
      await asWritten(source, uncomputed, context),
      source,
      context,
    );
  }
  if (!project.isComplete) context.host.neighbors?.disk?.noteUnseenRead();
  const output = await compileOnce(project);
  if (hasJustBecomeSlow())
    context.note('slow-sass', 'compiling Sass is making this run slow');
  if (!(output instanceof GradconvError))
    return readCompiled({ source, project, output, plain }, context);
  const written =
    syntax === 'scss'
      ? sheet
      : { ...sheet, statements: statementsOf(text, syntax) };
  return readUncompiled(written, project, output, context);
}
