// A gradient token's list of stops.

import type { ColorContext } from '../../../css/parse/color.ts';
import { type BodyReader, isCssValue } from '../../../css/sheet/layers.ts';
import type { LooseValues } from '../../../css/sheet/loose-values.ts';
import { isObject } from '../../../encodings/json/parse.ts';
import { type ColorStop, STRAIGHT_SRGB } from '../../../model/gradient.ts';
import { GradconvError, invalidAt } from '../../../support/errors.ts';
import { checkLimit } from '../../../support/limits.ts';
import { clamp } from '../../../support/numbers.ts';
import { phrase } from '../../../support/wording.ts';
import { withStopsListed } from '../json/numbered-stops.ts';
import { looseLayers } from '../json/other-tools.ts';
import { arePercentages, warnOfUnread } from '../json/stop-values.ts';
import type { Node } from './node.ts';
import { mayBlendOtherwise, OTHER_BLEND } from './spaces.ts';
import { STEP_COST, type TokenTree } from './tree.ts';
import {
  field,
  filledText,
  plainValue,
  readColor,
  readNumber,
} from './values.ts';

/**
 * Some design systems add these to a stop, though the format does not have
 * them.
 */
const AFFECTS_STOP = /alpha|opacity|midpoint|hint/i;
const STATES_DIRECTION = /"(?:angle|direction|gradientTransform)":/i;

/**
 * An item that refers to another gradient stands for that gradient's one stop.
 */
function resolveStop(tree: TokenTree, list: Node, index: number): Node {
  const seen = new Set([list.path]);
  let stop = field(tree, list, index);
  while (Array.isArray(stop.value)) {
    const path = tree.child(list, index).path;
    if (seen.has(stop.path)) {
      throw new GradconvError(
        'unresolved-reference',
        'the references here form a cycle; write the stop out',
        { path },
      );
    }
    if (stop.value.length !== 1) {
      throw invalidAt(
        path,
        `this stands for one stop but names a gradient of ${stop.value.length}; write the stops out`,
      );
    }
    seen.add(stop.path);
    checkLimit('depth', seen.size, { path });
    stop = field(tree, stop, 0);
  }
  return stop;
}

function readStops(
  tree: TokenTree,
  list: Node,
  context: ColorContext,
): ColorStop[] {
  if (!Array.isArray(list.value) || list.value.length === 0) {
    throw invalidAt(
      list.path,
      'a gradient is a list of at least one stop; give one',
    );
  }
  checkLimit('stops', list.value.length, { path: list.path });
  const stops = list.value.map((_, i) => resolveStop(tree, list, i));
  const written = stops.map((stop) =>
    readNumber(field(tree, stop, 'position'), 'the position'),
  );
  const whole = arePercentages(written) ? 100 : 1;
  if (whole === 100) {
    context.warn(
      'percent-positions',
      'its positions were read as percentages; other tools hold them to 1, so write them from 0 to 1',
    );
  } else if (written.some((at) => at < 0 || at > 1)) {
    context.warn(
      'moved-stop',
      'a position lies outside 0 to 1, and was moved to the end as the format says',
    );
  }
  let position = 0;
  return stops.map((stop, i) => {
    const keys = isObject(stop.value) ? Object.keys(stop.value) : [];
    warnOfUnread(
      keys.filter((key) => AFFECTS_STOP.test(key)),
      context,
    );
    const stated = clamp(written[i] / whole, 0, 1);
    if (stated < position) {
      context.warn(
        'moved-stop',
        'a stop lies before the one ahead of it, and was moved up to it as in CSS',
      );
    }
    position = Math.max(position, stated);
    return {
      position,
      color: readColor(tree, field(tree, stop, 'color'), context),
    };
  });
}

/**
 * The format has no angle, so tools keep one under `$extensions`, each in its
 * own way.
 */
function hasDirectionExtension(tree: TokenTree, token: Node): boolean {
  const extensions = JSON.stringify(
    tree.child(token, '$extensions').value ?? {},
  );
  tree.charge(extensions.length / STEP_COST);
  return STATES_DIRECTION.test(extensions);
}

/**
 * A list of stops, or an object that has them beside an angle, as some
 * exporters write.
 */
export function gradientReaders(
  tree: TokenTree,
  token: Node,
  node: Node,
  values: LooseValues,
): BodyReader[] {
  if (isCssValue(node.value)) return values.layers(filledText(tree, node));
  const readList: BodyReader = (context) => ({
    stops: readStops(tree, node, context),
    interpolation: STRAIGHT_SRGB,
  });
  const plain = isObject(node.value) ? plainValue(tree, node) : undefined;
  const readers = plain
    ? looseLayers(withStopsListed(plain) ?? plain, node.path, values)
    : [readList];
  return readers.map((read) => (context) => {
    if (hasDirectionExtension(tree, token)) {
      context.warn(
        'token-direction',
        `the direction in its $extensions was left out; give it with ${phrase({ command: '--direction', library: 'the withLayout function' })}`,
      );
    }
    const body = read(context);
    if (mayBlendOtherwise(body.stops)) {
      context.warn('token-blend', OTHER_BLEND);
    }
    // The format names no blend; its consumers write plain CSS gradients.
    return {
      ...body,
      interpolation: { ...body.interpolation, premultiplied: true },
    };
  });
}
