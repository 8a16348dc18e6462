import type { BlendSpace } from '../../color/types.ts';
import { modulo } from '../../support/numbers.ts';
import type { HueMethod } from '../gradient.ts';

/** Degrees. Conversions leave noise in hues that were meant to be equal or opposite. */
const NOISE = 1e-7;

export const OPPOSITE_HUE_METHOD: Readonly<Record<HueMethod, HueMethod>> = {
  shorter: 'shorter',
  longer: 'longer',
  increasing: 'decreasing',
  decreasing: 'increasing',
  'increasing-full': 'decreasing-full',
  'decreasing-full': 'increasing-full',
};

/** The signed degrees travelled from one hue to another: https://www.w3.org/TR/css-color-4/#hue-interpolation */
export function hueTravel(from: number, to: number, method: HueMethod, space: BlendSpace): number {
  const difference = modulo(to, 360) - modulo(from, 360);
  const rising = modulo(difference, 360);
  if (rising < NOISE || rising > 360 - NOISE) {
    // CSS turns a full circle for `longer`. HSV is not in CSS and follows tinygradient, which stays put.
    if (method === 'increasing-full' || (method === 'longer' && space !== 'hsv')) return 360;
    return method === 'decreasing-full' ? -360 : 0;
  }
  if (method.startsWith('increasing')) return rising;
  if (method.startsWith('decreasing')) return rising - 360;
  if (Math.abs(rising - 180) < NOISE) {
    if (space === 'hsv') return method === 'shorter' ? -180 : 180;
    return Math.sign(difference) * 180;
  }
  const isRisingShorter = rising < 180;
  const rises = method === 'shorter' ? isRisingShorter : !isRisingShorter;
  return rises ? rising : rising - 360;
}
