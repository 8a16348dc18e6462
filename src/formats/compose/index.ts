import type { Format } from '../../kit/format.ts';

export const compose: Format<'compose', string> = {
  name: 'compose',
  description: 'Kotlin brushes for Jetpack Compose',
  extensions: ['.kt'],
  write: async (items, settings) => (await import('./write.ts')).writeCompose(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size', 'package'],
  // A tilt is lost with the ellipse, which the writer warns of for the box in hand.
  states: {
    title: 'Compose',
    alpha: 'premultiplied',
    shapes: ['linear', 'radial', 'conic'],
    features: ['repeats', 'tilt'],
  },
  holdsMany: true,
};
