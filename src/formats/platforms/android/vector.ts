// Finds the box of a path in a `<vector>`: its bounds in dp, after its groups'
// transforms, cut to the viewport.
//
//   <vector android:width="48dp" android:viewportWidth="24">    2 dp a unit
//     <group android:translateX="4">
//       <path android:pathData="M0,0 H10 V10 Z">                x is 8 to 28 dp
import { svgPathBbox } from 'svg-path-bbox';
import svgPath from 'svgpath';
import type { Element } from '../../../encodings/xml/document.ts';
import { boxOf } from '../../../model/geometry/from-matrix.ts';
import {
  IDENTITY,
  type Matrix,
  multiply,
  rotation,
  scaling,
  transformPoint,
  translation,
} from '../../../model/geometry/matrix.ts';
import type { Frame } from './gradient-color.ts';
import type { Resources } from './resources.ts';
import { turnAround } from './turns.ts';

/** A group scales and then turns about its pivot, and then moves. */
function toViewport(
  element: Element | undefined,
  resources: Resources,
): Matrix {
  if (element?.tag !== 'group') return IDENTITY;
  const at = (name: string, fallback: number = 0): number =>
    resources.number(element, name, fallback);
  const x = at('pivotX');
  const y = at('pivotY');
  const own = [
    translation(at('translateX') + x, at('translateY') + y),
    rotation(at('rotation')),
    scaling(at('scaleX', 1), at('scaleY', 1)),
    translation(-x, -y),
  ];
  return [toViewport(element.parent, resources), ...own].reduce(multiply);
}

function pathBounds(data: string, toDp: Matrix): readonly number[] {
  const [a, b, c, d] = toDp;
  const isSlanted = Math.abs(a * b) + Math.abs(c * d) > 1e-12;
  try {
    // The path's own box, once slanted, would be larger than the path.
    if (isSlanted)
      return svgPathBbox(
        svgPath(data)
          .matrix([...toDp])
          .toString(),
      );
    const [left, top, right, bottom] = svgPathBbox(data);
    const [x1, y1] = transformPoint(toDp, [left, top]);
    const [x2, y2] = transformPoint(toDp, [right, bottom]);
    return [
      Math.min(x1, x2),
      Math.min(y1, y2),
      Math.max(x1, x2),
      Math.max(y1, y2),
    ];
  } catch {
    return [];
  }
}

function vectorOf(element: Element): Element {
  return element.tag === 'vector' || !element.parent
    ? element
    : vectorOf(element.parent);
}

export function frameOf(path: Element, resources: Resources): Frame {
  const vector = vectorOf(path);
  const [across, down] = ['viewportWidth', 'viewportHeight'].map(
    (name) => resources.number(vector, name, 0) || 1,
  );
  const width = resources.number(vector, 'width', 0) || across;
  const height = resources.number(vector, 'height', 0) || down;
  const unturned = multiply(
    scaling(width / across, height / down),
    toViewport(path.parent, resources),
  );
  const turn = turnAround(vector, resources)?.matrixIn({ width, height });
  const toDp = turn ? multiply(turn, unturned) : unturned;
  const data = resources.text(path, 'pathData') ?? '';
  const [x1, y1, x2, y2] = pathBounds(data, toDp);
  const left = Math.max(0, x1);
  const top = Math.max(0, y1);
  const box = boxOf(Math.min(width, x2) - left, Math.min(height, y2) - top);
  if (box) return { toBox: multiply(translation(-left, -top), toDp), box };
  resources.warn(
    'shape-bounds',
    'its path cannot be measured or has no area in view, so it was placed in the viewport',
  );
  return {
    toBox: toDp,
    box: boxOf(Math.abs(width), Math.abs(height)) ?? { width: 1, height: 1 },
  };
}
