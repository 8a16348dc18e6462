import type { Format } from '../../kit/format.ts';

export const svgFilter: Format<'svg-filter', string> = {
  name: 'svg-filter',
  description: 'a gradient map as an SVG filter, for filter: url(#id)',
  extensions: ['.filter.svg'],
  write: async (items) => (await import('./write.ts')).writeSvgFilter(items),
  states: { title: 'a gradient map' },
  holdsMany: true,
};
