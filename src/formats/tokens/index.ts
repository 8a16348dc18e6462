import { looksLikeTokens } from '../../codecs/json/detect.ts';
import type { Format } from '../../kit/format.ts';

export const tokens: Format<'tokens', string> = {
  name: 'tokens',
  description: 'design tokens (DTCG 2025.10)',
  extensions: ['.tokens.json', '.tokens'],
  detect: ({ text }) => looksLikeTokens(text) && 'likely',
  read: async (source, context) => (await import('./read.ts')).readTokens(source, context),
  readOptions: ['foreground', 'define', 'stack', 'size'],
  write: async (items, settings) => (await import('./write.ts')).writeTokens(items, settings),
  writeOptions: ['tolerance', 'keepStops'],
  states: { title: 'a gradient token', alpha: 'premultiplied' },
  holdsMany: true,
};
