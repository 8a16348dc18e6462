// The second thread of read-ahead.ts.
import { type MessagePort, workerData } from 'node:worker_threads';
import { type ReadPlan, type ReadResult, readDetected, withFormat } from '../../api/read.ts';
import { BUILT_IN } from '../../formats/table.ts';
import type { ReadSettings } from '../../kit/read-settings.ts';
import { openSource } from '../../kit/source.ts';
import { GradconvError } from '../../support/errors.ts';
import { readInputFile } from '../system/files.ts';

export interface ThreadData {
  readonly port: MessagePort;
  readonly settings: ReadSettings;
}

export interface Job {
  readonly turn: number;
  readonly path: string;
  readonly label: string;
}

export type Reading = ReadResult<string> | Pick<GradconvError, 'code' | 'wording' | 'place'>;

export interface Answer {
  readonly turn: number;
  readonly reading: Reading | undefined;
}

/** An error's class does not cross threads, so one of a subclass is left for the main thread to meet. */
function asReading(error: unknown): Reading | undefined {
  if (!(error instanceof GradconvError) || error.constructor !== GradconvError) return undefined;
  return { code: error.code, wording: error.wording, place: error.place };
}

/** Another format may need the files around it, so it is left to the main thread. */
async function readIfSvg({ path, label }: Job, plan: ReadPlan): Promise<Reading | undefined> {
  try {
    const detected = await withFormat(await openSource(readInputFile(path), label), plan);
    return detected.format.name === 'svg' ? await readDetected(detected, plan).catch(asReading) : undefined;
  } catch {
    return undefined;
  }
}

export function serve(): void {
  const { port, settings }: ThreadData = workerData;
  const plan: ReadPlan = { table: BUILT_IN, settings };
  port.on('message', async (job: Job) => {
    port.postMessage({ turn: job.turn, reading: await readIfSvg(job, plan) } satisfies Answer);
  });
}
