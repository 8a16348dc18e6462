// Decides whether --prune may remove an old output. It may only if the output's
// input is gone, or was read in full and no longer produces it.

import { join, relative, sep } from 'node:path';
import type { Input, Loaded } from '../../input/input.ts';
import { pathAndAncestors } from '../../system/paths.ts';
import { realPathOf, statOf, whyNotExaminable } from '../../system/stats.ts';

/**
 * An output that is kept comes with a reason to show, unless an error in its
 * input has been reported already.
 */
export type Verdict =
  | { readonly isKept: false }
  | { readonly isKept: true; readonly reason?: string };

export interface LoadedInput {
  readonly input: Input;
  readonly loaded: Omit<Loaded, 'entries' | 'account'>;
  /**
   * The files that its outputs would be, and the folder that would hold them if
   * there were several.
   */
  readonly outputPaths: () => readonly string[];
}

const REMOVE: Verdict = { isKept: false };
const KEEP: Verdict = { isKept: true };

function keptBecause(input: string, cause: string): Verdict {
  return { isKept: true, reason: `its input ${input} ${cause}` };
}

/** An input's real path. For a file in a zip, it is like `pack.zip/a.grd`. */
function realSourceOf(input: Input): string | undefined {
  if (input.kind === 'failed') return realPathOf(input.path);
  return input.kind === 'file'
    ? join(realPathOf(input.path), input.inside?.path ?? '')
    : undefined;
}

/** Gives verdicts on old outputs, from how this run's inputs were read. */
export class PruneJudge {
  private readonly inputs: readonly LoadedInput[];
  private readonly hasFailedInput: boolean;
  private readonly bySource: Map<string, Verdict> = new Map();
  /**
   * Verdicts by output path. They protect the outputs of an input whose folder
   * has been moved or renamed, since the record has only its old path.
   */
  private readonly byOutputPath: Map<string, Verdict> = new Map();

  constructor(
    inputs: readonly LoadedInput[],
    failedSources: ReadonlySet<string | undefined>,
  ) {
    this.inputs = inputs;
    this.hasFailedInput = inputs.some(
      ({ loaded }) => loaded.status === 'failed',
    );
    for (const one of inputs) {
      const verdict = failedSources.has(one.input.label)
        ? KEEP
        : this.verdictOn(one);
      const source = realSourceOf(one.input);
      // A file that is reached twice must have been read whole both times.
      if (source !== undefined && !this.bySource.get(source)?.isKept)
        this.bySource.set(source, verdict);
      if (!verdict.isKept) continue;
      for (const path of one.outputPaths())
        this.byOutputPath.set(path, verdict);
    }
  }

  private verdictOn({ input, loaded }: LoadedInput): Verdict {
    if (loaded.status === 'failed' || loaded.isPartial) return KEEP;
    if (loaded.incompleteReason) {
      return keptBecause(
        input.label,
        `was not read whole: ${loaded.incompleteReason}`,
      );
    }
    return loaded.usesOthers && this.hasFailedInput ? KEEP : REMOVE;
  }

  /**
   * Whether a source that this run did not read is still there. A zip that was
   * not opened may still hold it.
   */
  private exists(source: string): boolean {
    const isPresent = (path: string): boolean =>
      Boolean(statOf(path) ?? whyNotExaminable(path));
    const nearest = pathAndAncestors(source).find(isPresent) ?? source;
    const stats = statOf(nearest);
    // What cannot be examined may still be there.
    if (!stats) return true;
    if (!stats.isFile()) return false;
    if (nearest === source) return true;
    // The path goes on below a file, so that file is a zip.
    const isInZip = ({ input }: LoadedInput): boolean =>
      input.kind === 'file' &&
      input.inside !== undefined &&
      realPathOf(input.path) === nearest;
    const sibling = this.inputs.find(isInZip)?.input;
    const archive =
      sibling?.kind === 'file' ? sibling.inside?.archive : undefined;
    if (!archive) return true;
    return archive.files.has(relative(nearest, source).replaceAll(sep, '/'));
  }

  judge(outputPath: string, sourcePath: string): Verdict {
    const source = realPathOf(sourcePath);
    const verdicts = [
      ...pathAndAncestors(source).map((path) => this.bySource.get(path)),
      ...pathAndAncestors(outputPath).map((path) =>
        this.byOutputPath.get(path),
      ),
    ];
    const kept = verdicts.find((verdict) => verdict?.isKept);
    if (kept) return kept;
    if (this.bySource.has(source) || !this.exists(source)) return REMOVE;
    return keptBecause(
      sourcePath,
      'is still there, and this run did not read it',
    );
  }
}
