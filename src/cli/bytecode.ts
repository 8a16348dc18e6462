// The cache of V8's bytecode for the bundle, which the first conversion on a
// machine fills. The cache is one file, `gradconv-<bundle length>.bytecode`:
//
//   bytecode   what V8 made of the bundle
//   bytecode   the same again, to detect damage
//   bundle     the source that it was made from, to detect an upgrade
import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

interface CompileCache {
  enableCompileCache(): void;
  getCompileCacheDir(): string | undefined;
}

/**
 * V8 checks only the source's length, and crashes on damaged bytecode. Full
 * copies are used instead of checksums because comparing them takes less time
 * than loading a hashing module.
 */
function packBytecode(bytecode: Buffer, bundle: Buffer): Buffer {
  return Buffer.concat([bytecode, bytecode, bundle]);
}

/** Undefined unless the file is whole, and made from this bundle. */
function unpackBytecode(file: Buffer, bundle: Buffer): Buffer | undefined {
  const length = (file.length - bundle.length) / 2;
  const bytecode = file.subarray(0, length);
  const isIntact =
    length > 0 && bytecode.equals(file.subarray(length, 2 * length));
  if (!isIntact) return undefined;
  return bundle.equals(file.subarray(2 * length)) ? bytecode : undefined;
}

/**
 * Bytecode is code, so on a shared machine it must be the user's own, and
 * closed to others. A group that has the user's own number is the private one
 * that many systems give each user. Windows has a temporary folder for each
 * user.
 */
function isPrivate({ uid, gid, mode }: Stats): boolean {
  const user = process.getuid?.();
  if (user === undefined) return true;
  const writableByOthers =
    gid === user ? constants.S_IWOTH : constants.S_IWOTH | constants.S_IWGRP;
  return uid === user && (mode & writableByOthers) === 0;
}

export function isAbsentOrPrivate(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  return !stats || (stats.isDirectory() && isPrivate(stats));
}

export function readCachedBytecode(
  path: string,
  bundle: Buffer,
): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    // The open file is examined, so that it cannot be swapped after the check.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    return stats.isFile() && isPrivate(stats)
      ? unpackBytecode(readFileSync(descriptor), bundle)
      : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Node 22 has a cache with a folder for each version and user:
 * https://nodejs.org/api/module.html#module-compile-cache
 */
function nodeCacheFolder(modules: CompileCache): string | undefined {
  // Once the cache is enabled, Node loads other modules from it too, so it must
  // not be a folder that someone else can write to.
  if (isAbsentOrPrivate(join(tmpdir(), 'node-compile-cache')))
    modules.enableCompileCache();
  return modules.getCompileCacheDir();
}

/** Node 20 has none, so there gradconv keeps a folder of the same kind. */
function ownCacheFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return join(
    tmpdir(),
    `gradconv-cache-${process.version}-${process.arch}-${process.getuid?.() ?? 'user'}`,
  );
}

/** Undefined where the cache is turned off, or others can write to it. */
export function cachedBytecodePath(bundle: Buffer): string | undefined {
  try {
    const modules = require('node:module');
    const folder = modules.enableCompileCache
      ? nodeCacheFolder(modules)
      : ownCacheFolder();
    // Node's own entry would hold only the top level of the bundle, so the file
    // is gradconv's own.
    return folder && isAbsentOrPrivate(folder)
      ? join(folder, `gradconv-${bundle.length}.bytecode`)
      : undefined;
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written only costs time. */
export function writeCachedBytecode(
  path: string,
  bytecode: Buffer,
  bundle: Buffer,
): void {
  const tempPath = `${path}.${process.pid}.tmp`;
  try {
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      writeFileSync(tempPath, packBytecode(bytecode, bundle), {
        flag: 'wx',
        mode: 0o600,
      });
      renameSync(tempPath, path);
    } finally {
      rmSync(tempPath, { force: true });
    }
  } catch {
    return;
  }
}
