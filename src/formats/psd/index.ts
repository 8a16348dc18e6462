import type { Format } from '../../kit/format.ts';
import { startsWith } from '../../kit/source.ts';

const EXTENSIONS = ['.psd', '.psb'];

export const psd: Format<'psd'> = {
  name: 'psd',
  description: 'Photoshop documents',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  detect: (source) => startsWith(source, '8BPS') && 'certain',
  read: async (source, context) => (await import('./read.ts')).readPsd(source, context),
  readsRanges: true,
  readOptions: ['foreground', 'background', 'define', 'noise', 'stack'],
  isNeverEmpty: true,
};
