// What is said of a Sass file, and how loudly.

import type { ReadContext } from '../../kit/read-context.ts';
import {
  type GradconvError,
  quote,
  quoteName,
  UncertainGradientError,
  UnreadableKindError,
} from '../../support/errors.ts';
import { baseName } from '../../support/relative-path.ts';
import { optionName } from '../../support/wording.ts';
import type { Statement } from '../sheet/statements.ts';
import type { Sheet } from '../sheet/stylesheet.ts';
import type { Loading } from './partials.ts';
import type { Project } from './project.ts';
import { loadsUnreadGradients } from './salvage.ts';
import { isBeyondReach, userVariables } from './variables.ts';

interface Failure {
  readonly source: Sheet;
  readonly project: Project;
  readonly error: GradconvError;
  readonly loading: Loading;
  readonly isPartial: boolean;
  /** A statement whose gradient could not be read without the compiler. */
  readonly lost?: Statement;
}

/** The failure is a warning where a gradient is visibly lost, and else a note. */
export function reportFailure({
  source,
  project,
  error,
  loading,
  isPartial,
  lost,
}: Failure): void {
  const { context } = project.files;
  const whole = { covers: source.spans };
  context.markIncomplete(error.wording.replace(/;[^;]*$/, ''));
  if (loading && 'loader' in loading) {
    const loader = quoteName(baseName(loading.loader));
    context.settle(
      whole,
      'merged',
      `${loader} loads this partial, and gives its gradients`,
    );
    if (!lost) return;
    const message =
      'this partial does not compile alone, so its computed gradients are in the output of the file that loads it';
    context.note('sass-partial', message, source.locate(lost.offset));
    return;
  }
  const isLost = lost !== undefined || loadsUnreadGradients(project);
  // The file that loads it tells of its own failure.
  if (loading && !isLost) return;
  // A partial's undefined names are no fault, but that of its loader is one.
  const isLoadersFault =
    loading?.failure.code === 'unresolved-reference' &&
    error.code === 'unresolved-reference';
  const { code, wording } = isLoadersFault ? loading.failure : error;
  const place =
    (isLoadersFault ? undefined : error.place) ??
    source.locate(lost?.offset ?? 0);
  const label = { place, covers: lost ? source.cover(lost) : [] };
  if (!isLost) {
    context.note('sass-failed', wording, place);
    // A file that is named outright and gives nothing fails, with this cause.
    if (context.isEmpty)
      context.skip(label, new UncertainGradientError(code, wording, place));
    return;
  }
  context.account.settle(whole, 'warned', wording);
  context.skip(
    label,
    lost && !isPartial
      ? error.withWording(wording, place)
      : new UnreadableKindError(wording, place, code),
  );
}

export function noteGuessedImports({ files, guesses }: Project): void {
  for (const [url, path] of guesses) {
    files.context.note(
      'sass-alias',
      `${quote(url)} was taken for ${quoteName(files.nameOf(path))}, the one input whose path ends so`,
    );
  }
}

export function warnOfLateDefinitions(project: Project): void {
  for (const variable of userVariables(project).keys()) {
    if (!isBeyondReach(variable, project)) continue;
    project.files.context.warn(
      'define-ignored',
      `${optionName('define')} could not change ${variable} inside a loaded file, which sets and uses it`,
    );
  }
}

/**
 * Sass leaves `--a: $b` as it is, which no browser understands. Its value is
 * taken all the same, as LibSass once took it.
 */
export function warnOfBareVariables(
  { statements, locate }: Sheet,
  plain: ReadonlySet<Statement>,
  context: ReadContext,
): void {
  const gradients = [...plain].filter(({ value }) =>
    /-gradient\(/i.test(value),
  );
  const used = new Set(
    gradients.flatMap(({ property = '', value }) => [
      property,
      ...(value.match(/--[\w-]+/g) ?? []),
    ]),
  );
  const bare = statements.find(
    ({ property = '', value }) =>
      property.startsWith('--') &&
      used.has(property) &&
      /\$[\w-]/.test(value.replace(/#\{[^}]*\}/g, '')),
  );
  if (!bare) return;
  context.warn(
    'bare-variable',
    `Sass does not replace a variable in ${quote(bare.property ?? '')}, but its value was taken`,
    locate(bare.offset),
  );
}
