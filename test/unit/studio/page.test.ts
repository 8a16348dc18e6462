// @vitest-environment happy-dom
// The whole page in a simulated DOM. The conformance suite drives Chromium.
import { h, render } from 'preact';
import { act } from 'preact/test-utils';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { App } from '../../../src/studio/app.tsx';
import { withItems } from '../../../src/studio/state/history.ts';
import { openText } from '../../../src/studio/state/open.ts';

const SHEET = `
  .sun { background: linear-gradient(to right, red, blue) }
  .crème { background: radial-gradient(at 25% 50%, white, black) }`;

const labelled = (label) =>
  document.querySelector(`[aria-label="${label}"]`) ??
  document.querySelector(`[aria-label^="${label}"]`);
const textsOf = (selector) =>
  Array.from(document.querySelectorAll(selector), (one) => one.textContent);
const button = (text) =>
  [...document.querySelectorAll('button')].find((one) =>
    one.textContent.startsWith(text),
  );
const listed = () => textsOf('.library li span');
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

function fire(target, type, fields = {}) {
  const event = new Event(type, { bubbles: true, cancelable: true });
  act(() => void target.dispatchEvent(Object.assign(event, fields)));
  return event;
}

const click = (text) => act(() => button(text).click());
const press = (target, key, more) => fire(target, 'keydown', { key, ...more });
const textData = (text) => ({ items: [], files: [], getData: () => text });

function set(label, value, type = 'change') {
  labelled(label).value = value;
  fire(labelled(label), type);
}

/** The exported code, once it has caught up. */
async function code() {
  await until(() =>
    expect(labelled('Export').getAttribute('aria-busy')).toBe('false'),
  );
  return labelled('Code').value;
}

async function start(text = SHEET) {
  const { items } = await openText(text);
  const work = withItems({ items: [], currentId: 0 }, items);
  act(() => render(h(App, { start: work, storageKey: 'k' }), document.body));
}

afterEach(() => {
  act(() => render(null, document.body));
  localStorage.clear();
  vi.restoreAllMocks();
});

describe('opening', () => {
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

  test('a problem is shown until it is dismissed, and nothing is lost', async () => {
    await start();
    labelled('Paste CSS').value = 'linear-gradient(nope)';
    fire(document.querySelector('form'), 'submit');
    await until(() => expect(textsOf('.problems p')).toHaveLength(1));
    click('Dismiss');
    expect(textsOf('.problems')).toEqual([]);
    expect(listed()).toEqual(['sun', 'crème']);
    expect(labelled('Paste CSS').value).toBe('');
  });
});

describe('the list', () => {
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
    const rule = (_, i) =>
      `.g${i} { background: linear-gradient(red 9px, tan) }`;
    await start(Array.from({ length: 200 }, rule).join(''));
    const rows = document.querySelector('.rows');
    rows.scrollTop = 100 * 48;
    fire(rows, 'scroll');
    // Six spare rows lie above and below the 16 of a window 768 pixels high.
    expect(listed()).toHaveLength(28);
    expect(listed()[0]).toBe('g93');
    expect(textsOf('.library b')).toHaveLength(28);
    expect(rows.firstChild.style.paddingTop).toBe(`${94 * 48}px`);
  });
});

describe('exporting', () => {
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
});
