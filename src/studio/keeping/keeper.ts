// Keeps a tab's work in the browser's storage, and finds what earlier tabs and
// pages have kept.
import { isDeepEqual } from '../../support/collections.ts';
import type { Work } from '../state/history.ts';
import { type Item, newId } from '../state/item.ts';
import {
  loadStored,
  store,
  storedKeys,
  storedText,
  storeText,
} from '../state/storage.ts';
import {
  applyEntries,
  isWorkRecord,
  joinEntries,
  updateEntries,
  type WorkRecord,
} from './record.ts';
import { fromOldWork, isOldWork } from './release-1-1.ts';

/** What another page kept, or what was set aside to start from the file. */
export interface EarlierWork {
  readonly key: string;
  readonly savedAt?: number;
  readonly items: readonly Item[];
  /** It was done on inputs of the same names, and has not been offered yet. */
  readonly isToOffer: boolean;
}

/** `edits` leaves out the unedited gradients of files that the page opened. */
export type Saved = 'all' | 'edits' | 'nothing';

const RECORD_KEY = /^(?:kept|work) (\S+)/;
const OFFERED_KEY = 'offered';
const MAX_OFFERED = 200;

function pageOf(key: string): string | undefined {
  return RECORD_KEY.exec(key)?.[1];
}

/** Undefined for one that is damaged or from a later release. It is left be. */
function loadRecord(
  key: string,
  given: readonly Item[],
): WorkRecord | undefined {
  const stored = loadStored<unknown>(key);
  if (isWorkRecord(stored)) return stored;
  return key.startsWith('work') && isOldWork(stored)
    ? fromOldWork(stored, given)
    : undefined;
}

/** No file has it. */
function isOwnWork({ isEdited, source }: Item): boolean {
  return isEdited === true || source === '';
}

function asRival(item: Item): Item {
  const name = `${item.gradient.name} (other tab)`;
  return { ...item, gradient: { ...item.gradient, name } };
}

function offerOf({
  key,
  savedAt,
}: Pick<EarlierWork, 'key' | 'savedAt'>): string {
  return `${key} ${savedAt ?? ''}`;
}

function offered(): unknown[] {
  return [loadStored<unknown>(OFFERED_KEY) ?? []].flat();
}

export class Keeper {
  /** The page's inputs. */
  readonly given: Work;
  /** The inputs, with all that was kept for this page. */
  readonly start: Work;
  /** The files that the last tab had open, and had no room to keep. */
  readonly leftOut: readonly string[];
  private readonly page: string;
  /** The open files with which the work was last found not to fit. */
  private tooLarge: Work['files'] | undefined;
  private readonly tab: string = newId();
  private record: WorkRecord;
  /** The work that `record` stands for. */
  private recorded: Work;
  /** The records that were joined into this tab's, with their text then. */
  private readonly joined: Map<string, string | undefined> = new Map();

  constructor(page: string, given: Work) {
    this.page = page;
    this.given = given;
    const records = storedKeys()
      .filter((key) => this.isOfThisPage(key))
      .flatMap((key) => {
        const record = loadRecord(key, given.items);
        if (record) this.joined.set(key, storedText(key));
        return record ?? [];
      })
      .sort((a, b) => (a.savedAt ?? 0) - (b.savedAt ?? 0));
    this.record = {
      version: 2,
      sources: [...new Set(given.items.map(({ source }) => source))],
      items: joinEntries(
        records.map(({ items }) => items),
        asRival,
      ),
      files: joinEntries(
        records.map(({ files }) => files),
        (file) => file,
      ),
    };
    const items = applyEntries(given.items, this.record.items);
    const ids = [records.at(-1)?.currentId, given.currentId, items[0]?.id];
    this.start = {
      items,
      files: applyEntries(given.files, this.record.files),
      currentId: ids.find((id) => items.some((item) => item.id === id)),
      size: records.at(-1)?.size,
    };
    this.recorded = this.start;
    this.leftOut = [...new Set(records.flatMap(({ leftOut = [] }) => leftOut))];
  }

  isOfThisPage(key: string): boolean {
    return pageOf(key) === this.page;
  }

  differsFromInputs({ items, size }: Work): boolean {
    return !isDeepEqual(items, this.given.items) || size !== undefined;
  }

  /**
   * Puts the record in place of those that it holds. Storage may have no room
   * for both, so they go first, and come back if it cannot be written.
   */
  private write(key: string, record: WorkRecord | undefined): boolean {
    const replaced = [...this.joined].filter(
      ([old, text]) => storedText(old) === text,
    );
    for (const [old] of replaced) storeText(old, undefined);
    const isStored = store(key, record);
    if (isStored) this.joined.clear();
    else for (const [old, text] of replaced) storeText(old, text);
    return isStored;
  }

  private update(work: Work): WorkRecord {
    const { given, recorded, record, tab } = this;
    const listsOf = <Name extends 'items' | 'files'>(
      name: Name,
    ): Record<'given' | 'before' | 'now', Work[Name]> => ({
      given: given[name],
      before: recorded[name],
      now: work[name],
    });
    this.recorded = work;
    this.record = {
      ...record,
      savedAt: Date.now(),
      currentId: work.currentId,
      size: work.size,
      items: updateEntries(record.items, listsOf('items'), tab),
      files: updateEntries(record.files, listsOf('files'), tab),
    };
    return this.record;
  }

  private get ownKey(): string {
    return `kept ${this.page} ${this.tab}`;
  }

  save(work: Work): Saved {
    const record = this.update(work);
    if (!this.differsFromInputs(work)) {
      this.write(this.ownKey, undefined);
      return 'all';
    }
    if (work.files !== this.tooLarge && this.write(this.ownKey, record))
      return 'all';
    const lean = this.withoutOpenedFiles(record);
    if (lean.leftOut?.length === 0 || !this.write(this.ownKey, lean))
      return 'nothing';
    this.tooLarge = work.files;
    return 'edits';
  }

  /** A file can be opened again, so it must not crowd out the user's own work. */
  private withoutOpenedFiles(record: WorkRecord): WorkRecord {
    const givenIds = new Set(this.given.items.map(({ id }) => id));
    const leftOut = new Set<string>();
    const items = record.items.flatMap((entry) => {
      const { id, value } = entry;
      if (!value) return entry;
      if (isOwnWork(value) || givenIds.has(id))
        return { ...entry, value: { ...value, original: undefined } };
      leftOut.add(value.source);
      return [];
    });
    return {
      ...record,
      items,
      files: record.files.filter(
        ({ value }) => !leftOut.has(value?.name ?? ''),
      ),
      leftOut: [...leftOut],
    };
  }

  /** Keeps the user's own work among what is being closed. Returns how much. */
  keepClosed(closed: readonly Item[]): number {
    const own = closed.filter(isOwnWork);
    if (own.length === 0) return 0;
    const key = `kept closed ${this.tab}`;
    const ids = new Set(own.map(({ id }) => id));
    const before =
      loadRecord(key, [])?.items.filter(({ id }) => !ids.has(id)) ?? [];
    const added = own.map((item) => ({
      id: item.id,
      changes: {},
      value: { ...item, original: undefined },
    }));
    const record: WorkRecord = {
      version: 2,
      sources: [],
      savedAt: Date.now(),
      items: [...before, ...added],
      files: [],
    };
    return store(key, record) ? own.length : 0;
  }

  /** Moves the work to the earlier work, so that the page can start afresh. */
  setAside(work: Work): void {
    const record = this.update(work);
    const key = `kept aside ${newId()}`;
    if (workIn(record).length === 0) return;
    this.joined.set(this.ownKey, storedText(this.ownKey));
    if (this.write(key, record))
      this.markOffered([{ key, savedAt: record.savedAt }]);
  }

  /** The latest first. */
  earlierWork(): EarlierWork[] {
    const seen = offered();
    const found = storedKeys().flatMap((key): EarlierWork | [] => {
      const isOther = pageOf(key) !== undefined && !this.isOfThisPage(key);
      const record = isOther ? loadRecord(key, []) : undefined;
      if (!record || workIn(record).length === 0) return [];
      const { savedAt, sources } = record;
      const isRelated = sources.some((source) =>
        this.record.sources.includes(source),
      );
      const isWorthOffering =
        key.startsWith('work') || workIn(record).some(isOwnWork);
      const isToOffer =
        isRelated &&
        isWorthOffering &&
        !seen.includes(offerOf({ key, savedAt }));
      return { key, savedAt, items: workIn(record), isToOffer };
    });
    return found.sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
  }

  markOffered(works: readonly Pick<EarlierWork, 'key' | 'savedAt'>[]): void {
    store(
      OFFERED_KEY,
      [...offered(), ...works.map(offerOf)].slice(-MAX_OFFERED),
    );
  }

  discard({ key }: EarlierWork): void {
    storeText(key, undefined);
  }
}

function workIn({ items }: WorkRecord): Item[] {
  return items.flatMap(({ value }) => value ?? []);
}
