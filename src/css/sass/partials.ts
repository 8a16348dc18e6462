// A partial that does not compile alone is no fault if an input that loads it
// does. Finding that out may compile that input before its turn, so the result
// is kept for it.

import { GradconvError } from '../../support/errors.ts';
import type { Output } from './compile.ts';
import { compileProject } from './compile.ts';
import type { SassFiles } from './files.ts';
import { withoutFrontMatter } from './front-matter.ts';
import { SassInputs } from './inputs.ts';
import type { Project } from './project.ts';
import { surveyProject } from './project.ts';
import { syntaxOf } from './spellings.ts';

/** What is still needed of an input once it has been read. */
type Outcome = { readonly loaded: ReadonlySet<string> } | GradconvError;

interface RunMemory {
  readonly outcomes: Map<string, Outcome>;
  /** What was compiled before its turn. */
  readonly early: Map<string, Output | GradconvError>;
}

const memories = new WeakMap<SassInputs, RunMemory>();

function memoryOf(inputs: SassInputs): RunMemory {
  const memory = memories.get(inputs) ?? {
    outcomes: new Map(),
    early: new Map(),
  };
  memories.set(inputs, memory);
  return memory;
}

/** The same output, with its paths as the run names its inputs. */
function withInputNames(output: Output, { files }: Project): Output {
  return {
    ...output,
    loaded: output.loaded.map((path) => files.nameOf(path)),
    originOf: (statement) => {
      const origin = output.originOf(statement);
      return origin && 'path' in origin
        ? { ...origin, path: files.nameOf(origin.path) }
        : origin;
    },
  };
}

async function compileNamed(
  project: Project,
  memory: RunMemory | undefined,
): Promise<Output | GradconvError> {
  const name = project.files.nameOf(project.entry.path);
  const result = await compileProject(project);
  const output =
    result instanceof GradconvError ? result : withInputNames(result, project);
  const outcome =
    output instanceof GradconvError
      ? output
      : { loaded: new Set(output.loaded) };
  memory?.outcomes.set(name, outcome);
  return output;
}

/** Compiles the input that is being read. The paths are the run's names. */
export async function compileOnce(
  project: Project,
): Promise<Output | GradconvError> {
  const { files, entry } = project;
  const inputs =
    entry.outline.loads.length > 0 ? SassInputs.of(files.context) : undefined;
  const memory = inputs && memoryOf(inputs);
  const name = files.nameOf(entry.path);
  const early = memory?.early.get(name);
  memory?.early.delete(name);
  return early ?? compileNamed(project, memory);
}

async function outcomeOf(
  name: string,
  files: SassFiles,
  memory: RunMemory,
): Promise<Outcome | undefined> {
  const path = memory.outcomes.has(name) ? undefined : files.pathOf(name);
  const source = path === undefined ? undefined : await files.source(path);
  if (path !== undefined && source) {
    const text = withoutFrontMatter(source.text);
    const file = { path, text, syntax: syntaxOf(path) };
    const project = await surveyProject(file, files.context);
    memory.early.set(name, await compileNamed(project, memory));
  }
  return memory.outcomes.get(name);
}

export type Loading =
  /** No input loads it. */
  | undefined
  /** This input compiles, and loads it. */
  | { readonly loader: string }
  /** Why the first of those that would load it does not compile. */
  | { readonly failure: GradconvError };

export async function loadingOf({ files, entry }: Project): Promise<Loading> {
  const inputs = SassInputs.of(files.context);
  if (!inputs) return undefined;
  const own = files.nameOf(entry.path);
  let failure: GradconvError | undefined;
  for (const loader of await inputs.entriesLoading(own)) {
    const outcome = await outcomeOf(loader, files, memoryOf(inputs));
    if (outcome instanceof GradconvError) failure ??= outcome;
    else if (outcome?.loaded.has(own)) return { loader };
  }
  return failure && { failure };
}
