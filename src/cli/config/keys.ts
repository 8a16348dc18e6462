// The keys of a configuration file, which are the flags of convert in camel case.
// The checks, the JSON Schema and the manual's table all come from these.

import { CONVERT } from '../parsing/command-table.ts';
import type { Flag, FlagName } from '../parsing/flags.ts';

export interface Key extends Flag {
  readonly key: string;
  readonly flag: FlagName;
}

export const KEYS: readonly Key[] = Object.entries(CONVERT.flags)
  .filter(([flag]) => flag !== 'config')
  .map(([flag, details]) => ({
    ...details,
    flag: flag as FlagName,
    key: flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  }));

/** What a key's value must be, in words. */
export function expectedValue({ isSwitch, takes, list }: Key): string {
  if (isSwitch) return 'true or false';
  if (takes === 'pairs')
    return 'an object of names and values, or a list of NAME=VALUE';
  const one = { number: 'a number', path: 'a path', text: 'text' }[
    takes ?? 'text'
  ];
  return list ? `${one}, or a list of such` : one;
}
