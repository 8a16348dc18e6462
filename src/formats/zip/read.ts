// A zip as one input, whose folders and files become groups. The command line
// opens a zip file as a folder instead.
import { cutShort } from '../../encodings/binary/window.ts';
import { Archive } from '../../kit/archive.ts';
import { addEmbedded } from '../../kit/embedded.ts';
import type {
  KnownBy,
  PackFormats,
  ReadContext,
} from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';
import { isRecoverable } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';

const SIGNATURE_BYTES = 4;

/**
 * Files that are recognised by name come first, and Lottie's last, so that the
 * gradients that earlier releases read keep their indexes.
 */
async function gradientFilesIn(
  archive: Archive,
  formats: PackFormats,
): Promise<string[]> {
  const found: Record<KnownBy, string[]> = { name: [], content: [], claim: [] };
  for (const path of archive.files.keys()) {
    const knownBy = await formats.recognisesInPack(archive.candidate(path));
    if (knownBy) found[knownBy].push(path);
  }
  return archive.withoutLinksAmong(Object.values(found).flat());
}

async function addFile(
  archive: Archive,
  path: string,
  context: ReadContext,
): Promise<void> {
  const label = { name: path, place: { path } };
  const folders = [
    ...path.split('/').slice(0, -1),
    context.host.formats.stemOf(path),
  ];
  const countBefore = context.count;
  try {
    await addEmbedded(context, await archive.content(path), {
      fileName: path,
      neighbors: archive.neighborsOf(path),
      label,
      relabel: ({ group }) => ({
        group: [...folders, ...group].slice(0, LIMITS.depth),
      }),
    });
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    context.skip(label, error);
  }
  const nameWarning =
    context.count > countBefore ? archive.nameWarning(path) : undefined;
  for (const warning of [nameWarning, archive.duplicateEntryWarning(path)]) {
    if (warning) context.passOn({ ...warning, place: label.place });
  }
}

export async function readZip(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const kind = await zipKind(source);
  if (kind === 'other') {
    throw context.error(
      'no-gradient',
      "this is another program's document, and not a pack of gradient files; check the file",
    );
  }
  if (!kind) {
    if (source.size < SIGNATURE_BYTES) throw cutShort(source.size);
    throw context.error(
      'syntax',
      'not a zip: it does not begin with PK; get a complete copy',
    );
  }
  const archive = await Archive.open(source, context.host.neighbors?.unpacking);
  for (const path of await gradientFilesIn(archive, context.host.formats)) {
    await addFile(archive, path, context);
  }
}
