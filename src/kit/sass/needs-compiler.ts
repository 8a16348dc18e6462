// Compiling takes seconds, so it is done only where it could give a gradient that reading the text does not.
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import { mayGiveGradient } from '../stylesheet/stylesheet.ts';
import type { SassProject } from './project.ts';

const GRADIENT_FUNCTION = /-gradient\s*\(|[lr]\w+Gradient\b/;

/** Whether it lies in a mixin or a function, and so runs only when that is called. */
export function isDefinition(statement: Statement): boolean {
  for (let block = statement.block; block.parent; block = block.parent)
    if (/^@(?:mixin|function)\b/.test(block.prelude)) return true;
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

export function needsCompiler(
  statements: readonly Statement[],
  plainGradients: ReadonlySet<Statement>,
  { files }: SassProject,
): boolean {
  if (!files.some(({ text }) => GRADIENT_FUNCTION.test(text))) return false;
  const unread = statements.filter((statement) => !plainGradients.has(statement));
  const running = unread.filter((statement) => !isDefinition(statement));
  if (running.some(mayGiveGradient)) return true;
  // A file of mixins loads what they need, and writes nothing.
  if (statements.some(isDefinition) && running.every(isPreamble)) return false;
  if (files[0].syntax !== 'scss') return true;
  const hasGradientsToCall = files.length > 1 || unread.some(mayGiveGradient);
  return hasGradientsToCall && running.some(loadsOrCalls);
}
