// Finds what the paints of a shape layer paint:
// https://lottie.github.io/lottie-spec/latest/specs/shapes/#shape-rendering-model
//
//   {"ty": "gr", "it": [     a group
//     {"ty": "el"},          a shape
//     {"ty": "gr"},          a group, whose shapes count too
//     {"ty": "gf"},          a paint, of all the shapes before it
//     {"ty": "fl"},          a flat paint of the same, beneath the first
//     {"ty": "zz"},          a modifier, of all the shapes before it
//     {"ty": "tr"}]}         the group's transform and opacity

import type { JsonObject } from '../../encodings/json/parse.ts';
import type { Budget } from '../../support/limits.ts';
import { isHidden, listAt, type Placed } from './members.ts';
import { type Figure, SHAPE_TYPES } from './outline.ts';

const ROLES: ReadonlyMap<unknown, string> = new Map([
  ['gf', 'fill'],
  ['fl', 'fill'],
  ['gs', 'stroke'],
  ['st', 'stroke'],
]);

/**
 * A transform, no paint, and the modifiers that trim a shape or round its
 * corners. The box is that of the shape before they do.
 */
const KEEPS_BOX: ReadonlySet<unknown> = new Set(['tr', 'no', 'tm', 'rd']);
/** The modes of Merge Paths that take nothing away. */
const JOINING_MODES: ReadonlySet<unknown> = new Set([1, 2]);
/** The weight of one item against the limit on expansion. */
const ITEM_COST = 16;

export interface Group {
  readonly object: JsonObject;
  readonly transform: JsonObject;
}

/** The fills, or the strokes, that paint the same shapes. */
export interface Painting {
  readonly role: string;
  /** From the bottom up. */
  readonly paints: Placed[];
  readonly figures: readonly Figure[];
  /** Those around it, outermost first. */
  readonly groups: readonly Group[];
  /** A modifier, or an item of an unknown type, may change the shapes' box. */
  isModified: boolean;
}

export interface Contents {
  readonly paintings: Painting[];
  readonly hidden: Placed[];
}

export function isGradient({ object }: Pick<Placed, 'object'>): boolean {
  return object.ty === 'gf' || object.ty === 'gs';
}

function keepsBox({ ty, mm }: JsonObject): boolean {
  return KEEPS_BOX.has(ty) || (ty === 'mm' && JOINING_MODES.has(mm));
}

export function contentsOf(layer: Placed, budget: Budget): Contents {
  const paintings: Painting[] = [];
  const hidden: Placed[] = [];
  const visit = (
    items: readonly Placed[],
    groups: readonly Group[],
  ): { figures: Figure[]; isModified: boolean } => {
    const figures: Figure[] = [];
    const firstPainting = paintings.length;
    const latestByRole = new Map<string, Painting>();
    let isModified = false;
    for (const item of items) {
      const { object } = item;
      const role = ROLES.get(object.ty);
      budget.spend(ITEM_COST);
      if (isHidden(object)) {
        hidden.push(item);
      } else if (SHAPE_TYPES.has(object.ty)) {
        figures.push({ shape: object, transforms: [] });
      } else if (object.ty === 'gr') {
        const members = listAt(item, 'it');
        const transform =
          members.findLast((one) => one.object.ty === 'tr')?.object ?? {};
        const inner = visit(members, [...groups, { object, transform }]);
        budget.spend(inner.figures.length * groups.length);
        for (const { shape, transforms } of inner.figures)
          figures.push({ shape, transforms: [transform, ...transforms] });
        isModified ||= inner.isModified;
      } else if (role) {
        const above = latestByRole.get(role);
        budget.spend(figures.length + (above?.paints.length ?? 0));
        if (above?.figures.length === figures.length) {
          above.paints.unshift(item);
          continue;
        }
        const shapes = { figures: [...figures], groups, isModified };
        const painting = { role, paints: [item], ...shapes };
        latestByRole.set(role, painting);
        paintings.push(painting);
      } else if (!keepsBox(object)) {
        isModified = true;
        // A repeater copies the paints before it along with their shapes.
        if (object.ty === 'rp') continue;
        budget.spend(paintings.length - firstPainting);
        for (const painting of paintings.slice(firstPainting))
          painting.isModified = true;
      }
    }
    return { figures, isModified };
  };
  visit(listAt(layer, 'shapes'), []);
  return {
    paintings: paintings.filter(({ paints }) => paints.some(isGradient)),
    hidden,
  };
}
