// One process that runs a Sass compiler. A thread would share the program's
// address space, and V8 aborts the whole program when that runs out.
import { WORKER_SOURCE } from './worker-source.ts';

type ChildProcess = import('node:child_process').ChildProcess;
type Socket = import('node:net').Socket;

export type Engine = 'native' | 'javascript';

const PACKAGES: Readonly<Record<Engine, string>> = {
  native: 'sass-embedded',
  javascript: 'sass',
};

export const MEMORY_LIMIT_MIB = 512;

/** The process has ended. A signal, as for lack of memory, gives no code. */
export interface Ended {
  readonly exitCode: number | null;
}

/** Undefined where there is no Node or no such package, as in a bundle. */
function pathOfPackage(engine: Engine): string | undefined {
  try {
    // Unlike an import, this keeps Node's modules out of a browser bundle.
    return globalThis.process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.url)
      .resolve(PACKAGES[engine]);
  } catch {
    return undefined;
  }
}

/** Throws where there is no such package, or no right to spawn. */
function spawnWorker(engine: Engine): ChildProcess {
  const packagePath = pathOfPackage(engine);
  if (packagePath === undefined)
    throw new Error(`${PACKAGES[engine]} is not installed`);
  const { getBuiltinModule, execPath, env } = globalThis.process;
  const flags = [
    `--max-old-space-size=${MEMORY_LIMIT_MIB}`,
    '--input-type=commonjs',
  ];
  const words = [packagePath, engine, String(MEMORY_LIMIT_MIB)];
  return getBuiltinModule('node:child_process').spawn(
    execPath,
    [...flags, '-e', WORKER_SOURCE, ...words],
    {
      stdio: ['pipe', 'pipe', 'ignore'],
      // In an Electron application, the executable is Node only when it is
      // told so.
      env: { ...env, ELECTRON_RUN_AS_NODE: '1' },
      windowsHide: true,
    },
  );
}

export class Worker {
  private readonly child: ChildProcess;
  private readonly output: Socket;
  private pieces: string[] = [];
  private ended: Ended | undefined;
  private onMessage: (message: unknown) => void = () => {};

  constructor(engine: Engine) {
    this.child = spawnWorker(engine);
    this.output = this.child.stdout as Socket;
    this.output.setEncoding('utf8').on('data', (piece: string) => {
      this.pieces.push(piece);
      if (!piece.endsWith('\n')) return;
      const line = this.pieces.join('');
      this.pieces = [];
      this.onMessage(JSON.parse(line));
    });
    const end = (exitCode: number | null): void => {
      this.ended ??= { exitCode };
      this.onMessage(this.ended);
    };
    this.child.on('exit', end).on('error', () => end(1));
    // A write to a process that has ended is noticed by its exit.
    (this.child.stdin as Socket).on('error', () => {}).unref();
  }

  get hasEnded(): boolean {
    return this.ended !== undefined;
  }

  /**
   * Sends a message, if there is one, and waits for the next. An idle compiler
   * does not keep the program alive, and ends when its input closes.
   */
  async exchange<Reply>(message?: unknown): Promise<Reply | Ended> {
    if (this.ended) return this.ended;
    const handles = [this.child, this.output];
    for (const handle of handles) handle.ref();
    const reply = await new Promise((resolve) => {
      this.onMessage = resolve;
      if (message !== undefined)
        this.child.stdin?.write(`${JSON.stringify(message)}\n`);
    });
    for (const handle of handles) handle.unref();
    return reply as Reply | Ended;
  }

  stop(): void {
    this.ended ??= { exitCode: null };
    this.child.kill('SIGKILL');
  }
}
