// Tells a Lottie animation from other JSON without parsing it. It has no
// signature, but its outermost object always has these keys, in any order:
//
//   {"fr": 30, "ip": 0, "op": 90, "layers": []}

import { afterComments } from '../../encodings/detect.ts';
import {
  type Candidate,
  FileSource,
  isGzip,
  openSource,
  type Source,
} from '../../kit/source.ts';
import { beginsAsZip } from '../../kit/zip-kind.ts';
import { GradconvError } from '../../support/errors.ts';

const REQUIRED_KEYS = ['fr', 'ip', 'op', 'layers'];
const HEAD_BYTES = 2048;
/** Whichever key an exporter writes first, one of these follows soon. */
const EARLY_KEY = /"(?:fr|ip|op|nm|ddd|layers|assets|slots|fonts|chars)"\s*:/;

/**
 * A brace, space, a comment, a fence or UTF-16's zero. What is not ASCII may
 * begin a byte-order mark or another kind of space.
 */
const FIRST_BYTE = /[{\s/`\0\x80-\xff]/;

function beginsAsAnimation(bytes: Uint8Array): boolean {
  // Every input is asked, and decoding a binary one would be slow.
  if (!FIRST_BYTE.test(String.fromCharCode(bytes[0]))) return false;
  const { text } = new FileSource('', bytes.subarray(0, HEAD_BYTES));
  return text[afterComments(text)] === '{' && EARLY_KEY.test(text);
}

/** An animation that lies inside other JSON does not make that JSON one. */
function hasRequiredKeys(text: string): boolean {
  if (!REQUIRED_KEYS.every((key) => text.includes(`"${key}"`))) return false;
  const missing = new Set(REQUIRED_KEYS);
  let depth = 0;
  let stringStart: number | undefined;
  for (let i = afterComments(text); i < text.length && missing.size > 0; i++) {
    const character = text[i];
    if (stringStart === undefined) {
      if (character === '"') stringStart = i + 1;
      else if (character === '{' || character === '[') depth++;
      else if (character === '}' || character === ']') depth--;
    } else if (character === '\\') {
      i++;
    } else if (character === '"') {
      if (depth === 1) missing.delete(text.slice(stringStart, i));
      stringStart = undefined;
    }
  }
  return missing.size === 0;
}

export function isLottie(source: Source): boolean {
  if (beginsAsZip(source)) return /\.lottie$/i.test(source.name);
  const isWhole = source.bytes.length === source.size;
  return (
    isWhole && beginsAsAnimation(source.bytes) && hasRequiredKeys(source.text)
  );
}

/** Only a `.json` that begins as an animation does is read to its end. */
export async function holdsAnimation(file: Candidate): Promise<boolean> {
  if (!/\.jsonc?$/i.test(file.name)) return false;
  const head = await file.readHead(HEAD_BYTES);
  if (!isGzip(head) && !beginsAsAnimation(head)) return false;
  try {
    const source = await openSource(await file.open(), file.name);
    return isLottie(await source.whole());
  } catch (error) {
    // The fault is reported when the file is read as JSON.
    if (error instanceof GradconvError) return false;
    throw error;
  }
}
