import { cutShort } from '../../encodings/binary/window.ts';
import { looksLikeJson } from '../../encodings/detect.ts';
import {
  isObject,
  type JsonObject,
  parseJson,
} from '../../encodings/json/parse.ts';
import { Archive } from '../../kit/archive.ts';
import { Inventory } from '../../kit/inventory.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { type Source, startsWith, wholeOf } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';
import {
  childPath,
  GradconvError,
  isRecoverable,
  quote,
  UnreadableKindError,
} from '../../support/errors.ts';
import {
  listAt,
  listLayers,
  listPresets,
  listSharedStyle,
  listStyles,
} from './document.ts';
import type { LibraryItem } from './libraries.ts';
import {
  collectIds,
  itemsInUse,
  libraryItemsOf,
  withoutLibraries,
} from './libraries.ts';
import { addGradientMarks } from './marks.ts';

/** A value of the document's `colorSpace`. */
const DISPLAY_P3 = 2;

/** In a mark's path, the first step is the zip's entry. */
function pathOfEntry(name: string): string {
  return childPath('$', name);
}

async function objectAt(archive: Archive, path: string): Promise<JsonObject> {
  const bytes = await archive.read(path);
  const value = bytes && parseJson(new TextDecoder().decode(bytes)).value;
  if (isObject(value)) return value;
  throw new GradconvError(
    'invalid-value',
    `${quote(path)} is missing from the document; save it again in Sketch`,
  );
}

function listLibraryItems(
  items: readonly LibraryItem[],
  isP3: boolean,
  inventory: Inventory,
  context: ReadContext,
): void {
  for (const { isSymbol, value, path } of items) {
    addGradientMarks(value, path, context);
    if (isSymbol) listLayers(value, 'late', isP3, inventory);
    else listSharedStyle(value, 'late', isP3, inventory);
  }
}

async function listDocument(
  archive: Archive,
  inventory: Inventory,
  context: ReadContext,
): Promise<void> {
  const document = await objectAt(archive, 'document.json');
  const isP3 = document.colorSpace === DISPLAY_P3;
  const documentPath = pathOfEntry('document.json');
  const libraryItems = libraryItemsOf(document, documentPath);
  const usedIds = new Set<string>();
  addGradientMarks(withoutLibraries(document), documentPath, context);
  listPresets(document.assets, isP3, inventory, context);
  listStyles(document, isP3, inventory);
  const paths = listAt(document, 'pages').map(({ _ref }) => `${_ref}.json`);
  for (const path of new Set(paths)) {
    try {
      const page = await objectAt(archive, path);
      addGradientMarks(page, pathOfEntry(path), context);
      listLayers(page, 'used', isP3, inventory);
      if (libraryItems.size > 0) collectIds(page, usedIds);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      context.skip({ name: path, covers: [] }, error);
    }
  }
  const inUse = itemsInUse(libraryItems, usedIds);
  listLibraryItems(inUse, isP3, inventory, context);
}

export async function readSketch(
  source: Source,
  context: ReadContext,
): Promise<void> {
  if (startsWith(source, 'SQLite format 3')) {
    throw new UnreadableKindError(
      'this is from before Sketch 43, whose files cannot be read; open it in Sketch and save it again',
      { offset: 0 },
    );
  }
  const inventory = new Inventory(context);
  if (await zipKind(source)) {
    const archive = await Archive.open(source, undefined);
    await listDocument(archive, inventory, context);
    inventory.finishDocument();
  } else {
    const { text, size } = await wholeOf(source);
    if (size < 4) throw cutShort(size);
    if (!looksLikeJson(text)) {
      throw context.error(
        'no-gradient',
        'not a Sketch document or palette; check the file',
      );
    }
    const isP3 = false;
    const palette = parseJson(text).value;
    addGradientMarks(palette, '$', context);
    listPresets(palette, isP3, inventory, context);
    inventory.finishPack();
  }
}
