// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest';
import { explain } from '../../../src/studio/messages/explain.ts';
import { problemsOf } from '../../../src/studio/messages/said.ts';
import { droppedFiles } from '../../../src/studio/state/choose-files.ts';
import {
  commandFor,
  outputFiles as outputOf,
} from '../../../src/studio/state/export.ts';
import { openFiles, openText } from '../../../src/studio/state/open.ts';
import { codes, fixture, hexAt } from '../../support/helpers.ts';

const rules = (...names) =>
  names
    .map((name) => `.${name} { background: linear-gradient(red, blue) }`)
    .join('\n');

async function open(files) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    new File([content], path),
  ]);
  return withProblems(await openFiles(new Map(entries)));
}

function withProblems(opened) {
  const problems = opened.files
    .flatMap((file) => problemsOf(file))
    .map(({ subject, wording }) => `${subject}: ${explain(wording).text}`);
  return { ...opened, problems };
}

const outputFiles = (items, choices) =>
  outputOf(items, { items, files: [] }, choices);

const itemsOf = async (files) => (await open(files)).items;
const namesOf = (files) => files.map(({ name }) => name);

describe('opening', () => {
  test('files open in order, and each gradient has its own warnings', async () => {
    const sized = '.c { background: linear-gradient(red 10px, blue) }';
    const items = await itemsOf({
      'b.css': rules('b') + sized,
      'a.css': rules('a'),
    });
    expect(
      items.map((item) => [item.source, item.index, item.count, codes(item)]),
    ).toEqual([
      ['a.css', 1, 1, []],
      ['b.css', 1, 2, []],
      ['b.css', 2, 2, ['size-assumed']],
    ]);
  });

  test('a folder is searched, and only its faulty files are problems', async () => {
    const { items, problems } = await open({
      'site/a.css': rules('a'),
      'site/plain.css': 'a { color: red }',
      'site/notes.doc': rules('notes'),
      'site/.hidden/b.css': rules('b'),
      'site/node_modules/c.css': rules('c'),
      'site/cut.grd': fixture('pack.grd').subarray(0, 40),
    });
    expect(items.map(({ source }) => source)).toEqual(['site/a.css']);
    expect(problems).toEqual([expect.stringMatching(/^site\/cut.grd: /)]);
  });

  test('a file finds those beside it', async () => {
    const [{ gradient }] = await itemsOf({
      'a #1/css/a.css':
        '@import "../b.css"; .a { background: linear-gradient(var(--c), red) }',
      'a #1/b.css': ':root { --c: teal }',
    });
    expect(hexAt(gradient, 0)).toEqual(['#008080']);
  });

  test('to find nothing is a problem', async () => {
    const plain = 'a { color: red }';
    expect((await open({ 'a.css': plain })).problems[0]).toMatch(/^a.css: /);
    expect((await open({ 'site/a.css': plain })).problems).toEqual([
      expect.stringMatching(
        /^site: no gradient was found there; 1 file held no gradient \(a.css/,
      ),
    ]);
    expect(withProblems(await openText('?')).problems[0]).toMatch(
      /^Pasted text: /,
    );
  });

  test('a gradient that is skipped is a problem, and the rest open', async () => {
    const faulty = '.b { background: linear-gradient(red, nope) }';
    const { items, problems } = await open({ 'a.css': rules('a') + faulty });
    expect(items).toHaveLength(1);
    expect(problems).toEqual([expect.stringMatching(/^a.css: b: "nope"/)]);
  });

  test.each([
    '#f00 #0f0 #00f',
    'ff0000-00ff00-0000ff',
    'https://example.com/palette/ff0000-00ff00-0000ff',
    'red\nlime\nblue\n',
  ])('the palette %j needs no commas', async (text) => {
    const [{ gradient }] = (await openText(text)).items;
    expect(hexAt(gradient, 0, 0.5, 1)).toEqual([
      '#ff0000',
      '#00ff00',
      '#0000ff',
    ]);
  });

  test('a dropped folder is walked, batch by batch', async () => {
    const file = (fullPath) => ({
      fullPath,
      isFile: true,
      file: (resolve) => resolve(new File([], fullPath)),
    });
    const folder = (name, ...batches) => ({
      name,
      isDirectory: true,
      createReader: () => ({
        readEntries: (resolve) => resolve(batches.shift() ?? []),
      }),
    });
    const hidden = folder('.git', [file('/a/.git/c')]);
    const top = folder('a', [file('/a/1'), hidden], [file('/a/2')]);
    const items = [top, file('/b'), null].map((entry) => ({
      webkitGetAsEntry: () => entry,
    }));
    const found = await droppedFiles({ items });
    expect([...found.keys()]).toEqual(['b', 'a/1', 'a/2']);
  });
});

describe('exporting', () => {
  test('a file is named after its gradient, or its source', async () => {
    const items = await itemsOf({
      'x/My Set.css': rules('Sun-Set', 'b'),
      'y.css': rules('c'),
    });
    const nameOf = async (count, choices) =>
      namesOf(await outputFiles(items.slice(0, count), choices));
    expect(await nameOf(1, { format: 'svg' })).toEqual(['sun_set.svg']);
    expect(await nameOf(2, { format: 'css' })).toEqual(['my_set.css']);
    expect(await nameOf(3, { format: 'css', cssStyle: 'scss' })).toEqual([
      'gradients.scss',
    ]);
  });

  test('a format that holds one gradient gives each a file of its own', async () => {
    const items = await itemsOf({ 'a.css': rules('a'), 'b.css': rules('a') });
    expect(namesOf(await outputFiles(items, { format: 'ggr' }))).toEqual([
      'a.ggr',
      'a_2.ggr',
    ]);
  });

  test('only a whole and unchanged pack is saved as it came', async () => {
    const pack = Buffer.concat([fixture('pack.grd'), Buffer.alloc(4)]);
    const items = await itemsOf({ 'pack.grd': pack });
    const isSame = async (some, format = 'grd') =>
      pack.equals(Buffer.from((await outputFiles(some, { format }))[0].data));
    const edited = items.with(1, { ...items[1], isEdited: true });
    expect(await isSame(items)).toBe(true);
    expect(await isSame(items, 'json')).toBe(false);
    expect(await isSame(items.slice(0, 1))).toBe(false);
    expect(await isSame(edited)).toBe(false);
  });
});

describe('the command for an export', () => {
  const CSS = { format: 'css' };
  const fileOf = (name, more) => ({
    id: name,
    name,
    format: 'grd',
    choices: {},
    operand: { path: name },
    ...more,
  });
  const item = (source, index = 1, count = 1, more = {}) => ({
    gradient: { name: 'Sun', stops: [{ color: {} }] },
    source,
    fileId: source,
    index,
    count,
    warnings: [],
    ...more,
  });
  function lineFor(items, choices, { all = items, file } = {}) {
    const files = all
      .filter(({ source }) => source)
      .map(({ source }) => fileOf(source, file));
    const { line, needsJson } = commandFor(
      items,
      { items: all, files },
      choices,
    );
    expect(needsJson).toBe(line.includes('.json'));
    return line.replace('gradconv ', '');
  }

  test.each([
    [[item('a.grd'), item('b.grd')], CSS, 'a.grd b.grd --to css'],
    [[item('a.grd', 2, 3)], CSS, 'a.grd --index 2 --to css'],
    [[item('a.grd', 2, 3), item('b.grd')], CSS, 'gradients.json --to css'],
    [[item('a', 1, 1, { isEdited: true }), item('a')], CSS, 'a.json --to css'],
    [[item('')], CSS, 'sun.json --to css'],
    [[item("-it's")], CSS, `'./-it'\\''s' --to css`],
    [
      [item('a')],
      { format: 'png', size: { width: 8, height: 4 } },
      'a --to png --size 8x4 -o out.png',
    ],
    [
      [item('a')],
      { ...CSS, tolerance: 4, cssStyle: 'vars', exact: true },
      'a --to css --tolerance 4 --css-style vars --exact',
    ],
  ])('%# has the right words', (items, choices, words) => {
    expect(lineFor(items, choices)).toBe(words);
  });

  test('several files need a folder', () => {
    expect(lineFor([item('a', 1, 2), item('a', 2, 2)], { format: 'png' })).toBe(
      'a --to png -d out',
    );
  });

  test('it has the reading flags that the format takes', () => {
    const choices = {
      stack: true,
      method: 'linear',
      define: { '--a': "it's" },
    };
    expect(lineFor([item('a')], CSS, { file: { choices } })).toBe(
      `a --method linear --define='--a=it'\\''s' --to css`,
    );
  });

  test('a size would also change how lengths are read', () => {
    const sized = item('a', 1, 1, { warnings: [{ code: 'size-assumed' }] });
    expect(lineFor([sized], { ...CSS, size: { width: 8, height: 4 } })).toMatch(
      /^sun.json/,
    );
  });

  test('in a zip, a gradient is chosen by its name if no other has it', () => {
    const moon = item('z.zip/b', 1, 1, {
      gradient: { name: 'Moon', stops: [] },
    });
    const all = [item('z.zip/a'), moon, item('z.zip/c')];
    const options = { all, file: { operand: { path: 'z.zip', count: 3 } } };
    expect(lineFor(all, CSS, options)).toBe('z.zip --to css');
    expect(lineFor([moon], CSS, options)).toBe('z.zip --name Moon --to css');
    expect(lineFor([all[0]], CSS, options)).toBe('sun.json --to css');
  });
});
