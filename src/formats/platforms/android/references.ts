// Follows a reference to its value, in one view of the project:
//
//   @color/sea              <color name="sea"> in values/, or color/sea.xml
//   @android:color/white    one of the system's colours
//   ?attr/colorPrimary      a value of the theme; also ?colorPrimary
//
// https://developer.android.com/guide/topics/resources/providing-resources#ResourcesFromXml

import type { Element } from '../../../encodings/xml/document.ts';
import { attributeOf, childrenOf, statesOf } from './elements.ts';
import { lookUp, type Project, type View } from './project.ts';
import { inheritanceOf } from './themes.ts';

/** The public ones with a fixed value in framework-res.apk. */
const SYSTEM_COLORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    white: '#FFF',
    black: '#000',
    transparent: '#0000',
    darker_gray: '#AAA',
    background_dark: '#000',
    background_light: '#FFF',
    holo_blue_bright: '#0DF',
    holo_blue_dark: '#09C',
    holo_blue_light: '#33B5E5',
    holo_green_dark: '#690',
    holo_green_light: '#9C0',
    holo_orange_dark: '#F80',
    holo_orange_light: '#FB3',
    holo_purple: '#A6C',
    holo_red_dark: '#C00',
    holo_red_light: '#F44',
  }),
);
export const MAX_REFERENCES = 32;

export interface Outcome {
  /** A plain value, a gradient, or the reference that was not resolved. */
  readonly value: string | Element;
  /** The value is the user's, so a colour is in CSS's notation. */
  readonly isDefined?: true;
  /** What state lists multiply the colour's alpha by. */
  readonly alpha: number;
  /** The references that were followed. */
  readonly steps: readonly string[];
  /** The items that were taken from state lists. */
  readonly items: readonly Element[];
}

export interface Search {
  readonly project: Project;
  readonly define: ReadonlyMap<string, string>;
  readonly view: View;
}

export function isReference(value: string | Element): value is string {
  return typeof value === 'string' && /^[@?]/.test(value);
}

/** `@color/sea` and `?attr/sea` are both called `sea`. */
export function nameOf(reference: string): string {
  return reference.replace(/^.*[/?:]/, '');
}

/** As a style's item names it: `sea`, or `android:sea` for the system's. */
export function themeAttributeOf(reference: string): string {
  return (reference.includes('android:') ? 'android:' : '') + nameOf(reference);
}

/** The last with no state, or else the first: `ColorStateList.inflate`. */
function defaultItemOf(selector: Element): Element | undefined {
  const items = childrenOf(selector, 'item');
  return items.findLast((item) => statesOf(item).length === 0) ?? items[0];
}

export function follow(
  written: string,
  search: Search,
  steps: string[] = [],
): Outcome {
  const { project, define, view } = search;
  const items: Element[] = [];
  let value: string | Element = written;
  let alpha = 1;
  while (isReference(value) && steps.push(value) < MAX_REFERENCES) {
    const chosen = define.get(value) ?? define.get(nameOf(value));
    if (chosen) return { value: chosen, isDefined: true, alpha, steps, items };
    let next: string | Element | undefined;
    if (value.startsWith('?')) {
      next = inheritanceOf(project, themeAttributeOf(value), view).value;
    } else if (/^@\*?android:color\//.test(value)) {
      next = SYSTEM_COLORS.get(nameOf(value));
    } else {
      next = lookUp(project, value, view)?.value;
    }
    if (typeof next === 'object' && next.tag === 'selector') {
      project.budget.spend(next.children.length);
      const item = defaultItemOf(next);
      if (!item) return { value: next, alpha, steps, items };
      items.push(item);
      const factor = follow(attributeOf(item, 'alpha') ?? '1', search, steps);
      if (isReference(factor.value)) return factor;
      alpha *= Number.parseFloat(String(factor.value));
      next = attributeOf(item, 'color') ?? '';
    }
    if (next === undefined) break;
    value = next;
  }
  return { value, alpha, steps, items };
}
