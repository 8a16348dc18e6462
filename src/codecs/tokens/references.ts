// How a reference is written: https://www.designtokens.org/tr/2025.10/format/#aliases-references
import { decodePercents } from '../../support/relative-path.ts';

/** The keys of a `{group.token}`. Undefined for any other value. */
export function aliasKeys(value: unknown): string[] | undefined {
  return typeof value === 'string' ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1].split('.') : undefined;
}

/** The path is empty for the same file: https://www.rfc-editor.org/rfc/rfc6901 */
export function parsePointer(pointer: string): { path: string; keys: string[] } {
  const [address, fragment = ''] = pointer.split('#');
  const keys = fragment
    .split('/')
    .slice(1)
    .map((key) => decodePercents(key).replaceAll('~1', '/').replaceAll('~0', '~'));
  return { path: decodePercents(address), keys };
}

/** An accent may be one character in a name and two in a reference to it. `.value` may end an older reference. */
export function spellingsOf(key: string): string[] {
  return [...new Set([key, key.normalize('NFC'), key.normalize('NFD'), key.replace(/^value$/, '$value')])];
}
