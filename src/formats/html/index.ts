import { CSS_CAPABILITIES } from '../../codecs/css/print/capabilities.ts';
import type { Format } from '../../kit/format.ts';

export const html: Format<'html', string> = {
  name: 'html',
  description: 'a gallery page to browse and copy from',
  extensions: ['.html', '.htm'],
  write: async (items, settings) => (await import('./write.ts')).writeHtml(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size', 'colorFormat', 'property'],
  states: CSS_CAPABILITIES,
  holdsMany: true,
  takesUndrawable: true,
};
