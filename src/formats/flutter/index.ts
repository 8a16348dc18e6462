import type { Format } from '../../kit/format.ts';
import { snakeCase } from '../../kit/platform/names.ts';

export const flutter: Format<'flutter', string> = {
  name: 'flutter',
  description: 'Dart gradients for Flutter',
  extensions: ['.dart'],
  write: async (items, settings) => (await import('./write.ts')).writeFlutter(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: { title: 'Flutter', shapes: ['linear', 'radial', 'conic'], features: ['repeats', 'tilt'] },
  holdsMany: true,
  stemFor: snakeCase,
};
