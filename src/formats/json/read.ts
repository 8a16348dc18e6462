import { orFailure } from '../../codecs/css/cascade/substitute.ts';
import { type BodyReader, isCssValue } from '../../codecs/css/sheet/layers.ts';
import { LooseValues } from '../../codecs/css/sheet/loose-values.ts';
import { looseLayers, looseName } from '../../codecs/json/loose.ts';
import { hasOtherWords, isDataKey, isProduct, isWordList } from '../../codecs/json/other-data.ts';
import { isObject, parseJson, SKIMMED_LENGTH } from '../../codecs/json/parse.ts';
import { isLooseGradient } from '../../codecs/json/recognise.ts';
import { addLayers } from '../../kit/add-layers.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { DoubtfulGradientError, GradconvError } from '../../support/errors.ts';
import { childPath } from '../../support/json-path.ts';
import { readNative } from './native.ts';
import { withReferencesFilled } from './references.ts';
import { mayHoldGradient } from './skim.ts';

interface Found {
  readonly value: unknown;
  readonly path: string;
  /** The keys that lead to it: its groups, then its name. */
  readonly keys: readonly string[];
}

/** Keys that only wrap a collection, and so are no group. */
const WRAPPER = /^(?:gradients|data|items|presets)$/i;

/** Data files are mostly these, and none is a gradient. */
function isNumberList(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'number');
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null ? 'null' : typeof value;
}

function* childrenOf({ value, path, keys }: Found): Generator<Found> {
  if (typeof value !== 'object' || value === null) return;
  const isRecord = /\d\]$/.test(path);
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const mayHoldOne = typeof child === 'string' || (typeof child === 'object' && !isNumberList(child));
    if (!mayHoldOne || isDataKey(key) || isWordList(key, child, isRecord)) continue;
    const isName = typeof key === 'string' && (!WRAPPER.test(key) || isLooseGradient(child, false));
    yield { value: child, path: childPath(path, key), keys: isName ? [...keys, key] : keys };
  }
}

/** Where most entries are gradients, the kind of value that they are. */
function usualKind(container: unknown, gradients: readonly Found[]): string | undefined {
  if (gradients.length === 0) return undefined;
  const size = Array.isArray(container) ? container.length : Object.keys(container as object).length;
  const kind = kindOf(gradients[0].value);
  // In a map, plain text beside the gradients is a title or a note.
  const mayBeNotes = kind === 'string' && !Array.isArray(container);
  return gradients.length >= size / 2 && !mayBeNotes ? kind : undefined;
}

/** Searches lists and maps. Where most entries are gradients, a stray one is taken for a gradient with a fault. */
function findGradients(here: Found): Found[] {
  if (isObject(here.value) && isProduct(here.value)) return isCssValue(here.value.gradient) ? [here] : [];
  if (isLooseGradient(here.value, here.path === '$')) return [here];
  const foundByIndex = new Map<number, Found[]>();
  const direct: Found[] = [];
  let index = 0;
  for (const child of childrenOf(here)) {
    const found = findGradients(child);
    if (found.length > 0) foundByIndex.set(index, found);
    if (found[0] === child) direct.push(child);
    index++;
  }
  // Among tokens, the others are colours and sizes.
  const areTokens = direct.some(
    ({ value }) => isObject(value) && 'value' in value && !Array.isArray(here.value),
  );
  const kind = areTokens ? undefined : usualKind(here.value, direct);
  if (kind === undefined) return [...foundByIndex.values()].flat();
  return [...childrenOf(here)].flatMap(
    (child, i) => foundByIndex.get(i) ?? (kindOf(child.value) === kind ? [child] : []),
  );
}

function doubted(read: BodyReader): BodyReader {
  return (context) => {
    const body = orFailure(() => read(context));
    if (body instanceof GradconvError) throw new DoubtfulGradientError(body.code, body.wording, body.place);
    return body;
  };
}

export async function readJson({ text }: Source, context: ReadContext): Promise<void> {
  if (text.length > SKIMMED_LENGTH && !mayHoldGradient(text)) return;
  const { value: root, warnings } = parseJson(text);
  for (const { code, message, place } of warnings) context.warn(code, message, place);
  if (isObject(root) && root.format === 'gradconv') {
    readNative(root, context);
    return;
  }
  const values = new LooseValues(context.settings.define, text.length);
  const filled = await withReferencesFilled(root, text, context);
  for (const { value, path, keys } of findGradients({ value: filled.root, path: '$', keys: [] })) {
    const isListed = /\]$/.test(path) && !path.endsWith('"]');
    const name = looseName(value) ?? (isListed ? undefined : keys.at(-1)) ?? context.defaultName;
    const group = isListed ? keys : keys.slice(0, -1);
    const label = { name, group, place: { path } };
    context.attempt(label, () => {
      const layers = looseLayers(value, path, values);
      addLayers(
        context,
        label,
        hasOtherWords(value) ? layers.map(doubted) : layers,
        filled.guesses.get(path),
      );
    });
  }
}
