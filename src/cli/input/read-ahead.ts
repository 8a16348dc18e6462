// Has a second thread read some SVG files of a long batch before their turn. Only reading moves there, so outputs
// and messages keep their order. The main thread never waits: what is not ready in time, it reads itself.
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { ReadPlan, ReadResult } from '../../api/read.ts';
import { GradconvError } from '../../support/errors.ts';
import { statOf } from '../system/stats.ts';
import type { FileInput, Input } from './input.ts';
import type { Answer, Job, Reading, ThreadData } from './read-thread.ts';

/** Starting the thread and compiling the reader again pays only from about this much SVG. */
const WORTHWHILE_BYTES = 4e6;
/** A larger file is left to the main thread, so that two are never in memory at once. */
const LARGEST_FILE_BYTES = 1e6;
/** How many turns early a file is handed over, and how many the thread may have unanswered. */
const LEAD = 32;
const MAX_BACKLOG = 12;
/** V8 collects a heap sooner when its limit is lower. */
const THREAD_HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 512 };

async function settled(reading: Reading): Promise<ReadResult<string>> {
  if ('wording' in reading) throw new GradconvError(reading.code, reading.wording, reading.place);
  return reading;
}

export class ReadAhead {
  private readonly files: readonly FileInput[];
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private readonly readings: Map<number, Reading> = new Map();
  private turn: number = 0;
  private backlog: number = 0;

  constructor(files: readonly FileInput[], { settings }: ReadPlan) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, settings };
    const script = `require(${JSON.stringify(__filename)}).runReadThread()`;
    this.files = files;
    this.port = port1;
    this.worker = new Worker(script, {
      eval: true,
      workerData,
      transferList: [port2],
      resourceLimits: THREAD_HEAP,
    });
    // A thread that fails only stops answering.
    this.worker.on('error', () => {}).unref();
  }

  private collectAnswers(): void {
    for (let got = receiveMessageOnPort(this.port); got; got = receiveMessageOnPort(this.port)) {
      const { turn, reading }: Answer = got.message;
      this.backlog--;
      if (reading && turn >= this.turn) this.readings.set(turn, reading);
    }
  }

  private handOver(turn: number): void {
    if (turn >= this.files.length || this.backlog >= MAX_BACKLOG) return;
    const { path, label } = this.files[turn];
    this.port.postMessage({ turn, path, label } satisfies Job);
    this.backlog++;
  }

  /** Call it for every input, in order. Undefined where the caller must read the input. */
  take(input: Input): Promise<ReadResult<string>> | undefined {
    if (input !== this.files[this.turn]) return undefined;
    this.collectAnswers();
    this.handOver(this.turn + LEAD);
    const reading = this.readings.get(this.turn);
    this.readings.delete(this.turn++);
    if (this.turn === this.files.length) void this.worker.terminate();
    return reading && settled(reading);
  }
}

/** Undefined where a second thread would gain nothing, or cannot be had. */
export function readAheadOf(svgFiles: readonly FileInput[], plan: ReadPlan): ReadAhead | undefined {
  if (availableParallelism() < 2) return undefined;
  let bytes = 0;
  const files = svgFiles.filter(({ path }) => {
    const stats = statOf(path);
    // A pipe can be read only once.
    if (!stats?.isFile() || stats.size > LARGEST_FILE_BYTES) return false;
    bytes += Number(stats.size);
    return true;
  });
  if (bytes < WORTHWHILE_BYTES || files.length < 2 * LEAD) return undefined;
  try {
    return new ReadAhead(files, plan);
  } catch {
    // Node's permission model can forbid threads.
    return undefined;
  }
}
