// @vitest-environment happy-dom

import { afterEach, expect, test } from 'vitest';
import { fixture } from '../../support/helpers.ts';
import {
  button,
  cleanUp,
  click,
  fire,
  labelled,
  listed,
  paste,
  press,
  set,
  start,
  textData,
  textsOf,
  until,
} from '../../support/studio-page.ts';

afterEach(cleanUp);

test('pasted or dropped text is opened, but not what is pasted into a field', async () => {
  await start();
  const rule = (name) => `.${name} { background: linear-gradient(red, tan) }`;
  fire(labelled('Name'), 'paste', { clipboardData: textData(rule('a')) });
  fire(document.body, 'paste', { clipboardData: textData(rule('b')) });
  await until(() => expect(textsOf('.status')).toEqual(['Opened 1.']));
  const drop = fire(window, 'drop', { dataTransfer: textData(rule('c')) });
  await until(() => expect(listed()).toEqual(['sun', 'crème', 'b', 'c']));
  expect(drop.defaultPrevented).toBe(true);
  expect(fire(window, 'dragover').defaultPrevented).toBe(true);
});

test('a search needs every word, whatever its case and accents', async () => {
  await start();
  set('Search', 'PASTED creme', 'input');
  expect(listed()).toEqual(['crème']);
  expect(textsOf('.library .hint')).toEqual([]);
  set('Search', 'sun creme', 'input');
  expect(textsOf('.library .hint')).toEqual([
    'No gradient matches that search.',
  ]);
});

test('arrow keys move through it, and closing empties it', async () => {
  await start();
  press(button('sun'), 'ArrowDown');
  expect(textsOf('[aria-current=true]')).toEqual(['crème']);
  expect(labelled('Name').value).toBe('crème');
  click('Close');
  click('Close');
  expect(textsOf('.library .hint')).toEqual(['Nothing is open.']);
});

test('it marks warnings, and holds only the rows in view', async () => {
  const rule = (_, i) => `.g${i} { background: linear-gradient(red 9px, tan) }`;
  await start(Array.from({ length: 200 }, rule).join(''));
  const rows = document.querySelector('.rows');
  // Below a heading of 32 pixels, each row has 44.
  rows.scrollTop = 32 + 100 * 44;
  fire(rows, 'scroll');
  // 200 spare pixels lie above and below a window that is 768 high.
  expect([listed()[0], listed().at(-1)]).toEqual(['g95', 'g122']);
  expect(textsOf('.library b')).toHaveLength(28);
  set('Search', 'g1', 'input');
  expect(listed()[0]).toBe('g1');
});

test('two files of one name have a heading each', async () => {
  await start();
  for (const _ of [1, 2])
    await paste({ files: [new File(['red, tan'], 'a.css')] });
  expect(textsOf('.library h2').slice(-2)).toEqual(['a.css', 'a.css (2)']);
});

test('a search does not hide what is added', async () => {
  await start();
  set('Search', 'sun', 'input');
  click('Random');
  expect(listed()).toEqual(['sun', 'crème', 'random']);
});

test('a whole file or search is ticked and closed', async () => {
  await start();
  await paste({ files: [new File([fixture('pack.grd')], 'pack.grd')] });
  fire(labelled('Select all of pack.grd'), 'change');
  expect(textsOf('.bulk span')).toEqual(['5 ticked']);
  set('Search', 'water', 'input');
  fire(labelled('Select all matches'), 'change');
  expect(textsOf('.bulk span')).toEqual(['2 found', '3 ticked']);
  click('Close all matches');
  set('Search', '', 'input');
  expect(listed().slice(-4)).toEqual(['crème', 'Poster', 'Static', 'Dusk']);
  click('Close all of pack.grd');
  expect(listed()).toEqual(['sun', 'crème']);
});

test("the grid takes the editor's place, and all four arrows move in it", async () => {
  await start('');
  click('Grid');
  expect(labelled('Name')).toBeNull();
  // Five cards fit the 800 pixels that are assumed where nothing is laid out.
  press(button('atlas'), 'ArrowDown');
  press(document.activeElement, 'ArrowRight');
  click('Back to the editor');
  expect(labelled('Name').value).toBe('passion');
});
