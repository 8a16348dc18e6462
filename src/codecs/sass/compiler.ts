// Runs Dart Sass in a thread, which can be stopped and has a memory of its own. The thread starts when first needed.

import { GradconvError } from '../../support/errors.ts';
import { WORKER_SOURCE } from './worker-source.ts';

const TIME_LIMIT_SECONDS = 10;
const MEMORY_LIMIT_MIB = 512;

/** The Sass function by which a stylesheet hands a value back: `gradconv-probe(index, value)`. */
export const PROBE_NAME = 'gradconv-probe';

export interface SassFile {
  readonly text: string;
  readonly syntax: 'scss' | 'indented' | 'css';
  /** The index of the file that each URL names. Undefined for one that was looked for and not found. */
  readonly imports: Map<string, number | undefined>;
}

export interface Compiled {
  readonly css: string;
  /** A source map's, and the file index for each of its sources. */
  readonly mappings: string;
  readonly sources: readonly number[];
  readonly probed: readonly { index: number; keys: readonly string[]; value: string }[];
}

export interface Failure {
  readonly failure: string;
  readonly file: number;
  readonly offset: number;
  /** The source text at fault. */
  readonly text: string;
  /** URLs that were asked for and are not among a file's `imports`. */
  readonly unresolved: readonly { from: number; url: string }[];
}

type Worker = import('node:worker_threads').Worker;

let worker: Promise<Worker> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function nextMessage<Message>(thread: Worker, seconds?: number): Promise<Message> {
  return new Promise((resolve, reject) => {
    const giveUp = (cause: string): void => {
      clearTimeout(timer);
      worker = undefined;
      void thread.terminate();
      reject(
        new GradconvError('limit', `Sass ${cause}; look for an endless loop, or compile it and pipe it in`),
      );
    };
    const timer =
      seconds &&
      setTimeout(() => giveUp(`did not finish within the limit of ${seconds} seconds`), seconds * 1000);
    const onError = (error: Error & { code?: string }): void =>
      giveUp(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? `needs more memory than the limit of ${MEMORY_LIMIT_MIB} MiB`
          : `stopped: ${error.message}`,
      );
    thread.ref();
    thread.once('error', onError).once('message', (message: Message) => {
      clearTimeout(timer);
      // An idle thread must not keep the program alive.
      thread.off('error', onError).unref();
      resolve(message);
    });
  });
}

async function startWorker(): Promise<Worker> {
  let thread: Worker;
  try {
    // Asked for in this way, Node's modules stay out of a bundle for the browser.
    const { createRequire } = globalThis.process.getBuiltinModule('node:module');
    const threads = globalThis.process.getBuiltinModule('node:worker_threads');
    thread = new threads.Worker(WORKER_SOURCE, {
      eval: true,
      execArgv: [],
      workerData: { sassPath: createRequire(import.meta.url).resolve('sass') },
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MIB },
    });
  } catch {
    throw new GradconvError(
      'syntax',
      'this Sass needs its compiler, which cannot run here; compile it first',
    );
  }
  await nextMessage(thread);
  return thread;
}

/** Compiles the first file. Jobs take turns, so that each has the whole of its time. */
export function compileSass(files: readonly SassFile[]): Promise<Compiled | Failure> {
  const job = queue.then(async () => {
    worker ??= startWorker();
    const thread = await worker;
    thread.postMessage({ files, probeName: PROBE_NAME });
    return nextMessage<Compiled | Failure>(thread, TIME_LIMIT_SECONDS);
  });
  queue = job.catch(() => {});
  return job;
}
