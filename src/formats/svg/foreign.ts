// CSS gradients in a `<foreignObject>`, which is how Figma exports an angular
// gradient.

import type { Styles } from '../../css/cascade/styles.ts';
import { addLayers, type BodyReader } from '../../css/sheet/layers.ts';
import { LooseValues } from '../../css/sheet/loose-values.ts';
import type { Locator } from '../../encodings/text/locate.ts';
import {
  type Document,
  type Element,
  lookUp,
} from '../../encodings/xml/document.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { fractionOfBox } from '../../model/geometry/geometry.ts';
import { transformPoint } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { roundTo } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { boundsOf } from './bounds.ts';
import { specifiedOrUnset } from './styles.ts';
import { transformAlong } from './transforms.ts';

/** The elements around one, from the outermost, and itself. */
function trailTo(element: Element | undefined): Element[] {
  return element ? [...trailTo(element.parent), element] : [];
}

/**
 * Figma draws the gradient on a large square, which it turns, moves and clips
 * to the shape.
 */
function placed(
  body: GradientBody,
  trail: readonly Element[],
  clip: Element | undefined,
  styles: Styles,
  warn: Warn,
): GradientBody {
  const { geometry } = body;
  const matrix = transformAlong(trail, styles);
  const [a, b, c, d] = matrix;
  const isTurn = Math.hypot(a - d, b + c) <= 0.02 * Math.hypot(a, b);
  // Only a conic gradient is given the turn and the clip.
  const isAltered = clip || b !== 0 || a < 0;
  if (!isTurn || (geometry?.shape !== 'conic' && isAltered)) {
    warn(
      'shape-transform',
      'the transform or clip of its foreignObject was left out, wholly or in part',
    );
  }
  if (geometry?.shape !== 'conic') return body;
  const sin = Math.sin((geometry.angle * Math.PI) / 180);
  const cos = Math.cos((geometry.angle * Math.PI) / 180);
  const degrees =
    (Math.atan2(a * sin - c * cos, d * cos - b * sin) * 180) / Math.PI;
  const angle = roundTo(degrees + 360, 4) % 360;
  const foreignObject = trail[trail.length - 1];
  const frame = boundsOf({ ...foreignObject, tag: 'rect' }, styles, 0);
  const box = clip?.children[0] && boundsOf(clip.children[0], styles, 0);
  if (!frame || !box) return { ...body, geometry: { ...geometry, angle } };
  const [across, down] = geometry.center;
  const own = [
    frame.x + across.fraction * frame.width + across.px,
    frame.y + down.fraction * frame.height + down.px,
  ] as const;
  const [x, y] = transformPoint(matrix, own);
  const center = [
    fractionOfBox(roundTo((x - box.x) / box.width, 6)),
    fractionOfBox(roundTo((y - box.y) / box.height, 6)),
  ] as const;
  return {
    ...body,
    geometry: {
      ...geometry,
      angle,
      center,
      box: { width: box.width, height: box.height },
    },
  };
}

interface SvgText {
  readonly text: string;
  readonly locate: Locator;
  /** The span of an element's start tag. */
  readonly cover: (element: Element) => Span[];
}

export function addForeignGradients(
  document: Document,
  styles: Styles,
  { text, locate, cover }: SvgText,
  context: ReadContext,
): void {
  const values = new LooseValues(context.settings, text.length);
  const spansByValue = new Map<string, Span>();
  // A value from a rule stands elsewhere in the file.
  const spanOfValue = (value: string): Span => {
    const start = spansByValue.get(value)?.start ?? text.indexOf(value);
    const span = { start, end: start < 0 ? start : start + value.length };
    spansByValue.set(value, span);
    return span;
  };
  const visit = (element: Element, frame: Element): void => {
    for (const child of element.children) {
      if (child.tag !== 'foreignobject') visit(child, frame);
    }
    const value = ['background-image', 'background']
      .map((name) => specifiedOrUnset(styles, element, name))
      .find((own) => /-gradient\(/i.test(own));
    if (!value) return;
    const trail = trailTo(frame);
    const clips = trail.map(({ attributes }) => {
      const url = /url\((.*)\)/.exec(attributes.get('clip-path') ?? '');
      return lookUp(document, url?.[1]);
    });
    const at = clips.findLastIndex((clip) => clip !== undefined);
    const id =
      element.attributes.get('id') ??
      clips[at]?.attributes.get('id')?.replace(/_clip_path$/, '');
    const isInline = /-gradient\(/i.test(element.attributes.get('style') ?? '');
    const label = {
      name: id ?? context.defaultName,
      place: () => locate(element.offset),
      covers: isInline ? cover(element) : [spanOfValue(value)],
    };
    context.attempt(label, () => {
      const inClip = trail.slice(at + 1);
      const readers = values.layers(value).map(
        (read): BodyReader =>
          (css) =>
            placed(read(css), inClip, clips[at], styles, css.warn),
      );
      addLayers(context, label, readers);
    });
  };
  for (const frame of document.elements) {
    if (frame.tag === 'foreignobject') visit(frame, frame);
  }
}
