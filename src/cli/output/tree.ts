// Names under -d: distinct even where letter case is ignored, and valid on
// Windows, macOS and Linux.
import { basename, join } from 'node:path';
import { uniqueNamer } from '../../support/names.ts';

const FORBIDDEN =
  /[<>:"/\\|?*\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;
const WINDOWS_DEVICE =
  /^(?:con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³])(?= *(?:\.|$))/i;
/** File systems allow 255, and a number and an extension may follow. */
const MAX_BYTES = 200;

function safeName(name: string): string {
  const text = name.slice(0, MAX_BYTES).replace(FORBIDDEN, '-');
  const { read } = new TextEncoder().encodeInto(
    text,
    new Uint8Array(MAX_BYTES),
  );
  const trimmed = text.slice(0, read).replace(/^[.\s-]+|[.\s]+$/g, '');
  return trimmed.replace(WINDOWS_DEVICE, '$&_') || 'unnamed';
}

export function caselessKey(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase();
}

/** An output folder, which hands out names that are unique within it. */
export class Folder {
  readonly path: string;
  private readonly subfolders: Map<string, Folder> = new Map();
  private readonly stems: Set<string> = new Set();
  private readonly uniqueStem: (wanted: string) => string =
    uniqueNamer(caselessKey);
  private readonly uniqueEntry: (wanted: string) => string =
    uniqueNamer(caselessKey);

  private readonly parent: Folder | undefined;

  constructor(path: string, parent?: Folder) {
    this.path = path;
    this.parent = parent;
  }

  /** The same names always lead to the same folder. */
  descend(names: readonly string[]): Folder {
    return names.reduce((parent: Folder, name) => {
      const child =
        parent.subfolders.get(name) ??
        new Folder(
          join(parent.path, parent.uniqueEntry(safeName(name))),
          parent,
        );
      parent.subfolders.set(name, child);
      return child;
    }, this);
  }

  /**
   * Reserves a name for all the files of one input or gradient. If `wanted` is
   * taken it uses `alternative`, and if that is taken too it adds a number.
   */
  claimStem(wanted: string, alternative: string = wanted): string {
    const name = safeName(wanted);
    const stem = this.uniqueStem(
      this.stems.has(caselessKey(name)) ? safeName(alternative) : name,
    );
    this.stems.add(caselessKey(stem));
    return stem;
  }

  /** Like `filePath`, but in the top folder, with the folders' names joined on. */
  flatFilePath(...[stem, ...rest]: Parameters<Folder['filePath']>): string {
    if (!this.parent) return this.filePath(safeName(stem), ...rest);
    const prefix = basename(this.path).replace(/\s+/g, '-');
    return this.parent.flatFilePath(`${prefix}-${stem}`, ...rest);
  }

  /**
   * Reserves a file's path. Distinct stems can still collide, as `a.tokens` +
   * `.json` and `a` + `.tokens.json` do. `adaptStem` applies a platform's
   * naming rules.
   */
  filePath(
    given: string,
    extension: string,
    adaptStem: (stem: string) => string = (stem) => stem,
  ): string {
    const stem = adaptStem(given);
    let wanted = stem + extension;
    for (;;) {
      const name = this.uniqueEntry(wanted);
      if (name === wanted) return join(this.path, name);
      // The number was added after the extension, so move it into the stem.
      const suffix = name.slice(wanted.length);
      const numbered = wanted.slice(0, -extension.length) + suffix;
      wanted = adaptStem(numbered) + extension;
    }
  }
}
