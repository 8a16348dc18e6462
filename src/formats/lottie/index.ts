import type { Format } from '../../kit/format.ts';
import { holdsAnimation, isLottie } from './detect.ts';

const EXTENSIONS = ['.lottie', '.tgs'];

export const lottie: Format<'lottie'> = {
  name: 'lottie',
  description: 'Lottie animations, as .json too',
  extensions: EXTENSIONS,
  unsearchedExtensions: EXTENSIONS,
  claims: holdsAnimation,
  detect: (source) => isLottie(source) && 'certain',
  read: async (source, context) =>
    (await import('./read.ts')).readLottie(source, context),
  readsRanges: true,
  readOptions: ['stack'],
  isNeverEmpty: true,
  comesLast: true,
};
