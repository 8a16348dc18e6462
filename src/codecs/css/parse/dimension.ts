// Lengths, percentages and angles, with `calc()` and the other maths functions.
import { calcFromComponentValues, mathFunctionNames } from '@csstools/css-calc';
import type { ComponentValue } from '@csstools/css-parser-algorithms';
import {
  type CSSToken,
  isTokenDimension,
  isTokenNumber,
  isTokenPercentage,
  NumberType,
  TokenType,
} from '@csstools/css-tokenizer';
import type { Length, Size } from '../../../model/geometry/geometry.ts';
import { clamp, tidy } from '../../../support/numbers.ts';
import { functionName, nodesOf, tokenOf } from './nodes.ts';
import { DEGREES, isFontUnit, pixelsPerUnit } from './units.ts';

/** The box that lengths are measured against. */
export interface Box extends Size {
  /** Called when a result holds only for this size. */
  readonly onUse: () => void;
  readonly onFontUnit: (unit: string) => void;
}

/** Infinite lengths are clamped, as browsers do, to something far outside any box. */
const FARTHEST = 1e8;
const BOX_UNIT = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/;

function pixelsPer(unit: string, box: Box): number | undefined {
  if (isFontUnit(unit)) box.onFontUnit(unit);
  const axis = BOX_UNIT.exec(unit)?.[1];
  if (!axis) return pixelsPerUnit(unit);
  box.onUse();
  if (axis === 'min' || axis === 'max') return Math[axis](box.width, box.height) / 100;
  return (axis === 'w' || axis === 'i' ? box.width : box.height) / 100;
}

/** Restates every dimension in px or deg, and percentages as a share of `whole`, then does the maths. */
function evaluate(
  node: ComponentValue,
  unit: 'px' | 'deg',
  whole: number | undefined,
  box: Box,
): number | undefined {
  const restate = (token: CSSToken): CSSToken => {
    const dimension = (value: number, name: string): CSSToken => [
      TokenType.Dimension,
      `${value}${name}`,
      token[2],
      token[3],
      { value, unit: name, type: NumberType.Number },
    ];
    if (isTokenPercentage(token) && whole !== undefined)
      return dimension((token[4].value * whole) / 100, unit);
    if (!isTokenDimension(token)) return token;
    const own = token[4].unit.toLowerCase();
    const factor = DEGREES.get(own) ?? pixelsPer(own, box);
    return factor === undefined ? token : dimension(token[4].value * factor, DEGREES.has(own) ? 'deg' : 'px');
  };
  const plain = tokenOf(node);
  if (isTokenNumber(plain)) return plain[4].value === 0 ? 0 : undefined;
  let result = plain && restate(plain);
  if (mathFunctionNames.has(functionName(node))) {
    const options = { toCanonicalUnits: true, censorIntoStandardRepresentableValues: true, precision: -1 };
    result = tokenOf(calcFromComponentValues([nodesOf(node.tokens().map(restate))], options)[0]?.[0]);
  }
  if (!isTokenDimension(result) || result[4].unit !== unit) return undefined;
  return clamp(result[4].value || 0, -FARTHEST, FARTHEST);
}

/** In degrees. A bare zero is allowed. */
export function parseAngle(node: ComponentValue | undefined, box: Box): number | undefined {
  return node && evaluate(node, 'deg', undefined, box);
}

/** An angle or a percentage, as a fraction of a turn. */
export function parseTurn(node: ComponentValue, box: Box): number | undefined {
  const degrees = evaluate(node, 'deg', 360, box);
  return degrees === undefined ? undefined : degrees / 360;
}

export function hasPercentage(node: ComponentValue): boolean {
  return node.tokens().some(isTokenPercentage);
}

/** A length or percentage. `whole` is what 100% is in this box; it matters only for the likes of `min()`. */
export function parseLength(node: ComponentValue | undefined, whole: number, box: Box): Length | undefined {
  if (!node) return undefined;
  const token = tokenOf(node);
  if (isTokenPercentage(token))
    return { fraction: tidy(clamp(token[4].value, -FARTHEST, FARTHEST) / 100), px: 0 };
  const here = evaluate(node, 'px', whole, box);
  if (here === undefined) return undefined;
  if (!hasPercentage(node)) return { fraction: 0, px: here };
  const [px, far] = [0, 1e5].map((other) => evaluate(node, 'px', other, box) ?? 0);
  const fraction = tidy((far - px) / 1e5);
  if (Math.abs(px + fraction * whole - here) < 1e-6) return { fraction, px };
  box.onUse();
  return { fraction: here / whole, px: 0 };
}
