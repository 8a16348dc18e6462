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
import { quote, UnreadableKindError } from '../../support/errors.ts';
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
import { type Definition, definitionsIn, rampOf } from './definitions.ts';
import { GradientMarks } from './marks.ts';
import { namesAround } from './nesting.ts';
import { byteText, privateData } from './private-data.ts';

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

function withGeometry(
  ramp: GradientBody,
  { shape }: Definition,
  painting: Painting,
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
  const [left, bottom, right, top] = boundsOfOutline(painting.outline);
  const box = boxOf(right - left, top - bottom);
  if (matrix && box) {
    const pageToBox: Matrix = [1, 0, 0, -1, -left, top];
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
function profileWarning(
  bytes: Uint8Array,
  isCmyk: boolean,
): string | undefined {
  const named = KNOWN_PROFILE.exec(byteText(bytes))?.[0];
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
  const warning = profileWarning(bytes, isCmyk);
  const read = (name: string, warn: Warn): [GradientBody, Definition] => {
    const definition = definitions.get(name);
    if (!definition) throw badValue('its definition');
    if (warning) warn('color-profile', warning);
    return [rampOf(definition, isCmyk, warn), definition];
  };
  const inventory = new Inventory(context);
  const marks = new GradientMarks(document);
  const layers = layersOf(document);
  for (const painting of paintingsIn(document, layers)) {
    const { name, role, outline } = painting;
    const layer = outline.object.layer?.name;
    const ancestors = namesAround(outline.object);
    const opacity = layerOpacity(painting.opacity);
    inventory.add(
      { name, group: layer ? [layer] : [], ancestors, opacity, role },
      'used',
      {
        read: (warn, warnOfOpacity) =>
          withGeometry(...read(name, warn), painting, warn, warnOfOpacity),
        covers: marks.coversOf(painting.start),
      },
    );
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
  inventory.finish();
  if (/^\/Mesh X!/m.test(document.slice(layers.start, layers.end))) {
    context.skip(
      { name: 'mesh', covers: [] },
      new UnreadableKindError(
        'a mesh has no single ramp of colours; export it as an image',
        { offset: 0 },
      ),
    );
  }
}
