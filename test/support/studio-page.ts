// The whole studio in a simulated DOM. The conformance suite drives browsers.
import { h, render } from 'preact';
import { act } from 'preact/test-utils';
import { expect, vi } from 'vitest';
import { App } from '../../src/studio/app.tsx';
import { Keeper } from '../../src/studio/keeping/keeper.ts';
import { givenWork } from '../../src/studio/state/inputs.ts';
import { openText } from '../../src/studio/state/open.ts';

export const SHEET = `
  .sun { background: linear-gradient(to right, red, blue) }
  .crème { background: radial-gradient(at 25% 50%, white, black) }`;

export const labelled = (label) =>
  document.querySelector(`[aria-label="${label}"]`) ??
  document.querySelector(`[aria-label^="${label}"]`);
export const textsOf = (selector) =>
  Array.from(document.querySelectorAll(selector), (one) => one.textContent);
export function button(name) {
  const all = [...document.querySelectorAll('button')];
  const nameOf = (one) => one.getAttribute('aria-label') ?? one.textContent;
  return (
    all.find((one) => nameOf(one) === name) ??
    all.find((one) => nameOf(one).startsWith(name))
  );
}

export const listed = () => textsOf('.card span');
export const until = (check) =>
  vi.waitFor(check, { timeout: 20_000, interval: 10 });

export function fire(target, type, fields = {}) {
  const event = new Event(type, { bubbles: true, cancelable: true });
  act(() => void target.dispatchEvent(Object.assign(event, fields)));
  return event;
}

export const click = (text) => act(() => button(text).click());
export const press = (target, key, more) =>
  fire(target, 'keydown', { key, ...more });
export const textData = (text) => ({
  items: [],
  files: [],
  getData: () => text,
});

export function set(label, value, type = 'change') {
  labelled(label).value = value;
  fire(labelled(label), type);
}

/** The exported code, once it has caught up. */
export async function code() {
  await until(() =>
    expect(labelled('Export').getAttribute('aria-busy')).toBe('false'),
  );
  return labelled('Code').value;
}

/** Gives an area a box of 200 by 100, whose corner is at 0, 0. */
export function measured(selector) {
  const area = document.querySelector(selector);
  area.getBoundingClientRect = () => ({
    left: 0,
    top: 0,
    width: 200,
    height: 100,
  });
  return area;
}

/** Presses, moves by some pixels of such an area, and lets go. */
export function drag(handle, areaSelector, clientX, clientY, keys = {}) {
  measured(areaSelector);
  fire(handle, 'pointerdown', { clientX: 0, clientY: 0, ...keys });
  fire(window, 'pointermove', { clientX, clientY, ...keys });
  fire(window, 'pointerup');
  fire(window, 'pointermove', { clientX: 99, clientY: 99 });
}

/** What the command would put in a page of this text. */
export async function inputsOf(text, key = 'page') {
  const { items, files } = await openText(text);
  const fileId = 'file';
  return {
    key,
    items: items.map((item, i) => ({ ...item, id: String(i + 1), fileId })),
    files: files.map((file) => ({ ...file, id: fileId })),
  };
}

export function leave() {
  fire(window, 'beforeunload');
  act(() => render(null, document.body));
}

export async function start(text = SHEET, key = 'page') {
  const inputs = text
    ? await inputsOf(text, key)
    : { key, items: [], files: [] };
  const keeper = new Keeper(key, givenWork(inputs));
  act(() => render(h(App, { keeper }), document.body));
}

export async function paste(clipboardData) {
  const before = document.querySelector('.library').textContent;
  fire(document.body, 'paste', { clipboardData });
  await until(() =>
    expect(document.querySelector('.library').textContent).not.toBe(before),
  );
}

export function cleanUp() {
  act(() => render(null, document.body));
  vi.restoreAllMocks();
  localStorage.clear();
}
