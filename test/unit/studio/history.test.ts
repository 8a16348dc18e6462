import { expect, test } from 'vitest';
import { reduce } from '../../../src/studio/state/history.ts';

const EMPTY = { past: [], present: { items: [], files: [] }, future: [] };
const stops = [{ color: {} }];
/** Each gradient's id is the name that it is opened with. */
const add = (...names) => ({
  type: 'add',
  opened: {
    items: names.map((name) => ({ id: name, gradient: { name, stops } })),
    files: [],
  },
});
const edit = (id, name, gesture) => ({
  type: 'edit',
  designs: new Map([[id, { gradient: { name, stops } }]]),
  gesture,
});
const close = (...ids) => ({ type: 'close', ids: new Set(ids) });
const UNDO = { type: 'undo' };
const REDO = { type: 'redo' };

/** The open gradients, with the current one in brackets. */
function after(...actions) {
  const { items, currentId } = actions.reduce(reduce, EMPTY).present;
  return items
    .map(({ id, gradient: { name } }) =>
      id === currentId ? `[${name}]` : name,
    )
    .join(' ');
}

test('opening chooses the first new gradient, and opening none is no step', () => {
  expect(after(add('a', 'b'), add('c', 'd'))).toBe('a b [c] d');
  expect(after(add('a'), add('b'), add(), UNDO)).toBe('[a]');
});

test('closing chooses the next gradient, or else the last', () => {
  const open = add('a', 'b', 'c');
  expect(after(open, close('a', 'b'))).toBe('[c]');
  expect(after(open, close('a'))).toBe('[b] c');
  expect(after(open, { type: 'choose', id: 'c' }, close('c'))).toBe('a [b]');
  expect(after(open, close('b'))).toBe('[a] c');
});

test('opening passes over what cannot be drawn', () => {
  const opened = add('noise', 'b');
  opened.opened.items[0].gradient.stops = [];
  expect(after(opened)).toBe('noise [b]');
});

test('an edit marks one gradient, until it is as it began', () => {
  const marks = (...actions) =>
    actions.reduce(reduce, EMPTY).present.items.map(({ isEdited }) => isEdited);
  expect(marks(add('a', 'b'), edit('b', 'x'))).toEqual([undefined, true]);
  expect(
    marks(add('a'), edit('a', 'x'), edit('a', 'y'), edit('a', 'a')),
  ).toEqual([undefined]);
});

test('an edit that changes nothing is no step', () => {
  expect(after(add('a'), edit('a', 'b'), edit('a', 'b'), UNDO)).toBe('[a]');
});

test('undo and redo take one step, and stop at the ends', () => {
  const steps = [add('a'), edit('a', 'b'), edit('a', 'c')];
  expect(after(...steps, UNDO)).toBe('[b]');
  expect(after(...steps, UNDO, UNDO, REDO)).toBe('[b]');
  expect(after(...steps, UNDO, REDO, REDO)).toBe('[c]');
  expect(after(...steps, UNDO, UNDO, UNDO, UNDO, REDO)).toBe('[a]');
});

test('a new edit leaves nothing to redo, but choosing does', () => {
  const undone = [add('a', 'b'), edit('a', 'x'), UNDO];
  expect(after(...undone, edit('a', 'y'), REDO)).toBe('[y] b');
  expect(after(...undone, { type: 'choose', id: 'b' }, REDO)).toBe('[x] b');
});

test('the edits of one gesture are one step, until it settles', () => {
  const drag = [add('a'), edit('a', 'b', 'drag'), edit('a', 'c', 'drag')];
  const again = edit('a', 'd', 'drag');
  expect(after(...drag, UNDO)).toBe('[a]');
  expect(after(...drag, edit('a', 'd', 'other'), UNDO)).toBe('[c]');
  expect(after(...drag, { type: 'settle' }, again, UNDO)).toBe('[c]');
});

test('only the last 500 or so steps are kept', () => {
  const edits = Array.from({ length: 600 }, (_, i) => edit('a', `${i}`));
  const { past } = [add('a'), ...edits].reduce(reduce, EMPTY);
  expect(past).toHaveLength(501);
  expect(past.at(-1).items[0].gradient.name).toBe('598');
});
