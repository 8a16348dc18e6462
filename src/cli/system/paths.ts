// A file name is bytes, which need not be UTF-8. So that a path can still be a
// string, other bytes are held as lone surrogates, as Python holds them:
// https://peps.python.org/pep-0383/
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { decodeUnlabelled } from '../../encodings/text/decode.ts';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

function hasEscapedBytes(path: string): boolean {
  // Windows names are UTF-16, where a lone surrogate stands for itself.
  return process.platform !== 'win32' && ESCAPED_BYTE.test(path);
}

function bytesOf(path: string): Buffer {
  const pieces = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    pieces.map((piece, i) =>
      i % 2 === 0
        ? Buffer.from(piece)
        : Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE),
    ),
  );
}

function nameFromBytes(name: Buffer): string {
  if (isUtf8(name)) return name.toString();
  return String.fromCharCode(
    ...Array.from(name, (byte) => (byte < 0x80 ? byte : ESCAPE_BASE + byte)),
  );
}

export function fromSystemPath(path: Buffer): string {
  if (isUtf8(path)) return path.toString();
  const names = path.toString('latin1').split('/');
  return names
    .map((name) => nameFromBytes(Buffer.from(name, 'latin1')))
    .join('/');
}

/** What Node's file functions need. */
export function systemPath(path: string): string | Buffer {
  return hasEscapedBytes(path) ? bytesOf(path) : path;
}

/**
 * For messages and output names. A name that is not UTF-8 is read as
 * Windows-1252.
 */
export function readablePath(path: string): string {
  if (!hasEscapedBytes(path)) return path;
  return path.replace(/[^/]+/g, (name) => decodeUnlabelled(bytesOf(name)));
}

/**
 * Node replaces bytes of an argument that are not UTF-8 with U+FFFD. On Linux
 * the original bytes can be recovered from /proc.
 */
export function exactArguments(argv: readonly string[]): readonly string[] {
  if (process.platform !== 'linux') return argv;
  if (!argv.some((word) => word.includes('\ufffd'))) return argv;
  try {
    const words = readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    const exact = words
      .slice(-argv.length - 1, -1)
      .map((word) => Buffer.from(word, 'latin1'));
    const areSameWords = argv.every((word, i) => word === exact[i]?.toString());
    return areSameWords ? exact.map(fromSystemPath) : argv;
  } catch {
    return argv;
  }
}

/** The path and the folders above it, the nearest first. */
export function pathAndAncestors(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...pathAndAncestors(parent)];
}

export function isWithin(path: string, folder: string): boolean {
  const prefix = folder.endsWith(sep) ? folder : `${folder}${sep}`;
  return `${path}${sep}`.startsWith(prefix);
}
