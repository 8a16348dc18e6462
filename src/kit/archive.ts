// Reads a zip as a folder of files, within the limits on size and nesting.

import { decodeUnlabelled } from '../encodings/text/decode.ts';
import {
  unzipEntry,
  unzipHead,
  type ZipEntry,
  zipEntries,
} from '../encodings/zip/entries.ts';
import { addToList } from '../support/collections.ts';
import { GradconvError, isRecoverable } from '../support/errors.ts';
import { checkLimit, LIMITS } from '../support/limits.ts';
import {
  baseName,
  isIgnoredInSearch,
  isRelativePath,
  MAX_LINKS,
  resolveRelative,
} from '../support/relative-path.ts';
import { type Warning, warningOf } from '../support/warnings.ts';
import type { Neighbors, Unpacking } from './neighbors.ts';
import { type Candidate, reopened, type Source } from './source.ts';

/** The Finder adds a folder of its own to every zip that it makes. */
function isIgnoredInZip(name: string): boolean {
  return isIgnoredInSearch(name) || name === '__MACOSX';
}

const MAX_LINK_BYTES = 4096;

function compareNames(a: ZipEntry, b: ZipEntry): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

/** An open zip, whose files are unpacked on demand. */
export class Archive {
  /**
   * The files by path. A path has no `..` and no root, so none can lead out of
   * a folder.
   */
  readonly files: Map<string, ZipEntry> = new Map();
  private readonly source: Source;
  private readonly unpacking: Unpacking;
  private readonly counted: Set<ZipEntry> = new Set();
  /** Paths that several entries with different content share. */
  private readonly duplicatePaths: Set<string> = new Set();
  /** Where each link leads, as it is written. */
  private readonly links: Map<string, string> = new Map();
  private hasLinks: boolean = false;
  private namesByFolder: Map<string, string[]> | undefined;

  private constructor(source: Source, unpacking: Unpacking) {
    this.source = source;
    this.unpacking = unpacking;
  }

  static async open(
    source: Source,
    outer: Unpacking | undefined,
  ): Promise<Archive> {
    const unpacking = {
      depth: (outer?.depth ?? 0) + 1,
      spent: outer?.spent ?? { bytes: 0, entries: 0 },
    };
    checkLimit('archiveDepth', unpacking.depth);
    const archive = new Archive(source, unpacking);
    const entries = await zipEntries(source);
    unpacking.spent.entries += entries.length;
    checkLimit('entries', unpacking.spent.entries);
    for (const entry of entries.toSorted(compareNames)) archive.add(entry);
    return archive;
  }

  private add(entry: ZipEntry): void {
    const route = entry.name
      .split('/')
      .filter((name) => !/^(?:\.{0,2}|[a-z]:)$/i.test(name));
    checkLimit('depth', route.length);
    const isFile = !entry.name.endsWith('/') && route.length > 0;
    if (!isFile || route.some(isIgnoredInZip)) return;
    const path = route.join('/');
    const earlier = this.files.get(path);
    const differsFromEarlier =
      earlier &&
      (earlier.checksum !== entry.checksum || earlier.size !== entry.size);
    if (differsFromEarlier) this.duplicatePaths.add(path);
    this.files.set(path, entry);
    this.hasLinks ||= entry.isLink;
  }

  /**
   * The zip, reopened so that the limit on bytes read applies to each entry
   * separately.
   */
  private get file(): Source {
    return reopened(this.source);
  }

  private unpack(entry: ZipEntry): Promise<Uint8Array> {
    if (!this.counted.has(entry))
      this.unpacking.spent.bytes += Math.min(entry.size, LIMITS.bytes);
    this.counted.add(entry);
    checkLimit('unpacked', this.unpacking.spent.bytes);
    return unzipEntry(this.file, entry);
  }

  /** Empty for a link that is damaged. */
  private async linkText(path: string, entry: ZipEntry): Promise<string> {
    const text =
      this.links.get(path) ??
      decodeUnlabelled(await this.headOf(entry, MAX_LINK_BYTES));
    this.links.set(path, text);
    return text;
  }

  /**
   * The path with any links in it followed. Undefined where they loop or leave
   * the zip.
   */
  async realPathOf(start: string): Promise<string | undefined> {
    if (!this.hasLinks) return start;
    let path = start;
    for (let links = 0; links < MAX_LINKS; links++) {
      const names = path.split('/', LIMITS.depth + 1);
      const link = names
        .map((_, i) => names.slice(0, i + 1).join('/'))
        .find((one) => this.files.get(one)?.isLink);
      const entry = link === undefined ? undefined : this.files.get(link);
      if (link === undefined || !entry) return path;
      const target = await this.linkText(link, entry);
      if (!target || !isRelativePath(target)) return undefined;
      path = resolveRelative(link, target + path.slice(link.length));
    }
    return undefined;
  }

  private async entryAt(path: string): Promise<ZipEntry | undefined> {
    const realPath = await this.realPathOf(path);
    return realPath === undefined ? undefined : this.files.get(realPath);
  }

  /** Undefined where there is no such file. */
  async read(path: string): Promise<Uint8Array | undefined> {
    const entry = await this.entryAt(path);
    return entry && this.unpack(entry);
  }

  /** Reads a path that is in `files`. Throws if it is a broken link. */
  async content(path: string): Promise<Uint8Array> {
    const bytes = await this.read(path);
    if (bytes) return bytes;
    throw new GradconvError(
      'io',
      'this link leads to nothing in the zip; put the file itself in the zip',
    );
  }

  private async headOf(entry: ZipEntry, length: number): Promise<Uint8Array> {
    try {
      return await unzipHead(this.file, entry, length);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      return new Uint8Array(0);
    }
  }

  /** A file's first bytes, or none if it cannot be unpacked. */
  async head(path: string, length: number): Promise<Uint8Array> {
    const entry = await this.entryAt(path);
    return entry ? this.headOf(entry, length) : new Uint8Array(0);
  }

  candidate(path: string): Candidate {
    return {
      name: path,
      readHead: (length) => this.head(path, length),
      open: () => this.content(path),
    };
  }

  /**
   * Leaves out the links to files that are among the paths themselves, as a
   * folder search does.
   */
  async withoutLinksAmong(paths: readonly string[]): Promise<string[]> {
    const all = new Set(paths);
    const kept: string[] = [];
    for (const path of paths) {
      const target = this.files.get(path)?.isLink
        ? await this.realPathOf(path)
        : undefined;
      if (target === undefined || !all.has(target)) kept.push(path);
    }
    return kept;
  }

  /** A warning if the encoding of the file's name had to be guessed. */
  nameWarning(path: string): Warning | undefined {
    const encoding = this.files.get(path)?.assumedEncoding;
    if (!encoding) return undefined;
    const message = `the zip does not say how its name is encoded, so it was read as ${encoding}; if it looks wrong, unpack the zip first`;
    return warningOf('name-encoding', message);
  }

  /** A warning if other entries have the same path, and so were not read. */
  duplicateEntryWarning(path: string): Warning | undefined {
    if (!this.duplicatePaths.has(path)) return undefined;
    const message =
      'the zip has different files at this path, and only one was read; unpack it, and rename the others';
    return warningOf('duplicate-entry', message);
  }

  private namesIn(folder: string): readonly string[] {
    if (!this.namesByFolder) {
      this.namesByFolder = new Map();
      for (const path of this.files.keys()) {
        addToList(
          this.namesByFolder,
          resolveRelative(path, '.'),
          baseName(path),
        );
      }
    }
    return this.namesByFolder.get(folder) ?? [];
  }

  /** A file in the zip can import only other files in the zip. */
  neighborsOf(path: string): Neighbors {
    return {
      read: (relative) => this.read(resolveRelative(path, relative)),
      list: (relative) => this.namesIn(resolveRelative(path, relative)),
      unpacking: this.unpacking,
    };
  }
}
