import { type Source, startsWith } from './source.ts';

/** Office documents, e-books and Java archives are zips too. */
const OTHER_DOCUMENT = /^(?:\[Content_Types\]\.xml|mimetype|META-INF\/MANIFEST\.MF)$/;

/** Undefined for a file that is no zip. */
export async function zipKind(source: Source): Promise<'figma' | 'sketch' | 'other' | 'pack' | undefined> {
  if (!startsWith(source, 'PK\x03\x04') && !startsWith(source, 'PK\x05\x06')) return undefined;
  const entries = await (await import('../codecs/binary/zip.ts')).zipEntries(source);
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  if (has(/^canvas\.fig$/)) return 'figma';
  if (has(/^document\.json$/) && has(/^(?:meta\.json|pages\/)/)) return 'sketch';
  return has(OTHER_DOCUMENT) ? 'other' : 'pack';
}
