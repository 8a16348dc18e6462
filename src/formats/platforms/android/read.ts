import { locator } from '../../../encodings/text/locate.ts';
import {
  type Element,
  parseDocument,
} from '../../../encodings/xml/document.ts';
import type { Label } from '../../../kit/account.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { Source } from '../../../kit/source.ts';
import type { Size } from '../../../model/geometry/geometry.ts';
import type { GradientBody } from '../../../model/gradient.ts';
import type { WarningKind } from '../../../support/kinds.ts';
import { checkLimit } from '../../../support/limits.ts';
import { faded, withDrawableEffects } from './effects.ts';
import { attributeOf, statesOf } from './elements.ts';
import { paintAlphaOf, whyNotDrawn } from './fills.ts';
import { readGradientColor } from './gradient-color.ts';
import { projectOf } from './project.ts';
import { type Resolution, resolve } from './resolve.ts';
import { Resources } from './resources.ts';
import { readShapeGradient } from './shape.ts';
import { frameOf } from './vector.ts';
import { tellOfSurroundings } from './vocabulary.ts';

/** A gradient where it paints something. */
interface Use {
  readonly gradient: Element;
  /** Its path, or else the gradient itself. */
  readonly painted: Element;
  readonly paint: string;
}

/**
 * The states of the selector's item that holds it, and the id of its layer.
 * https://developer.android.com/guide/topics/resources/drawable-resource#StateList
 */
function itemRoleOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const outer = itemRoleOf(element.parent);
  if (element.tag !== 'item') return outer;
  const isInSelector = /selector$/.test(element.parent?.tag ?? '');
  const own = isInSelector
    ? statesOf(element).join('-') || 'default'
    : attributeOf(element, 'id')?.replace(/^.*\//, '');
  return [outer, own].filter(Boolean).join('-') || undefined;
}

/** A path's gradient is written inside it, or is a file in `res/color`. */
function usesOf(element: Element, peek: Resources['peek']): Use[] {
  if (element.tag !== 'path') {
    // A gradient inside a path's `<aapt:attr>` is read with that path.
    const isInPath = element.parent?.parent?.tag === 'path';
    if (element.tag !== 'gradient' || isInPath) return [];
    return [{ gradient: element, painted: element, paint: 'fill' }];
  }
  return ['fill', 'stroke'].flatMap((paint) => {
    const inline = element.children.find(({ attributes }) =>
      attributes.get('name')?.endsWith(`:${paint}Color`),
    )?.children[0];
    const written = attributeOf(element, `${paint}Color`) ?? '';
    const gradient =
      inline ?? (written.startsWith('@') ? peek(written).value : '');
    if (typeof gradient === 'string' || gradient.tag !== 'gradient') return [];
    return [{ gradient, painted: element, paint }];
  });
}

/** The gradient, without what the drawable around it does to its colours. */
function readPaint(
  { gradient, painted, paint }: Use,
  size: Size | undefined,
  resources: Resources,
): GradientBody {
  if (painted.tag === 'path') {
    // This tells of a colour file's variants.
    resources.text(painted, `${paint}Color`);
    const frame = frameOf(painted, resources);
    const body = readGradientColor(gradient, frame, resources);
    return faded(body, resources.number(painted, `${paint}Alpha`, 1));
  }
  const shape = gradient.parent;
  if (shape?.tag !== 'shape')
    return readGradientColor(gradient, undefined, resources);
  const body = readShapeGradient(gradient, shape, size, resources);
  return faded(body, paintAlphaOf(shape, resources));
}

function labelOf({ painted, paint }: Use, place: Label['place']): Label {
  const isPath = painted.tag === 'path';
  const gradients = isPath
    ? painted.children.flatMap(({ children }) => children.slice(0, 1))
    : [painted];
  return {
    name: isPath ? attributeOf(painted, 'name') : undefined,
    place,
    role: itemRoleOf(painted) ?? paint,
    covers: gradients.map(({ offset }) => ({ start: offset, end: offset + 1 })),
  };
}

/** One that is cut short before its namespace must still be reported. */
function mayBeDrawable(text: string): boolean {
  if (text.includes('schemas.android.com')) return true;
  const root = /<([\w-]+)[\s/>]/.exec(text)?.[1];
  return root
    ? /^(?:vector|shape)$/.test(root) && /^\s*</.test(text)
    : /^\s*(?:<\?xml|<!--|<vector|<shape|$)/.test(text);
}

export async function readAndroid(
  { text }: Source,
  context: ReadContext,
): Promise<void> {
  if (!mayBeDrawable(text)) return;
  const { settings } = context;
  const locate = locator(text);
  const { elements } = parseDocument(text, locate);
  const project = await projectOf(text, elements, context);
  const resolved = new Map<string, Resolution>();
  const peek = (written: string): Resolution => {
    const known = resolved.get(written) ?? resolve(written, project, settings);
    resolved.set(written, known);
    return known;
  };
  const noted = new Set<string>();
  // Release 1.1 skipped these, so they come last and the others keep their
  // numbers.
  const farFetched: (() => void)[] = [];
  for (const use of elements.flatMap((element) => usesOf(element, peek))) {
    const { gradient, painted } = use;
    const label = labelOf(use, () => locate(painted.offset));
    const reason = whyNotDrawn(painted);
    if (reason) {
      context.settle(label, 'off', reason);
      continue;
    }
    const warnings = new Map<string, WarningKind>();
    const resources = new Resources(
      peek,
      (kind, message) => warnings.set(message, kind),
      (message) => {
        if (!noted.has(message))
          context.note('drawable-variant', message, locate(painted.offset));
        noted.add(message);
      },
    );
    context.attempt(label, () => {
      checkLimit('gradients', context.count + farFetched.length + 1);
      const paint = readPaint(use, settings.size, resources);
      const { isFarFetched } = resources;
      const body = withDrawableEffects(paint, painted, resources);
      tellOfSurroundings(gradient, painted, resources);
      const add = (): void => {
        context.add(label, (warn) => {
          for (const [message, kind] of warnings) warn(kind, message);
          return body;
        });
      };
      if (isFarFetched) farFetched.push(add);
      else add();
    });
  }
  for (const add of farFetched) add();
}
