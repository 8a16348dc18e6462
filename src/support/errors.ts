import { excerpt, forLibrary } from './wording.ts';

export const ERROR_CODES = [
  'usage',
  'unknown-format',
  'no-gradient',
  'truncated',
  'syntax',
  'invalid-value',
  'unresolved-reference',
  'unsupported-version',
  'limit',
  'not-drawable',
  'several-gradients',
  'no-match',
  'unsuitable-edit',
  'not-found',
  'would-overwrite',
  'io',
  'plugin',
  'internal',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/**
 * Where in a file: a line and column from 1, a byte offset from 0, or a JSON
 * path.
 */
export type Place =
  | { readonly line: number; readonly column: number }
  | { readonly offset: number }
  | { readonly path: string };

/**
 * The one error that bad input or bad options raise. The message gives the
 * cause, then the remedy.
 */
export class GradconvError extends Error {
  override readonly name: string = 'GradconvError';
  readonly code: ErrorCode;
  readonly place?: Place;
  /**
   * @internal The message before it is worded for the library or the command.
   */
  readonly wording: string;

  constructor(code: ErrorCode, message: string, place?: Place) {
    super(forLibrary(message));
    this.wording = message;
    this.code = code;
    this.place = place;
  }

  /** @internal An error of the same class and code, with a new message. */
  withWording(wording: string, place: Place | undefined): GradconvError {
    return Object.setPrototypeOf(
      new GradconvError(this.code, wording, place),
      Object.getPrototypeOf(this),
    );
  }
}

/**
 * The file holds a gradient, but of a kind that cannot be read. A folder search
 * reports such a file, whereas it skips one that has no gradient.
 */
export class UnreadableKindError extends GradconvError {
  constructor(message: string, place: Place, code: ErrorCode = 'no-gradient') {
    super(code, message, place);
  }
}

/** The gradient is in a language that gradconv does not evaluate. */
export class NeedsCompilerError extends GradconvError {}

/**
 * A fault in something that may not be a gradient at all. It is an error if the
 * user named the file, but a folder search skips the file.
 */
export class UncertainGradientError extends GradconvError {}

/**
 * Whether a reader may carry on past an error. A limit always ends the reading.
 */
export function isRecoverable(error: unknown): error is GradconvError {
  return error instanceof GradconvError && error.code !== 'limit';
}

/** Gives a place to an error raised where none was known. */
export function withPlace<T>(place: () => Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GradconvError) || error.place) throw error;
    throw error instanceof NeedsCompilerError
      ? error.withWording(error.wording, place())
      : new GradconvError(error.code, error.wording, place());
  }
}

function shortLine(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ').trim();
  return line.length > 60 ? `${line.slice(0, 57)}...` : line;
}

/** Text from a file, cut to a length that suits a one-line message. */
export function quote(text: string): string {
  return `"${excerpt(shortLine(text))}"`;
}

/**
 * Like `quote`, for the name of a file, a plugin or a gradient that was read.
 * Such names are safe to show, so they are not marked as excerpts.
 */
export function quoteName(name: string): string {
  return `"${shortLine(name)}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function holdsNoGradient(error: unknown): boolean {
  if (error instanceof UncertainGradientError) return true;
  if (error instanceof UnreadableKindError) return true;
  return (
    error instanceof GradconvError &&
    (error.code === 'no-gradient' || error.code === 'unknown-format')
  );
}

/** The result of some work, or the recoverable error that ended it. */
export function orFailure<Result>(work: () => Result): Result | GradconvError {
  try {
    return work();
  } catch (error) {
    if (isRecoverable(error)) return error;
    throw error;
  }
}

export function childPath(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return /^[a-z_$][\w$]*$/i.test(key)
    ? `${path}.${key}`
    : `${path}[${JSON.stringify(key.slice(0, 100))}]`;
}

/** `$.a[0]` has the steps `$`, `.a` and `[0]`. */
export function pathSteps(path: string): string[] {
  return path.match(/^\$|\.[\w$]+|\[\d+\]|\["(?:[^"\\]|\\.)*"\]/g) ?? [];
}

export function invalidAt(path: string, message: string): GradconvError {
  return new GradconvError('invalid-value', message, { path });
}
