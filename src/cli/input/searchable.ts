// Which files a search opens, in a folder or in a zip.
import {
  type ExtensionMatch,
  type FormatTable,
  SIGNATURE_BYTES,
} from '../../kit/format-table.ts';
import { type Candidate, FileSource } from '../../kit/source.ts';
import { beginsAsZip } from '../../kit/zip-kind.ts';

export interface FileRules {
  readonly formats: FormatTable;
  /** The glob, in lower case. Empty for a folder. */
  readonly pattern: string;
  /** The extensions that --include asks for. */
  readonly included: readonly string[];
}

export interface Choice {
  /** Undefined for a file that is not opened. */
  readonly openedFor?: 'name' | 'content';
  readonly comesLast?: boolean;
  /** What the summary calls a file that is read only when it is asked for. */
  readonly unsearchedKind?: string;
  /** For a file that is not opened: whether it is text, or is known to hold some. */
  readonly isText?: boolean;
}

/**
 * What the summary calls a file that is opened only on request. Undefined if
 * the file is to be opened. A PDF is counted by its extension and not as
 * Illustrator's, since most are not.
 */
function unsearchedKindOf(
  { format, extension }: ExtensionMatch,
  { pattern, included }: FileRules,
): string | undefined {
  const wordsOfName = pattern
    .slice(pattern.lastIndexOf('/') + 1)
    .split(/[.,{}()|]/);
  const isAskedFor =
    included.includes(extension) || wordsOfName.includes(extension.slice(1));
  if (!format.unsearchedExtensions?.includes(extension) || isAskedFor)
    return undefined;
  const isByExtension = format.write || format.isCode || extension === '.pdf';
  return isByExtension ? extension : format.name;
}

function chooseByName(
  match: ExtensionMatch | undefined,
  rules: FileRules,
): Choice {
  const unsearchedKind = match && unsearchedKindOf(match, rules);
  return match?.format.read && !unsearchedKind
    ? { openedFor: 'name' }
    : { unsearchedKind };
}

/** Text has no zero bytes, unless it is UTF-16 with a byte-order mark. */
function beginsAsText(head: Uint8Array): boolean {
  const hasUtf16Mark = head[0] + head[1] === 0xff + 0xfe;
  return hasUtf16Mark || !head.includes(0);
}

/**
 * A file is opened for its extension or for a signature. Other text is not
 * searched for gradients, since notes and scripts often mention one.
 */
export async function chooseFile(
  file: Candidate,
  rules: FileRules,
): Promise<Choice> {
  const { name, readHead } = file;
  const { formats } = rules;
  const claimant = await formats.claimantOf(file);
  // A glob that ends in `.json` asks for JSON, and not for what hides in it.
  if (claimant && !rules.included.includes(claimant.extensions[0]))
    return { unsearchedKind: claimant.name };
  const match = formats.matchForReading(name);
  const choice = chooseByName(match, rules);
  const comesLast = (claimant ?? match?.format)?.comesLast;
  if (choice.openedFor) return { ...choice, comesLast };
  const head = new FileSource(name, await readHead(SIGNATURE_BYTES));
  if (await formats.recognises(head)) return { openedFor: 'content' };
  const shared = formats.matchSharedExtension(name);
  if (shared && beginsAsZip(head)) return chooseByName(shared, rules);
  return { ...choice, isText: beginsAsText(head.bytes) };
}
