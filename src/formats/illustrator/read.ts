import { badValue } from '../../kit/design-stops.ts';
import { Inventory } from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { boxOf, placeByMatrix } from '../../model/geometry/from-matrix.ts';
import {
  DEFAULT_GEOMETRY,
  fractionOfBox,
  type Geometry,
} from '../../model/geometry/geometry.ts';
import { type Matrix, multiply } from '../../model/geometry/matrix.ts';
import type { GradientBody } from '../../model/gradient.ts';
import { quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';
import { reworded } from '../../support/wording.ts';
import {
  boundsOfOutline,
  LINEAR_MATRIX,
  layersOf,
  type Painting,
  paintingsIn,
  RADIAL_MATRIX,
  swatchesIn,
} from './artwork.ts';
import {
  type Definition,
  definitionsIn,
  nameIn,
  rampOf,
} from './definitions.ts';
import { GradientMarks } from './marks.ts';
import { namesAround } from './nesting.ts';
import { partsInUse } from './parts.ts';
import { byteText, privateData } from './private-data.ts';
import { reportRamplessArt } from './rampless.ts';
import { hasPathsOnCanvas, pageToCanvas } from './symbols.ts';

const KNOWN_PROFILE =
  /(?:Coated|Uncoated) FOGRA\d+|Japan Color \d+|GRACoL|Adobe RGB \(1998\)|Display P3|ProPhoto/;

/** The circle that Illustrator draws when a radial swatch fills a square. */
const SWATCH_CIRCLE = {
  ...DEFAULT_GEOMETRY.radial,
  radii: [fractionOfBox(0.5), fractionOfBox(0.5)],
} as Geometry;

/** By the first operand of `Xy`, in the order of Illustrator's own list. */
const BLEND_MODES: readonly string[] = [
  'Normal',
  'Multiply',
  'Screen',
  'Overlay',
  'Soft Light',
  'Hard Light',
  'Color Dodge',
  'Color Burn',
  'Darken',
  'Lighten',
  'Difference',
  'Exclusion',
  'Hue',
  'Saturation',
  'Color',
  'Luminosity',
];

interface PlacedPainting extends Painting {
  /** Set where its path is on the canvas, and not on the page as its matrix is. */
  readonly toCanvas?: Matrix;
}

function withGeometry(
  ramp: GradientBody,
  { shape }: Definition,
  painting: PlacedPainting,
  warn: Warn,
  warnOfOpacity?: () => void,
): GradientBody {
  if (painting.blendMode !== 0) {
    const name = BLEND_MODES[painting.blendMode];
    const mode = reworded({ now: name ? ` "${name}"` : '', before: '' });
    warn(
      'blend-mode',
      `its blend mode${mode} was left out, so it looks as it would by itself`,
    );
  }
  warnOfOpacity?.();
  const operator = shape === 'linear' ? LINEAR_MATRIX : RADIAL_MATRIX;
  const matrix = painting.matrices.get(operator);
  const [minX, minY, maxX, maxY] = boundsOfOutline(painting.outline);
  const box = boxOf(maxX - minX, maxY - minY);
  if (matrix && box) {
    const pageToBox: Matrix = painting.toCanvas
      ? multiply([1, 0, 0, 1, -minX, -minY], painting.toCanvas)
      : [1, 0, 0, -1, -minX, maxY];
    const toBox = multiply(pageToBox, matrix);
    return placeByMatrix(ramp, shape, toBox, box, painting.focus);
  }
  warn(
    'layout-not-read',
    'its placement is in a form that is not known, so only its colours were read',
  );
  return ramp;
}

/** A profile is noticed only if the PDF wrapper names it in plain text. */
function profileWarning(pdf: string, isCmyk: boolean): string | undefined {
  const named = KNOWN_PROFILE.exec(pdf)?.[0];
  const isRelevant = named && isCmyk !== /RGB|P3|ProPhoto/.test(named);
  return isRelevant
    ? `the document names the profile ${quote(named)}, but its colours were read as ${isCmyk ? 'SWOP' : 'sRGB'}`
    : undefined;
}

export async function readIllustrator(
  { bytes }: Source,
  context: ReadContext,
): Promise<void> {
  const document = await privateData(bytes);
  const definitions = definitionsIn(document);
  const isCmyk = /^%AI9_ColorModel: 2/m.test(document);
  const pdf = byteText(bytes);
  const warning = profileWarning(pdf, isCmyk);
  const read = (name: string, warn: Warn): [GradientBody, Definition] => {
    const definition = definitions.get(name);
    if (!definition) throw badValue('its definition');
    if (warning) warn('color-profile', warning);
    return [rampOf(definition, isCmyk, warn), definition];
  };
  const inventory = new Inventory(context);
  const parts = partsInUse(document);
  const marks = new GradientMarks(document, parts);
  const add = (painting: PlacedPainting, symbol?: string): void => {
    const { name, role, outline } = painting;
    const holder = symbol ?? outline.object.layer?.name;
    const label = {
      name,
      role,
      group: holder ? [holder] : [],
      ancestors: [symbol ?? [], namesAround(outline.object)].flat(),
      opacity: layerOpacity(painting.opacity),
    };
    const isLate = symbol !== undefined || painting.isInPoints;
    inventory.add(label, isLate ? 'late' : 'used', {
      read: (warn, warnOfOpacity) =>
        withGeometry(...read(name, warn), painting, warn, warnOfOpacity),
      covers: marks.coversOf(painting.start),
    });
  };
  const layers = layersOf(document);
  for (const painting of paintingsIn(document, layers)) add(painting);
  const symbols = parts.filter(({ kind }) => kind === 'Symbol');
  const canvas = pageToCanvas(document);
  for (const symbol of symbols) {
    const toCanvas = hasPathsOnCanvas(symbol, document) ? canvas : undefined;
    for (const painting of paintingsIn(document, symbol.art))
      add({ ...painting, toCanvas }, nameIn(symbol.name));
  }
  // Most definitions belong to stock brushes and symbols, so only the painted
  // ones and the swatches are listed.
  for (const { name, start } of swatchesIn(document)) {
    inventory.add({ name, group: ['Swatches'], role: 'swatch' }, 'swatch', {
      read: (warn) => {
        const [ramp, { shape }] = read(name, warn);
        return shape === 'radial' ? { ...ramp, geometry: SWATCH_CIRCLE } : ramp;
      },
      covers: marks.coversOf(start),
    });
  }
  marks.addTo(context);
  inventory.finishDocument();
  const art = [layers, ...symbols.map((symbol) => symbol.art)];
  const texts = art.map(({ start, end }) => document.slice(start, end));
  reportRamplessArt({ document, pdf }, texts, context);
}
