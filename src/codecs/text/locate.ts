import type { Place } from '../../support/errors.ts';
import { countWhile } from '../../support/search.ts';

export type Locator = (offset: number) => Place;

/** Turns offsets into lines and columns. The text is indexed once, when first needed. */
export function locator(text: string): Locator {
  let lineStarts: number[] | undefined;
  return (offset) => {
    if (!lineStarts) {
      lineStarts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
    }
    const line = Math.max(
      1,
      countWhile(lineStarts, (start) => start <= offset),
    );
    return { line, column: offset - lineStarts[line - 1] + 1 };
  };
}

/** Spaces in place of text, so that later offsets and lines stay true. */
export function blankOut(text: string): string {
  return text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
}
