// Tells yargs of a command's flags and, when they are wanted, of its help.
import { fileURLToPath } from 'node:url';
import type { Argv, Options } from 'yargs';
import type { FormatTable } from '../../kit/format-table.ts';
import { terminalWidth } from '../output/terminal.ts';
import {
  COMMANDS,
  CONVERT,
  type Command,
  flagCalled,
} from './command-table.ts';
import type { Flag } from './flags.ts';
import type { FlagWord } from './words.ts';

/**
 * The published types of yargs lack this method:
 * https://yargs.js.org/docs/#api-reference-usageconfigurationobj
 */
interface UsageConfigurable {
  usageConfiguration(settings: { 'hide-types': boolean }): void;
}

const INPUTS = `An input is a file, a folder, a glob, - for standard input, preset:NAME, or the gradient itself, such as 'linear-gradient(red, blue)' or 'black, gray 60%, white'.`;

const SEARCHES =
  'A folder or a glob is searched for gradient files, and gradconv formats shows which ones that opens.';

const EXIT_CODES =
  'The exit code is 0 when done, 1 if an input or a check failed, and 2 for wrong usage.';

const HELP_WIDTH = 100;

/** The bundle lies in dist/cli. */
function whereTheManualIs(): string {
  const readme = fileURLToPath(new URL('../../README.md', import.meta.url));
  return `The manual is in the package's docs folder, and begins here:\n${readme}`;
}

function toOption({ isSwitch, alias }: Flag): Options {
  return isSwitch
    ? { type: 'boolean', alias }
    : { type: 'string', alias, requiresArg: true };
}

/** Declaring a flag takes time, so only those that were given are declared. */
export function declareFlags(
  parser: Argv,
  command: Command,
  given: readonly FlagWord[],
): void {
  for (const name of new Set(given.map((word) => word.name))) {
    const flag = flagCalled(name, command);
    if (flag) parser.option(flag.name, toOption(flag));
  }
}

export function declareHelp(
  parser: Argv,
  command: Command,
  formats: FormatTable,
): void {
  const { name, operands, summary, flags, examples } = command;
  for (const [flagName, flag] of Object.entries(flags)) {
    const { help, group, list } = flag;
    const choices =
      typeof flag.choices === 'function' ? flag.choices(formats) : flag.choices;
    parser.option(flagName, {
      ...toOption(flag),
      group,
      choices,
      describe: [
        list ? `${help} It may be repeated.` : help,
        choices && `Choices: ${choices.join(', ')}`,
      ]
        .filter(Boolean)
        .join('\n'),
    });
  }
  const call = name === CONVERT.name ? '$0' : `$0 ${name}`;
  const synopsis = [call, operands, '[options]'].filter(Boolean).join(' ');
  const inputsNote = operands ? `\n\n${INPUTS} ${SEARCHES}` : '';
  parser.usage(`${synopsis}\n\n${summary}.${inputsNote}`);
  for (const [line, meaning] of examples)
    parser.example(`$0 ${line}`, `${meaning}.`);
  parser.epilogue(`${EXIT_CODES}\n\n${whereTheManualIs()}`);
  (parser as Argv & UsageConfigurable).usageConfiguration({
    'hide-types': true,
  });
  parser
    .help('help', 'Show this help.')
    .alias('help', 'h')
    .describe('version', 'Show the version.')
    .wrap(Math.min(HELP_WIDTH, terminalWidth() ?? HELP_WIDTH));
  if (command !== CONVERT) return;
  for (const other of COMMANDS) parser.command(other.name, `${other.summary}.`);
}
