import { looksLikeSvg } from '../../encodings/detect.ts';
import type { Format } from '../../kit/format.ts';
import { SVG_CAPABILITIES } from '../../render/svg/capabilities.ts';

export const svg: Format<'svg', string> = {
  name: 'svg',
  description: 'SVG gradients, and patterns for the shapes that it lacks',
  extensions: ['.svg', '.svgz'],
  readOnlyExtensions: ['.svgz'],
  detect: ({ text }) => looksLikeSvg(text) && 'likely',
  read: async (source, context) =>
    (await import('./read.ts')).readSvg(source, context),
  marks: async ({ text }) => (await import('./marks.ts')).svgMarks(text),
  readOptions: ['foreground', 'background', 'define', 'scope', 'stack', 'used'],
  write: async (items, settings) =>
    (await import('./write.ts')).writeSvg(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: SVG_CAPABILITIES,
  holdsMany: true,
};

export const svgFilter: Format<'svg-filter', string> = {
  name: 'svg-filter',
  description: 'a gradient map as an SVG filter, for filter: url(#id)',
  extensions: ['.filter.svg'],
  write: async (items, settings) =>
    (await import('./write-filter.ts')).writeSvgFilter(items, settings),
  writeOptions: ['luma'],
  states: { title: 'a gradient map' },
  holdsMany: true,
};
