// The pseudo-classes that ask where an element stands among its siblings:
// https://www.w3.org/TR/selectors-4/#child-index
import type { PseudoSelector } from 'css-what';
import type { StyledElement } from './element.ts';

const COUNTS = ['child', 'last-child', 'of-type', 'last-of-type'] as const;
/** Which siblings are counted, and from which end. */
type Count = (typeof COUNTS)[number];

/** The positions `step * n + start`, which CSS writes as `An+B`. */
export interface PositionTest {
  readonly count: Count;
  readonly step: number;
  readonly start: number;
  /** The selector list of `:nth-child(2 of .a)`. */
  readonly among?: string;
}

const POSITIONAL = /^(first|last|only|nth|nth-last)-(child|of-type)$/;
const FORMULA = /^(?:([+-]?\d*)n)?([+-]?\d+)?$/;

function parseFormula(text: string): { step: number; start: number } {
  const formula = text.toLowerCase().replace(/\s/g, '');
  if (formula === 'odd') return { step: 2, start: 1 };
  if (formula === 'even') return { step: 2, start: 0 };
  const [, step = '0', start = '0'] = FORMULA.exec(formula) ?? [];
  return {
    step: Number(/\d/.test(step) ? step : `${step}1`),
    start: Number(start),
  };
}

/** Empty for a pseudo-class of any other kind. */
export function positionTestsOf(pseudo: PseudoSelector): PositionTest[] {
  const [, which, kind] = POSITIONAL.exec(pseudo.name) ?? [];
  if (!which) return [];
  const fromStart = kind as Count;
  const fromEnd = `last-${kind}` as Count;
  const count = which.endsWith('last') ? fromEnd : fromStart;
  if (which.startsWith('nth')) {
    const [formula, ...among] = String(pseudo.data).split(/\sof\s/i);
    const list = among.join(' of ') || undefined;
    return [{ count, ...parseFormula(formula), among: list }];
  }
  const counts = which === 'only' ? [fromStart, fromEnd] : [count];
  return counts.map((one) => ({ count: one, step: 0, start: 1 }));
}

export function isAt({ step, start }: PositionTest, position: number): boolean {
  if (step === 0) return position === start;
  const n = (position - start) / step;
  return Number.isInteger(n) && n >= 0;
}

/** The attribute in which a synthetic element keeps a stated position. */
export function positionAttribute(count: Count): string {
  return `:nth-${count}`;
}

type Positions = Record<Count, number>;

const ONLY_CHILD: Positions = {
  child: 1,
  'last-child': 1,
  'of-type': 1,
  'last-of-type': 1,
};
const AFTER_HEAD: Positions = { ...ONLY_CHILD, child: 2 };
const realPositions = new WeakMap<StyledElement, Positions>();

/** A whole row is counted at once, so that a long one is counted only once. */
function countSiblings(siblings: readonly StyledElement[]): void {
  const totals = new Map<string, number>();
  for (const { tag } of siblings) totals.set(tag, (totals.get(tag) ?? 0) + 1);
  const seen = new Map<string, number>();
  for (const [i, sibling] of siblings.entries()) {
    const before = seen.get(sibling.tag) ?? 0;
    seen.set(sibling.tag, before + 1);
    realPositions.set(sibling, {
      child: i + 1,
      'last-child': siblings.length - i,
      'of-type': before + 1,
      'last-of-type': (totals.get(sibling.tag) ?? 0) - before,
    });
  }
}

function statedPosition(
  { attributes }: StyledElement,
  count: Count,
): number | undefined {
  const stated = attributes.get(positionAttribute(count));
  if (stated) return Number(stated);
  // The first child is also the first of its type.
  const amongAll = count.replace('of-type', 'child') as Count;
  return attributes.get(positionAttribute(amongAll)) === '1' ? 1 : undefined;
}

/** Counts from 1. Undefined where a synthetic element's selector leaves it open. */
export function positionOf(
  element: StyledElement,
  count: Count,
): number | undefined {
  const own = element.original ?? element;
  if (!own.parent) return 1;
  if (own.pseudoElement) return undefined;
  if (own.isSynthetic) {
    return own.tag === 'body'
      ? AFTER_HEAD[count]
      : statedPosition(element, count);
  }
  if (!realPositions.has(own)) countSiblings(own.parent.children);
  return realPositions.get(own)?.[count];
}

export function positionKey(count: Count, position: number): string {
  return `:nth-${count}(${position})`;
}

/** The keys by which rules for an element's exact position are indexed. */
export function positionKeysOf(element: StyledElement): string[] {
  return COUNTS.flatMap((count) => {
    const position = positionOf(element, count);
    return position === undefined ? [] : [positionKey(count, position)];
  });
}
