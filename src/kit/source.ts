// An input as readers see it: bytes, text, or ranges of a large file.
import { decodeText, withoutFence } from '../encodings/text/decode.ts';
import { GradconvError } from '../support/errors.ts';
import { checkLimit } from '../support/limits.ts';
import type { Warn } from '../support/warnings.ts';

/** A file that is read in pieces, so that it need not fit in memory. */
export interface ByteRanges {
  readonly size: number;
  /** Gives fewer bytes only at the end of the file. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

export type ReadInput = string | Uint8Array | ArrayBuffer | ByteRanges;

/** A file that a search has met, and has not opened yet. */
export interface Candidate {
  readonly name: string;
  readonly readHead: (length: number) => Uint8Array | Promise<Uint8Array>;
  readonly open: () => ReadInput | Promise<ReadInput>;
}

/** A file's content, as a format sees it. */
export interface Source {
  /** The file's name, or the empty string. */
  readonly name: string;
  readonly size: number;
  /**
   * All of the file. A format that `readsRanges` is sure only of its beginning.
   */
  readonly bytes: Uint8Array;
  /** The bytes as text with plain line ends, decoded when first asked for. */
  readonly text: string;
  /** The limit of 64 MiB applies to all the ranges together. */
  range(offset: number, length: number): Promise<Uint8Array>;
}

/** How much a format that reads ranges is given at first. */
const HEAD_BYTES = 1 << 16;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/**
 * A source that holds a whole file, or its beginning and a way to read more.
 */
export class FileSource implements Source {
  readonly name: string;
  readonly size: number;
  readonly bytes: Uint8Array;
  /**
   * Called if the text's encoding had to be guessed. It is set only once the
   * reader starts, since a guess during detection does not matter.
   */
  warn: Warn | undefined;
  private readonly origin: string | ByteRanges | undefined;
  private decoded: string | undefined;
  private guess: Parameters<Warn> | undefined;
  private rangeBytes: number = 0;

  constructor(name: string, bytes: Uint8Array, origin?: string | ByteRanges) {
    this.name = name;
    this.bytes = bytes;
    this.size = typeof origin === 'object' ? origin.size : bytes.length;
    this.origin = origin;
  }

  get text(): string {
    if (this.decoded === undefined) {
      const content =
        typeof this.origin === 'string' ? this.origin : this.bytes;
      const text = decodeText(content, (...guess) => {
        this.guess = guess;
      });
      this.decoded = withoutFence(text);
    }
    if (this.guess && this.warn) {
      this.warn(...this.guess);
      this.guess = undefined;
    }
    return this.decoded;
  }

  async range(offset: number, length: number): Promise<Uint8Array> {
    const end = Math.min(offset + length, this.size);
    const isInMemory = end <= Math.max(offset, this.bytes.length);
    if (typeof this.origin !== 'object' || isInMemory)
      return this.bytes.subarray(offset, end);
    this.rangeBytes += end - offset;
    checkLimit('bytes', this.rangeBytes);
    return this.origin.read(offset, end - offset);
  }

  /** The same file, with nothing yet counted against the limit on ranges. */
  reopened(): FileSource {
    return new FileSource(this.name, this.bytes, this.origin);
  }

  /** The same file with all its bytes, and out of its gzip wrapper. */
  async whole(): Promise<FileSource> {
    checkLimit('bytes', this.size);
    const { origin } = this;
    const bytes =
      typeof origin === 'object' && this.bytes.length < this.size
        ? await origin.read(0, this.size)
        : this.bytes;
    if (isGzip(bytes)) {
      const { inflate } = await import('../encodings/binary/zlib.ts');
      return new FileSource(this.name, await inflate(bytes, 'gzip'));
    }
    return bytes === this.bytes ? this : new FileSource(this.name, bytes);
  }
}

export async function openSource(
  input: ReadInput,
  name: string,
): Promise<FileSource> {
  if (typeof input === 'string') {
    checkLimit('bytes', input.length);
    return new FileSource(name, new TextEncoder().encode(input), input);
  }
  if (ArrayBuffer.isView(input)) {
    const { buffer, byteOffset, byteLength } = input;
    return new FileSource(name, new Uint8Array(buffer, byteOffset, byteLength));
  }
  if (typeof input === 'object' && input !== null) {
    if ('byteLength' in input)
      return new FileSource(name, new Uint8Array(input));
    if (typeof input.read === 'function') {
      const head = await input.read(0, Math.min(HEAD_BYTES, input.size));
      return new FileSource(name, head, input);
    }
  }
  throw new GradconvError(
    'usage',
    'the input must be text, a Uint8Array, an ArrayBuffer, or an object with size and read',
  );
}

export function startsWith({ bytes }: Source, signature: string): boolean {
  return (
    bytes.length >= signature.length &&
    [...signature].every((letter, i) => bytes[i] === letter.charCodeAt(0))
  );
}

/** The same file, with its own allowance under the limit on ranges. */
export function reopened(source: Source): Source {
  return source instanceof FileSource ? source.reopened() : source;
}

/** All of a file that was opened for ranges, and out of its gzip wrapper. */
export async function wholeOf(source: Source): Promise<Source> {
  return source instanceof FileSource ? source.whole() : source;
}
