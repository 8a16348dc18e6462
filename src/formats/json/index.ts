import { looksLikeJson } from '../../codecs/json/detect.ts';
import type { Format } from '../../kit/format.ts';

export const json: Format<'json'> = {
  name: 'json',
  description: "gradconv's lossless JSON; also reads lists of colours and stops",
  extensions: ['.json', '.jsonc'],
  detect: looksLikeJson,
  holdsMany: true,
  takesUndrawable: true,
  readOptions: ['foreground', 'background', 'define', 'noise', 'size'],
  loadReader: async () => (await import('./read.ts')).readJson,
  loadWriter: async () => (await import('./write.ts')).writeJson,
};

/** One of the shapes that the JSON reader knows, so only writing it needs a row of its own. */
export const primitives: Format<'primitives'> = {
  name: 'primitives',
  description: "the JSON of Ruby's gradient gem",
  extensions: ['.primitives.json'],
  holdsMany: false,
  readOptions: json.readOptions,
  loadReader: json.loadReader,
  writeOptions: ['tolerance', 'keepStops'],
  loadWriter: async () => (await import('./write.ts')).writePrimitives,
};
