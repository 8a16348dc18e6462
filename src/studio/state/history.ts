// The open gradients, with their undo and redo history. Each step shares its
// unchanged items with the step before.
import type { Size } from '../../model/geometry/geometry.ts';
import { isDeepEqual } from '../../support/collections.ts';
import type { Design } from '../edits/layers.ts';
import { type Item, isDrawable } from './item.ts';
import type { OpenFile } from './open-file.ts';

const MAX_UNDO_STEPS = 500;

export interface Opened {
  readonly items: readonly Item[];
  readonly files: readonly OpenFile[];
}

export interface Work extends Opened {
  readonly currentId?: string;
  /** Of the preview and the export. Without it, each gradient has its own. */
  readonly size?: Size;
}

export interface History {
  readonly past: readonly Work[];
  readonly present: Work;
  readonly future: readonly Work[];
  /**
   * The gesture in progress, such as a drag, whose edits are one undo step. The
   * `settle` action ends it.
   */
  readonly gesture?: string;
}

export type Action =
  | { readonly type: 'undo' | 'redo' | 'settle' }
  | { readonly type: 'choose'; readonly id: string }
  | { readonly type: 'close'; readonly ids: ReadonlySet<string> }
  | { readonly type: 'add'; readonly opened: Opened }
  | {
      readonly type: 'reread';
      readonly fileId: string;
      readonly opened: Opened;
    }
  | { readonly type: 'restart'; readonly work: Work }
  | { readonly type: 'resize'; readonly size?: Size; readonly gesture?: string }
  | {
      readonly type: 'edit';
      /** By the items' ids. */
      readonly designs: ReadonlyMap<string, Design>;
      readonly gesture?: string;
    };

export const NO_WORK: Work = { items: [], files: [] };

/** The first gradient that can be drawn is chosen. */
export function withOpened(work: Work, { items, files }: Opened): Work {
  const first = items.find(({ gradient }) => isDrawable(gradient)) ?? items[0];
  return {
    ...work,
    items: [...work.items, ...items],
    files: [...work.files, ...files],
    currentId: first?.id ?? work.currentId,
  };
}

function designOf({ gradient, hiddenLayers, waiting }: Design): Design {
  return { gradient, hiddenLayers, waiting };
}

/** An edit that changes nothing is none, and one that goes back lifts the mark. */
function edited(item: Item, given: Design): Item {
  const design = designOf(given);
  if (isDeepEqual(design, designOf(item))) return item;
  const unedited = item.isEdited ? item.unedited : designOf(item);
  return unedited && isDeepEqual(design, unedited)
    ? {
        ...item,
        ...designOf(unedited),
        isEdited: undefined,
        unedited: undefined,
      }
    : { ...item, ...design, isEdited: true, unedited };
}

/** A file is closed with its last gradient. The next gradient is chosen. */
function without(work: Work, isClosed: (item: Item) => boolean): Work {
  const items = work.items.filter((item) => !isClosed(item));
  const emptied = new Set(work.items.map(({ fileId }) => fileId));
  for (const { fileId } of items) emptied.delete(fileId);
  const at = work.items.findIndex(({ id }) => id === work.currentId);
  const next = work.items.slice(at).find((item) => !isClosed(item));
  return {
    ...work,
    items,
    files: work.files.filter(({ id }) => !emptied.has(id)),
    currentId: (next ?? items.at(-1))?.id,
  };
}

function placeOf({ gradient }: Item): string {
  return JSON.stringify([gradient.group, gradient.name]);
}

/**
 * The file's new gradients take the places and the ids of its old ones. Those
 * that were edited stay, before them.
 */
function reread(work: Work, fileId: string, opened: Opened): Work {
  const isOld = (item: Item): boolean => item.fileId === fileId;
  const old = work.items.filter(isOld);
  const kept = old
    .filter(({ isEdited }) => isEdited)
    .map((item) => ({ ...item, fileId: undefined }));
  const freeIds = new Map(
    old
      .filter(({ isEdited }) => !isEdited)
      .map((item) => [placeOf(item), item.id]),
  );
  const renewed = opened.items.map((item) => {
    const id = freeIds.get(placeOf(item)) ?? item.id;
    freeIds.delete(placeOf(item));
    return { ...item, id };
  });
  const others = work.items.filter((item) => !isOld(item));
  const at = old.length > 0 ? work.items.indexOf(old[0]) : others.length;
  const items = [
    ...others.slice(0, at),
    ...kept,
    ...renewed,
    ...others.slice(at),
  ];
  const current = old.find(({ id }) => id === work.currentId);
  const successor = renewed.find(
    (item) => current && placeOf(item) === placeOf(current),
  );
  return {
    ...work,
    items,
    files: [...work.files.filter(({ id }) => id !== fileId), ...opened.files],
    currentId: (successor ?? renewed[0])?.id ?? work.currentId,
  };
}

function stepTo(history: History, present: Work, gesture?: string): History {
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues
    ? history.past
    : [...history.past.slice(-MAX_UNDO_STEPS), history.present];
  return { past, present, future: [], gesture };
}

export function reduce(history: History, action: Action): History {
  const { past, present, future } = history;
  switch (action.type) {
    case 'undo':
      if (past.length === 0) return history;
      return {
        past: past.slice(0, -1),
        present: past[past.length - 1],
        future: [present, ...future],
      };
    case 'redo':
      if (future.length === 0) return history;
      return {
        past: [...past, present],
        present: future[0],
        future: future.slice(1),
      };
    case 'settle':
      return history.gesture ? { past, present, future } : history;
    case 'choose':
      return { past, future, present: { ...present, currentId: action.id } };
    case 'add': {
      const { items, files } = action.opened;
      if (items.length + files.length === 0) return history;
      return stepTo(history, withOpened(present, action.opened));
    }
    case 'close':
      return stepTo(
        history,
        without(present, ({ id }) => action.ids.has(id)),
      );
    case 'reread':
      return stepTo(history, reread(present, action.fileId, action.opened));
    case 'restart':
      return stepTo(history, action.work);
    case 'resize':
      return stepTo(history, { ...present, size: action.size }, action.gesture);
    case 'edit': {
      const items = present.items.map((item) => {
        const design = action.designs.get(item.id);
        return design ? edited(item, design) : item;
      });
      if (items.every((item, i) => item === present.items[i])) return history;
      return stepTo(history, { ...present, items }, action.gesture);
    }
  }
}

/** The size that the user chose, else the box that the items were read in. */
export function chosenSize(
  { size, files }: Work,
  items: readonly Item[],
): Size | undefined {
  const boxes = new Map(files.map(({ id, choices }) => [id, choices.size]));
  const [first, ...others] = items.map(({ fileId = '' }) => boxes.get(fileId));
  return (
    size ?? (others.every((box) => isDeepEqual(box, first)) ? first : undefined)
  );
}
