// The gradients in one CSS value, wherever it stands: a stylesheet, a JSON
// string or a design token.

import type { FunctionNode } from '@csstools/css-parser-algorithms';
import { isTokenComma } from '@csstools/css-tokenizer';
import type { Label } from '../../kit/account.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { stacked } from '../../model/stack.ts';
import { GradconvError, orFailure } from '../../support/errors.ts';
import type { WarningKind } from '../../support/kinds.ts';
import { layerName } from '../../support/names.ts';
import type { Guess, Value } from '../cascade/substitute.ts';
import type { CssContext } from '../parse/dimension.ts';
import { findGradients, parseGradientFunction } from '../parse/gradient.ts';
import { type Nodes, nodesOf, tokenOf, tokensOf } from '../parse/nodes.ts';
import { evaluateSassColors } from '../sass/plain.ts';
import type { Statement } from './statements.ts';

const STRAY_SPACE = /\b(?:linear|radial|conic)-gradient\s+\(/i;

export type BodyReader = (context: CssContext) => GradientBody;

export interface Layer {
  /** Where the function starts, which may be in a variable's definition. */
  readonly at: number;
  /** Which of the value's comma-separated items holds it. */
  readonly item: number;
  /**
   * Its function with the variables replaced. Throws where one has no value.
   */
  readonly resolve: () => { node: FunctionNode; warnings: readonly Guess[] };
}

export function isCssValue(value: unknown): value is string {
  return (
    typeof value === 'string' && /^\s*[a-z-]{1,30}-gradient\(/i.test(value)
  );
}

function gradientsByItem(nodes: Nodes): { node: FunctionNode; item: number }[] {
  let item = 0;
  return nodes.flatMap((outer) => {
    if (isTokenComma(tokenOf(outer))) item++;
    return findGradients([outer]).map((node) => ({ node, item }));
  });
}

/**
 * A doubt about a variable concerns only the layers that use it. This gives the
 * warnings of each gradient function, by where it starts.
 */
function warningsByLayer(
  statement: Statement,
  whole: Value,
  resolve: (statement: Statement) => Value,
): Map<number, readonly Guess[]> {
  const byLayer = new Map<number, readonly Guess[]>();
  const isOfAll = ({ kind }: Guess): boolean => kind === 'variable-guessed';
  if (whole.warnings.every(isOfAll)) return byLayer;
  const ofAll = whole.warnings.filter(isOfAll);
  for (const node of nodesOf(tokensOf(statement.value, statement.offset))) {
    const [[, , offset]] = node.tokens();
    const part = { ...statement, value: String(node), offset };
    const value = orFailure(() => resolve(part));
    if (value instanceof GradconvError) continue;
    for (const { name } of findGradients(nodesOf([...value.tokens]))) {
      const earlier = byLayer.get(name[2]) ?? ofAll;
      byLayer.set(name[2], [...earlier, ...value.warnings]);
    }
  }
  return byLayer;
}

export function layersOf(
  statement: Statement,
  resolve: (statement: Statement) => Value,
): Layer[] {
  if (STRAY_SPACE.test(statement.value)) {
    throw new GradconvError(
      'syntax',
      'there is a space before the bracket, which browsers refuse; remove it',
    );
  }
  const whole = orFailure(() => resolve(statement));
  if (!(whole instanceof GradconvError)) {
    const gradients = gradientsByItem(nodesOf([...whole.tokens]));
    const warningsAt = warningsByLayer(statement, whole, resolve);
    return gradients.map(({ node, item }) => {
      const at = node.name[2];
      const warnings = warningsAt.get(at) ?? whole.warnings;
      return { at, item, resolve: () => ({ node, warnings }) };
    });
  }
  // A variable with no value spoils only the layer that uses it.
  const written = nodesOf(tokensOf(statement.value, statement.offset));
  return gradientsByItem(written).map(({ node, item }) => ({
    at: node.name[2],
    item,
    resolve: () => {
      const { tokens, warnings } = resolve({
        ...statement,
        property: undefined,
        value: node.toString(),
      });
      return { node: findGradients(nodesOf([...tokens]))[0], warnings };
    },
  }));
}

export function readLayer(layer: Layer, context: CssContext): GradientBody {
  const { node, warnings } = layer.resolve();
  for (const { kind, message } of warnings) context.warn(kind, message);
  return parseGradientFunction(evaluateSassColors(node), context);
}

/**
 * Adds a gradient for each layer of one value, `hero-1` and `hero-2`, or one
 * for all with the stack option.
 */
export function addLayers(
  context: ReadContext,
  label: Label & { name: string },
  layers: readonly BodyReader[],
  guesses: ReadonlyMap<string, WarningKind> = new Map(),
): void {
  const asOne: BodyReader = (css) => {
    const bodies = layers.map((read) => read(css));
    return stacked(bodies, bodies.at(-1)?.beneath?.color);
  };
  const readers =
    context.settings.stack && layers.length > 1 ? [asOne] : layers;
  for (const [i, read] of readers.entries()) {
    const name = layerName(label.name, i, readers.length);
    context.add({ ...label, name }, (warn) => {
      const body = read({ ...context.settings, warn });
      for (const [message, kind] of guesses) warn(kind, message);
      return body;
    });
  }
}

/**
 * A statement's value with its variables replaced, or as it is written where
 * one of them has no value.
 */
export function resolvedNodes(
  statement: Statement,
  resolve: (statement: Statement) => Value,
): Nodes {
  const value = orFailure(() => resolve(statement));
  if (value instanceof GradconvError) return nodesOf(tokensOf(statement.value));
  return nodesOf([...value.tokens]);
}
