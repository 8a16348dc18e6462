// Reads one input, with the files around it, and gives a result whose messages
// may be shown.

import { dirname } from 'node:path';
import { type ReadPlan, readWithPlan } from '../../api/read.ts';
import type { Finding } from '../../kit/account.ts';
import type { Neighbors } from '../../kit/neighbors.ts';
import type { Reading } from '../../kit/read-context.ts';
import type { ReadInput } from '../../kit/source.ts';
import { openInputFile, readStandardInput } from '../system/files.ts';
import type { Input, Loaded } from './input.ts';
import {
  contentOf,
  FileNeighbors,
  type RunInputs,
  textOf,
} from './neighbors.ts';
import type { OutsideTextFilter } from './outside-text.ts';

/** Whether anything besides its gradients may quote a file. */
function hasQuotes({ warnings, notes, account, failure }: Reading): boolean {
  const hasOtherRows = account.rows.some(({ status }) => status !== 'read');
  return (
    warnings.length + notes.length > 0 || hasOtherRows || failure !== undefined
  );
}

/** Reads one input, and records which other files that needed. */
export class InputReader {
  private readonly input: Input;
  private readonly plan: ReadPlan;
  private readonly neighbors: FileNeighbors;
  private content: ReadInput = '';
  private incompleteReason: string | undefined;

  constructor(input: Input, plan: ReadPlan, run: RunInputs) {
    this.input = input;
    this.plan = plan;
    this.neighbors = new FileNeighbors(
      input.kind === 'file' ? dirname(input.path) : '.',
      run,
    );
  }

  /**
   * What --watch and --prune need to know of the reading, whether or not it
   * failed.
   */
  get readingDetails(): Pick<
    Loaded,
    'dependencies' | 'usesOthers' | 'incompleteReason'
  > {
    const { asked, usesOthers } = this.neighbors;
    return {
      dependencies: asked,
      usesOthers,
      incompleteReason: this.incompleteReason,
    };
  }

  private readContent(
    content: ReadInput,
    fileName?: string,
    neighbors: Neighbors = this.neighbors,
  ): Promise<Reading> {
    const onIncomplete = (reason: string): void => {
      this.incompleteReason ??= reason;
    };
    this.content = content;
    return readWithPlan(
      content,
      { ...this.plan, onIncomplete },
      { fileName, neighbors },
    );
  }

  private async readUnfiltered(): Promise<Reading> {
    const { input, neighbors } = this;
    switch (input.kind) {
      case 'file': {
        const { inside, label } = input;
        const inZip = inside && {
          ...inside.archive.neighborsOf(inside.path),
          others: neighbors.others,
        };
        return this.readContent(await contentOf(input), label, inZip);
      }
      case 'stdin':
        return this.readContent(await readStandardInput());
      case 'literal':
        return this.readContent(input.text);
      case 'preset': {
        const { preset } = await import('../../api/create.ts');
        const gradient = preset(input.name);
        const row: Finding = { status: 'read', index: 1, name: gradient.name };
        return {
          format: 'json',
          gradients: [gradient],
          warnings: [],
          notes: [],
          account: { rows: [row], settled: [] },
        };
      }
      case 'failed':
        throw input.error;
    }
  }

  /** Undefined where nothing outside the inputs was read. */
  private async outsideTextFilter(): Promise<OutsideTextFilter | undefined> {
    const { input, neighbors, plan } = this;
    const isLinked = input.kind === 'file' && input.isLinked;
    if (!isLinked && !neighbors.hasReadOutside) return undefined;
    const texts = [input.label, ...[...plan.settings.define].flat()];
    if (!isLinked) texts.push(await textOf(() => this.content));
    for (const path of neighbors.inputsRead)
      texts.push(await textOf(() => openInputFile(path)));
    const outsideText = await import('./outside-text.ts');
    return new outsideText.OutsideTextFilter(texts);
  }

  async read(): Promise<Reading> {
    const outcome = await this.readUnfiltered().then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
    const hasMessages =
      'error' in outcome || hasQuotes(outcome.result) || this.incompleteReason;
    const filter = hasMessages ? await this.outsideTextFilter() : undefined;
    if (filter && this.incompleteReason)
      this.incompleteReason = filter.message(this.incompleteReason);
    if ('error' in outcome)
      throw filter ? filter.error(outcome.error) : outcome.error;
    return filter ? filter.reading(outcome.result) : outcome.result;
  }
}
