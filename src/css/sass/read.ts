// Reads what is plain in a Sass file as it stands, and leaves the rest to the
// real compiler.

import type { ReadContext } from '../../kit/read-context.ts';
import {
  GradconvError,
  quote,
  UnreadableKindError,
} from '../../support/errors.ts';
import { settleFilters } from '../sheet/marks.ts';
import type { Statement } from '../sheet/statements.ts';
import {
  addCandidates,
  candidatesIn,
  mayGiveGradient,
  type Sheet,
} from '../sheet/stylesheet.ts';
import { isTemplate, SassAnalysis } from './analysis.ts';
import { compileProject } from './compile.ts';
import {
  assignmentsToCapture,
  compiledCandidates,
  type Placed,
} from './compiled-candidates.ts';
import type { SassFile } from './compiler.ts';
import { SassProject } from './project.ts';

const GRADIENT_FUNCTION = /-gradient\s*\(|[lr]\w+Gradient\b/;

/**
 * Whether it lies in a mixin or a function, and so runs only when that is
 * called.
 */
function isDefinition(statement: Statement): boolean {
  for (let block = statement.block; block.parent; block = block.parent) {
    if (/^@(?:mixin|function)\b/.test(block.prelude)) return true;
  }
  return false;
}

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
 * Compiling takes seconds, so it is done only where it could give a gradient
 * that reading the text does not.
 */
function needsCompiler(
  statements: readonly Statement[],
  plainGradients: ReadonlySet<Statement>,
  { files }: SassProject,
): boolean {
  if (!files.some(({ text }) => GRADIENT_FUNCTION.test(text))) return false;
  const unread = statements.filter(
    (statement) => !plainGradients.has(statement),
  );
  const running = unread.filter((statement) => !isDefinition(statement));
  if (running.some(mayGiveGradient)) return true;
  // A file of mixins loads what they need, and writes nothing.
  if (statements.some(isDefinition) && running.every(isPreamble)) return false;
  if (files[0].syntax !== 'scss') return true;
  const hasGradientsToCall = files.length > 1 || unread.some(mayGiveGradient);
  return hasGradientsToCall && running.some(loadsOrCalls);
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

export async function readSass(
  source: Sheet,
  file: Omit<SassFile, 'imports'>,
  context: ReadContext,
): Promise<void> {
  const { statements } = source;
  const analysis = new SassAnalysis(
    statements,
    context.settings.define,
    source.length,
  );
  const candidates = statements.filter(mayGiveGradient);
  const plain = new Set(
    candidates.filter((one) => analysis.evaluationOf(one) === 'plain'),
  );
  const asWritten = async (chosen: readonly Statement[]): Promise<Placed[]> =>
    (await candidatesIn(source, chosen, context)).map((copies) => ({
      copies,
      offset: copies[0].statement.offset,
    }));
  const add = async (found: Placed[]): Promise<void> => {
    await addCandidates(
      found.sort((a, b) => a.offset - b.offset).map(({ copies }) => copies),
      context,
    );
    const covers = statements
      .filter(isDefinition)
      .flatMap((one) => source.cover(one));
    context.account.settle({ covers }, 'unused');
    settleFilters(statements, source.cover, context);
  };

  const project = new SassProject(file.text, file.syntax, context);
  await project.load();
  if (!needsCompiler(statements, plain, project)) {
    const { missingImport } = project;
    if (missingImport) {
      context.markIncomplete(
        `its import ${quote(missingImport)} was not found`,
      );
    }
    const uncomputed = candidates.filter(
      (one) => plain.has(one) || analysis.evaluationOf(one) === 'imported',
    );
    return add(await asWritten(uncomputed));
  }

  const captures = assignmentsToCapture(statements, analysis);
  const output = await compileProject(
    project,
    { statements, captures },
    context,
  );
  if (!(output instanceof GradconvError)) {
    const compiled = await compiledCandidates(
      { source, project, output, plain, captures },
      context,
    );
    await add([...(await asWritten([...plain])), ...compiled]);
    settleCompiled(source, compiled.length > 0, context);
    return;
  }

  // The file does not compile, so read what can be read without the compiler.
  context.markIncomplete(output.wording.replace(/;[^;]*$/, ''));
  const isReadable = (one: Statement): boolean =>
    plain.has(one) ||
    (analysis.evaluationOf(one) === 'imported' && !isTemplate(one));
  // A partial is written to be loaded by another file, which gives its
  // gradients.
  const isPartial = project.files[0].path.startsWith('_');
  const readable = candidates.filter((one) => {
    if (isPartial && analysis.lacksVariable(one)) return false;
    return isReadable(one);
  });
  await add(await asWritten(readable));
  const read = new Set(readable);
  const lost = statements.find(
    (one) =>
      !plain.has(one) &&
      !read.has(one) &&
      !isDefinition(one) &&
      /gradient/i.test(one.value),
  );
  if (!lost && (isPartial || !context.isEmpty)) return;
  const place = output.place ?? source.locate(lost?.offset ?? 0);
  const isOwnFault = lost && !isPartial;
  context.account.settle({ covers: source.spans }, 'warned', output.wording);
  context.skip(
    { place, covers: lost ? source.cover(lost) : [] },
    isOwnFault
      ? new GradconvError(output.code, output.wording, place)
      : new UnreadableKindError(output.wording, place),
  );
}
