// @vitest-environment happy-dom

import fc from 'fast-check';
import { act } from 'preact/test-utils';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { newGradient } from '../../../src/studio/edits/starters.ts';
import { Keeper } from '../../../src/studio/keeping/keeper.ts';
import { reduce } from '../../../src/studio/state/history.ts';
import { givenWork } from '../../../src/studio/state/inputs.ts';
import { madeItem } from '../../../src/studio/state/item.ts';
import { RUNS } from '../../support/arbitraries.ts';
import { fixture } from '../../support/helpers.ts';
import {
  button,
  cleanUp,
  click,
  fire,
  inputsOf,
  labelled,
  leave,
  listed,
  paste,
  set,
  start,
  textsOf,
  until,
} from '../../support/studio-page.ts';

afterEach(cleanUp);

const RED =
  '.a { background: linear-gradient(red, tan) } .b { background: linear-gradient(red, teal) }';

/** A tab with no page: it edits the work and saves it. */
async function tab(text = RED, key = 'page') {
  const keeper = new Keeper(key, givenWork(await inputsOf(text, key)));
  let history = { past: [], present: keeper.start, future: [] };
  const act = (action) => {
    history = reduce(history, action);
    return keeper.save(history.present);
  };
  const named = (name) =>
    history.present.items.find(({ gradient }) => gradient.name === name);
  return {
    keeper,
    names: () => history.present.items.map(({ gradient }) => gradient.name),
    add: (name) =>
      act({
        type: 'add',
        opened: {
          items: [madeItem({ gradient: newGradient(name) })],
          files: [],
        },
      }),
    rename: (from, name) =>
      act({
        type: 'edit',
        designs: new Map([
          [named(from).id, { gradient: { ...named(from).gradient, name } }],
        ]),
      }),
    close: (name) => act({ type: 'close', ids: new Set([named(name).id]) }),
    undo: () => act({ type: 'undo' }),
  };
}

const reopened = async () => (await tab()).names().sort();

describe('tabs', () => {
  test('the work of two is joined, in one record', async () => {
    const [one, other] = [await tab(), await tab()];
    one.add('x');
    other.add('y');
    one.rename('a', 'a1');
    other.close('b');
    const third = await tab();
    expect(third.names().sort()).toEqual(['a1', 'x', 'y']);
    third.add('z');
    expect(localStorage).toHaveLength(1);
  });

  test('rival edits are both kept, and an edit outweighs a closing', async () => {
    const [one, other] = [await tab(), await tab()];
    one.rename('a', 'a1');
    other.rename('a', 'a2');
    one.rename('b', 'b1');
    other.close('b');
    const names = await reopened();
    expect(names.map((name) => name.slice(0, 2))).toEqual(['a1', 'a2', 'b1']);
    expect(names.join()).toContain('(other tab)');
  });

  test('a later edit is no rival of the one that another tab began with', async () => {
    const one = await tab();
    one.rename('a', 'a1');
    (await tab()).add('y');
    one.rename('a1', 'a2');
    expect(await reopened()).toEqual(['a2', 'b', 'y']);
  });

  test('whatever the order of their edits, nothing that a tab made is lost', async () => {
    const steps = fc.array(
      fc.tuple(fc.nat(2), fc.constantFrom('add', 'rename', 'reload'), fc.nat()),
      { maxLength: 14 },
    );
    const property = fc.asyncProperty(steps, async (all) => {
      localStorage.clear();
      const tabs = [await tab(), await tab(), await tab()];
      const made = new Set();
      for (const [i, [which, step, number]] of all.entries()) {
        const one = tabs[which];
        const old = one.names()[number % one.names().length];
        if (step === 'reload') tabs[which] = await tab();
        else made.add(`g${i}`);
        if (step === 'add') one.add(`g${i}`);
        if (step === 'rename') one.rename(old, `g${i}`);
        if (step === 'rename') made.delete(old.split(' ')[0]);
      }
      const kept = (await reopened()).map((name) => name.split(' ')[0]);
      expect(kept).toEqual(expect.arrayContaining([...made]));
    });
    await fc.assert(property, RUNS);
  });

  test('a record has only what changed, and none is left when nothing has', async () => {
    const one = await tab();
    one.rename('a', 'a1');
    expect(
      JSON.parse(localStorage.getItem(localStorage.key(0))).items,
    ).toHaveLength(1);
    one.undo();
    expect(localStorage).toHaveLength(0);
  });

  test('a record that cannot be written leaves the one before it', async () => {
    (await tab()).add('x');
    const next = await tab();
    const setItem = localStorage.setItem.bind(localStorage);
    vi.spyOn(localStorage, 'setItem').mockImplementation((key, text) => {
      if (text.includes('huge')) throw new Error('full');
      setItem(key, text);
    });
    expect(next.add('huge')).toBe('nothing');
    expect(await reopened()).toEqual(['a', 'b', 'x']);
  });

  test('what is damaged or from a later release is left alone', async () => {
    localStorage.setItem('gradconv kept page later', '{"version":3}');
    localStorage.setItem('gradconv work page', '{"items":[null]');
    (await tab()).add('x');
    expect(localStorage).toHaveLength(3);
  });
});

describe('the work of release 1.1', () => {
  async function storeOldWork(key) {
    const [a] = (await inputsOf(RED)).items;
    const old = { source: '', index: 1, count: 2, warnings: [] };
    // The second input was closed, and its id went to a file that was opened.
    const items = [
      {
        ...old,
        id: 1,
        gradient: { ...a.gradient, name: 'edited' },
        isEdited: true,
      },
      {
        ...old,
        id: 2,
        gradient: newGradient('opened'),
        source: 'x.css',
        warnings: [{ code: 'size-assumed', message: 'old words' }],
      },
    ];
    localStorage.setItem(
      `gradconv work ${key}`,
      JSON.stringify({ items, currentId: 2 }),
    );
  }

  test('is restored in a page of the same inputs, and can be reverted', async () => {
    await storeOldWork('page');
    await start(RED);
    expect(textsOf('.notice > p')).toEqual([
      'Your earlier edits were restored: 1 edited, 1 added, 1 closed.',
    ]);
    expect(textsOf('.editor .warning p')).toEqual(['old words']);
    click('edited');
    click('Revert');
    leave();
    expect(await reopened()).toEqual(['a', 'opened']);
  });

  test('is offered whole to a page of other inputs, and stays in storage', async () => {
    await storeOldWork('other');
    await start(RED);
    click('Open the earlier work');
    expect(listed()).toEqual(['a', 'b', 'edited', 'opened']);
    leave();
    expect(localStorage.getItem('gradconv work other')).toContain('opened');
  });
});

describe('the page', () => {
  test('says that work was restored, and sets it aside to start from the file', async () => {
    await start(RED);
    click('Close');
    set('Name', 'mine', 'input');
    leave();
    await start(RED);
    expect(textsOf('.notice > p')).toEqual([
      'Your earlier edits were restored: 1 edited, 1 closed.',
    ]);
    click('Start from the file');
    leave();
    await start(RED);
    expect([listed(), textsOf('.notice')]).toEqual([['a', 'b'], []]);
    click('Kept work');
    act(() => document.querySelector('dialog li + li button').click());
    expect(listed()).toEqual(['a', 'b', 'mine']);
  });

  test('offers earlier work once when the inputs have changed, and discards it on request', async () => {
    (await tab(RED, 'before')).rename('a', 'mine');
    await start(RED, 'after');
    expect(listed()).toEqual(['a', 'b']);
    click('Not now');
    leave();
    await start(RED, 'after');
    expect(textsOf('.notice')).toEqual([]);
    click('Kept work');
    click('Discard');
    expect(textsOf('dialog li')).toHaveLength(2);
    click('Discard for good');
    expect(textsOf('dialog li')).toHaveLength(1);
  });

  test('keeps what was made or edited when it is closed', async () => {
    await start(RED);
    click('New');
    set('Name', 'mine', 'input');
    click('Close all of Made here');
    expect(textsOf('.status')).toEqual([
      'Closed. Kept work has the 1 of your own.',
    ]);
    leave();
    await start(RED);
    click('Kept work');
    expect(textsOf('dialog h3')).toEqual(['This page', 'mine']);
  });

  test('keeps the edits where a file that was opened leaves no room', async () => {
    await start(RED);
    const setItem = localStorage.setItem.bind(localStorage);
    vi.spyOn(localStorage, 'setItem').mockImplementation((key, text) => {
      if (text.includes('Lagoon')) throw new Error('full');
      setItem(key, text);
    });
    await paste({ files: [new File([fixture('pack.grd')], 'pack.grd')] });
    set('Name', 'mine', 'input');
    expect(fire(window, 'beforeunload').defaultPrevented).toBe(false);
    leave();
    await start(RED);
    expect(listed()).toEqual(['a', 'b', 'mine']);
    expect(textsOf('.notice > p')[0]).toContain(
      'no room for the rest of pack.grd',
    );
  });

  test('says when work cannot be kept, and asks before it is left', async () => {
    await start();
    expect(fire(window, 'beforeunload').defaultPrevented).toBe(false);
    vi.spyOn(localStorage, 'setItem').mockImplementation(() => {
      throw new Error('full');
    });
    set('Name', 'moon', 'input');
    click('Add layer');
    fire(labelled('Show layer 1'), 'change');
    await until(() => expect(button('Save it as json')).toBeDefined());
    const blobs = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:');
    vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
    click('Save it as json');
    await until(() => expect(blobs).toHaveBeenCalled());
    expect(await blobs.mock.calls[0][0].text()).toContain(
      'moon (hidden layer 1)',
    );
    expect(fire(window, 'beforeunload').defaultPrevented).toBe(true);
  });
});
