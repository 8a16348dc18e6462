import { distance } from 'fastest-levenshtein';
import { GradconvError, quote } from './errors.ts';

function editDistance(typed: string, candidate: string): number {
  const a = typed.toLowerCase().slice(0, 100);
  const b = candidate.toLowerCase().slice(0, 100);
  // Swapped letters are the commonest typo, and would otherwise cost two edits.
  const isShuffle =
    a.length === b.length && [...a].sort().join() === [...b].sort().join();
  const isPart = a.length > 2 && b.includes(a);
  const edits = distance(a, b);
  return isShuffle || isPart ? Math.min(1, edits) : edits;
}

/** The candidates most like the typed text, best first. */
export function nearest(
  typed: string,
  candidates: Iterable<string>,
  count: number,
): string[] {
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, edits: editDistance(typed, candidate) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The candidate that the text is probably a typo of. */
export function suggestion(
  typed: string,
  candidates: Iterable<string>,
): string | undefined {
  const [best] = nearest(typed, candidates, 1);
  if (best === undefined) return undefined;
  const allowedEdits = Math.max(1, typed.length / 3);
  return editDistance(typed, best) <= allowedEdits ? best : undefined;
}

/**
 * Checks an option against its choices, in any letter case. `whereListed`
 * stands in for a list that is too long for a message.
 */
export function choose<T extends string>(
  what: string,
  typed: string,
  choices: readonly T[],
  whereListed?: string,
): T {
  const match = choices.find(
    (choice) => choice === String(typed).trim().toLowerCase(),
  );
  if (match) return match;
  const near = suggestion(String(typed), choices);
  const list = choices.join(', ');
  const advice = near
    ? `did you mean ${near}? ${whereListed ?? `The choices are ${list}`}`
    : (whereListed ?? `the choices are ${list}`);
  throw new GradconvError(
    'usage',
    `unknown ${what} ${quote(String(typed))}; ${advice}`,
  );
}
