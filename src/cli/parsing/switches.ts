// yargs reads any value of a switch but "true" as off, and `--no-output` as the text "false". These refuse both.
import { quote } from '../../support/errors.ts';
import { usageError } from './arguments.ts';
import type { Command } from './command-table.ts';

const BUILT_IN_SWITCHES = ['help', 'h', 'version'];

export function isSwitchValue(word: string | undefined): boolean {
  return word === 'true' || word === 'false';
}

function kindOf(name: string, { flags }: Command): 'switch' | 'valued' | undefined {
  if (BUILT_IN_SWITCHES.includes(name)) return 'switch';
  const flag = Object.entries(flags).find(([long, { alias }]) => long === name || alias === name)?.[1];
  return flag && (flag.isSwitch ? 'switch' : 'valued');
}

/** Parts `--strict=1`, `-q=1` and `-q1` into the flag and its value. */
function splitFlag(word: string): { flag: string; value: string } | undefined {
  const match = /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-[a-z])(?![a-z]|$)=?(.*)$/is.exec(word);
  return match ? { flag: match[1], value: match[2] } : undefined;
}

export function isSwitch(word: string | undefined, command: Command): boolean {
  return word?.startsWith('-') === true && kindOf(word.replace(/^--?/, ''), command) === 'switch';
}

export function checkSwitches(words: readonly string[], command: Command): void {
  for (const word of words) {
    const negated = /^--no-([^=]+)$/.exec(word)?.[1];
    if (negated && kindOf(negated, command) === 'valued') {
      throw usageError(`--${negated} takes a value, so ${word} means nothing; leave the flag out`);
    }
    const split = splitFlag(word);
    if (split && isSwitch(split.flag, command) && !isSwitchValue(split.value)) {
      throw usageError(
        `${split.flag} is a switch, and ${quote(split.value)} is neither true nor false; write ${split.flag} alone to turn it on`,
      );
    }
  }
}
