// A Sass file, and a survey of those that it loads. The compiler is not fed from
// this. The survey only shows when no gradient can come of compiling, and which
// variables and functions the other files bring.

import { decodeStrictly } from '../../encodings/text/decode.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Syntax } from './compiler.ts';
import { SassFiles } from './files.ts';
import type { Outline } from './outline.ts';
import { outlineOf } from './outline.ts';

export interface ProjectFile {
  readonly path: string;
  readonly text: string;
  readonly outline: Outline;
  /** It is reached through `@use` or `@forward`, so its variables are its own. */
  readonly isInModule: boolean;
}

export interface Project {
  readonly files: SassFiles;
  readonly syntax: Syntax;
  readonly entry: ProjectFile;
  readonly loaded: readonly ProjectFile[];
  /** The first URL that leads to no file. */
  readonly missingImport?: string;
  /** False where the compiler may load a file that the survey has not seen. */
  readonly isComplete: boolean;
  /** Sass refuses other encodings, so it is handed their decoded text. */
  readonly isUtf8: boolean;
  /** The paths of the inputs that were taken for URLs that end as they do. */
  readonly guesses: ReadonlyMap<string, string>;
}

export async function surveyProject(
  { path, text, syntax }: { path: string; text: string; syntax: Syntax },
  context: ReadContext,
): Promise<Project> {
  const files = new SassFiles(path, context);
  const entry = { path, text, outline: outlineOf(text), isInModule: false };
  const byPath = new Map<string, ProjectFile>([[path, entry]]);
  const guesses = new Map<string, string>();
  let missingImport: string | undefined;
  let isComplete = true;
  let isUtf8 = true;
  for (const file of byPath.values()) {
    isComplete &&= !file.outline.hasComputedLoad;
    for (const load of file.outline.loads) {
      const found = await files.find(load, file.path);
      if (!found) missingImport ??= load.url;
      if (found?.by === 'guess') guesses.set(load.url, found.paths[0]);
      isComplete &&= found !== undefined && !load.url.startsWith('pkg:');
      for (const one of found?.paths ?? []) {
        const source = byPath.has(one) ? undefined : await files.source(one);
        if (!source) continue;
        isUtf8 &&= decodeStrictly('utf-8', source.bytes) !== undefined;
        byPath.set(one, {
          path: one,
          text: source.text,
          outline: outlineOf(source.text),
          isInModule: file.isInModule || !load.isImport,
        });
      }
    }
  }
  const loaded = [...byPath.values()].slice(1);
  return {
    files,
    syntax,
    entry,
    loaded,
    missingImport,
    isComplete,
    isUtf8,
    guesses,
  };
}

/** The functions that the project defines, which hide any of CSS. */
export function functionsOf({ entry, loaded }: Project): Set<string> {
  return new Set(
    [entry, ...loaded].flatMap(({ outline }) => outline.functions),
  );
}
