// Writes the report of --report, over no input and no output.

import { basename } from 'node:path';
import { GradconvError } from '../../../support/errors.ts';
import { Destination, followLinks } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import { reportText } from '../../output/report-json.ts';
import type { OutputRecord, RunLog } from '../../output/run-log.ts';
import { print } from '../../output/terminal.ts';
import { identityAt, realPathOf, statOf } from '../../system/stats.ts';
import type { Sources } from './sources.ts';

function isOutput(path: string, { outputs }: RunLog): boolean {
  const realPath = followLinks(path);
  if (typeof realPath === 'number') return false;
  const identity = statOf(path)?.isFile() ? identityAt(path) : undefined;
  const isSameFile = (output: OutputRecord): boolean =>
    identity === undefined
      ? basename(output.path) === basename(realPath) &&
        realPathOf(output.path) === realPath
      : identityAt(output.path) === identity;
  return outputs.some(isSameFile);
}

export function saveReport(
  path: string,
  log: RunLog,
  sources: Pick<Sources, 'identities' | 'possibleSources'>,
  diagnostics: Diagnostics,
): void {
  const text = reportText(log, diagnostics);
  if (path === '-') {
    print(text);
    return;
  }
  try {
    if (isOutput(path, log)) {
      throw new GradconvError(
        'would-overwrite',
        'this is one of the outputs, so the report was not written; give --report another path',
      );
    }
    const { identities: inputs, possibleSources } = sources;
    const destination = new Destination({
      inputs,
      possibleSources,
      writes: true,
      followsLinks: true,
    });
    destination.save(path, text);
  } catch (error) {
    diagnostics.fail(path, error);
  }
}
