// From operands to inputs: files, folders, globs, standard input, presets and
// gradients written out.

import { basename, dirname, relative, resolve, sep } from 'node:path';
import { suggestion } from '../../support/choices.ts';
import { GradconvError } from '../../support/errors.ts';
import { CONFIG_NAME, usageError } from '../parsing/arguments.ts';
import { COMMANDS } from '../parsing/command-table.ts';
import { STDIN } from '../system/files.ts';
import { isWithin, readablePath } from '../system/paths.ts';
import {
  identityBehind,
  identityOf,
  linkStatOf,
  statOf,
  whyNotExaminable,
} from '../system/stats.ts';
import type { Unopened } from './input.ts';
import {
  comesLast,
  type FailedInput,
  type FileInput,
  type Input,
  namesFor,
} from './input.ts';
import type { Search, SearchOptions } from './search.ts';
import { wildcard } from './selection.ts';

/** A CSS gradient, or the opening of XML, JSON or a .ggr. */
const GRADIENT_TEXT =
  /-gradient\(|^\s*(?:<|\{\s*"|\[\s*["[{]|GIMP Gradient\n)/i;
/** What suggests a path: a separator, a wildcard or an extension. */
const PATH_MARK = /[/\\*{]|\.\d?[a-z]\w*$/i;
const GLOB = /[*?]|\[.+\]|\{.+,.+\}/;

/**
 * Whether an operand is a gradient written out. Anything that looks like a path
 * is not, so that a mistyped path is reported as a missing file.
 */
export function isLiteral(operand: string): boolean {
  const endsAsFile = /\)\.\w+$/.test(operand);
  if (GRADIENT_TEXT.test(operand) && !endsAsFile) return true;
  const outsideBrackets = operand
    .replace(/\([^()]*\)/g, '')
    .replace(/\(.*/s, '');
  const withoutLastUnit = outsideBrackets.replace(/\d(?:px|em)$/, '');
  return operand.includes(',') && !PATH_MARK.test(withoutLastUnit);
}

function failed(operand: string, error: unknown): FailedInput {
  return {
    kind: 'failed',
    ...namesFor(operand, [basename(operand)]),
    error,
    isSearched: false,
    isFile: false,
  };
}

function notFound(operand: string): Input {
  const command = suggestion(
    operand,
    COMMANDS.map(({ name }) => name),
  );
  const remedy =
    command && command !== operand
      ? `did you mean the command ${command}?`
      : 'check the path';
  const error =
    whyNotExaminable(operand) ??
    new GradconvError('not-found', `no such file or folder; ${remedy}`);
  const looksLikeFile = /\.\w+$/.test(operand);
  return { ...failed(operand, error), isFile: looksLikeFile };
}

async function presetInputs(operand: string): Promise<Input[]> {
  const { presetNames } = await import('../../api/create.ts');
  const pattern = operand.slice('preset:'.length);
  const names = presetNames.filter(wildcard(pattern));
  if (names.length > 0) {
    return names.map((name) => ({
      kind: 'preset',
      name,
      label: `preset:${name}`,
      route: [name],
    }));
  }
  const near = suggestion(pattern, presetNames);
  const lead = near ? `did you mean ${near}? The` : 'the';
  const error = new GradconvError(
    'not-found',
    `no such preset; ${lead} presets are ${presetNames.join(', ')}`,
  );
  return [failed(operand, error)];
}

async function inputsFor(
  operand: string,
  loadSearch: () => Promise<Search>,
): Promise<readonly Input[]> {
  if (operand === '-') {
    return [
      {
        kind: 'stdin',
        label: 'standard input',
        route: ['gradient'],
        identity: identityBehind(STDIN),
      },
    ];
  }
  const stats = statOf(operand);
  if (stats?.isDirectory()) {
    const search = await loadSearch();
    return search.folder(operand);
  }
  if (stats) {
    const identity = identityOf(operand, stats);
    // `/dev/stdin` and a shell's `<(...)` are links too, but to what the user
    // chose.
    const isLinked =
      linkStatOf(operand)?.isSymbolicLink() === true &&
      !/^\/(?:dev|proc)\//.test(operand);
    return [
      {
        kind: 'file',
        ...namesFor(operand, [basename(operand)]),
        identity,
        isSearched: false,
        isLinked,
      },
    ];
  }
  if (/^preset:/i.test(operand)) return presetInputs(operand);
  if (isLiteral(operand)) {
    return [
      {
        kind: 'literal',
        text: readablePath(operand),
        label: 'argument',
        route: ['gradient'],
      },
    ];
  }
  if (!GLOB.test(operand)) return [notFound(operand)];
  try {
    const search = await loadSearch();
    const matches = await search.glob(operand);
    if (matches) return matches;
    const error = new GradconvError(
      'not-found',
      'no file matches; check the pattern',
    );
    return [failed(operand, error)];
  } catch (error) {
    return [failed(operand, error)];
  }
}

function isNamedFile(input: Input): input is FileInput | FailedInput {
  return (
    (input.kind === 'file' || (input.kind === 'failed' && input.isFile)) &&
    !input.isSearched
  );
}

/**
 * Files named one by one, as a shell expands a glob, keep their paths below the
 * folder that they share.
 */
function mirrorNamedFiles(inputs: readonly Input[]): Input[] {
  const folders = inputs
    .filter(isNamedFile)
    .map(({ label }) => dirname(resolve(label)));
  let shared = folders[0];
  for (const folder of folders) {
    while (shared !== dirname(shared) && !isWithin(folder, shared))
      shared = dirname(shared);
  }
  if (folders.length < 2 || shared === dirname(shared)) return [...inputs];
  return inputs.map((input) =>
    isNamedFile(input)
      ? { ...input, route: relative(shared, input.label).split(sep) }
      : input,
  );
}

export interface FoundInputs {
  readonly inputs: Input[];
  /** Whether any operand was a folder or a glob. */
  readonly hasSearched: boolean;
  readonly roots: readonly string[];
  readonly unopened: readonly Unopened[];
}

/** The same for a file, or standard input, that is given more than once. */
function duplicateKey(input: Input): unknown {
  if (input.kind === 'file') return resolve(input.path);
  return input.kind === 'stdin' ? '-' : input;
}

/** A file reached twice is one input. Output folders are never searched. */
export async function findInputs(
  operands: readonly string[],
  options: SearchOptions,
): Promise<FoundInputs> {
  if (operands.length === 0) {
    throw usageError(
      `no input; give a file, a folder, a gradient, or - for standard input, or write a ${CONFIG_NAME} (see gradconv --help)`,
    );
  }
  let search: Search | undefined;
  const loadSearch = async (): Promise<Search> => {
    if (!search) {
      const searching = await import('./search.ts');
      search = new searching.Search(options);
    }
    return search;
  };
  const inputs = new Map<unknown, Input>();
  for (const operand of operands) {
    for (const input of await inputsFor(operand, loadSearch)) {
      const key = duplicateKey(input);
      if (!inputs.has(key)) inputs.set(key, input);
    }
  }
  const unpacked: Input[][] = [];
  for (const input of mirrorNamedFiles([...inputs.values()])) {
    const isZip =
      input.kind === 'file' &&
      /\.(?:zip|bundle)$/i.test(input.path) &&
      statOf(input.path)?.isFile();
    if (isZip) {
      const { inputsInZip } = await import('./search.ts');
      unpacked.push(await inputsInZip(input, await loadSearch()));
    } else {
      unpacked.push([input]);
    }
  }
  return {
    inputs: unpacked
      .flat()
      .sort((a, b) => Number(comesLast(a)) - Number(comesLast(b))),
    hasSearched: search !== undefined,
    roots: search?.roots ?? [],
    unopened: search?.unopened ?? [],
  };
}
