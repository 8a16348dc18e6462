import { looksLikeSvg } from '../../codecs/xml/detect.ts';
import type { Format } from '../../kit/format.ts';

export const svg: Format<'svg', string> = {
  name: 'svg',
  description: 'SVG linear and radial gradients',
  extensions: ['.svg', '.svgz'],
  readOnlyExtensions: ['.svgz'],
  detect: ({ text }) => looksLikeSvg(text) && 'likely',
  read: async (source, context) => (await import('./read.ts')).readSvg(source, context),
  readOptions: ['foreground', 'define', 'scope'],
  write: async (items, settings) => (await import('./write.ts')).writeSvg(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: { title: 'SVG', shapes: ['linear', 'radial'], features: ['repeats', 'focus', 'tilt'] },
  holdsMany: true,
};
