import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaText } from '../../../../scripts/schema-text.ts';
import { read, write } from '../../../../src/index.ts';
import { anyGradient, RUNS } from '../../../support/arbitraries.ts';
import {
  codes,
  convert,
  cssValue,
  errorOf,
  fixture,
  hexAt,
  ROOT,
  readAll,
  readOne,
} from '../../../support/helpers.ts';

const published = readFileSync(`${ROOT}/docs/gradconv.schema.json`, 'utf8');
const isValid = new Ajv().compile(JSON.parse(published));

describe("gradconv's own", () => {
  test.each([
    'pack.grd',
    'theme.css',
    'badge.svg',
    'ember.ggr',
    'palettes.json',
    'brand.tokens.json',
  ])('is lossless and valid for %s', async (name) => {
    const json = await convert(fixture(name), 'json');
    expect(await readAll(json)).toEqual(await readAll(fixture(name)));
    expect(isValid(JSON.parse(json)), JSON.stringify(isValid.errors)).toBe(
      true,
    );
  });

  test('is lossless for random gradients', async () => {
    await fc.assert(
      fc.asyncProperty(anyGradient, async (gradient) => {
        expect(await readOne((await write([gradient], 'json')).data)).toEqual(
          gradient,
        );
      }),
      RUNS,
    );
  });

  test('the published schema is the one that the reader uses', () => {
    expect(published).toBe(schemaText());
  });

  test('a version 1 file opens whole', async () => {
    const text = fixture('version-1.json').toString();
    expect(await readAll(text)).toEqual(JSON.parse(text).gradients);
  });

  test.each([
    [(file) => Object.assign(file, { version: 3 }), '$.version', /upgrade/],
    [
      (file) => Object.assign(file.gradients[0].stops[1], { position: -1 }),
      '$.gradients[0].stops[1].position',
      /in order/,
    ],
    [
      (file) => Object.assign(file.gradients[0].stops[0], { midpiont: 0.2 }),
      '$.gradients[0].stops[0].midpiont',
      /not part of the format/,
    ],
    [
      (file) =>
        Object.assign(file.gradients[0].stops[0].color, { coords: [1] }),
      '$.gradients[0].stops[0].color.coords',
      /3 coordinates/,
    ],
  ])('a fault has its path', async (spoil, path, cause) => {
    const file = JSON.parse(await convert('red, blue', 'json'));
    spoil(file);
    expect(await errorOf(read(JSON.stringify(file)))).toMatchObject({
      message: expect.stringMatching(cause),
      place: { path },
    });
  });
});

describe("other tools'", () => {
  test('primitives blend with straight alpha, and are written back', async () => {
    const primitives = [
      [0, 'rgb', [0, 128, 255], 1],
      [1, 'rgb', [255, 128, 0], 0],
    ];
    expect(hexAt(await readOne(JSON.stringify(primitives)), 0.5)).toEqual([
      '#80808080',
    ]);
    expect(
      JSON.parse(await convert(JSON.stringify(primitives), 'primitives')),
    ).toEqual(primitives);
  });

  test.each([
    [['red', '00ff00', 'hsv 240 100 100']],
    [
      [
        { r: 255, g: 0, b: 0 },
        { h: 120, s: 1, v: 1 },
        { h: 240, s: 100, l: 50, a: 1 },
      ],
    ],
    [
      [
        { color: 'red', pos: 0 },
        { color: 'lime', position: '50%' },
        { color: [0, 0, 255], offset: 1 },
      ],
    ],
    [[['red', 0], ['lime'], ['blue', 1]]],
    [[['red', null], 'lime', [1, 'blue']]],
    [
      [
        { color: { r: 1, g: 0, b: 0 } },
        { color: { r: 0, g: 1, b: 0 } },
        { color: { r: 0, g: 0, b: 1 } },
      ],
    ],
    [{ name: 'x', colors: ['red', 'lime', 'blue'] }],
    [{ x: 'linear-gradient(90deg, red, lime, blue)' }],
  ])('%j', async (value) => {
    expect(await cssValue(JSON.stringify(value))).toBe(
      'linear-gradient(to right, #ff0000 0%, #00ff00 50%, #0000ff 100%)',
    );
  });

  test('a position-only stop is a straight-line midpoint', async () => {
    expect(
      hexAt(
        await readOne('[{"color":"black"},{"pos":0.8},{"color":"white"}]'),
        0.4,
        0.8,
        0.9,
      ),
    ).toEqual(['#404040', '#808080', '#bfbfbf']);
  });

  test.each([
    [
      '{"version":1,"gradients":[{"name":"A","colors":["red","blue"]},{"name":"B","colors":["red","blue"]}]}',
      ['A', 'B'],
    ],
    [
      '{"warm":{"dusk":["red","blue"]},"__proto__":["red","blue"],"note":"hello"}',
      ['warm/dusk', '__proto__'],
    ],
    ['[["red","blue"],["lime","gold"]]', ['gradient', 'gradient']],
    [
      '{"colors":["red","blue"],"dusk":["red","gold"],"dawn":["red","pink"]}',
      ['colors', 'dusk', 'dawn'],
    ],
  ])('names in %s', async (json, names) => {
    expect(
      (await readAll(json)).map(({ group, name }) =>
        [...group, name].join('/'),
      ),
    ).toEqual(names);
  });

  test('positions in a list of their own are used', async () => {
    expect(
      await cssValue('{"colors":["red","blue"],"locations":[0.2,0.7]}'),
    ).toContain('#ff0000 20%, #0000ff 70%');
  });

  test('CSS in a string has layers and variables, as in a stylesheet', async () => {
    const json =
      '{"hero":{"value":"linear-gradient(var(--a), var(--b, blue)),\\n radial-gradient(lime, red);"}}';
    expect(
      (await readAll(json, { define: { a: 'red' } })).map((one) => [
        one.name,
        ...hexAt(one, 0, 1),
      ]),
    ).toEqual([
      ['hero-1', '#ff0000', '#0000ff'],
      ['hero-2', '#00ff00', '#ff0000'],
    ]);
    expect(await read(json)).toMatchObject({
      gradients: [{ name: 'hero-2' }],
      warnings: [
        {
          code: 'invalid-gradient',
          gradient: 'hero-1',
          place: { path: '$.hero' },
        },
      ],
    });
  });

  test.each([
    [{ color: 'red', at: 0.2 }, ['value-ignored']],
    [{ color: 'red', pos: 0, midpoint: '30%' }, ['value-ignored']],
    [{ color: 'red', pos: 0, id: 7, selected: true }, []],
  ])('a number that is not read in %j gives %j', async (stop, expected) => {
    expect(codes(await read(JSON.stringify([stop, 'blue'])))).toEqual(expected);
  });

  test('a stated angle is kept', async () => {
    expect(await cssValue('{"angle":45,"colors":["red","blue"]}')).toContain(
      '(45deg,',
    );
  });

  test.each([
    ['[{"name":"a","colors":["red","nope"]}]', '$[0].colors[1]'],
    ['["nonsense","#ffffff"]', '$[0]'],
    ['{"c d":["x","red","blue"]}', '$["c d"][0]'],
    ['[{"color":"red","pos":0.5},{"color":"blue","pos":0.2}]', '$[1]'],
    ['[{"color":"red","pos":0},{"color":"blue","pos":101}]', '$[1].pos'],
    ['[{"pos":0},{"color":"blue","pos":1}]', '$[0]'],
    ['[[0,"rgb",[0,0,300],1]]', '$[0][2]'],
  ])('the fault in %s is at %s', async (json, path) => {
    expect((await errorOf(read(json))).place).toEqual({ path });
  });

  test.each([
    '{"name":"app","version":"1.0.0","files":["dist"],"keywords":["css","color","cli"]}',
    '{"ids":["123","456","789"],"size":[1,2,3]}',
    '{"a":{"types":["add"]}}',
    '[]',
    '[{"code":"N","name":"North","color":"#f00"},{"code":"S","name":"South","color":"#00f"}]',
    '{"teams":[{"id":1,"name":"North","color":"#ff0000"},{"id":2,"name":"South","color":"#0000ff"}]}',
    '{"jobs":[{"title":"Cook","firm":"A","location":"Oslo","color":"#f00"},{"title":"Chef","firm":"B","location":"Bergen, Norway","color":"#00f"}]}',
  ])('%s holds no gradient', async (json) => {
    expect((await errorOf(read(json))).code).toBe('no-gradient');
  });
});

test('primitives may come in any order', async () => {
  expect(
    await cssValue('[[1, "rgb", [0, 0, 255], 1], [0, "rgb", [255, 0, 0], 1]]'),
  ).toContain('#ff0000 0%, #0000ff 100%');
});
