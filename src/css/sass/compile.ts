// Compiles a project, and traces what comes out, or goes wrong, to its source.

import { decode, type SourceMapMappings } from '@jridgewell/sourcemap-codec';
import { locator } from '../../encodings/text/locate.ts';
import type { Disk } from '../../kit/neighbors.ts';
import { GradconvError, quote, quoteName } from '../../support/errors.ts';
import { excerpt, optionName } from '../../support/wording.ts';
import type { Statement } from '../sheet/statements.ts';
import type { Compiled, Failure, Importer, Job } from './compiler.ts';
import { compileSass } from './compiler.ts';
import type { Entry } from './entry.ts';
import { entryOf } from './entry.ts';
import type { Project } from './project.ts';
import { syntaxOf } from './spellings.ts';
import { CAPTURE_URL } from './worker-source.ts';

export interface Output {
  readonly css: string;
  /** The paths of the files that Sass loaded. */
  readonly loaded: readonly string[];
  /** The final values of variables, with maps flattened. */
  readonly captured: readonly {
    readonly assignment: Statement;
    readonly keys: readonly string[];
    readonly value: string;
  }[];
  /** Where a statement of `css` was written. */
  readonly originOf: (statement: Statement) => Origin | undefined;
}

export type Origin =
  /** In the first file. */
  | { readonly offset: number }
  /** In another. Both numbers count from 0. */
  | { readonly path: string; readonly line: number; readonly column: number };

/** Files that are not on disk get URLs that Sass cannot follow by itself. */
const MADE_UP_URLS: Pick<Disk, 'urlOf' | 'pathOf'> = {
  urlOf: (path) => `sheet:/${encodeURIComponent(path)}/`,
  pathOf: (url) => decodeURIComponent(url.split('/')[1] ?? ''),
};

function diskOf({ files, isUtf8 }: Project): Disk | undefined {
  return isUtf8 ? files.context.host.neighbors?.disk : undefined;
}

function importerOf(project: Project): Importer {
  const { files } = project;
  const disk = diskOf(project);
  const { urlOf, pathOf } = disk ?? MADE_UP_URLS;
  return {
    async find(url, from, isImport) {
      const found = await files.find({ url, isImport }, pathOf(from));
      if (!found || (disk && found.by === 'sass')) return null;
      return found.paths.length === 1
        ? { url: urlOf(found.paths[0]) }
        : { fault: "It's not clear which file to import." };
    },
    async load(url) {
      const path = pathOf(url);
      const source = await files.source(path);
      return { contents: source?.text ?? '', syntax: syntaxOf(path) };
    },
  };
}

/** Makes a function from a line and a column, both from 0, to an offset. */
export function offsetFinder(
  text: string,
): (line: number, column: number) => number {
  const starts = [
    0,
    ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
  ];
  return (line, column) => (starts[line] ?? text.length) + column;
}

/**
 * Looks statements up in the source map: https://tc39.es/ecma426/
 * Sass prints one declaration a line, and a line's first mapping is that of
 * its property. A later one may lead to a variable.
 */
function originFinder(
  { css, mappings, sources }: Compiled,
  entry: Entry,
  project: Project,
): Output['originOf'] {
  const { pathOf } = diskOf(project) ?? MADE_UP_URLS;
  const locate = locator(css);
  const offsetIn = offsetFinder(entry.text);
  let lines: SourceMapMappings | undefined;
  let paths: string[] | undefined;
  return ({ offset }) => {
    lines ??= decode(mappings);
    paths ??= sources.map(pathOf);
    const place = locate(offset) as { line: number };
    const [, source, line = 0, column = 0] = lines[place.line - 1]?.[0] ?? [];
    if (source === undefined) return undefined;
    return paths[source] === project.entry.path
      ? { offset: entry.sourceOffset(offsetIn(line, column)) }
      : { path: paths[source], line, column };
  };
}

/**
 * Sass's error messages, each in three groups: its own words, text quoted from
 * the files, and its own words again. Any other message may come wholly from
 * the files, as that of `@error` does.
 */
const KNOWN_CAUSES = [
  /^(Undefined (?:variable|mixin|function)|It's not clear which file to import|[Ee]xpected (?:"."|expression|identifier|selector|string|digit|newline))()()$/,
  /^(Undefined operation |There is no module with (?:the )?namespace )(.*)()$/,
  /^()(.*)( is not an? (?:color|number|string|map|int))$/,
];

function withExcerptsMarked(cause: string): string {
  const matches = KNOWN_CAUSES.map((pattern) => pattern.exec(cause));
  const [, before = '', fromFiles = cause, after = ''] =
    matches.find(Boolean) ?? [];
  return before + excerpt(fromFiles) + after;
}

function failureToError(
  { failure, url, line, column, text }: Failure,
  entry: Entry,
  project: Project,
): GradconvError {
  const { pathOf } = diskOf(project) ?? MADE_UP_URLS;
  const path = url && url !== CAPTURE_URL ? pathOf(url) : project.entry.path;
  const isInEntry = path === project.entry.path;
  const offset = entry.sourceOffset(offsetFinder(entry.text)(line, column));
  const place = isInEntry ? locator(project.entry.text)(offset) : undefined;
  const cause = failure
    .split('\n')[0]
    .replace(/\.(?: Found:)?$/, '')
    .slice(0, 200);
  // The message names no file, so that all the files that lack one import have
  // one cause.
  if (cause.startsWith("Can't find stylesheet")) {
    const missing = /["']([^"']*)["']/.exec(text)?.[1] ?? text;
    return new GradconvError(
      'unresolved-reference',
      `Sass cannot find ${quote(missing)}; install its package, or give its folder with ${optionName('loadPath')}`,
      place,
    );
  }
  const where = isInEntry
    ? ''
    : ` in ${quoteName(project.files.nameOf(path).split('/').slice(-3).join('/'))} at line ${line + 1}`;
  const isMissing = /^(?:Undefined (?!operation)|There is no module)/.test(
    cause,
  );
  const subject = isMissing
    ? ` (${quote(text.split('\n')[0].replace(/["']/g, ''))})`
    : '';
  const remedy = isMissing
    ? 'convert the file that loads it all'
    : 'correct it';
  return new GradconvError(
    isMissing ? 'unresolved-reference' : 'syntax',
    `Sass stops${where}: ${withExcerptsMarked(cause)}${subject}; ${remedy}, or compile it and pipe it in`,
    place,
  );
}

export async function compileProject(
  project: Project,
): Promise<Output | GradconvError> {
  const entry = await entryOf(project);
  const disk = diskOf(project);
  const { urlOf, pathOf } = disk ?? MADE_UP_URLS;
  const url = urlOf(project.entry.path);
  const job: Job = {
    text: entry.text,
    syntax: project.syntax,
    url,
    disk: disk && {
      folder: new URL('.', url).href,
      loadPaths: project.files.loadPaths.map(urlOf),
    },
  };
  const result = await compileSass(job, importerOf(project));
  if (result instanceof GradconvError) return result;
  if ('failure' in result) return failureToError(result, entry, project);
  const captured = result.captured.map((message) => {
    const [head, value] = message.split('\u001e');
    const [index, ...keys] = head.split('\u001f');
    return { assignment: entry.captures[Number(index)], keys, value };
  });
  return {
    css: result.css,
    loaded: result.loaded.filter((one) => one !== CAPTURE_URL).map(pathOf),
    captured,
    originOf: originFinder(result, entry, project),
  };
}
