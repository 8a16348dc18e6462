import type { Format } from '../../kit/format.ts';
import { zipKind } from '../../kit/zip-kind.ts';

export const zip: Format<'zip'> = {
  name: 'zip',
  description: "a zip of gradient files, such as Krita's resource bundle",
  extensions: ['.zip', '.bundle'],
  unsearchedExtensions: ['.zip', '.bundle'],
  sharedExtensions: ['.bundle'],
  detect: async (source) => (await zipKind(source)) !== undefined && 'certain',
  read: async (source, context) =>
    (await import('./read.ts')).readZip(source, context),
  readsRanges: true,
  readOptions: [
    'method',
    'foreground',
    'background',
    'define',
    'noise',
    'scope',
    'loadPath',
    'stack',
    'used',
    'noSnap',
    'size',
  ],
  isNeverEmpty: true,
};
