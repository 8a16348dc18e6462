// --plugin: a module whose default export is a format, or a list of them.
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve as resolveModule } from 'import-meta-resolve';
import { checkPlugin, tableWith } from '../api/plugins.ts';
import type { FormatTable } from '../kit/format-table.ts';
import { quote } from '../support/errors.ts';
import { usageError } from './parsing/arguments.ts';
import { statOf } from './system/stats.ts';

/** The bundle is run as a plain script, which has no `import()` of its own. */
export type ImportModule = (url: string) => Promise<{ default?: unknown }>;

/** `folder` is where a path starts, and where packages are installed. */
export function pluginUrl(name: string, folder: string = '.'): string {
  const path = resolve(folder, name);
  if (statOf(path)?.isFile()) return pathToFileURL(path).href;
  try {
    const url = resolveModule(name, pathToFileURL(`${resolve(folder)}/`).href);
    if (statOf(fileURLToPath(url))?.isFile()) return url;
  } catch {
    // Whatever the resolver's cause, the remedy is the same.
  }
  throw usageError(
    `the plugin ${quote(name)} is neither a file nor an installed package; check the path, or install it`,
  );
}

async function formatsIn(
  name: string,
  importModule: ImportModule,
): Promise<unknown[]> {
  const failToLoad = (error: unknown): never => {
    if (Reflect.get(Object(error), 'code') === 'ERR_UNKNOWN_FILE_EXTENSION') {
      throw usageError(
        `the plugin ${quote(name)} is not JavaScript, which this Node needs; compile it first, and name the .mjs or .js file`,
      );
    }
    const [cause] = String(error).slice(0, 200).split('\n');
    throw usageError(
      `the plugin ${quote(name)} could not be loaded (${cause}); mend it, or leave it out`,
    );
  };
  const url = pluginUrl(name);
  const { default: exported } = await importModule(url).catch(failToLoad);
  const formats =
    Array.isArray(exported) && exported.length > 0 ? exported : [exported];
  for (const format of formats)
    checkPlugin(format, `the default export of the plugin ${quote(name)}`);
  return formats;
}

export async function loadPlugins(
  names: readonly string[],
  importModule: ImportModule,
): Promise<FormatTable> {
  const formats = new Set<unknown>();
  for (const name of names) {
    for (const format of await formatsIn(name, importModule))
      formats.add(format);
  }
  return tableWith([...formats]);
}
