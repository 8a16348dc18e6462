// Keeps jobs out of one another's way: none finds another's outputs by a search,
// and no two write one path.

import { join } from 'node:path';
import { quoteName } from '../../../support/errors.ts';
import type { FileInput } from '../../input/input.ts';
import { isMissing } from '../../input/input.ts';
import { isLiteral } from '../../input/operands.ts';
import { caselessKey } from '../../output/tree.ts';
import { isWithin, pathAndAncestors } from '../../system/paths.ts';
import { identityAt, realPathOf } from '../../system/stats.ts';
import type { Job, Pipeline } from './job.ts';
import type { Exclusion, Sources } from './sources.ts';
import { sourcesOf } from './sources.ts';
import { alternativeStem } from './to-folder.ts';

function isAtOrWithin(path: string, folder: string): boolean {
  return isWithin(realPathOf(path), realPathOf(folder));
}

/** Whether its output folder holds inputs of its own. */
function writesInPlace({ args, targets: { outDir } }: Job): boolean {
  return (
    outDir !== undefined &&
    args.operands.some(
      (operand) => isPathLike(operand) && isAtOrWithin(operand, outDir),
    )
  );
}

function isPathLike(operand: string): boolean {
  return !isLiteral(operand) && !/^preset:/i.test(operand);
}

/** A job takes another's outputs on purpose by naming their folder. */
function searchesOutputsOf({ roots }: Sources, other: Job): boolean {
  const { outDir } = other.targets;
  return (
    outDir !== undefined &&
    !writesInPlace(other) &&
    roots.some((root) => realPathOf(root) === realPathOf(outDir))
  );
}

/**
 * Makes a test of whether a file lies where a job puts the outputs of one of
 * its inputs. It goes by names, since nothing has been read yet.
 */
function outputTest({ args, targets }: Job, { inputs }: Sources): Exclusion {
  const { output, outDir, kinds } = targets;
  if (outDir === undefined) {
    const identity = identityAt(output);
    return (input) => input.identity === identity;
  }
  const root = realPathOf(outDir);
  const bases = new Set(
    inputs.flatMap(({ route }) => {
      const fileName = route[route.length - 1];
      const stems = [args.formats.stemOf(fileName), alternativeStem(fileName)];
      return stems.map((stem) => join(root, ...route.slice(0, -1), stem));
    }),
  );
  const own = new Set(
    inputs.map((input) => input.kind === 'file' && input.identity),
  );
  return ({ path, identity }) => {
    const kind = kinds.find(({ extension }) => path.endsWith(extension));
    if (!kind || own.has(identity)) return false;
    const base = realPathOf(path).slice(0, -kind.extension.length);
    return pathAndAncestors(base).some((one) => bases.has(one));
  };
}

async function sourcesApart(
  jobs: readonly Job[],
  exclusionFor: (job: Job) => Exclusion,
): Promise<Sources[]> {
  const outDirs = jobs.flatMap((job) =>
    writesInPlace(job) ? [] : (job.targets.outDir ?? []),
  );
  const found: Sources[] = [];
  for (const job of jobs)
    found.push(await sourcesOf(job, exclusionFor(job), outDirs));
  const tests = jobs.map((job, i) => outputTest(job, found[i]));
  return found.map((sources, i) => {
    const applying = tests.filter(
      (_, j) => j !== i && !searchesOutputsOf(sources, jobs[j]),
    );
    const inputs = sources.inputs.filter(
      (input) =>
        input.kind !== 'file' ||
        !input.isSearched ||
        !applying.some((isOutput) => isOutput(input)),
    );
    return { ...sources, inputs };
  });
}

/**
 * For each job. `isOwnOutput` knows the files that a job has written, which its
 * searches leave out.
 */
export async function sourcesOfJobs(
  { jobs, configPath }: Pipeline,
  isOwnOutput: (input: FileInput, job: Job) => boolean = () => false,
): Promise<Sources[]> {
  const config = identityAt(configPath);
  const exclusionFor =
    (job: Job): Exclusion =>
    (input) =>
      input.identity === config || isOwnOutput(input, job);
  const all =
    jobs.length === 1
      ? [await sourcesOf(jobs[0], exclusionFor(jobs[0]))]
      : await sourcesApart(jobs, exclusionFor);
  // The configuration is never written over.
  if (config !== undefined)
    for (const { identities } of all) identities.add(config);
  return all;
}

/** Whether it may read what an earlier job of the same run writes. */
export function followsAnother(
  sources: Sources,
  earlier: readonly Job[],
): boolean {
  return (
    sources.inputs.some(isMissing) ||
    earlier.some((other) => searchesOutputsOf(sources, other))
  );
}

/** The same for two paths that some file system takes for one. */
function keyOf(path: string): string {
  return caselessKey(realPathOf(path));
}

/**
 * Finds two jobs that would write one path, or one that would write what another
 * reads without meaning to. `planned` has the paths of each job's outputs.
 */
export function firstOverlap(
  jobs: readonly Job[],
  sources: readonly Sources[],
  planned: readonly (readonly string[])[],
): { job: Job; message: string } | undefined {
  const writers = new Map<string, number>();
  for (const [i, paths] of planned.entries()) {
    for (const path of paths) {
      const earlier = writers.get(keyOf(path)) ?? i;
      writers.set(keyOf(path), i);
      if (earlier === i) continue;
      const message = `jobs ${earlier + 1} and ${i + 1} would both write ${quoteName(path)}; give them different folders, formats or names`;
      return { job: jobs[i], message };
    }
  }
  for (const [i, own] of sources.entries()) {
    for (const input of own.inputs) {
      if (input.kind !== 'file') continue;
      const writer = writers.get(keyOf(input.path)) ?? i;
      const isMeant = !input.isSearched || searchesOutputsOf(own, jobs[writer]);
      if (writer === i || (isMeant && writer < i)) continue;
      const remedy = isMeant
        ? `put job ${writer + 1} first, or write somewhere else`
        : 'write outside the folder that is searched, or exclude that file';
      const message = `job ${i + 1} reads ${quoteName(input.label)}, which job ${writer + 1} writes; ${remedy}`;
      return { job: jobs[i], message };
    }
  }
  return undefined;
}
