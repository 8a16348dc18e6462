export function looksLikeSvg(text: string): boolean {
  return (
    /^\s*<(?!!doctype\s+html|html)/i.test(text) &&
    /<(?:[\w-]{1,20}:)?(?:svg|linearGradient|radialGradient)\b/i.test(text)
  );
}
