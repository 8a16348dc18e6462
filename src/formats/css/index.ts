import {
  CSS_CAPABILITIES,
  EXACT_CSS_CAPABILITIES,
} from '../../css/print/capabilities.ts';
import { looksLikeJson, looksLikeSvg } from '../../encodings/detect.ts';
import type { Format } from '../../kit/format.ts';
import { optionName } from '../../support/wording.ts';

const GRADIENT = /-gradient\(|url\(\s*["']?data:image\/svg\+xml/i;
/** A script is read as CSS when it is named, but its braces are no rules. */
const OTHER_EXTENSION = /\.(?!(?:[sp]?css|postcss|sass|less|styl|txt)$)\w+$/i;
const PAGE = /^\s*<(?:!doctype\s+html|html)\b/i;

export const css: Format<'css', string> = {
  name: 'css',
  description: 'CSS or SCSS: a stylesheet, a value or a list of stops',
  extensions: ['.css', '.scss', '.sass', '.less'],
  readOnlyExtensions: ['.sass'],
  unsearchedExtensions: ['.sass', '.less'],
  detect: ({ text }) =>
    !looksLikeSvg(text) &&
    !looksLikeJson(text) &&
    !PAGE.test(text) &&
    GRADIENT.test(text) &&
    'likely',
  read: async (source, context) =>
    (await import('./read.ts')).readCss(source, context),
  marks: async ({ text, name }) =>
    OTHER_EXTENSION.test(name)
      ? (await import('../../kit/text-marks.ts')).textMarks(text)
      : (await import('../../css/sheet/marks.ts')).stylesheetMarks(text),
  readOptions: ['foreground', 'define', 'scope', 'loadPath', 'stack', 'size'],
  write: async (items, settings) =>
    (await import('./write.ts')).writeCss(items, settings),
  writeOptions: [
    'tolerance',
    'keepStops',
    'size',
    'colorFormat',
    'cssStyle',
    'property',
    'exact',
  ],
  statesFor: ({ exact }) =>
    exact
      ? EXACT_CSS_CAPABILITIES
      : { ...CSS_CAPABILITIES, remedy: `${optionName('exact')} keeps it` },
  states: CSS_CAPABILITIES,
  holdsMany: true,
  extensionFor: ({ cssStyle }) => (cssStyle === 'scss' ? '.scss' : '.css'),
};
