import type { Format } from '../../kit/format.ts';
import { startsWith } from '../../kit/source.ts';

const EXTENSIONS = ['.ai', '.pdf'];

export const illustrator: Format<'illustrator'> = {
  name: 'illustrator',
  description: 'Illustrator documents, and PDFs that Illustrator saved',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  detect: (source) =>
    (startsWith(source, '%PDF-') || startsWith(source, '%!PS-Adobe')) &&
    'certain',
  read: async (source, context) =>
    (await import('./read.ts')).readIllustrator(source, context),
  // Nothing snaps here, but one command must suit every kind of document.
  readOptions: ['stack', 'used', 'noSnap'],
  isNeverEmpty: true,
};
