// Generated code declares a type that is named after its file, and one module
// must not declare a type twice.

import { basename, dirname } from 'node:path';
import type { Format } from '../../../kit/format.ts';

export class TypeNames {
  /** Without letter case, since each Kotlin type becomes a file. */
  private readonly taken: Set<string> = new Set();
  private readonly nextNumbers: Map<string, number> = new Map();

  private take(format: Format, name: string): boolean {
    const key = `${format.name} ${name.toLowerCase()}`;
    const isFree = !this.taken.has(key);
    this.taken.add(key);
    return isFree;
  }

  /**
   * Undefined where the file's own name will do. Otherwise the type takes its
   * folder's name too, and then a number.
   */
  claim(format: Format, path: string | undefined): string | undefined {
    const { typeNameFor } = format;
    if (!typeNameFor || !path || this.take(format, typeNameFor(path)))
      return undefined;
    const wanted = typeNameFor(`${basename(dirname(path))} ${basename(path)}`);
    if (this.take(format, wanted)) return wanted;
    const key = `${format.name} ${wanted}`;
    let number = this.nextNumbers.get(key) ?? 2;
    while (!this.take(format, wanted + number)) number++;
    this.nextNumbers.set(key, number + 1);
    return wanted + number;
  }
}
