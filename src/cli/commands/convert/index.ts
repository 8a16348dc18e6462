// The convert command, which runs when no other command is named.

import { noteOf } from '../../../support/warnings.ts';
import { loaderOf } from '../../input/load-one.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { Arguments } from '../../parsing/arguments.ts';
import { statOf } from '../../system/stats.ts';
import { convertOnce } from './once.ts';
import { sourcesOf } from './sources.ts';
import { targetsOf } from './targets.ts';

const STUDIO_AS_INPUT =
  'this is the name of a file or a folder here, so it was taken as an input; write ./studio to say so, or for the studio command run gradconv from another folder';

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
): Promise<void> {
  const targets = targetsOf(args);
  const loader = await loaderOf(args);
  if (args.operands[0] === 'studio' && statOf('studio'))
    diagnostics.warn('studio', [noteOf('studio-folder', STUDIO_AS_INPUT)]);
  if (args.isOn('watch')) {
    diagnostics.flush();
    const { watch } = await import('./watch.ts');
    await watch(args, targets, loader);
  } else {
    const sources = await sourcesOf(args, targets);
    await convertOnce(args, { targets, sources, loader, diagnostics });
  }
}
