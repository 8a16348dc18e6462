// The files that a URL may mean:
// https://sass-lang.com/documentation/at-rules/use/#finding-the-module
import type { Syntax } from './compiler.ts';

function withPartial(path: string): string[] {
  const nameStart = path.lastIndexOf('/') + 1;
  return [`${path.slice(0, nameStart)}_${path.slice(nameStart)}`, path];
}

/**
 * The first list that has a file decides, and Sass refuses one that has two.
 * An `@import` prefers files that are meant for it alone.
 */
export function spellingsOf(
  path: string,
  isImport: boolean = false,
): string[][] {
  const marks = isImport ? ['.import', ''] : [''];
  const [, stem, extension] = /^(.*)(\.(?:s[ac]ss|css))$/is.exec(path) ?? [];
  if (extension)
    return marks.map((mark) => withPartial(stem + mark + extension));
  return [path, `${path}/index`].flatMap((base) =>
    marks.flatMap((mark) => [
      ['.scss', '.sass'].flatMap((end) => withPartial(base + mark + end)),
      withPartial(`${base + mark}.css`),
    ]),
  );
}

export function syntaxOf(path: string): Syntax {
  if (isIndented(path)) return 'indented';
  return /\.css$/i.test(path) ? 'css' : 'scss';
}

export function hasSassName(path: string): boolean {
  return /\.s[ac]ss$/i.test(path);
}

export function isIndented(path: string): boolean {
  return /\.sass$/i.test(path);
}
