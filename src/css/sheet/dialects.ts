// Sends a stylesheet to the reader for its dialect.
import type { ReadContext } from '../../kit/read-context.ts';
import type { Syntax } from '../sass/compiler.ts';
import { hasSassName, isIndented } from '../sass/spellings.ts';
import { readStylesheet, type Sheet } from './stylesheet.ts';

const SASS_MARKS =
  /^[^\S\n]*(?:\$[\w-]+\s*:|@(?:use|forward|mixin|include|each|function)\s)/m;

/** Goes by the extension or, failing that, by syntax that only Sass has. */
export function isSass(css: string, fileName: string): boolean {
  if (hasSassName(fileName)) return true;
  if (/\.(?:css|less|pcss|postcss)$/i.test(fileName)) return false;
  return SASS_MARKS.test(css);
}

/** Without `sass`, which is the text to compile, the sheet is CSS. */
export async function readDialect(
  sheet: Sheet,
  sass: string | undefined,
  context: ReadContext,
  syntax: Syntax = isIndented(context.fileName) ? 'indented' : 'scss',
): Promise<void> {
  if (sass === undefined) return readStylesheet(sheet, context);
  const { readSass } = await import('../sass/read.ts');
  return readSass(sheet, { text: sass, syntax }, context);
}
