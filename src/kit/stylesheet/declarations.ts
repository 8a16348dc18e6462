// From one declaration to its gradients.
import { orFailure, UndefinedVariableError } from '../../codecs/css/cascade/substitute.ts';
import { PLAIN_COLORS, parseCssColor } from '../../codecs/css/parse/loose-color.ts';
import { type Layer, layersOf, readLayer } from '../../codecs/css/sheet/layers.ts';
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import type { Locator } from '../../codecs/text/locate.ts';
import type { Color } from '../../color/types.ts';
import { type GradientBody, isTranslucent } from '../../model/gradient.ts';
import { GradconvError, type Place, type Warn } from '../../support/errors.ts';
import { layerName } from '../../support/names.ts';
import type { Label, ReadContext } from '../read-context.ts';
import { backgroundOf } from './background.ts';
import { svgPicturesIn } from './data-urls.ts';
import { isUtilityVariable } from './guesses.ts';
import type { Page, Subject } from './page.ts';

export interface Candidate {
  readonly statement: Statement;
  readonly page: Page;
  readonly name: string;
  /** Where an offset in the statement lies in the file that was read. */
  readonly locate: Locator;
}

const LESS_REMEDY =
  'this is Less that needs evaluating; compile it and pipe it in, as in lessc a.less | gradconv -';

/** `currentColor` is the element's `color`, unless the user chose one. */
function foregroundOf({ element, styles }: Subject, chosen: Color): Color {
  if (!chosen.role) return chosen;
  const parse = (text: string): Color | undefined =>
    parseCssColor(text, { ...PLAIN_COLORS, isDark: styles.cascade.environment.isDark });
  const text = orFailure(() => styles.property(element, 'color', (value) => parse(value) !== undefined));
  return (typeof text === 'string' && parse(text)) || chosen;
}

/** A utility class with no colours of its own is no gradient, and neither is `var(--image)` where rules disagree. */
function isInvented(layer: Layer, { value }: Statement): boolean {
  const resolved = orFailure(layer.resolve);
  if (resolved instanceof UndefinedVariableError) return isUtilityVariable(resolved.variable);
  return !(resolved instanceof GradconvError) && resolved.doubts.length > 0 && !/-gradient\(/i.test(value);
}

function readOne(
  layer: Layer,
  { statement, page }: Candidate,
  { settings, fileName }: ReadContext,
  warn: Warn,
): GradientBody {
  const needsPage = /currentcolor|light-dark/i.test(String(layer.resolve().node));
  const subject = needsPage ? page.subjectOf(statement.block) : undefined;
  const foreground = subject ? foregroundOf(subject, settings.foreground) : settings.foreground;
  const body = orFailure(() =>
    readLayer(layer, {
      foreground,
      size: settings.size,
      warn,
      isDark: subject?.styles.cascade.environment.isDark,
    }),
  );
  if (!(body instanceof GradconvError)) return body;
  const isLess = /@[\w{-]/.test(statement.value) || /\.less$/i.test(fileName);
  throw isLess ? new GradconvError('syntax', LESS_REMEDY) : body;
}

async function addPictures(
  pictures: readonly string[],
  labelAt: (index: number) => Label,
  context: ReadContext,
): Promise<void> {
  for (const [i, svg] of pictures.entries()) {
    const label = labelAt(i);
    await context.addEmbedded(svg, {
      from: 'svg',
      label,
      relabel: (_gradient, at, count) => ({ name: layerName(label.name ?? '', at, count) }),
    });
  }
}

export async function addDeclaration(candidate: Candidate, context: ReadContext): Promise<void> {
  const { statement, page, name, locate } = candidate;
  const { value, offset, block, property = '' } = statement;
  const valuePlace = (): Place => locate(offset + Math.max(0, value.search(/\S/)));
  const pictures = svgPicturesIn(statement);
  let layers: Layer[] = [];
  context.attempt({ name, place: valuePlace }, () => {
    layers = layersOf(statement, (part) => page.resolve(part)).filter(
      (layer) => !isInvented(layer, statement),
    );
  });
  const count = layers.length + pictures.length;
  const isBackground = layers.length > 0 && /^background(?:-image)?$/.test(property);
  const background = isBackground
    ? backgroundOf(statement, page.subjectOf(block), {
        ...PLAIN_COLORS,
        foreground: context.settings.foreground,
      })
    : undefined;
  const bodies = layers.map((layer) => {
    const warnings: Parameters<Warn>[] = [];
    return {
      layer,
      warnings,
      body: orFailure(() => readOne(layer, candidate, context, (...warning) => warnings.push(warning))),
    };
  });
  const showsColor =
    background?.color && bodies.every(({ body }) => body instanceof GradconvError || isTranslucent(body));
  for (const [i, { layer, warnings, body }] of bodies.entries()) {
    const place =
      layer.at >= offset && layer.at < offset + value.length ? (): Place => locate(layer.at) : valuePlace;
    context.add({ name: layerName(name, i, count), place }, (warn) => {
      if (body instanceof GradconvError) throw body;
      const lost = [
        ...(background?.uncarried(layer.item) ?? []),
        ...(showsColor ? ['background-color'] : []),
      ];
      for (const other of lost)
        warn('value-ignored', `the rule's ${other} is no part of the gradient and was left out`);
      for (const warning of warnings) warn(...warning);
      return body;
    });
  }
  await addPictures(
    pictures,
    (i) => ({ name: layerName(name, layers.length + i, count), place: valuePlace }),
    context,
  );
}
