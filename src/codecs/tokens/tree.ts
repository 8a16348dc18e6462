// A token file's groups, with `$extends`, inherited `$type` and both forms of reference settled on demand.
import { GradconvError, type Place, quote } from '../../support/errors.ts';
import { childPath } from '../../support/json-path.ts';
import { Budget, checkLimit } from '../../support/limits.ts';
import { decodePercents } from '../../support/relative-path.ts';
import { isObject, type JsonObject } from '../json/parse.ts';

export interface Node {
  readonly value: unknown;
  readonly path: string;
  /** Its own `$type`, or that of the nearest group with one. */
  readonly type?: unknown;
}

/** The weight of one step against the limit on expansion, in bytes. */
export const STEP_COST = 16;

export class DanglingReferenceError extends GradconvError {
  constructor(message: string, place: Place) {
    super('unresolved-reference', message, place);
  }
}

export function isToken(value: unknown): value is JsonObject {
  return (
    isObject(value) &&
    ('$value' in value || ('$ref' in value && Object.keys(value).every((key) => key.startsWith('$'))))
  );
}

/** The keys that a `{group.token}` or `{"$ref": "#/pointer"}` names. */
function referenceIn(value: unknown, path: string): string[] | undefined {
  if (typeof value === 'string') return /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1].split('.');
  if (!isObject(value) || typeof value.$ref !== 'string') return undefined;
  if (!value.$ref.startsWith('#/')) {
    throw new DanglingReferenceError(
      `${quote(value.$ref)} is outside the file, and is never loaded; copy the token in`,
      { path },
    );
  }
  const plainKey = (key: string): string => decodePercents(key).replaceAll('~1', '/').replaceAll('~0', '~');
  return value.$ref.slice(2).split('/').map(plainKey);
}

export function cycle(path: string): GradconvError {
  return new GradconvError(
    'unresolved-reference',
    'the references here form a cycle; make one of them a plain value',
    { path },
  );
}

export class TokenTree {
  readonly root: Node;
  readonly charge: (steps: number) => void;
  private readonly extended: Map<JsonObject, JsonObject | undefined> = new Map();

  constructor(root: unknown, fileLength: number) {
    const budget = new Budget('references', fileLength);
    this.charge = (steps) => budget.spend(steps * STEP_COST);
    this.root = { value: root, path: '$', type: isObject(root) ? root.$type : undefined };
  }

  /** A group's members, those that it inherits included. */
  members({ value, path }: Node, depth: number = 0): JsonObject {
    if (!isObject(value) || !('$extends' in value)) return value as JsonObject;
    const known = this.extended.get(value);
    if (known) return known;
    if (this.extended.has(value)) throw cycle(path);
    checkLimit('depth', depth, { path });
    this.extended.set(value, undefined);
    const pointer =
      typeof value.$extends === 'string' && value.$extends.startsWith('#')
        ? { $ref: value.$extends }
        : value.$extends;
    const base = this.find(referenceIn(pointer, path) ?? ['$extends'], path, depth + 1);
    const { $extends: _base, ...own } = value;
    const merged = this.merge({ $type: base.type, ...this.members(base, depth + 1) }, own);
    this.extended.set(value, merged);
    return merged;
  }

  /** Groups merge; a token replaces the inherited one whole. */
  private merge(base: JsonObject, own: JsonObject): JsonObject {
    const merged: JsonObject = Object.assign(Object.create(null), base);
    this.charge(Object.keys(merged).length);
    for (const [key, value] of Object.entries(own)) {
      const inherited = merged[key];
      const areGroups = isObject(value) && isObject(inherited) && !isToken(value) && !isToken(inherited);
      merged[key] = areGroups ? this.merge(inherited, value) : value;
    }
    return merged;
  }

  child(parent: Node, key: string | number, depth: number = 0): Node {
    this.charge(1);
    const members = this.members(parent, depth);
    const value =
      typeof members === 'object' && members !== null && Object.hasOwn(members, key)
        ? members[key]
        : undefined;
    const type =
      (isObject(value) ? value.$type : undefined) ??
      (isObject(members) ? members.$type : undefined) ??
      parent.type;
    return { value, path: childPath(parent.path, Array.isArray(members) ? Number(key) : key), type };
  }

  private find(keys: readonly string[], from: string, depth: number): Node {
    const found = keys.reduce((node, key) => {
      // An accent may be one character in a name and two in a reference to it.
      const spellings = [...new Set([key, key.normalize('NFC'), key.normalize('NFD')])].map((form) =>
        this.child(node, form, depth),
      );
      return spellings.find(({ value }) => value !== undefined) ?? spellings[0];
    }, this.root);
    if (found.value !== undefined) return found;
    throw new DanglingReferenceError(
      `nothing is called ${quote(keys.join('.'))}; define it or correct the reference`,
      { path: from },
    );
  }

  /** Follows references, and steps into tokens, until it reaches a plain value. */
  resolve(start: Node): Node {
    const seen = new Set<string>();
    for (let node = start; ; ) {
      if (seen.has(node.path)) throw cycle(start.path);
      const keys = referenceIn(node.value, node.path);
      if (keys) checkLimit('depth', seen.add(node.path).size, { path: start.path });
      if (keys) node = this.find(keys, node.path, 0);
      else if (isToken(node.value)) node = this.child(node, '$value');
      else return node;
    }
  }
}
