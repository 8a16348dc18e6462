import type { Format } from '../../kit/format.ts';

export const css: Format<'css'> = {
  name: 'css',
  description: 'CSS or SCSS: a stylesheet, a value or a list of stops',
  extensions: ['.css', '.scss'],
  detect: (text) => /-gradient\(/i.test(text),
  holdsMany: true,
  extensionFor: ({ cssStyle }) => (cssStyle === 'scss' ? '.scss' : '.css'),
  readOptions: ['foreground', 'define', 'size'],
  loadReader: async () => (await import('./read.ts')).readCss,
  writeOptions: ['tolerance', 'keepStops', 'size', 'colorFormat', 'cssStyle', 'property'],
  loadWriter: async () => (await import('./write.ts')).writeCss,
};
