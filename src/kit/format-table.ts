import { choose } from '../support/choices.ts';
import { GradconvError, isRecoverable } from '../support/errors.ts';
import { baseName } from '../support/relative-path.ts';
import type { Warning } from '../support/warnings.ts';
import type { Format } from './format.ts';
import type { KnownBy, PackFormats } from './read-context.ts';
import { type Candidate, FileSource, type Source } from './source.ts';
import { beginsAsZip } from './zip-kind.ts';

/** How much of a file is looked at where its name does not say what it is. */
export const SIGNATURE_BYTES = 512;

export type Ability = 'read' | 'write';

export interface ExtensionMatch {
  readonly format: Format;
  readonly extension: string;
}

/**
 * Whether a search leaves all of a format's files unopened, unless it is asked
 * for them.
 */
export function isOptIn(format: Format): boolean {
  return format.extensions.every((extension) =>
    format.unsearchedExtensions?.includes(extension),
  );
}

function isShared({ format, extension }: ExtensionMatch): boolean {
  return format.sharedExtensions?.includes(extension) === true;
}

/** The formats of one call or one run. */
export class FormatTable implements PackFormats {
  readonly formats: readonly Format[];
  /** Warnings about unknown names in the plugins' definitions. */
  readonly warnings: readonly Warning[];
  /** Longest first, so that `a.tokens.json` is tokens. */
  private readonly extensions: readonly ExtensionMatch[];

  constructor(formats: readonly Format[], warnings: readonly Warning[] = []) {
    this.warnings = warnings;
    this.formats = formats;
    this.extensions = formats
      .flatMap((format) =>
        format.extensions.map((extension) => ({ format, extension })),
      )
      .sort((a, b) => b.extension.length - a.extension.length);
  }

  names(ability: Ability): string[] {
    return this.formats
      .filter((format) => format[ability])
      .map(({ name }) => name);
  }

  /** Refuses a format that goes only the other way. */
  checkAbility(name: string, ability: Ability): void {
    const format = this.formats.find(
      (one) => one.name === String(name).toLowerCase(),
    );
    if (!format || format[ability]) return;
    const [only, wanted] =
      ability === 'read' ? ['written', 'reads'] : ['read', 'writes'];
    throw new GradconvError(
      'usage',
      `${format.name} is only ${only}; gradconv ${wanted} ${this.names(ability).join(', ')}`,
    );
  }

  named(name: string, ability: Ability): Format {
    const what = ability === 'read' ? 'input format' : 'output format';
    this.checkAbility(name, ability);
    const known = choose(what, name, this.names(ability));
    const index = this.formats.findIndex((format) => format.name === known);
    return this.formats[index];
  }

  matchExtension(fileName: string): ExtensionMatch | undefined {
    const lower = fileName.toLowerCase();
    return this.extensions.find(
      (match) => lower.endsWith(match.extension) && !isShared(match),
    );
  }

  /** Like `matchExtension`, but `.ts` is read as a script and not as `ts`. */
  matchForReading(fileName: string): ExtensionMatch | undefined {
    const match = this.matchExtension(fileName);
    if (!match || match.format.read) return match;
    const reader = this.extensions.find(
      ({ format, extension }) => format.isCode && extension === match.extension,
    );
    return reader ?? match;
  }

  /**
   * For an extension that other programs use too, and that counts only where
   * the content agrees.
   */
  matchSharedExtension(fileName: string): ExtensionMatch | undefined {
    const lower = fileName.toLowerCase();
    return this.extensions.find(
      (match) => lower.endsWith(match.extension) && isShared(match),
    );
  }

  /**
   * Whether a file begins with the signature of a format that searches look
   * for, whatever the file is called.
   */
  async recognises(head: Source): Promise<boolean> {
    try {
      for (const format of this.formats) {
        if (!format.read || isOptIn(format)) continue;
        const confidence = await format.detect?.(head);
        if (confidence === 'certain') return true;
      }
    } catch (error) {
      // The file may be anything, so a syntax error only means no match.
      if (!isRecoverable(error) || error.code !== 'syntax') throw error;
    }
    return false;
  }

  /** The format that a file is in, in spite of another's extension. */
  async claimantOf(file: Candidate): Promise<Format | undefined> {
    for (const format of this.formats) {
      if (await format.claims?.(file)) return format;
    }
    return undefined;
  }

  async recognisesInPack(file: Candidate): Promise<KnownBy | undefined> {
    const { name: path, readHead } = file;
    const { format, extension = '' } = this.matchExtension(path) ?? {};
    if (format?.claims || (await this.claimantOf(file))) return 'claim';
    // Web pages in a pack are read-me files and previews, not gradient files.
    const isExtra =
      format?.isCode ||
      (format?.write && format.unsearchedExtensions?.includes(extension));
    if (format?.read && !isExtra) return 'name';
    const head = new FileSource(path, await readHead(SIGNATURE_BYTES));
    const isBundle = this.matchSharedExtension(path) && beginsAsZip(head);
    return isBundle || (await this.recognises(head)) ? 'content' : undefined;
  }

  /** A file's name without its folders and extension. */
  stemOf(fileName: string): string {
    const base = baseName(fileName);
    const known = this.matchExtension(base)?.extension;
    const stem = known
      ? base.slice(0, -known.length)
      : base.replace(/(?<=.)\.[^.]*$/, '');
    return stem || base;
  }
}
