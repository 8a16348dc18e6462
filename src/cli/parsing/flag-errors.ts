// Says what is wrong with a command line that yargs has refused.
import { suggestion } from '../../support/choices.ts';
import type { GradconvError } from '../../support/errors.ts';
import { usageError } from './arguments.ts';
import { COMMANDS, CONVERT, type Command } from './command-table.ts';
import type { Flag } from './flags.ts';

const BUILT_IN_FLAGS = ['help', 'version'];

function flagCalled(name: string, { flags }: Command): Flag | undefined {
  return Object.entries(flags).find(([long, { alias }]) => long === name || alias === name)?.[1];
}

/** `--no-strict=1` names no flag, `--no-strict` names `strict`, and `-qo` names two. */
function namesIn(word: string): string[] {
  if (!word.startsWith('--')) return [...(/^-([a-z]*)/i.exec(word)?.[1] ?? '')];
  return [word.includes('=') ? word.slice(2, word.indexOf('=')) : word.replace(/^--(?:no-)?/, '')];
}

function unknownFlag(typed: string, command: Command, help: string): string {
  const bare = typed.replace(/^-+/, '');
  const belongsElsewhere =
    typed.startsWith('--') && [CONVERT, ...COMMANDS].some(({ flags }) => Object.hasOwn(flags, bare));
  if (belongsElsewhere)
    return `${typed} does not apply ${command === CONVERT ? 'when converting' : `to ${command.name}`}; ${help}`;
  const near =
    bare.length > 1 ? suggestion(bare, [...Object.keys(command.flags), ...BUILT_IN_FLAGS]) : undefined;
  return `unknown flag ${typed}; ${near ? `did you mean --${near}?` : help}`;
}

/** `fallback` is yargs's own complaint, for a fault that is not found here. */
export function explainRefusal(words: readonly string[], command: Command, fallback: string): GradconvError {
  const help = `see gradconv ${command === CONVERT ? '' : `${command.name} `}--help`;
  const isKnown = (name: string): boolean =>
    BUILT_IN_FLAGS.includes(name) || flagCalled(name, command) !== undefined;
  for (const [i, word] of words.entries()) {
    if (!word.startsWith('-')) continue;
    const names = namesIn(word);
    if (!names.every(isKnown)) return usageError(unknownFlag(word.split('=')[0], command, help));
    const needsValue = !word.includes('=') && !flagCalled(names.at(-1) ?? '', command)?.isSwitch;
    if (needsValue && (words[i + 1] ?? '-').startsWith('-'))
      return usageError(`${word} needs a value; ${help}`);
  }
  return usageError(`${fallback}; ${help}`);
}
