// The command line, through yargs.
import yargs from 'yargs';
import { BUILT_IN } from '../../formats/table.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { ImportModule } from '../plugins.ts';
import { statOf } from '../system/stats.ts';
import { Arguments, usageError } from './arguments.ts';
import { CONVERT, type Command } from './command-table.ts';
import { explainRefusal } from './flag-errors.ts';
import { declareFlags, declareHelp } from './help.ts';
import { checkSwitches } from './switches.ts';
import { findCommand, pluginsNamed, shielded, unshielded } from './words.ts';

const EXPLAINS = /^(?:--help|-h|--get-yargs-completions|completion)$/;
/** An input `!GLOB` is short for `--exclude GLOB`, unless it is a file's name or the extended glob `!(...)`. */
function toArguments(
  operands: readonly string[],
  values: Map<string, string[]>,
  command: Command,
  formats: FormatTable,
): Arguments {
  const isExclusion = (word: string): boolean =>
    command.name !== 'text' && /^![^(]/.test(word) && !statOf(word);
  const exclusions = operands.filter(isExclusion).map((word) => word.slice(1));
  values.set('exclude', [...(values.get('exclude') ?? []), ...exclusions]);
  if (values.get('exclude')?.includes('')) throw usageError('--exclude is empty; give it a glob');
  return new Arguments(
    operands.filter((word) => !isExclusion(word)),
    values,
    formats,
  );
}

/** Undefined where yargs has answered by itself, with help, the version or completions. */
export async function parseCommandLine(
  argv: readonly string[],
  version: string,
  importModule: ImportModule,
): Promise<{ command: Command; args: Arguments } | undefined> {
  const { command, rest } = findCommand(argv);
  const flagWords = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  // Laying out help is most of yargs's start-up time, so it hears of help texts only when they are wanted.
  const isExplaining = flagWords.some(
    (word, i) => EXPLAINS.test(word) && (word !== 'completion' || (i === 0 && command === CONVERT)),
  );
  const words = shielded(rest, command);
  if (!isExplaining) checkSwitches(words.slice(0, flagWords.length), command);
  const plugins = pluginsNamed(flagWords);
  const formats =
    plugins.length > 0 ? await (await import('../plugins.ts')).loadPlugins(plugins, importModule) : BUILT_IN;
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
    .fail((message) => {
      throw explainRefusal(words.slice(0, flagWords.length), command, message);
    });
  if (isExplaining) declareHelp(parser, command, formats);
  else declareFlags(parser, command, words);
  if (isExplaining && (command === CONVERT || flagWords.includes('--get-yargs-completions'))) {
    parser.completion('completion', 'Print a script for tab completion in bash or zsh');
  }
  const { _: operands, ...parsed } = parser.parseSync();
  if (isExplaining || parsed.version) return undefined;
  const values = Object.entries(parsed).map(([flag, value]): [string, string[]] => [
    flag,
    [value].flat().map(unshielded),
  ]);
  return { command, args: toArguments(operands.map(unshielded), new Map(values), command, formats) };
}
