// Token files' groups, with `$extends`, inherited `$type` and every form of
// reference settled on demand.

import { isObject, type JsonObject } from '../../../encodings/json/parse.ts';
import {
  childPath,
  GradconvError,
  orFailure,
  quote,
  quoteName,
} from '../../../support/errors.ts';
import type { WarningKind } from '../../../support/kinds.ts';
import { Budget, checkLimit, LIMITS } from '../../../support/limits.ts';
import { resolveRelative } from '../../../support/relative-path.ts';
import {
  addressOf,
  agree,
  aliasKeys,
  cycle,
  DanglingReferenceError,
  DOLLAR_REFERENCE,
  danglingAt,
  hasValue,
  listedNames,
  type Node,
  parsePointer,
  rootOf,
  setsOf,
  spellingsOf,
  type TokenFile,
  writtenValueOf,
} from './node.ts';

/** The weight of one step against the limit on expansion, in bytes. */
export const STEP_COST = 16;

export interface OtherFiles {
  /**
   * The run's other inputs that have a top-level group or a set with this key.
   */
  readonly holding: (key: string) => readonly TokenFile[];
  /** The files that a `$ref` names, by their paths. */
  readonly named: ReadonlyMap<string, TokenFile>;
}

const NO_FILES: OtherFiles = { holding: () => [], named: new Map() };

export class TokenTree {
  readonly root: Node;
  readonly charge: (steps: number) => void;
  /** Guesses made since this was last emptied, with their kinds. */
  readonly warnings: Map<string, WarningKind> = new Map();
  /** How many references of the form `$group.token` have been followed. */
  dollarsFollowed: number = 0;
  private readonly others: OtherFiles;
  /** The user's variables, which win over a token that `$name` could mean. */
  private readonly defined: ReadonlyMap<string, string>;
  /** Merged groups. Undefined marks one that is still being merged. */
  private readonly extended: Map<JsonObject, JsonObject | undefined> =
    new Map();
  private readonly listIndexes: Map<unknown[], Map<string, number>> = new Map();
  private readonly sets: Map<TokenFile, string[]> = new Map();

  constructor(
    file: TokenFile,
    fileLength: number,
    others: OtherFiles = NO_FILES,
    defined: ReadonlyMap<string, string> = new Map(),
  ) {
    this.defined = defined;
    const budget = new Budget('references', fileLength);
    this.charge = (steps) => budget.spend(steps * STEP_COST);
    this.root = rootOf(file);
    this.others = others;
  }

  /**
   * A group's members, those that it inherits included. A group's `$ref` means
   * the same as `$extends`.
   */
  members(node: Node, depth: number = 0): JsonObject {
    const { value, path } = node;
    if (!isObject(value)) return value as JsonObject;
    const inherits =
      '$extends' in value || ('$ref' in value && !hasValue(value, node.file));
    if (!inherits) return value;
    const known = this.extended.get(value);
    if (known) return known;
    if (this.extended.has(value)) throw cycle(path);
    checkLimit('depth', depth, { path });
    this.extended.set(value, undefined);
    try {
      const { $extends, $ref, ...own } = value;
      const written = $extends ?? $ref;
      const pointer =
        typeof written === 'string' && written.includes('#')
          ? { $ref: written }
          : written;
      const base =
        this.target({ ...node, value: pointer }, depth + 1) ??
        this.find(['$extends'], node, depth + 1);
      const inherited = { $type: base.type, ...this.members(base, depth + 1) };
      const merged = this.merge(inherited, own, node.file);
      this.extended.set(value, merged);
      return merged;
    } finally {
      if (!this.extended.get(value)) this.extended.delete(value);
    }
  }

  /** Groups merge; a token replaces the inherited one whole. */
  private merge(
    base: JsonObject,
    own: JsonObject,
    file: TokenFile,
  ): JsonObject {
    const merged: JsonObject = Object.assign(Object.create(null), base);
    const isGroup = (value: unknown): value is JsonObject =>
      isObject(value) && !(file.valueKey in value) && !('$ref' in value);
    this.charge(Object.keys(merged).length);
    for (const [key, value] of Object.entries(own)) {
      const inherited = merged[key];
      merged[key] =
        isGroup(value) && isGroup(inherited)
          ? this.merge(inherited, value, file)
          : value;
    }
    return merged;
  }

  /** Whether it has a value, of its own or through `$ref`. */
  isToken(node: Node): boolean {
    return (
      hasValue(node.value, node.file) ||
      (isObject(node.value) && '$ref' in node.value && !this.isGroup(node))
    );
  }

  private isGroup(node: Node): boolean {
    const { value, file } = this.follow(node, (next) =>
      hasValue(next.value, next.file),
    );
    return (
      isObject(value) &&
      !(file.valueKey in value) &&
      !('colorSpace' in value || 'color' in value)
    );
  }

  child(parent: Node, key: string | number, depth: number = 0): Node {
    this.charge(1);
    const members = this.members(parent, depth);
    const isContainer = typeof members === 'object' && members !== null;
    const value =
      isContainer && Object.hasOwn(members, key) ? members[key] : undefined;
    const type =
      (isObject(value) ? value.$type : undefined) ??
      (isObject(members) ? members.$type : undefined) ??
      parent.type;
    const path = childPath(
      parent.path,
      Array.isArray(members) ? Number(key) : key,
    );
    return {
      value,
      path,
      type,
      file: parent.file,
      set: parent.set ?? String(key),
    };
  }

  private descend(start: Node, keys: readonly string[], depth: number): Node[] {
    let node = start;
    for (const [i, key] of keys.entries()) {
      const next = spellingsOf(key)
        .map((form) => this.child(node, form, depth))
        .find(({ value }) => value !== undefined);
      if (!next) return this.findListed(node, [keys, keys.slice(i)]);
      node = next;
    }
    return [node];
  }

  /** The token of a list that has one of the names. */
  private findListed(
    list: Node,
    names: readonly (readonly string[])[],
  ): Node[] {
    if (!Array.isArray(list.value)) return [];
    const indexes = this.indexesOf(list.value, list.file);
    const index = names
      .map((keys) => indexes.get(keys.join('.')))
      .find((one) => one !== undefined);
    return index === undefined ? [] : [this.child(list, index)];
  }

  private indexesOf(list: unknown[], file: TokenFile): Map<string, number> {
    const known = this.listIndexes.get(list);
    if (known) return known;
    const indexes = new Map<string, number>();
    for (const [i, item] of list.entries()) {
      if (hasValue(item, file)) indexes.set(listedNames(item).join('.'), i);
    }
    this.listIndexes.set(list, indexes);
    return indexes;
  }

  /**
   * Looks from the file's root, then in the set that holds the reference, then
   * in each of the other sets.
   */
  private findIn(
    file: TokenFile,
    keys: readonly string[],
    referrer: Node,
    depth: number,
  ): Node[] {
    const inSet = (set: string): Node[] =>
      this.descend(rootOf(file), [set, ...keys], depth);
    const direct = this.descend(rootOf(file), keys, depth);
    if (direct.length > 0) return direct;
    const sets = this.sets.get(file) ?? setsOf(file);
    this.sets.set(file, sets);
    const ownSet = file === referrer.file ? referrer.set : undefined;
    const own =
      ownSet !== undefined && sets.includes(ownSet) ? inSet(ownSet) : [];
    return own.length > 0 ? own : sets.flatMap(inSet);
  }

  /** Its value, with the references filled in that its own file answers. */
  private meaningOf(node: Node, depth: number): string {
    return writtenValueOf(node).replace(
      /\{([^{}"]+)\}/g,
      (reference, path: string) => {
        const [target] =
          depth < LIMITS.depth
            ? this.findIn(node.file, path.split('.'), node, 0)
            : [];
        const meaning = target ? this.meaningOf(target, depth + 1) : reference;
        this.charge(meaning.length / STEP_COST);
        return meaning;
      },
    );
  }

  private find(keys: readonly string[], referrer: Node, depth: number): Node {
    const name = quote(keys.join('.'));
    for (const file of new Set([referrer.file, this.root.file])) {
      const found = this.findIn(file, keys, referrer, depth);
      if (!agree(found)) {
        this.warnings.set(
          `the token sets disagree on ${name}, which was taken from ${quote(found[0].set ?? '')}`,
          'token-set',
        );
      }
      if (found.length > 0) return found[0];
    }
    const found = this.others
      .holding(keys[0])
      .flatMap((file) => this.findIn(file, keys, referrer, depth));
    if (found.length > 0 && agree(found)) {
      // Themes often write a token alike, and differ in what it refers to.
      if (!agree(found, (node) => this.meaningOf(node, 0))) {
        this.warnings.set(
          `the other inputs disagree on what ${name} refers to, and it was taken from ${quoteName(found[0].file.name)}`,
          'token-set',
        );
      }
      return found[0];
    }
    const message =
      found.length > 0
        ? `the other inputs disagree on ${name}; convert it with the files of one theme`
        : `nothing is called ${name}; define it or correct the reference`;
    const isToGradient = found.some((node) =>
      /-gradient\(/i.test(writtenValueOf(node)),
    );
    throw danglingAt(referrer, message, { isToGradient });
  }

  /**
   * The token that a `$group.token` names. Undefined if there is none, since
   * the text may also be a Sass variable, a template's field or a price.
   */
  dollarTarget(reference: string, referrer: Node): Node | undefined {
    const name = reference.slice(1);
    if (this.defined.has(name)) return undefined;
    const found = orFailure(() => this.find(name.split('.'), referrer, 0));
    if (found instanceof GradconvError) {
      if (found instanceof DanglingReferenceError && found.isToGradient)
        throw found;
      return undefined;
    }
    if (!hasValue(found.value, found.file)) return undefined;
    this.dollarsFollowed++;
    return found;
  }

  private point(pointer: string, referrer: Node, depth: number): Node {
    const { path, keys } = parsePointer(pointer);
    const file = path
      ? this.others.named.get(resolveRelative(referrer.file.name, path))
      : referrer.file;
    if (file) {
      return (
        this.descend(rootOf(file), keys, depth)[0] ??
        this.find(keys, referrer, depth)
      );
    }
    throw danglingAt(
      referrer,
      `${quote(pointer)} is outside the file, and could not be loaded; copy the token in`,
    );
  }

  /**
   * What a `{group.token}`, a `$group.token` or a `{"$ref": "#/pointer"}` names.
   * Undefined for any other value.
   */
  private target(node: Node, depth: number): Node | undefined {
    const { value } = node;
    if (isObject(value)) {
      if (typeof value.$ref !== 'string') return undefined;
      return this.point(value.$ref, node, depth);
    }
    const keys = aliasKeys(value);
    if (keys) return this.find(keys, node, depth);
    if (typeof value !== 'string' || !value.startsWith('$')) return undefined;
    const isAlias = value.match(DOLLAR_REFERENCE)?.[0] === value;
    return isAlias ? this.dollarTarget(value, node) : undefined;
  }

  /**
   * Follows references, and steps into tokens, until it reaches a plain value
   * or one at which to stop.
   */
  follow(start: Node, stopsAt: (node: Node) => boolean = () => false): Node {
    const seen = new Set<string>();
    // Where there is no dollar sign, only what a reference names is a token: a
    // stop may have a `value` too.
    let isNamed = start.file.valueKey === '$value';
    let node = start;
    while (true) {
      if (seen.has(addressOf(node))) throw cycle(start.path);
      if (stopsAt(node)) return node;
      const target = this.target(node, 0);
      if (target) {
        seen.add(addressOf(node));
        checkLimit('depth', seen.size, { path: start.path });
      } else if (!isNamed || !hasValue(node.value, node.file)) {
        return node;
      }
      node = target ?? this.child(node, node.file.valueKey);
      isNamed = target !== undefined || node.file.valueKey === '$value';
    }
  }
}
