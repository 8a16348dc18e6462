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
import type { Length, Size } from '../../model/geometry/geometry.ts';
import { clamp, tidy } from '../../support/numbers.ts';
import { optionName } from '../../support/wording.ts';
import type { ColorContext } from './color.ts';
import { functionName, nodesOf, tokenOf } from './nodes.ts';

const FONT_SIZE = 16;
/** https://www.w3.org/TR/css-values-4/#absolute-lengths */
const PIXELS = new Map(
  Object.entries({
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
  }),
);
/** https://www.w3.org/TR/css-values-4/#font-relative-lengths */
const EMS = new Map(
  Object.entries({ em: 1, ex: 0.5, ch: 0.5, cap: 0.7, ic: 1, lh: 1.2 }),
);
/** https://www.w3.org/TR/css-values-4/#angles */
const DEGREES: ReadonlyMap<string, number> = new Map(
  Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

function isFontUnit(unit: string): boolean {
  return EMS.has(unit.replace(/^r/, ''));
}

/**
 * For units that do not depend on the box. Those of a font are for one of 16px.
 */
export function pixelsPerUnit(unit: string): number | undefined {
  const ems = EMS.get(unit.replace(/^r/, ''));
  return ems === undefined ? PIXELS.get(unit) : ems * FONT_SIZE;
}

/** The box that lengths are measured against. */
export interface Box extends Size {
  /** Called when a result holds only for this size. */
  readonly onUse: () => void;
  readonly onFontUnit: (unit: string) => void;
}

/**
 * Infinite lengths are clamped, as browsers do, to something far outside any
 * box.
 */
const FARTHEST = 1e8;
const BOX_UNIT = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/;

function pixelsPer(unit: string, box: Box): number | undefined {
  if (isFontUnit(unit)) box.onFontUnit(unit);
  const axis = BOX_UNIT.exec(unit)?.[1];
  if (!axis) return pixelsPerUnit(unit);
  box.onUse();
  if (axis === 'min' || axis === 'max') {
    return Math[axis](box.width, box.height) / 100;
  }
  return (axis === 'w' || axis === 'i' ? box.width : box.height) / 100;
}

/**
 * Restates every dimension in px or deg, and percentages as a share of `whole`,
 * then does the maths.
 */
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
    if (isTokenPercentage(token) && whole !== undefined) {
      return dimension((token[4].value * whole) / 100, unit);
    }
    if (!isTokenDimension(token)) return token;
    const own = token[4].unit.toLowerCase();
    const factor = DEGREES.get(own) ?? pixelsPer(own, box);
    return factor === undefined
      ? token
      : dimension(token[4].value * factor, DEGREES.has(own) ? 'deg' : 'px');
  };
  const plain = tokenOf(node);
  if (isTokenNumber(plain)) return plain[4].value === 0 ? 0 : undefined;
  let result = plain && restate(plain);
  if (mathFunctionNames.has(functionName(node))) {
    const options = {
      toCanonicalUnits: true,
      censorIntoStandardRepresentableValues: true,
      precision: -1,
    };
    const restated = nodesOf(node.tokens().map(restate));
    const [solved] = calcFromComponentValues([restated], options);
    result = tokenOf(solved?.[0]);
  }
  if (!isTokenDimension(result) || result[4].unit !== unit) return undefined;
  return clamp(result[4].value || 0, -FARTHEST, FARTHEST);
}

/** In degrees. A bare zero is allowed. */
export function parseAngle(
  node: ComponentValue | undefined,
  box: Box,
): number | undefined {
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

/**
 * A length or percentage. `whole` is what 100% is in this box; it matters only
 * for the likes of `min()`.
 */
export function parseLength(
  node: ComponentValue | undefined,
  whole: number,
  box: Box,
): Length | undefined {
  if (!node) return undefined;
  const token = tokenOf(node);
  if (isTokenPercentage(token)) {
    return {
      fraction: tidy(clamp(token[4].value, -FARTHEST, FARTHEST) / 100),
      px: 0,
    };
  }
  const here = evaluate(node, 'px', whole, box);
  if (here === undefined) return undefined;
  if (!hasPercentage(node)) return { fraction: 0, px: here };
  // Evaluating it for two sizes gives its pixels and its fraction, if it is
  // linear in the size. One that is not holds only for this box.
  const farWhole = 1e5;
  const px = evaluate(node, 'px', 0, box) ?? 0;
  const far = evaluate(node, 'px', farWhole, box) ?? 0;
  const fraction = tidy((far - px) / farWhole);
  if (Math.abs(px + fraction * whole - here) < 1e-6) return { fraction, px };
  box.onUse();
  return { fraction: here / whole, px: 0 };
}

export interface CssContext extends ColorContext {
  /** The box that the user chose, if any. */
  readonly size?: Size;
}

/**
 * The box for lengths. It warns when a result depends on a size that the user
 * did not choose.
 */
export function boxFor({ size, warn }: CssContext, fallback: Size): Box {
  const { width, height } = size ?? fallback;
  return {
    width,
    height,
    onUse: () => {
      if (!size) {
        warn(
          'box-size',
          `it depends on the size of its box, which was taken as ${width}x${height}; set it with ${optionName('size')}`,
        );
      }
    },
    onFontUnit: (unit) =>
      warn('font-size', `lengths in ${unit} were measured for a 16px font`),
  };
}
