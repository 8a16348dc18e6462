// The format table's entries for application platforms. Their writers share the
// layout, stops and names beside this file.
import type { Format } from '../../kit/format.ts';
import { asciiContainerName, containerName, snakeCase } from './names.ts';

const JAVA_KEYWORD =
  /^(?:abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while)$/;

export const android: Format<'android', string> = {
  name: 'android',
  description:
    'an Android vector drawable; also reads shapes and gradient colours',
  extensions: ['.xml'],
  unsearchedExtensions: ['.xml'],
  detect: ({ text }) =>
    /^\s*</.test(text) &&
    text.includes('schemas.android.com/apk/res/android') &&
    'likely',
  read: async (source, context) =>
    (await import('./android/read.ts')).readAndroid(source, context),
  marks: async ({ text }) =>
    (await import('../../kit/text-marks.ts')).textMarks(text),
  // `stack` changes nothing, and is taken since pipelines give it.
  readOptions: ['define', 'scope', 'stack', 'size'],
  write: async (items, settings) =>
    (await import('./android/write.ts')).writeAndroid(items, settings),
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

export const compose: Format<'compose', string> = {
  name: 'compose',
  description: 'Kotlin brushes for Jetpack Compose',
  extensions: ['.kt'],
  write: async (items, settings) =>
    (await import('./compose/write.ts')).writeCompose(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size', 'package'],
  states: {
    title: 'Compose',
    alpha: 'premultiplied',
    shapes: ['linear', 'radial', 'conic'],
    features: ['repeats', 'tilt'],
  },
  holdsMany: true,
  typeNameFor: containerName,
};

export const flutter: Format<'flutter', string> = {
  name: 'flutter',
  description: 'Dart gradients for Flutter',
  extensions: ['.dart'],
  write: async (items, settings) =>
    (await import('./flutter/write.ts')).writeFlutter(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: {
    title: 'Flutter',
    shapes: ['linear', 'radial', 'conic'],
    features: ['repeats', 'tilt', 'focus'],
  },
  holdsMany: true,
  stemFor: snakeCase,
  typeNameFor: asciiContainerName,
};

export const swiftui: Format<'swiftui', string> = {
  name: 'swiftui',
  description: 'Swift gradients for SwiftUI',
  extensions: ['.swift'],
  write: async (items, settings) =>
    (await import('./swiftui/write.ts')).writeSwiftUi(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  // `tilt` is listed although SwiftUI's ellipses keep the box's proportions,
  // because the writer warns of that loss itself, once it knows the box.
  states: {
    title: 'SwiftUI',
    alpha: 'premultiplied',
    shapes: ['linear', 'radial', 'conic'],
    features: ['tilt'],
  },
  holdsMany: true,
  typeNameFor: containerName,
};

export const ts: Format<'ts', string> = {
  name: 'ts',
  description: 'a TypeScript module for the web, canvas and React Native',
  extensions: ['.ts'],
  write: async (items, settings) =>
    (await import('./ts/write.ts')).writeTypeScript(items, settings),
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: {
    title: 'a canvas',
    shapes: ['linear', 'radial', 'conic'],
    features: ['focus', 'tilt'],
  },
  holdsMany: true,
};
