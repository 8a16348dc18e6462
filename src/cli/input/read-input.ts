// Reads one input, with the files around it, and gives a result whose messages
// may be shown.

import { dirname } from 'node:path';
import { type ReadPlan, readWithPlan } from '../../api/read.ts';
import type { Finding } from '../../kit/account.ts';
import type { Neighbors } from '../../kit/neighbors.ts';
import type { Reading } from '../../kit/read-context.ts';
import type { ReadInput } from '../../kit/source.ts';
import { openInputFile, readStandardInput } from '../system/files.ts';
import type { Input } from './input.ts';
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

/** What reading gave, and what it depended on, whether or not it failed. */
export interface ReadOutcome {
  readonly result: { readonly reading: Reading } | { readonly error: unknown };
  readonly dependencies: ReadonlyMap<string, string>;
  readonly usesOthers: boolean;
  /** With other inputs beside it, its gradients or its messages may differ. */
  readonly dependsOnCompany: boolean;
  readonly incompleteReason?: string;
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
          get others(): Neighbors['others'] {
            return neighbors.others;
          },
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

  private async filtered(
    result: ReadOutcome['result'],
  ): Promise<ReadOutcome['result']> {
    const hasMessages =
      'error' in result || hasQuotes(result.reading) || this.incompleteReason;
    const filter = hasMessages ? await this.outsideTextFilter() : undefined;
    if (!filter) return result;
    this.incompleteReason &&= filter.message(this.incompleteReason);
    return 'error' in result
      ? { error: filter.error(result.error) }
      : { reading: filter.reading(result.reading) };
  }

  async read(): Promise<ReadOutcome> {
    const unfiltered = await this.readUnfiltered().then(
      (reading) => ({ reading }),
      (error: unknown) => ({ error }),
    );
    const result = await this.filtered(unfiltered);
    const { asked, usesOthers, hasAskedForOthers } = this.neighbors;
    return {
      result,
      dependencies: asked,
      usesOthers,
      dependsOnCompany: hasAskedForOthers || asked.size > 0,
      incompleteReason: this.incompleteReason,
    };
  }
}
