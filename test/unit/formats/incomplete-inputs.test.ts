// An input is incomplete where it may hold gradients that were neither read
// nor skipped. Pruning then keeps its outputs.
import { expect, test } from 'vitest';
import { tableWith } from '../../../src/api/plugins.ts';
import { planReading, readWithPlan } from '../../../src/api/read.ts';

const FADE = 'linear-gradient(red, blue)';
const RULE = `.a { background: ${FADE} }`;
const json = (data) => JSON.stringify(data);

test.each([
  ['a.css', RULE, []],
  ['a.css', `${RULE} .b`, ['cut short']],
  ['a.css', `${RULE} /* b`, ['cut short']],
  ['a.css', '#f00, #00f', []],
  [
    'a.css',
    '@import "b.css"; .a { background: linear-gradient(var(--c, red), blue) }',
    ['was not found'],
  ],
  ['a.scss', `@use "b"; .c { background: ${FADE} }`, ['cannot find']],
  ['a.scss', `@use "sass:math"; ${RULE}`, []],
  ['a.json', json({ a: FADE }), []],
  [
    'a.json',
    json({ a: FADE, stats: ['red', 'blue'] }),
    ['taken for no gradient'],
  ],
  ['a.json', json({ a: FADE, b: ['red', 'bloo'] }), ['taken for no gradient']],
  [
    'a.json',
    json({ a: FADE, b: ['add', 'bloo'], c: ['x', 'y'], d: ['red', 1] }),
    [],
  ],
  [
    'a.json',
    json({ a: { value: FADE }, b: { value: '{gone}' } }),
    ['leads nowhere'],
  ],
  [
    'a.json',
    json({ a: { $value: FADE }, b: { $value: '{gone}' } }),
    ['leads nowhere'],
  ],
  ['a.json', json({ a: { $value: FADE }, b: { $value: 'red' } }), []],
])(
  '%s with %s is incomplete for the reasons %j',
  async (fileName, text, causes) => {
    const reasons = [];
    const plan = await planReading({}, tableWith(undefined));
    await readWithPlan(
      text,
      { ...plan, onIncomplete: (reason) => reasons.push(reason) },
      { fileName },
    );
    expect(reasons).toEqual(
      causes.map((cause) => expect.stringContaining(cause)),
    );
  },
);
