// A gradient token's list of stops.
import type { Color } from '../../color/types.ts';
import { type ColorStop, STRAIGHT_SRGB } from '../../model/gradient.ts';
import { GradconvError } from '../../support/errors.ts';
import { invalidAt } from '../../support/json-path.ts';
import { checkLimit, MAX_MAGNITUDE } from '../../support/limits.ts';
import { clamp, parseFraction } from '../../support/numbers.ts';
import { phrase } from '../../support/wording.ts';
import type { ColorContext } from '../css/parse/color.ts';
import { notAColor, parseLooseColor } from '../css/parse/loose-color.ts';
import type { BodyReader } from '../css/sheet/layers.ts';
import { isObject } from '../json/parse.ts';
import { warnOfUnread } from '../json/stop-values.ts';
import { TOKEN_SPACES } from './spaces.ts';
import { type Node, STEP_COST, type TokenTree } from './tree.ts';

/** Some design systems add these to a stop, though the format does not have them. */
const AFFECTS_STOP = /alpha|opacity|midpoint|hint/i;
const STATES_LAYOUT = /"(?:angle|direction|gradientTransform)":/i;

function field(tree: TokenTree, node: Node, key: string | number): Node {
  return tree.resolve(tree.child(node, key));
}

function readNumber({ value, path }: Node, what: string): number {
  const number = typeof value === 'string' ? parseFraction(value.trim()) : value;
  if (typeof number === 'number' && Math.abs(number) <= MAX_MAGNITUDE) return number;
  throw invalidAt(path, `${what} is missing or is not a number; give one`);
}

export function readColor(tree: TokenTree, node: Node, context: ColorContext): Color {
  if (typeof node.value === 'string') {
    const color = parseLooseColor(node.value, context);
    if (!color) throw invalidAt(node.path, notAColor(node.value));
    return color;
  }
  if (!isObject(node.value))
    throw invalidAt(node.path, 'a stop needs a colour; give one with "colorSpace" and "components"');
  const [named, components, alpha] = ['colorSpace', 'components', 'alpha'].map((key) =>
    field(tree, node, key),
  );
  const space = TOKEN_SPACES.find(
    (name) => typeof named.value === 'string' && name === named.value.toLowerCase(),
  );
  if (!space)
    throw invalidAt(named.path, `this is not a known colour space; use one of ${TOKEN_SPACES.join(', ')}`);
  if (!Array.isArray(components.value) || components.value.length !== 3)
    throw invalidAt(components.path, 'a colour has three components; give that many');
  const coords = [0, 1, 2]
    .map((i) => field(tree, components, i))
    .map((part) => (part.value === 'none' ? null : readNumber(part, 'a component')));
  return {
    space,
    coords,
    alpha: alpha.value === undefined ? 1 : clamp(readNumber(alpha, 'the alpha'), 0, 1),
  };
}

/** An item that refers to another gradient stands for that gradient's one stop. */
function resolveStop(tree: TokenTree, list: Node, index: number): Node {
  const seen = new Set([list.path]);
  let stop = field(tree, list, index);
  while (Array.isArray(stop.value)) {
    const path = tree.child(list, index).path;
    if (seen.has(stop.path))
      throw new GradconvError(
        'unresolved-reference',
        'the references here form a cycle; write the stop out',
        { path },
      );
    if (stop.value.length !== 1)
      throw invalidAt(
        path,
        `this stands for one stop but names a gradient of ${stop.value.length}; write the stops out`,
      );
    checkLimit('depth', seen.add(stop.path).size, { path });
    stop = field(tree, stop, 0);
  }
  return stop;
}

function readStops(tree: TokenTree, list: Node, context: ColorContext): ColorStop[] {
  if (!Array.isArray(list.value) || list.value.length === 0)
    throw invalidAt(list.path, 'a gradient is a list of at least one stop; give one');
  checkLimit('stops', list.value.length, { path: list.path });
  let position = 0;
  return list.value.map((_, i) => {
    const stop = resolveStop(tree, list, i);
    const keys = isObject(stop.value) ? Object.keys(stop.value) : [];
    warnOfUnread(
      keys.filter((key) => AFFECTS_STOP.test(key)),
      context,
    );
    const stated = clamp(readNumber(field(tree, stop, 'position'), 'the position'), 0, 1);
    if (stated < position)
      context.warn(
        'value-ignored',
        'a stop lies before the one ahead of it, and was moved up to it as in CSS',
      );
    position = Math.max(position, stated);
    return { position, color: readColor(tree, field(tree, stop, 'color'), context) };
  });
}

/** The format has no angle, so tools keep one under `$extensions`, each in its own way. */
function hasLayoutExtension(tree: TokenTree, token: Node): boolean {
  const extensions = JSON.stringify(tree.child(token, '$extensions').value ?? {});
  tree.charge(extensions.length / STEP_COST);
  return STATES_LAYOUT.test(extensions);
}

export function listReader(tree: TokenTree, token: Node, list: Node): BodyReader {
  return (context) => {
    if (hasLayoutExtension(tree, token))
      context.warn(
        'value-ignored',
        `the direction in its $extensions was left out; give it with ${phrase({ command: '--direction', library: 'withLayout' })}`,
      );
    return {
      stops: readStops(tree, list, context),
      // The format names no blend; its consumers write plain CSS gradients.
      interpolation: { ...STRAIGHT_SRGB, premultiplied: true },
    };
  };
}
