// A zip as a folder of files.
import { unzipEntry, type ZipEntry, zipEntries } from '../codecs/binary/zip.ts';
import { checkLimit, LIMITS } from '../support/limits.ts';
import { isLitter, resolveRelative } from '../support/relative-path.ts';
import type { Neighbors } from './neighbors.ts';
import { FileSource, type Source } from './source.ts';

/** Shared by a zip and the zips inside it. */
export interface Unpacking {
  readonly depth: number;
  readonly spent: { bytes: number; entries: number };
}

/** The Finder adds a folder of its own to every zip that it makes. */
function isZipLitter(name: string): boolean {
  return isLitter(name) || name === '__MACOSX';
}

export class Archive {
  /** By their paths, which have no `..` and no root, so that none can lead out of a folder. */
  readonly files: Map<string, ZipEntry> = new Map();
  private readonly source: Source;
  private readonly unpacking: Unpacking;
  private readonly counted: Set<ZipEntry> = new Set();

  private constructor(source: Source, unpacking: Unpacking) {
    this.source = source;
    this.unpacking = unpacking;
  }

  static async open(source: Source, outer: Unpacking | undefined): Promise<Archive> {
    const unpacking = { depth: (outer?.depth ?? 0) + 1, spent: outer?.spent ?? { bytes: 0, entries: 0 } };
    checkLimit('archiveDepth', unpacking.depth);
    const archive = new Archive(source, unpacking);
    const entries = await zipEntries(source);
    unpacking.spent.entries += entries.length;
    checkLimit('entries', unpacking.spent.entries);
    for (const entry of entries.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
      const route = entry.name.split('/').filter((name) => !/^(?:\.{0,2}|[a-z]:)$/i.test(name));
      checkLimit('depth', route.length);
      if (!entry.name.endsWith('/') && route.length > 0 && !route.some(isZipLitter))
        archive.files.set(route.join('/'), entry);
    }
    return archive;
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const entry = this.files.get(path);
    if (!entry) return undefined;
    if (!this.counted.has(entry)) this.unpacking.spent.bytes += Math.min(entry.size, LIMITS.bytes);
    this.counted.add(entry);
    checkLimit('unpacked', this.unpacking.spent.bytes);
    // Each entry has the limit on reading to itself.
    return unzipEntry(this.source instanceof FileSource ? this.source.reopened() : this.source, entry);
  }

  /** What a file in the zip imports comes from the zip. */
  neighborsOf(path: string): Neighbors {
    return { read: (relative) => this.read(resolveRelative(path, relative)), unpacking: this.unpacking };
  }
}
