import type { Format } from '../../kit/format.ts';
import { startsWith } from '../../kit/source.ts';

export const grd: Format<'grd', Uint8Array> = {
  name: 'grd',
  description: 'Photoshop and Paint Shop Pro gradients',
  extensions: ['.grd', '.jgd', '.pspgradient'],
  readOnlyExtensions: ['.jgd', '.pspgradient'],
  detect: (source) => startsWith(source, '8BGR') && 'certain',
  read: async (source, context) => (await import('./read.ts')).readGrd(source, context),
  readOptions: ['method', 'foreground', 'background', 'define', 'noise'],
  write: async (items) => (await import('./write.ts')).writeGrd(items),
  writeOptions: ['tolerance', 'keepStops'],
  states: {
    title: 'a .grd',
    spaces: ['srgb', 'srgb-linear', 'oklab'],
    features: ['spline', 'opacity-track', 'midpoint', 'mirrored', 'mixed-hues', 'full-turn'],
  },
  holdsMany: true,
  binary: true,
  isNeverEmpty: true,
  takesUndrawable: true,
};
