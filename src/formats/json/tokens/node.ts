// A place in a token file, and what makes a token or a reference:
// https://www.designtokens.org/tr/2025.10/format/
//
//   {"brand": {                              a group
//     "$type": "color",                      the type of the tokens in it
//     "red": {"$value": "#c04"},             a token
//     "accent": {"$value": "{brand.red}"},   an alias
//     "old": {"$value": "$brand.red"},       the same, in early Tokens Studio
//     "link": {"$ref": "#/brand/red"}}}      the same, as a JSON Pointer

import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import { GradconvError, type Place } from '../../../support/errors.ts';
import { decodePercents } from '../../../support/relative-path.ts';
import { excerpt } from '../../../support/wording.ts';

export interface TokenFile {
  /** Empty for the file that is being read. */
  readonly name: string;
  readonly root: unknown;
  /**
   * Style Dictionary and Tokens Studio long wrote `value`, with no dollar sign.
   */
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
  /** What it may refer to is a gradient, whatever its own token's type. */
  readonly isToGradient: boolean;

  constructor(
    message: string,
    place: Place | undefined,
    isToGradient: boolean = false,
  ) {
    super('unresolved-reference', message, place);
    this.isToGradient = isToGradient;
  }
}

/**
 * A place is always in the file that is being read, so the message itself names
 * a reference that stands in another.
 */
export function danglingAt(
  { file, path }: Node,
  message: string,
  { isToGradient = false }: { isToGradient?: boolean } = {},
): DanglingReferenceError {
  if (!file.name)
    return new DanglingReferenceError(message, { path }, isToGradient);
  const elsewhere = `in ${file.name} at ${excerpt(path)}, ${message}`;
  return new DanglingReferenceError(elsewhere, undefined, isToGradient);
}

export function cycle(path: string): GradconvError {
  return new GradconvError(
    'unresolved-reference',
    'the references here form a cycle; make one of them a plain value',
    { path },
  );
}

export function tokenFile(
  name: string,
  root: unknown,
  text: string,
): TokenFile {
  return {
    name,
    root,
    valueKey: /["“]\$value["”]\s*:/.test(text) ? '$value' : 'value',
  };
}

export function rootOf(file: TokenFile): Node {
  return {
    value: file.root,
    path: '$',
    file,
    type: isObject(file.root) ? file.root.$type : undefined,
  };
}

/** Tells places in different files apart. */
export function addressOf({ file, path }: Node): string {
  return file.name + path;
}

/** A group may have a member called `value`, which is then a token itself. */
export function hasValue(
  value: unknown,
  { valueKey }: TokenFile,
): value is JsonObject {
  if (!isObject(value) || !(valueKey in value)) return false;
  if (valueKey === '$value') return true;
  const isGroup =
    isObject(value.value) && 'value' in value.value && !('type' in value);
  return !isGroup;
}

/**
 * The keys of a `{group.token}`. Undefined for any other value.
 * https://www.designtokens.org/tr/2025.10/format/#aliases-references
 */
export function aliasKeys(value: unknown): string[] | undefined {
  if (typeof value !== 'string') return undefined;
  return /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1].split('.');
}

/**
 * Tokens Studio's first form of reference, `$group.token`, in any text. A key
 * of JSON, such as `"$value":`, is not one.
 */
export const DOLLAR_REFERENCE: RegExp =
  /\$[\p{L}_][\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+){0,64}(?![\p{L}\p{N}_-]|"\s*:)/gu;

export function hasDollarReference(text: string): boolean {
  return text.search(DOLLAR_REFERENCE) >= 0;
}

/**
 * A token in a list has no key, so it carries its own names: Style Dictionary
 * writes them as `path`, and other tools as a `name`.
 */
export function listedNames(item: unknown): string[] {
  const { path, name } = isObject(item) ? item : {};
  const isPath =
    Array.isArray(path) &&
    path.length > 0 &&
    path.every((key) => typeof key === 'string');
  if (isPath) return path;
  return typeof name === 'string' && name ? [name] : [];
}

/**
 * Splits `file.json#/group/token`. The path is empty for the same file.
 * https://www.rfc-editor.org/rfc/rfc6901
 */
export function parsePointer(pointer: string): {
  path: string;
  keys: string[];
} {
  const [address, fragment = ''] = pointer.split('#');
  const keys = fragment
    .split('/')
    .slice(1)
    .map((key) =>
      decodePercents(key).replaceAll('~1', '/').replaceAll('~0', '~'),
    );
  return { path: decodePercents(address), keys };
}

/**
 * The keys that a part of a reference may mean. An accented letter may be one
 * character in a name and two in a reference, and an older reference may end
 * in `.value`.
 */
export function spellingsOf(key: string): string[] {
  return [
    ...new Set([
      key,
      key.normalize('NFC'),
      key.normalize('NFD'),
      key.replace(/^value$/, '$value'),
    ]),
  ];
}

/**
 * The sets of the first theme, in the order in which they override one another.
 */
function defaultTheme(root: Record<string, unknown>): string[] {
  const [theme] = Array.isArray(root.$themes) ? root.$themes : [];
  const selected =
    isObject(theme) && isObject(theme.selectedTokenSets)
      ? theme.selectedTokenSets
      : {};
  const order = isObject(root.$metadata)
    ? root.$metadata.tokenSetOrder
    : undefined;
  const names = Array.isArray(order) ? order.map(String) : Object.keys(root);
  return names.filter(
    (name) => selected[name] === 'enabled' || selected[name] === 'source',
  );
}

/**
 * The keys that may be token sets, in the order in which to search them. Tokens
 * Studio keeps each set under a top-level key, which references leave out.
 * https://docs.tokens.studio/manage-tokens/token-sets
 */
export function setsOf({ root, valueKey }: TokenFile): string[] {
  if (!isObject(root)) return [];
  const hasSets =
    '$themes' in root ||
    '$metadata' in root ||
    'global' in root ||
    valueKey === 'value';
  const names = hasSets
    ? Object.keys(root).filter((key) => !key.startsWith('$'))
    : [];
  const isDark = (name: string): number => Number(/dark|night/i.test(name));
  const lightFirst = names.sort((a, b) => isDark(a) - isDark(b));
  return [...new Set([...defaultTheme(root).reverse(), ...lightFirst])];
}

/** A token's value, or any other, as text to compare. */
export function writtenValueOf({ value, file }: Node): string {
  const isToken = isObject(value) && file.valueKey in value;
  return JSON.stringify(isToken ? value[file.valueKey] : value);
}

export function agree(
  nodes: readonly Node[],
  meaningOf: (node: Node) => string = writtenValueOf,
): boolean {
  if (nodes.length < 2) return true;
  return new Set(nodes.map((node) => meaningOf(node).toLowerCase())).size === 1;
}
