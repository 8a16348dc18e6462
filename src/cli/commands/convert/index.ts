import { basename } from 'node:path';
import { GradconvError } from '../../../model/problems.ts';
import type { Arguments } from '../../arguments.ts';
import type { Entry } from '../../input/entry.ts';
import { isMissing } from '../../input/input.ts';
import { nothingFound } from '../../input/load-all.ts';
import { type Loader, loaderOf } from '../../input/load-one.ts';
import { Destination } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import { followLinks } from '../../output/links.ts';
import { type OutputRecord, type RunLog, reportText, summaryLine } from '../../output/report-json.ts';
import { print } from '../../output/terminal.ts';
import { Folder } from '../../output/tree.ts';
import { identityAt, realPathOf, statOf } from '../../system/stats.ts';
import { Conversion } from './conversion.ts';
import { sourcesOf, targetsOf } from './plan.ts';
import { convertToFolder } from './to-folder.ts';

async function gather(conversion: Conversion, loader: Loader): Promise<void> {
  const {
    formats: [format],
    output,
  } = conversion.targets;
  const lists: (readonly Entry[])[] = [];
  for (const [done, input] of conversion.sources.inputs.entries()) {
    await conversion.advance(done);
    const loaded = await conversion.load(input);
    if (loaded.status === 'read') lists.push(conversion.writable(loaded.entries, format));
  }
  const entries = lists.flat();
  // A slip in one name must not shrink a pack that was gathered before.
  if (output !== undefined && statOf(output)?.isFile() && conversion.sources.inputs.some(isMissing)) return;
  if (loader.checkSelection() && entries.length > 0) await conversion.emit(entries, format, output);
}

function isOutput(path: string, { outputs }: RunLog): boolean {
  const realPath = realPathOf(path);
  const identity = statOf(path)?.isFile() ? identityAt(path) : undefined;
  const isSameFile = (output: OutputRecord): boolean =>
    identity === undefined
      ? basename(output.path) === basename(realPath) && realPathOf(output.path) === realPath
      : identityAt(output.path) === identity;
  return typeof followLinks(path) === 'string' && outputs.some(isSameFile);
}

function saveReport(path: string, { log, sources }: Conversion, diagnostics: Diagnostics): void {
  const text = reportText(log, diagnostics);
  try {
    if (path !== '-' && isOutput(path, log)) {
      throw new GradconvError(
        'would-overwrite',
        'this is one of the outputs, so the report was not written; give --report another path',
      );
    }
    if (path === '-') print(text);
    else
      new Destination({
        inputs: sources.identities,
        possibleSources: sources.possibleSources,
        writes: true,
        followsLinks: true,
      }).save(path, text);
  } catch (error) {
    diagnostics.fail(path, error);
  }
}

export async function run(args: Arguments, diagnostics: Diagnostics): Promise<void> {
  const targets = targetsOf(args);
  const loader = await loaderOf(args, diagnostics);
  const sources = await sourcesOf(args, targets);
  const conversion = new Conversion(targets, sources, loader, diagnostics);
  if (targets.outDir === undefined) await gather(conversion, loader);
  else {
    await convertToFolder(conversion, new Folder(targets.outDir), args.isOn('split'));
    loader.checkSelection();
  }
  if (conversion.log.outputs.length === 0 && !diagnostics.hasFailed) {
    const message =
      'every gradient file here would be its own output, and an input is never overwritten; write somewhere else';
    diagnostics.fail(
      undefined,
      sources.possibleSources.size > 0
        ? new GradconvError('would-overwrite', message)
        : nothingFound(args.operands),
    );
  }
  if (targets.report !== undefined) saveReport(targets.report, conversion, diagnostics);
  if (sources.isBatch && conversion.log.outputs.length > 0)
    diagnostics.summary = summaryLine(conversion.log, diagnostics, targets.mode === 'dry-run');
}
