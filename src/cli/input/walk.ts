// Finds the gradient files in one folder tree.

import type { BigIntStats } from 'node:fs';
import { join } from 'node:path';
import type { Candidate } from '../../kit/source.ts';
import { isIgnoredInSearch } from '../../support/relative-path.ts';
import {
  entriesOf,
  type FolderEntry,
  openInputFile,
  readHead,
} from '../system/files.ts';
import { isWithin, readablePath } from '../system/paths.ts';
import {
  identityOf,
  realPathOf,
  statOf,
  whyNotExaminable,
} from '../system/stats.ts';
import type { Unopened } from './input.ts';
import { type FailedInput, type FileInput, namesFor } from './input.ts';
import { type Choice, chooseFile, type FileRules } from './searchable.ts';

type Route = readonly string[];

export interface WalkRules extends FileRules {
  /** Whether a file is wanted. */
  readonly matches: (route: Route) => boolean;
  /** Whether anything wanted could lie in a folder. */
  readonly descends: (route: Route) => boolean;
  readonly isExcluded: (route: Route) => boolean;
  /** The identities of the output folders, which are never searched. */
  readonly outDirs: ReadonlySet<string | undefined>;
}

/** One search of one folder, with what it left out. */
export class Walk {
  readonly unopened: Unopened[] = [];
  excluded: number = 0;
  private readonly root: string;
  private readonly found: (FileInput | FailedInput)[] = [];
  private readonly fileLinks: Set<FileInput> = new Set();
  private readonly followedFolders: string[] = [];
  private readonly linkedFolders: string[] = [];
  private readonly realRoot: string;
  private readonly rules: WalkRules;

  constructor(root: string, rules: WalkRules) {
    this.realRoot = realPathOf(root);
    this.rules = rules;
    this.root = root;
  }

  async run(): Promise<(FileInput | FailedInput)[]> {
    await this.visitFolder(this.root, []);
    return this.withoutLinksToFound();
  }

  /** Leaves out the links to files that were also found directly. */
  private withoutLinksToFound(): (FileInput | FailedInput)[] {
    const files = this.found.filter((input) => input.kind === 'file');
    const originals = new Set(
      files
        .filter((file) => !this.fileLinks.has(file))
        .map(({ identity }) => identity),
    );
    return this.found.filter(
      (input) =>
        input.kind !== 'file' ||
        !this.fileLinks.has(input) ||
        !originals.has(input.identity),
    );
  }

  /**
   * Whether to follow a link to a folder, and if so, records it. A link into
   * the tree, or to a folder around it, would only show the same files again.
   */
  private claimLinkedFolder(link: string): boolean {
    const target = realPathOf(link);
    const isSeen = [this.realRoot, ...this.followedFolders].some((folder) =>
      isWithin(target, folder),
    );
    if (isSeen || isWithin(this.realRoot, target)) return false;
    this.followedFolders.push(target);
    this.linkedFolders.push(link);
    return true;
  }

  private fail(
    path: string,
    route: Route,
    error: unknown,
    kind: 'file' | 'other',
  ): void {
    this.found.push({
      kind: 'failed',
      ...namesFor(path, route),
      error,
      isSearched: true,
      isFile: kind === 'file',
    });
  }

  private async visitFolder(folder: string, above: Route): Promise<void> {
    let entries: FolderEntry[];
    try {
      entries = entriesOf(folder);
    } catch (error) {
      this.fail(folder, above, error, 'other');
      return;
    }
    for (const entry of entries) {
      const route = [...above, entry.name];
      if (isIgnoredInSearch(entry.name)) continue;
      const readableRoute = route.map(readablePath);
      if (!this.rules.isExcluded(readableRoute)) {
        await this.visitEntry(join(folder, entry.name), route, entry);
      } else if (this.rules.matches(readableRoute)) {
        this.excluded++;
      }
    }
  }

  private async visitEntry(
    path: string,
    route: Route,
    { isLink, isFolder }: FolderEntry,
  ): Promise<void> {
    const stats = statOf(path);
    const readableRoute = route.map(readablePath);
    if (stats?.isDirectory() ?? isFolder) {
      const isOutDir = stats && this.rules.outDirs.has(identityOf(path, stats));
      if (isOutDir || !this.rules.descends(readableRoute)) return;
      const isNew = !isLink || this.claimLinkedFolder(path);
      if (isNew) await this.visitFolder(path, route);
    } else if (this.rules.matches(readableRoute)) {
      try {
        await this.visitFile(path, route, stats, isLink);
      } catch (error) {
        const match = this.rules.formats.matchExtension(path);
        this.fail(
          path,
          route,
          error,
          match?.format.read && !match.format.isCode ? 'file' : 'other',
        );
      }
    }
  }

  private async visitFile(
    path: string,
    route: Route,
    stats: BigIntStats | undefined,
    isLink: boolean,
  ): Promise<void> {
    const cause = stats ? undefined : whyNotExaminable(path);
    if (cause) throw cause;
    const file: Candidate = {
      name: readablePath(path),
      readHead: (length) => readHead(path, length),
      open: () => openInputFile(path),
    };
    const { openedFor, unsearchedKind, isText, comesLast }: Choice =
      stats?.isFile() ? await chooseFile(file, this.rules) : {};
    if (!stats || !openedFor) {
      const open = isText ? file.open : undefined;
      this.unopened.push({ label: file.name, unsearchedKind, open });
      return;
    }
    const input: FileInput = {
      kind: 'file',
      ...namesFor(path, route),
      identity: identityOf(path, stats),
      isSearched: true,
      comesLast,
      isLinked:
        isLink || this.linkedFolders.some((folder) => isWithin(path, folder)),
    };
    this.found.push(input);
    if (isLink) this.fileLinks.add(input);
  }
}
