import type { Place } from '../../support/errors.ts';

export type Locator = (offset: number) => Place;

/** Turns offsets into lines and columns. The text is indexed once, when first needed. */
export function locator(text: string): Locator {
  let lineStarts: number[] | undefined;
  return (offset) => {
    if (!lineStarts) {
      lineStarts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
    }
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - lineStarts[low] + 1 };
  };
}

/** Spaces in place of text, so that later offsets and lines stay true. */
export function blankOut(text: string): string {
  return text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
}
