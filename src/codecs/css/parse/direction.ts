// A direction in CSS's own words, or the looser ones that people type.
import {
  DEFAULT_GEOMETRY,
  defaultSize,
  type Geometry,
  type Shape,
  type Size,
} from '../../../model/geometry/geometry.ts';
import { plainSpacing } from '../../text/decode.ts';
import { boxFor } from './context.ts';
import { PLAIN_COLORS } from './loose-color.ts';
import { parseNodes } from './nodes.ts';
import { parseGeometry } from './prelude.ts';

function inCssWords(direction: string, shape: Shape): string {
  const text = plainSpacing(direction)
    .trim()
    .replace(/[°º]/g, 'deg')
    .replace(/^[+-]?[\d.]+$/, '$&deg');
  if (shape === 'conic') return text.replace(/^[+-]?[\d.]/, 'from $&');
  return text.replace(/^(?:from\s+)?(?:(?:top|bottom|left|right)\s+){1,2}(?=to\s)/i, '');
}

export function parseDirection(direction: string, shape: Shape, size?: Size): Geometry | undefined {
  const box = boxFor({ ...PLAIN_COLORS, size }, defaultSize(DEFAULT_GEOMETRY.radial));
  const nodes = parseNodes(inCssWords(direction, shape));
  return nodes.length > 0 ? parseGeometry(shape, nodes, box) : undefined;
}
