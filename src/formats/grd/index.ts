import type { Format } from '../../kit/format.ts';

export const grd: Format<'grd'> = {
  name: 'grd',
  description: 'Photoshop and GradientBody Shop Pro gradients',
  extensions: ['.grd', '.jgd', '.pspgradient'],
  readOnlyExtensions: ['.jgd', '.pspgradient'],
  binary: true,
  signature: '8BGR',
  holdsMany: true,
  takesUndrawable: true,
  readOptions: ['method', 'foreground', 'background', 'define', 'noise'],
  loadReader: async () => (await import('./read.ts')).readGrd,
  writeOptions: ['tolerance', 'keepStops'],
  loadWriter: async () => (await import('./write.ts')).writeGrd,
};
