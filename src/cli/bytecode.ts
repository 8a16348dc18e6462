// Files of V8's bytecode for the bundle.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * V8 compares only the source's length, and crashes on damaged bytecode. So the file has the bytecode twice and then
 * the bundle, since comparing them takes less time than loading a checksum's module.
 */
export function packBytecode(bytecode: Buffer, bundle: Buffer): Buffer {
  return Buffer.concat([bytecode, bytecode, bundle]);
}

/** Undefined unless the file is there, whole, and made from this bundle. */
export function readBytecode(path: string, bundle: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const length = (file.length - bundle.length) / 2;
    const bytecode = file.subarray(0, length);
    const isIntact = length > 0 && bytecode.equals(file.subarray(length, 2 * length));
    return isIntact && bundle.equals(file.subarray(2 * length)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A place in Node's compile cache, which has a folder for each version and user. Node's own entry would hold only the
 * top level of the bundle. Undefined before Node 22, or where the cache is turned off.
 * https://nodejs.org/api/module.html#module-compile-cache
 */
export function cachedBytecodePath(bundle: Buffer): string | undefined {
  const modules = require('node:module');
  modules.enableCompileCache?.();
  const folder: string | undefined = modules.getCompileCacheDir?.();
  return folder && join(folder, `gradconv-${bundle.length}.bytecode`);
}

/** A cache that cannot be written only costs time. */
export function writeToCache(path: string, file: Buffer): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    try {
      writeFileSync(draft, file, { flag: 'wx', mode: 0o600 });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    return;
  }
}
