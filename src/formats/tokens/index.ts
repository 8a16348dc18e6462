import { looksLikeJson } from '../../codecs/json/detect.ts';
import type { Format } from '../../kit/format.ts';

export const tokens: Format<'tokens'> = {
  name: 'tokens',
  description: 'design tokens (DTCG 2025.10)',
  extensions: ['.tokens.json', '.tokens'],
  detect: (text) => looksLikeJson(text) && /["“]\$value["”]\s*:/.test(text),
  holdsMany: true,
  readOptions: ['foreground', 'define', 'size'],
  loadReader: async () => (await import('./read.ts')).readTokens,
  writeOptions: ['tolerance', 'keepStops'],
  loadWriter: async () => (await import('./write.ts')).writeTokens,
};
