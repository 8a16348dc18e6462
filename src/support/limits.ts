import { GradconvError, type Place } from './errors.ts';

export const LIMITS = {
  bytes: 64 * 1024 * 1024,
  gradients: 100_000,
  stops: 65_536,
  depth: 256,
  /**
   * A file within the size limit could hold enough tiny parts to exhaust
   * memory.
   */
  parts: 2_000_000,
  /**
   * JSON lists and objects. gradconv's own JSON has fewer than 3 million in 64
   * MiB.
   */
  containers: 3_000_000,
  /**
   * The definitions and fields in a .fig's schema. Figma's own has some
   * thousands.
   */
  schema: 100_000,
  entries: 50_000,
  /**
   * What the gradient files of one zip, and of the zips inside it, may unpack
   * to.
   */
  unpacked: 256 * 1024 * 1024,
  archiveDepth: 3,
  imageSide: 16_384,
  imagePixels: 64_000_000,
} as const;

/**
 * Larger numbers mean nothing in a gradient, and their products would overflow.
 */
export const MAX_MAGNITUDE = 1e9;
/**
 * The bound on values that are computed from such numbers, and so on every
 * number in the model.
 */
export const MAX_COORDINATE = 1e12;

const LIMIT_MESSAGES = {
  bytes: 'larger than the limit of 64 MiB; split it into smaller files',
  gradients:
    'more gradients than the limit of 100,000 in a file; split it into smaller files',
  stops:
    'more stops than the limit of 65,536 in a gradient; use fewer stops or repeats',
  parts:
    'more XML elements, or tokens in a script or in one CSS value, than the limit of 2 million; split it into smaller files',
  containers:
    'more JSON lists and objects than the limit of 3 million; put the gradients in a file of their own',
  schema:
    'more definitions and fields in its schema than the limit of 100,000; save the document again',
  entries: 'more entries than the limit of 50,000 in a zip; unpack it first',
  unpacked:
    'the zip unpacks to more than the limit of 256 MiB; unpack it first',
  archiveDepth:
    'zips inside zips go deeper than the limit of 3; unpack them first',
  depth: 'nesting or references deeper than the limit of 256; flatten them',
} as const;

export function checkLimit(
  kind: keyof typeof LIMIT_MESSAGES,
  amount: number,
  place?: Place,
): void {
  if (amount > LIMITS[kind])
    throw new GradconvError('limit', LIMIT_MESSAGES[kind], place);
}

export function checkImageSize({
  width,
  height,
}: {
  readonly width: number;
  readonly height: number;
}): void {
  const isSideTooLong = Math.max(width, height) > LIMITS.imageSide;
  if (isSideTooLong || width * height > LIMITS.imagePixels) {
    throw new GradconvError(
      'limit',
      `${width}x${height} is beyond the limit of 16,384 pixels a side and 64 million in all; use a smaller size`,
    );
  }
}

/**
 * Counts what references expand to, so that a small file cannot demand
 * unbounded work. The allowance grows with the file, which keeps the cost in
 * proportion to its size.
 */
export class Budget {
  private readonly what: string;
  private readonly allowance: number;
  private remaining: number;

  constructor(what: string, fileLength: number) {
    this.what = what;
    this.allowance = Math.min(LIMITS.bytes, 2 ** 22 + 32 * fileLength);
    this.remaining = this.allowance;
  }

  /** Work that can be left undone stops here, so that the rest can finish. */
  get isHalfSpent(): boolean {
    return this.remaining < this.allowance / 2;
  }

  spend(amount: number): void {
    this.remaining -= amount;
    if (this.remaining >= 0) return;
    throw new GradconvError(
      'limit',
      `${this.what} expand beyond the limit of 4 MiB plus 32 times the file's size; write the values out`,
    );
  }
}
