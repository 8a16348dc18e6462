// Reads the gradients of one declaration, together with the rest of the
// background that they are layers of, and any SVG pictures embedded in it.

import { isTokenString, isTokenURL } from '@csstools/css-tokenizer';
import type { Locator } from '../../encodings/text/locate.ts';
import type { Label } from '../../kit/account.ts';
import { addEmbedded } from '../../kit/embedded.ts';
import type { Region, Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { stacked } from '../../model/stack.ts';
import {
  GradconvError,
  NeedsCompilerError,
  orFailure,
  type Place,
} from '../../support/errors.ts';
import { layerName } from '../../support/names.ts';
import { decodePercents } from '../../support/relative-path.ts';
import type { Warn } from '../../support/warnings.ts';
import { strongestFirst } from '../cascade/cascade.ts';
import { isUtilityVariable } from '../cascade/guesses.ts';
import type { Page, Subject } from '../cascade/page.ts';
import { UndefinedVariableError } from '../cascade/substitute.ts';
import type { ColorContext } from '../parse/color.ts';
import { findGradients } from '../parse/gradient.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import {
  type Nodes,
  nodesOf,
  splitAtCommas,
  tokensOf,
} from '../parse/nodes.ts';
import {
  type Background,
  backgroundOf,
  partsOfShorthand,
  whatShowsBeneath,
} from './background.ts';
import { colorsOn } from './colors.ts';
import { type Layer, layersOf, readLayer, resolvedNodes } from './layers.ts';
import type { Cover } from './marks.ts';
import { differencesAmongElements } from './other-elements.ts';
import type { Statement } from './statements.ts';

const VARIABLE = /^(?:--|[$@])/;
const OTHER_IMAGE_PROPERTY = /^(?:-\w+-)?(?:mask|border|list-style)/;

/**
 * A longhand's value for each layer. A `background` shorthand that overrides
 * the gradient's own declaration is ignored.
 */
function layerValues(
  longhand: string,
  own: Statement,
  ownValue: Nodes,
  { element, styles }: Subject,
): Nodes[] {
  const { cascade } = styles;
  const longhands = cascade.declared(element, longhand);
  // This is by far the commonest case, and it needs no selector matching.
  if (own.property === 'background' && longhands.length === 0) {
    return partsOfShorthand(ownValue, longhand);
  }
  const ownRank = cascade
    .declared(element, own.property ?? '')
    .find(({ statement }) => statement === own);
  const shorthands = cascade
    .declared(element, 'background')
    .filter((other) => !ownRank || strongestFirst(other, ownRank) >= 0);
  const [winner] = [...shorthands, ...longhands].sort(strongestFirst);
  const value =
    winner && orFailure(() => styles.resolve(winner.statement, element));
  if (!value || value instanceof GradconvError) return [[]];
  const nodes = nodesOf([...value.tokens]);
  return winner.statement.property === longhand
    ? splitAtCommas(nodes)
    : partsOfShorthand(nodes, longhand);
}

/** A variable, or a value outside any rule, is a whole background by itself. */
function standsAlone({ property, value, block }: Statement): boolean {
  if (property === undefined) return !/^\s*@/.test(value);
  return (
    VARIABLE.test(property) ||
    (!block.parent && !OTHER_IMAGE_PROPERTY.test(property))
  );
}

/** Undefined for a gradient that is no background, such as a mask. */
function backgroundAround(
  { statement: own, page }: Candidate,
  value: Nodes,
  context: ColorContext,
): Background | undefined {
  if (/^background(?:-image)?$/.test(own.property ?? '')) {
    const subject = page.subjectOf(own.block);
    return backgroundOf(
      (longhand) => layerValues(longhand, own, value, subject),
      context,
    );
  }
  if (!standsAlone(own)) return undefined;
  const background = backgroundOf(
    (longhand) => partsOfShorthand(value, longhand),
    context,
  );
  // A variable may be meant for a mask, and a mask's size and position get no
  // warning either.
  return VARIABLE.test(own.property ?? '')
    ? { ...background, ignoredProperties: () => [] }
    : background;
}

/** An SVG picture as a data URL: https://www.rfc-editor.org/rfc/rfc2397 */
const SVG_DATA = /^data:image\/svg\+xml([^,]*),(.*)$/is;

function decodeBase64(text: string): string {
  try {
    return new TextDecoder().decode(
      Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)),
    );
  } catch {
    return '';
  }
}

interface Picture {
  readonly svg: string;
  readonly span: Span;
}

/** The embedded pictures that hold a gradient. Most are plain icons. */
export function svgPicturesIn({ value, offset }: Statement): Picture[] {
  if (!/data:image\/svg\+xml/i.test(value)) return [];
  return tokensOf(value, offset).flatMap((token) => {
    if (!isTokenURL(token) && !isTokenString(token)) return [];
    const match = SVG_DATA.exec(token[4].value.trim());
    if (!match) return [];
    const data = decodePercents(match[2]);
    const svg = /base64/i.test(match[1]) ? decodeBase64(data) : data;
    const span = { start: token[2], end: token[2] + token[1].length };
    const hasGradient = /(?:linear|radial)Gradient|data-gradconv/.test(svg);
    return hasGradient ? [{ svg, span }] : [];
  });
}

export interface Candidate {
  readonly statement: Statement;
  readonly page: Page;
  readonly name: string;
  /** Where an offset in the statement lies in the file that was read. */
  readonly locate: Locator;
  readonly cover: Cover;
  /** A better error for an undefined variable that stands for something else. */
  readonly errorFor?: (variable: string) => GradconvError | undefined;
}

const LESS_REMEDY =
  'this is Less that needs evaluating; compile it and pipe it in, as in lessc a.less | gradconv -';

/**
 * Whether a layer only seems to be a gradient: a utility class with no colours
 * of its own, or `var(--image)` where rules disagree on its value.
 */
function isSpurious(layer: Layer, { value }: Statement): boolean {
  const resolved = orFailure(layer.resolve);
  if (resolved instanceof UndefinedVariableError) {
    return isUtilityVariable(resolved.variable);
  }
  if (resolved instanceof GradconvError) return false;
  const isGuessed = resolved.warnings.some(
    ({ kind }) => kind === 'variable-guessed',
  );
  return isGuessed && !/-gradient\(/i.test(value);
}

function readOne(
  layer: Layer,
  { statement, page, errorFor }: Candidate,
  { settings, fileName }: ReadContext,
  warn: Warn,
): GradientBody {
  const resolved = orFailure(layer.resolve);
  if (resolved instanceof UndefinedVariableError)
    throw errorFor?.(resolved.variable) ?? resolved;
  if (resolved instanceof GradconvError) throw resolved;
  const colors = colorsOn(
    () => page.subjectOf(statement.block),
    String(resolved.node),
    settings.foreground,
    warn,
  );
  const body = orFailure(() =>
    readLayer(layer, { ...colors, size: settings.size }),
  );
  if (!(body instanceof GradconvError)) return body;
  const isLess = /@[\w{-]/.test(statement.value) || /\.less$/i.test(fileName);
  throw isLess ? new NeedsCompilerError('syntax', LESS_REMEDY) : body;
}

async function addPictures(
  pictures: readonly Picture[],
  labelAt: (index: number) => Label,
  context: ReadContext,
): Promise<void> {
  for (const [i, { svg }] of pictures.entries()) {
    const label = labelAt(i);
    await addEmbedded(context, svg, {
      from: 'svg',
      label,
      relabel: (_gradient, at, count) => ({
        name: layerName(label.name ?? '', at, count),
      }),
    });
  }
}

/**
 * Each reader also warns of what the rest of the background does to its layer.
 */
function layerReaders(
  layers: readonly Layer[],
  candidate: Candidate,
  context: ReadContext,
): ((warn: Warn) => GradientBody)[] {
  if (layers.length === 0) return [];
  const colors = { ...PLAIN_COLORS, foreground: context.settings.foreground };
  const { statement, page } = candidate;
  const value = resolvedNodes(statement, (part) => page.resolve(part));
  const background = backgroundAround(candidate, value, colors);
  const differences = differencesAmongElements(
    statement,
    page,
    colors.foreground,
  );
  const read = (layer: Layer, warn: Warn): GradientBody => {
    const difference = differences.get(layer.item);
    if (difference) warn('elements-differ', difference);
    for (const other of background?.ignoredProperties(layer.item) ?? []) {
      warn(
        other === 'background-blend-mode' ? 'blend-mode' : other,
        `the rule's ${other} is no part of the gradient and was left out`,
      );
    }
    return readOne(layer, candidate, context, warn);
  };
  const quietReaders = layers.map((layer) => () => read(layer, () => {}));
  const beneath =
    background &&
    whatShowsBeneath(background, value, quietReaders, context.settings);
  const warnOfBeneath = (warn: Warn): void => {
    for (const warning of beneath?.warnings ?? []) warn(...warning);
  };
  if (context.settings.stack) {
    const asOne = (warn: Warn): GradientBody => {
      if (/\b(?:url|image-set)\(/i.test(statement.value)) {
        warn('image-layer', 'an image among its layers was left out');
      }
      warnOfBeneath(warn);
      const bodies = layers.map((layer) => read(layer, warn));
      return stacked(bodies, beneath?.color);
    };
    return [asOne];
  }
  return layers.map((layer) => (warn) => {
    warnOfBeneath(warn);
    return read(layer, warn);
  });
}

/** Settles the gradients in a value that are not among its layers. */
function settleUnusedFallbacks(
  { statement, name, cover }: Candidate,
  context: ReadContext,
): void {
  const { value, offset } = statement;
  const hasBranches = /\bif\(/i.test(value);
  if (!hasBranches && !/var\([^()]*,/i.test(value)) return;
  const covers = findGradients(nodesOf(tokensOf(value, offset))).flatMap(
    ({ name: [, , at] }) => cover(statement, { start: at, end: at + 1 }),
  );
  context.settle(
    { name, covers },
    'off',
    hasBranches
      ? 'a branch of if() that is not taken'
      : 'the fallback of a variable that is set',
  );
}

export async function addDeclaration(
  candidate: Candidate,
  context: ReadContext,
): Promise<void> {
  const { statement, page, name, locate, cover } = candidate;
  const { value, offset } = statement;
  const valuePlace = (): Place =>
    locate(offset + Math.max(0, value.search(/\S/)));
  // A gradient that came from a variable starts outside this declaration.
  const isInValue = ({ at }: Layer): boolean =>
    at >= offset && at < offset + value.length;
  const coverLayer = (layer: Layer): Region[] =>
    isInValue(layer)
      ? cover(statement, { start: layer.at, end: layer.at + 1 })
      : [];
  const pictures = svgPicturesIn(statement);
  const layers: Layer[] = [];
  context.attempt({ name, place: valuePlace, covers: cover(statement) }, () => {
    for (const layer of layersOf(statement, (part) => page.resolve(part))) {
      if (!isSpurious(layer, statement)) layers.push(layer);
      else context.account.settle({ covers: coverLayer(layer) }, 'unused');
    }
  });
  const readers = layerReaders(layers, candidate, context);
  const count = readers.length + pictures.length;
  for (const [i, read] of readers.entries()) {
    const layer = layers[i];
    const place = isInValue(layer) ? (): Place => locate(layer.at) : valuePlace;
    const covered = readers.length < layers.length ? layers : [layer];
    const covers = covered.flatMap(coverLayer);
    context.add({ name: layerName(name, i, count), place, covers }, read);
  }
  settleUnusedFallbacks(candidate, context);
  const pictureLabel = (i: number): Label => ({
    name: layerName(name, readers.length + i, count),
    place: valuePlace,
    covers: cover(statement, pictures[i].span),
  });
  await addPictures(pictures, pictureLabel, context);
}
