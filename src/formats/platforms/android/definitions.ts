// Loads what a project defines, from around a drawable and from the run's other
// inputs:
//
//   app/src/debug/res/drawable/a.xml       the drawable
//   app/src/debug/res/values*/, color*/    near: its own `res`
//   app/src/main/res/values*/, color*/     near: what its flavour overrides
//   palette/src/main/res/values*/ ...      far, if these are inputs
//
// https://developer.android.com/studio/write/add-resources#resource_merging

import { locator } from '../../../encodings/text/locate.ts';
import {
  type Element,
  parseDocument,
} from '../../../encodings/xml/document.ts';
import type { Neighbors, OtherInputs } from '../../../kit/neighbors.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { openSource } from '../../../kit/source.ts';
import { addToList } from '../../../support/collections.ts';
import { isRecoverable } from '../../../support/errors.ts';
import { resolveRelative } from '../../../support/relative-path.ts';
import { attributeOf, childrenOf } from './elements.ts';
import { type Qualifiers, qualifiersOf } from './qualifiers.ts';

export interface Definition {
  /** A style and a colour file are elements. */
  readonly value: string | Element;
  /** The path of the `res` folder, with its last slash. */
  readonly root: string;
  /** Such as `values-night`. */
  readonly folder: string;
  readonly qualifiers: Qualifiers;
}

/** By reference, such as `@color/sea`. Within a folder, the last one counts. */
export type Definitions = ReadonlyMap<string, readonly Definition[]>;

type Entry = readonly [reference: string, definition: Definition];

/** The key of the themes that manifests give to their applications. */
export const APPLICATION_THEME = 'application';

const RESOURCE_FILE = /^(.*\/|)((values|color)(?:-[^/]*)?)\/([^/]*)\.xml$/;
/** Most qualified folders hold only translations, which are not parsed. */
const MORE_THAN_WORDS = /<(?:color|dimen|integer|fraction|bool|style)|type=/;
/** The files to try if a `values` folder cannot be listed. */
const USUAL_FILES = 'colors color values dimens strings themes styles';

/** Each run's files by path. The text tells whether --watch has seen a save. */
const parsedByRun = new WeakMap<
  object,
  Map<string, { text: string; entries: Entry[] }>
>();
const farByRun = new WeakMap<OtherInputs, Promise<Definitions>>();
const nearByZip = new WeakMap<object, Map<string, Promise<Definitions>>>();

/** A fault in a neighbour must not fail this drawable. */
export async function unlessFaulty<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    return undefined;
  }
}

function entriesIn(path: string, text: string): Entry[] {
  const [, root = '', folder = '', type, stem] = RESOURCE_FILE.exec(path) ?? [];
  if (folder.startsWith('values-') && !MORE_THAN_WORDS.test(text)) return [];
  const qualifiers = qualifiersOf(folder);
  const entry = (reference: string, value: string | Element): Entry => [
    reference,
    { value, root, folder, qualifiers },
  ];
  const [top] = parseDocument(text, locator(text)).elements;
  if (!top) return [];
  if (type === 'color') return [entry(`@color/${stem}`, top)];
  if (top.tag === 'manifest') {
    const theme = attributeOf(childrenOf(top, 'application')[0], 'theme');
    return theme ? [entry(APPLICATION_THEME, theme)] : [];
  }
  const declared = childrenOf(top, 'declare-styleable').flatMap(
    ({ children }) => children,
  );
  return [...top.children, ...declared].map((element) => {
    const { tag, attributes } = element;
    return entry(
      `@${attributes.get('type') ?? tag}/${attributes.get('name')}`,
      tag === 'style' ? element : element.text.trim(),
    );
  });
}

async function definitionsIn(
  paths: readonly string[],
  textOf: (index: number) => Promise<string | undefined>,
  { settings }: ReadContext,
): Promise<Definitions> {
  const parsed = parsedByRun.get(settings) ?? new Map();
  parsedByRun.set(settings, parsed);
  const definitions = new Map<string, Definition[]>();
  for (const [index, path] of paths.entries()) {
    const text = await textOf(index);
    if (!text) continue;
    if (parsed.get(path)?.text !== text) {
      const entries = await unlessFaulty(() => entriesIn(path, text));
      parsed.set(path, { text, entries: entries ?? [] });
    }
    for (const [reference, definition] of parsed.get(path).entries) {
      const known = definitions.get(reference);
      const last = known?.at(-1);
      const isReplaced =
        last?.root === definition.root && last?.folder === definition.folder;
      if (isReplaced && definition.folder) known?.pop();
      addToList(definitions, reference, definition);
    }
  }
  return definitions;
}

/** What a folder may well hold, where the neighbours cannot list it. */
function guessedNames(folder: string, own: string, text: string): string[] {
  if (/values[^/]*$/.test(folder))
    return USUAL_FILES.split(' ').map((stem) => `${stem}.xml`);
  if (/color[^/]*$/.test(folder)) {
    const names = text.match(/(?<=@color\/)[\w.]+/g);
    return [...new Set(names)].map((name) => `${name}.xml`);
  }
  const endings = new Set(['', '-night', own.replace(/^[^-]*/, '')]);
  return [...endings].flatMap((end) => [`color${end}`, `values${end}`]);
}

/** `root` leads from the drawable to a `res` folder. */
export function nearDefinitions(
  root: string,
  drawable: { readonly folder: string; readonly text: string },
  context: ReadContext,
): Promise<Definitions> {
  const pathOf = (relative: string): string =>
    resolveRelative(context.fileName.replaceAll('\\', '/'), relative);
  const load = async (neighbors?: Neighbors): Promise<Definitions> => {
    const list = async (folder: string): Promise<readonly string[]> =>
      (await unlessFaulty(() => neighbors?.list?.(folder))) ??
      guessedNames(folder, drawable.folder, drawable.text);
    const files: string[] = [];
    for (const folder of await list(root)) {
      if (!/^(?:values|color)(?:-|$)/.test(folder)) continue;
      for (const name of await list(`${root}/${folder}`))
        if (name.endsWith('.xml')) files.push(`${root}/${folder}/${name}`);
    }
    const textOf = async (index: number): Promise<string | undefined> => {
      const input = await neighbors?.read(files[index]);
      if (input === undefined) return undefined;
      return (await (await openSource(input, files[index])).whole()).text;
    };
    return definitionsIn(
      files.map(pathOf),
      (index) => unlessFaulty(() => textOf(index)),
      context,
    );
  };
  const { neighbors } = context.host;
  if (neighbors?.once) return neighbors.once(root, load);
  if (!neighbors?.unpacking) return load(neighbors);
  const known = nearByZip.get(neighbors.unpacking) ?? new Map();
  nearByZip.set(neighbors.unpacking, known);
  if (!known.has(pathOf(root))) known.set(pathOf(root), load(neighbors));
  return known.get(pathOf(root));
}

/** Asking makes the drawable depend on all the other inputs. */
export function farDefinitions(
  context: ReadContext,
): Promise<Definitions> | undefined {
  const others = context.otherInputs();
  if (others && !farByRun.has(others)) {
    const pathOf = (name: string): string =>
      resolveRelative('', name.replaceAll('\\', '/'));
    const isFlavour = (name: string): number => Number(!/\bmain\b/.test(name));
    const names = others.names
      .filter(
        (name) =>
          RESOURCE_FILE.test(pathOf(name)) ||
          name.endsWith('AndroidManifest.xml'),
      )
      .sort((a, b) => isFlavour(a) - isFlavour(b));
    const textOf = (index: number): Promise<string> =>
      others.text(names[index]);
    farByRun.set(others, definitionsIn(names.map(pathOf), textOf, context));
  }
  return others && farByRun.get(others);
}
