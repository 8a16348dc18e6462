// A gradient element's attributes, inherited through `href`, as geometry for the shape that it paints.
import type { Styles } from '../../codecs/css/cascade/styles.ts';
import type { Element } from '../../codecs/xml/document.ts';
import { alongLine, betweenCircles, type Frame } from '../../model/geometry/from-points.ts';
import { isPlainRamp, SPREADS } from '../../model/geometry/geometry.ts';
import { IDENTITY, multiply, scaling, translation } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { quote, type Warn } from '../../support/errors.ts';
import { roundTo } from '../../support/numbers.ts';
import { boundsOf } from './bounds.ts';
import { paddedToLine } from './stops.ts';
import { parseLength, parseTransform, viewportOf, wholeFor } from './units.ts';

/** `chain` is the gradient, then those that it refers to. */
export function readGeometry(
  ramp: GradientBody,
  chain: readonly Element[],
  shape: Element | undefined,
  styles: Styles,
  warn: Warn,
): GradientBody {
  const [{ tag }] = chain;
  const sameKind = chain.filter((element) => element.tag === tag);
  const inherited = <Value>(
    name: string,
    from: readonly Element[],
    parse: (text: string) => Value | undefined,
  ): Value | undefined => {
    const text = from.find(({ attributes }) => attributes.has(name))?.attributes.get(name);
    const value = text === undefined ? undefined : parse(text.trim());
    if (text !== undefined && value === undefined)
      warn('value-ignored', `${name}=${quote(text)} is not valid, and was ignored as a browser would`);
    return value;
  };
  const oneOf =
    <Choice extends string>(choices: readonly Choice[]) =>
    (text: string): Choice | undefined =>
      choices.find((choice) => choice === text.toLowerCase());
  const isUserSpace =
    inherited('gradientunits', chain, oneOf(['userspaceonuse', 'objectboundingbox'])) === 'userspaceonuse';
  const spread = inherited('spreadmethod', chain, oneOf(SPREADS)) ?? 'pad';
  const transform = inherited('gradienttransform', chain, parseTransform) ?? IDENTITY;

  const viewport = viewportOf(shape ?? chain[0]);
  const strokeWidth = isUserSpace
    ? (parseLength(styles.property(shape, 'stroke-width'), wholeFor('r', viewport)) ?? 1)
    : 0;
  const shapeBounds = shape && boundsOf(shape, strokeWidth);
  if (shape && !shapeBounds && isUserSpace)
    warn('size-assumed', `the size of its <${shape.tag}> is not known, so it was placed in the viewBox`);
  const { x, y, width, height } = shapeBounds ?? viewport;
  const size = { width, height };
  const frame: Frame = {
    toBox: multiply(isUserSpace ? translation(-x, -y) : scaling(width, height), transform),
    size,
    spread,
  };
  const length = (name: string, fallback: number, isFraction: boolean = true): number => {
    const whole = isUserSpace ? wholeFor(name, viewport) : 1;
    return (
      inherited(name, sameKind, (text) => parseLength(text, whole)) ?? fallback * (isFraction ? whole : 1)
    );
  };

  const full = spread === 'pad' ? ramp : paddedToLine(ramp);
  let body: GradientBody;
  if (tag === 'lineargradient')
    body = alongLine(full, [length('x1', 0), length('y1', 0)], [length('x2', 1), length('y2', 0)], frame);
  else {
    const cx = length('cx', 0.5);
    const cy = length('cy', 0.5);
    const inner = {
      center: [length('fx', cx, false), length('fy', cy, false)] as const,
      radius: Math.max(0, length('fr', 0)),
    };
    body = betweenCircles(full, inner, { center: [cx, cy], radius: Math.max(0, length('r', 0.5)) }, frame);
  }
  const { geometry, ...rest } = body;
  if (!geometry || (isPlainRamp(geometry) && spread === 'pad')) return rest;
  const box = { width: roundTo(width, 6), height: roundTo(height, 6) };
  const isBoxKnown =
    (shapeBounds || isUserSpace) && Object.values(box).every((side) => side > 0 && side < 1e9);
  return { ...rest, geometry: isBoxKnown ? { ...geometry, box } : geometry };
}
