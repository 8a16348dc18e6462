// The command line, through yargs.
import yargs, { type Argv } from 'yargs';
import { BUILT_IN } from '../../formats/table.ts';
import type { FormatTable } from '../../kit/format-table.ts';
import type { ImportModule } from '../plugins.ts';
import { statOf } from '../system/stats.ts';
import { Arguments, usageError } from './arguments.ts';
import { CONVERT, type Command } from './command-table.ts';
import { checkFlags, helpHint } from './flag-errors.ts';
import { declareFlags, declareHelp } from './help.ts';
import {
  COMPLETION_REQUEST,
  type FlagWord,
  type ScannedLine,
  scanWords,
} from './words.ts';

/**
 * An input `!GLOB` is short for `--exclude GLOB`, unless it is a file's name or
 * the extended glob `!(...)`.
 */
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
  if (values.get('exclude')?.includes(''))
    throw usageError('--exclude is empty; give it a glob');
  return new Arguments(
    operands.filter((word) => !isExclusion(word)),
    values,
    formats,
  );
}

/**
 * Joins a flag and its value in one word, so that yargs cannot mistake the
 * value for another flag.
 */
function asOneWord({ name, isNegated, value }: FlagWord): string {
  if (isNegated) return `--${name}=false`;
  return value === undefined ? `--${name}` : `--${name}=${value}`;
}

/** Help lists a plugin's formats, so plugins are loaded before yargs runs. */
async function formatsFor(
  { flags }: ScannedLine,
  importModule: ImportModule,
): Promise<FormatTable> {
  const plugins = flags.flatMap(({ name, value }) =>
    name === 'plugin' && value !== undefined ? [value] : [],
  );
  if (plugins.length === 0) return BUILT_IN;
  const { loadPlugins } = await import('../plugins.ts');
  return loadPlugins(plugins, importModule);
}

function newParser(
  words: readonly string[],
  line: ScannedLine,
  version: string,
): Argv {
  return yargs(words)
    .scriptName('gradconv')
    .locale('en')
    .parserConfiguration({
      'parse-numbers': false,
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
    })
    .version(version)
    .help(false)
    .exitProcess(false)
    .strictOptions()
    .fail((complaint) => {
      throw usageError(`${complaint}; ${helpHint(line.command)}`);
    });
}

/** Has yargs print the help, the completion script or completions. */
function printHelpOrCompletions(
  line: ScannedLine,
  formats: FormatTable,
  version: string,
): void {
  const { command, otherWords } = line;
  const parser = newParser(otherWords, line, version);
  declareHelp(parser, command, formats);
  if (command === CONVERT || otherWords[0] === COMPLETION_REQUEST) {
    parser.completion(
      'completion',
      'Print a script for tab completion in bash or zsh.',
    );
  }
  parser.parseSync();
}

/**
 * Undefined where yargs has answered by itself, with help, the version or
 * completions.
 */
export async function parseCommandLine(
  argv: readonly string[],
  version: string,
  importModule: ImportModule,
): Promise<{ command: Command; args: Arguments } | undefined> {
  const line = scanWords(argv);
  const { command, flags, operands } = line;
  const isCompleting = argv[0] === COMPLETION_REQUEST;
  const asksForHelp = flags.some(
    ({ written }) => written === '--help' || written === '-h',
  );
  if (isCompleting || asksForHelp || argv[0] === 'completion') {
    // Completing a line must not run the plugins that it names.
    const formats = isCompleting
      ? BUILT_IN
      : await formatsFor(line, importModule);
    printHelpOrCompletions(line, formats, version);
    return undefined;
  }
  // As in other programs, --version is answered whatever else the line holds.
  const asksForVersion = flags.some(
    ({ written, value }) => written === '--version' && value === undefined,
  );
  if (!asksForVersion) checkFlags(line);
  const formats = await formatsFor(line, importModule);
  const parser = newParser(flags.map(asOneWord), line, version);
  declareFlags(parser, command, flags);
  const { _, ...parsed } = parser.parseSync();
  if (parsed.version) return undefined;
  const values = new Map<string, string[]>();
  for (const [flag, value] of Object.entries(parsed))
    values.set(flag, [value].flat().map(String));
  return { command, args: toArguments(operands, values, command, formats) };
}
