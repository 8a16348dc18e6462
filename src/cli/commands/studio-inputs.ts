// What the studio command puts in its page: the gradients, and the account of
// each file.
import { createHash } from 'node:crypto';
import type { PageInputs } from '../../studio/state/inputs.ts';
import type { Item } from '../../studio/state/item.ts';
import {
  accountOf,
  type OpenFile,
  type Operand,
} from '../../studio/state/open-file.ts';
import { baseName } from '../../support/relative-path.ts';
import { forCommand, inFirstWording } from '../../support/wording.ts';
import type { Input, Loaded } from '../input/input.ts';
import type { LoadedOperands } from '../input/load-all.ts';
import { unopenedNote } from '../output/unopened.ts';
import type { Arguments } from '../parsing/arguments.ts';
import { STUDIO } from '../parsing/command-table.ts';
import { EDITING, type FlagName } from '../parsing/flags.ts';
import { readOptionsOf } from '../parsing/settings.ts';
import { readInputFile } from '../system/files.ts';
import { statOf } from '../system/stats.ts';

/** The flags that only choose what is read, and change no gradient. */
const CHOOSING_FLAGS = [
  'output',
  'include',
  'exclude',
  'quiet',
  'strict',
  'allow',
  'name',
  'index',
];
/** The page cannot show a command with these. */
const UNSHOWN_FLAGS = [...Object.keys(EDITING), 'plugin', 'load-path'];
const SEARCH_FLAGS = ['include', 'exclude', 'name', 'index'];

function hasAny(args: Arguments, flags: readonly string[]): boolean {
  return flags.some((flag) => args.isGiven(flag as FlagName));
}

function sourceOf(label: string): string {
  return label === 'argument' || label === 'standard input' ? '' : label;
}

/** A .grd file in base 64, which the studio exports if nothing is changed. */
function originalPack(source: string): string | undefined {
  if (!/\.grd$/i.test(source) || !statOf(source)?.isFile()) return undefined;
  const bytes = readInputFile(source);
  const hasSignature = bytes.toString('latin1', 0, 4) === '8BGR';
  return hasSignature ? bytes.toString('base64') : undefined;
}

/** It is worked out as in release 1.1, so that the work kept then is found. */
function keyOf(items: readonly Item[], isChanged: boolean): string {
  const hashed = items.map(
    ({ gradient, source, index, count, warnings, original }) => ({
      gradient,
      source,
      index,
      count,
      warnings: warnings.map(({ code, message }) => ({
        code,
        message: forCommand(inFirstWording(message)),
      })),
      isEdited: isChanged,
      original,
    }),
  );
  return createHash('sha256')
    .update(JSON.stringify(hashed))
    .digest('hex')
    .slice(0, 16);
}

function operandOf(
  input: Input,
  loaded: Loaded,
  { results }: LoadedOperands,
  args: Arguments,
): Operand | undefined {
  const title = input.route.join('/');
  if (hasAny(args, UNSHOWN_FLAGS) || loaded.usesOthers) return undefined;
  if (input.kind === 'preset') return { path: input.label, title };
  if (input.kind !== 'file') return undefined;
  if (!input.inside) return { path: input.label, title: baseName(input.label) };
  const path = input.label.slice(0, -`/${input.inside.path}`.length);
  if (!args.operands.includes(path) || hasAny(args, SEARCH_FLAGS))
    return undefined;
  const count = results
    .filter(
      (other) => other.input.kind === 'file' && other.input.path === input.path,
    )
    .reduce((sum, other) => sum + other.loaded.entries.length, 0);
  return { path, title, count };
}

function unopenedFile({ unopened }: LoadedOperands): OpenFile[] {
  const reason = unopenedNote(unopened);
  if (!reason) return [];
  const rows = [
    {
      status: 'not-opened' as const,
      reason: `${reason}. Open files reads any of them`,
    },
  ];
  return [
    {
      id: 'unopened',
      name: 'Other files',
      choices: {},
      counts: {},
      rows,
      messages: [],
    },
  ];
}

/** `given` is the command line as typed, and `args` what was read with. */
export function pageInputs(
  operands: LoadedOperands,
  args: Arguments,
  given: Arguments,
): PageInputs {
  const { loadPath: _private, ...choices } = readOptionsOf(args);
  const isChosen = hasAny(args, ['name', 'index']);
  const items: Item[] = [];
  const files: OpenFile[] = [];
  for (const { input, loaded } of operands.results) {
    const { entries, account, otherMessages = [], format } = loaded;
    if (account.length === 0) continue;
    const name = sourceOf(input.label);
    const text = input.kind === 'literal' ? input.text : undefined;
    const fileId = `file ${text ?? input.label}`;
    const operand = operandOf(input, loaded, operands, args);
    files.push({
      id: fileId,
      name,
      format,
      choices,
      operand,
      text,
      ...accountOf(account, otherMessages),
    });
    const count = isChosen ? 0 : (entries.at(-1)?.index ?? 0);
    for (const { gradient, index, warnings } of entries) {
      const original = index === 1 ? originalPack(name) : undefined;
      const id = String(items.length + 1);
      items.push({
        id,
        gradient,
        source: name,
        fileId,
        index,
        count,
        warnings,
        original,
      });
    }
  }
  const changing = Object.keys(STUDIO.flags).filter(
    (flag) => !CHOOSING_FLAGS.includes(flag),
  );
  const isChanged = hasAny(given, changing);
  return {
    key: keyOf(items, isChanged),
    // What a flag has changed is not the file as it came.
    items: isChanged
      ? items.map((item) => ({ ...item, original: undefined }))
      : items,
    files: [...files, ...unopenedFile(operands)],
  };
}
