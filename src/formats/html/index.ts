import {
  CSS_CAPABILITIES,
  EXACT_CSS_CAPABILITIES,
} from '../../css/print/capabilities.ts';
import { looksLikeJson } from '../../encodings/detect.ts';
import type { Format } from '../../kit/format.ts';

const COMPONENTS = ['.vue', '.svelte'];
const PAGE = /^\s*<(?:!doctype\s+html|html)\b/i;
const PAGE_NAME = /\.(?:html?|vue|svelte)$/i;

export const html: Format<'html', string> = {
  name: 'html',
  description:
    'a gallery page to browse and copy from; reads the styles of a page or a component',
  extensions: ['.html', '.htm', ...COMPONENTS],
  readOnlyExtensions: COMPONENTS,
  unsearchedExtensions: ['.html', '.htm', ...COMPONENTS],
  detect: ({ text, name }) => {
    if (PAGE.test(text)) return 'likely';
    return PAGE_NAME.test(name) && !looksLikeJson(text) && 'likely';
  },
  read: async (source, context) =>
    (await import('./read.ts')).readHtml(source, context),
  marks: async ({ text }) =>
    (await import('../../kit/text-marks.ts')).textMarks(text),
  readOptions: [
    'foreground',
    'define',
    'scope',
    'loadPath',
    'stack',
    'used',
    'size',
  ],
  write: async (items, settings) =>
    (await import('./write.ts')).writeHtml(items, settings),
  writeOptions: [
    'tolerance',
    'keepStops',
    'size',
    'colorFormat',
    'property',
    'exact',
  ],
  statesFor: ({ exact }) => (exact ? EXACT_CSS_CAPABILITIES : CSS_CAPABILITIES),
  states: CSS_CAPABILITIES,
  holdsMany: true,
  takesUndrawable: true,
};
