// Opens the documents in smart objects with the ordinary readers, and tells the
// account of their gradients, which are not converted.

import { FileWindow } from '../../../encodings/binary/window.ts';
import type { Finding } from '../../../kit/account.ts';
import type { Unpacking } from '../../../kit/neighbors.ts';
import type { ReadContext, Reading } from '../../../kit/read-context.ts';
import type { ByteRanges, Source } from '../../../kit/source.ts';
import { reopened } from '../../../kit/source.ts';
import {
  GradconvError,
  holdsNoGradient,
  quoteName,
} from '../../../support/errors.ts';
import { checkLimit, LIMITS } from '../../../support/limits.ts';
import type { EmbeddedFile } from './embedded-files.ts';
import { embeddedFiles } from './embedded-files.ts';
import type { Header } from './header.ts';

/** Each may unpack to the limit on bytes, so this bounds the time. */
const MAX_DOCUMENTS = 100;
const SIGNATURE_BYTES = 16;
const REMEDY = 'in Photoshop, choose Export Contents for it, and convert that';

export interface OuterDocument {
  readonly source: Source;
  readonly header: Header;
  /** Where its layer section begins. */
  readonly layersStart: number;
  /** By the id of the file that each shows. */
  readonly layerNames: ReadonlyMap<string, string>;
}

/** Undefined for a picture, whose pixels are not gradients. */
async function formatOf(
  { start, end, fileName }: EmbeddedFile,
  source: Source,
): Promise<string | undefined> {
  const length = Math.min(SIGNATURE_BYTES, end - start);
  const signature = String.fromCharCode(...(await source.range(start, length)));
  if (signature.startsWith('8BPS')) return 'psd';
  if (/^%(?:PDF-|!PS-Adobe)/.test(signature)) return 'illustrator';
  return /<(?:\?xml|svg)/.test(signature) || /\.svgz?$/i.test(fileName)
    ? 'svg'
    : undefined;
}

function rangesOf(
  { start, end }: EmbeddedFile,
  source: Source,
  { depth, spent }: Unpacking,
): ByteRanges {
  return {
    size: end - start,
    read: (offset, wanted) => {
      const length = Math.max(0, Math.min(wanted, end - start - offset));
      // A deeper file's bytes are counted as they pass through the outermost.
      if (depth === 1) spent.bytes += length;
      checkLimit('bytes', spent.bytes);
      return source.range(start + offset, length);
    },
  };
}

/** Illustrator puts its stock swatches in every document. */
function gradientsOfDesign({ format, gradients, account }: Reading): Finding[] {
  return account.rows.filter(({ status, index = 0 }) => {
    if (status !== 'read') return status === 'not-read';
    const [group] = gradients[index - 1].group;
    return format !== 'illustrator' || group !== 'Swatches';
  });
}

function leaveOver(
  name: string | undefined,
  offset: number,
  cause: string,
  { account }: ReadContext,
): void {
  const reason = `${cause}; ${REMEDY}`;
  account.enter(
    { covers: [] },
    { status: 'not-read', name, place: { offset }, reason, isLeftOver: true },
  );
}

async function noteGradients(
  file: EmbeddedFile,
  title: string,
  opening: Promise<Reading>,
  context: ReadContext,
): Promise<void> {
  const subject = `the smart object ${quoteName(title)}`;
  try {
    for (const { name } of gradientsOfDesign(await opening)) {
      const cause = `it is in ${subject}, and smart objects are not converted`;
      leaveOver(name, file.start, cause, context);
    }
  } catch (error) {
    if (holdsNoGradient(error)) return;
    const isLimit = error instanceof GradconvError && error.code === 'limit';
    const fault = isLimit ? 'beyond the limits' : 'damaged';
    const cause = `${subject} may hold gradients, but is ${fault}`;
    leaveOver(title, file.start, cause, context);
  }
}

function isSpent({ depth, spent }: Unpacking): boolean {
  return (
    depth > LIMITS.archiveDepth ||
    spent.entries >= MAX_DOCUMENTS ||
    spent.bytes > LIMITS.bytes
  );
}

async function noteEach(
  { source, header, layersStart, layerNames }: OuterDocument,
  context: ReadContext,
): Promise<void> {
  const outer = context.host.neighbors?.smartObjects;
  const smartObjects = {
    depth: (outer?.depth ?? 0) + 1,
    spent: outer?.spent ?? { bytes: 0, entries: 0 },
  };
  // An embedded file has no files beside it.
  const neighbors = { read: () => undefined, smartObjects };
  const listing = reopened(source);
  const window = new FileWindow(listing);
  window.offset = layersStart;
  for await (const file of embeddedFiles(window, header)) {
    const from = await formatOf(file, listing);
    if (!from) continue;
    const title = layerNames.get(file.id) ?? file.fileName;
    if (isSpent(smartObjects)) {
      const cause =
        'this smart object and any after it may hold gradients, but are beyond the limits';
      leaveOver(title, file.start, cause, context);
      return;
    }
    smartObjects.spent.entries++;
    const opening = context.host.readEmbedded(
      rangesOf(file, reopened(source), smartObjects),
      { from, fileName: file.fileName, neighbors },
    );
    await noteGradients(file, title, opening, context);
  }
}

/** No fault or limit here fails the document, whose own layers are whole. */
export async function noteSmartObjects(
  document: OuterDocument,
  context: ReadContext,
): Promise<void> {
  try {
    await noteEach(document, context);
  } catch {
    if (document.layerNames.size === 0) return;
    const cause =
      'a smart object may hold gradients, but the list of their files cannot be read';
    leaveOver(undefined, document.layersStart, cause, context);
  }
}
