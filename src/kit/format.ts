import type { ReadOptions, WriteOptions, WriteSettings } from './options.ts';
import type { ReadContext } from './read-context.ts';
import type { WriteItem } from './write-item.ts';

/** A file's content. The text is decoded when first asked for. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly text: string;
}

export type Reader = (source: Source, context: ReadContext) => void;
export type Writer = (items: readonly WriteItem[], settings: WriteSettings) => string | Uint8Array;

/** What is known of a format without loading its code. */
export interface Format<Name extends string = string> {
  readonly name: Name;
  readonly description: string;
  /** Lower case, with the dot. The first is the one written. */
  readonly extensions: readonly string[];
  /** Those of the extensions that promise something that the writer does not produce. */
  readonly readOnlyExtensions?: readonly string[];
  readonly binary?: boolean;
  /** How every such file begins. A search trusts it whatever the file is called. */
  readonly signature?: string;
  /** Recognises a text format that has no signature. */
  readonly detect?: (text: string) => boolean;
  /** Whether one file can hold several gradients. */
  readonly holdsMany: boolean | 'as-sheet';
  /** Whether it takes gradients whose colours are not known: noise, and book colours. */
  readonly takesUndrawable?: boolean;
  /** Replaces the first extension where the options call for another. */
  readonly extensionFor?: (settings: WriteSettings) => string;
  /** The options that make a difference to it. */
  readonly readOptions?: readonly (keyof ReadOptions)[];
  readonly writeOptions?: readonly (keyof WriteOptions)[];
  readonly loadReader?: () => Promise<Reader>;
  readonly loadWriter?: () => Promise<Writer>;
}
