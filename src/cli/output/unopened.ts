// What the summary says of the files that a search did not open.
import { plural } from '../../support/errors.ts';
import type { Unopened } from '../input/input.ts';

const EXTENSIONS_SHOWN = 3;

function countsOf(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys.toSorted())
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** How many files of each kind would be read if they were asked for. */
export function unsearchedCounts(
  files: readonly Unopened[],
): Map<string, number> {
  return countsOf(files.flatMap(({ unsearchedKind }) => unsearchedKind ?? []));
}

function likeliestExtensions(files: readonly Unopened[]): string[] {
  const texts = files.filter(({ open }) => open);
  const counts = countsOf(
    texts.flatMap(
      ({ label }) => /\.\w{1,10}$/.exec(label.toLowerCase())?.[0] ?? [],
    ),
  );
  return [...counts]
    .sort(([, m], [, n]) => n - m)
    .slice(0, EXTENSIONS_SHOWN)
    .map(([extension]) => extension);
}

function unsearchedSentence(files: readonly Unopened[]): string {
  const counts = unsearchedCounts(files);
  const kinds = Array.from(counts, ([kind, count]) =>
    plural(count, `${kind} file`),
  );
  const last = kinds.pop();
  if (!last) return '';
  if (kinds.length === 0 && [...counts.values()][0] === 1)
    return `${last} was not opened (--include all opens it)`;
  const list = kinds.length > 0 ? `${kinds.join(', ')} and ${last}` : last;
  return `${list} were not opened (--include all opens them)`;
}

/**
 * As in "1 .vue file and 3 psd files were not opened (--include all opens them),
 * 9 files of other kinds not opened (such as .xaml; list --all looks into them)".
 * Empty for no files.
 */
export function unopenedNote(files: readonly Unopened[]): string {
  const others = files.filter(({ unsearchedKind }) => !unsearchedKind);
  const extensions = likeliestExtensions(others).join(', ');
  const hint =
    extensions && ` (such as ${extensions}; list --all looks into them)`;
  const parts = [
    unsearchedSentence(files),
    others.length > 0 &&
      `${plural(others.length, 'file')} of other kinds not opened${hint}`,
  ];
  return parts.filter(Boolean).join(', ');
}
