// What else an element's background has that changes how its gradients look: https://www.w3.org/TR/css-backgrounds-3/
import { isTokenDimension } from '@csstools/css-tokenizer';
import { strongestFirst } from '../../codecs/css/cascade/cascade.ts';
import { orFailure } from '../../codecs/css/cascade/substitute.ts';
import { type ColorContext, parseColorNode } from '../../codecs/css/parse/color.ts';
import { PLAIN_COLORS } from '../../codecs/css/parse/loose-color.ts';
import { keywordOf, type Nodes, nodesOf, splitAtCommas, textOf } from '../../codecs/css/parse/nodes.ts';
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import type { Color } from '../../color/types.ts';
import { GradconvError } from '../../support/errors.ts';
import type { Subject } from './page.ts';

const FULL_SIZE = /^(?:(?:auto|100%)(?: (?:auto|100%))?|cover|contain|initial|unset|inherit|)$/i;

export interface Background {
  /** The colour beneath the layers, unless it is clear. */
  readonly color?: Color;
  /** The properties that change a layer and are no part of its gradient. */
  readonly uncarried: (item: number) => string[];
}

function isColor(node: Nodes[number]): boolean {
  return parseColorNode(node, PLAIN_COLORS) !== undefined;
}

function partOfShorthand(layer: Nodes, longhand: string): Nodes {
  const slash = layer.findIndex((node) => String(node) === '/');
  const isSize = (node: Nodes[number]): boolean =>
    /^(?:[\d.+-]|calc\(|auto$|cover$|contain$)/i.test(String(node));
  if (longhand === 'background-color') return layer.filter(isColor);
  if (longhand === 'background-size')
    return slash < 0 ? [] : layer.slice(slash + 1, slash + 3).filter(isSize);
  return longhand === 'background-position'
    ? layer.slice(0, slash < 0 ? undefined : slash).filter(isSize)
    : [];
}

/** A longhand's value for each layer. A shorthand that replaces the gradient itself has no say. */
function layerValues(longhand: string, own: Statement, { element, styles }: Subject): Nodes[] {
  const { cascade } = styles;
  const ownRank = cascade.declared(element, own.property ?? '').find(({ statement }) => statement === own);
  const shorthands = cascade
    .declared(element, 'background')
    .filter((other) => !ownRank || strongestFirst(other, ownRank) >= 0);
  const [winner] = [...shorthands, ...cascade.declared(element, longhand)].sort(strongestFirst);
  const value = winner && orFailure(() => styles.resolve(winner.statement, element));
  if (!value || value instanceof GradconvError) return [[]];
  const layers = splitAtCommas(nodesOf([...value.tokens]));
  return winner.statement.property === longhand
    ? layers
    : layers.map((layer) => partOfShorthand(layer, longhand));
}

/** A percentage or a keyword cannot move an image that fills the box. */
function isShifted(position: Nodes): boolean {
  return position.some((node) =>
    node.tokens().some((token) => isTokenDimension(token) && token[4].value !== 0),
  );
}

export function backgroundOf(own: Statement, subject: Subject, context: ColorContext): Background {
  const [sizes, positions, modes, colors] = ['size', 'position', 'blend-mode', 'color'].map((name) =>
    layerValues(`background-${name}`, own, subject),
  );
  const [colorNode] = colors[colors.length - 1];
  const color = colorNode && parseColorNode(colorNode, { ...context, warn: () => {} });
  // A list that is too short is repeated.
  const at = (values: readonly Nodes[], item: number): Nodes => values[item % values.length];
  const uncarried = (item: number): string[] => {
    const isResized = !FULL_SIZE.test(textOf(at(sizes, item)));
    return [
      ...(isResized ? ['background-size'] : []),
      ...(!isResized && isShifted(at(positions, item)) ? ['background-position'] : []),
      ...(modes.flat().some((mode) => keywordOf(mode) !== 'normal') ? ['background-blend-mode'] : []),
    ];
  };
  return { color: color && color.alpha !== 0 ? color : undefined, uncarried };
}
