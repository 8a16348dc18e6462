// The account of one input: what became of everything in it that looks like a
// gradient. A mark that the reader has not settled is left over, and is said.

import type { Locator } from '../encodings/text/locate.ts';
import { locator } from '../encodings/text/locate.ts';
import { compact } from '../model/gradient.ts';
import type { Place } from '../support/errors.ts';
import { LIMITS } from '../support/limits.ts';
import type { Note } from '../support/warnings.ts';
import { noteOf } from '../support/warnings.ts';
import type { Mark, Region } from './marks.ts';
import { OpenMarks } from './marks.ts';

/** Given as a function, a place is computed only if it is needed. */
type PlaceOrFinder = Place | (() => Place);

export interface Label {
  /** Default: the file's name. */
  readonly name?: string;
  readonly group?: readonly string[];
  readonly place?: PlaceOrFinder;
  /** @internal What it does in its document, for `--name-as`. Default `fill`. */
  readonly role?: string;
  /**
   * @internal In a design document, the names of all that lies around it,
   * outermost first. `group` has only the chief ones.
   */
  readonly ancestors?: readonly string[];
  /**
   * @internal The parts of the input whose marks it settles. Default: the mark
   * nearest to its place.
   */
  readonly covers?: readonly Region[];
}

export function placeOf(place: PlaceOrFinder | undefined): Place | undefined {
  return typeof place === 'function' ? place() : place;
}

export interface Finding {
  readonly status: 'read' | 'merged' | 'off' | 'not-read' | 'not-opened';
  /** Its number among the gradients that were read, from 1. */
  readonly index?: number;
  readonly name?: string;
  readonly role?: string;
  /** Set for each gradient of a design document, and for no other. */
  readonly ancestors?: readonly string[];
  readonly place?: Place;
  readonly reason?: string;
  /** No warning tells of it, so a note does. */
  readonly isLeftOver?: true;
}

/**
 * What a reader may say of marks that gave no gradient.
 *
 * - `merged`: a fallback or an equal copy of one that is read.
 * - `off`: switched off, overridden, or in another theme.
 * - `unused`: no gradient of the design, such as a definition that nothing
 *   uses. It gets no row.
 * - `warned`: not read, and a warning has said so.
 * - `left-over`: not read, as if the reader had not seen it.
 */
export type Verdict = 'merged' | 'off' | 'unused' | 'warned' | 'left-over';

interface Entry {
  readonly label: Label;
  readonly row: Finding;
  /** It may not be a gradient at all. */
  readonly isUncertain?: boolean;
}

export interface ClosedAccount {
  /** The gradients that were read come first. */
  readonly rows: readonly Finding[];
  /** The marks that were not left over. */
  readonly settled: readonly Mark[];
}

/** Why the used option left a swatch out. */
export const NOT_PAINTED = 'nothing is painted with it';

const UNKNOWN_FORM =
  'it looks like a gradient, in a form that is not read; write it as a CSS gradient in a stylesheet';

function rowFor(
  mark: Mark,
  place: Place,
  verdict: Exclude<Verdict, 'unused'> = 'left-over',
  { name = mark.name, reason = mark.reason }: Partial<Finding> = {},
): Finding {
  if (verdict !== 'left-over') {
    const status = verdict === 'warned' ? 'not-read' : verdict;
    return { status, name, place, reason };
  }
  const cause = reason ?? UNKNOWN_FORM;
  return { status: 'not-read', name, place, reason: cause, isLeftOver: true };
}

function takeCovered(open: OpenMarks, label: Label): Mark[] {
  if (label.covers) return label.covers.flatMap((region) => open.take(region));
  const place = placeOf(label.place);
  return place ? open.takeNearest(place) : open.takeNamed(label.name);
}

export class Account {
  private readonly marks: Mark[] = [];
  /** The gradients that were read or skipped. Each has one row. */
  private readonly entries: Entry[] = [];
  /** Each gives a row for every mark that it covers. */
  private readonly verdicts: {
    label: Label;
    verdict: Verdict;
    reason?: string;
  }[] = [];

  addMarks(marks: Iterable<Mark>): void {
    for (const mark of marks) {
      // A file of nothing but marks must not exhaust memory.
      if (this.marks.length > LIMITS.gradients) return;
      this.marks.push(mark);
    }
  }

  enter(label: Label, row: Finding, isUncertain?: boolean): void {
    // A place that is still a function keeps all that the reader parsed alive.
    const { name, covers } = label;
    const kept = { name, covers, place: placeOf(label.place) };
    this.entries.push({ label: kept, row, isUncertain });
  }

  settle(label: Label, verdict: Verdict, reason?: string): void {
    this.verdicts.push({ label, verdict, reason });
  }

  /** `text` is asked for only if a mark is an index in it. */
  close(text: () => string): ClosedAccount {
    let locate: Locator | undefined;
    const placeOfMark = ({ at }: Mark): Place => {
      if (typeof at !== 'number') return at;
      locate ??= locator(text());
      return locate(at);
    };
    const open = new OpenMarks(this.marks, placeOfMark);
    // A search does not warn of a file that only may hold a gradient, so there
    // the marks must speak.
    const hasRead = this.entries.some(({ row }) => row.status === 'read');
    const entries = this.entries.filter((one) => hasRead || !one.isUncertain);
    for (const { label, row, isUncertain } of hasRead ? [] : this.entries) {
      if (isUncertain) this.settle(label, 'left-over', row.reason);
    }
    const rows = entries.map(({ label, row }): Finding => {
      if (this.marks.length > 0) takeCovered(open, label);
      return { ...row, place: row.place ?? placeOf(label.place) };
    });
    const leftOver = new Set<Mark>();
    for (const { label, verdict, reason } of this.verdicts) {
      for (const mark of takeCovered(open, label)) {
        if (verdict === 'left-over') leftOver.add(mark);
        if (verdict === 'unused') continue;
        const said = { name: label.name, reason };
        rows.push(rowFor(mark, placeOfMark(mark), verdict, said));
      }
    }
    for (const mark of open.left) {
      leftOver.add(mark);
      rows.push(rowFor(mark, placeOfMark(mark)));
    }
    const isRead = (row: Finding): number => Number(row.status === 'read');
    return {
      rows: rows.sort((a, b) => isRead(b) - isRead(a)),
      settled: this.marks.filter((mark) => !leftOver.has(mark)),
    };
  }
}

export function notesOf(rows: readonly Finding[]): Note[] {
  return rows
    .filter(({ isLeftOver }) => isLeftOver)
    .map(({ name, place, reason = '' }) =>
      noteOf('not-read', reason, compact({ gradient: name, place })),
    );
}
