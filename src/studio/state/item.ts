import { whyUndrawable } from '../../model/drawable.ts';
import type { Gradient } from '../../model/gradient.ts';
import type { Warning } from '../../support/warnings.ts';
import type { Design } from '../edits/layers.ts';

/** One gradient that is open, with where it came from. */
export interface Item extends Design {
  readonly id: string;
  /** A file's path, a preset such as `preset:atlas`, or nothing. */
  readonly source: string;
  readonly fileId?: string;
  /**
   * Set for the presets of a page that has no inputs, for what was made in the
   * page, and for the work of another page.
   */
  readonly origin?: 'sample' | 'made' | 'earlier';
  /** Its number in the source, from 1, and how many the source has. */
  readonly index: number;
  readonly count: number;
  /** They are not yet worded for the page. */
  readonly warnings: readonly Warning[];
  readonly isEdited?: boolean;
  /** What an edited gradient began as. Release 1.1 did not keep that. */
  readonly unedited?: Design;
  /** On the first gradient of a .grd: the file itself, in base 64. */
  readonly original?: string;
}

/** Tabs that know nothing of each other must not give the same id. */
export function newId(): string {
  return `n${Math.random().toString(36).slice(2, 12)}`;
}

export function madeItem({ gradient, hiddenLayers }: Design): Item {
  const source = { source: '', origin: 'made', index: 1, count: 1 } as const;
  return { id: newId(), gradient, hiddenLayers, ...source, warnings: [] };
}

export function unusedName(stem: string, items: readonly Item[]): string {
  const taken = new Set(items.map(({ gradient }) => gradient.name));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

export function isDrawable(gradient: Gradient): boolean {
  return gradient.stops.length > 0 && !whyUndrawable(gradient);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
