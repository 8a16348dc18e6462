import type { Format } from '../../kit/format.ts';
import { zipKind } from '../../kit/zip-kind.ts';

const EXTENSIONS = ['.sketch', '.sketchpalette'];

export const sketch: Format<'sketch'> = {
  name: 'sketch',
  description: 'Sketch documents and palettes',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  detect: async (source) => {
    if (/\.sketchpalette$/i.test(source.name)) return 'certain';
    return (await zipKind(source)) === 'sketch' && 'certain';
  },
  read: async (source, context) =>
    (await import('./read.ts')).readSketch(source, context),
  readsRanges: true,
  // Nothing snaps here, but one command must suit every kind of document.
  readOptions: ['stack', 'used', 'noSnap'],
  isNeverEmpty: true,
};
