import type { Format } from '../../kit/format.ts';

export const svgFilter: Format<'svg-filter'> = {
  name: 'svg-filter',
  description: 'a gradient map as an SVG filter, for filter: url(#id)',
  extensions: ['.filter.svg'],
  holdsMany: true,
  loadWriter: async () => (await import('./write.ts')).writeSvgFilter,
};
