// Finds the gradients that the artwork is painted with, each with its matrix
// and the bounds of its path. Operands precede their operator, and y points up:
//
//   0 0.5 0 0 0 Xy        blend mode 0, which is normal, and opacity 0.5
//   10 10 m               a path: move, and then lines and curves
//   90 40 L
//   *u ... *U             a compound path, whose parts share one outline
//   Bb                    a gradient begins; `1 Bb` is on a stroke
//   0 0 0 0 Bh            its focal point: x, y, angle and distance
//   1 (Dusk) ... Bg       its name; a first operand of 2 means no geometry
//   80 0 0 -30 10 40 Xm   its matrix, which is `Bm` for a radial gradient
//   BB                    the gradient ends
import { svgPathBbox } from 'svg-path-bbox';
import type { Span } from '../../kit/marks.ts';
import type { Point } from '../../model/geometry/geometry.ts';
import type { Matrix } from '../../model/geometry/matrix.ts';
import { checkLimit } from '../../support/limits.ts';
import { nameIn, STRING } from './definitions.ts';
import { type ArtObject, Nesting } from './nesting.ts';

const BEGIN_COMPOUND_PATH = '*u';
const END_COMPOUND_PATH = '*U';
const BEGIN_GRADIENT = 'Bb';
const END_GRADIENT = 'BB';
const FOCAL_POINT = 'Bh';
export const LINEAR_MATRIX = 'Xm';
export const RADIAL_MATRIX = 'Bm';

// A path operator means the same in either case, apart from the kind of corner.
const MOVE = 'm';
const LINE = 'l';
/** Its first handle is the current point. A full curve is `c`. */
const CURVE_WITHOUT_FIRST_HANDLE = 'v';
/** Its second handle is its end point. */
const CURVE_WITHOUT_SECOND_HANDLE = 'y';

const ON_STROKE = '1';
const WITHOUT_GEOMETRY = '2';
/** Its own operands are in points, but its matrices are as usual. */
const IN_POINTS = '5';

/** A longer line is data, such as an embedded picture. */
export const MAX_LINE_LENGTH = 1500;
/** Of the comments, only those that bear on names. */
const CODE_LINE = new RegExp(
  `^(?:[^%\\r\\n]|%_X[=+]|%_/XMLUID)[^\\r\\n]{0,${MAX_LINE_LENGTH}}$`,
  'gm',
);
/** Numbers, and then one of the operators above. */
const OPERATION = /^([\d. e-]{0,400}?) ?([mlLcCvVyY]|\*[uU]|B[bBhm]|Xm)$/;
const GRADIENT_USE = new RegExp(`^([0125]) (${STRING}) .* Bg$`);
const TRANSPARENCY = /^(\d+) ([\d.]+) \d \d \d Xy$/;

/** The outline of one path, or of all those in a compound one. */
interface Outline {
  readonly object: ArtObject;
  path: string;
  bounds?: readonly number[];
}

export interface NamedLine {
  readonly name: string;
  /** Where its `Bg` line starts in the document. */
  readonly start: number;
}

export interface Painting extends NamedLine {
  readonly isInPoints: boolean;
  readonly outline: Outline;
  /** By operator: LINEAR_MATRIX or RADIAL_MATRIX. */
  readonly matrices: Map<string, Matrix>;
  readonly role: 'fill' | 'stroke';
  /** In the space of its matrix, where the gradient is the unit circle. */
  readonly focus?: Point;
  readonly blendMode: number;
  readonly opacity: number;
}

type GraphicsState = Pick<Painting, 'role' | 'focus' | 'blendMode' | 'opacity'>;

/** A path operation as SVG path data, or '' if its operands do not fit. */
function segment(
  operator: string,
  numbers: readonly string[],
  currentPoint: readonly string[],
): string {
  const letter = operator.toLowerCase();
  if (letter === MOVE || letter === LINE)
    return numbers.length === 2 ? letter.toUpperCase() + numbers.join(' ') : '';
  let points = numbers;
  if (letter === CURVE_WITHOUT_FIRST_HANDLE)
    points = [...currentPoint, ...numbers];
  if (letter === CURVE_WITHOUT_SECOND_HANDLE)
    points = [...numbers, ...numbers.slice(2)];
  return points.length === 6 ? `C${points.join(' ')}` : '';
}

/** The angle runs against the y axis of the gradient's own space. */
function focusOf(operands: readonly string[]): Point | undefined {
  const [, , degrees, distance] = operands.map(Number);
  if (!distance || !Number.isFinite(degrees + distance)) return undefined;
  const radians = (degrees * Math.PI) / 180;
  return [distance * Math.cos(radians), -distance * Math.sin(radians)];
}

function measure(path: string): readonly number[] | undefined {
  try {
    return path ? svgPathBbox(path) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Left, bottom, right and top, or an empty list where it cannot be measured.
 * The parts of a compound path share one outline, so it is measured once.
 */
export function boundsOfOutline(outline: Outline): readonly number[] {
  outline.bounds ??= measure(outline.path) ?? [];
  return outline.bounds;
}

/**
 * The layers run from the first one to the document's end. An older file's
 * PostScript mentions such comments too, but not at the start of a line.
 */
export function layersOf(document: string): Span {
  const start = document.search(/^%AI5_BeginLayer/m);
  return { start: Math.max(0, start), end: start < 0 ? 0 : document.length };
}

export function paintingsIn(document: string, art: Span): Painting[] {
  const paintings: Painting[] = [];
  const nesting = new Nesting();
  const newOutline = (): Outline => ({ object: nesting.newObject(), path: '' });
  let outline = newOutline();
  let currentPoint: string[] = [];
  let state: GraphicsState = {
    role: 'fill',
    blendMode: 0,
    opacity: 1,
  };
  let compoundDepth = 0;
  let acceptsMatrix = false;

  const readStateOrPainting = (line: string, start: number): void => {
    nesting.read(line);
    const transparency = TRANSPARENCY.exec(line);
    if (transparency) {
      const blendMode = Number(transparency[1]);
      const opacity = Number(transparency[2]);
      state = { ...state, blendMode, opacity };
    }
    const use = GRADIENT_USE.exec(line);
    if (use && use[1] !== WITHOUT_GEOMETRY) {
      acceptsMatrix = true;
      paintings.push({
        ...state,
        name: nameIn(use[2]),
        isInPoints: use[1] === IN_POINTS,
        start,
        outline,
        matrices: new Map(),
      });
      checkLimit('parts', paintings.length);
    }
  };

  const addMatrix = (operator: string, numbers: readonly string[]): void => {
    if (!acceptsMatrix || numbers.length !== 6) return;
    const matrices = paintings.at(-1)?.matrices;
    if (matrices && !matrices.has(operator))
      matrices.set(operator, numbers.map(Number) as unknown as Matrix);
  };

  for (const match of document.slice(art.start, art.end).matchAll(CODE_LINE)) {
    const [line] = match;
    const [, operands = '', operator] = OPERATION.exec(line) ?? [];
    const numbers = operands.split(' ').filter(Boolean);
    switch (operator) {
      case undefined:
        readStateOrPainting(line, art.start + match.index);
        break;
      case BEGIN_COMPOUND_PATH:
        if (compoundDepth === 0) outline = newOutline();
        compoundDepth++;
        break;
      case END_COMPOUND_PATH:
        compoundDepth = Math.max(0, compoundDepth - 1);
        break;
      case BEGIN_GRADIENT:
      case END_GRADIENT:
        acceptsMatrix = false;
        state = {
          ...state,
          focus: undefined,
          role: numbers[0] === ON_STROKE ? 'stroke' : 'fill',
        };
        break;
      case FOCAL_POINT:
        state = { ...state, focus: focusOf(numbers) };
        break;
      case LINEAR_MATRIX:
      case RADIAL_MATRIX:
        addMatrix(operator, numbers);
        break;
      default:
        if (operator === MOVE && compoundDepth === 0) outline = newOutline();
        outline.path += segment(operator, numbers, currentPoint);
        currentPoint = numbers.slice(-2);
    }
  }
  return paintings;
}

/** The gradients in the Swatches panel. */
export function swatchesIn(document: string): NamedLine[] {
  const start = document.search(/^%AI5_BeginPalette/m);
  if (start < 0) return [];
  const end = Math.max(start, document.indexOf('%AI5_EndPalette', start));
  const palette = document.slice(start, end);
  const swatches: NamedLine[] = [];
  for (const { 0: line, index } of palette.matchAll(/[^\r\n]+/g)) {
    const name =
      line.length < MAX_LINE_LENGTH ? GRADIENT_USE.exec(line)?.[2] : undefined;
    if (name) swatches.push({ name: nameIn(name), start: start + index });
  }
  return swatches;
}
