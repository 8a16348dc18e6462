// Decodes Kiwi, the encoding of a .fig: https://github.com/evanw/kiwi
//
// A schema lists enums, structs and messages. A struct stores all its fields in
// order. A message stores a number before each field, and ends with a zero:
//
//   message Layer { string name = 1; uint[] sizes = 2; }
//   01 48 69 00   02 02 05 07   00      { name: "Hi", sizes: [5, 7] }
//
// The file's own schema is interpreted, and never run as code. Every value read
// is counted against the length of the message, so the work is bounded.
import { GradconvError } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';

// Kinds of definition. Any other kind is a message.
const ENUM = 0;
const STRUCT = 1;

// Built-in types. A type of 0 or more is the index of a definition.
const BOOL = -1;
const BYTE = -2;
const INT = -3;
const UINT = -4;
const FLOAT = -5;
const STRING = -6;
const INT64 = -7;
const UINT64 = -8;

const LIST_FLAG = 1;
const END_OF_MESSAGE = 0;

const bits = new DataView(new ArrayBuffer(4));

interface Field {
  readonly name: string;
  readonly type: number;
  readonly isList: boolean;
}

interface Definition {
  readonly name: string;
  readonly kind: number;
  /** By field number, or for a struct by position. */
  readonly fields: ReadonlyMap<number, Field>;
}

function damagedFig(): GradconvError {
  return new GradconvError(
    'truncated',
    "the document's data is damaged or cut short; get a complete copy",
  );
}

class KiwiCursor {
  private readonly bytes: Uint8Array;
  private offset: number = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  byte(): number {
    if (this.offset >= this.bytes.length) throw damagedFig();
    return this.bytes[this.offset++];
  }

  /**
   * A varint has seven bits in each byte, lowest first. The ninth byte of a
   * 64-bit one gives all its eight bits.
   */
  uint(): number {
    let value = 0;
    for (let index = 0; ; index++) {
      const byte = this.byte();
      value += (index === 8 ? byte : byte & 127) * 128 ** index;
      if (byte < 128 || index === 8) return value;
    }
  }

  int(): number {
    const zigzag = this.uint();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  /** The exponent is stored first, so that zero takes only one byte. */
  float(): number {
    const first = this.byte();
    if (first === 0) return 0;
    const rotated =
      first | (this.byte() << 8) | (this.byte() << 16) | (this.byte() << 24);
    bits.setUint32(0, (rotated << 23) | (rotated >>> 9));
    return bits.getFloat32(0);
  }

  string(isWanted: boolean = true): string {
    const start = this.offset;
    const end = this.bytes.indexOf(0, start);
    if (end < 0) throw damagedFig();
    this.offset = end + 1;
    return isWanted
      ? new TextDecoder().decode(this.bytes.subarray(start, end))
      : '';
  }

  /** A count of items that each take at least one of the remaining bytes. */
  count(): number {
    const count = this.uint();
    if (count > this.bytes.length - this.offset) throw damagedFig();
    return count;
  }

  skip(length: number): void {
    this.offset += length;
  }
}

function readSchema(cursor: KiwiCursor): Definition[] {
  let parts = 0;
  const nextCount = (): number => {
    const count = cursor.count();
    parts += count;
    checkLimit('schema', parts);
    return count;
  };
  return Array.from({ length: nextCount() }, () => {
    const name = cursor.string();
    const kind = cursor.byte();
    const fields = Array.from(
      { length: nextCount() },
      (_, i): [number, Field] => {
        const field = {
          name: cursor.string(),
          type: cursor.int(),
          isList: (cursor.byte() & LIST_FLAG) !== 0,
        };
        const number = cursor.uint();
        return [kind === STRUCT ? i : number, field];
      },
    );
    return { name, kind, fields: new Map(fields) };
  });
}

/**
 * Is shown what is not kept. `item` is the kept object around it that lies
 * directly in the root.
 */
export interface Lookout {
  /** These fields are decoded for `seeField`, at any depth. */
  readonly fields: ReadonlySet<string>;
  seeField(item: object, value: unknown): void;
  /** `field` is the item's own field, somewhere in which the value lies. */
  seeEnum(item: object, field: string, value: string): void;
}

/** The root is at depth 0. */
const ITEM_DEPTH = 1;

/**
 * Decodes the root type, which is called `Message`. At every depth, only the
 * fields named in `wanted` are kept.
 */
export function decodeKiwi(
  schemaBytes: Uint8Array,
  message: Uint8Array,
  wanted: ReadonlySet<string>,
  lookout?: Lookout,
): Record<string, unknown> {
  const schema = readSchema(new KiwiCursor(schemaBytes));
  const cursor = new KiwiCursor(message);
  let stepsLeft = 4 * message.length + 1000;
  let objects = 0;
  let item: object | undefined;
  let itemField = '';
  const readField = (
    { type, isList }: Field,
    keeps: boolean,
    depth: number,
  ): unknown => {
    if (!isList) return readValue(type, keeps, depth);
    const count = cursor.count();
    if (keeps && type >= 0) {
      // Items are counted as they are read. This earlier check refuses a long
      // list before memory is allocated for it.
      checkLimit('containers', objects + count);
      if (schema[type]?.kind === ENUM) objects += count;
      return Array.from({ length: count }, () => readValue(type, keeps, depth));
    }
    if (type === BYTE) {
      cursor.skip(count);
    } else {
      const keepsItems = false;
      for (let i = 0; i < count; i++) readValue(type, keepsItems, depth);
    }
    return undefined;
  };
  const passOver = (field: Field, depth: number): void => {
    const isShown = !field.isList && lookout?.fields.has(field.name) === true;
    const keptObjects = objects;
    const value = readField(field, isShown, depth);
    // What the lookout is shown is not kept, so it does not count.
    objects = keptObjects;
    if (isShown && item) lookout?.seeField(item, value);
  };
  const readEnum = ({ fields }: Definition, keeps: boolean): unknown => {
    const name = fields.get(cursor.uint())?.name;
    if (!keeps && item && name) lookout?.seeEnum(item, itemField, name);
    return name;
  };
  const readObject = (
    { kind, fields }: Definition,
    keeps: boolean,
    depth: number,
  ): unknown => {
    checkLimit('depth', depth);
    if (keeps) {
      objects++;
      checkLimit('containers', objects);
    }
    const object: Record<string, unknown> | undefined = keeps ? {} : undefined;
    if (depth === ITEM_DEPTH) item = object;
    for (let index = 0; kind !== STRUCT || index < fields.size; index++) {
      const number = kind === STRUCT ? index : cursor.uint();
      if (kind !== STRUCT && number === END_OF_MESSAGE) break;
      const field = fields.get(number);
      if (!field) throw damagedFig();
      if (depth === ITEM_DEPTH) itemField = field.name;
      if (object && wanted.has(field.name))
        object[field.name] = readField(field, keeps, depth + 1);
      else passOver(field, depth + 1);
    }
    if (depth === ITEM_DEPTH) item = undefined;
    return object;
  };
  const readValue = (type: number, keeps: boolean, depth: number): unknown => {
    stepsLeft--;
    if (stepsLeft < 0) throw damagedFig();
    if (type === BOOL) return cursor.byte() !== 0;
    if (type === BYTE) return cursor.byte();
    if (type === INT || type === INT64) return cursor.int();
    if (type === UINT || type === UINT64) return cursor.uint();
    if (type === FLOAT) return cursor.float();
    if (type === STRING) return cursor.string(keeps);
    const definition = schema[type];
    if (!definition) throw damagedFig();
    return definition.kind === ENUM
      ? readEnum(definition, keeps)
      : readObject(definition, keeps, depth);
  };
  const root = schema.find(
    ({ name, kind }) => name === 'Message' && kind !== ENUM,
  );
  if (!root) throw damagedFig();
  const keepsRoot = true;
  return readObject(root, keepsRoot, 0) as Record<string, unknown>;
}
