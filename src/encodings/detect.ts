// Tells JSON, tokens and SVG from other text by how they begin, without loading
// a parser.

const OPENING = /^(?:\{\s*(?:["'“}/]|$)|\[\s*(?:[[\]{"'“\d/-]|null|$))/;

/** The index of the first character that is neither space nor in a comment. */
export function afterComments(text: string): number {
  const skippable = /\s+|\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (skippable.test(text)) start = skippable.lastIndex;
  return start;
}

/** Tells JSON from CSS, which may also open with a comment or a bracket. */
export function looksLikeJson(text: string): boolean {
  const start = afterComments(text);
  return OPENING.test(text.slice(start, start + 4096));
}

/** gradconv's own JSON is never tokens, whatever its names hold. */
export function looksLikeTokens(text: string): boolean {
  return (
    looksLikeJson(text) &&
    /["“]\$value["”]\s*:/.test(text) &&
    !/^\s*\{\s*"format":\s*"gradconv"/.test(text)
  );
}

export function looksLikeSvg(text: string): boolean {
  return (
    /^\s*<(?!!doctype\s+html|html)/i.test(text) &&
    /<(?:[\w-]{1,20}:)?(?:svg|linearGradient|radialGradient)\b/i.test(text)
  );
}
