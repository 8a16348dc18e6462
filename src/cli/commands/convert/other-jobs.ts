// Keeps jobs out of one another's way: none finds another's outputs by a search,
// and no two write one path.

import { readlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { quoteName } from '../../../support/errors.ts';
import { MAX_LINKS } from '../../../support/relative-path.ts';
import type { FileInput, Input } from '../../input/input.ts';
import { isMissing } from '../../input/input.ts';
import { isLiteral } from '../../input/operands.ts';
import { caselessKey } from '../../output/tree.ts';
import {
  fromSystemPath,
  isWithin,
  pathAndAncestors,
  systemPath,
} from '../../system/paths.ts';
import {
  identityAt,
  linkStatOf,
  realPathOf,
  statOf,
} from '../../system/stats.ts';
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
function outputTest(
  { args, targets }: Job,
  { inputs }: Sources,
): (input: FileInput) => boolean {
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
  // Beside a job's inputs, what lies where an output would go may be someone's
  // own work, as it may be for one command.
  const doubtful = found.map(({ possibleSources }) => new Set(possibleSources));
  const inputsOf = (sources: Sources, i: number): Input[] =>
    sources.inputs.filter((input) => {
      if (input.kind !== 'file' || !input.isSearched) return true;
      const writer = jobs.findIndex(
        (job, j) =>
          j !== i && !searchesOutputsOf(sources, job) && tests[j](input),
      );
      if (writer >= 0 && writesInPlace(jobs[writer]))
        doubtful[writer].add(input.identity);
      return writer < 0;
    });
  return found.map((sources, i) => ({
    ...sources,
    inputs: inputsOf(sources, i),
    possibleSources: doubtful[i],
  }));
}

/**
 * A listed output is no input, even once its source or its job is gone, unless
 * a search begins at the folder that lists it and that folder holds no sources.
 */
async function recordedExclusion(jobs: readonly Job[]): Promise<Exclusion> {
  const { RecordedOutputs } = await import('./recorded-outputs.ts');
  const recorded = new RecordedOutputs();
  const inPlace = jobs
    .filter(writesInPlace)
    .map(({ targets }) => realPathOf(targets.outDir ?? ''));
  return ({ path }, roots) => {
    const folder = recorded.folderListing(path);
    if (folder === undefined) return false;
    return (
      inPlace.includes(folder) ||
      !roots.some((root) => realPathOf(root) === folder)
    );
  };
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
  const isRecorded =
    configPath === undefined ? undefined : await recordedExclusion(jobs);
  const exclusionFor =
    (job: Job): Exclusion =>
    (input, roots) =>
      input.identity === config ||
      isOwnOutput(input, job) ||
      isRecorded?.(input, roots) === true;
  const all =
    jobs.length === 1
      ? [await sourcesOf(jobs[0], exclusionFor(jobs[0]))]
      : await sourcesApart(jobs, exclusionFor);
  // The configuration is never written over.
  if (config !== undefined)
    for (const { identities } of all) identities.add(config);
  return all;
}

/** Whether a job means to read what another writes, which need not exist yet. */
export function takesOutputsOf(
  job: Job,
  sources: Sources,
  other: Job,
): boolean {
  const { output, outDir = output } = other.targets;
  const isToCome = (input: Input): boolean =>
    outDir !== undefined &&
    input.kind === 'failed' &&
    isMissing(input) &&
    !writesInPlace(other) &&
    isAtOrWithin(input.path, outDir);
  return (
    job !== other &&
    (searchesOutputsOf(sources, other) || sources.inputs.some(isToCome))
  );
}

/** Where a path will lead, through links whose targets do not exist yet too. */
function eventualPath(path: string, linksLeft: number = MAX_LINKS): string {
  if (statOf(path) || dirname(path) === path) return realPathOf(path);
  const own = join(eventualPath(dirname(path), linksLeft), basename(path));
  if (linksLeft === 0 || !linkStatOf(own)?.isSymbolicLink()) return own;
  const target = fromSystemPath(readlinkSync(systemPath(own), 'buffer'));
  return eventualPath(resolve(dirname(own), target), linksLeft - 1);
}

/** The same for two paths that some file system takes for one. */
function keyOf(path: string): string {
  return caselessKey(eventualPath(path));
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
      // Only -o writes through a hard link.
      const identity = jobs[i].targets.outDir ? undefined : identityAt(path);
      const keys = [keyOf(path), identity ?? []].flat();
      const earlier = Math.min(...keys.map((key) => writers.get(key) ?? i));
      for (const key of keys) writers.set(key, i);
      if (earlier === i) continue;
      const message = `jobs ${earlier + 1} and ${i + 1} would both write ${quoteName(path)}; give them different folders, formats or names`;
      return { job: jobs[i], message };
    }
  }
  for (const [i, own] of sources.entries()) {
    const later = jobs.findLastIndex(
      (job, j) =>
        j > i &&
        job.targets.kinds.some(({ format }) => format.read) &&
        takesOutputsOf(jobs[i], own, job),
    );
    if (later >= 0) {
      const message = `job ${i + 1} reads what job ${later + 1} writes; put job ${later + 1} first, or write somewhere else`;
      return { job: jobs[i], message };
    }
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
