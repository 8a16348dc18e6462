import type { Format } from '../../kit/format.ts';

export const ts: Format<'ts', string> = {
  name: 'ts',
  description: 'a TypeScript module for the web, canvas and React Native',
  extensions: ['.ts'],
  write: async (items, settings) => (await import('./write.ts')).writeTypeScript(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: { title: 'a canvas', shapes: ['linear', 'radial', 'conic'], features: ['focus', 'tilt'] },
  holdsMany: true,
};
