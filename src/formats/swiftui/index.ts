import type { Format } from '../../kit/format.ts';

export const swiftui: Format<'swiftui', string> = {
  name: 'swiftui',
  description: 'Swift gradients for SwiftUI',
  extensions: ['.swift'],
  write: async (items, settings) => (await import('./write.ts')).writeSwiftUi(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  // A tilt is lost with the ellipse's proportions, which the writer warns of for the box in hand.
  states: {
    title: 'SwiftUI',
    alpha: 'premultiplied',
    shapes: ['linear', 'radial', 'conic'],
    features: ['tilt'],
  },
  holdsMany: true,
};
