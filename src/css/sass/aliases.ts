// What build tools add to Sass's own way of finding a file: a package's entry,
// and the aliases of tsconfig.json or jsconfig.json.
// https://www.typescriptlang.org/tsconfig/#paths

import type { JsonObject } from '../../encodings/json/parse.ts';
import { isObject, parseJson } from '../../encodings/json/parse.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { orFailure } from '../../support/errors.ts';
import { resolveRelative } from '../../support/relative-path.ts';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** A configuration may extend another, or refer to those of its parts. */
const MAX_CONFIGS = 16;

/** A file with a fault is for its own tools to complain of. */
async function jsonAt(path: string, context: ReadContext): Promise<JsonObject> {
  const source = await context.neighbor(path);
  const parsed = source && orFailure(() => parseJson(source.text));
  return parsed && 'value' in parsed && isObject(parsed.value)
    ? parsed.value
    : {};
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** The stylesheet that a package's `sass` or `style` field names. */
export async function packageEntry(
  folder: string,
  context: ReadContext,
): Promise<string[]> {
  const manifest = `${folder}/package.json`;
  const { sass, style } = await jsonAt(manifest, context);
  return stringsIn(sass ?? style).map((path) =>
    resolveRelative(manifest, path),
  );
}

/** The paths of the pattern that matches with the longest prefix. */
function substituted(url: string, paths: JsonObject): string[] {
  const matches = Object.keys(paths).flatMap((pattern) => {
    const [prefix, suffix] = pattern.split('*');
    if (suffix === undefined)
      return url === pattern ? { pattern, star: '' } : [];
    const star = url.slice(prefix.length, url.length - suffix.length);
    return prefix + star + suffix === url ? { pattern, star } : [];
  });
  const [best] = matches.sort((a, b) => a.star.length - b.star.length);
  if (!best) return [];
  return stringsIn(paths[best.pattern]).map((path) =>
    path.replace('*', () => best.star),
  );
}

function linkedConfigs(path: string, config: JsonObject): string[] {
  const references = [config.references].flat().filter(isObject);
  return [
    ...stringsIn(config.extends),
    ...references.flatMap((one) => stringsIn(one.path)),
  ]
    .filter((link) => link.startsWith('.'))
    .map((link) => resolveRelative(path, link))
    .flatMap((link) =>
      link.endsWith('.json') ? link : [`${link}.json`, `${link}/tsconfig.json`],
    );
}

/** Where the configurations in these folders, nearest first, send a URL. */
export async function aliasedPlaces(
  url: string,
  folders: readonly string[],
  context: ReadContext,
): Promise<string[]> {
  for (const folder of folders) {
    const configs = new Set(CONFIG_NAMES.map((name) => folder + name));
    const places: string[] = [];
    for (const path of configs) {
      const config = await jsonAt(path, context);
      const { baseUrl, paths } = isObject(config.compilerOptions)
        ? config.compilerOptions
        : ({} as JsonObject);
      const [base] = stringsIn(baseUrl);
      // webpack's users put a tilde before an alias too.
      const targets = [url, url.replace(/^~(?!\/)/, '')].flatMap((one) => [
        ...(isObject(paths) ? substituted(one, paths) : []),
        ...(base === undefined ? [] : [one]),
      ]);
      for (const target of targets)
        places.push(resolveRelative(path, `${base ?? '.'}/${target}`));
      for (const link of linkedConfigs(path, config))
        if (configs.size < MAX_CONFIGS) configs.add(link);
    }
    if (places.length > 0) return places;
  }
  return [];
}
