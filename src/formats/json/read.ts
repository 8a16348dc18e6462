import type { Place } from '../../model/problems.ts';
import { Variables } from '../../syntax/css/variables.ts';
import { childPath, isObject, parseJson } from '../../syntax/json-parse.ts';
import type { Source } from '../format.ts';
import type { Reading } from '../reading.ts';
import { looseLayers, looseName } from './loose.ts';
import { readNative } from './native.ts';
import { isLooseGradient } from './recognise.ts';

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

/** Searches lists and maps. Where most entries are gradients, a stray one is taken for a gradient with a fault. */
function findGradients(here: Found): Found[] {
  const { value, path, keys } = here;
  if (isLooseGradient(value, path === '$')) return [here];
  const entries: [string | number, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : isObject(value)
      ? Object.entries(value)
      : [];
  const children = entries
    .filter(([, child]) => typeof child === 'string' || (typeof child === 'object' && !isNumberList(child)))
    .map(([key, child]) => {
      const isName = typeof key === 'string' && (!WRAPPER.test(key) || isLooseGradient(child, false));
      const entry: Found = { value: child, path: childPath(path, key), keys: isName ? [...keys, key] : keys };
      return { entry, found: findGradients(entry) };
    });
  const direct = children.filter(({ entry, found }) => found[0] === entry);
  const kindOf = (item: unknown): string =>
    Array.isArray(item) ? 'list' : item === null ? 'null' : typeof item;
  const kind =
    direct.length > 0 && direct.length >= entries.length / 2 ? kindOf(direct[0].entry.value) : undefined;
  // In a map, plain text beside the gradients is a title or a note.
  const isExpected = (item: unknown): boolean =>
    kindOf(item) === kind && (kind !== 'string' || Array.isArray(value));
  return children.flatMap(({ entry, found }) =>
    found.length === 0 && isExpected(entry.value) ? [entry] : found,
  );
}

export function readJson({ text }: Source, reading: Reading): void {
  const { value: root, warnings } = parseJson(text);
  for (const warning of warnings) reading.warnings.push(warning);
  if (isObject(root) && root.format === 'gradconv') {
    readNative(root, reading);
    return;
  }
  const variables = new Variables([], reading.settings.define, text.length);
  for (const { value, path, keys } of findGradients({ value: root, path: '$', keys: [] })) {
    const isListed = /\]$/.test(path) && !path.endsWith('"]');
    const name = looseName(value) ?? (isListed ? undefined : keys.at(-1)) ?? reading.defaultName;
    const group = isListed ? keys : keys.slice(0, -1);
    const place = (): Place => ({ path });
    reading.tolerate(name, place, () =>
      reading.addLayers({ name, group }, place, looseLayers(value, path, variables)),
    );
  }
}
