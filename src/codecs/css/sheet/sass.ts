import { type ComponentValue, FunctionNode, isFunctionNode } from '@csstools/css-parser-algorithms';
import { toRgba } from '../../../color/convert.ts';
import { printRgba } from '../../../color/print.ts';
import { parseFraction } from '../../../support/numbers.ts';
import { parseColorNode } from '../parse/color.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import { argumentsOf, functionName, parseNodes, textOf } from '../parse/nodes.ts';

function evaluateColor(node: ComponentValue): ComponentValue {
  const parts = isFunctionNode(node) && /^rgba?$/.test(functionName(node)) ? argumentsOf(node) : [];
  const color =
    parts.length === 2 && parts[0].length === 1 ? parseColorNode(parts[0][0], PLAIN_COLORS) : undefined;
  const alpha = color && parseFraction(textOf(parts[1]));
  if (!color || alpha === undefined) return node;
  const [red, green, blue] = toRgba(color);
  return parseNodes(printRgba([red, green, blue, alpha], 'rgb'))[0];
}

/** Works out `rgba($color, 0.5)`, the one Sass function that gradients commonly use. */
export function evaluateSassColors(gradient: FunctionNode): FunctionNode {
  return new FunctionNode(gradient.name, gradient.endToken, gradient.value.map(evaluateColor));
}

/** The same for one colour as text, which is how Tokens Studio writes `rgba({brand}, 50%)`. */
export function withAlphaApplied(color: string): string {
  return /^\s*rgba?\(\s*[#a-z].*\)\s*$/is.test(color)
    ? parseNodes(color).map(evaluateColor).join(' ')
    : color;
}
