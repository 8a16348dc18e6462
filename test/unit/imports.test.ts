import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, ROOT } from '../support/helpers.ts';

const LAYERS = [
  'cli',
  'studio',
  'index.ts',
  'api',
  'formats',
  'css',
  'render',
  'kit',
  'encodings',
  'model',
  'color',
  'support',
];

const imports = filesIn(join(ROOT, 'src'))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [
      ...readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(
        /(?:from |import\()'(\.[^']+)'/g,
      ),
    ].map(([, path]) => ({
      from: file.split('/'),
      to: posix.join(posix.dirname(file), path).split('/'),
    })),
  );

test('imports point down the layers', () => {
  expect(imports.length).toBeGreaterThan(500);
  expect(
    imports.filter(
      ({ from, to }) => LAYERS.indexOf(from[0]) > LAYERS.indexOf(to[0]),
    ),
  ).toEqual([]);
});

test('a format imports no other family, but for the Figma paints that its SVG exports hold', () => {
  const isCrossing = ({ from, to }) =>
    from[0] === 'formats' &&
    to[0] === 'formats' &&
    from.length > 2 &&
    from[1] !== to[1];
  const crossings = imports
    .filter(isCrossing)
    .map(({ from, to }) => `${from[1]} -> ${to.slice(1).join('/')}`);
  expect(crossings).toEqual(['svg -> figma/paint.ts']);
});

test('no files import one another in a circle, even for types', () => {
  const remaining = new Map(imports.map(({ from }) => [from.join('/'), []]));
  for (const { from, to } of imports)
    remaining.get(from.join('/')).push(to.join('/'));
  // Taking away each file that imports none of the rest leaves only circles,
  // and what imports them.
  for (let before = 0; before !== remaining.size; ) {
    before = remaining.size;
    for (const [file, targets] of remaining)
      if (!targets.some((one) => remaining.has(one))) remaining.delete(file);
  }
  expect([...remaining.keys()]).toEqual([]);
});
