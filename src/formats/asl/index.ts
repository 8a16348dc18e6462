import type { Format } from '../../kit/format.ts';

export const asl: Format<'asl'> = {
  name: 'asl',
  description: 'Photoshop layer styles',
  extensions: ['.asl'],
  unsearchedExtensions: ['.asl'],
  detect: ({ bytes }) => String.fromCharCode(...bytes.subarray(2, 6)) === '8BSL' && 'certain',
  read: async (source, context) => (await import('./read.ts')).readAsl(source, context),
  readsRanges: true,
  readOptions: ['foreground', 'background', 'define', 'noise', 'stack'],
  isNeverEmpty: true,
};
