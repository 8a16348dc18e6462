// Runs Dart Sass within the limits. The native compiler is tried first where it
// is installed. Whatever it does not finish goes to the JavaScript one, whose
// processor time can be measured on every system, and which alone says that a
// limit was passed.

import { GradconvError, NeedsCompilerError } from '../../support/errors.ts';
import type { Ended, Engine } from './worker.ts';
import { MEMORY_LIMIT_MIB, Worker } from './worker.ts';

const CPU_LIMIT_SECONDS = 60;

/** The native compiler is several times as quick. */
const NATIVE_SECONDS = 15;

/** After this much compiling in JavaScript, a run counts as slow. */
const SLOW_SECONDS = 8;

/** Node's exit code for an exception that nothing caught. */
const UNCAUGHT_EXCEPTION = 1;

/**
 * Earlier versions round colours otherwise, and version 2 leaves functions such
 * as darken() in the CSS without a word.
 */
const NATIVE_VERSION = /^sass-embedded\s1\.(?:79|[89]\d|\d{3})\./;

export type Syntax = 'scss' | 'indented' | 'css';

export interface Job {
  readonly text: string;
  readonly syntax: Syntax;
  readonly url: string;
  /** File URLs. With these, Sass reads the disk itself. */
  readonly disk?: { readonly folder: string; readonly loadPaths: string[] };
}

/** Answers for the imports that Sass cannot resolve by itself. */
export interface Importer {
  find(
    url: string,
    from: string,
    fromImport: boolean,
  ): Promise<{ url: string } | { fault: string } | null>;
  load(url: string): Promise<{ contents: string; syntax: Syntax }>;
}

export interface Compiled {
  readonly css: string;
  /** The source map's fields of these names. */
  readonly mappings: string;
  readonly sources: readonly string[];
  /** The URLs of all the files that were loaded. */
  readonly loaded: readonly string[];
  /** What the stylesheet handed back through the capture module. */
  readonly captured: readonly string[];
}

export interface Failure {
  readonly failure: string;
  readonly url?: string;
  /** Both count from 0. */
  readonly line: number;
  readonly column: number;
  /** The source text at fault. */
  readonly text: string;
}

interface Finished {
  /** Undefined if the job's time ran out. */
  readonly result?: Compiled | Failure;
  /** Of processor time. */
  readonly seconds: number;
}

interface Asking {
  readonly question:
    | { readonly find: string; readonly from: string; fromImport: boolean }
    | { readonly load: string };
}

/** Null for a compiler that cannot run here. */
const workers = new Map<Engine, Worker | null>();
let queue: Promise<unknown> = Promise.resolve();
let javaScriptSeconds = 0;

async function startWorker(engine: Engine): Promise<Worker | null> {
  try {
    const worker = new Worker(engine);
    const ready = await worker.exchange<{ info: string }>();
    if ('exitCode' in ready) return null;
    if (engine === 'javascript' || NATIVE_VERSION.test(ready.info))
      return worker;
    worker.stop();
    return null;
  } catch {
    return null;
  }
}

async function workerFor(engine: Engine): Promise<Worker | null> {
  const known = workers.get(engine);
  if (known === null || (known && !known.hasEnded)) return known;
  const worker = await startWorker(engine);
  // The JavaScript compiler may have failed only for a passing lack of memory.
  if (worker || engine === 'native') workers.set(engine, worker);
  return worker;
}

async function runJob(
  worker: Worker,
  job: Job,
  importer: Importer,
  wallSeconds: number,
): Promise<Finished | Ended> {
  let message: unknown = { ...job, timeout: Math.ceil(wallSeconds * 1000) };
  try {
    for (;;) {
      const reply = await worker.exchange<Finished | Asking>(message);
      if (!('question' in reply)) return reply;
      const { question } = reply;
      message =
        'load' in question
          ? await importer.load(question.load)
          : await importer.find(
              question.find,
              question.from,
              question.fromImport,
            );
    }
  } catch (error) {
    worker.stop();
    throw error;
  }
}

function overLimit(cause: string): GradconvError {
  return new GradconvError(
    'limit',
    `Sass ${cause}; look for an endless loop, or compile it and pipe it in`,
  );
}

/**
 * A running compiler can be stopped only by the clock. If a busy machine gave
 * it less than the limit in that time, it starts again with longer.
 */
async function compileInJavaScript(
  job: Job,
  importer: Importer,
): Promise<Compiled | Failure | GradconvError> {
  for (let wallSeconds = 1.1 * CPU_LIMIT_SECONDS; ; ) {
    const worker = await workerFor('javascript');
    const reply = worker && (await runJob(worker, job, importer, wallSeconds));
    if (
      !reply ||
      ('exitCode' in reply && reply.exitCode === UNCAUGHT_EXCEPTION)
    ) {
      return new NeedsCompilerError(
        'syntax',
        'this Sass needs its compiler, which cannot run here; compile it first',
      );
    }
    if ('exitCode' in reply) {
      return overLimit(
        `needs more memory than the limit of ${MEMORY_LIMIT_MIB} MiB, or than the system allows`,
      );
    }
    if (!reply.result) worker.stop();
    if (reply.seconds > CPU_LIMIT_SECONDS) {
      return overLimit(
        `did not finish within the limit of ${CPU_LIMIT_SECONDS} seconds of processor time`,
      );
    }
    javaScriptSeconds += reply.seconds;
    if (reply.result) return reply.result;
    wallSeconds *= (1.2 * CPU_LIMIT_SECONDS) / Math.max(1, reply.seconds);
  }
}

/** One compiler serves every job, one at a time. */
export function compileSass(
  job: Job,
  importer: Importer,
): Promise<Compiled | Failure | GradconvError> {
  const outcome = queue.then(async () => {
    const native = await workerFor('native');
    const reply =
      native && (await runJob(native, job, importer, NATIVE_SECONDS));
    const result = reply && 'result' in reply ? reply.result : undefined;
    return result ?? compileInJavaScript(job, importer);
  });
  queue = outcome.catch(() => {});
  return outcome;
}

/** True once, when the lack of the native compiler has come to be felt. */
export function hasJustBecomeSlow(): boolean {
  if (javaScriptSeconds < SLOW_SECONDS || workers.get('native')) return false;
  javaScriptSeconds = Number.NEGATIVE_INFINITY;
  return true;
}
