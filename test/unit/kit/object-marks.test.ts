import { expect, test } from 'vitest';
import { objectMarks } from '../../../src/kit/object-marks.ts';
import { reachable } from '../../../src/kit/reachable.ts';

test('a marked object has its path, its holder and the nearest name', () => {
  const card = { name: 'Card', fills: [null, { ramp: { ramp: 1 } }] };
  const rule = { isMark: (object) => 'ramp' in object, reason: 'why' };
  expect(objectMarks({ name: 'Page', 'a b': [card] }, '$', rule)).toEqual([
    {
      at: { path: '$["a b"][0].fills[1]' },
      name: 'Card',
      reason: 'why',
      object: card.fills[1],
      holder: card,
    },
  ]);
});

test('definitions are reached through others, and once in a cycle', () => {
  const uses = { a: 'bx', b: 'ca', c: '', d: 'a' };
  const definitions = new Map(Object.keys(uses).map((name) => [name, name]));
  expect(reachable('a', definitions, (name) => uses[name])).toEqual([...'abc']);
});
