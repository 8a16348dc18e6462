// Parses the command line, runs the command, and sets the exit code.

import { Diagnostics } from './output/diagnostics.ts';
import type { Arguments } from './parsing/arguments.ts';
import { CONFIG_NAME } from './parsing/arguments.ts';
import type { CommandName } from './parsing/command-table.ts';
import { parseCommandLine } from './parsing/parser.ts';
import { messageOptionsOf } from './parsing/settings.ts';
import type { ImportModule } from './plugins.ts';
import { exactArguments } from './system/paths.ts';
import { beforeInterrupt, handlePendingSignals } from './system/signals.ts';
import { statOf } from './system/stats.ts';

/** The build fills this in from package.json. */
declare const GRADCONV_VERSION: string;

type Run = (
  args: Arguments,
  diagnostics: Diagnostics,
  importModule: ImportModule,
) => Promise<void>;

const RUNNERS: Readonly<Record<CommandName, () => Promise<{ run: Run }>>> = {
  convert: () => import('./commands/convert/index.ts'),
  list: () => import('./commands/list.ts'),
  sample: () => import('./commands/sample.ts'),
  diff: () => import('./commands/diff.ts'),
  text: () => import('./commands/text.ts'),
  map: () => import('./commands/map.ts'),
  studio: () => import('./commands/studio.ts'),
  formats: () => import('./commands/formats.ts'),
};

/** Gives the name of the command, if one ran to its end. */
export async function main(
  argv: readonly string[],
  importModule: ImportModule,
): Promise<CommandName | undefined> {
  let finished: CommandName | undefined;
  const diagnostics = new Diagnostics();
  beforeInterrupt(() => diagnostics.flush());
  if (process.env.GITHUB_ACTIONS === 'true') {
    const { Annotator } = await import('./output/annotations.ts');
    diagnostics.annotator = new Annotator();
  }
  try {
    const showsHelp =
      argv.length === 0 && !statOf(CONFIG_NAME) && process.stdin.isTTY;
    const words = showsHelp ? ['--help'] : exactArguments(argv);
    const parsed = await parseCommandLine(
      words,
      GRADCONV_VERSION,
      importModule,
    );
    if (!parsed) return undefined;
    const { command, args } = parsed;
    diagnostics.configure(messageOptionsOf(args));
    diagnostics.warn('--plugin', args.formats.warnings);
    const { run } = await RUNNERS[command.name]();
    await run(args, diagnostics, importModule);
    finished = command.name;
  } catch (error) {
    diagnostics.fail(undefined, error);
  }
  await handlePendingSignals();
  process.exitCode = diagnostics.finish();
  return finished;
}
