import type { Capabilities } from '../model/capabilities.ts';
import type { Mark } from './marks.ts';
import type { ReadContext } from './read-context.ts';
import type {
  ReadOptionName,
  WriteOptionName,
  WriteSettings,
} from './settings.ts';
import type { Candidate, Source } from './source.ts';
import type { WriteItem } from './write-item.ts';

/**
 * `certain` is for a signature. Among formats that are only `likely`, the
 * file's extension decides.
 */
export type Confidence = 'certain' | 'likely' | false;

/** A row of the format table, or a plugin. It needs `read`, `write` or both. */
export interface Format<
  Name extends string = string,
  Data extends string | Uint8Array = string | Uint8Array,
> {
  /** Lower-case letters, digits and hyphens. */
  readonly name: Name;
  readonly description: string;
  /** Lower case, with the dot. The first is the one written. */
  readonly extensions: readonly string[];

  /**
   * Without this, the format is `likely` for its own extensions and for nothing
   * else.
   */
  detect?(source: Source): Confidence | Promise<Confidence>;
  read?(source: Source, context: ReadContext): void | Promise<void>;
  /**
   * What looks like a gradient in the raw input: a pattern for `source.text`,
   * or a function. A mark for which `read` adds, skips or settles nothing is
   * reported as `not-read`.
   */
  readonly marks?:
    | RegExp
    | ((source: Source) => Iterable<Mark> | Promise<Iterable<Mark>>);
  /**
   * The file is not loaded first: `detect` and `read` fetch what they need with
   * `source.range`.
   */
  readonly readsRanges?: boolean;
  /** The options that make a difference to it. */
  readonly readOptions?: readonly ReadOptionName[];

  write?(
    items: readonly WriteItem[],
    settings: WriteSettings,
  ): Data | Promise<Data>;
  readonly writeOptions?: readonly WriteOptionName[];
  /** What it can state. Default: a ramp of sRGB stops with straight alpha. */
  readonly states?: Capabilities;
  /**
   * Whether one file can hold several gradients; `as-sheet` needs the sheet
   * option for that.
   */
  readonly holdsMany?: boolean | 'as-sheet';
  /** Its output would garble a terminal. */
  readonly binary?: boolean;

  /**
   * @internal Extensions that are read but not written, since they imply
   * content that the writer does not produce.
   */
  readonly readOnlyExtensions?: readonly string[];
  /**
   * @internal Extensions whose files a search counts but does not open, unless
   * its pattern names the extension.
   */
  readonly unsearchedExtensions?: readonly string[];
  /**
   * @internal Extensions that other programs use too. Such a file belongs to
   * this format only if it is a zip.
   */
  readonly sharedExtensions?: readonly string[];
  /**
   * @internal Whether a file with another format's extension is this one's. A
   * search counts such a file, and opens it only if this format is included.
   */
  readonly claims?: (file: Candidate) => Promise<boolean>;
  /**
   * @internal Its extensions are a language's, and tell nothing of gradients.
   * They do not choose an output's format, and such files in a pack are extras.
   */
  readonly isCode?: boolean;
  /**
   * @internal Release 1.1 did not read it. Among a search's inputs its files
   * come last, so that the others' gradients and outputs keep their names.
   */
  readonly comesLast?: boolean;
  /**
   * @internal An empty file with its extension was cut short, rather than
   * holding no gradient.
   */
  readonly isNeverEmpty?: boolean;
  /** @internal Ends the message about a sound file with no gradient. */
  readonly whyNoGradient?: string;
  /**
   * @internal It takes gradients whose colours are not known: noise, and book
   * colours.
   */
  readonly takesUndrawable?: boolean;
  /** @internal Replaces `states` where the options make a difference to it. */
  readonly statesFor?: (settings: WriteSettings) => Capabilities;
  /**
   * @internal Adapts a file's name, without its extension, to the platform's
   * naming rules.
   */
  readonly stemFor?: (stem: string) => string;
  /** @internal The type that a file of this name declares. */
  readonly typeNameFor?: (fileName: string) => string;
  /**
   * @internal Replaces the first extension where the options call for another.
   */
  readonly extensionFor?: (settings: WriteSettings) => string;
}
