// Loads the bundled command line with the bytecode that an earlier run saved,
// which spares compiling it again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import {
  cachedBytecodePath,
  readCachedBytecode,
  writeCachedBytecode,
} from './bytecode.ts';
import type { main } from './main.ts';

const BUNDLE = join(__dirname, 'main.cjs');
/**
 * V8 saves the script's name in the bytecode, which several installs may share,
 * so the name is not a real path.
 */
const SCRIPT_NAME = 'gradconv/main.cjs';

/**
 * In a longer run, V8 discards the bytecode of functions that ran only at the
 * start, which are those that are most worth keeping.
 */
const BRIEF_SECONDS = 3;

export async function start(argv: readonly string[]): Promise<void> {
  const bundle = readFileSync(BUNDLE);
  const cachePath = cachedBytecodePath(bundle);
  const cachedData =
    cachePath === undefined ? undefined : readCachedBytecode(cachePath, bundle);
  const source = `(function (module, require, __filename) {${bundle.toString('latin1')}\n})`;
  const script = new Script(source, { filename: SCRIPT_NAME, cachedData });
  const loaded = { exports: {} as { main: typeof main } };
  script.runInThisContext()(loaded, require, BUNDLE);
  const finished = await loaded.exports.main(argv, (url) => import(url));
  // V8 compiles a function when it is first called, so only a typical run
  // leaves bytecode that is worth keeping.
  const needsSaving = !cachedData || script.cachedDataRejected;
  const isTypical = finished === 'convert' && process.uptime() < BRIEF_SECONDS;
  if (cachePath && needsSaving && isTypical)
    writeCachedBytecode(cachePath, script.createCachedData(), bundle);
}
