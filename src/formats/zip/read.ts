// A zip as one input, whose folders and files become groups. The command line opens a zip file as a folder instead.
import { cutShort } from '../../codecs/binary/window.ts';
import { Archive } from '../../kit/archive.ts';
import { addEmbedded } from '../../kit/embedded.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { zipKind } from '../../kit/zip-kind.ts';
import { isRecoverable } from '../../support/errors.ts';
import { LIMITS } from '../../support/limits.ts';

export async function readZip(source: Source, context: ReadContext): Promise<void> {
  const kind = await zipKind(source);
  if (kind === 'other')
    throw context.error(
      'no-gradient',
      "this is another program's document, and not a pack of gradient files; check the file",
    );
  if (!kind)
    throw source.size < 4
      ? cutShort(source.size)
      : context.error('syntax', 'not a zip: it does not begin with PK; get a complete copy');
  const { formats, neighbors } = context.host;
  const archive = await Archive.open(source, neighbors?.unpacking);
  for (const path of archive.files.keys()) {
    const { format, extension = '' } = formats.matchExtension(path) ?? {};
    // A pack's pages are its read-me and its previews.
    if (!format?.read || (format.write && format.unsearchedExtensions?.includes(extension))) continue;
    const label = { name: path, place: { path } };
    const folders = [...path.split('/').slice(0, -1), formats.stemOf(path)];
    try {
      await addEmbedded(context, (await archive.read(path)) ?? '', {
        fileName: path,
        neighbors: archive.neighborsOf(path),
        label,
        relabel: ({ group }) => ({ group: [...folders, ...group].slice(0, LIMITS.depth) }),
      });
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      context.skip(label, error);
    }
  }
}
