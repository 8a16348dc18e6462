// Which format a file is in. Its content decides before its name does.
import type { Format } from '../kit/format.ts';
import type { FormatTable } from '../kit/format-table.ts';
import type { FileSource, Source } from '../kit/source.ts';
import { GradconvError } from '../support/errors.ts';

export interface Detected {
  readonly format: Format;
  readonly source: FileSource;
}

/**
 * A bare list of stops, such as `red, blue`, has no signature, so any text that
 * begins without braces, tags or control characters may be one.
 */
function mayBeStopList({ text }: Source): boolean {
  return /^[^\p{Cc}{}<>]+$/u.test(text.slice(0, 2000).replace(/\s/g, ' '));
}

async function mostLikely(
  source: Source,
  candidates: readonly Format[],
  named: Format | undefined,
): Promise<Format | undefined> {
  const likely: Format[] = [];
  for (const format of candidates) {
    const isOwnExtension = format === named && format.read !== undefined;
    const confidence = format.detect
      ? await format.detect(source)
      : isOwnExtension;
    if (confidence === 'certain') return format;
    if (confidence) likely.push(format);
  }
  return likely.find((format) => format === named) ?? likely[0];
}

export async function detect(
  opened: FileSource,
  table: FormatTable,
): Promise<Detected> {
  const named = table.matchForReading(opened.name)?.format;
  // Formats that read ranges go first, since their files may be too large to
  // load whole.
  const rangeReaders = table.formats.filter(({ readsRanges }) => readsRanges);
  const ranged = await mostLikely(opened, rangeReaders, named);
  if (ranged) return { format: ranged, source: opened };
  const source = await opened.whole();
  const likeliest = await mostLikely(source, table.formats, named);
  const format = likeliest ?? (named?.read && named);
  if (format) return { format, source };
  if (!named && mayBeStopList(source))
    return { format: table.named('css', 'read'), source };
  throw new GradconvError(
    'unknown-format',
    `not a gradient file; gradconv reads ${table.names('read').join(', ')}`,
  );
}
