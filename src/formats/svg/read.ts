// Reads an SVG's gradients, each with the geometry that it has on the first
// shape that it paints:
//
//   <linearGradient id="warm">                       only a template
//     <stop stop-color="gold"/><stop offset="1" stop-color="red"/>
//   </linearGradient>
//   <radialGradient id="sun" href="#warm" r="40%"/>  takes the stops of `warm`
//   <circle r="50" fill="url(#sun)"/>                gives `sun` its box

import { locator } from '../../encodings/text/locate.ts';
import {
  type Document,
  type Element,
  hrefOf,
  lookUp,
  parseDocument,
} from '../../encodings/xml/document.ts';
import { NOT_PAINTED } from '../../kit/account.ts';
import type { Span } from '../../kit/marks.ts';
import { withOwnOpacity } from '../../kit/own-opacity.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import {
  GradconvError,
  type Place,
  quote,
  UnreadableKindError,
  withPlace,
} from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import {
  FIGMA_FILL,
  figmaFillName,
  isInFallback,
  readFigmaFill,
} from './figma-fills.ts';
import { addForeignGradients } from './foreign.ts';
import { firstPaintings } from './painted.ts';
import { readGeometry } from './read-geometry.ts';
import { opacityOf } from './shape-effects.ts';
import { readRamp, stopElements } from './stops.ts';
import { stylesOf } from './styles.ts';

const FIGMA_FALLBACK = "Figma's fallback for a gradient that SVG lacks";

function isGradient(element: Element | undefined): element is Element {
  return element?.tag === 'lineargradient' || element?.tag === 'radialgradient';
}

function isOwnPattern(element: Element | undefined): boolean {
  return element?.tag === 'pattern' && element.attributes.has('data-gradconv');
}

/**
 * The gradient and those that it refers to, up to the end or the first repeat.
 */
function chainOf(gradient: Element, document: Document): Element[] {
  const chain = new Set<Element>();
  let link: Element | undefined = gradient;
  while (isGradient(link) && !chain.has(link)) {
    checkLimit('depth', chain.size);
    chain.add(link);
    link = lookUp(document, hrefOf(link));
  }
  return [...chain];
}

/**
 * Leaves out gradients that paint nothing and only lend their stops or
 * attributes to another.
 */
function withoutTemplates(
  chains: readonly Element[][],
  painted: ReadonlyMap<Element, unknown>,
): Element[][] {
  const referredTo = new Set(chains.flatMap((chain) => chain.slice(1)));
  const users = chains.filter(
    ([gradient]) => painted.has(gradient) || !referredTo.has(gradient),
  );
  const templates = new Set(users.flatMap((chain) => chain.slice(1)));
  return chains.filter(
    ([gradient]) => painted.has(gradient) || !templates.has(gradient),
  );
}

function groupOf({ attributes }: Element): string[] {
  try {
    const group: unknown = JSON.parse(attributes.get('data-group') ?? '[]');
    if (!Array.isArray(group)) return [];
    return group.every((name) => typeof name === 'string') ? group : [];
  } catch {
    return [];
  }
}

function noStops(chain: readonly Element[], place: Place): GradconvError {
  const address = hrefOf(chain[chain.length - 1]);
  const remedy = 'give it stops of its own';
  if (!address || address.startsWith('#')) {
    return new GradconvError(
      'no-gradient',
      `it has no stops, so it paints nothing; ${remedy}`,
    );
  }
  return new UnreadableKindError(
    `its stops are in ${quote(address)}, and outside files are never loaded; ${remedy}`,
    place,
  );
}

export async function readSvg(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const { text } = source;
  const locate = locator(text);
  const document = parseDocument(text, locate);
  const gradients = document.elements.filter(
    (element) =>
      isOwnPattern(element) ||
      (isGradient(element) && !isOwnPattern(element.parent)),
  );
  const patterns = gradients.some(isOwnPattern)
    ? await import('./own-patterns.ts')
    : undefined;
  const meshes = document.elements.filter(({ tag }) => tag === 'meshgradient');
  const cover = ({ offset }: Element): Span[] => [
    // No `<` can stand in a start tag, so the next one is beyond its end.
    { start: offset, end: Math.max(offset + 1, text.indexOf('<', offset + 1)) },
  ];
  for (const mesh of meshes) {
    const cause =
      'a mesh gradient has no single ramp of colours; export it as an image';
    context.skip(
      { name: mesh.attributes.get('id'), covers: cover(mesh) },
      new UnreadableKindError(cause, locate(mesh.offset)),
    );
  }
  const hasCss = /<foreignObject/i.test(text) && /-gradient\(/i.test(text);
  const figmaFills = document.elements.filter(({ attributes }) =>
    attributes.has(FIGMA_FILL),
  );
  const isFigmaFallback = (element: Element | undefined): boolean =>
    figmaFills.length > 0 && isInFallback(element);
  if (gradients.length + figmaFills.length === 0 && !hasCss) return;
  checkLimit('gradients', gradients.length);
  const { foreground } = context.settings;
  const styles = stylesOf(document, context.settings, locate, text.length);
  const painted = firstPaintings(document, gradients, styles);
  const chains = gradients.map((gradient) =>
    withPlace(
      () => locate(gradient.offset),
      () => (isOwnPattern(gradient) ? [gradient] : chainOf(gradient, document)),
    ),
  );
  for (const chain of withoutTemplates(chains, painted)) {
    const [element] = chain;
    if (isFigmaFallback(painted.get(element)?.shape)) {
      context.settle({ covers: cover(element) }, 'merged', FIGMA_FALLBACK);
      continue;
    }
    const { attributes } = element;
    const name =
      attributes.get('data-name') ??
      attributes.get('inkscape:label') ??
      attributes.get('id') ??
      context.defaultName;
    const place = (): Place => locate(element.offset);
    const parts = isOwnPattern(element) ? element.children : [];
    const covers = [element, ...parts].flatMap(cover);
    const role =
      painted.get(element)?.paint ??
      (isOwnPattern(element) ? 'fill' : 'swatch');
    if (role === 'swatch' && context.settings.used) {
      context.settle({ name, covers }, 'off', NOT_PAINTED);
      continue;
    }
    context.add({ name, place, covers, role }, (warn) => {
      const group = groupOf(element);
      checkLimit('depth', group.length);
      if (patterns && isOwnPattern(element)) {
        return patterns.patternGradient(element, { name, group });
      }
      const holder = chain.find((link) => stopElements(link).length > 0);
      if (!holder) throw noStops(chain, place());
      const painting = painted.get(element);
      const ramp = readRamp(element, holder, styles, { foreground, warn });
      const opacity = painting && opacityOf(painting, styles);
      const faded = withOwnOpacity(ramp, opacity, context.settings, warn);
      return {
        name,
        group,
        ...readGeometry(faded, chain, painting, styles, warn),
      };
    });
  }
  for (const template of new Set(chains.flatMap((chain) => chain.slice(1)))) {
    const label = {
      name: template.attributes.get('id'),
      covers: cover(template),
    };
    context.settle(
      label,
      'merged',
      'it lends its stops or settings to another',
    );
  }
  for (const shape of figmaFills) {
    const label = {
      name: figmaFillName(shape),
      place: (): Place => locate(shape.offset),
      covers: cover(shape),
    };
    context.add(label, (warn) => readFigmaFill(shape, styles, warn));
  }
  if (!hasCss) return;
  const covers = document.elements.filter(isFigmaFallback).flatMap(cover);
  context.settle({ covers }, 'merged', FIGMA_FALLBACK);
  const elements = document.elements.filter(
    (element) => !isFigmaFallback(element),
  );
  const withoutFallbacks = { ...document, elements };
  addForeignGradients(
    withoutFallbacks,
    styles,
    { text, locate, cover },
    context,
  );
}
