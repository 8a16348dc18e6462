/** How many links a path may lead through: as many as Linux follows. */
export const MAX_LINKS: number = 40;

/**
 * Resolves `path`, which was written in the file `from`, against that file's
 * folder. Both use forward slashes.
 */
export function resolveRelative(from: string, path: string): string {
  const names = from.split('/').slice(0, -1);
  for (const name of path.split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '.' && name !== '') names.push(name);
  }
  return names.join('/');
}

/**
 * The path from the folder of the file `from` to `to`, which start from one
 * place. Undefined if that would need the name of a folder above that place.
 */
export function relativePath(from: string, to: string): string | undefined {
  const folders = from.split('/').slice(0, -1);
  const names = to.split('/');
  let shared = 0;
  while (shared < names.length - 1 && folders[shared] === names[shared])
    shared++;
  const climbed = folders.slice(shared);
  if (climbed.includes('..')) return undefined;
  return [...climbed.map(() => '..'), ...names.slice(shared)].join('/');
}

/** A file's name without its folders, with either kind of slash. */
export function baseName(path: string): string {
  return path.replace(/^.*[/\\]/s, '');
}

export function isRelativePath(path: string): boolean {
  return !/^(?:[a-z][\w+.-]*:|[/\\])/i.test(path);
}

/** Undoes a URL's percent escapes, and leaves a stray percent sign as it is. */
export function decodePercents(text: string): string {
  const toBytes = (escapes: string): Uint8Array =>
    Uint8Array.from(escapes.slice(1).split('%'), (hex) =>
      Number.parseInt(hex, 16),
    );
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(toBytes(escapes)),
  );
}

/** Whether a folder search skips this file or folder without counting it. */
export function isIgnoredInSearch(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
