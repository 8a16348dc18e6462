// The command's inputs, and what reading one of them gives.
import type { Finding } from '../../kit/account.ts';
import type { Archive } from '../../kit/archive.ts';
import type { ReadInput } from '../../kit/source.ts';
import type { Gradient } from '../../model/gradient.ts';
import type { Message, Warning } from '../../support/warnings.ts';
import { readablePath } from '../system/paths.ts';

export interface Named {
  /** What messages call it. */
  readonly label: string;
  /** Its path under -d, which mirrors the inputs: folders, then a file name. */
  readonly route: readonly string[];
}

export interface FileInput extends Named {
  readonly kind: 'file';
  readonly path: string;
  /** The same for every path to one file. See `identityOf`. */
  readonly identity: string;
  /** It was found in a folder, a glob or a zip, and not named directly. */
  readonly isSearched: boolean;
  /** A search found it, in a format that release 1.1 did not read. */
  readonly comesLast?: boolean;
  /**
   * It is reached through a link, so its text may be that of any file on the
   * machine.
   */
  readonly isLinked: boolean;
  /** For a file in a zip. The path and the identity are then the zip's. */
  readonly inside?: {
    readonly archive: Archive;
    readonly path: string;
    /**
     * It was recognised by its content and not by its name. Such files come
     * last, so that they cannot change the names or the order of the others.
     */
    readonly isKnownByContent: boolean;
  };
}

/** What could not be found or examined. */
export interface FailedInput extends Named {
  readonly kind: 'failed';
  readonly path: string;
  readonly error: unknown;
  readonly isSearched: boolean;
  /** It stands for one file, so it keeps that file's output name. */
  readonly isFile: boolean;
}

export type Input =
  | FileInput
  | FailedInput
  | (Named & { readonly kind: 'stdin'; readonly identity?: string })
  | (Named & { readonly kind: 'literal'; readonly text: string })
  | (Named & { readonly kind: 'preset'; readonly name: string });

export function namesFor(
  path: string,
  route: readonly string[],
): Named & { readonly path: string } {
  return { path, label: readablePath(path), route: route.map(readablePath) };
}

/** A file that a search saw and did not open. */
export interface Unopened {
  readonly label: string;
  /** What the summary calls it, if it is read when it is asked for. */
  readonly unsearchedKind?: string;
  /** Only for a file that begins as text does. */
  readonly open?: () => ReadInput | Promise<ReadInput>;
}

/** An operand that led to nothing. */
export function isMissing(input: Input): boolean {
  return input.kind === 'failed' && !input.isSearched;
}

export function comesLast(input: Input): boolean {
  return input.kind === 'file' && input.comesLast === true;
}

/** One gradient of an input, chosen and edited. */
export interface Entry {
  readonly gradient: Gradient;
  readonly source: string;
  /**
   * The source without the folders that lead to it, for outputs that must not
   * depend on where they were made.
   */
  readonly title: string;
  /** Its number in its file, from 1. */
  readonly index: number;
  /** What it does in a design document. Other formats' roles are not shown. */
  readonly role?: string;
  readonly warnings: readonly Warning[];
}

export interface Loaded {
  readonly status: 'read' | 'failed' | 'passed-over';
  readonly format?: string;
  readonly entries: readonly Entry[];
  /** What became of everything in it that looks like a gradient. */
  readonly account: readonly Finding[];
  /** The warnings and notes that are about none of the entries. */
  readonly otherMessages?: readonly Message[];
  /**
   * It was passed over because its gradients lack a variable or a file. As a
   * broken file does, it keeps the name of its output.
   */
  readonly isUnresolved?: boolean;
  /** It is Sass that does not compile, so it may hold gradients unseen. */
  readonly isUncompiled?: boolean;
  /** Gradients that were chosen, but that an edit did not suit. */
  readonly unedited?: readonly Entry[];
  /**
   * Some gradient of the input is missing from the entries, through a fault
   * that has been reported.
   */
  readonly isPartial?: boolean;
  /** Why gradients may be missing, even if no message has reported it. */
  readonly incompleteReason?: string;
  /**
   * The paths of the other files that its reader asked for, whether or not they
   * exist, with their stamps.
   */
  readonly dependencies?: ReadonlyMap<string, string>;
  /** Its reader looked through the run's other inputs. */
  readonly usesOthers?: boolean;
  /** While watching: what a file that now fails held before. */
  readonly lastGood?: readonly Entry[];
}

/** An input that failed is counted as that. */
export function countNotRead({ status, account }: Loaded): number {
  if (status === 'failed') return 0;
  return account.filter((row) => row.status === 'not-read').length;
}
