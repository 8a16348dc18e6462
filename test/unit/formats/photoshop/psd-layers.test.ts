import { describe, expect, test } from 'vitest';
import { colorAt, read } from '../../../../src/index.ts';
import {
  cmyk,
  descriptor,
  double,
  enumeration,
  gray,
  join,
  noise,
  object,
  rgb,
  string,
  u16,
  u32,
  unit,
} from '../../../support/grd-builder.ts';
import {
  errorOf,
  expectNear,
  hexAt,
  readAll,
  readOne,
} from '../../../support/helpers.ts';
import {
  boxSides,
  expectPositions,
  expectWarnings,
} from '../../../support/placement.ts';
import {
  bool,
  effectsBlock,
  fillBlock,
  folderBlock,
  gradientSettings,
  pathBlock,
  psdFile,
} from '../../../support/psd-builder.ts';

const percent = (value) => unit('#Prc', value);
const versioned = (items) => join(u32(16), descriptor('null', items));
const fill = (options = {}, layer = {}, document = {}) =>
  psdFile(
    [{ ...layer, blocks: { ...fillBlock(options), ...layer.blocks } }],
    document,
  );
/** From 25, 12.5 to 75, 25 on the usual canvas of 100 by 50. */
const SHAPE = pathBlock([
  [0.25, 0.25],
  [0.75, 0.25],
  [0.75, 0.5],
]);
const SQUARE = { width: 80, height: 80 };
const SOLID = { SoCo: versioned({ 'Clr ': rgb(255, 0, 0) }) };
const OVERLAY = effectsBlock({ GrFl: {} });
const NOISE = { Grad: object('Grdn', noise('Noise')) };
const strokeEffect = (style = 'InsF', paint = 'GrFl') => ({
  more: {
    PntT: enumeration('FrFl', paint),
    Styl: enumeration('FStl', style),
    'Sz  ': unit('#Pxl', 6),
  },
});

describe('layout', () => {
  const offset = {
    Ofst: object('Pnt ', { Hrzn: percent(10), Vrtc: percent(-20) }),
  };
  // The ramp reaches s * min(w / |cos a|, h / |sin a|) / 2 from the centre, and each end is the middle of a pixel.
  test.each([
    [
      {},
      [
        [0.5, 3, 0],
        [100.5, 40, 1],
      ],
    ],
    [
      { angle: 90 },
      [
        [7, 50.5, 0],
        [70, 0.5, 1],
      ],
    ],
    // 25 / tan 30 is 43.3.
    [
      { angle: 30 },
      [
        [6.5, 50.5, 0],
        [93.5, 0.5, 1],
        [56.5, 137.5, 0],
      ],
    ],
    // 50 * tan 20 is 18.2.
    [
      { angle: -160 },
      [
        [100.5, 6.5, 0],
        [0.5, 43.5, 1],
      ],
    ],
    // A scaled reach of 22.5 is cut to 22.
    [
      { more: { 'Scl ': percent(45) } },
      [
        [28.5, 0, 0],
        [72.5, 0, 1],
      ],
    ],
    [
      { type: 'Rdl ', angle: 90, more: { ...offset, 'Scl ': percent(40) } },
      [
        [60.5, 15.5, 0],
        [70.5, 15.5, 1],
        [60.5, 17.5, 0.2],
      ],
    ],
    [
      { type: 'Dmnd' },
      [
        [50.5, 25.5, 0],
        [60.5, 30.5, 0.3],
      ],
    ],
    [
      { type: 'Angl', angle: 90 },
      [
        [60.5, 25.5, 0.25],
        [40.5, 25.5, 0.75],
      ],
    ],
    [
      { type: 'Rflc', more: { 'Scl ': percent(40) } },
      [
        [30.5, 0, 0],
        [70.5, 0, 1],
      ],
    ],
    [
      { type: 'Rflc', angle: 90, more: { 'Scl ': percent(40) } },
      [
        [0, 35.5, 0],
        [0, 15.5, 1],
      ],
    ],
    // Ends that would fall on one pixel are not snapped.
    [
      { more: { 'Scl ': percent(1) } },
      [
        [49.5, 0, 0],
        [50.5, 0, 1],
      ],
    ],
  ])(
    'fill %# runs between the ends that Photoshop gives it',
    async (options, points) => {
      expectPositions(await readOne(fill(options)), points);
    },
  );

  test("positions count from the corner of the shape's box", async () => {
    const gradient = await readOne(
      fill({ type: 'Rdl ' }, { blocks: SHAPE }, SQUARE),
    );
    expectPositions(gradient, [
      [20.5, 10.5, 0],
      [40.5, 10.5, 1],
    ]);
  });

  test('a reflected ramp starts in the middle', async () => {
    expect(
      hexAt(await readOne(fill({ type: 'Rflc' })), 0, 0.4, 0.5, 0.9),
    ).toEqual(['#ffffff', '#333333', '#000000', '#cccccc']);
  });
});

describe('boxes', () => {
  const stroke = (alignment, more = {}) => ({
    vstk: versioned({
      strokeStyleLineWidth: unit('#Pxl', 6),
      strokeStyleLineAlignment: enumeration(
        'strokeStyleLineAlignment',
        `strokeStyleAlign${alignment}`,
      ),
      ...more,
    }),
  });
  test.each([
    ['an inside stroke', { ...fillBlock(), ...stroke('Inside') }, [40, 20]],
    ['a centred stroke', { ...fillBlock(), ...stroke('Center') }, [46, 26]],
    ['an outside stroke', { ...fillBlock(), ...stroke('Outside') }, [52, 32]],
    [
      'a disabled stroke',
      { ...fillBlock(), ...stroke('Outside', { strokeEnabled: bool(false) }) },
      [40, 20],
    ],
    [
      'a gradient stroke alone',
      {
        ...fillBlock({ angle: 90 }),
        ...stroke('Center', {
          fillEnabled: bool(false),
          strokeStyleContent: object('gradientLayer', gradientSettings()),
        }),
      },
      [46, 26],
    ],
    [
      'an inside effect',
      { ...SOLID, ...effectsBlock({ FrFX: strokeEffect('InsF') }) },
      [40, 20],
    ],
    [
      'a centred effect',
      { ...SOLID, ...effectsBlock({ FrFX: strokeEffect('CtrF') }) },
      [46, 26],
    ],
    [
      'an outside effect',
      { ...SOLID, ...effectsBlock({ FrFX: strokeEffect('OutF') }) },
      [52, 32],
    ],
    ['a pattern fill', { PtFl: u32(0), ...OVERLAY }, [40, 20]],
    [
      'a fill that is not aligned',
      fillBlock({ more: { Algn: bool(false) } }),
      [80, 80],
    ],
  ])('a shape of 40 by 20 with %s', async (_, blocks, sides) => {
    const result = await read(
      psdFile([{ blocks: { ...SHAPE, ...blocks } }], SQUARE),
    );
    expect(result.gradients.map(boxSides)).toEqual([sides]);
    expectWarnings(result, []);
  });

  const pixels = (edges) => ({
    edges,
    alpha: Buffer.alloc((edges[2] - edges[0]) * (edges[3] - edges[1]), 255),
  });
  const end = { blocks: folderBlock(3) };
  test.each([
    [
      [{ edges: [2, 3, 12, 7], alpha: Buffer.alloc(40), blocks: OVERLAY }],
      [10, 4],
      "the layer's rectangle",
    ],
    [[{ blocks: OVERLAY }], [100, 50], 'its layer is empty'],
    [
      [
        end,
        pixels([5, 6, 8, 9]),
        {},
        pixels([20, 10, 25, 14]),
        { blocks: { ...folderBlock(2), ...OVERLAY } },
      ],
      [100, 50],
      "a folder's effect",
    ],
    [
      [
        {
          ...pixels([0, 0, 20, 10]),
          blocks: OVERLAY,
          mask: { edges: [0, 0, 5, 10] },
        },
      ],
      [20, 10],
      'a mask hides',
    ],
    [
      [
        {
          blocks: fillBlock(),
          mask: { edges: [0, 0, 5, 1], pixels: Buffer.of(9, 30, 90, 60, 5) },
        },
      ],
      [5, 1],
      "its mask's rectangle",
    ],
    [
      [
        end,
        { blocks: fillBlock() },
        { blocks: { ...folderBlock(1), artb: u32(0) } },
      ],
      [100, 50],
      'artboard',
    ],
  ])('uncertain box %# comes with a warning', async (layers, sides, part) => {
    const result = await read(psdFile(layers));
    expect(result.gradients.map(boxSides)).toEqual([sides]);
    expectWarnings(result, [['size-assumed', part]]);
  });

  test.each([
    [{}, {}, [30, 10]],
    [{ edges: [0, 0, 4, 1], pixels: Buffer.of(9, 127, 128, 255) }, {}, [2, 1]],
    [{ outside: 255 }, {}, [100, 50]],
    [{ flags: 2 }, {}, [100, 50]],
    [{}, { Algn: bool(false) }, [100, 50]],
  ])('a fill with the mask %j and %j', async (settings, more, sides) => {
    const mask = { edges: [10, 20, 40, 30], ...settings };
    const result = await read(fill({ more }, { mask }));
    expect(result.gradients.map(boxSides)).toEqual([sides]);
    expectWarnings(result, []);
  });

  test('the overlay of a folder that passes through lies on the canvas', async () => {
    const lsct = join(u32(1), '8BIMpass');
    const layers = [
      end,
      pixels([5, 6, 8, 9]),
      { blocks: { lsct, ...OVERLAY } },
    ];
    const result = await read(psdFile(layers));
    expect(result.gradients.map(boxSides)).toEqual([[100, 50]]);
    expectWarnings(result, []);
  });

  // The path runs from 20, 20 to 60, 40, and half of its stroke is 3 wide.
  test.each([
    ['round corners', false, [17, 17, 63, 43], [46, 26]],
    ['a sharp corner', false, [11, 17, 63, 43], [52, 26]],
    ['a clear stroke', false, [20, 20, 60, 40], [46, 26]],
    ['open ends', true, [20, 17, 63, 40], [43, 23]],
  ])('a stroked shape with %s', async (_, isOpen, drawn, sides) => {
    const corners = [
      [0.25, 0.25],
      [0.75, 0.25],
      [0.75, 0.5],
    ];
    const path = pathBlock(corners, { isOpen });
    const blocks = { ...path, ...fillBlock(), ...stroke('Center') };
    const result = await read(psdFile([{ ...pixels(drawn), blocks }], SQUARE));
    expect(result.gradients.map(boxSides)).toEqual([sides]);
  });

  test.each(['OrGl', 'IrGl'])('the glow %s has colours alone', async (key) => {
    const result = await read(
      psdFile([{ blocks: effectsBlock({ [key]: {} }) }]),
    );
    expect(result.gradients[0].geometry).toBeUndefined();
    expectWarnings(result, []);
  });
});

describe('settings', () => {
  const mode = (name) => ({ 'Md  ': enumeration('BlnM', name) });
  test.each([
    [{ gradientAspectRatio: double(2) }, [['value-ignored', 'aspect ratio']]],
    [mode('Mltp'), [['value-ignored', '"Multiply"']]],
    [mode('normal'), []],
    [
      { gs99: enumeration('gradientInterpolationMethodType', 'Wxyz') },
      [['color-assumed', 'Wxyz']],
    ],
    [NOISE, []],
    [{ ...NOISE, Rvrs: bool(true) }, [['value-ignored', 'noise']]],
    [{ ...NOISE, Opct: percent(99) }, [['value-ignored', 'noise']]],
    [
      { ...NOISE, Type: enumeration('GrdT', 'Rflc') },
      [['value-ignored', 'noise']],
    ],
  ])('setting %# warns only of what is left out', async (more, warnings) => {
    expectWarnings(await read(fill({ more })), warnings);
  });

  test.each([
    [{ opacity: 254 }, fillBlock(), []],
    [{ blend: 'pass' }, fillBlock(), []],
    [
      { opacity: 204 },
      { ...fillBlock(), iOpa: Buffer.of(51) },
      [['value-ignored', '16%']],
    ],
    [
      { opacity: 204, blend: 'mul ' },
      { ...SOLID, ...OVERLAY, iOpa: Buffer.of(51) },
      [['value-ignored', '80%']],
    ],
    [
      { blend: 'mul ' },
      {
        ...SOLID,
        vstk: versioned({
          strokeStyleContent: object('null', gradientSettings()),
        }),
      },
      [['value-ignored', '"Multiply"']],
    ],
  ])(
    'fill opacity and blend mode bear on paints and not on effects (%#)',
    async (layer, blocks, warnings) => {
      expectWarnings(await read(psdFile([{ ...layer, blocks }])), warnings);
    },
  );

  test.each([
    effectsBlock({ GrFl: { more: { present: bool(false) } } }),
    effectsBlock({ FrFX: strokeEffect('InsF', 'SClr') }),
    {
      lfx2: join(
        u32(0),
        versioned({
          masterFXSwitch: bool(false),
          GrFl: object('GrFl', gradientSettings()),
        }),
      ),
    },
  ])('an effect that does not show is not listed (%#)', async (blocks) => {
    const all = await readAll(
      psdFile([
        { name: 'Shown', blocks: fillBlock({ angle: 90 }) },
        { blocks },
      ]),
    );
    expect(all.map(({ name }) => name)).toEqual(['Shown']);
  });

  test.each([
    [
      51,
      { color: { space: 'rgb', coords: [255, 0, 0], alpha: 0.2 }, layers: [] },
    ],
    [0, undefined],
  ])(
    'a stack has the fill beneath it at a fill opacity of %i',
    async (level, beneath) => {
      const file = psdFile([
        { blocks: { ...SOLID, ...OVERLAY, iOpa: Buffer.of(level) } },
      ]);
      expect((await readOne(file, { stack: true })).beneath).toEqual(beneath);
    },
  );

  test.each([
    [{ GrFl: { angle: 90 } }, [1]],
    [{ GrFl: { angle: 90, more: { Algn: bool(false) } } }, [0, 0]],
    [{ FrFX: { ...strokeEffect(), angle: 90 } }, [0, 0]],
  ])(
    "only an overlay in the fill's box joins its stack (%#)",
    async (effects, depths) => {
      const all = await readAll(
        fill({}, { blocks: { ...SHAPE, ...effectsBlock(effects) } }),
        { stack: true },
      );
      expect(all.map(({ beneath }) => beneath?.layers.length ?? 0)).toEqual(
        depths,
      );
    },
  );

  const GRAYS = [
    [0, gray(100)],
    [4096, gray(0)],
  ];
  const INKS = [
    [0, cmyk(100, 0, 0, 0)],
    [4096, cmyk(0, 100, 0, 0)],
  ];
  const PERCEPTUAL = {
    gs99: enumeration('gradientInterpolationMethodType', 'Perc'),
  };
  test.each([
    [1, { colors: GRAYS }, 'srgb', 'gray', false],
    [4, { colors: INKS }, 'srgb', 'cmyk', false],
    [4, { colors: [INKS[0], GRAYS[1]] }, 'srgb', undefined, true],
    [4, { colors: INKS, more: PERCEPTUAL }, 'oklab', undefined, true],
    [9, {}, 'lab', undefined, false],
    [9, { more: PERCEPTUAL }, 'oklab', undefined, true],
    [8, {}, 'srgb', undefined, true],
    [9, { more: NOISE }, 'srgb', undefined, false],
  ])(
    'Classic blends in the colour mode %i (%#)',
    async (mode, options, space, ink, warns) => {
      const result = await read(fill(options, {}, { mode }));
      const { interpolation } = result.gradients[0];
      expect([
        interpolation.space,
        interpolation.ink,
        interpolation.clip,
      ]).toEqual([space, ink, space !== 'lab']);
      expectWarnings(
        result,
        warns ? [['color-assumed', 'as in an RGB document']] : [],
      );
    },
  );

  test('a grey document blends its ink', async () => {
    // 80% ink leaves 0.2 ** 1.74 = 0.0608 of the light, which is level 69.7.
    expectNear(
      colorAt(await readOne(fill({ colors: GRAYS }, {}, { mode: 1 })), 0.2),
      [69.7, 69.7, 69.7, 1],
      0.2,
    );
  });
});

describe('gradient maps', () => {
  const map = ({
    reversed = 0,
    method = '',
    isNoise = 0,
    smoothness = 0,
    layer = {},
  }) => {
    const stop = (location, level) =>
      join(u32(location), u32(50), [0, level, level, level, 0, 0].map(u16));
    const grdm = join(
      u16(method ? 3 : 1),
      Buffer.of(reversed, 1),
      method,
      string('Map'),
      u16(2),
      stop(0, 0),
      stop(4096, 65535),
      [0, 2, smoothness, 32, isNoise].map(u16),
    );
    return psdFile([
      { blocks: fillBlock({ angle: 90 }) },
      { name: 'Tint', blocks: { grdm }, ...layer },
    ]);
  };
  // A fifth of full light is level 124.
  test.each([
    [{}, '#333333'],
    [{ reversed: 1 }, '#cccccc'],
    [{ method: 'Lnr ' }, '#7c7c7c'],
  ])('a map with %j is %s a fifth of the way along', async (options, hex) => {
    const gradient = await readOne(map(options));
    expect([
      gradient.name,
      ...hexAt(gradient, 0.2),
      gradient.opacityStops,
    ]).toEqual(['Tint', hex, undefined]);
  });
  test("a map keeps its smoothness, and warns of its layer's blend mode", async () => {
    const result = await read(
      map({ smoothness: 1024, layer: { blend: 'colr' } }),
    );
    expect(result.gradients[0].interpolation.smoothness).toBe(0.25);
    expectWarnings(result, [['value-ignored', '"Color"']]);
  });
  test('a map of noise is left out', async () => {
    const { gradients, warnings } = await read(map({ isNoise: 1 }));
    expect(gradients).toHaveLength(1);
    expect(warnings[0].message).toContain('gradient map of noise');
  });
});

describe('the file', () => {
  const sized = (bytes, wide = false) =>
    join(wide ? u32(0) : [], u32(bytes.length), bytes);
  const block = (key, bytes) => join('8BIM', key, sized(bytes));
  const FILL = block('GdFl', fillBlock().GdFl);
  const layerList = (blocks, wide = false) =>
    join(
      u16(-1),
      [0, 0, 0, 0].map(u32),
      u16(1),
      u16(0),
      wide ? u32(0) : [],
      u32(0),
      '8BIMnorm',
      Buffer.of(255, 0, 0, 0),
      sized(join(sized(u32(7)), sized(u16(7)), '\x05Plain\0\0', blocks)),
    );
  const document = (
    section,
    { wide = false, resources = Buffer.alloc(0) } = {},
  ) =>
    join(
      '8BPS',
      u16(wide ? 2 : 1),
      Buffer.alloc(6),
      u16(3),
      u32(50),
      u32(100),
      u16(8),
      u16(3),
      sized(u16(9)),
      sized(resources),
      sized(section, wide),
    );
  const usual = (blocks, options = {}) =>
    document(sized(layerList(blocks, options.wide), options.wide), options);
  const later = (key) => block(key, layerList([FILL]));

  test.each([
    ['no Unicode name', usual([FILL])],
    ['a stub of a Unicode name', usual([block('luni', u16(0)), FILL])],
    [
      'a Unicode name that is cut short',
      usual([block('luni', join(u32(2), u16(65))), FILL]),
    ],
    ['padding between blocks', usual([block('lyid', u32(1)), '\0\0\0', FILL])],
    [
      'wide lengths',
      usual([join('8BIMFMsk', sized(FILL.subarray(0, 20), true)), FILL], {
        wide: true,
      }),
    ],
    [
      'a wide signature',
      usual([join('8B64GdFl', sized(fillBlock().GdFl, true))], { wide: true }),
    ],
    [
      '16-bit layers after a mask',
      document(join(u32(0), sized(u32(1)), later('Lr16'))),
    ],
    ['32-bit layers and no mask', document(join(u32(0), later('Lr32')))],
    [
      'layers after a padded block',
      document(
        join(
          u32(0),
          u32(0),
          block('Mt16', Buffer.alloc(5)),
          '\0\0\0',
          later('Layr'),
        ),
      ),
    ],
  ])('a document with %s is read', async (_, file) => {
    const result = await read(file);
    expect(result.gradients.map((one) => [one.name, ...boxSides(one)])).toEqual(
      [['Plain', 100, 50]],
    );
    expectWarnings(result, []);
  });

  test.each([Buffer.alloc(0), u32(0), join(u32(0), u32(0), Buffer.alloc(16))])(
    'a document without layers has no gradient (%#)',
    async (section) => {
      expect((await errorOf(read(document(section)))).code).toBe('no-gradient');
    },
  );

  test.each([
    [0, '8BPX', 'does not begin with 8BPS'],
    [4, '\0\x03', '3 is not a known version'],
    [14, '\0\0\0\0', 'no size'],
    [18, '\0\0\0\0', 'no size'],
    [24, '\0\x05', 'colour mode'],
    [74, 'XXXX', 'no signature'],
  ])('damage at byte %i is refused', async (offset, bytes, part) => {
    const file = fill();
    file.write(bytes, offset, 'latin1');
    expect((await errorOf(read(file, { from: 'psd' }))).message).toContain(
      part,
    );
  });

  test('a block may not run past its layer', async () => {
    const file = join(usual([FILL.subarray(0, -1)]), u32(0));
    expect((await errorOf(read(file))).message).toContain(
      'runs past its layer',
    );
  });

  const profile = (tag, data) =>
    join(
      Buffer.alloc(128),
      u32(2),
      'cprt',
      u32(4),
      u32(0),
      tag,
      u32(156),
      u32(data.length),
      data,
    );
  const ascii = (name) => join('desc', u32(0), u32(name.length), name, 'junk');
  test.each([
    [profile('desc', ascii('Wide')), /is "Wide", but/],
    [profile('desc', ascii('Linear sRGB')), /Linear sRGB/],
    [
      profile(
        'desc',
        join(
          'mluc',
          u32(0),
          u32(1),
          u32(12),
          'enUS',
          u32(4),
          u32(30),
          '??\0P\x003!!',
        ),
      ),
      /is "P3", but/,
    ],
    [Buffer.alloc(20), /unnamed/],
    [profile('desc', ascii('sRGB IEC61966-2.1')), /^$/],
    [profile('wtpt', ascii('Wide')), /^$/],
  ])(
    'a profile is found after other resources, and named if it is not sRGB (%#)',
    async (bytes, pattern) => {
      const resources = join(
        '8BIM',
        u16(1000),
        '\x02ab\0',
        sized(Buffer.alloc(3)),
        '\0',
        '8BIM',
        u16(1039),
        u16(0),
        sized(bytes),
      );
      const { warnings } = await read(usual([FILL], { resources }));
      expect(warnings.map(({ message }) => message).join()).toMatch(pattern);
    },
  );
});

// Half of the light is 187.5 in sRGB, and a quarter is 137.
test('a 32-bit document stores and blends linear light', async () => {
  const colors = [
    [0, rgb(0, 0, 0)],
    [4096, rgb(127.5, 0, 0)],
  ];
  const { gradients } = await read(fill({ colors }, {}, { depth: 32 }));
  const ramp = { ...gradients[0], geometry: undefined };
  expect(colorAt(ramp, 1)[0]).toBeCloseTo(187.5, 0);
  expect(colorAt(ramp, 0.5)[0]).toBeCloseTo(137, 0);
});
