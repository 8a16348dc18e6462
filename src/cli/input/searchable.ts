// Which files a search opens.
import { recogniseHead } from '../../api/detect.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import { FileSource } from '../../kit/source.ts';
import { readHead } from '../system/files.ts';
import { readablePath } from '../system/paths.ts';

export interface FileRules {
  readonly formats: FormatTable;
  /** The glob, in lower case. Empty for a folder. */
  readonly pattern: string;
  /** The formats whose every extension is opened. */
  readonly included: readonly string[];
}

const SIGNATURE_BYTES = 512;

/** What the summary calls a file that is read only when it is asked for. Most PDFs are not Illustrator's. */
export function unsearchedKind(path: string, { formats, pattern, included }: FileRules): string | undefined {
  const { format, extension = '' } = formats.matchExtension(path) ?? {};
  const isAskedFor =
    included.includes(format?.name ?? '') ||
    pattern
      .split('/')
      .at(-1)
      ?.split(/[.,{}()|]/)
      .includes(extension.slice(1));
  if (!format?.unsearchedExtensions?.includes(extension) || isAskedFor) return undefined;
  return format.write || extension === '.pdf' ? extension : format.name;
}

/** Other text is not read for gradients: notes and scripts often mention one. */
export async function isGradientFile(path: string, rules: FileRules): Promise<boolean> {
  const { formats } = rules;
  if (formats.matchExtension(path)?.format.read && !unsearchedKind(path, rules)) return true;
  const head = new FileSource(readablePath(path), readHead(path, SIGNATURE_BYTES));
  return (await recogniseHead(head, formats.formats)) !== undefined;
}
