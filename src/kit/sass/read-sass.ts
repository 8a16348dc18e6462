// Reads what is plain in a Sass file as it stands, and leaves the rest to the real compiler.
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import { isTemplate, SassAnalysis } from '../../codecs/sass/analysis.ts';
import type { SassFile } from '../../codecs/sass/compiler.ts';
import { GradconvError, UnreadableKindError } from '../../support/errors.ts';
import type { ReadContext } from '../read-context.ts';
import { addCandidates, candidatesIn, mayGiveGradient, type Sheet } from '../stylesheet/stylesheet.ts';
import { compileProject } from './compile.ts';
import { compiledCandidates, type Placed, probesIn } from './compiled-candidates.ts';
import { SassProject } from './project.ts';

const GRADIENT_FUNCTION = /-gradient\s*\(|[lr]\w+Gradient\b/;

function isDefinition(statement: Statement): boolean {
  for (let block = statement.block; block.parent; block = block.parent)
    if (/^@(?:mixin|function)\b/.test(block.prelude)) return true;
  return false;
}

/** Whether running the file could write a gradient beyond its plain ones. */
function mayWriteMore(
  running: readonly Statement[],
  { files }: SassProject,
  hasDefinitions: boolean,
): boolean {
  const loadsOrCalls = ({ property, value, block }: Statement): boolean =>
    (!property && /^\s*@(?:include|import|use|forward)\b/.test(value)) ||
    /^@include\b/.test(block.prelude) ||
    /gradient/i.test(value);
  // A file of mixins loads what they need, and writes nothing.
  const isPreamble = ({ property, value }: Statement): boolean =>
    property?.startsWith('$') ?? /^\s*@use\b/.test(value);
  if (hasDefinitions && running.every(isPreamble)) return false;
  return (
    files.some(({ text }) => GRADIENT_FUNCTION.test(text)) &&
    (files[0].syntax !== 'scss' || running.some(loadsOrCalls))
  );
}

export async function readSass(
  source: Sheet,
  file: Omit<SassFile, 'imports'>,
  context: ReadContext,
): Promise<void> {
  const { statements } = source;
  const analysis = new SassAnalysis(statements, context.settings.define, source.length);
  const candidates = statements.filter(mayGiveGradient);
  const plain = new Set(candidates.filter((one) => analysis.needOf(one) === 'plain'));
  const asWritten = async (chosen: readonly Statement[]): Promise<Placed[]> =>
    (await candidatesIn(source, chosen, context)).map((copies) => ({
      copies,
      offset: copies[0].statement.offset,
    }));
  const add = (found: Placed[]): Promise<void> =>
    addCandidates(
      found.sort((a, b) => a.offset - b.offset).map(({ copies }) => copies),
      context,
    );

  const project = new SassProject(file.text, file.syntax, context);
  await project.load();
  const running = statements.filter((one) => !plain.has(one) && !isDefinition(one));
  const open = running.filter(mayGiveGradient);
  const hasMore =
    project.files.length > 1 || candidates.some((one) => !plain.has(one)) || file.syntax !== 'scss';
  const mayHoldOne = open.length > 0 && project.files.some(({ text }) => GRADIENT_FUNCTION.test(text));
  if (!mayHoldOne && !(hasMore && mayWriteMore(running, project, statements.some(isDefinition))))
    return add(
      await asWritten(candidates.filter((one) => plain.has(one) || analysis.needOf(one) === 'imported')),
    );

  const probes = probesIn(statements, analysis);
  const output = await compileProject(project, { statements, probes }, context);
  if (!(output instanceof GradconvError)) {
    const compiled = await compiledCandidates({ source, project, output, plain, probes }, context);
    return add([...(await asWritten([...plain])), ...compiled]);
  }

  const isReadable = (one: Statement): boolean =>
    plain.has(one) || (analysis.needOf(one) === 'imported' && !isTemplate(one));
  // A partial is written to be loaded by another file, which gives its gradients.
  const isPartial = project.files[0].path.startsWith('_');
  const readable = candidates.filter((one) =>
    isPartial && analysis.lacksVariable(one) ? false : isReadable(one),
  );
  await add(await asWritten(readable));
  const read = new Set(readable);
  const lost = running.find((one) => !read.has(one) && /gradient/i.test(one.value));
  if (!lost && (isPartial || !context.isEmpty)) return;
  const place = output.place ?? source.locate(lost?.offset ?? 0);
  const isOwnFault = lost && !isPartial;
  context.skip(
    { place },
    isOwnFault
      ? new GradconvError(output.code, output.wording, place)
      : new UnreadableKindError(output.wording, place),
  );
}
