import { tidy } from '../support/numbers.ts';

/**
 * Fills in missing positions by the rules of CSS Images, "Color stop fixup": the ends default to 0 and 1,
 * a position never falls behind an earlier one, and runs of missing ones are spread evenly.
 */
export function fillPositions(given: readonly (number | undefined)[]): number[] {
  const positions: number[] = [];
  let known = 0;
  given.forEach((stated, i) => {
    const position = stated ?? (i === 0 ? 0 : i === given.length - 1 ? 1 : undefined);
    if (position === undefined) return;
    const start = positions[known] ?? position;
    const end = Math.max(start, position);
    for (let between = known + 1; between < i; between++) {
      positions[between] = tidy(start + ((end - start) * (between - known)) / (i - known));
    }
    positions[i] = tidy(end);
    known = i;
  });
  return positions;
}

/** Where a position lies between two stops, as a fraction of the way. */
export function midpointBetween(start: number, position: number, end: number): number {
  return end > start ? Math.round(((position - start) / (end - start)) * 1e15) / 1e15 : 0.5;
}
