import { locator } from '../../../encodings/text/locate.ts';
import {
  type Element,
  parseDocument,
} from '../../../encodings/xml/document.ts';
import type { Span } from '../../../kit/marks.ts';
import { withOwnOpacity } from '../../../kit/own-opacity.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { ReadSettings } from '../../../kit/settings.ts';
import type { Source } from '../../../kit/source.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import { clamp } from '../../../support/numbers.ts';
import type { Warn } from '../../../support/warnings.ts';
import { readGradientColor } from './gradient-color.ts';
import { attributeOf, Resources } from './resources.ts';
import { readShapeGradient } from './shape.ts';
import { frameOf } from './vector.ts';

type Reader = (warn: Warn) => GradientBody;

/** A path's gradient is written inside it, or is a file in `res/color`. */
function pathReaders(
  path: Element,
  resources: Resources,
  settings: ReadSettings,
): Reader[] {
  return ['fill', 'stroke'].flatMap((paint) => {
    const inline = path.children.find(({ attributes }) =>
      attributes.get('name')?.endsWith(`:${paint}Color`),
    )?.children[0];
    const gradient =
      inline ?? resources.resolve(attributeOf(path, `${paint}Color`) ?? '');
    if (typeof gradient === 'string' || gradient.tag !== 'gradient') return [];
    const read: Reader = (warn) => {
      const frame = frameOf(path, resources, warn);
      const body = readGradientColor(gradient, frame, resources, warn);
      const value = clamp(resources.number(path, `${paint}Alpha`, 1), 0, 1);
      const loss = `its path's ${paint}Alpha of ${value} was left out`;
      const opacity = value < 1 ? { value, loss } : undefined;
      return withOwnOpacity(body, opacity, settings, warn);
    };
    return [read];
  });
}

function readersOf(
  element: Element,
  resources: Resources,
  { settings }: ReadContext,
): Reader[] {
  if (element.tag === 'path') return pathReaders(element, resources, settings);
  // A gradient inside a path's `<aapt:attr>` is read with that path.
  const isInPath = element.parent?.parent?.tag === 'path';
  if (element.tag !== 'gradient' || isInPath) return [];
  if (element.parent?.tag === 'shape') {
    return [
      (warn) => readShapeGradient(element, settings.size, resources, warn),
    ];
  }
  return [(warn) => readGradientColor(element, undefined, resources, warn)];
}

/** The element, or the gradients that are written inside a path. */
function coverOf(element: Element): Span[] {
  const gradients =
    element.tag === 'path'
      ? element.children.flatMap(({ children }) => children.slice(0, 1))
      : [element];
  return gradients.map(({ offset }) => ({ start: offset, end: offset + 1 }));
}

export async function readAndroid(
  { text }: Source,
  context: ReadContext,
): Promise<void> {
  const mayBeDrawable =
    text.includes('schemas.android.com') ||
    /^\s*(?:<\?xml|<!--|<vector|<shape|$)/.test(text);
  if (!mayBeDrawable) return;
  const locate = locator(text);
  const { elements } = parseDocument(text, locate);
  const needsResources = elements.some(
    ({ tag }) => tag === 'path' || tag === 'gradient',
  );
  const resources = await Resources.load(needsResources ? text : '', context);
  for (const element of elements) {
    const label = {
      name: element.tag === 'path' ? attributeOf(element, 'name') : undefined,
      place: () => locate(element.offset),
    };
    const readers = readersOf(element, resources, context);
    for (const read of readers)
      context.add({ ...label, covers: coverOf(element) }, read);
  }
}
