// The second thread of read-ahead.ts.
import { type MessagePort, workerData } from 'node:worker_threads';
import { detect } from '../../api/detect.ts';
import { type ReadResult, readWithPlan } from '../../api/read.ts';
import { BUILT_IN } from '../../formats/table.ts';
import type { ReadSettings } from '../../kit/read-settings.ts';
import { openSource } from '../../kit/source.ts';
import { holdsNoGradient, UnreadableKindError } from '../../support/errors.ts';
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

export type Reading = ReadResult<string> | 'no-gradient';

export interface Answer {
  readonly turn: number;
  readonly reading: Reading | undefined;
}

/** Another format may need the files around it, and an error does not cross threads whole. Both are left unread. */
async function readIfSvg({ path, label }: Job, settings: ReadSettings): Promise<Reading | undefined> {
  let isSvg = false;
  try {
    const bytes = readInputFile(path);
    const { format } = await detect(await openSource(bytes, label), BUILT_IN);
    isSvg = format.name === 'svg';
    if (!isSvg) return undefined;
    return await readWithPlan(bytes, { table: BUILT_IN, settings, from: format }, { fileName: label });
  } catch (error) {
    const isBare = isSvg && holdsNoGradient(error) && !(error instanceof UnreadableKindError);
    return isBare ? 'no-gradient' : undefined;
  }
}

export function serve(): void {
  const { port, settings }: ThreadData = workerData;
  port.on('message', async (job: Job) => {
    port.postMessage({ turn: job.turn, reading: await readIfSvg(job, settings) } satisfies Answer);
  });
}
