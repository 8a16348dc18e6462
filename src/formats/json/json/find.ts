// Finds the gradients in another tool's JSON, wherever they stand among its
// lists and maps.

import { isObject } from '../../../encodings/json/parse.ts';
import { childPath } from '../../../support/errors.ts';
import { isStopsKey, withStopsListed } from './numbered-stops.ts';
import {
  hasSizeGroup,
  isCssValueList,
  isDataKey,
  isGradientKey,
  isOtherToken,
  isPaletteKey,
  isProduct,
  isWordList,
  saysGradient,
} from './other-data.ts';
import {
  bodyOf,
  isHalfStopList,
  isLooseGradient,
  isShadowList,
  isStopList,
} from './recognise.ts';

export interface Found {
  readonly value: unknown;
  readonly path: string;
  /** The keys that lead to it: its groups, then its name. */
  readonly keys: readonly string[];
  /**
   * What its surroundings seem to be: gradients (a key above it says so), other
   * data, or a theme.
   */
  readonly among?: 'gradients' | 'other-data' | 'theme';
  /** Its own key says gradient. */
  readonly hasGradientKey?: boolean;
  /** Its stops were in a numbered object, and are a list in `value`. */
  readonly wasNumbered?: boolean;
}

/** Keys that only wrap a collection, and so are no group. */
const WRAPPER = /^(?:gradients|data|items|presets)$/i;

/** Words about a token, which often quote the gradient that it stands in for. */
const DESCRIPTION_KEY = /^[$_]?(?:description|comment)$/i;

/** Data files are mostly these, and none is a gradient. */
function isNumberList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((item) => typeof item === 'number')
  );
}

function isTextList(value: unknown): boolean {
  return (
    Array.isArray(value) && value.every((item) => typeof item === 'string')
  );
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null ? 'null' : typeof value;
}

function surroundingsOf(
  key: string | number,
  child: unknown,
  parent: Found,
): Found['among'] {
  if (parent.among === 'gradients' || isGradientKey(key)) return 'gradients';
  const isPalette = parent.among === 'theme' && isPaletteKey(key);
  if (
    isPalette ||
    isDataKey(key) ||
    isProduct(child) ||
    isCssValueList(child)
  ) {
    return 'other-data';
  }
  return parent.among ?? (hasSizeGroup(child) ? 'theme' : undefined);
}

function* childrenOf(parent: Found): Generator<Found> {
  const { value, path, keys } = parent;
  if (typeof value !== 'object' || value === null) return;
  const isRecord = /\d\]$/.test(path);
  const entries = Array.isArray(value)
    ? value.entries()
    : Object.entries(value);
  for (const [key, child] of entries) {
    const mayHoldOne =
      typeof child === 'string' ||
      (typeof child === 'object' && !isNumberList(child));
    if (!mayHoldOne) continue;
    if (typeof child === 'string' && DESCRIPTION_KEY.test(String(key)))
      continue;
    if (!parent.hasGradientKey && isWordList(key, child, isRecord)) continue;
    const isName =
      typeof key === 'string' &&
      (!WRAPPER.test(key) || isLooseGradient(child, 'strict'));
    yield {
      value: child,
      path: childPath(path, key),
      keys: isName ? [...keys, key] : keys,
      among: surroundingsOf(key, child, parent),
      hasGradientKey: isGradientKey(key),
    };
  }
}

/** Whether a key above it, or the value itself, says that it is a gradient. */
export function isDeclared({ value, path, among }: Found): boolean {
  const body = isObject(value) ? bodyOf(value, path)?.value : value;
  return among === 'gradients' || saysGradient(value, body);
}

/** Where most entries are gradients, the kind of value that they are. */
function usualKind(
  { value: container, among }: Found,
  gradients: readonly Found[],
): string | undefined {
  if (gradients.length === 0 || among === 'other-data' || among === 'theme') {
    return undefined;
  }
  const isList = Array.isArray(container);
  const size = isList
    ? container.length
    : Object.keys(container as object).length;
  const kind = kindOf(gradients[0].value);
  // In a map, plain text beside the gradients is a title or a note. Among
  // tokens, the others are colours and sizes.
  const mayBeNotes = kind === 'string' && !isList;
  const areTokens =
    !isList &&
    gradients.some(({ value }) => isObject(value) && 'value' in value);
  const areMost = gradients.length >= size / 2;
  return areMost && !mayBeNotes && !areTokens ? kind : undefined;
}

/**
 * Stops with a `radius` or a `spread` look like a shadow's layers, unless a key
 * above them says otherwise.
 */
function isDeclaredShadow({ value, among }: Found): boolean {
  return (
    among === 'gradients' && isShadowList(value) && isStopList(value, 'strict')
  );
}

/** One under a key such as `stops` is found with the object that holds it. */
function numberedGradientAt(here: Found): Found[] {
  if (isStopsKey(here.keys.at(-1))) return [];
  const value = withStopsListed(here.value);
  const isGradient = value !== undefined && isLooseGradient(value, 'strict');
  return isGradient ? [{ ...here, value, wasNumbered: true }] : [];
}

/**
 * The gradients in a value, at any depth. Where most entries of a collection
 * are gradients, the others of their kind are taken for faulty gradients.
 */
function gradientsAt(here: Found, onGuess: () => void): Found[] {
  const strictness = here.path === '$' ? 'lenient' : 'strict';
  const isGradient =
    isLooseGradient(here.value, strictness) || isDeclaredShadow(here);
  const mayBeOtherData =
    here.among === 'other-data' ||
    (here.among === 'theme' && !isTextList(here.value));
  if (isGradient && (!mayBeOtherData || isDeclared(here))) return [here];
  const isHalfGradient = isHalfStopList(here.value);
  if (isHalfGradient && here.among === 'gradients') return [here];
  if (isGradient || isHalfGradient) onGuess();
  const foundByIndex = new Map<number, Found[]>();
  const direct: Found[] = [];
  let index = 0;
  for (const child of childrenOf(here)) {
    const found = gradientsAt(child, onGuess);
    if (found.length > 0) foundByIndex.set(index, found);
    if (found[0] === child) direct.push(child);
    index++;
  }
  if (foundByIndex.size === 0) return numberedGradientAt(here);
  const kind = usualKind(here, direct);
  if (kind === undefined) return [...foundByIndex.values()].flat();
  const isStray = ({ value, among }: Found): boolean =>
    kindOf(value) === kind &&
    !isOtherToken(value) &&
    !(among === 'other-data' && Array.isArray(value));
  return [...childrenOf(here)].flatMap(
    (child, i) => foundByIndex.get(i) ?? (isStray(child) ? [child] : []),
  );
}

/** `onGuess` is told of each list of colours that was taken for no gradient. */
export function findGradients(root: unknown, onGuess: () => void): Found[] {
  const top: Found = { value: root, path: '$', keys: [] };
  const among = Array.isArray(root) ? undefined : surroundingsOf('', root, top);
  return gradientsAt({ ...top, among }, onGuess);
}
