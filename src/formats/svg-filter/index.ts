import type { Format } from '../../kit/format.ts';

export const svgFilter: Format<'svg-filter', string> = {
  name: 'svg-filter',
  description: 'a gradient map as an SVG filter, for filter: url(#id)',
  extensions: ['.filter.svg'],
  write: async (items, settings) => (await import('./write.ts')).writeSvgFilter(items, settings),
  writeOptions: ['luma'],
  states: { title: 'a gradient map' },
  holdsMany: true,
};
