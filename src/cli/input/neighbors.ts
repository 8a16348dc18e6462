// Gives readers the files beside an input, and the run's other inputs.

import type { BigIntStats } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Disk, Neighbors, OtherInputs } from '../../kit/neighbors.ts';
import { openSource, type ReadInput } from '../../kit/source.ts';
import { GradconvError } from '../../support/errors.ts';
import { entriesOf, openInputFile } from '../system/files.ts';
import { systemPath } from '../system/paths.ts';
import { identityOf, stampOf, statOf } from '../system/stats.ts';
import type { FileInput, Input } from './input.ts';

/** What `Neighbors.once` has loaded, and the record of what that read. */
interface SharedLoad {
  readonly reader: FileNeighbors;
  readonly result: Promise<unknown>;
}

/** The inputs of one run, as the reader of any one of them may use them. */
export class RunInputs {
  readonly others: OtherInputs | undefined;
  readonly hasLinks: boolean;
  /** By the folder's whole path. */
  readonly sharedLoads: Map<string, SharedLoad> = new Map();
  private readonly identities: ReadonlySet<string>;
  private readonly files: readonly FileInput[];
  private knownStamp: string | undefined;

  constructor(inputs: readonly Input[]) {
    const files = inputs.filter((input) => input.kind === 'file');
    this.files = files;
    this.others = otherInputsOf(inputs);
    this.hasLinks = files.some(({ isLinked }) => isLinked);
    this.identities = new Set(
      files.filter(({ isLinked }) => !isLinked).map(({ identity }) => identity),
    );
  }

  /** It changes with the list of the files, and with any of them. */
  get stamp(): string {
    this.knownStamp ??= this.files
      .map(({ label, path }) => label + stampOf(statOf(path)))
      .join('\0');
    return this.knownStamp;
  }

  includes(identity: string): boolean {
    return this.identities.has(identity);
  }
}

/**
 * The files around one input. It records which ones the reader asks for, since
 * the output depends on them too.
 */
export class FileNeighbors implements Neighbors {
  /**
   * Each path that was asked for, with its stamp. The stamp is taken before the
   * first read, so that --watch notices any later save.
   */
  readonly asked: Map<string, string> = new Map();
  /** The files that were read and are among the run's inputs. */
  readonly inputsRead: Set<string> = new Set();
  /** The reader asked whether there are other inputs. */
  hasAskedForOthers: boolean = false;
  usesOthers: boolean = false;
  hasReadOutside: boolean = false;
  private readonly folder: string;
  private readonly run: RunInputs;

  constructor(folder: string, run: RunInputs) {
    this.folder = folder;
    this.run = run;
  }

  get others(): (() => OtherInputs) | undefined {
    const { others, hasLinks } = this.run;
    this.hasAskedForOthers = true;
    if (!others) return undefined;
    return () => {
      this.usesOthers = true;
      this.hasReadOutside ||= hasLinks;
      return others;
    };
  }

  /** A folder whose name is not UTF-8 has no URL. */
  get disk(): Disk | undefined {
    const folder = resolve(this.folder);
    if (systemPath(folder) !== folder) return undefined;
    const pathTo = (target: string): string =>
      relative(folder, target).replaceAll(sep, '/') || '.';
    return {
      urlOf: (path) => pathToFileURL(resolve(folder, path)).href,
      pathOf: (url) =>
        url.startsWith('file:') ? pathTo(fileURLToPath(url)) : url,
      pathOfFolder: pathTo,
      heightOf: (path) => resolve(folder, path).split(sep).length - 1,
      noteUnseenRead: () => {
        this.hasReadOutside = true;
      },
    };
  }

  private examine(path: string): BigIntStats | undefined {
    const stats = statOf(path);
    if (!this.asked.has(path)) this.asked.set(path, stampOf(stats));
    return stats;
  }

  readonly list = (relativeFolder: string): string[] => {
    const folder = join(this.folder, relativeFolder);
    return this.examine(folder)?.isDirectory()
      ? entriesOf(folder).map(({ name }) => name)
      : [];
  };

  readonly once = async <Result>(
    relativeFolder: string,
    load: (neighbors: Neighbors) => Promise<Result>,
  ): Promise<Result> => {
    const folder = resolve(this.folder, relativeFolder);
    let shared = this.run.sharedLoads.get(folder);
    if (!shared) {
      const reader = new FileNeighbors(this.folder, this.run);
      shared = { reader, result: load(reader) };
      this.run.sharedLoads.set(folder, shared);
    }
    const { reader, result } = shared;
    try {
      return (await result) as Result;
    } finally {
      for (const [path, stamp] of reader.asked) this.asked.set(path, stamp);
      for (const path of reader.inputsRead) this.inputsRead.add(path);
      this.hasReadOutside ||= reader.hasReadOutside;
    }
  };

  read(relativePath: string): ReadInput | undefined {
    const path = join(this.folder, relativePath);
    const stats = this.examine(path);
    if (!stats?.isFile()) return undefined;
    if (this.run.includes(identityOf(path, stats))) this.inputsRead.add(path);
    else this.hasReadOutside = true;
    return openInputFile(path);
  }
}

export async function contentOf({
  path,
  inside,
}: FileInput): Promise<ReadInput> {
  return inside ? inside.archive.content(inside.path) : openInputFile(path);
}

/**
 * Empty for a file that cannot be read, since its fault is reported elsewhere.
 */
export async function textOf(
  open: () => ReadInput | Promise<ReadInput>,
): Promise<string> {
  try {
    const source = await openSource(await open(), '');
    const whole = await source.whole();
    return whole.text;
  } catch (error) {
    if (error instanceof GradconvError) return '';
    throw error;
  }
}

/** Undefined where the run has fewer than two files. */
function otherInputsOf(inputs: readonly Input[]): OtherInputs | undefined {
  const byLabel = new Map<string, FileInput>();
  for (const input of inputs) {
    if (input.kind === 'file') byLabel.set(input.label, input);
  }
  if (byLabel.size === 0 || inputs.length < 2) return undefined;
  return {
    names: [...byLabel.keys()].sort(),
    async text(name): Promise<string> {
      const input = byLabel.get(name);
      // A pipe can be read only once.
      return input && statOf(input.path)?.isFile()
        ? textOf(() => contentOf(input))
        : '';
    },
  };
}
