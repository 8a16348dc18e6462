import type { Format } from '../../kit/format.ts';

export const ggr: Format<'ggr'> = {
  name: 'ggr',
  description: 'GIMP and Krita gradient',
  extensions: ['.ggr'],
  signature: 'GIMP Gradient',
  detect: (text) => /^\s*GIMP\s+Gradient/i.test(text),
  holdsMany: false,
  readOptions: ['foreground', 'background'],
  loadReader: async () => (await import('./read.ts')).readGgr,
  writeOptions: ['tolerance', 'keepStops'],
  loadWriter: async () => (await import('./write.ts')).writeGgr,
};
