// What a conversion reads, and so what it must not write over.

import { resolve } from 'node:path';
import type { FileInput, Input } from '../../input/input.ts';
import { type FoundInputs, findInputs } from '../../input/operands.ts';
import { isEarlierReport } from '../../output/report-json.ts';
import { searchOptionsOf } from '../../parsing/settings.ts';
import { identityAt } from '../../system/stats.ts';
import type { Job } from './job.ts';
import type { Targets } from './targets.ts';

export interface Sources extends Omit<FoundInputs, 'inputs'> {
  readonly inputs: readonly Input[];
  /** The identities of the files that are read, which are never overwritten. */
  readonly identities: Set<string>;
  /** The identities of searched files that lie where an output would go. */
  readonly possibleSources: ReadonlySet<string>;
}

/**
 * Whether a searched file lies where its own output would go. Reading such
 * files back would add more outputs with every run.
 */
function isInPlace(
  { path, route }: FileInput,
  { kinds, outDir }: Targets,
): boolean {
  if (outDir === undefined) return false;
  const hasOutputExtension = kinds.some(({ extension }) =>
    path.endsWith(extension),
  );
  if (!hasOutputExtension) return false;
  return resolve(outDir, ...route) === resolve(path);
}

/** Says which of the files that a search found are to be left out. */
export type Exclusion = (input: FileInput, roots: readonly string[]) => boolean;

export async function sourcesOf(
  { args, targets }: Job,
  isLeftOut: Exclusion,
  otherOutDirs: readonly string[] = [],
): Promise<Sources> {
  const { output, outDir, report } = targets;
  const found = await findInputs(args.operands, {
    ...searchOptionsOf(args),
    outDirs: [...(outDir === undefined ? [] : [outDir]), ...otherOutDirs],
  });
  const outputIdentity = identityAt(output);
  const reportIdentity =
    report && isEarlierReport(report) ? identityAt(report) : undefined;
  const inputs: Input[] = [];
  const possibleSources = new Set<string>();
  for (const input of found.inputs) {
    if (input.kind !== 'file' || !input.isSearched) {
      inputs.push(input);
      continue;
    }
    if (input.identity === reportIdentity || isLeftOut(input, found.roots))
      continue;
    const mayBeOutput =
      input.identity === outputIdentity || isInPlace(input, targets);
    if (mayBeOutput) possibleSources.add(input.identity);
    else inputs.push(input);
  }
  const identities = new Set(
    inputs.flatMap((input) => ('identity' in input && input.identity) || []),
  );
  return { ...found, inputs, identities, possibleSources };
}
