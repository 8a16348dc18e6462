// Which format a file is in. Its content decides before its name does.
import type { Format } from '../kit/format.ts';
import { type FormatTable, isOptIn } from '../kit/format-table.ts';
import type { FileSource, Source } from '../kit/source.ts';
import { GradconvError, isRecoverable } from '../support/errors.ts';

export interface Detected {
  readonly format: Format;
  readonly source: FileSource;
}

/** A bare list of stops has nothing to recognise it by but being a little plain text. */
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
    const confidence = format.detect ? await format.detect(source) : isOwnExtension;
    if (confidence === 'certain') return format;
    if (confidence) likely.push(format);
  }
  return likely.find((format) => format === named) ?? likely[0];
}

/** Whether a file's beginning is surely that of a format that can be read, whatever the file is called. */
export async function recogniseHead(
  source: Source,
  candidates: readonly Format[],
): Promise<Format | undefined> {
  try {
    for (const format of candidates)
      if (format.read && !isOptIn(format) && (await format.detect?.(source)) === 'certain') return format;
  } catch (error) {
    // Any file at all may come here, in any encoding.
    if (!isRecoverable(error) || error.code !== 'syntax') throw error;
  }
  return undefined;
}

export async function detect(opened: FileSource, table: FormatTable): Promise<Detected> {
  const named = table.matchExtension(opened.name)?.format;
  const ranged = await mostLikely(
    opened,
    table.formats.filter(({ readsRanges }) => readsRanges),
    named,
  );
  if (ranged) return { format: ranged, source: opened };
  const source = await opened.whole();
  const format = (await mostLikely(source, table.formats, named)) ?? (named?.read && named);
  if (format) return { format, source };
  if (!named && mayBeStopList(source)) return { format: table.named('css', 'read'), source };
  throw new GradconvError(
    'unknown-format',
    `not a gradient file; gradconv reads ${table.names('read').join(', ')}`,
  );
}
