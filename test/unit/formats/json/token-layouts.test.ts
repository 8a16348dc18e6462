// The layouts of token exporters that the token format does not have.
import { describe, expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import {
  cssValue,
  errorOf,
  hexAt,
  readAll,
  readOne,
} from '../../../support/helpers.ts';

const json = JSON.stringify;
const namesIn = async (value) =>
  (await readAll(json(value))).map(({ group, name }) =>
    [...group, name].join('/'),
  );
const endsOf = async (value, options = {}) =>
  hexAt(await readOne(json(value), options), 0, 1);
const ramp = (from, to = 'blue') => `linear-gradient(${from}, ${to})`;
const RED_TO_BLUE = ['#ff0000', '#0000ff'];

describe.each(['value', '$value'])('tokens that write %s', (key) => {
  const token = (value, more = {}) => ({ [key]: value, ...more });
  const colors = { red: token('#f00'), 500: token('$colors.red') };

  test.each([
    ['$colors.red', '#ff0000'],
    ['$colors.500', '#ff0000'],
    ['{colors.500}', '#ff0000'],
    ['rgba($colors.red, 0.2)', '#ff000033'],
    ['rgba($colors.red, $faint)', '#ff000033'],
  ])('%s is %s', async (written, color) => {
    const file = { colors, faint: token(0.2), a: token(ramp(written)) };

    expect(await endsOf(file)).toEqual([color, '#0000ff']);
  });

  test('a dollar reference finds another set', async () => {
    const file = {
      global: { colors },
      dark: { a: token(ramp('$colors.red')) },
    };

    expect(await endsOf(file)).toEqual(RED_TO_BLUE);
  });

  test('a variable that the user defines wins over a token', async () => {
    const file = { ink: token('#0f0'), a: token(ramp('$ink')) };

    expect(await endsOf(file, { define: { ink: 'red' } })).toEqual(RED_TO_BLUE);
  });

  test('a broken dollar reference is named, and a price is left alone', async () => {
    const file = { price: token('$item.price'), a: token(ramp('$colors.tan')) };
    const error = await errorOf(read(json(file)));

    expect(error.message).toContain('nothing is called "colors.tan"');
  });

  test('dollar references may not form a cycle', async () => {
    const file = {
      c: { a: token('$c.b'), b: token('$c.a') },
      g: token(ramp('$c.a')),
    };

    expect((await errorOf(read(json(file)))).message).toContain('cycle');
  });

  test('tokens in a list refer to one another by name', async () => {
    const file = [
      token('#f00', { name: 'brand.red' }),
      token(ramp('{brand.red}'), { name: 'dusk' }),
    ];

    expect(await namesIn(file)).toEqual(['dusk']);
    expect(await endsOf(file)).toEqual(RED_TO_BLUE);
  });

  test('a colour in a list of tokens is no faulty gradient', async () => {
    const file = [
      { name: 'red', type: 'color', [key]: '#f00' },
      token(ramp('{red}'), { name: 'dusk' }),
    ];

    const { gradients, warnings } = await read(json(file));

    expect([gradients.length, warnings]).toEqual([1, []]);
  });

  const numbered = {
    1: { position: 0, color: '#f00' },
    2: { position: 1, color: '#00f' },
  };

  test.each([[numbered], [{ angle: 45, stops: numbered }]])(
    'the value %j has stops',
    async (value) => {
      const file = { $type: 'gradient', a: token(value) };

      expect(await namesIn(file)).toEqual(['a']);
      expect(await endsOf(file)).toEqual(RED_TO_BLUE);
    },
  );

  test('what 1.1 did not read comes after what it did', async () => {
    const file = {
      colors,
      dollar: token(ramp('$colors.red')),
      alias: token('$plain'),
      list: [token(ramp('{colors.red}'), { name: 'listed' })],
      numbered: token(numbered, { $type: 'gradient' }),
      plain: token(ramp('tan')),
    };

    expect(await namesIn(file)).toEqual([
      'plain',
      'dollar',
      'alias',
      'list/listed',
      'numbered',
    ]);
  });

  test.each(['description', '$description', 'comment'])(
    'a %s is no gradient',
    async (field) => {
      const file = {
        rim: token('#fff', { [field]: ramp('tan') }),
        glow: token(ramp('red')),
      };
      const { gradients, notes } = await read(json(file));

      expect([gradients.length, notes]).toEqual([1, []]);
    },
  );
});

test("Style Dictionary's list gives each token once, under its path", async () => {
  const original = { $value: ramp('{gone}') };
  const reef = {
    $value: ramp('red'),
    original,
    name: 'g-reef',
    path: ['g', 'reef'],
  };
  const { gradients, warnings, notes } = await read(json({ g: [reef] }));

  expect(gradients).toMatchObject([{ group: ['g'], name: 'reef' }]);
  expect([warnings, notes]).toEqual([[], []]);
});

test("the Design Tokens plugin's older format has a token for each field", async () => {
  const stop = (position, color) => ({
    position: { value: position },
    color: { value: color },
  });
  const text = json({
    dusk: {
      gradientType: { value: 'linear' },
      rotation: { value: 45, unit: 'degree' },
      stops: {
        0: stop(0, 'rgba(255, 0, 0, 1)'),
        1: stop(0.8, 'rgba(0, 0, 255, 0.5)'),
      },
      opacity: { value: 0.4 },
    },
  });
  const { gradients, warnings, notes } = await read(text);

  expect(hexAt(gradients[0], 0, 0.8)).toEqual(['#ff000066', '#0000ff33']);
  expect(await cssValue(text)).toContain('45deg');
  expect([warnings, notes]).toEqual([[], []]);
});

test('a numbered scale of colours is no gradient', async () => {
  const file = {
    grey: { 1: { color: '#111' }, 2: { color: '#222' } },
    a: ramp('red'),
  };

  expect(await namesIn(file)).toEqual(['a']);
});
