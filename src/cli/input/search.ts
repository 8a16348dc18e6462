// The searches of one run: folders and globs, less what is excluded.
import type { FormatTable } from '../../kit/format-table.ts';
import { identityAt } from '../system/stats.ts';
import type { Glob } from './globs.ts';
import type { Input } from './input.ts';
import { Walk } from './walk.ts';

export interface SearchOptions {
  readonly formats: FormatTable;
  readonly exclusions: readonly string[];
  readonly included?: readonly string[];
  readonly outDir?: string;
}

export class Search {
  passedOver: number = 0;
  /** How many of those passed over have each extension that is read only when it is asked for. */
  readonly unsearched: Map<string, number> = new Map();
  /** The folders in which a search began. */
  readonly roots: string[] = [];
  private excluded: number = 0;
  private readonly options: SearchOptions;

  constructor(options: SearchOptions) {
    this.options = options;
  }

  async folder(root: string, glob?: Glob, pattern: string = ''): Promise<readonly Input[]> {
    const { formats, exclusions, outDir } = this.options;
    const walk = new Walk(root, {
      matches: glob?.matches ?? (() => true),
      descends: glob?.descends ?? (() => true),
      isExcluded:
        exclusions.length > 0 ? (await import('./globs.ts')).exclusionMatcher(exclusions, root) : () => false,
      outDir: identityAt(outDir),
      formats,
      pattern: pattern.toLowerCase(),
      included: this.options.included ?? [],
    });
    const inputs = await walk.run();
    this.roots.push(root);
    this.passedOver += walk.passedOver;
    this.excluded += walk.excluded;
    for (const extension of walk.unsearched)
      this.unsearched.set(extension, (this.unsearched.get(extension) ?? 0) + 1);
    return inputs;
  }

  /** Undefined if nothing matches. */
  async glob(pattern: string): Promise<Input[] | undefined> {
    const glob = (await import('./globs.ts')).parseGlob(pattern);
    const before = this.passedOver + this.excluded;
    const lists: (readonly Input[])[] = [];
    for (const root of glob.roots) lists.push(await this.folder(root, glob, pattern));
    const found = lists.flat();
    return found.length > 0 || this.passedOver + this.excluded > before ? found : undefined;
  }
}
