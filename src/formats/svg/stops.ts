// A gradient's `<stop>` elements, with their styles applied.
import {
  BACKGROUND,
  type Color,
  FOREGROUND,
  rgbColor,
} from '../../color/types.ts';
import type { Styles } from '../../css/cascade/styles.ts';
import type { ColorContext } from '../../css/parse/color.ts';
import { parseCssColor } from '../../css/parse/loose-color.ts';
import { plainSpacing } from '../../encodings/text/decode.ts';
import type { Element } from '../../encodings/xml/document.ts';
import {
  type ColorStop,
  type GradientBody,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import { quote } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { clamp, parseFraction } from '../../support/numbers.ts';

export function stopElements(gradient: Element): Element[] {
  return gradient.children.filter(({ tag }) => tag === 'stop');
}

function fraction(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return parseFraction(plainSpacing(text).trim());
}

const ANIMATIONS = new Set([
  'animate',
  'set',
  'animatecolor',
  'animatetransform',
]);

/**
 * The value that an animation gives an attribute as the picture opens:
 * https://svgwg.org/specs/animations/
 */
function firstFrame(
  { children }: Element,
  attribute: string,
): string | undefined {
  const animation = children.find(
    ({ tag, attributes }) =>
      ANIMATIONS.has(tag) && attributes.get('attributename') === attribute,
  );
  if (!animation) return undefined;
  const { tag, attributes } = animation;
  const beginsAtZero = /^0*\.?0*m?s?$/.test(attributes.get('begin') ?? '');
  if (!beginsAtZero) return undefined;
  const first =
    attributes.get('values')?.split(';')[0] ??
    attributes.get(tag === 'set' ? 'to' : 'from');
  return first?.trim();
}

/**
 * Krita replaces the colour of such a stop, and its opacity, with the one that
 * is chosen: `bakeVariableColors` in its libs/pigment/resources/KoStopGradient.cpp.
 */
const KRITA_LINKS: ReadonlyMap<unknown, Color> = new Map([
  ['foreground-stop', FOREGROUND],
  ['background-stop', BACKGROUND],
]);

function stopColor(
  stop: Element,
  styles: Styles,
  context: ColorContext,
): Color {
  const warnUnless = (
    isValid: boolean,
    text: string,
    what: string,
  ): boolean => {
    if (!isValid) {
      context.warn(
        'invalid-attribute',
        `${quote(text)} is not ${what}, and was ignored as a browser would`,
      );
    }
    return isValid;
  };
  const parse = (text: string, foreground: Color): Color | undefined => {
    // An ICC colour may follow the sRGB one.
    const [srgb] = plainSpacing(text).split(/icc-color\(/i);
    return parseCssColor(srgb.trim(), { ...context, foreground });
  };
  const isColor = (text: string): boolean =>
    warnUnless(parse(text, rgbColor(0, 0, 0)) !== undefined, text, 'a colour');
  const isOpacity = (text: string): boolean =>
    warnUnless(fraction(text) !== undefined, text, 'an opacity');
  const colorOf = (property: string, foreground: Color): Color | undefined => {
    const text = styles.property(stop, property, isColor);
    if (text === undefined) return undefined;
    const usesCurrent = property === 'stop-color' && /currentcolor/i.test(text);
    const current = usesCurrent ? colorOf('color', foreground) : undefined;
    return parse(text, current ?? foreground);
  };
  const color =
    parse(firstFrame(stop, 'stop-color') ?? '', context.foreground) ??
    colorOf('stop-color', context.foreground) ??
    rgbColor(0, 0, 0);
  const opacity = fraction(
    firstFrame(stop, 'stop-opacity') ??
      styles.property(stop, 'stop-opacity', isOpacity),
  );
  return {
    ...color,
    coords: color.coords.map((value) => value ?? 0),
    alpha: (color.alpha ?? 0) * clamp(opacity ?? 1, 0, 1),
  };
}

/** The stops of `holder`, blended as `gradient` says. */
export function readRamp(
  gradient: Element,
  holder: Element,
  styles: Styles,
  context: ColorContext,
): GradientBody {
  const elements = stopElements(holder);
  checkLimit('stops', elements.length);
  styles.cascade.rules.budget.spend(64 * elements.length);
  let position = 0;
  const stops = elements.map((stop): ColorStop => {
    const offset = firstFrame(stop, 'offset') ?? stop.attributes.get('offset');
    if (offset !== undefined && fraction(offset) === undefined) {
      context.warn(
        'invalid-attribute',
        `the offset ${quote(offset)} is not a number or a percentage, and counts as 0 as in a browser`,
      );
    }
    position = clamp(fraction(offset) ?? 0, position, 1);
    const linked = KRITA_LINKS.get(stop.attributes.get('krita:stop-type'));
    return { position, color: linked ?? stopColor(stop, styles, context) };
  });
  const space = styles.property(gradient, 'color-interpolation');
  const isLinear = space?.toLowerCase() === 'linearrgb';
  const isAnimated = [gradient, ...elements].some(({ children }) =>
    children.some(({ tag }) => ANIMATIONS.has(tag)),
  );
  if (isAnimated) {
    context.warn('animation', 'it is animated, and the animation was left out');
  }
  const hasModernColor = stops.some(({ color }) => color.space !== 'rgb');
  if (!isLinear && stops.length > 1 && hasModernColor) {
    context.warn(
      'svg-blend',
      'SVG blends in sRGB, but Chromium blends stops in newer colour notations in Oklab',
    );
  }
  return {
    stops,
    interpolation: {
      ...STRAIGHT_SRGB,
      space: isLinear ? 'srgb-linear' : 'srgb',
    },
  };
}
