// The format table's entries for Photoshop. All three formats hold gradients as
// descriptors, which the files beside this one read.
import type { Format } from '../../kit/format.ts';
import { startsWith } from '../../kit/source.ts';

export const grd: Format<'grd', Uint8Array> = {
  name: 'grd',
  description: 'Photoshop and Paint Shop Pro gradients',
  extensions: ['.grd', '.jgd', '.pspgradient'],
  readOnlyExtensions: ['.jgd', '.pspgradient'],
  detect: (source) => startsWith(source, '8BGR') && 'certain',
  read: async (source, context) =>
    (await import('./grd/read.ts')).readGrd(source, context),
  readOptions: ['method', 'foreground', 'background', 'define', 'noise'],
  write: async (items) => (await import('./grd/write.ts')).writeGrd(items),
  writeOptions: ['tolerance', 'keepStops'],
  states: {
    title: 'a .grd',
    spaces: ['srgb', 'srgb-linear', 'oklab'],
    features: [
      'spline',
      'opacity-track',
      'midpoint',
      'mirrored',
      'mixed-hues',
      'full-turn',
    ],
  },
  holdsMany: true,
  binary: true,
  isNeverEmpty: true,
  takesUndrawable: true,
};

const EXTENSIONS = ['.psd', '.psb'];

export const psd: Format<'psd'> = {
  name: 'psd',
  description: 'Photoshop documents',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  detect: (source) => startsWith(source, '8BPS') && 'certain',
  read: async (source, context) =>
    (await import('./psd/read.ts')).readPsd(source, context),
  readsRanges: true,
  readOptions: [
    'foreground',
    'background',
    'define',
    'noise',
    'stack',
    'used',
    'noSnap',
  ],
  isNeverEmpty: true,
  whyNoGradient: 'painted pixels are not gradients, but fills and effects are',
};

export const asl: Format<'asl'> = {
  name: 'asl',
  description: 'Photoshop layer styles',
  extensions: ['.asl'],
  unsearchedExtensions: ['.asl'],
  detect: ({ bytes }) =>
    String.fromCharCode(...bytes.subarray(2, 6)) === '8BSL' && 'certain',
  read: async (source, context) =>
    (await import('./asl/read.ts')).readAsl(source, context),
  readsRanges: true,
  readOptions: ['foreground', 'background', 'define', 'noise', 'stack'],
  isNeverEmpty: true,
};
