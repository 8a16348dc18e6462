// A still picture of one gradient paint: the frame to take, and the box and the
// opacity that its shapes, groups and layers give it then.

import type { JsonObject } from '../../encodings/json/parse.ts';
import { isRound, orientationOf } from '../../kit/orientation.ts';
import { checked } from '../../model/geometry/from-points.ts';
import {
  IDENTITY,
  type Matrix,
  multiply,
  scaling,
  translation,
} from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { type Box, readGradient } from './gradient.ts';
import { objectAt, type Placed } from './members.ts';
import { edgesOf, handlesIn } from './outline.ts';
import { type Motion, Properties, type PropertySource } from './properties.ts';
import type { Painting } from './shapes.ts';
import { distortionOf, isTilted } from './transform.ts';

/** How many frames are compared, for a paint that does not show in its first. */
const COMPARED_FRAMES = 16;
/** The largest cosine of an angle that passes for a right one. */
const RIGHT_ANGLE = 0.02;
/** In pixels. */
const THINNEST = 1e-3;

/** One frame of the animation, as a composition sees it. */
export interface Moment {
  readonly frame: number;
  /** On the composition's own clock. */
  readonly time: number;
  /** The same frame in the composition around it. */
  readonly outer?: Moment;
}

/** A layer, in one use of its composition. */
export interface LayerUse {
  readonly layer: JsonObject;
  /** Those whose transforms it follows, nearest first. */
  readonly parents: readonly JsonObject[];
  /** The layer that shows its composition. */
  readonly outer?: LayerUse;
}

export interface Subject {
  readonly paint: Placed;
  readonly painting: Painting;
  readonly use: LayerUse;
  readonly source: PropertySource;
  /** Filled in as its properties are read. */
  readonly motion: Motion;
}

export interface Still {
  readonly moment: Moment;
  readonly body: GradientBody;
  /** That of the groups and layers around it. */
  readonly opacity: number;
  /** A turn or a skew that would show was left out. */
  readonly isTurned: boolean;
}

interface SeenBox extends Box {
  /** What was left out of the transforms around it. */
  readonly omission?: 'turn' | 'skew';
}

interface Level {
  readonly use: LayerUse;
  readonly at: Properties;
}

/** The paint's layer, and then the layers of the precompositions around it. */
function levelsOf(subject: Subject, innermost: Moment): Level[] {
  const levels: Level[] = [];
  let use: LayerUse | undefined = subject.use;
  let moment: Moment | undefined = innermost;
  for (; use && moment; use = use.outer, moment = moment.outer) {
    const at = new Properties(subject.source, moment.time, subject.motion);
    levels.push({ use, at });
  }
  return levels;
}

/** A layer does not take its parents' opacity. */
function opacityAround({ groups }: Painting, levels: readonly Level[]): number {
  const factors = [
    ...groups.map(({ transform }) => levels[0].at.opacity(transform)),
    ...levels.map(({ use, at }) => at.opacity(objectAt(use.layer, 'ks'))),
  ];
  return factors.reduce((product, factor) => product * factor, 1);
}

function distortionAround(
  { groups }: Painting,
  levels: readonly Level[],
): { matrix: Matrix; isKnown: boolean } {
  let matrix = groups
    .map(({ transform }) => distortionOf(transform, levels[0].at))
    .reduce(multiply, IDENTITY);
  let isKnown = true;
  for (const { use, at } of levels) {
    for (const layer of [use.layer, ...use.parents]) {
      const transform = objectAt(layer, 'ks');
      matrix = multiply(distortionOf(transform, at), matrix);
      const facesItsPath = Boolean(layer.ao);
      if (facesItsPath || isTilted(transform, at)) isKnown = false;
    }
  }
  return { matrix, isKnown };
}

/**
 * The shapes' own box, stretched, flipped and turned by quarters as it is seen.
 * Undefined where it has no area.
 */
function boxAt(
  { paint, painting, use, source }: Subject,
  levels: readonly Level[],
): SeenBox | undefined {
  const [{ at }] = levels;
  const edges = edgesOf(
    painting.figures,
    at,
    handlesIn(use.layer, source.root),
  );
  if (!edges) return undefined;
  const [left, top, right, bottom] = edges;
  const isStroke = painting.role === 'stroke';
  const stroke = isStroke ? at.number(paint.object.w, 'its width') : 0;
  if (isStroke && stroke <= 0) return undefined;
  // A level line has no height but that of its stroke.
  const ownWidth = Math.max(right - left, stroke);
  const ownHeight = Math.max(bottom - top, stroke);
  const { matrix, isKnown } = distortionAround(painting, levels);
  const across = Math.hypot(matrix[0], matrix[1]);
  const down = Math.hypot(matrix[2], matrix[3]);
  const [width, height] = checked([ownWidth * across, ownHeight * down]);
  if (Math.min(width, height) < THINNEST) return undefined;
  const oriented = orientationOf(matrix, { width, height });
  const toBox = [
    oriented?.matrix ?? IDENTITY,
    scaling(across, down),
    translation((ownWidth - left - right) / 2, (ownHeight - top - bottom) / 2),
  ].reduce(multiply);
  const size = oriented?.size ?? { width, height };
  const [a, b, c, d] = matrix;
  const isSkewed = Math.abs(a * c + b * d) > RIGHT_ANGLE * across * down;
  if (isSkewed || !isKnown) return { toBox, size, omission: 'skew' };
  return { toBox, size, omission: oriented ? undefined : 'turn' };
}

function wholeOpacity(subject: Subject, moment: Moment): number {
  const levels = levelsOf(subject, moment);
  const own = levels[0].at.opacity(subject.paint.object);
  return own * opacityAround(subject.painting, levels);
}

/** How much of it shows: its area times its opacity. */
function fullness(subject: Subject, moment: Moment): number {
  const size = boxAt(subject, levelsOf(subject, moment))?.size;
  return size ? size.width * size.height * wholeOpacity(subject, moment) : 0;
}

/**
 * A paint that fades or grows in from nothing would give nothing in its first
 * frame, so it is taken where it shows most.
 */
function chooseMoment(
  subject: Subject,
  moments: readonly Moment[],
): Moment | undefined {
  if (fullness(subject, moments[0]) > 0) return moments[0];
  if (!subject.motion.isAnimated) return undefined;
  const visible = moments.filter((one) => wholeOpacity(subject, one) > 0);
  const step = Math.ceil(visible.length / COMPARED_FRAMES);
  const compared = visible.filter(
    (_, i) => i % step === 0 || i === visible.length - 1,
  );
  const amounts = compared.map((one) => fullness(subject, one));
  const most = Math.max(0, ...amounts);
  if (most > 0) return compared[amounts.indexOf(most)];
  return visible.find((one) => fullness(subject, one) > 0);
}

/** `moments` are those in which its layer plays. Undefined if it never shows. */
export function stillOf(
  subject: Subject,
  moments: readonly Moment[],
): Still | undefined {
  const moment = chooseMoment(subject, moments);
  if (!moment) return undefined;
  const levels = levelsOf(subject, moment);
  const box = boxAt(subject, levels);
  if (!box) return undefined;
  const body = readGradient(subject.paint, box, levels[0].at);
  return {
    moment,
    body,
    opacity: opacityAround(subject.painting, levels),
    isTurned:
      box.omission === 'skew' ||
      (box.omission === 'turn' && !isRound(body.geometry, box.size)),
  };
}
