// Finds the file that a Sass URL names, through the neighbour reader. On disk
// the compiler does that itself, and asks here only about aliases. Every path
// is from the folder of the input that is being read.

import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { checkLimit } from '../../support/limits.ts';
import {
  baseName,
  decodePercents,
  isRelativePath,
  relativePath,
  resolveRelative,
} from '../../support/relative-path.ts';
import { aliasedPlaces, packageEntry } from './aliases.ts';
import { normalizedName, SassInputs } from './inputs.ts';
import type { Load } from './outline.ts';
import { spellingsOf } from './spellings.ts';

/** How many folders up a package is looked for, where the root is not known. */
const SEARCH_HEIGHT = 8;

export interface Found {
  /** More than one is an error in Sass. */
  readonly paths: readonly string[];
  /**
   * - `sass`: Sass finds it by itself, given the load paths.
   * - `alias`: only a build tool would.
   * - `guess`: it is the one input whose path ends so.
   */
  readonly by: 'sass' | 'alias' | 'guess';
}

/** The folder of a file, as a prefix: empty, or with a slash at its end. */
function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export class SassFiles {
  /** The file that is compiled. */
  readonly entry: string;
  readonly context: ReadContext;
  private readonly sources: Map<string, Source | undefined> = new Map();
  private readonly found: Map<string, Found | undefined> = new Map();
  private length: number = 0;

  constructor(entry: string, context: ReadContext) {
    this.entry = entry;
    this.context = context;
  }

  /** A path as the run's inputs are named. */
  nameOf(path: string): string {
    return resolveRelative(normalizedName(this.context.fileName), path);
  }

  /** Undefined for a name that no path from here leads to. */
  pathOf(name: string): string | undefined {
    return relativePath(normalizedName(this.context.fileName), name);
  }

  async source(path: string): Promise<Source | undefined> {
    if (this.sources.has(path)) return this.sources.get(path);
    const source = await this.context.neighbor(path);
    this.length += source?.size ?? 0;
    checkLimit('bytes', this.length);
    this.sources.set(path, source);
    return source;
  }

  /** The file's folder and those above it, as prefixes. */
  private foldersAbove(path: string): string[] {
    const height = this.context.host.neighbors?.disk?.heightOf(path);
    return Array.from({ length: height ?? SEARCH_HEIGHT }, (_, up) =>
      folderOf(resolveRelative(path, `${'../'.repeat(up)}file`)),
    );
  }

  /** The user's, then the entry's own folder, then those of packages. */
  get loadPaths(): string[] {
    const { settings, host } = this.context;
    const chosen = settings.loadPath.map(
      (folder) => `${host.neighbors?.disk?.pathOfFolder(folder) ?? folder}/`,
    );
    const packages = this.foldersAbove(this.entry).map(
      (folder) => `${folder}node_modules/`,
    );
    return [...chosen, folderOf(this.entry), ...packages];
  }

  /**
   * One path for each file, so that Sass loads a module once: from `styles`,
   * `../styles/_a.scss` is `_a.scss`.
   */
  private async canonical(path: string): Promise<string> {
    const shortest = this.pathOf(this.nameOf(path)) ?? path;
    // Where the input's name has no folder, its own text gives that away.
    const [, folder, rest] = /^(\.\.\/[^/]+\/)(.*)$/s.exec(shortest) ?? [];
    const { fileName } = this.context;
    if (
      !folder ||
      folder === '../../' ||
      normalizedName(fileName).includes('/')
    )
      return shortest;
    const own = await this.source(baseName(fileName));
    const there = own && (await this.source(folder + baseName(fileName)));
    return there && there.text === own.text ? rest : shortest;
  }

  private async firstAmong(
    places: readonly string[],
    isImport: boolean,
  ): Promise<string[] | undefined> {
    for (const place of places.filter(isRelativePath)) {
      for (const spellings of spellingsOf(
        resolveRelative('', place),
        isImport,
      )) {
        const paths: string[] = [];
        for (const path of spellings) {
          if (await this.source(path)) paths.push(await this.canonical(path));
        }
        if (paths.length > 0) return paths;
      }
    }
    return undefined;
  }

  /** Beside the file that loads it, and then in the load paths. */
  private ownPlaces(path: string, from: string): string[] {
    if (!isRelativePath(path)) return [];
    return [folderOf(from), ...this.loadPaths].map((folder) => folder + path);
  }

  private async packagePlaces(url: string, from: string): Promise<string[]> {
    const path = url.replace(/^(?:~|pkg:)/, '');
    if (path.startsWith('.') || !isRelativePath(path)) return [];
    const places = [
      ...this.ownPlaces(path, from),
      ...this.foldersAbove(from).map(
        (folder) => `${folder}node_modules/${path}`,
      ),
    ];
    const entries: string[] = [];
    for (const place of new Set(places)) {
      if (place.includes('node_modules/'))
        entries.push(...(await packageEntry(place, this.context)));
    }
    return [...places, ...entries];
  }

  private onlyInputFor(url: string, from: string): string[] {
    const names = SassInputs.of(this.context)?.endingIn(url) ?? [];
    const others = names.filter((name) => name !== this.nameOf(from));
    const path = others.length === 1 ? this.pathOf(others[0]) : undefined;
    return path === undefined ? [] : [path];
  }

  private async search(
    { url, isImport }: Load,
    from: string,
  ): Promise<Found | undefined> {
    const path = decodePercents(url);
    const steps: [Found['by'], () => string[] | Promise<string[]>][] = [
      ['sass', () => this.ownPlaces(path, from)],
      ['alias', () => this.packagePlaces(path, from)],
      [
        'alias',
        () => aliasedPlaces(path, this.foldersAbove(from), this.context),
      ],
      ['guess', () => this.onlyInputFor(path, from)],
    ];
    for (const [by, places] of path.startsWith('.')
      ? steps.slice(0, 1)
      : steps) {
      const paths = await this.firstAmong(await places(), isImport);
      if (paths) return { paths, by };
    }
    return undefined;
  }

  async find(load: Load, from: string): Promise<Found | undefined> {
    const key = JSON.stringify([load, folderOf(from)]);
    if (!this.found.has(key))
      this.found.set(key, await this.search(load, from));
    return this.found.get(key);
  }
}
