// Reading: finds the input's format, runs its reader, and applies the options
// that all formats share.

import type { Color } from '../color/types.ts';
import type { FormatName } from '../formats/table.ts';
import type { ClosedAccount } from '../kit/account.ts';
import { NOT_PAINTED, notesOf } from '../kit/account.ts';
import type { Format } from '../kit/format.ts';
import type { FormatTable } from '../kit/format-table.ts';
import type { Mark } from '../kit/marks.ts';
import type { Neighbors } from '../kit/neighbors.ts';
import type { Reading } from '../kit/read-context.ts';
import { ReadContext } from '../kit/read-context.ts';
import type { ReadSettings } from '../kit/settings.ts';
import type { Source } from '../kit/source.ts';
import { type FileSource, openSource, type ReadInput } from '../kit/source.ts';
import type { Gradient } from '../model/gradient.ts';
import { approximateNoise } from '../model/noise.ts';
import { deepCopy } from '../support/collections.ts';
import { GradconvError, holdsNoGradient } from '../support/errors.ts';
import type { Note } from '../support/warnings.ts';
import {
  Allowance,
  inLibraryWords,
  type Warning,
  warningOf,
} from '../support/warnings.ts';
import { forLibrary, optionName, phrase } from '../support/wording.ts';
import { type Detected, detect } from './detect.ts';
import type { ReadOptions } from './options.ts';
import { checkReadOptions, loadColorOption } from './options.ts';
import { checkPluginGradients, tableWith } from './plugins.ts';

export interface ReadResult<Name extends string = FormatName> {
  readonly format: Name;
  readonly gradients: readonly Gradient[];
  readonly warnings: readonly Warning[];
  /** What looks like a gradient and was not read. `read` always gives it. */
  readonly notes?: readonly Note[];
}

/** All that reading needs besides the input, checked already. */
export interface ReadPlan {
  readonly table: FormatTable;
  readonly settings: ReadSettings;
  readonly from?: Format;
  /** Told why gradients of the input may be missing from the result. */
  readonly onIncomplete?: (reason: string) => void;
}

/**
 * Gives foreground, background and book stops the colours that the user chose
 * for them.
 */
async function applyChosenColors(
  gradients: Gradient[],
  { foreground, background, define }: ReadSettings,
): Promise<Gradient[]> {
  // The default colours have a role, and those that the user chose have none.
  const hasChosenColor = !foreground.role || !background.role;
  if (!hasChosenColor && define.size === 0) return gradients;
  const bookNames = new Set(
    gradients.flatMap(({ stops }) =>
      stops.flatMap(({ color }) => color.book?.name.toLowerCase() ?? []),
    ),
  );
  const book = new Map<string, Color>();
  for (const [name, value] of define) {
    const key = name.toLowerCase();
    if (!bookNames.has(key)) continue;
    const option = `${optionName('define')} ${name}`;
    book.set(key, await loadColorOption(option, value));
  }
  const substitute = (color: Color): Color => {
    const chosen = color.role
      ? { foreground, background }[color.role]
      : color.book && book.get(color.book.name.toLowerCase());
    return chosen && !chosen.role
      ? { ...chosen, alpha: (chosen.alpha ?? 1) * (color.alpha ?? 1) }
      : color;
  };
  return gradients.map((gradient) => ({
    ...gradient,
    stops: gradient.stops.map((stop) => ({
      ...stop,
      color: substitute(stop.color),
    })),
  }));
}

/** Replaces each noise gradient with a look-alike, and adds to `warnings`. */
function approximateAllNoise(
  gradients: readonly Gradient[],
  warnings: Warning[],
): Gradient[] {
  return gradients.map((gradient, i) => {
    const message =
      "this is a look-alike of the noise gradient, not Photoshop's own colours";
    if (gradient.noise) {
      const subject = { gradient: gradient.name, index: i + 1 };
      warnings.push(warningOf('noise-approximated', message, subject));
    }
    return approximateNoise(gradient);
  });
}

export async function planReading(
  options: ReadOptions<string>,
  table: FormatTable,
): Promise<ReadPlan> {
  const from =
    options.from === undefined ? undefined : table.named(options.from, 'read');
  return { table, from, settings: await checkReadOptions(options) };
}

async function resolveFormat(
  opened: FileSource,
  { table, from }: ReadPlan,
): Promise<Detected> {
  const holdsNothing =
    opened.size === 0 &&
    !table.matchExtension(opened.name)?.format.isNeverEmpty;
  if (holdsNothing) {
    throw new GradconvError(
      'no-gradient',
      'the input is empty; give a file that holds a gradient',
    );
  }
  if (!from) return detect(opened, table);
  return {
    format: from,
    source: from.readsRanges ? opened : await opened.whole(),
  };
}

/**
 * In encodings such as Shift JIS, a byte of a letter can look like a backslash
 * or a bracket.
 */
function withEncodingHint(error: unknown): unknown {
  const isSyntaxError =
    error instanceof GradconvError && error.code === 'syntax';
  if (!isSyntaxError || holdsNoGradient(error)) return error;
  const hint =
    'or save the file as UTF-8: it is not UTF-8, and was read as Windows-1252';
  return new GradconvError('syntax', `${error.wording}, ${hint}`, error.place);
}

async function marksOf(
  { marks }: Format,
  source: Source,
): Promise<Iterable<Mark>> {
  if (typeof marks === 'function') return marks(source);
  if (!(marks instanceof RegExp)) return [];
  const everywhere = new RegExp(marks, `${marks.flags.replace(/[gy]/g, '')}g`);
  return Array.from(source.text.matchAll(everywhere), ({ index }) => ({
    at: index,
  }));
}

function noGradient(
  { name, whyNoGradient }: Format,
  { rows }: ClosedAccount,
  { from }: ReadPlan,
): GradconvError {
  const [first] = rows.filter(({ isLeftOver }) => isLeftOver);
  if (first) {
    // The command prints the notes too, but the library can only throw.
    const ending = phrase({
      command: '; the note says what to do',
      library: `: ${forLibrary(first.reason ?? '')}`,
    });
    const message = `no gradient could be read from it, though this looks like one${ending}`;
    return new GradconvError('no-gradient', message, first.place);
  }
  if (rows.some(({ reason }) => reason === NOT_PAINTED)) {
    const message = `nothing in it is painted with a gradient; to get its swatches, leave out ${optionName('used')}`;
    return new GradconvError('no-gradient', message);
  }
  const isOff = rows.some(({ status }) => status === 'off');
  const parts = [
    isOff
      ? 'its gradients are all switched off'
      : 'no gradient was found in it',
    !isOff && whyNoGradient,
    from && `if it is not ${name}, leave out ${optionName('from')}`,
  ];
  return new GradconvError('no-gradient', parts.filter(Boolean).join('; '));
}

async function readDetected(
  { format, source }: Detected,
  plan: ReadPlan,
  neighbors?: Neighbors,
): Promise<Reading> {
  const { table, settings } = plan;
  const fileName = source.name;
  if (!format.read) {
    throw new GradconvError(
      'unknown-format',
      `gradconv writes ${format.name} but reads only ${table.names('read').join(', ')}`,
    );
  }
  const context = new ReadContext(settings, {
    fileName,
    defaultName: table.stemOf(fileName) || 'gradient',
    neighbors,
    formats: table,
    onIncomplete: plan.onIncomplete,
    readEmbedded: (inner, { from, settings: own, ...options }) =>
      readWithPlan(
        inner,
        {
          ...plan,
          from: from ? table.named(from, 'read') : undefined,
          settings: { ...settings, ...own },
        },
        options,
      ),
  });
  let isEncodingGuessed = false;
  source.warn = (kind, message) => {
    isEncodingGuessed = true;
    context.warn(kind, message);
  };
  try {
    await format.read(source, context);
  } catch (error) {
    throw isEncodingGuessed ? withEncodingHint(error) : error;
  }
  source.warn = undefined;
  context.account.addMarks(await marksOf(format, source));
  const account = context.account.close(() => source.text);
  const { gradients: found, warnings, notes, firstFailure } = context;
  if (found.length === 0) {
    const failure = firstFailure ?? noGradient(format, account, plan);
    return {
      format: format.name,
      gradients: [],
      warnings,
      notes,
      account,
      failure,
    };
  }
  await checkPluginGradients(found, format);
  const gradients = await applyChosenColors(found, settings);
  return {
    format: format.name,
    gradients:
      settings.noise === 'approximate'
        ? approximateAllNoise(gradients, warnings)
        : gradients,
    warnings,
    notes,
    account,
  };
}

/**
 * @internal The gradients may share parts, and the warnings are not yet worded
 * for the library or the command.
 */
export async function readWithPlan(
  input: ReadInput,
  plan: ReadPlan,
  {
    fileName = '',
    neighbors,
  }: Pick<ReadOptions, 'fileName' | 'neighbors'> = {},
): Promise<Reading> {
  const source = await openSource(input, fileName);
  const detected = await resolveFormat(source, plan);
  return readDetected(detected, plan, neighbors);
}

/** Reads every gradient in a file's bytes or text. Finding none is an error. */
export async function read<Plugin extends string = never>(
  input: ReadInput,
  options: ReadOptions<Plugin> = {},
): Promise<Required<ReadResult<FormatName | Plugin>>> {
  const allowance = new Allowance(options.allow);
  const plan = await planReading(options, tableWith(options.formats));
  const reading = await readWithPlan(input, plan, options);
  const { format, gradients, warnings, account, failure } = reading;
  if (failure) throw failure;
  return {
    format: format as FormatName | Plugin,
    gradients: deepCopy(gradients),
    warnings: inLibraryWords([...plan.table.warnings, ...warnings], allowance),
    notes: inLibraryWords(
      [...reading.notes, ...notesOf(account.rows)],
      allowance,
    ),
  };
}
