// Opens files, folders and pasted text, and gives the account of each.
import { planReading, readWithPlan } from '../../api/read.ts';
import { PLAIN_COLORS, parseLooseColor } from '../../css/parse/loose-color.ts';
import { BUILT_IN } from '../../formats/table.ts';
import type { Finding } from '../../kit/account.ts';
import type { Neighbors } from '../../kit/neighbors.ts';
import type { Reading } from '../../kit/read-context.ts';
import type { ReadInput } from '../../kit/source.ts';
import type { Gradient } from '../../model/gradient.ts';
import {
  GradconvError,
  holdsNoGradient,
  plural,
  UnreadableKindError,
} from '../../support/errors.ts';
import { baseName } from '../../support/relative-path.ts';
import { warningsByIndex } from '../../support/warnings.ts';
import type { Files } from './choose-files.ts';
import type { Opened } from './history.ts';
import { isDrawable, messageOf, newId } from './item.ts';
import { accountOf, type OpenFile, type ReadChoices } from './open-file.ts';

/** The layers of a background stay one picture, as they were made. */
const USUAL_CHOICES: ReadChoices = { stack: true };

const MAX_WARNINGS = 20;
const NAMES_SHOWN = 5;
const PASSED_OVER = /\/(?:\.|node_modules\/|__MACOSX\/)/;

interface Subject {
  readonly name: string;
  readonly choices: ReadChoices;
  readonly text?: string;
  readonly neighbors?: Neighbors;
  /** It was found in a folder, so it is no fault if it has no gradient. */
  readonly isSearched?: boolean;
}

function failedReading(error: unknown): Reading {
  const failure =
    error instanceof GradconvError
      ? error
      : new GradconvError('io', messageOf(error));
  const account = { rows: [], settled: [] };
  return {
    format: '',
    gradients: [],
    warnings: [],
    notes: [],
    account,
    failure,
  };
}

async function readingOf(
  input: ReadInput,
  { name, choices, text, neighbors }: Subject,
): Promise<Reading> {
  try {
    const plan = await planReading(choices, BUILT_IN);
    // An edit may uncover a colour. But a file must give what the command gives.
    const settings = { ...plan.settings, keepsCovered: text !== undefined };
    return await readWithPlan(
      input,
      { ...plan, settings },
      { fileName: name, neighbors },
    );
  } catch (error) {
    return failedReading(error);
  }
}

/** The failure of the whole file gets a row, unless one tells of it already. */
function findingsOf(
  { account, failure }: Reading,
  isSearched?: boolean,
): readonly Finding[] {
  const { rows } = account;
  if (!failure || rows.some(({ status }) => status === 'not-read')) return rows;
  const isEmpty =
    holdsNoGradient(failure) && !(failure instanceof UnreadableKindError);
  if (isSearched && isEmpty) return rows;
  return [
    ...rows,
    { status: 'not-read', place: failure.place, reason: failure.wording },
  ];
}

function toOpened(
  reading: Reading,
  subject: Subject,
  original?: string,
): Opened {
  const { format, gradients, warnings, notes } = reading;
  const { name, choices, text, isSearched } = subject;
  const byIndex = warningsByIndex(warnings);
  const messages = [...(byIndex.get(undefined) ?? []), ...notes];
  // The command searches a zip as a folder, which gives other groups and numbers.
  const hasOperand = name !== '' && format !== 'zip';
  const file: OpenFile = {
    id: newId(),
    name,
    format,
    choices,
    operand: hasOperand ? { path: name, title: baseName(name) } : undefined,
    text,
    ...accountOf(findingsOf(reading, isSearched), messages),
  };
  const items = gradients.map((gradient, i) => ({
    id: newId(),
    gradient,
    source: name,
    fileId: file.id,
    index: i + 1,
    count: gradients.length,
    warnings: (byIndex.get(i + 1) ?? []).slice(0, MAX_WARNINGS),
    original: i === 0 ? original : undefined,
  }));
  return { items, files: [file] };
}

function base64Of(file: File): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) =>
    reader.addEventListener('loadend', () =>
      resolve(String(reader.result).replace(/^.*,/, '')),
    ),
  );
}

function ranges(file: File): ReadInput {
  return {
    size: file.size,
    read: async (offset, length) =>
      new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()),
  };
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** Resolves a path that the file at `from` refers to. */
function resolvePath(from: string, relative: string): string {
  const url = new URL(encodePath(relative), `file:///${encodePath(from)}`);
  return decodeURIComponent(url.pathname.slice(1));
}

/** Opens one of some files. It may import the others. */
export async function openFile(
  [name, file]: readonly [string, File],
  files: Files,
  options: Pick<Subject, 'choices' | 'isSearched'>,
): Promise<Opened> {
  const read = (relative: string): ReadInput | undefined => {
    const neighbor = files.get(resolvePath(name, relative));
    return neighbor && ranges(neighbor);
  };
  const subject = { ...options, name, neighbors: { read } };
  const reading = await readingOf(ranges(file), subject);
  const isPack = reading.format === 'grd' && !reading.failure;
  return toOpened(reading, subject, isPack ? await base64Of(file) : undefined);
}

/** One record for all of a folder's files that there is nothing to say of. */
function folderSummary(
  name: string,
  empty: readonly string[],
  unopened: readonly string[],
  isFruitless: boolean,
): OpenFile {
  const listed = (paths: readonly string[], what: string): string | [] => {
    const names = paths.slice(0, NAMES_SHOWN).map(baseName).join(', ');
    const more = paths.length > NAMES_SHOWN ? ' and more' : '';
    return paths.length > 0
      ? `${plural(paths.length, 'file')} ${what} (${names}${more})`
      : [];
  };
  const reason = [
    isFruitless ? 'no gradient was found there' : [],
    listed(empty, 'held no gradient'),
    listed(unopened, 'of other kinds or in hidden folders stayed unopened'),
  ]
    .flat()
    .join('; ');
  const row: Finding = {
    status: isFruitless ? 'not-read' : 'not-opened',
    reason,
  };
  return {
    id: newId(),
    name,
    choices: {},
    counts: {},
    rows: [row],
    messages: [],
  };
}

export async function openFiles(files: Files): Promise<Opened> {
  const results: Opened[] = [];
  const sorted = [...files].sort(([a], [b]) => a.localeCompare(b));
  const unopened: string[] = [];
  const empty: string[] = [];
  for (const entry of sorted) {
    const [path] = entry;
    const isSearched = path.includes('/');
    const isWanted =
      BUILT_IN.matchForReading(path)?.format.read && !PASSED_OVER.test(path);
    if (isSearched && !isWanted) {
      unopened.push(path);
      continue;
    }
    const opened = await openFile(entry, files, {
      choices: USUAL_CHOICES,
      isSearched,
    });
    const [{ rows, messages }] = opened.files;
    if (opened.items.length + rows.length + messages.length > 0)
      results.push(opened);
    else empty.push(path);
  }
  const folder = sorted.find(([path]) => path.includes('/'))?.[0].split('/')[0];
  const summaries =
    empty.length + unopened.length > 0 || results.length === 0
      ? [
          folderSummary(
            folder ?? 'The folder',
            empty,
            unopened,
            results.length === 0,
          ),
        ]
      : [];
  return {
    items: results.flatMap(({ items }) => items),
    files: [...results.flatMap((result) => result.files), ...summaries],
  };
}

/**
 * Palettes are often copied with no commas: `#f00 #0f0`, or `264653-2a9d8f`,
 * which may end a link. Undefined for any other text.
 */
function asColorList(text: string): string | undefined {
  const words = text
    .trim()
    .replace(/^https?:\S*\//, '')
    .split(/[\s;-]+/)
    .filter(Boolean);
  const isList =
    words.length > 1 &&
    words.every((word) => parseLooseColor(word, PLAIN_COLORS));
  if (!isList) return undefined;
  return words.map((word) => word.replace(/^[\da-f]+$/i, '#$&')).join(', ');
}

export async function openText(
  text: string,
  choices: ReadChoices = USUAL_CHOICES,
): Promise<Opened> {
  const subject = { name: '', choices, text };
  return toOpened(await readingOf(asColorList(text) ?? text, subject), subject);
}

/** The one picture in some text, for use as layers. It throws if any is lost. */
export async function readPicture(text: string): Promise<Gradient> {
  const { items, files } = await openText(text);
  const lost = files[0].rows.find(({ status }) => status === 'not-read');
  const [first] = items;
  const fault = lost?.reason ?? first?.warnings[0]?.message;
  if (fault === undefined && items.length === 1 && isDrawable(first.gradient))
    return first.gradient;
  const cause = fault?.split(';')[0] ?? 'this is not one picture';
  throw new GradconvError(
    'invalid-value',
    `${cause}; paste it at the top of the page instead`,
  );
}
