// Marks are whatever looks like a gradient in a raw input. A format finds them
// by a crude look that shares nothing with its reader, and the reader then
// covers each one with a gradient or a reason. This file matches the two.

import { addToList, countWhile } from '../support/collections.ts';
import type { Place } from '../support/errors.ts';
import { pathSteps } from '../support/errors.ts';

/** Something that looks like a gradient. */
export interface Mark {
  /** An index in `source.text`, a byte offset, or a JSON path. */
  readonly at: number | { readonly offset: number } | { readonly path: string };
  readonly name?: string;
  /** Why it might not be read, and then the remedy. */
  readonly reason?: string;
  /** @internal In a parsed document, the value that it stands for. */
  readonly object?: object;
}

/** Indexes in the text, or byte offsets. `end` is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A part of the input. A path covers the marks at it, below it and above it,
 * since a mark may be on an object and the gradient in one of its members.
 */
export type Region =
  Span | { readonly path: string } | { readonly object: object };

/** `$.a[0]` gives `$`, `$.a` and `$.a[0]`. */
function pathAndAncestors(path: string): string[] {
  const steps = pathSteps(path);
  const paths = steps.map((_, i) => steps.slice(0, i + 1).join(''));
  return paths.at(-1) === path ? paths : [path];
}

function positionOf({ at, object }: Mark): number | undefined {
  if (object) return undefined;
  if (typeof at === 'number') return at;
  return 'offset' in at ? at.offset : undefined;
}

/** The marks of one input that nothing has covered yet. */
export class OpenMarks {
  private readonly open: Set<Mark>;
  private readonly placeOf: (mark: Mark) => Place;
  private readonly inOrder: { mark: Mark; position: number }[] = [];
  private readonly byObject: Map<object, Mark[]> = new Map();
  private readonly atPath: Map<string, Mark[]> = new Map();
  private readonly belowPath: Map<string, Mark[]> = new Map();
  private readonly byName: Map<string, Mark[]> = new Map();
  private readonly taken: Set<Region> = new Set();

  constructor(marks: readonly Mark[], placeOf: (mark: Mark) => Place) {
    this.open = new Set(marks);
    this.placeOf = placeOf;
    for (const mark of marks) this.index(mark);
    this.inOrder.sort((a, b) => a.position - b.position);
  }

  private index(mark: Mark): void {
    const { at, name, object } = mark;
    const position = positionOf(mark);
    if (name !== undefined) addToList(this.byName, name, mark);
    if (object) {
      addToList(this.byObject, object, mark);
    } else if (position !== undefined) {
      this.inOrder.push({ mark, position });
    } else if (typeof at === 'object' && 'path' in at) {
      addToList(this.atPath, at.path, mark);
      for (const path of pathAndAncestors(at.path))
        addToList(this.belowPath, path, mark);
    }
  }

  get left(): Mark[] {
    return [...this.open];
  }

  private marksIn(region: Region): Mark[] {
    if ('object' in region) return this.byObject.get(region.object) ?? [];
    if ('path' in region) {
      const above = pathAndAncestors(region.path).flatMap(
        (path) => this.atPath.get(path) ?? [],
      );
      return [...above, ...(this.belowPath.get(region.path) ?? [])];
    }
    const [first, last] = [region.start, region.end].map((bound) =>
      countWhile(this.inOrder, ({ position }) => position < bound),
    );
    return this.inOrder.slice(first, last).map(({ mark }) => mark);
  }

  /** Gives the open marks in a region, which are then no longer open. */
  take(region: Region): Mark[] {
    // Every layer of one value may have the same long region.
    if (this.open.size === 0 || this.taken.has(region)) return [];
    this.taken.add(region);
    return this.marksIn(region).filter((mark) => this.open.delete(mark));
  }

  /** For a reader that says only where a gradient is, and not what it covers. */
  takeNearest(place: Place): Mark[] {
    if ('path' in place) return this.take(place);
    const gapTo = ({ mark }: { mark: Mark }): number => {
      const own = this.placeOf(mark);
      if ('line' in own && 'line' in place) return own.line - place.line;
      if ('offset' in own && 'offset' in place)
        return own.offset - place.offset;
      return Number.POSITIVE_INFINITY;
    };
    const { inOrder, open } = this;
    const next = countWhile(inOrder, (one) => gapTo(one) < 0);
    const isSpent = (one: { mark: Mark }): boolean =>
      gapTo(one) < 0 || (gapTo(one) === 0 && !open.has(one.mark));
    const [nearest] = [inOrder[next - 1], inOrder[countWhile(inOrder, isSpent)]]
      .filter((one) => one && open.has(one.mark))
      .sort((a, b) => Math.abs(gapTo(a)) - Math.abs(gapTo(b)));
    return nearest && open.delete(nearest.mark) ? [nearest.mark] : [];
  }

  /** For a gradient with no place: a mark of its name, or else the first. */
  takeNamed(name: string | undefined): Mark[] {
    const isOpen = (mark: Mark): boolean => this.open.has(mark);
    const [first] = this.open;
    const mark = this.byName.get(name ?? '')?.find(isOpen) ?? first;
    return mark && !mark.object && this.open.delete(mark) ? [mark] : [];
  }
}
