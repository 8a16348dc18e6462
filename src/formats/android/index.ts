import type { Format } from '../../kit/format.ts';
import { snakeCase } from '../../kit/platform/names.ts';

const JAVA_KEYWORD =
  /^(?:abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while)$/;

export const android: Format<'android', string> = {
  name: 'android',
  description: 'an Android vector drawable; also reads shapes and gradient colours',
  extensions: ['.xml'],
  unsearchedExtensions: ['.xml'],
  detect: ({ text }) =>
    /^\s*</.test(text) && text.includes('schemas.android.com/apk/res/android') && 'likely',
  read: async (source, context) => (await import('./read.ts')).readAndroid(source, context),
  readOptions: ['define', 'size'],
  write: async (items, settings) => (await import('./write.ts')).writeAndroid(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: {
    title: 'a vector drawable',
    alpha: 'premultiplied',
    shapes: ['linear', 'radial', 'conic'],
    features: ['repeats', 'tilt'],
  },
  // A resource's name becomes a Java field.
  stemFor: (stem) => snakeCase(stem).replace(JAVA_KEYWORD, '$&_gradient'),
};
