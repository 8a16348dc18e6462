// The marks of a Lottie file, wherever they lie:
//
//   {"ty": "gf"}  {"ty": "gs"}         a gradient fill, and a gradient stroke
//   {"ty": 8, "gf": {}}                a layer style's gradient overlay
//   {"ty": 5, "mn": "ADBE Ramp"}       After Effects' Gradient Ramp effect
//   {"id": "sky", "type": "Gradient"}  a rule of a dotLottie theme

import type { Mark } from '../../kit/marks.ts';
import { type MarkRule, objectMarks } from '../../kit/object-marks.ts';
import { nameOf } from './members.ts';
import { isGradient } from './shapes.ts';

const GRADIENT_EFFECT = /^ADBE (?:Ramp|4ColorGradient)$/;
const REMEDY = 'paint a shape layer with a gradient fill instead';

const IN_ANIMATION: MarkRule = {
  isMark: (object) =>
    isGradient({ object }) ||
    'gf' in object ||
    (typeof object.mn === 'string' && GRADIENT_EFFECT.test(object.mn)),
  reason: `a gradient in this place is not read; ${REMEDY}`,
};

const IN_THEME: MarkRule = {
  isMark: ({ type }) => type === 'Gradient',
  reason:
    "a theme's gradient is not read; export the animation with that theme applied",
};

export function animationMarks(root: unknown, path: string): Mark[] {
  const marks = objectMarks(root, path, IN_ANIMATION);
  return marks.map(({ at, reason, object, holder }) => ({
    at,
    name: nameOf(holder),
    reason: isGradient({ object })
      ? reason
      : `a gradient that is a layer's effect or style is not read; ${REMEDY}`,
  }));
}

export function themeMarks(root: unknown, path: string): Mark[] {
  return objectMarks(root, path, IN_THEME).map(({ at, reason, object }) => ({
    at,
    name: typeof object.id === 'string' ? object.id : undefined,
    reason,
  }));
}
