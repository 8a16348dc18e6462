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

interface Use {
  readonly read: Reader;
  readonly role: string;
}

/**
 * The states of the selector's item that holds it, and the id of its layer.
 * https://developer.android.com/guide/topics/resources/drawable-resource#StateList
 */
function itemRoleOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const outer = itemRoleOf(element.parent);
  if (element.tag !== 'item') return outer;
  const states = [...element.attributes].flatMap(([name, value]) => {
    const state = /:state_(\w+)$/.exec(name)?.[1];
    if (!state) return [];
    return value === 'false' ? `not-${state}` : state;
  });
  const isInSelector = /selector$/.test(element.parent?.tag ?? '');
  const own = isInSelector
    ? states.join('-') || 'default'
    : attributeOf(element, 'id')?.replace(/^.*\//, '');
  return [outer, own].filter(Boolean).join('-') || undefined;
}

/** A path's gradient is written inside it, or is a file in `res/color`. */
function pathReaders(
  path: Element,
  resources: Resources,
  settings: ReadSettings,
): Use[] {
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
    return [{ read, role: itemRoleOf(path) ?? paint }];
  });
}

function readersOf(
  element: Element,
  resources: Resources,
  { settings }: ReadContext,
): Use[] {
  if (element.tag === 'path') return pathReaders(element, resources, settings);
  // A gradient inside a path's `<aapt:attr>` is read with that path.
  const isInPath = element.parent?.parent?.tag === 'path';
  if (element.tag !== 'gradient' || isInPath) return [];
  const read: Reader = (warn) =>
    element.parent?.tag === 'shape'
      ? readShapeGradient(element, settings.size, resources, warn)
      : readGradientColor(element, undefined, resources, warn);
  return [{ read, role: itemRoleOf(element) ?? 'fill' }];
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
    for (const { read, role } of readersOf(element, resources, context))
      context.add({ ...label, role, covers: coverOf(element) }, read);
  }
}
