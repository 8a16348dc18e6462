// Loads the bundled command line with the bytecode that the build saved, which spares compiling it on every run.
// Bytecode suits only the Node that made it. Any other keeps its own in Node's compile cache, where it has one.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

import type { main } from './main.ts';

const BUNDLE = join(__dirname, 'main.cjs');
const BYTECODE = join(__dirname, `main-${process.platform}-${process.arch}-${process.version}.bytecode`);
/** V8 saves the script's name in the bytecode, so the name is not a real path. */
const SCRIPT_NAME = 'gradconv/main.cjs';
/**
 * V8 compares only the source's length, and crashes on damaged bytecode. So the file has the bytecode twice and then
 * the bundle, since comparing them takes less time than loading a checksum's module.
 */
function savedBytecodeFor(bundle: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(BYTECODE);
    const length = (file.length - bundle.length) / 2;
    const bytecode = file.subarray(0, length);
    const isIntact = length > 0 && bytecode.equals(file.subarray(length, 2 * length));
    return isIntact && bundle.equals(file.subarray(2 * length)) ? bytecode : undefined;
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
  const bytecode = savedBytecodeFor(bundle);
  // https://nodejs.org/api/module.html#module-compile-cache
  if (!bytecode) require('node:module').enableCompileCache?.();
  const run: typeof main = bytecode ? load(bundle, bytecode).run : require(BUNDLE).main;
  return run(argv, (url) => import(url));
}

/** V8 compiles a function when it is first called, so the bytecode is saved after a typical run. */
export async function saveBytecode(argv: readonly string[]): Promise<void> {
  const bundle = readFileSync(BUNDLE);
  const { script, run } = load(bundle);
  await run(argv, (url) => import(url));
  const bytecode = script.createCachedData();
  writeFileSync(BYTECODE, Buffer.concat([bytecode, bytecode, bundle]));
}
