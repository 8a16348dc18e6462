// Reads gradconv's own JSON, and searches any other JSON for gradients.

import { addLayers, type BodyReader } from '../../../css/sheet/layers.ts';
import { LooseValues } from '../../../css/sheet/loose-values.ts';
import {
  isObject,
  type JsonObject,
  SKIMMED_LENGTH,
} from '../../../encodings/json/parse.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { Source } from '../../../kit/source.ts';
import type { Gradient } from '../../../model/gradient.ts';
import { checkGradient } from '../../../model/validate.ts';
import { deepCopy } from '../../../support/collections.ts';
import {
  childPath,
  GradconvError,
  invalidAt,
  orFailure,
  UncertainGradientError,
  UnreadableKindError,
} from '../../../support/errors.ts';
import { excerpt } from '../../../support/wording.ts';
import { settleCopies } from '../marks.ts';
import { parsedJsonOf } from '../parsed.ts';
import { withReferencesFilled } from '../tokens/older-files.ts';
import { type Found, findGradients, isDeclared } from './find.ts';
import { mayHaveNumberedStops } from './numbered-stops.ts';
import { hasOtherWords, isColorProperty } from './other-data.ts';
import { looseLayers, looseName } from './other-tools.ts';
import { bodyOf, isHalfStopList } from './recognise.ts';
import { mayHoldGradient } from './skim.ts';
import { FORMAT_VERSIONS } from './write.ts';

function toGradient(value: unknown, path: string): Gradient {
  checkGradient(value, path, 'exact');
  return deepCopy(value as Gradient);
}

function readNative(
  { version, gradients }: JsonObject,
  context: ReadContext,
): void {
  if (!FORMAT_VERSIONS.some((known) => known === version)) {
    const isNewer =
      typeof version === 'number' && version > Math.max(...FORMAT_VERSIONS);
    const remedy = isNewer ? 'upgrade gradconv' : 'correct the version';
    const stated = String(JSON.stringify(version)).slice(0, 20);
    throw new GradconvError(
      'unsupported-version',
      `the format version is ${excerpt(stated)}, and this release reads ${FORMAT_VERSIONS.join(' and ')}; ${remedy}`,
      { path: '$.version' },
    );
  }
  if (!Array.isArray(gradients)) {
    throw invalidAt('$.gradients', 'expected a list of gradients; add one');
  }
  gradients.forEach((value, i) => {
    const path = childPath('$.gradients', i);
    const name = typeof value?.name === 'string' ? value.name : undefined;
    context.add({ name, place: { path } }, () => toGradient(value, path));
  });
}

/** A grammar's `<angle>`, a template's `${from}` or `{{from}}`, or prose's `()`. */
const PLACEHOLDER = /<[a-z%]|[$#{]\{|gradient\(\s*(?:\)|\.\.\.|…)/;

/**
 * For a value that may not be a gradient at all, turns errors into kinds that
 * do not fail the search of a folder. The search still warns of a value that
 * says that it is a gradient.
 */
function withSoftErrors(found: Found, read: BodyReader): BodyReader {
  const isOtherData = found.among === 'other-data';
  const isTemplate =
    typeof found.value === 'string' && PLACEHOLDER.test(found.value);
  const isUncertain =
    isTemplate ||
    hasOtherWords(found.value) ||
    isColorProperty(found.keys.at(-1));
  const mayBeTypo = found.path !== '$' && isHalfStopList(found.value);
  if (!isOtherData && !isUncertain && !mayBeTypo) return read;
  return (context) => {
    const body = orFailure(() => read(context));
    if (!(body instanceof GradconvError)) return body;
    const { code, wording, place = { path: found.path } } = body;
    // Statistics quote a stylesheet's gradients, and leave out the variables
    // that those need.
    const isQuoted =
      isTemplate || (isOtherData && code === 'unresolved-reference');
    throw isDeclared(found) && !isQuoted
      ? new UnreadableKindError(wording, place, code)
      : new UncertainGradientError(code, wording, place);
  };
}

export async function readJson(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const { text } = source;
  const isOnlyData =
    text.length > SKIMMED_LENGTH &&
    !mayHoldGradient(text) &&
    !mayHaveNumberedStops(text);
  if (isOnlyData) return;
  const { value: root, warnings } = parsedJsonOf(source);
  for (const warning of warnings) context.passOn(warning);
  if (isObject(root) && root.format === 'gradconv') {
    readNative(root, context);
    return;
  }
  const values = new LooseValues(context.settings, text.length);
  const filled = await withReferencesFilled(root, text, context);
  const onGuess = (): void =>
    context.markIncomplete('a list of colours in it was taken for no gradient');
  // What release 1.1 did not read comes last, so that the others keep their
  // names and indexes.
  const isLate = ({ wasNumbered, path }: Found): number =>
    Number(wasNumbered || filled.late.has(path));
  const all = findGradients(filled.root, onGuess);
  for (const found of all.toSorted((a, b) => isLate(a) - isLate(b))) {
    const { value, path, keys } = found;
    const isListed = /\]$/.test(path) && !path.endsWith('"]');
    const name =
      looseName(value) ??
      (isListed ? undefined : keys.at(-1)) ??
      context.defaultName;
    const group = isListed ? keys : keys.slice(0, -1);
    const body = isObject(value) ? bodyOf(value, path) : undefined;
    const covers = [{ path: body?.path ?? path }];
    const label = { name, group, place: { path }, covers };
    settleCopies(value, path, context);
    context.attempt(label, () => {
      const layers = looseLayers(value, path, values).map((read) =>
        withSoftErrors(found, read),
      );
      addLayers(context, label, layers, filled.guesses.get(path));
    });
  }
}
