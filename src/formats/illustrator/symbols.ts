// The gradients in the symbols that are placed. A symbol is defined once, in
// the ordinary syntax, but with its paths and its matrices in different spaces:
//
//   %AI3_TemplateBox: 640.5 -320.5 ...    the canvas's centre, on the page
//   116 -4 m                              a path on the canvas, with y down
//   133 -231 -287 -166 -7483 8034 Xm      a matrix on the page, with y up
//
// Before version 14 the paths are on the page too.

import type { Matrix } from '../../model/geometry/matrix.ts';
import type { Part } from './parts.ts';

/** The canvas is 16,383 points square. */
const CANVAS_CENTER = 8191.5;
const TEMPLATE_BOX = /^%AI3_TemplateBox: ?(-?[\d.]+) (-?[\d.]+)/m;
const NEWER_BEGINNING = '%AI14_BeginSymbol';

/** From the page, where y points up, to the canvas, where it points down. */
export function pageToCanvas(document: string): Matrix {
  const [, x = 0, y = 0] = TEMPLATE_BOX.exec(document) ?? [];
  return [1, 0, 0, -1, CANVAS_CENTER - Number(x), CANVAS_CENTER + Number(y)];
}

export function hasPathsOnCanvas({ art }: Part, document: string): boolean {
  return document.endsWith(NEWER_BEGINNING, art.start);
}
