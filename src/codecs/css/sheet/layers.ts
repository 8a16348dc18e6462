// The gradients in one CSS value, wherever it stands: a stylesheet, a JSON string or a design token.
import type { FunctionNode } from '@csstools/css-parser-algorithms';
import type { GradientBody } from '../../../model/gradient.ts';
import { GradconvError, isRecoverable } from '../../../support/errors.ts';
import { plainSpacing } from '../../text/decode.ts';
import type { CssContext } from '../parse/context.ts';
import { findGradients, parseGradientFunction } from '../parse/gradient.ts';
import { nodesOf, tokensOf } from '../parse/nodes.ts';
import { evaluateSassColors } from './sass.ts';
import type { Statement } from './statements.ts';
import type { Variables } from './variables.ts';

const STRAY_SPACE = /\b(?:linear|radial|conic)-gradient\s+\(/i;

export type BodyReader = (context: CssContext) => GradientBody;

export interface Layer {
  /** Where the function starts, which may be in a variable's definition. */
  readonly at: number;
  readonly read: BodyReader;
}

export function isCssValue(value: unknown): value is string {
  return typeof value === 'string' && /^\s*[a-z-]{1,30}-gradient\(/i.test(value);
}

function toLayer(node: FunctionNode, resolve: () => FunctionNode = () => node): Layer {
  return {
    at: node.name[2],
    read: (context) => parseGradientFunction(evaluateSassColors(resolve()), context),
  };
}

export function layersOf(statement: Statement, variables: Variables): Layer[] {
  const { value, offset, block } = statement;
  if (STRAY_SPACE.test(value))
    throw new GradconvError(
      'syntax',
      'there is a space before the bracket, which browsers refuse; remove it',
    );
  try {
    return findGradients(nodesOf(variables.resolve(statement))).map((node) => toLayer(node));
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    // A variable from another file spoils only the layer that uses it.
    return findGradients(nodesOf(tokensOf(value, offset))).map((node) => {
      const alone: Statement = { block, value: node.toString(), offset };
      return toLayer(node, () => findGradients(nodesOf(variables.resolve(alone)))[0]);
    });
  }
}

/** For a value outside any stylesheet. */
export function layersOfText(text: string, variables: Variables): BodyReader[] {
  return layersOf({ block: { prelude: '' }, value: plainSpacing(text), offset: 0 }, variables).map(
    ({ read }) => read,
  );
}
