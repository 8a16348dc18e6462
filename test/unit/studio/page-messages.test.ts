// @vitest-environment happy-dom

import { afterEach, expect, test } from 'vitest';
import { explain } from '../../../src/studio/messages/explain.ts';
import { NOTE_KINDS, WARNING_KINDS } from '../../../src/support/kinds.ts';
import { fixture } from '../../support/helpers.ts';
import {
  cleanUp,
  click,
  code,
  fire,
  labelled,
  listed,
  paste,
  set,
  start,
  textsOf,
  until,
} from '../../support/studio-page.ts';

afterEach(cleanUp);

function submit(scope, fields) {
  const form = document.querySelector(`${scope} .warning form`);
  for (const [name, value] of Object.entries(fields))
    form.querySelector(`[name=${name}]`).value = value;
  fire(form, 'submit');
}

test.each(Object.entries({ ...WARNING_KINDS, ...NOTE_KINDS }))(
  'the remedy of %s names no flag as if the page had it',
  (kind, { remedy }) => {
    const { text, remedies } = explain(remedy, kind);
    expect(text.replace(/the command's --[\w-]+/g, '')).not.toMatch(
      /--[a-z]|\w option\b|[\ufdd0-\ufdd7]/,
    );
    for (const [, label] of text.matchAll(/“(.*?)”/g))
      expect(remedies.map((one) => one.label)).toContain(label);
  },
);

test('text that gives no gradient stays, and its problem is shown until it is dismissed', async () => {
  await start();
  labelled('Paste CSS').value = 'linear-gradient(nope)';
  fire(document.querySelector('.toolbar form'), 'submit');
  await until(() => expect(textsOf('.problems p')).toHaveLength(1));
  click('Dismiss');
  expect(textsOf('.problems')).toEqual([]);
  expect(listed()).toEqual(['sun', 'crème']);
  expect(labelled('Paste CSS').value).toBe('linear-gradient(nope)');
});

test('a variable is given in a field, and the command then has it', async () => {
  await start('');
  const css = '.a { background: linear-gradient(var(--brand), red) }';
  await paste({ files: [new File([css], 'a.css')] });
  expect(textsOf('.problems p')).toEqual([
    'a.css: a: --brand is not defined; give it with the Value field (line 1)',
  ]);
  submit('.problems', { value: 'teal' });
  await until(() => expect(labelled('Name').value).toBe('a'));
  expect(await code()).toContain('#008080 0%');
  expect(textsOf('.problems')).toEqual([]);
  expect(document.querySelector('.field textarea').value).toBe(
    'gradconv a.css --stack --define brand=teal --to css',
  );
});

test('a wrong value changes nothing, and a right one keeps the edited gradients', async () => {
  await start(
    `.a { background: linear-gradient(currentColor, red) } .b { background: linear-gradient(tan, red) }`,
  );
  click('b');
  set('Name', 'mine', 'input');
  click('a');
  submit('.editor', { value: 'nope' });
  await until(() =>
    expect(textsOf('.warning small')[0]).toContain('is not a colour'),
  );
  submit('.editor', { value: 'teal' });
  await until(() => expect(listed()).toEqual(['mine', 'a', 'b']));
  expect(await code()).toContain('#008080 0%');
});

test('a box is given in a field, and is the size of that file alone', async () => {
  await start('linear-gradient(red 100px, blue)');
  submit('.editor', { value: '800 x 400' });
  await until(() => expect(labelled('Height px').value).toBe('400'));
  expect(await code()).toContain('#ff0000 25%');
  expect(textsOf('.warning')).toEqual([]);
  click('New');
  expect(labelled('Height px').value).toBe('600');
});

test('noise is approximated, and that is said until it is accepted', async () => {
  await start();
  await paste({ files: [new File([fixture('pack.grd')], 'pack.grd')] });
  click('Static');
  expect(labelled('Shape')).toBeNull();
  click('Approximate it');
  expect(textsOf('.editor .warning p')[0]).toMatch(
    /look-alike.*press “Accept”$/,
  );
  expect(await code()).toContain('linear-gradient');
  click('Accept');
  expect(textsOf('.editor .warning')).toEqual([]);
});

test('a book colour is given in a field', async () => {
  const book = { book: 'Inks', name: 'Ink 7', id: 1, key: '' };
  const stops = [
    { position: 0, color: { space: 'book', coords: [], alpha: 1, book } },
  ];
  const interpolation = {
    space: 'srgb',
    hue: 'shorter',
    premultiplied: false,
    smoothness: 0,
  };
  const gradients = [{ name: 'ink', group: [], stops, interpolation }];
  await start(JSON.stringify({ format: 'gradconv', version: 1, gradients }));
  submit('.editor', { value: 'teal' });
  await until(() => expect(labelled('Colour').value).toBe('#008080'));
});

test("an export's loss offers the format that keeps it", async () => {
  await start();
  click('crème');
  set('Format', 'ggr');
  await code();
  click('Export as svg');
  expect(await code()).toContain('<radialGradient');
});

test('the account has each file, and takes layers apart', async () => {
  await start(
    `.a { background: -webkit-linear-gradient(red, tan); background: linear-gradient(red, #0000), linear-gradient(red, tan) }`,
  );
  click('What was opened');
  expect(textsOf('dialog li > p')[0]).toMatch(/^css: 1 read, \d merged/);
  click('Take layers apart');
  await until(() => expect(listed()).toEqual(['a-1', 'a-2']));
});
