// Loads the bundled command line with the bytecode that the build saved, which spares compiling it on every run.
// Bytecode suits only the Node that made it; any other compiles the bundle as usual.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import type { main } from './main.ts';

const BUNDLE = join(__dirname, 'main.cjs');
const BYTECODE = join(__dirname, `main-${process.platform}-${process.arch}-${process.version}.bytecode`);
/** V8 saves the script's name in the bytecode, so the name is not a real path. */
const SCRIPT_NAME = 'gradconv/main.cjs';
const CHECKSUM_BYTES = 4;

/** V8 compares only the source's length, and crashes on damaged bytecode, so this covers both. */
function checksum(bundle: Buffer, bytecode: Buffer): number {
  return crc32(bytecode, crc32(bundle));
}

function savedBytecodeFor(bundle: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(BYTECODE);
    const bytecode = file.subarray(0, -CHECKSUM_BYTES);
    return file.readUInt32BE(bytecode.length) === checksum(bundle, bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function load(bundle: Buffer, cachedData?: Buffer): { script: Script; run: typeof main } {
  const source = `(function (module, require, __filename) {${bundle.toString('latin1')}\n})`;
  const script = new Script(source, { filename: SCRIPT_NAME, cachedData });
  const loaded = { exports: {} as { main: typeof main } };
  script.runInThisContext()(loaded, require, BUNDLE);
  return { script, run: loaded.exports.main };
}

export function start(argv: readonly string[]): Promise<void> {
  const bundle = readFileSync(BUNDLE);
  return load(bundle, savedBytecodeFor(bundle)).run(argv, (url) => import(url));
}

/** V8 compiles a function when it is first called, so the bytecode is saved after a typical run. */
export async function saveBytecode(argv: readonly string[]): Promise<void> {
  const bundle = readFileSync(BUNDLE);
  const { script, run } = load(bundle);
  await run(argv, (url) => import(url));
  const bytecode = script.createCachedData();
  const trailer = Buffer.alloc(CHECKSUM_BYTES);
  trailer.writeUInt32BE(checksum(bundle, bytecode));
  writeFileSync(BYTECODE, Buffer.concat([bytecode, trailer]));
}
