// One run of convert: loads inputs, writes outputs, and keeps a log of both.
import type { Format } from '../../../formats/format.ts';
import type { FormatName } from '../../../formats/table.ts';
import { write } from '../../../formats/write.ts';
import type { FitReport } from '../../../model/job.ts';
import { addToList } from '../../../model/lists.ts';
import type { Warning } from '../../../model/problems.ts';
import { printable } from '../../../syntax/escape.ts';
import type { Entry, Loaded } from '../../input/entry.ts';
import type { Input } from '../../input/input.ts';
import { drawable } from '../../input/load-all.ts';
import type { Loader } from '../../input/load-one.ts';

import { Destination } from '../../output/destination.ts';
import type { Diagnostics } from '../../output/diagnostics.ts';
import type { OutputRecord, RunLog } from '../../output/report-json.ts';
import { print, printLines } from '../../output/terminal.ts';
import { admitSignals } from '../../system/signals.ts';
import type { Sources, Targets } from './plan.ts';

const YIELD_INTERVAL_MS = 50;

export class Conversion {
  readonly log: RunLog;
  readonly targets: Targets;
  readonly sources: Sources;
  private readonly loader: Loader;
  private readonly diagnostics: Diagnostics;
  private readonly destination: Destination;
  private nextYield: number = Date.now() + YIELD_INTERVAL_MS;

  constructor(targets: Targets, sources: Sources, loader: Loader, diagnostics: Diagnostics) {
    this.targets = targets;
    this.sources = sources;
    this.loader = loader;
    this.diagnostics = diagnostics;
    this.log = { inputs: [], outputs: [], unopened: sources.unopened };
    this.destination = new Destination({
      inputs: sources.identities,
      possibleSources: sources.possibleSources,
      writes: targets.mode === 'write',
      followsLinks: targets.outDir === undefined,
    });
  }

  /** Shows progress, and lets the event loop run now and then so that an interrupt is noticed. */
  async advance(inputsDone: number): Promise<void> {
    if (Date.now() < this.nextYield) return;
    this.diagnostics.progress(inputsDone, this.sources.inputs.length);
    await admitSignals();
    this.nextYield = Date.now() + YIELD_INTERVAL_MS;
  }

  async load(input: Input): Promise<Loaded> {
    const loaded = await this.loader.load(input);
    const { status, format, entries } = loaded;
    this.log.inputs.push({ source: input.label, status, format, gradients: entries.length });
    return loaded;
  }

  writable(entries: readonly Entry[], format: Format): readonly Entry[] {
    return format.takesUndrawable ? entries : drawable(entries, this.diagnostics);
  }

  /** The writer numbers gradients as it was given them; users know them by file and number there. */
  private passOn(warnings: readonly Warning[], entries: readonly Entry[]): void {
    const bySource = new Map<string, Warning[]>();
    for (const warning of warnings) {
      const { source, index } = entries[(warning.index ?? 1) - 1];
      addToList(bySource, source, { ...warning, index });
    }
    for (const [source, own] of bySource) this.diagnostics.warn(source, own);
  }

  private deliver(path: string | undefined, data: string | Uint8Array): OutputRecord['status'] {
    const { mode } = this.targets;
    const outcome =
      path === undefined ? (mode === 'write' ? 'written' : 'missing') : this.destination.save(path, data);
    if (path === undefined || outcome === 'missing' || outcome === 'stale') this.diagnostics.clearProgress();
    if (path === undefined && mode === 'write') print(data);
    if (outcome === 'missing' || outcome === 'stale') {
      printLines([`${mode === 'check' ? outcome : 'would write'} ${printable(path ?? 'standard output')}`]);
      this.diagnostics.hasFailedCheck ||= mode === 'check';
    }
    return outcome;
  }

  /** Writes one output. Without a path it goes to standard output. */
  async emit(entries: readonly Entry[], format: Format<FormatName>, path: string | undefined): Promise<void> {
    const sources = [...new Set(entries.map(({ source }) => source))];
    let status: OutputRecord['status'] = 'failed';
    let fits: readonly FitReport[] = [];
    let failingSource = sources.length === 1 ? sources[0] : path;
    try {
      const result = await write(
        entries.map(({ gradient }) => gradient),
        format.name,
        {
          ...this.targets.settings,
          origins: entries.map(({ title, warnings }) => ({ source: title, warnings })),
        },
      );
      this.passOn(result.warnings, entries);
      if (this.targets.report !== undefined) ({ fits } = result);
      failingSource = path;
      if (Date.now() >= this.nextYield) await admitSignals();
      status = this.deliver(path, result.data);
    } catch (error) {
      this.diagnostics.fail(failingSource, error);
    }
    this.log.outputs.push({ path: path ?? '-', format: format.name, status, sources, fits });
  }
}
