// SVG pictures inside `url("data:...")`: https://www.rfc-editor.org/rfc/rfc2397
import { isTokenString, isTokenURL } from '@csstools/css-tokenizer';
import { tokensOf } from '../../codecs/css/parse/nodes.ts';
import type { Statement } from '../../codecs/css/sheet/statements.ts';
import { decodePercents } from '../../support/relative-path.ts';

const SVG_DATA = /^data:image\/svg\+xml([^,]*),(.*)$/is;

function decodeBase64(text: string): string {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)));
  } catch {
    return '';
  }
}

/** Only those that hold a gradient, since most are plain icons. */
export function svgPicturesIn({ value }: Statement): string[] {
  if (!/data:image\/svg\+xml/i.test(value)) return [];
  return tokensOf(value).flatMap((token) => {
    const match =
      isTokenURL(token) || isTokenString(token) ? SVG_DATA.exec(token[4].value.trim()) : undefined;
    if (!match) return [];
    const data = decodePercents(match[2]);
    const svg = /base64/i.test(match[1]) ? decodeBase64(data) : data;
    return /(?:linear|radial)Gradient|data-gradconv/.test(svg) ? [svg] : [];
  });
}
