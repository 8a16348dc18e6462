// --prune: removes the outputs that an earlier run recorded and this one did not make.
import { createHash } from 'node:crypto';
import { readFileSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { type Input, isMissing } from '../../input/input.ts';
import { Destination } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import { fileError } from '../../system/errors.ts';
import { entriesOf } from '../../system/files.ts';
import { systemPath } from '../../system/paths.ts';
import { identityAt, identityOf, linkStatOf, realPathOf } from '../../system/stats.ts';
import type { Conversion } from './conversion.ts';
import { type OutputList, RECORD_NAME, type RecordedOutput, readRecord, recordText } from './prune-record.ts';

function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export class Pruner {
  private readonly outDir: string;
  private readonly diagnostics: Diagnostics;
  private readonly recorded: OutputList = new Map();
  private readonly sparedSources: Set<string> = new Set();
  private sparesAll: boolean = false;

  constructor(outDir: string, diagnostics: Diagnostics) {
    this.outDir = outDir;
    this.diagnostics = diagnostics;
  }

  private nameOf(path: string): string {
    return relative(this.outDir, path).replaceAll(sep, '/');
  }

  note(path: string, source: string, data: string | Uint8Array): void {
    this.recorded.set(this.nameOf(path), { source: this.nameOf(source), sha256: sha256(data) });
  }

  /** Keeps the outputs of an input that failed. A mistyped operand may have been meant for any input. */
  spare(input: Input): void {
    if (isMissing(input)) this.sparesAll = true;
    this.sparedSources.add(this.nameOf(input.label));
  }

  /** A folder that could not be read spares all that lay in it. */
  private isSpared({ source }: RecordedOutput): boolean {
    const names = source.split('/');
    return (
      this.sparesAll ||
      this.sparedSources.has('') ||
      names.some((_, i) => this.sparedSources.has(names.slice(0, i + 1).join('/')))
    );
  }

  /** An ordinary file, reached through no link, that this run has no other use for. */
  private isRemovable(name: string, inUse: ReadonlySet<string | undefined>): boolean {
    const path = join(this.outDir, name);
    const stats = linkStatOf(path);
    const isInside = realPathOf(path) === join(realPathOf(this.outDir), name);
    return stats?.isFile() === true && isInside && !inUse.has(identityOf(path, stats));
  }

  private remove(name: string): void {
    unlinkSync(systemPath(join(this.outDir, name)));
    for (
      let folder = dirname(name);
      folder !== '.' && entriesOf(join(this.outDir, folder)).length === 0;
      folder = dirname(folder)
    ) {
      rmdirSync(systemPath(join(this.outDir, folder)));
    }
  }

  private pruneOne(name: string, output: RecordedOutput, conversion: Conversion): void {
    const path = join(this.outDir, name);
    const { mode } = conversion.targets;
    try {
      if (sha256(readFileSync(systemPath(path))) !== output.sha256) {
        const message =
          'no input makes it any more, but it has been changed, so it was kept; delete it if it is not needed';
        this.diagnostics.warn(path, [{ code: 'not-pruned', message }]);
        return;
      }
      if (mode === 'write') this.remove(name);
      else conversion.announce(mode === 'check' ? 'orphan' : 'would remove', path);
      conversion.log.orphans?.push({ path, status: mode === 'write' ? 'removed' : 'orphan' });
    } catch (error) {
      this.recorded.set(name, output);
      this.diagnostics.fail(path, fileError(error, 'remove it'));
    }
  }

  finish(conversion: Conversion): void {
    const { log, sources, targets } = conversion;
    const recordPath = join(this.outDir, RECORD_NAME);
    const earlier = readRecord(recordPath);
    if (!earlier) {
      const message = 'this record cannot be read, so nothing was removed; delete any old outputs by hand';
      this.diagnostics.warn(recordPath, [{ code: 'not-pruned', message }]);
    }
    for (const { source } of this.diagnostics.failures) {
      if (source === undefined) this.sparesAll = true;
      else this.sparedSources.add(this.nameOf(source));
    }
    log.orphans = [];
    const current = new Set(log.outputs.map(({ path }) => this.nameOf(path)));
    // Where letter case is ignored, an old name and a new one can be the same file.
    const inUse = new Set([...sources.identities, ...log.outputs.map(({ path }) => identityAt(path))]);
    for (const [name, output] of earlier ?? []) {
      if (this.recorded.has(name)) continue;
      if (current.has(name) || this.isSpared(output)) this.recorded.set(name, output);
      else if (this.isRemovable(name, inUse)) this.pruneOne(name, output, conversion);
    }
    if (targets.mode !== 'write' || this.recorded.size === 0) return;
    try {
      new Destination({ inputs: sources.identities, writes: true, followsLinks: false }).save(
        recordPath,
        recordText(this.recorded),
      );
    } catch (error) {
      this.diagnostics.fail(recordPath, error);
    }
  }
}
