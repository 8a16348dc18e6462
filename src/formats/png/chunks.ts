// https://www.w3.org/TR/png-3/#5Chunk-layout
import { crc32 } from 'node:zlib';
import { GradconvError } from '../../support/errors.ts';

export const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** The signature and the IHDR chunk, which is always first. */
export const HEADER_END = 33;
/** A length and a type come before the data, and a checksum after it. */
const FRAME_BYTES = 12;

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
  readonly end: number;
}

export function damagedPng(cause: string): GradconvError {
  return new GradconvError('truncated', `the PNG is damaged or cut short (${cause}); get a complete copy`);
}

export function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + FRAME_BYTES <= file.length; ) {
    const end = at + FRAME_BYTES + file.readUInt32BE(at);
    const type = file.toString('latin1', at + 4, at + 8);
    chunks.push({ type, data: file.subarray(at + 8, end - 4), end });
    if (type === 'IEND') return chunks;
    at = end;
  }
  throw damagedPng('it has no end');
}

export function findChunk(chunks: readonly Chunk[], type: string): Buffer | undefined {
  return chunks.find((chunk) => chunk.type === type)?.data;
}

/** The file with one more chunk, straight after its header. */
export function withChunk(file: Uint8Array, type: string, data: Uint8Array): Uint8Array {
  const chunk = Buffer.alloc(FRAME_BYTES + data.length);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, 'latin1');
  chunk.set(data, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([file.subarray(0, HEADER_END), chunk, file.subarray(HEADER_END)]);
}
