import { looksLikeJson, looksLikeTokens } from '../../codecs/json/detect.ts';
import type { Format } from '../../kit/format.ts';
import { EVERYTHING } from '../../model/capabilities.ts';

export const json: Format<'json', string> = {
  name: 'json',
  description: "gradconv's lossless JSON; also reads lists of colours and stops",
  extensions: ['.json', '.jsonc'],
  detect: ({ text }) => looksLikeJson(text) && !looksLikeTokens(text) && 'likely',
  read: async (source, context) => (await import('./read.ts')).readJson(source, context),
  readOptions: ['foreground', 'background', 'define', 'noise', 'stack', 'size'],
  write: async (items) => (await import('./write.ts')).writeJson(items),
  states: EVERYTHING,
  holdsMany: true,
  takesUndrawable: true,
};

/** One of the shapes that the JSON reader knows, so only writing it needs a row of its own. */
export const primitives: Format<'primitives', string> = {
  name: 'primitives',
  description: "the JSON of Ruby's gradient gem",
  extensions: ['.primitives.json'],
  detect: () => false,
  read: json.read,
  readOptions: json.readOptions,
  write: async (items, settings) => (await import('./write.ts')).writePrimitives(items, settings),
  writeOptions: ['tolerance', 'keepStops'],
  states: { title: 'a list of primitives' },
};
