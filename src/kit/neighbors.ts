// What a reader may see besides its own file.
import type { ReadInput } from './source.ts';

/**
 * How much has been unpacked. A zip and the zips inside it share the limits.
 */
export interface Unpacking {
  /** How many zips deep this one lies, from 1. */
  readonly depth: number;
  readonly spent: { bytes: number; entries: number };
}

/**
 * The inputs of a run. The same object serves the whole run, so that readers
 * can use it as a cache key.
 */
export interface OtherInputs {
  readonly names: readonly string[];
  /** Empty for a file that cannot be read. */
  text(name: string): Promise<string>;
}

/**
 * For a compiler that reads the disk itself. Paths are as in `Neighbors`, and
 * URLs are file URLs.
 */
export interface Disk {
  readonly urlOf: (path: string) => string;
  readonly pathOf: (url: string) => string;
  /** The path to a folder that the user named. */
  pathOfFolder(folder: string): string;
  /** How many folders hold a file, the root included. */
  heightOf(path: string): number;
  /** Says that files may have been read that `read` was not asked for. */
  noteUnseenRead(): void;
}

/**
 * The files around the one that is read, for imports. Paths are relative to its
 * folder, with forward slashes.
 */
export interface Neighbors {
  /**
   * @internal The run's other inputs, where there are any. Asking for them
   * makes this input depend on them all: --watch then reads it again when any
   * changes, and --prune keeps its outputs when any fails.
   */
  readonly others?: () => OtherInputs;
  /** @internal Set for a file on disk. */
  readonly disk?: Disk;
  /** @internal Set for a file inside a zip. */
  readonly unpacking?: Unpacking;
  /** @internal The same for a file inside a smart object. */
  readonly smartObjects?: Unpacking;
  /** @internal The names of the files in a folder. */
  readonly list?: (folder: string) => readonly string[];
  /**
   * @internal Loads something from a folder once for all the inputs of a run.
   * Each input that asks depends on whatever `load` has read.
   */
  readonly once?: <Result>(
    folder: string,
    load: (neighbors: Neighbors) => Promise<Result>,
  ) => Promise<Result>;
  /** Undefined where there is no such file. */
  read(path: string): ReadInput | undefined | Promise<ReadInput | undefined>;
}
