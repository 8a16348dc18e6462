import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { checkLimit } from '../../model/limits.ts';
import { GradconvError } from '../../model/problems.ts';

const CHUNK = 1 << 16;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied; check who may use it',
  EPERM: 'permission is denied; check who may use it',
  ENOENT: 'no such file or folder; check the path',
  EISDIR: 'it is a folder; name a file, or use -d to write a folder',
  ENOTDIR: 'part of the path is a file, not a folder; choose another path',
  EEXIST: 'part of the path is a file, not a folder; choose another path',
  ENOSPC: 'the disk is full; free some space',
  EDQUOT: 'the disk quota is used up; free some space',
  EFBIG: 'the file would be larger than this system allows; raise the limit',
  EROFS: 'the file system is read-only; choose another place',
  ENAMETOOLONG: 'the path is too long; choose a shorter one',
  ELOOP: 'its links form a loop; mend them',
};

/** Restates a system error plainly. Anything else passes through. */
export function fileError(error: unknown, action: string): unknown {
  const code =
    error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
  return code
    ? new GradconvError('io', `cannot ${action}: ${CAUSES[code] ?? `the system reports ${code}`}`)
    : error;
}

/** Follows links. Undefined for anything that cannot be a path to something, such as a long gradient. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for every name and link that leads to one file. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

export function identityAt(path: string | undefined): string | undefined {
  const stats = path === undefined ? undefined : statOf(path);
  return stats && identityOf(stats);
}

export function isWithin(path: string, folder: string): boolean {
  return `${path}${sep}`.startsWith(folder.endsWith(sep) ? folder : `${folder}${sep}`);
}

function withFile<Result>(path: string, use: (descriptor: number) => Result): Result {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return use(descriptor);
  } catch (error) {
    throw fileError(error, 'read it');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function readUpTo(descriptor: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer));
}

export function readHead(path: string, length: number): Buffer {
  return withFile(path, (descriptor) => readUpTo(descriptor, length));
}

/** Refuses a file beyond the limit without reading it, and a pipe as soon as it passes the limit. */
export function readInputFile(path: string): Buffer {
  return withFile(path, (descriptor) => {
    const { size } = fstatSync(descriptor);
    checkLimit('bytes', size);
    const chunks = [readUpTo(descriptor, size || CHUNK)];
    let total = chunks[0].length;
    // A pipe has no size, and is read until it gives nothing.
    while (total !== size && chunks[chunks.length - 1].length > 0) {
      chunks.push(Buffer.from(readUpTo(descriptor, CHUNK)));
      total += chunks[chunks.length - 1].length;
      checkLimit('bytes', total);
    }
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  });
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let total = 0;
  try {
    for await (const chunk of process.stdin) {
      total += chunk.length;
      checkLimit('bytes', total);
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, 'read it');
  }
  return Buffer.concat(chunks);
}
