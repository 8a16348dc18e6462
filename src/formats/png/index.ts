import type { Format } from '../../kit/format.ts';

export const png: Format<'png'> = {
  name: 'png',
  description: 'a PNG swatch',
  extensions: ['.png'],
  binary: true,
  signature: '\x89PNG',
  holdsMany: 'as-sheet',
  writeOptions: ['size', 'depth', 'dither', 'sheet'],
  loadWriter: async () => (await import('./write.ts')).writePng,
};
