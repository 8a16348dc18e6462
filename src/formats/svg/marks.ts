// What looks like a gradient in an SVG file.

import type { Mark } from '../../kit/marks.ts';
import type { Idiom } from '../../kit/text-marks.ts';
import { CSS_FUNCTION, ELEMENT, textMarks } from '../../kit/text-marks.ts';

const MARKED_ATTRIBUTE: Idiom = {
  pattern: /data-(?:figma-gradient-fill|gradconv)=/g,
  reason: 'this attribute is not read on such an element; export it again',
};

const IDIOMS: readonly Idiom[] = [
  ELEMENT,
  {
    ...CSS_FUNCTION,
    reason:
      'in SVG, a CSS gradient is read only as a background in a foreignObject; copy it into a stylesheet',
  },
  MARKED_ATTRIBUTE,
];

export function svgMarks(text: string): Mark[] {
  return textMarks(text, IDIOMS);
}
