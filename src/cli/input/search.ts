// Finds inputs in folders, globs and zips, leaving out what is excluded.

import { Archive } from '../../kit/archive.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { ReadInput } from '../../kit/source.ts';
import { openSource } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';
import { openInputFile } from '../system/files.ts';
import { identityAt } from '../system/stats.ts';
import type { Glob } from './globs.ts';
import type { FileInput, Input, Unopened } from './input.ts';
import { type Choice, chooseFile } from './searchable.ts';
import { Walk, type WalkRules } from './walk.ts';

export interface SearchOptions {
  readonly formats: FormatTable;
  readonly exclusions: readonly string[];
  readonly included?: readonly string[];
  /** They are left out, unless a search begins there. */
  readonly outDirs?: readonly string[];
}

/** The searches of one run, with the files that they did not open. */
export class Search {
  readonly unopened: Unopened[] = [];
  /** The folders in which a search began. */
  readonly roots: string[] = [];
  private excluded: number = 0;
  private readonly options: SearchOptions;

  constructor(options: SearchOptions) {
    this.options = options;
  }

  private async exclusionsIn(root: string): Promise<WalkRules['isExcluded']> {
    const { exclusions } = this.options;
    if (exclusions.length === 0) return () => false;
    const { exclusionMatcher } = await import('./globs.ts');
    return exclusionMatcher(exclusions, root);
  }

  async folder(
    root: string,
    glob?: Glob,
    pattern: string = '',
  ): Promise<readonly Input[]> {
    const { formats, outDirs = [] } = this.options;
    const walk = new Walk(root, {
      matches: glob?.matches ?? (() => true),
      descends: glob?.descends ?? (() => true),
      isExcluded: await this.exclusionsIn(root),
      outDirs: new Set(outDirs.map(identityAt)),
      formats,
      pattern: pattern.toLowerCase(),
      included: this.options.included ?? [],
    });
    const inputs = await walk.run();
    this.roots.push(root);
    this.excluded += walk.excluded;
    for (const file of walk.unopened) this.unopened.push(file);
    return inputs;
  }

  private async choicesInZip(archive: Archive): Promise<Map<string, Choice>> {
    const { formats, included = [] } = this.options;
    const isExcluded = await this.exclusionsIn('.');
    const rules = { formats, included, pattern: '' };
    const choices = new Map<string, Choice>();
    for (const path of archive.files.keys()) {
      const route = path.split('/');
      if (route.some((_, i) => isExcluded(route.slice(0, i + 1)))) continue;
      choices.set(path, await chooseFile(archive.candidate(path), rules));
    }
    return choices;
  }

  /**
   * The files in a zip that a folder search would open, each with whether its
   * name or its content decided that. Where there is none, a zip that was named
   * outright can only have been meant for its documents, so they are opened.
   */
  async filesInZip(
    archive: Archive,
    zip: FileInput,
  ): Promise<Map<string, Choice | undefined>> {
    const choices = await this.choicesInZip(archive);
    const opensDocuments =
      !zip.isSearched && ![...choices.values()].some((one) => one.openedFor);
    const opened = new Map<string, Choice>();
    for (const [path, choice] of choices) {
      const { openedFor, unsearchedKind, isText } = choice;
      const open = isText
        ? (): Promise<ReadInput> => archive.content(path)
        : undefined;
      const label = `${zip.label}/${path}`;
      if (openedFor || (opensDocuments && unsearchedKind))
        opened.set(path, choice);
      else this.unopened.push({ label, unsearchedKind, open });
    }
    const paths = await archive.withoutLinksAmong([...opened.keys()]);
    return new Map(paths.map((path) => [path, opened.get(path)]));
  }

  /** Undefined if nothing matches. */
  async glob(pattern: string): Promise<Input[] | undefined> {
    const { parseGlob } = await import('./globs.ts');
    const glob = parseGlob(pattern);
    const before = this.unopened.length + this.excluded;
    const lists: (readonly Input[])[] = [];
    for (const root of glob.roots)
      lists.push(await this.folder(root, glob, pattern));
    const found = lists.flat();
    const hasSkippedMatches = this.unopened.length + this.excluded > before;
    return found.length > 0 || hasSkippedMatches ? found : undefined;
  }
}

/**
 * Searches a zip like a folder: each gradient file in it is an input of its
 * own.
 */
export async function inputsInZip(
  zip: FileInput,
  search: Search,
): Promise<Input[]> {
  try {
    const source = await openSource(openInputFile(zip.path), zip.label);
    if ((await zipKind(source)) !== 'pack') return [zip];
    const archive = await Archive.open(source, undefined);
    const zipName = zip.route.at(-1) ?? '';
    const stem = zipName.replace(/(?<=.)\.(?:zip|bundle)$/i, '');
    const folder = [...zip.route.slice(0, -1), stem];
    const files = await search.filesInZip(archive, zip);
    const inputs = Array.from(
      files,
      ([path, { openedFor, comesLast } = {}]) => ({
        ...zip,
        label: `${zip.label}/${path}`,
        route: [...folder, ...path.split('/')],
        isSearched: true,
        comesLast,
        inside: { archive, path, isKnownByContent: openedFor === 'content' },
      }),
    );
    return inputs.sort(
      (a, b) =>
        Number(a.inside.isKnownByContent) - Number(b.inside.isKnownByContent),
    );
  } catch (error) {
    return [{ ...zip, kind: 'failed', error, isFile: true }];
  }
}
