// The convert command, which runs when no other command is named.

import { noteOf } from '../../../support/warnings.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import { CONFIG_NAME } from '../../parsing/arguments.ts';
import type { ImportModule } from '../../plugins.ts';
import { statOf } from '../../system/stats.ts';
import type { Pipeline } from './job.ts';
import { jobOf } from './job.ts';
import { convertOnce } from './once.ts';
import { sourcesOfJobs } from './other-jobs.ts';

const STUDIO_AS_INPUT =
  'this is the name of a file or a folder here, so it was taken as an input; write ./studio to say so, or for the studio command run gradconv from another folder';

/** With inputs and no --config, no configuration is read. */
function configPathOf(args: Arguments): string | undefined {
  const isImplied = args.operands.length === 0 && statOf(CONFIG_NAME);
  return args.path('config') ?? (isImplied ? CONFIG_NAME : undefined);
}

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
  importModule: ImportModule,
): Promise<void> {
  const configPath = configPathOf(args);
  const load = async (own: Diagnostics): Promise<Pipeline | undefined> => {
    if (configPath === undefined)
      return { jobs: [await jobOf(args)], common: args };
    const { loadPipeline } = await import('../../config/pipeline.ts');
    return loadPipeline(configPath, args, own, importModule);
  };
  const pipeline = await load(diagnostics);
  if (!pipeline) return;
  if (args.operands[0] === 'studio' && statOf('studio'))
    diagnostics.warn('studio', [noteOf('studio-folder', STUDIO_AS_INPUT)]);
  if (pipeline.common.isOn('watch')) {
    diagnostics.flush();
    const { watch } = await import('./watch.ts');
    await watch(pipeline, load);
  } else {
    await convertOnce(pipeline, await sourcesOfJobs(pipeline), diagnostics);
  }
}
