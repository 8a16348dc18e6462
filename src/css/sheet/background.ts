// What else a background has that changes how its gradients look:
// https://www.w3.org/TR/css-backgrounds-3/

import { isTokenDimension } from '@csstools/css-tokenizer';
import type { Color } from '../../color/types.ts';
import type { ReadSettings } from '../../kit/settings.ts';
import { type GradientBody, isTranslucent } from '../../model/gradient.ts';
import { GradconvError, orFailure, quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import { optionName } from '../../support/wording.ts';
import { type ColorContext, parseColorNode } from '../parse/color.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import {
  functionName,
  keywordOf,
  type Nodes,
  splitAtCommas,
  textOf,
} from '../parse/nodes.ts';

const FULL_SIZE =
  /^(?:(?:auto|100%)(?: (?:auto|100%))?|cover|contain|initial|unset|inherit|)$/i;

type LayerProperty = `background-${'size' | 'position' | 'blend-mode'}`;

export interface Background {
  /** The colour beneath the layers, unless it is clear. */
  readonly color?: Color;
  /** What was assumed in reading that colour. */
  readonly colorWarnings: readonly Parameters<Warn>[];
  /** The properties that change a layer and are no part of its gradient. */
  readonly ignoredProperties: (item: number) => LayerProperty[];
}

export function isColor(node: Nodes[number]): boolean {
  return parseColorNode(node, PLAIN_COLORS) !== undefined;
}

function partOfLayer(layer: Nodes, longhand: string): Nodes {
  const slash = layer.findIndex((node) => String(node) === '/');
  const isSize = (node: Nodes[number]): boolean =>
    /^(?:[+-]?[\d.]|(?:-\w+-)?calc\(|auto$|cover$|contain$)/i.test(
      String(node),
    );
  if (longhand === 'background-color') return layer.filter(isColor);
  if (longhand === 'background-size') {
    return slash < 0 ? [] : layer.slice(slash + 1, slash + 3).filter(isSize);
  }
  return longhand === 'background-position'
    ? layer.slice(0, slash < 0 ? undefined : slash).filter(isSize)
    : [];
}

/**
 * A longhand's value for each layer, as the `background` shorthand gives it.
 */
export function partsOfShorthand(value: Nodes, longhand: string): Nodes[] {
  return splitAtCommas(value).map((layer) => partOfLayer(layer, longhand));
}

/** A percentage or a keyword cannot move an image that fills the box. */
function isShifted(position: Nodes): boolean {
  return position.some((node) =>
    node
      .tokens()
      .some((token) => isTokenDimension(token) && token[4].value !== 0),
  );
}

/** `layerValues` gives a longhand's value for each layer. */
export function backgroundOf(
  layerValues: (longhand: string) => Nodes[],
  context: ColorContext,
): Background {
  const sizes = layerValues('background-size');
  const positions = layerValues('background-position');
  const modes = layerValues('background-blend-mode');
  const colors = layerValues('background-color');
  const [colorNode] = colors[colors.length - 1];
  const colorWarnings: Parameters<Warn>[] = [];
  const warn: Warn = (...warning) => colorWarnings.push(warning);
  const color = colorNode && parseColorNode(colorNode, { ...context, warn });
  // A list that is too short is repeated.
  const at = (values: readonly Nodes[], item: number): Nodes =>
    values[item % values.length];
  const ignoredProperties = (item: number): LayerProperty[] => {
    const isResized = !FULL_SIZE.test(textOf(at(sizes, item)));
    const isBlended = modes.flat().some((mode) => keywordOf(mode) !== 'normal');
    const properties: LayerProperty[] = [];
    if (isResized) {
      properties.push('background-size');
    } else if (isShifted(at(positions, item))) {
      properties.push('background-position');
    }
    if (isBlended) properties.push('background-blend-mode');
    return properties;
  };
  return {
    color: color && color.alpha !== 0 ? color : undefined,
    colorWarnings,
    ignoredProperties,
  };
}

/**
 * The text in the place of a value's background colour, if it is not a colour:
 * a typo such as `gld`, or a variable with no value.
 */
function unreadColorIn(value: Nodes): string | undefined {
  const [first, ...others] = splitAtCommas(value).slice(1).at(-1) ?? [];
  if (!first || others.length > 0) return undefined;
  if (isColor(first) || keywordOf(first) === 'none') return undefined;
  const text = String(first);
  const mayMeanColor = functionName(first) === 'var' || /^#?[\w-]+$/.test(text);
  return mayMeanColor ? text : undefined;
}

/** What shows through a value's gradients. */
export interface Beneath {
  /** The colour, where the stack option keeps it. */
  readonly color?: Color;
  readonly warnings: readonly Parameters<Warn>[];
}

/**
 * `value` has its variables replaced, where they all have values. A layer that
 * cannot be read hides nothing.
 */
export function whatShowsBeneath(
  { color, colorWarnings }: Background,
  value: Nodes,
  layers: readonly (() => GradientBody)[],
  { stack, keepsCovered }: Pick<ReadSettings, 'stack' | 'keepsCovered'>,
): Beneath {
  const isSeeThrough = (read: () => GradientBody): boolean => {
    const body = orFailure(read);
    return body instanceof GradconvError || isTranslucent(body);
  };
  if (color && stack && keepsCovered) return { color, warnings: colorWarnings };
  const unread = unreadColorIn(value);
  if ((!color && !unread) || !layers.every(isSeeThrough)) {
    return { warnings: [] };
  }
  if (color && stack) return { color, warnings: colorWarnings };
  const message = color
    ? `the colour beneath it was left out; ${optionName('stack')} keeps it`
    : `${quote(unread ?? '')} beneath it is no colour that is known, and was left out; correct or define it`;
  const kind = color ? 'color-beneath' : 'unknown-color-beneath';
  return { warnings: [[kind, message]] };
}
