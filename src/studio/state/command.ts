// The command line that gives the same bytes as an export.
import { BUILT_IN } from '../../formats/table.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { layersIn } from '../../model/stack.ts';
import { addToList, isDeepEqual } from '../../support/collections.ts';
import { flagFor } from '../../support/wording.ts';
import type { Item } from './item.ts';
import type { OpenFile, ReadChoices } from './open-file.ts';

/** A command with more of `--index` or `--name` is too long to be of use. */
const MAX_SELECTED = 50;

/** How the command gets the very same gradients from their files. */
export interface Route {
  readonly words: readonly string[];
  /** For each item, what a gallery calls its file. */
  readonly titles: readonly string[];
}

export function shellQuoted(word: string): string {
  return /^[\w./:][\w./:=-]*$/.test(word)
    ? word
    : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command would take a leading - for a flag, and a leading ! for a glob. */
function quotedPath(path: string): string {
  return shellQuoted(path.replace(/^[-!]/, './$&'));
}

function flagWith(flag: string, value: string): string {
  return `--${flag}${value.startsWith('-') ? '=' : ' '}${shellQuoted(value)}`;
}

/** The flags for those choices that make a difference to a format. */
function readingFlags(
  choices: ReadChoices,
  formatName: string | undefined,
): string[] {
  const format = BUILT_IN.formats.find(({ name }) => name === formatName);
  const taken: readonly string[] = ['from', ...(format?.readOptions ?? [])];
  const { define = {}, size: _size, ...others } = choices;
  const pairs = Object.entries(define).map(
    ([name, value]): [string, string] => ['define', `${name}=${value}`],
  );
  return [...Object.entries(others), ...pairs]
    .filter(([option, value]) => value && taken.includes(option))
    .map(([option, value]) =>
      value === true
        ? `--${flagFor(option)}`
        : flagWith(flagFor(option), String(value)),
    );
}

/** `--size` is also the box that lengths are read against. */
function readsAlikeAt(
  size: Size | undefined,
  item: Item,
  file: OpenFile,
): boolean {
  if (isDeepEqual(size, file.choices.size)) return true;
  const dependsOnBox =
    item.warnings.some(({ code }) => code === 'size-assumed') ||
    layersIn(item.gradient).some(({ geometry }) => geometry?.pixelLength);
  return !file.choices.size && !dependsOnBox;
}

/** In a zip, numbers start again in each file, so only names tell gradients apart. */
function selectingByName(
  items: readonly Item[],
  inZip: readonly Item[],
  count: number,
): string[] | undefined {
  const fold = ({ gradient }: Item): string =>
    gradient.name.normalize().toLowerCase().trim();
  const names = new Set(items.map(fold));
  const isKnown =
    inZip.length === count && inZip.every(({ isEdited }) => !isEdited);
  const isExact =
    inZip.filter((item) => names.has(fold(item))).length === items.length;
  const hasWildcard = [...names].some((name) => /[*?]|^$/.test(name));
  if (!isKnown || !isExact || hasWildcard) return undefined;
  return [
    ...new Set(items.map(({ gradient }) => flagWith('name', gradient.name))),
  ];
}

/**
 * Undefined where the gradients are in no file as they are: then the command
 * must read them from a JSON export.
 */
export function routeFor(
  items: readonly Item[],
  open: {
    readonly items: readonly Item[];
    readonly files: readonly OpenFile[];
  },
  size: Size | undefined,
): Route | undefined {
  const byId = new Map(open.files.map((file) => [file.id, file]));
  const fileOf = ({ fileId = '' }: Item): OpenFile | undefined =>
    byId.get(fileId);
  const byOperand = new Map<string, Item[]>();
  const files = new Set<OpenFile>();
  for (const item of items) {
    const file = fileOf(item);
    if (item.isEdited || !file?.operand || !readsAlikeAt(size, item, file))
      return undefined;
    addToList(byOperand, file.operand.path, item);
    files.add(file);
  }
  const choices: ReadChoices = Object.assign(
    {},
    ...[...files].map((file) => file.choices),
  );
  const agree = [...files].every(({ format, choices: own }) =>
    isDeepEqual(readingFlags(choices, format), readingFlags(own, format)),
  );
  const isTwiceOpen =
    new Set([...files].map(({ name }) => name)).size < files.size;
  if (!agree || isTwiceOpen) return undefined;
  const zipCount = (item: Item): number | undefined =>
    fileOf(item)?.operand?.count;
  const isWhole = [...byOperand.values()].every(
    (own) => own.length === (zipCount(own[0]) ?? own[0].count),
  );
  let selecting: string[] | undefined = [];
  if (!isWhole) {
    const [[path], ...otherOperands] = byOperand;
    if (otherOperands.length > 0 || items.length > MAX_SELECTED)
      return undefined;
    const count = zipCount(items[0]);
    const inZip = open.items.filter(
      (item) => fileOf(item)?.operand?.path === path,
    );
    selecting =
      count === undefined
        ? items.map(({ index }) => `--index ${index}`)
        : selectingByName(items, inZip, count);
  }
  const reading = new Set(
    [...files].flatMap(({ format }) => readingFlags(choices, format)),
  );
  return (
    selecting && {
      words: [
        ...[...byOperand.keys()].map(quotedPath),
        ...selecting,
        ...reading,
      ],
      titles: items.map((item) => fileOf(item)?.operand?.title ?? ''),
    }
  );
}
