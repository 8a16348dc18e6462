// The other files that a token file's references may reach: those that it
// names, and the run's other inputs.
import { isObject, parseJson } from '../../../encodings/json/parse.ts';
import type { OtherInputs } from '../../../kit/neighbors.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { addToList } from '../../../support/collections.ts';
import { GradconvError } from '../../../support/errors.ts';
import { checkLimit } from '../../../support/limits.ts';
import {
  decodePercents,
  isRelativePath,
  resolveRelative,
} from '../../../support/relative-path.ts';
import { DOLLAR_REFERENCE, setsOf, type TokenFile, tokenFile } from './node.ts';
import { TokenTree } from './tree.ts';

const FILE_POINTER = /"\$(?:ref|extends)"\s*:\s*"([^"#{]+)[#"]/g;
const REFERENCE = /\{([^{}"\n]+)\}/g;

/** Why a token file counts as incomplete where an alias cannot be followed. */
export const BROKEN_REFERENCE =
  'one of its references, which may be to a gradient, leads nowhere';

const filesByRun = new WeakMap<
  OtherInputs,
  Promise<Map<string, TokenFile[]>>
>();

/** Another input's fault is reported when that input is read. */
function parsed(name: string, text: string): TokenFile | undefined {
  try {
    if (!/"\$?value"\s*:/.test(text)) return undefined;
    return tokenFile(name, parseJson(text).value, text);
  } catch (error) {
    if (error instanceof GradconvError) return undefined;
    throw error;
  }
}

async function filesByFirstKey(
  others: OtherInputs,
): Promise<Map<string, TokenFile[]>> {
  const files = new Map<string, TokenFile[]>();
  const keysOf = (group: unknown): string[] =>
    isObject(group) ? Object.keys(group) : [];
  const names = others.names.filter((one) => /\.(?:jsonc?|tokens)$/i.test(one));
  for (const name of names) {
    const file = parsed(name, await others.text(name));
    if (!file || !isObject(file.root)) continue;
    const { root } = file;
    const groups = [root, ...setsOf(file).map((set) => root[set])];
    for (const key of new Set(groups.flatMap(keysOf))) {
      addToList(files, key, file);
    }
  }
  return files;
}

async function namedFiles(
  text: string,
  context: ReadContext,
): Promise<Map<string, TokenFile>> {
  const files = new Map<string, TokenFile>();
  const texts = new Map([['', text]]);
  let length = 0;
  for (const [from, content] of texts) {
    for (const [, address] of content.matchAll(FILE_POINTER)) {
      const path = resolveRelative(from, decodePercents(address));
      if (!isRelativePath(address) || texts.has(path)) continue;
      const next = (await context.neighbor(path))?.text ?? '';
      length += next.length;
      checkLimit('bytes', length);
      texts.set(path, next);
      const file = parsed(path, next);
      if (file) files.set(path, file);
    }
  }
  return files;
}

function hasDanglingReference(file: TokenFile, text: string): boolean {
  const tree = new TokenTree(file, text.length);
  try {
    for (const value of new Set(text.match(REFERENCE))) {
      tree.follow({ ...tree.root, value, path: '' });
    }
    // One with no dot is as likely to be a Sass variable.
    return [...new Set(text.match(DOLLAR_REFERENCE))].some(
      (reference) =>
        reference.includes('.') && !tree.dollarTarget(reference, tree.root),
    );
  } catch (error) {
    if (error instanceof GradconvError) return true;
    throw error;
  }
}

export async function tokenTreeOf(
  root: unknown,
  text: string,
  context: ReadContext,
): Promise<TokenTree> {
  const file = tokenFile('', root, text);
  const others =
    context.hasOtherInputs && hasDanglingReference(file, text)
      ? context.otherInputs()
      : undefined;
  if (others && !filesByRun.has(others)) {
    filesByRun.set(others, filesByFirstKey(others));
  }
  const byFirstKey = others && (await filesByRun.get(others));
  return new TokenTree(
    file,
    text.length,
    {
      holding: (key) => byFirstKey?.get(key) ?? [],
      named: await namedFiles(text, context),
    },
    context.settings.define,
  );
}
