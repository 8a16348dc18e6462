// The one step from bytes to text, for every text format.
import { GradconvError, quote } from '../../support/errors.ts';
import type { Warn } from '../../support/warnings.ts';

/** So many pieces are joined at a time. */
const BATCH = 4096;

/**
 * Like `String.replace`, for a global pattern that matches no empty text.
 * `String.replace` holds all its matches at once, and millions of them take
 * many times the file's size.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (match: string) => string,
): string {
  const joined: string[] = [];
  let pieces: string[] = [];
  let copiedTo = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    pieces.push(text.slice(copiedTo, match.index), replacement(match[0]));
    copiedTo = match.index + match[0].length;
    if (pieces.length < BATCH) continue;
    joined.push(pieces.join(''));
    pieces = [];
  }
  if (copiedTo === 0) return text;
  return [...joined, ...pieces, text.slice(copiedTo)].join('');
}

const DECLARED_ENCODING =
  /^\s*(?:<\?xml[^>]*?encoding\s*=\s*|@charset\s+)["']([^"']+)["']/i;
/** https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding */
const META_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const PRESCAN_BYTES = 1024;

/**
 * Detects UTF-16 and UTF-32 by their byte-order mark or, since every format
 * starts in ASCII, by where the zero bytes fall.
 */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) {
    return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  }
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  if (a > 0 && b === 0 && c > 0 && d === 0) return 'utf-16le';
  return a === 0 && b > 0 && c === 0 && d > 0 ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Streaming avoids a shortcut in some Node releases that reads Windows-1252
    // as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new GradconvError(
      'syntax',
      `the encoding ${quote(encoding)} is not supported; save the file as UTF-8`,
    );
  }
}

/** Undefined where the bytes are not valid in that encoding. */
export function decodeStrictly(
  encoding: string,
  bytes: Uint8Array,
): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * For text that declares no encoding: other encodings are almost never valid
 * UTF-8 by chance.
 */
export function decodeUnlabelled(bytes: Uint8Array): string {
  return decodeStrictly('utf-8', bytes) ?? decodeAs('windows-1252', bytes);
}

function isKnownEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, PRESCAN_BYTES));
  const inPage = /^\s*</.test(head)
    ? META_CHARSET.exec(head.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1]
    : undefined;
  // A browser ignores a page's label if it does not know it.
  const knownInPage = inPage && isKnownEncoding(inPage) ? inPage : undefined;
  return DECLARED_ENCODING.exec(head)?.[1] ?? knownInPage;
}

function decodeBytes(bytes: Uint8Array, warn: Warn): string {
  const wide = wideEncoding(bytes);
  if (wide) return decodeAs(wide, bytes);
  // Editors save as UTF-8 and leave an old declaration behind, so valid UTF-8
  // wins over it.
  const utf8 = decodeStrictly('utf-8', bytes);
  if (utf8 !== undefined) return utf8;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const declared = declaredEncoding(bytes);
  if (declared && !/^utf/i.test(declared)) return decodeAs(declared, bytes);
  warn(
    'text-encoding',
    'the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
  );
  return decodeAs('windows-1252', hasMark ? bytes.subarray(3) : bytes);
}

/**
 * Gives text with `\n` for line ends, and without a leading byte-order mark or
 * a trailing DOS end-of-file character.
 */
export function decodeText(input: Uint8Array | string, warn: Warn): string {
  const text = typeof input === 'string' ? input : decodeBytes(input, warn);
  const endOfFile = text.endsWith('\u001a') ? -1 : undefined;
  const unmarked = text.slice(0, endOfFile).replace(/^\ufeff+/, '');
  return replaceEach(unmarked, /\r\n?/g, () => '\n');
}

/**
 * Text copied from a chat or a README may keep its Markdown fence. Line numbers
 * do not move.
 */
export function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  const isFenced = /^\s*```/.test(trimmed) && trimmed.endsWith('```');
  return isFenced ? trimmed.slice(0, -3).replace(/```\w*/, '') : text;
}

/**
 * Undoes what word processors and web pages do to spaces and minus signs.
 * Offsets do not move.
 */
export function plainSpacing(text: string): string {
  if (!/[\u00a0-\uffff]/.test(text)) return text;
  return text
    .replace(/[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/g, ' ')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
}
