// One gradient function, by the grammar of
// https://www.w3.org/TR/css-images-4/#gradients
//
//   radial-gradient(circle at top in oklch, red 10% 20%, 60%, blue)
//
// The first argument is the prelude: geometry, and a space to blend in. Then
// come a stop with two positions, a hint for the half-way colour, and a stop.
import {
  type ComponentValue,
  type FunctionNode,
  isFunctionNode,
  isSimpleBlockNode,
} from '@csstools/css-parser-algorithms';
import {
  DEFAULT_GEOMETRY,
  defaultSize,
  fractionOfBox,
  type Geometry,
  type Length,
} from '../../model/geometry/geometry.ts';
import { lineLength } from '../../model/geometry/resolve.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { GradconvError, quote } from '../../support/errors.ts';
import { tidy } from '../../support/numbers.ts';
import { excerpt } from '../../support/wording.ts';
import { browserFault, defaultSpaceFault } from '../print/browser-faults.ts';
import { parseColorNode } from './color.ts';
import {
  type Box,
  boxFor,
  type CssContext,
  parseLength,
  parseTurn,
} from './dimension.ts';
import { parseLegacyPrelude } from './legacy.ts';
import { notAColor } from './loose-color.ts';
import {
  argumentsOf,
  functionName,
  isClosed,
  keywordOf,
  type Nodes,
  syntaxError,
} from './nodes.ts';
import {
  type Blend,
  type CssShape,
  GEOMETRY_EXAMPLES,
  parseGeometry,
  takeBlend,
} from './prelude.ts';
import {
  cssInterpolation,
  resolveStops,
  usesOnlyPixels,
  usesPixels,
  type WrittenStop,
  writtenStops,
} from './stops.ts';
import { parseWebkitGradient } from './webkit-gradient.ts';

const GRADIENT_FUNCTION =
  /^(-(?:webkit|moz|ms|o)-)?(repeating-)?(linear|radial|conic)-gradient$/;

/**
 * Pixels. Lengths on a shorter line are measured against one pixel, which keeps
 * positions finite.
 */
const MIN_LENGTH = 1e-3;

interface Prelude {
  readonly geometry: Geometry;
  readonly blend?: Blend;
  /** How many comma-separated arguments it took. */
  readonly length: number;
}

/**
 * Every gradient function, however deep: in a layer list, `cross-fade()` or a
 * Sass map.
 */
export function findGradients(nodes: Nodes): FunctionNode[] {
  return nodes.flatMap((node) => {
    const name = functionName(node);
    if (isFunctionNode(node) && /.-gradient$/.test(name)) return [node];
    const hasChildren = isFunctionNode(node) || isSimpleBlockNode(node);
    return hasChildren ? findGradients(node.value) : [];
  });
}

function parsePrelude(
  shape: CssShape,
  prefix: string | undefined,
  groups: readonly Nodes[],
  context: CssContext,
  box: Box,
): Prelude {
  const [first] = groups;
  if (prefix && prefix !== '-moz-' && keywordOf(first[0]) === 'to') {
    throw syntaxError(
      first,
      `is refused by browsers in a ${prefix} gradient; remove the prefix`,
    );
  }
  if (prefix && shape !== 'conic') {
    return parseLegacyPrelude(shape, groups, box);
  }
  const startsWithStop =
    first.length === 0 || parseColorNode(first[0], context) !== undefined;
  const { blend, rest } = takeBlend(startsWithStop ? [] : first);
  const geometry = parseGeometry(shape, rest, box);
  if (geometry) return { geometry, blend, length: startsWithStop ? 0 : 1 };
  throw syntaxError(
    first,
    `is neither a colour nor the layout of a ${shape} gradient; write a colour, or words like ${GEOMETRY_EXAMPLES[shape]}`,
  );
}

function parseStop(
  nodes: Nodes,
  context: CssContext,
  parseStopPosition: (node: ComponentValue) => Length | undefined,
): WrittenStop[] {
  if (nodes.length === 0) {
    throw new GradconvError(
      'syntax',
      'a stop is empty; add a colour or remove the extra comma',
    );
  }
  const color = parseColorNode(nodes[0], context);
  const positions = nodes.slice(color ? 1 : 0).map((node) => {
    const position = parseStopPosition(node);
    if (position) return position;
    if (node === nodes[0]) {
      throw new GradconvError('syntax', notAColor(String(node)));
    }
    throw syntaxError(
      [node],
      'is not a position for this stop; write a colour, then a percentage such as 50%',
    );
  });
  if (positions.length > (color ? 2 : 1)) {
    throw syntaxError(
      nodes,
      'has too many positions; a colour takes two at most, and a hint one',
    );
  }
  return writtenStops(color, positions);
}

export function parseGradientFunction(
  node: FunctionNode,
  context: CssContext,
): GradientBody {
  if (!isClosed(node)) {
    throw syntaxError([node], 'is not closed; add the missing ")"');
  }
  if (functionName(node) === '-webkit-gradient') {
    return parseWebkitGradient(node, context);
  }
  const match = GRADIENT_FUNCTION.exec(functionName(node));
  if (!match) {
    throw new GradconvError(
      'syntax',
      `${excerpt(functionName(node).slice(0, 60))}() is not a CSS gradient; use linear-, radial- or conic-gradient()`,
    );
  }
  const bound = node.value.find((one) => functionName(one) === 'v-bind');
  if (bound) {
    throw new GradconvError(
      'unresolved-reference',
      `${quote(String(bound))} comes from a script, and scripts are not run; write its value in its place`,
    );
  }
  const [, prefix, repeating] = match;
  const shape = match[3] as CssShape;
  const groups = argumentsOf(node);
  const preludeBox = boxFor(context, defaultSize(DEFAULT_GEOMETRY.radial));
  const prelude = parsePrelude(shape, prefix, groups, context, preludeBox);
  const { geometry } = prelude;
  const box = boxFor(context, defaultSize(geometry));
  const fullLength =
    geometry.shape === 'conic' || geometry.shape === 'diamond'
      ? 1
      : lineLength(geometry, box);
  const length = fullLength > MIN_LENGTH ? fullLength : 1;
  const parseStopPosition = (place: ComponentValue): Length | undefined => {
    if (shape !== 'conic') return parseLength(place, length, box);
    const turn = parseTurn(place, box);
    return turn === undefined ? undefined : fractionOfBox(turn);
  };
  if (groups.length === prelude.length) {
    throw syntaxError([node], 'has no colours; add at least one');
  }
  const written = groups
    .slice(prelude.length)
    .flatMap((group) => parseStop(group, context, parseStopPosition));
  const stops = resolveStops(written, length);
  const isPinned = usesPixels(written) && usesOnlyPixels(written);
  if (usesPixels(written) && !isPinned) box.onUse();
  const body: GradientBody = {
    stops,
    interpolation: cssInterpolation(stops, prelude.blend),
    geometry: {
      ...geometry,
      spread: repeating ? 'repeat' : 'pad',
      ...(isPinned && { pixelLength: tidy(length) }),
    },
  };
  const fault =
    browserFault(body) ?? (prelude.blend ? undefined : defaultSpaceFault(body));
  if (fault) context.warn('chromium-differs', fault);
  return body;
}
