// Which of a shape's `<gradient>` and `<solid>` elements fills it. The rules
// are those of GradientDrawable's `inflateChildElements` and `applyTheme`.

import type { Element } from '../../../encodings/xml/document.ts';
import { lineageOf } from '../../../support/collections.ts';
import { attributeOf } from './elements.ts';
import { isReference } from './references.ts';
import { howToDefine, inEightDigits } from './resolve.ts';
import type { Resources } from './resources.ts';

function isThemed({ attributes }: Element): boolean {
  return [...attributes.values()].some((value) => value.startsWith('?'));
}

/** In the order in which they take effect. */
function fillsOf({ children }: Element): Element[] {
  const fills = children.filter(
    (child) =>
      child.tag === 'gradient' ||
      (child.tag === 'solid' && attributeOf(child, 'color')),
  );
  // Those that need the theme are applied again, the gradient first.
  const again = ['gradient', 'solid'].flatMap(
    (tag) => fills.findLast((fill) => fill.tag === tag) ?? [],
  );
  return [...fills, ...again.filter(isThemed)];
}

const lastFills = new WeakMap<Element, Element | undefined>();

/** Undefined for a gradient whose colours Android draws. */
export function whyNotDrawn(element: Element): string | undefined {
  const isMask = lineageOf(element).some(
    (item) =>
      item.parent?.tag === 'ripple' &&
      /android:id\/mask$/.test(attributeOf(item, 'id') ?? ''),
  );
  if (isMask) return "it is a ripple's mask";
  const { parent } = element;
  if (parent?.tag !== 'shape') return undefined;
  if (attributeOf(parent, 'shape') === 'line') return 'a line has no fill';
  if (!lastFills.has(parent)) lastFills.set(parent, fillsOf(parent).at(-1));
  const last = lastFills.get(parent);
  return last === element ? undefined : `a <${last?.tag}> replaces it`;
}

/** A `<solid>` that the gradient replaces leaves its alpha in the paint. */
export function paintAlphaOf(shape: Element, resources: Resources): number {
  const solid = fillsOf(shape).findLast(({ tag }) => tag === 'solid');
  const written = attributeOf(solid, 'color');
  if (!written) return 1;
  const { value, isDefined, alpha } = resources.peek(written);
  // Where it is opaque, its variants and its guesses do not matter.
  const isOpaque =
    !isDefined && alpha === 1 && inEightDigits(String(value)).startsWith('#ff');
  if (isOpaque) return 1;
  if (isReference(value)) {
    resources.note(
      `its <solid> was taken as opaque; if it is not, give ${howToDefine(written, 'COLOR')}`,
    );
    return 1;
  }
  const color = resources.optional("its <solid>'s alpha", () =>
    resources.knownColor(written),
  );
  return color?.alpha ?? 1;
}
