// Builds zips, and Figma, Sketch and Illustrator documents, from the formats'
// descriptions.
import { deflateRawSync, deflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { join } from './grd-builder.ts';

const little = (width, ...values) =>
  Buffer.concat(
    values.map((value) =>
      Buffer.from(Array.from({ length: width }, (_, i) => value >> (8 * i))),
    ),
  );

/**
 * `files` maps names to contents, or lists
 * `{ name, content, extra, unixMode }`. A name as bytes has no UTF-8 flag.
 */
export function zipFile(
  files,
  { packs = true, prefix = '', countsPrefix = true, comment = '' } = {},
) {
  const entries = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, content]) => ({ name, content }));
  const [bodies, directory] = [[], []];
  let offset = countsPrefix ? prefix.length : 0;
  for (const { name, content, extra = '', unixMode = 0 } of entries) {
    const bytes = Buffer.from(content);
    const packed = packs ? deflateRawSync(bytes) : bytes;
    const shared = join(
      little(2, 20, typeof name === 'string' ? 0x800 : 0, packs ? 8 : 0, 0, 0),
      little(4, crc32.buf(bytes), packed.length, bytes.length),
      little(2, Buffer.byteLength(name), extra.length),
    );
    const madeBy = little(1, 20, unixMode ? 3 : 0);
    bodies.push(join('PK\x03\x04', shared, name, extra, packed));
    directory.push(
      join(
        'PK\x01\x02',
        madeBy,
        shared,
        little(2, 0, 0, 0, 0, unixMode),
        little(4, offset),
        name,
        extra,
      ),
    );
    offset += bodies.at(-1).length;
  }
  const counts = little(2, 0, 0, bodies.length, bodies.length);
  const end = join(
    'PK\x05\x06',
    counts,
    little(4, join(directory).length, offset),
    little(2, comment.length),
    comment,
  );
  return join(prefix, bodies, directory, end);
}

/** The Unicode Path field, for an entry whose stored name is `replaced`. */
export const unicodePath = (name, replaced) =>
  join(
    little(2, 0x7075, 5 + Buffer.byteLength(name)),
    '\x01',
    little(4, crc32.buf(replaced)),
    name,
  );

const varint = (value) =>
  Buffer.from(
    value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)],
  );
const KIWI_TYPES = { bool: -1, uint: -4, float: -5, string: -6 };
const floats = (...names) =>
  Object.fromEntries(names.map((name) => [name, 'float']));

/** An enum is a list. The rest are structs (1) and messages (2). */
const FIG_SCHEMA = {
  PaintType: [
    'SOLID',
    'GRADIENT_LINEAR',
    'GRADIENT_RADIAL',
    'GRADIENT_ANGULAR',
    'GRADIENT_DIAMOND',
  ],
  Guid: { kind: 1, fields: { sessionID: 'uint', localID: 'uint' } },
  Parent: { kind: 1, fields: { guid: 'Guid', position: 'string' } },
  Vector: { kind: 1, fields: floats('x', 'y') },
  Color: { kind: 1, fields: floats('r', 'g', 'b', 'a') },
  Matrix: { kind: 1, fields: floats('m00', 'm01', 'm02', 'm10', 'm11', 'm12') },
  Stop: { kind: 1, fields: { color: 'Color', position: 'float' } },
  Paint: {
    kind: 2,
    fields: {
      type: 'PaintType',
      color: 'Color',
      visible: 'bool',
      stops: 'Stop[]',
      transform: 'Matrix',
    },
  },
  Value: { kind: 2, fields: { guidValue: 'Guid' } },
  Assignment: { kind: 2, fields: { value: 'Value' } },
  SymbolData: {
    kind: 2,
    fields: { symbolID: 'Guid', symbolOverrides: 'Node[]' },
  },
  Node: {
    kind: 2,
    fields: {
      guid: 'Guid',
      parentIndex: 'Parent',
      type: 'string',
      name: 'string',
      note: 'string',
      styleType: 'string',
      size: 'Vector',
      fillPaints: 'Paint[]',
      backgroundPaints: 'Paint[]',
      textDecorationFillPaints: 'Paint[]',
      internalOnly: 'bool',
      isSoftDeleted: 'bool',
      symbolData: 'SymbolData',
      overriddenSymbolID: 'Guid',
      componentPropAssignments: 'Assignment[]',
    },
  },
  Message: { kind: 2, fields: { nodeChanges: 'Node[]' } },
};

function kiwiSchema() {
  const field = (name, type, number) => {
    const code =
      KIWI_TYPES[type.replace('[]', '')] ??
      Object.keys(FIG_SCHEMA).indexOf(type.replace('[]', ''));
    return join(
      `${name}\0`,
      varint(code < 0 ? -2 * code - 1 : 2 * code),
      varint(Number(type.endsWith('[]'))),
      varint(number),
    );
  };
  const definitions = Object.entries(FIG_SCHEMA).map(([name, definition]) => {
    const fields = Array.isArray(definition)
      ? definition.map((member, i) => field(member, 'PaintType', i))
      : Object.entries(definition.fields).map(([key, type], i) =>
          field(key, type, i + 1),
        );
    return join(
      `${name}\0`,
      varint(definition.kind ?? 0),
      varint(fields.length),
      fields,
    );
  });
  return join(varint(definitions.length), definitions);
}

function kiwi(type, value) {
  if (type.endsWith('[]'))
    return join(
      varint(value.length),
      value.map((item) => kiwi(type.slice(0, -2), item)),
    );
  if (type === 'string') return join(`${value}\0`);
  if (type === 'uint' || type === 'bool' || value === 0)
    return varint(Number(value));
  if (type === 'float') {
    const [bits] = new Uint32Array(Float32Array.of(value).buffer);
    return little(4, (bits >>> 23) | (bits << 9));
  }
  const definition = FIG_SCHEMA[type];
  if (Array.isArray(definition)) return varint(definition.indexOf(value));
  const fields = Object.entries(definition.fields).map(([key, own], i) =>
    key in value
      ? join(definition.kind === 2 ? varint(i + 1) : [], kiwi(own, value[key]))
      : Buffer.alloc(0),
  );
  return join(fields, definition.kind === 2 ? varint(0) : []);
}

/** Each node's `parent` is an index in the list. */
export function figFile(nodes, { level = 6 } = {}) {
  const guid = (localID) => ({ sessionID: 0, localID });
  const nodeChanges = nodes.map(({ parent, ...node }, i) => ({
    ...node,
    guid: guid(i),
    ...(parent !== undefined && {
      parentIndex: { guid: guid(parent), position: String(i) },
    }),
  }));
  const chunks = [kiwiSchema(), kiwi('Message', { nodeChanges })].map((chunk) =>
    deflateRawSync(chunk, { level }),
  );
  return join(
    'fig-kiwi',
    little(4, 20),
    chunks.map((chunk) => join(little(4, chunk.length), chunk)),
  );
}

export const FIGMA_GREYS = [0, 1].map((value) => ({
  position: value,
  color: { r: value, g: value, b: value, a: 1 },
}));

export const sketchGradient = (gradientType, more = {}) => ({
  gradientType,
  from: '{0, 0.5}',
  to: '{1, 0.5}',
  stops: [0, 1].map((value) => ({
    position: value,
    color: { red: value, green: value, blue: value, alpha: 1 },
  })),
  ...more,
});

export const sketchFile = (layers, document = {}) =>
  zipFile({
    'document.json': JSON.stringify({
      pages: [{ _ref: 'pages/a' }],
      ...document,
    }),
    'pages/a.json': JSON.stringify({ _class: 'page', name: 'Page', layers }),
  });

export const AI_DOCUMENT = `%!PS-Adobe-3.0
%AI9_ColorModel: 1
%AI5_BeginGradient: (Dusk \\(1\\))
(Dusk \\(1\\)) 0 2 Bd
%_0 0 0 0 1 1 1 2 1 6 50 100 Bs
%_0 0 0 1 0 0 0 2 1 6 75 0 Bs
%AI5_EndGradient
%AI5_BeginGradient: (Stock)
(Stock) 1 2 Bd
%_1 0 1 6 50 0 Bs
%_0 0 1 6 50 100 Bs
%AI5_EndGradient
%AI5_BeginLayer
(Art) Ln
10 -10 m
110 -10 L
110 -60 L
10 -60 L
Bb
1 (Dusk \\(1\\)) 0 0 0 1 1 0 0 1 0 0 1 Bg
100 0 0 -50 10 -10 Xm
f
0 BB
`.replaceAll('\n', '\r');

export function aiFile(document = AI_DOCUMENT, { packs = true } = {}) {
  const data = packs
    ? join('%AI12_CompressedData', deflateSync(document))
    : Buffer.from(document);
  const stream = (id, part) =>
    join(
      `${id} 0 obj\r<</Length ${part.length}>>stream\r\n`,
      part,
      '\r\nendstream\rendobj\r',
    );
  const parts =
    '1 0 obj\r<</AIPrivateData10 2 0 R/AIPrivateData2 3 0 R>>\rendobj\r';
  return join(
    '%PDF-1.6\r',
    parts,
    stream(2, data.subarray(30)),
    stream(3, data.subarray(0, 30)),
    '%%EOF\r',
  );
}
