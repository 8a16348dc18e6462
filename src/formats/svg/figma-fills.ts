// SVG has no angular or diamond gradient, so Figma exports a fallback drawing
// for browsers, and then the real shape with its paint as JSON:
//
//   <g clip-path="url(#dial_clip_path)" data-figma-skip-parse="true">...</g>
//   <circle data-figma-gradient-fill='{"type": "GRADIENT_ANGULAR", ...}'/>

import type { Styles } from '../../css/cascade/styles.ts';
import { isObject, parseJson } from '../../encodings/json/parse.ts';
import type { Element } from '../../encodings/xml/document.ts';
import { badValue } from '../../kit/design-stops.ts';
import { placeByMatrix } from '../../model/geometry/from-matrix.ts';
import { multiply, translation } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import type { Warn } from '../../support/warnings.ts';
import { excerpt } from '../../support/wording.ts';
import {
  FIGMA_SHAPES,
  figmaRamp,
  statedTransform,
  toGradientSpace,
} from '../figma/paint.ts';
import { boundsOf } from './bounds.ts';
import { viewportOf } from './units.ts';

export const FIGMA_FILL = 'data-figma-gradient-fill';

export function isInFallback(element: Element | undefined): boolean {
  if (!element) return false;
  if (element.attributes.has('data-figma-skip-parse')) return true;
  return isInFallback(element.parent);
}

/** The shape's id, or the name of the clip on the fallback just before it. */
export function figmaFillName({
  attributes,
  previous,
}: Element): string | undefined {
  return (
    attributes.get('id') ??
    /#(.*)_clip_path/.exec(previous?.attributes.get('clip-path') ?? '')?.[1]
  );
}

/** Here the transform runs from gradient space to the shape's own. */
export function readFigmaFill(
  element: Element,
  styles: Styles,
  warn: Warn,
): GradientBody {
  const paint = parseJson(element.attributes.get(FIGMA_FILL) ?? '').value;
  const shape = isObject(paint) ? FIGMA_SHAPES.get(paint.type) : undefined;
  const transform = isObject(paint) && statedTransform(paint);
  if (!shape || !transform) throw badValue(FIGMA_FILL);
  const bounds = boundsOf(element, styles, 1);
  if (!bounds) {
    warn(
      'shape-bounds',
      `the size of its <${excerpt(element.tag)}> is not known, so it was placed in the viewBox`,
    );
  }
  if (
    /rotate|matrix|scale\(-/.test(element.attributes.get('transform') ?? '')
  ) {
    warn(
      'shape-transform',
      "its shape's turn or flip was left out, so it runs as it does in the shape's own box",
    );
  }
  const { x, y, width, height } = bounds ?? viewportOf(element);
  const steps = [translation(-x, -y), transform, toGradientSpace(shape)];
  const toBox = steps.reduce(multiply);
  const isP3 = false;
  const ramp = figmaRamp(paint, shape, isP3, warn);
  return placeByMatrix(ramp, shape, toBox, { width, height });
}
