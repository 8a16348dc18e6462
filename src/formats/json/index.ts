// The rows of the formats that are JSON: gradconv's own and other tools',
// primitives, and design tokens.
import { looksLikeJson, looksLikeTokens } from '../../encodings/detect.ts';
import type { Format } from '../../kit/format.ts';
import { EVERYTHING } from '../../model/capabilities.ts';

export const json: Format<'json', string> = {
  name: 'json',
  description:
    "gradconv's lossless JSON; also reads lists of colours and stops",
  extensions: ['.json', '.jsonc'],
  detect: ({ text }) =>
    looksLikeJson(text) && !looksLikeTokens(text) && 'likely',
  read: async (source, context) =>
    (await import('./json/read.ts')).readJson(source, context),
  marks: async (source) => (await import('./marks.ts')).jsonMarks(source),
  readOptions: ['foreground', 'background', 'define', 'noise', 'stack', 'size'],
  write: async (items) => (await import('./json/write.ts')).writeJson(items),
  states: EVERYTHING,
  holdsMany: true,
  takesUndrawable: true,
};

/**
 * One of the shapes that the JSON reader knows, so only writing it needs a row
 * of its own.
 */
export const primitives: Format<'primitives', string> = {
  name: 'primitives',
  description: "the JSON of Ruby's gradient gem",
  extensions: ['.primitives.json'],
  detect: () => false,
  read: json.read,
  marks: json.marks,
  readOptions: json.readOptions,
  write: async (items, settings) =>
    (await import('./json/write.ts')).writePrimitives(items, settings),
  writeOptions: ['tolerance', 'keepStops'],
  states: { title: 'a list of primitives' },
};

export const tokens: Format<'tokens', string> = {
  name: 'tokens',
  description: 'design tokens (DTCG 2025.10)',
  extensions: ['.tokens.json', '.tokens'],
  detect: ({ text }) => looksLikeTokens(text) && 'likely',
  read: async (source, context) =>
    (await import('./tokens/read.ts')).readTokens(source, context),
  marks: json.marks,
  readOptions: ['foreground', 'define', 'stack', 'size'],
  write: async (items, settings) =>
    (await import('./tokens/write.ts')).writeTokens(items, settings),
  writeOptions: ['tolerance', 'keepStops'],
  states: { title: 'a gradient token', alpha: 'premultiplied' },
  holdsMany: true,
};
