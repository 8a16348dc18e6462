import type { Format } from '../../kit/format.ts';

export const html: Format<'html'> = {
  name: 'html',
  description: 'a gallery page to browse and copy from',
  extensions: ['.html', '.htm'],
  holdsMany: true,
  takesUndrawable: true,
  writeOptions: ['tolerance', 'keepStops', 'size', 'colorFormat', 'property'],
  loadWriter: async () => (await import('./write.ts')).writeHtml,
};
