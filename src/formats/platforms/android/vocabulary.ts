// Everything on or around a gradient is applied, is known to be harmless, or is
// warned of. A gradient is read in the box of what it paints, so whatever only
// moves, sizes or cuts that box is harmless.
// https://developer.android.com/guide/topics/resources/drawable-resource

import type { Element } from '../../../encodings/xml/document.ts';
import { lineageOf } from '../../../support/collections.ts';
import { quote } from '../../../support/errors.ts';
import { optionName } from '../../../support/wording.ts';
import { attributeOf, childrenOf } from './elements.ts';
import type { Resources } from './resources.ts';

function anyOf(...lists: string[]): RegExp {
  return new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})$`, 'i');
}

const KNOWN_ELEMENT: RegExp = anyOf(
  // Applied.
  'gradient shape solid size vector group path rotate',
  // These choose among drawables, or pile them up. Each is read by itself.
  '(animated-)?selector (layer|level|animation)-list transition ripple item',
  'adaptive-icon (back|fore)ground monochrome',
  // These change the box or the outline.
  'inset clip scale corners padding stroke',
  // Warned of below, where they move the gradient.
  'animated-(vector|rotate)',
);

/**
 * Android ignores an attribute on an element that does not have it, so one list
 * serves them all.
 */
const KNOWN_ATTRIBUTE: RegExp = anyOf(
  // Applied, or told of below.
  'type angle (start|center|end)(Color|X|Y) gradientRadius tileMode offset color',
  '(fill|stroke)(Color|Alpha) alpha tint(Mode)? viewport(Width|Height) pathData',
  '(pivot|scale|translate)[XY] rotation (from|to)Degrees useLevel autoMirrored',
  // The box.
  'width height left top right bottom start end gravity (optical)?inset\\w*',
  '(variable)?padding\\w* constantSize scale(Width|Height|Gravity) layout_\\w+',
  'useIntrinsicSizeAsMinimum',
  // The outline.
  'shape (innerRadius|thickness)(Ratio)? \\w*radius fillType trimPath\\w+',
  'stroke(Width|Line\\w+|MiterLimit) dash(Width|Gap) (clip)?orientation',
  // When it is shown.
  'state_\\w+ (min|max)?level visible \\w*duration oneshot framesCount',
  // Names, hints for drawing, and a ripple's own colour.
  'id name drawable dither opacity effectColor',
);

/** What `<aapt:attr>` may hold in place of an attribute. */
const KNOWN_INLINE = /:(?:fillColor|strokeColor|drawable)$/;

function unknownPartsOf(element: Element): string[] {
  const { tag, attributes } = element;
  if (tag === 'attr') {
    const name = attributes.get('name') ?? '';
    return KNOWN_INLINE.test(name) ? [] : [name];
  }
  if (!KNOWN_ELEMENT.test(tag)) return [`<${tag}>`];
  return [...attributes.keys()].filter((key) => {
    const [prefix, name] = key.split(':');
    const isForAndroid = name && prefix !== 'xmlns' && prefix !== 'tools';
    return isForAndroid && !KNOWN_ATTRIBUTE.test(name);
  });
}

/** Each of a vector's many paths asks the same of it. */
function remembered<Result>(
  find: (element: Element) => Result,
): (element: Element) => Result {
  const known = new WeakMap<Element, Result>();
  return (element) => {
    const result = known.get(element) ?? find(element);
    known.set(element, result);
    return result;
  };
}

/** A vector's tint, for one, can be written inside it. */
const inlineAttributesOf = remembered((vector) => childrenOf(vector, 'attr'));
const targetsOf = remembered(
  (animated) =>
    new Set(
      childrenOf(animated, 'target').map((one) => attributeOf(one, 'name')),
    ),
);

function isAnimated(lineage: readonly Element[]): boolean {
  const names = lineage.flatMap((one) => attributeOf(one, 'name') ?? []);
  return lineage.some(
    (element) =>
      element.tag === 'animated-rotate' ||
      (element.tag === 'animated-vector' &&
        names.some((name) => targetsOf(element).has(name))),
  );
}

/** `painted` is the gradient's path, or else the gradient itself. */
export function tellOfSurroundings(
  gradient: Element,
  painted: Element,
  resources: Resources,
): void {
  const lineage = lineageOf(painted);
  const holder = gradient === painted ? gradient.parent : painted;
  const hasParts = holder?.tag === 'shape' || holder?.tag === 'path';
  const siblings = hasParts ? holder.children : [];
  const inside = [gradient, ...gradient.children, ...siblings];
  const leaveOut = (cause: string): void =>
    resources.warn(
      'drawable-effect',
      `${cause}; if the result looks right, give ${optionName('allow', 'drawable-effect')}`,
    );
  const vary = (cause: string): void =>
    resources.note(
      `${cause}; if that does not matter, give ${optionName('allow', 'drawable-variant')}`,
    );
  const isTrue = (element: Element, name: string): boolean =>
    resources.text(element, name) === 'true';
  const drawable = lineage.find(({ tag }) => tag === 'vector');
  const inlined = drawable ? inlineAttributesOf(drawable) : [];
  const parts = [...lineage, ...inside, ...inlined];
  for (const part of new Set(parts.flatMap(unknownPartsOf)))
    leaveOut(`${quote(part)} is not understood, and was left out`);
  if (holder?.tag === 'shape') {
    if (isTrue(gradient, 'useLevel'))
      leaveOut('useLevel shrinks it with its level, and it was read in full');
    if (
      holder.children.some((one) => one.tag === 'gradient' && one !== gradient)
    )
      leaveOut("what it keeps of the shape's other <gradient> was left out");
  } else if (holder && holder.tag !== 'path') {
    leaveOut(`Android draws no gradient in ${quote(`<${holder.tag}>`)}`);
  }
  if (isAnimated(lineage))
    resources.warn(
      'animation',
      'it is animated, and the animation was left out',
    );
  for (const element of lineage) {
    // A shape is never mirrored.
    if (drawable && isTrue(element, 'autoMirrored'))
      vary('it is mirrored where text runs from right to left');
    const from = attributeOf(element, 'fromDegrees') ?? '0';
    if ((attributeOf(element, 'toDegrees') ?? from) !== from)
      vary('it turns further as its level rises');
  }
}
