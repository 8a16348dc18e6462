// @vitest-environment happy-dom

import { afterEach, expect, test, vi } from 'vitest';
import { fixture } from '../../support/helpers.ts';
import {
  button,
  cleanUp,
  click,
  code,
  fire,
  labelled,
  paste,
  set,
  start,
  textsOf,
  until,
} from '../../support/studio-page.ts';

afterEach(cleanUp);

test("nothing can be taken until it is the chosen format's", async () => {
  await start();
  await code();
  expect(button('Download').disabled).toBe(false);
  set('Format', 'svg');
  expect(button('Download').disabled).toBe(true);
  expect(button('Copy code').disabled).toBe(true);
  expect(await code()).toContain('<linearGradient');
  expect(button('Download').disabled).toBe(false);
  expect(textsOf('figcaption')).toEqual(['Source', 'Result']);
});

test('the selection is what is ticked, and an empty one cannot be taken', async () => {
  await start();
  set('Gradients to export', 'the selection');
  await until(() => expect(textsOf('.export .warning')).toHaveLength(1));
  expect(button('Download').disabled).toBe(true);
  for (const name of ['sun', 'crème', 'sun'])
    fire(labelled(`Select ${name}`), 'change');
  expect((await code()).match(/^\.\S+/gm)).toEqual(['.creme']);
});

test('the options reach the code and the command', async () => {
  await start();
  set('CSS style', 'value');
  const slider = document.querySelector('.export [type=range]');
  slider.value = '6';
  fire(slider, 'input');
  expect(await code()).toMatch(/^linear-gradient\(/);
  expect(textsOf('output')).toEqual(['2 stops, at most 0.00 levels off']);
  expect(document.querySelector('.field textarea').value).toBe(
    'gradconv sun.json --to css --tolerance 4 --css-style value',
  );
});

test('one file is downloaded as it is, and several as a zip', async () => {
  await start();
  const names = [];
  const blobs = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:');
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(
    function () {
      names.push(this.download);
    },
  );
  const css = await code();
  click('Download');
  set('Gradients to export', 'all');
  set('Format', 'ggr');
  await until(() => expect(button('Download 2 files')).toBeDefined());
  click('Download');
  const texts = await Promise.all(blobs.mock.calls.map(([it]) => it.text()));
  expect(names).toEqual(['sun.css', 'gradients.zip']);
  expect(texts).toEqual([css, expect.stringMatching(/^PK.*sun\.ggr/s)]);
});

test('a pack that is whole and unchanged is saved as it came, without the presets', async () => {
  await start('');
  await paste({ files: [new File([fixture('pack.grd')], 'pack.grd')] });
  set('Gradients to export', 'all');
  set('Format', 'grd');
  expect(textsOf('.export .hint')).toEqual([
    'Nothing was changed, so this is the file as it came.',
  ]);
  expect(document.querySelector('.field textarea')).toBeNull();
});
