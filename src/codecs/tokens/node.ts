// A place in a token file, and what makes a token or a reference: https://www.designtokens.org/tr/2025.10/format/
import { GradconvError, type Place } from '../../support/errors.ts';
import { isObject, type JsonObject } from '../json/parse.ts';

export interface TokenFile {
  /** Empty for the file that is being read. */
  readonly name: string;
  readonly root: unknown;
  /** Style Dictionary and Tokens Studio long wrote `value`, with no dollar sign. */
  readonly valueKey: '$value' | 'value';
}

export interface Node {
  readonly value: unknown;
  readonly path: string;
  readonly file: TokenFile;
  /** The top-level key above it, which in Tokens Studio's files is its set. */
  readonly set?: string;
  /** Its own `$type`, or that of the nearest group with one. */
  readonly type?: unknown;
}

export class DanglingReferenceError extends GradconvError {
  constructor(message: string, place: Place) {
    super('unresolved-reference', message, place);
  }
}

export function cycle(path: string): GradconvError {
  return new GradconvError(
    'unresolved-reference',
    'the references here form a cycle; make one of them a plain value',
    { path },
  );
}

export function tokenFile(name: string, root: unknown, text: string): TokenFile {
  return { name, root, valueKey: /["“]\$value["”]\s*:/.test(text) ? '$value' : 'value' };
}

export function rootOf(file: TokenFile): Node {
  return { value: file.root, path: '$', file, type: isObject(file.root) ? file.root.$type : undefined };
}

/** Tells places in different files apart. */
export function addressOf({ file, path }: Node): string {
  return file.name + path;
}

/** A group may have a member called `value`, which is then a token itself. */
export function hasValue(value: unknown, { valueKey }: TokenFile): value is JsonObject {
  if (!isObject(value) || !(valueKey in value)) return false;
  return valueKey === '$value' || !(isObject(value.value) && 'value' in value.value && !('type' in value));
}
