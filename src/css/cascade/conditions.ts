// The logic that @media, @supports, @container and if() share:
// https://www.w3.org/TR/mediaqueries-4/#evaluating
import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  isWhiteSpaceOrCommentNode,
} from '@csstools/css-parser-algorithms';
import { keywordOf, type Nodes } from '../parse/nodes.ts';

/**
 * A result in CSS's three-valued logic, where 0 is false, 1 is true and a half
 * is unknown. A test that is not modelled has a range, with a likely value.
 */
export interface Truth {
  readonly least: number;
  readonly likely: number;
  readonly most: number;
}

export const TRUE: Truth = { least: 1, likely: 1, most: 1 };
export const FALSE: Truth = { least: 0, likely: 0, most: 0 };
/** A test that a browser cannot answer. Neither it nor its negation holds. */
export const UNKNOWN: Truth = { least: 0.5, likely: 0.5, most: 0.5 };
export const PROBABLY: Truth = { least: 0, likely: 1, most: 1 };
export const PROBABLY_NOT: Truth = { least: 0, likely: 0, most: 1 };
export const PROBABLY_UNKNOWN: Truth = { least: 0, likely: 0.5, most: 1 };

export function truthOf(holds: boolean): Truth {
  return holds ? TRUE : FALSE;
}

/** Whether a rule applies. */
export interface Verdict {
  readonly holds: boolean;
  /** The construct that is not modelled, where `holds` is only a guess. */
  readonly doubt?: string;
}

export const HOLDS: Verdict = { holds: true };
export const FAILS: Verdict = { holds: false };

export function verdictOf(truth: Truth, construct: string): Verdict {
  if (truth.least === 1) return HOLDS;
  if (truth.most < 1) return FAILS;
  return { holds: truth.likely === 1, doubt: construct };
}

export function surelyFails({ holds, doubt }: Verdict): boolean {
  return !holds && doubt === undefined;
}

export function bothHold(a: Verdict, b: Verdict): Verdict {
  if (surelyFails(a) || surelyFails(b)) return FAILS;
  const doubt = a.doubt ?? b.doubt;
  return doubt === undefined ? HOLDS : { holds: a.holds && b.holds, doubt };
}

/** An innermost test is its text, without its brackets. */
export type Condition =
  | string
  | {
      readonly operator: 'not' | 'and' | 'or';
      readonly operands: readonly Condition[];
    };

/** The condition that never holds, which stands for one that is not valid. */
export const NEVER: Condition = { operator: 'or', operands: [] };

function parseOperand(node: ComponentValue | undefined): Condition | undefined {
  if (isFunctionNode(node)) return String(node);
  if (!isSimpleBlockNode(node) || node.startToken[1] !== '(') return undefined;
  const inner = node.value.filter((child) => !isWhiteSpaceOrCommentNode(child));
  return parseCondition(inner) ?? node.value.join('').trim();
}

/** Undefined for one that is not valid, as where `and` is mixed with `or`. */
export function parseCondition(nodes: Nodes): Condition | undefined {
  if (keywordOf(nodes[0]) === 'not') {
    const operand = nodes.length === 2 ? parseOperand(nodes[1]) : undefined;
    if (operand === undefined) return undefined;
    return { operator: 'not', operands: [operand] };
  }
  if (nodes.length % 2 === 0) return undefined;
  const operator = keywordOf(nodes[1]) === 'or' ? 'or' : 'and';
  const operands: Condition[] = [];
  for (let i = 0; i < nodes.length; i += 2) {
    const operand = parseOperand(nodes[i]);
    const isJoined = i === 0 || keywordOf(nodes[i - 1]) === operator;
    if (operand === undefined || !isJoined) return undefined;
    operands.push(operand);
  }
  return { operator, operands };
}

export function hasAlternatives(condition: Condition): boolean {
  if (typeof condition === 'string') return false;
  const { operator, operands } = condition;
  if (operator === 'or' && operands.length > 1) return true;
  return operands.some(hasAlternatives);
}

export function testsIn(condition: Condition): string[] {
  return typeof condition === 'string'
    ? [condition]
    : condition.operands.flatMap(testsIn);
}

export function combined(
  operator: 'and' | 'or',
  results: readonly Truth[],
): Truth {
  const pick = operator === 'and' ? Math.min : Math.max;
  return results.reduce(
    (a, b) => ({
      least: pick(a.least, b.least),
      likely: pick(a.likely, b.likely),
      most: pick(a.most, b.most),
    }),
    truthOf(operator === 'and'),
  );
}

export function evaluateCondition(
  condition: Condition,
  test: (text: string) => Truth,
): Truth {
  if (typeof condition === 'string') return test(condition);
  const { operator, operands } = condition;
  const results = operands.map((operand) => evaluateCondition(operand, test));
  if (operator === 'not') {
    const [{ least, likely, most }] = results;
    return { least: 1 - most, likely: 1 - likely, most: 1 - least };
  }
  return combined(operator, results);
}
