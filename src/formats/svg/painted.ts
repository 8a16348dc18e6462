// Which shape each gradient paints first.
import type { Styles } from '../../codecs/css/cascade/styles.ts';
import { type Document, type Element, hrefOf, lookUp } from '../../codecs/xml/document.ts';
import { checkLimit } from '../../support/limits.ts';
import { SHAPE_TAGS } from './bounds.ts';
import { specifiedOrUnset } from './styles.ts';

const PAINTS = ['fill', 'stroke'];
/** Their content is drawn only through a reference. */
const TEMPLATES = new Set(['defs', 'symbol', 'clippath', 'mask', 'pattern', 'marker']);
const URL = /^url\(\s*["']?([^"')]*)/i;

export function firstPaintedShapes(document: Document, styles: Styles): Map<Element, Element> {
  const shapes = new Map<Element, Element>();
  const visited = new Map<Element, Set<string>>();
  const visit = (element: Element, inherited: readonly (string | undefined)[], depth: number): void => {
    // A second `<use>` with the same paints finds nothing new, which also ends cycles and bounds the work.
    const key = inherited.join();
    const seen = visited.get(element) ?? new Set();
    if (seen.has(key)) return;
    visited.set(element, seen.add(key));
    checkLimit('depth', depth);
    styles.cascade.rules.budget.spend(16);
    const paints = PAINTS.map((property, i) => {
      const own = specifiedOrUnset(styles, element, property);
      return own === 'inherit' || own === 'unset' ? inherited[i] : URL.exec(own)?.[1].trim();
    });
    for (const paint of SHAPE_TAGS.has(element.tag) ? paints : []) {
      const gradient = lookUp(document, paint);
      if (gradient && !shapes.has(gradient)) shapes.set(gradient, element);
    }
    const used = element.tag === 'use' ? lookUp(document, hrefOf(element)) : undefined;
    for (const child of used ? [used] : element.children.filter(({ tag }) => !TEMPLATES.has(tag)))
      visit(child, paints, depth + 1);
  };
  // What is drawn directly comes first; masks, patterns and unused symbols after it.
  const roots = document.elements.filter(({ parent, tag }) => !parent || TEMPLATES.has(tag));
  for (const root of roots) visit(root, [undefined, undefined], 1);
  return shapes;
}
