import type { Format } from '../../kit/format.ts';

export const svg: Format<'svg'> = {
  name: 'svg',
  description: 'SVG linear and radial gradients',
  extensions: ['.svg', '.svgz'],
  readOnlyExtensions: ['.svgz'],
  detect: (text) =>
    /^\s*<(?!!doctype\s+html|html)/i.test(text) &&
    /<(?:[\w-]{1,20}:)?(?:svg|linearGradient|radialGradient)\b/i.test(text),
  holdsMany: true,
  readOptions: ['foreground', 'define'],
  loadReader: async () => (await import('./read.ts')).readSvg,
  writeOptions: ['tolerance', 'keepStops', 'size'],
  loadWriter: async () => (await import('./write.ts')).writeSvg,
};
