// Builds Photoshop documents and styles from the format's description.
import {
  descriptor,
  enumeration,
  join,
  object,
  rgb,
  solid,
  string,
  text,
  u16,
  u32,
  unit,
} from './grd-builder.ts';

export const bool = (value) => join('bool', Buffer.from([Number(value)]));
const sized = (...parts) => join(u32(join(...parts).length), ...parts);

export const GREYS = [
  [0, rgb(0, 0, 0)],
  [4096, rgb(255, 255, 255)],
];

/** A straight ramp with its layout. `more` adds or replaces keys. */
export const gradientSettings = ({
  type = 'Lnr ',
  angle = 0,
  colors = GREYS,
  opacities = undefined,
  more = {},
} = {}) => ({
  Grad: object('Grdn', solid('Custom', colors, { smoothness: 0, opacities })),
  Type: enumeration('GrdT', type),
  Angl: unit('#Ang', angle),
  ...more,
});

export const fillBlock = (options = {}) => ({
  GdFl: join(u32(16), descriptor('null', gradientSettings(options))),
});

const effectItems = (effects) =>
  Object.fromEntries(
    Object.entries(effects).map(([key, options]) => [
      key,
      object(key, gradientSettings(options)),
    ]),
  );

export const effectsBlock = (effects, more = {}) => ({
  lfx2: join(
    u32(0),
    u32(16),
    descriptor('null', { ...more, ...effectItems(effects) }),
  ),
});

/** A layer's metadata, with the effects that one layer comp gives it. */
export function layerCompBlock(effects) {
  const state = descriptor('null', {
    Lefx: object('Lefx', effectItems(effects)),
  });
  return { shmd: join(u32(1), '8BIMcmls', u32(0), sized(u32(16), state)) };
}

/** Makes a layer show the embedded file with this index. */
export const smartObjectBlock = (index) => ({
  SoLd: join(
    'soLD',
    u32(4),
    u32(16),
    descriptor('null', { Idnt: text(`id${index}`) }),
  ),
});

function embeddedFilesBlock(files) {
  const entries = Object.entries(files).map(([name, content], i) => {
    const id = `id${i}`;
    const data = Buffer.from(content ?? '');
    const entry = join(
      content === null ? 'liFE' : 'liFD',
      u32(2),
      Buffer.from([id.length]),
      id,
      string(name),
      Buffer.alloc(8),
      u32(0),
      u32(data.length),
      Buffer.from([1]),
      u32(16),
      descriptor('null', {}),
      data,
    );
    return join(u32(0), sized(entry), Buffer.alloc(-entry.length & 3));
  });
  return join(u32(0), '8BIMlnk2', sized(entries));
}

/** A path through these corners, given as fractions of the canvas. */
export function pathBlock(corners, { isOpen = false } = {}) {
  const knot = ([x, y]) =>
    join(
      u16(2),
      [0, 1, 2].flatMap(() => [u32(y * 2 ** 24), u32(x * 2 ** 24)]),
    );
  return {
    vmsk: join(
      u32(3),
      u32(0),
      u16(isOpen ? 3 : 0),
      u16(corners.length),
      u16(1),
      Buffer.alloc(20),
      corners.map(knot),
    ),
  };
}

export const folderBlock = (kind) => ({ lsct: u32(kind) });

function maskData({
  edges: [left, top, right, bottom],
  outside = 0,
  flags = 0,
}) {
  const settings = Buffer.from([outside, flags, 0, 0]);
  return sized([top, left, bottom, right].map(u32), settings);
}

function record({
  name = 'Layer',
  edges = [0, 0, 0, 0],
  blend = 'norm',
  opacity = 255,
  blocks = {},
  alpha = Buffer.alloc(0),
  mask = undefined,
  gap = 0,
}) {
  const [left, top, right, bottom] = edges;
  const all = Object.entries({ luni: string(name), ...blocks }).map(
    ([key, bytes]) => join('8BIM', key, sized(bytes)),
  );
  const channels = [
    [-1, alpha.length + 2],
    ...(mask?.pixels ? [[-2, mask.pixels.length + 2]] : []),
    [0, gap],
  ];
  return join(
    [top, left, bottom, right].map(u32),
    u16(channels.length),
    channels.map(([id, length]) => join(u16(id), u32(length))),
    '8BIM',
    blend,
    Buffer.from([opacity, 0, 0, 0]),
    sized(mask ? maskData(mask) : u32(0), u32(0), u32(0), all),
  );
}

/**
 * Layers go from the bottom up. The last one's `gap` is pixel data that is
 * promised and left for the caller to add. `embedded` maps the names of smart
 * objects' files to their contents, or to null for a link.
 */
export function psdFile(
  layers,
  {
    width = 100,
    height = 50,
    mode = 3,
    depth = 8,
    profile = undefined,
    embedded = undefined,
  } = {},
) {
  const gap = layers.at(-1)?.gap ?? 0;
  const list = join(
    u16(layers.length),
    layers.map(record),
    layers.map(({ alpha = Buffer.alloc(0), mask }) =>
      join(u16(0), alpha, mask?.pixels ? join(u16(0), mask.pixels) : []),
    ),
  );
  const header = join(
    '8BPS',
    u16(1),
    Buffer.alloc(6),
    u16(3),
    u32(height),
    u32(width),
    u16(depth),
    u16(mode),
    u32(0),
    profile ? sized('8BIM', u16(1039), u16(0), sized(profile)) : u32(0),
  );
  const blocks = embedded ? embeddedFilesBlock(embedded) : Buffer.alloc(0);
  const listLength = list.length + gap;
  return join(
    header,
    u32(listLength + 4 + blocks.length),
    u32(listLength),
    list,
    blocks,
  );
}

export function aslFile(styles) {
  const style = ([name, effects]) =>
    sized(
      u32(16),
      descriptor('null', { 'Nm  ': text(name) }),
      u32(16),
      descriptor('Styl', { Lefx: object('Lefx', effectItems(effects)) }),
    );
  return join(
    u16(2),
    '8BSL',
    u16(3),
    u32(0),
    u32(Object.keys(styles).length),
    Object.entries(styles).map(style),
  );
}
