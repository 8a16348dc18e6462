import { looksLikeJson } from '../../encodings/detect.ts';
import type { Confidence, Format } from '../../kit/format.ts';
import { type Source, startsWith } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';

const PAINT = /"type"\s*:\s*"GRADIENT_(?:LINEAR|RADIAL|ANGULAR|DIAMOND)"/;

/**
 * What JSON may begin with: a bracket, a comment, a Markdown fence, a space or
 * a byte-order mark. Testing it first saves decoding every binary file.
 */
const JSON_OPENING = /[{[/`\s\0\xef\xfe\xff]/;

async function detect(source: Source): Promise<Confidence> {
  if (startsWith(source, 'fig-') || (await zipKind(source)) === 'figma')
    return 'certain';
  const isText =
    source.bytes.length === source.size &&
    JSON_OPENING.test(String.fromCharCode(source.bytes[0]));
  const isPaintJson = (text: string): boolean =>
    looksLikeJson(text) &&
    PAINT.test(text) &&
    /"(?:gradientHandlePositions|gradientTransform|m00)"/.test(text);
  return isText && isPaintJson(source.text) && 'certain';
}

export const figma: Format<'figma'> = {
  name: 'figma',
  description: 'Figma documents, and the JSON of its REST API and plugins',
  extensions: ['.fig'],
  unsearchedExtensions: ['.fig'],
  detect,
  read: async (source, context) =>
    (await import('./read.ts')).readFigma(source, context),
  readsRanges: true,
  // Nothing snaps here, but one command must suit every kind of document.
  readOptions: ['stack', 'used', 'noSnap'],
  isNeverEmpty: true,
};
