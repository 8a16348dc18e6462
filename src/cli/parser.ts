// The command line, through yargs.
import yargs, { type Argv, type Options } from 'yargs';
import { suggestion } from '../support/choices.ts';
import { Arguments, usageError } from './arguments.ts';
import { COMMANDS, CONVERT, type Command } from './command-table.ts';
import type { Flag } from './flags.ts';
import { terminalWidth } from './output/terminal.ts';
import { checkSwitches, isSwitch, isSwitchValue } from './switches.ts';
import { statOf } from './system/stats.ts';

/** Part of yargs that its published types lack. */
interface UsageConfigurable {
  usageConfiguration(settings: { 'hide-types': boolean }): void;
}

/** No argument can hold a NUL, so one in front safely hides a value that yargs would take for a flag. */
const SHIELD = '\0';
const DASHED_VALUE = /^(?:-$|-[\d.]|-[-\w]+[(:]|--[-\w]+\s+:)/;
const EXPLAINS = /^(?:--help|-h|--get-yargs-completions|completion)$/;
const INPUTS = `An input is a file, a folder, a glob, - for standard input, preset:NAME, or the gradient itself, such as 'linear-gradient(red, blue)' or 'black, gray 60%, white'.`;
const EXIT_CODES = 'Exit codes: 0 done, 1 an input or a check failed, 2 wrong usage.';

function isFlagWord(word: string): boolean {
  return /^--?[a-z]/.test(word) && !DASHED_VALUE.test(word);
}

/** The index of the first word, from `start`, that is neither a flag nor a flag's value. */
function firstOperand(argv: readonly string[], start: number): number {
  let at = start;
  while (isFlagWord(argv[at] ?? '')) at += takesValue(argv[at]) ? 2 : 1;
  return at;
}

/** After a switch, yargs takes `true` and `false` for its value, even where they begin the words to colour. */
function beginsText(argv: readonly string[], at: number, command: Command): boolean {
  const isAfterSwitch = isSwitchValue(argv[at]) && isSwitch(argv[at - 1], command);
  const hasMoreWords = at + 1 < argv.length && !isFlagWord(argv[at + 1]);
  return command.name === 'text' && isAfterSwitch && hasMoreWords && firstOperand(argv, 0) < at;
}

function shielded(argv: readonly string[], command: Command): string[] {
  return argv.map((word, i) => {
    const isDefinition = argv[i - 1] === '--define' && word.includes('=');
    const isProperty = argv[i - 1] === '--property' && word.startsWith('-');
    const isPlainWord = DASHED_VALUE.test(word) || isDefinition || isProperty || beginsText(argv, i, command);
    return isPlainWord ? SHIELD + word : word;
  });
}

function unshielded(value: unknown): string {
  return String(value).replace(SHIELD, '');
}

function toOption({ help, group, isSwitch, alias, choices }: Flag, isExplaining: boolean): Options {
  const reading: Options = isSwitch
    ? { type: 'boolean', alias }
    : { type: 'string', alias, requiresArg: true };
  return isExplaining
    ? { ...reading, group, describe: choices ? `${help}: ${choices.join(', ')}` : help, choices }
    : reading;
}

function describe(
  parser: Argv,
  { name, operands, summary, flags, examples }: Command,
  isExplaining: boolean,
): void {
  for (const [flag, details] of Object.entries(flags)) parser.option(flag, toOption(details, isExplaining));
  if (!isExplaining) return;
  const call = name === CONVERT.name ? '$0' : `$0 ${name}`;
  parser.usage(
    `${[call, operands, '[options]'].filter(Boolean).join(' ')}\n\n${summary}.${operands ? `\n\n${INPUTS}` : ''}`,
  );
  for (const [line, meaning] of examples) parser.example(`$0 ${line}`, meaning);
  parser.epilogue(EXIT_CODES);
}

function rejectFlags(message: string, command: Command, argv: readonly string[]): never {
  const help = `see gradconv ${command === CONVERT ? '' : `${command.name} `}--help`;
  const missing = /^Not enough arguments following: (.*)/.exec(message)?.[1];
  if (missing) throw usageError(`${missing.length > 1 ? '--' : '-'}${missing} needs a value; ${help}`);
  const unknown = /^Unknown arguments?: ([^,]*)/.exec(message)?.[1];
  if (!unknown) throw usageError(`${message}; ${help}`);
  const typed =
    argv
      .find((word) => word.startsWith(unknown.length > 1 ? '--' : '-') && word.includes(unknown))
      ?.split('=')[0] ?? unknown;
  const bare = typed.replace(/^-+/, '');
  const owner = [CONVERT, ...COMMANDS].find(
    ({ flags }) => Object.hasOwn(flags, bare) && typed.startsWith('--'),
  );
  if (owner)
    throw usageError(
      `${typed} does not apply ${command === CONVERT ? 'when converting' : `to ${command.name}`}; ${help}`,
    );
  const near =
    bare.length > 1 ? suggestion(bare, [...Object.keys(command.flags), 'help', 'version']) : undefined;
  throw usageError(`unknown flag ${typed}; ${near ? `did you mean --${near}?` : help}`);
}

function takesValue(word: string): boolean {
  return [CONVERT, ...COMMANDS].some(({ flags }) =>
    Object.entries(flags).some(
      ([name, { isSwitch, alias }]) => !isSwitch && (word === `--${name}` || word === `-${alias}`),
    ),
  );
}

/** The command is the first word that is neither a flag nor a flag's value. */
function findCommand(argv: readonly string[]): { command: Command; rest: string[] } {
  // A shell that asks for completions passes the whole line, the program's name included.
  const at = firstOperand(argv, argv[0] === '--get-yargs-completions' ? 2 : 0);
  const command = COMMANDS.find(({ name }) => name === argv[at]);
  return command ? { command, rest: argv.toSpliced(at, 1) } : { command: CONVERT, rest: [...argv] };
}

/** An input `!GLOB` is short for `--exclude GLOB`, unless it is a file's name or the extended glob `!(...)`. */
function toArguments(
  operands: readonly string[],
  values: Map<string, string[]>,
  command: Command,
): Arguments {
  const isExclusion = (word: string): boolean =>
    command.name !== 'text' && /^![^(]/.test(word) && !statOf(word);
  const exclusions = operands.filter(isExclusion).map((word) => word.slice(1));
  values.set('exclude', [...(values.get('exclude') ?? []), ...exclusions]);
  if (values.get('exclude')?.includes('')) throw usageError('--exclude is empty; give it a glob');
  return new Arguments(
    operands.filter((word) => !isExclusion(word)),
    values,
  );
}

/** Undefined where yargs has answered by itself, with help, the version or completions. */
export function parseCommandLine(
  argv: readonly string[],
  version: string,
): { command: Command; args: Arguments } | undefined {
  const { command, rest } = findCommand(argv);
  const flagWords = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  // Laying out help is most of yargs's start-up time, so it hears of help texts only when they are wanted.
  const isExplaining = flagWords.some(
    (word, i) => EXPLAINS.test(word) && (word !== 'completion' || (i === 0 && command === CONVERT)),
  );
  const words = shielded(rest, command);
  if (!isExplaining) checkSwitches(words.slice(0, flagWords.length), command);
  const parser = yargs(words)
    .scriptName('gradconv')
    .locale('en')
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'camel-case-expansion': false,
      'dot-notation': false,
    })
    .version(version)
    .help(false)
    .exitProcess(false)
    .strictOptions()
    .fail((message) => rejectFlags(message, command, rest));
  describe(parser, command, isExplaining);
  if (isExplaining) {
    (parser as Argv & UsageConfigurable).usageConfiguration({ 'hide-types': true });
    parser
      .help()
      .alias('help', 'h')
      .wrap(Math.min(100, terminalWidth() ?? 100));
    for (const { name, summary } of command === CONVERT ? COMMANDS : []) parser.command(name, summary);
    if (command === CONVERT || flagWords.includes('--get-yargs-completions'))
      parser.completion('completion', 'Print a script for tab completion in bash or zsh');
  }
  const { _: operands, ...parsed } = parser.parseSync();
  if (isExplaining || parsed.version) return undefined;
  const values = Object.entries(parsed).map(([flag, value]): [string, string[]] => [
    flag,
    [value].flat().map(unshielded),
  ]);
  return { command, args: toArguments(operands.map(unshielded), new Map(values), command) };
}
