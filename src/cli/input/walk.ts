// Finds gradient files in folders, in an order that is the same on every machine.
import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { matchExtension, matchSignature } from '../../formats/table.ts';
import { fileError } from '../system/errors.ts';
import { readHead } from '../system/files.ts';
import { isWithin } from '../system/paths.ts';
import { identityAt, identityOf, statOf } from '../system/stats.ts';

export interface Found {
  readonly path: string;
  readonly route: readonly string[];
  /** Undefined for a folder that could not be read. */
  readonly identity?: string;
  readonly error?: unknown;
}

interface Walk {
  readonly realRoot: string;
  readonly found: Found[];
  /** Whether a file is wanted, given its route. */
  readonly matches: (route: readonly string[]) => boolean;
  /** Whether anything wanted could lie in a folder. */
  readonly descends: (route: readonly string[]) => boolean;
  readonly followed: Set<string>;
}

/** Other text is not read for gradients: notes and scripts often mention one. */
function isGradientFile(path: string): boolean {
  if (matchExtension(path)?.format.loadReader) return true;
  try {
    return matchSignature(readHead(path, 16))?.loadReader !== undefined;
  } catch {
    return false;
  }
}

export class Search {
  passedOver: number = 0;
  private readonly outDir: string | undefined;

  constructor(outDir: string | undefined) {
    this.outDir = identityAt(outDir);
  }

  folder(
    root: string,
    matches: Walk['matches'] = () => true,
    descends: Walk['descends'] = () => true,
  ): Found[] {
    const walk: Walk = { realRoot: realpathSync(root), found: [], matches, descends, followed: new Set() };
    this.visit(root, [], walk);
    return walk.found;
  }

  /** A folder that matches is searched whole, as it is when a shell expands the glob. Undefined if nothing matches. */
  async glob(pattern: string): Promise<Found[] | undefined> {
    const { default: picomatch } = await import('picomatch');
    const { base, glob } = picomatch.scan(sep === '\\' ? pattern.replaceAll('\\', '/') : pattern);
    if (!glob || !statOf(base || '.')?.isDirectory()) return undefined;
    const isMatch = picomatch(glob.replace(/\/$/, ''), { nocase: true });
    const matches = (route: readonly string[]): boolean =>
      route.some((_, i) => isMatch(route.slice(0, i + 1).join('/')));
    const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length;
    const before = this.passedOver;
    const found = this.folder(base || '.', matches, (route) => route.length < depth || matches(route));
    return found.length > 0 || this.passedOver > before ? found : undefined;
  }

  /** A link into the tree, or to a folder around it, would only show the same files again. */
  private leadsSomewhereNew(link: string, { realRoot, followed }: Walk): boolean {
    const target = realpathSync(link);
    const isNew =
      !isWithin(target, realRoot) &&
      !isWithin(realRoot, target) &&
      ![...followed].some((folder) => isWithin(target, folder));
    if (isNew) followed.add(target);
    return isNew;
  }

  private visit(folder: string, above: readonly string[], walk: Walk): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name.normalize() < b.name.normalize() ? -1 : 1,
      );
    } catch (error) {
      walk.found.push({ path: folder, route: above, error: fileError(error, 'read the folder') });
      return;
    }
    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const [path, route] = [join(folder, entry.name), [...above, entry.name]];
      const stats = statOf(path);
      if (stats?.isDirectory()) {
        const isWanted = identityOf(path, stats) !== this.outDir && walk.descends(route);
        if (isWanted && (!entry.isSymbolicLink() || this.leadsSomewhereNew(path, walk)))
          this.visit(path, route, walk);
      } else if (walk.matches(route)) {
        if (stats?.isFile() && isGradientFile(path))
          walk.found.push({ path, route, identity: identityOf(path, stats) });
        else this.passedOver++;
      }
    }
  }
}
