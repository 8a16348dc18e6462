import { join } from 'node:path';
import type { Neighbors } from '../../kit/options.ts';
import type { ReadInput } from '../../kit/source.ts';
import { openInputFile } from '../system/files.ts';
import { statOf } from '../system/stats.ts';

/** The ordinary files around one input. It notes what is asked for, since those are inputs too. */
export class FileNeighbors implements Neighbors {
  readonly asked: Set<string> = new Set();
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  read(relativePath: string): ReadInput | undefined {
    const path = join(this.folder, relativePath);
    this.asked.add(path);
    return statOf(path)?.isFile() ? openInputFile(path) : undefined;
  }
}
