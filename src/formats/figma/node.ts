// The gradients of one Figma node.

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import type { Paint, PaintReader } from '../../kit/inventory.ts';
import { boxOf, placeByMatrix } from '../../model/geometry/from-matrix.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { multiply, scaling } from '../../model/geometry/matrix.ts';
import { GradconvError, orFailure } from '../../support/errors.ts';
import {
  FIGMA_SHAPES,
  figmaColor,
  figmaRamp,
  toUnitBox,
  warnOfFigmaBlend,
} from './paint.ts';

/** What a list of paints is applied to. */
export interface PaintTarget {
  /** The node whose opacity and blend mode apply. A style has none. */
  readonly node: JsonObject;
  readonly box: Size | undefined;
  /** True if the box is only the upright bounds of a rotated node. */
  readonly isBoxApproximate?: boolean;
  readonly isP3: boolean;
}

/** REST gives a node's own size only if the request asked for geometry. */
export function boxOfNode({
  size,
  width,
  height,
  absoluteBoundingBox: outer,
  rotation,
}: JsonObject): Pick<PaintTarget, 'box' | 'isBoxApproximate'> {
  const own = isObject(size) ? boxOf(size.x, size.y) : boxOf(width, height);
  if (own || !isObject(outer)) return { box: own };
  return {
    box: boxOf(outer.width, outer.height),
    isBoxApproximate: Math.abs(Math.sin(Number(rotation ?? 0))) > 0.01,
  };
}

function toPaint(
  paint: JsonObject,
  { node, box, isBoxApproximate, isP3 }: PaintTarget,
): Paint {
  const shape = FIGMA_SHAPES.get(paint.type);
  if (!shape) {
    const color =
      paint.type === 'SOLID'
        ? orFailure(() => figmaColor(paint.color, paint.opacity, isP3))
        : undefined;
    return color && !(color instanceof GradconvError) ? color : 'image';
  }
  const read: PaintReader = (warn, warnOfOpacity) => {
    const ramp = figmaRamp(paint, shape, isP3, warn);
    warnOfFigmaBlend(node, warn);
    warnOfOpacity?.();
    if (isBoxApproximate) {
      warn(
        'turned-node',
        'its node is turned, so its size is not known; ask the API for geometry=paths',
      );
    }
    const toPixels = scaling(box?.width ?? 1, box?.height ?? 1);
    const matrix = multiply(toPixels, toUnitBox(paint, shape));
    return placeByMatrix(ramp, shape, matrix, box);
  };
  return { read, covers: [{ object: paint }] };
}

/** The visible paints from the bottom up, or none if no paint is a gradient. */
export function paintsOf(list: unknown, target: PaintTarget): Paint[] {
  const paints = Array.isArray(list) ? list.filter(isObject) : [];
  if (!paints.some(({ type }) => FIGMA_SHAPES.has(type))) return [];
  return paints
    .filter(({ visible }) => visible !== false)
    .map((paint) => toPaint(paint, target));
}

/** Pages, and the frames directly on them, are the groups. */
export function groupInside(
  group: readonly string[],
  { type, name }: JsonObject,
): readonly string[] {
  const isPage = type === 'CANVAS' || type === 'PAGE';
  const isTopFrame =
    group.length < 2 && /^(?:FRAME|SECTION|COMPONENT_SET)$/.test(String(type));
  const isGroup = isPage || isTopFrame;
  return isGroup && typeof name === 'string' ? [...group, name] : group;
}
