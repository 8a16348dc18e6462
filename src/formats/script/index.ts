import { looksLikeJson, looksLikeSvg } from '../../encodings/detect.ts';
import type { Confidence, Format } from '../../kit/format.ts';
import type { Source } from '../../kit/source.ts';
import { OWN_MODULE } from './own-module.ts';

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx'];

function detect({ name, text }: Source): Confidence {
  if (OWN_MODULE.test(text)) return 'certain';
  const isNamed = EXTENSIONS.some((one) => name.toLowerCase().endsWith(one));
  return isNamed && !looksLikeJson(text) && !looksLikeSvg(text) && 'likely';
}

export const script: Format<'script'> = {
  name: 'script',
  description: 'CSS gradients in the strings of JavaScript, TypeScript and JSX',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  detect,
  read: async (source, context) =>
    (await import('./read.ts')).readScript(source, context),
  marks: async ({ text }) =>
    (await import('../../kit/text-marks.ts')).textMarks(text),
  readOptions: ['foreground', 'define', 'scope', 'stack', 'size'],
  isCode: true,
  comesLast: true,
};
