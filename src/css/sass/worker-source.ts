// The program that the compiler's process runs. It is text, so that it is the
// same under any bundler and needs no file of its own.
// https://sass-lang.com/documentation/js-api/
//
// It speaks in lines of JSON, and blocks while it waits for one, because the
// JavaScript compiler cannot wait for an import in any other way. compiler.ts
// has the types of the messages.

/** The module through which a stylesheet hands a variable's value back. */
export const CAPTURE_URL = 'gradconv:capture';

/** A map gives each of its values, under its keys. */
const CAPTURE_MODULE = `
@use "sass:meta";
@mixin capture($keys, $value) {
  @if meta.type-of($value) == map {
    @each $key, $inner in $value {
      $word: $key;
      @if meta.type-of($key) != string { $word: meta.inspect($key); }
      @include capture("#{$keys}\\1f #{$word}", $inner);
    }
  } @else {
    @debug "#{$keys}\\1e #{meta.inspect($value)}";
  }
}`;

export const WORKER_SOURCE: string = String.raw`
const childProcess = require('node:child_process');
const { readSync, writeSync } = require('node:fs');
const { fileURLToPath } = require('node:url');
const { runInNewContext } = require('node:vm');

const [packagePath, engine, memoryLimit] = process.argv.slice(1);
const CAPTURE_URL = ${JSON.stringify(CAPTURE_URL)};
const CAPTURE_MODULE = ${JSON.stringify(CAPTURE_MODULE)};

function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (error.code !== 'EAGAIN') process.exit(0);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function send(message) {
  const bytes = Buffer.from(JSON.stringify(message) + '\n');
  for (let sent = 0; sent < bytes.length; ) {
    sent += patiently(() => writeSync(1, bytes, sent));
  }
}

// Only one message is ever on its way, so a line ends with a chunk.
function receive() {
  const chunks = [];
  while (chunks.at(-1)?.at(-1) !== 10) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    const length = patiently(() => readSync(0, chunk));
    if (length === 0) process.exit(0);
    chunks.push(chunk.subarray(0, length));
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

function ask(question) {
  send({ question });
  return receive();
}

function find(url, { containingUrl, fromImport }) {
  // Sass first tries a relative URL joined to a made-up one, with no container.
  const found =
    containingUrl && ask({ find: url, from: String(containingUrl), fromImport });
  if (found?.fault) throw found.fault;
  return found ? new URL(found.url) : null;
}

function importersFor({ disk }, sass) {
  const capture = {
    canonicalize: (url) => (url === CAPTURE_URL ? new URL(url) : null),
    load: () => ({ contents: CAPTURE_MODULE, syntax: 'scss' }),
  };
  if (disk) {
    const packages = new sass.NodePackageImporter(fileURLToPath(disk.folder));
    return {
      importers: [capture, packages, { findFileUrl: find }],
      loadPaths: disk.loadPaths.map((url) => fileURLToPath(url)),
    };
  }
  const neighbors = {
    nonCanonicalScheme: 'pkg',
    canonicalize: find,
    load: (url) => ({ ...ask({ load: String(url) }), sourceMapUrl: url }),
  };
  return { importers: [capture, neighbors] };
}

async function run(job, sass, compile) {
  const captured = [];
  const debug = (message, { span }) => {
    if (String(span.url) === CAPTURE_URL) captured.push(message);
  };
  const options = {
    ...importersFor(job, sass),
    url: new URL(job.url),
    syntax: job.syntax,
    logger: { debug, warn() {} },
    sourceMap: true,
    charset: false,
  };
  try {
    const { css, sourceMap, loadedUrls } = await compile(job, options);
    const { mappings, sources } = sourceMap;
    return { css, mappings, sources, loaded: loadedUrls.map(String), captured };
  } catch (error) {
    if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    const { span, sassMessage = String(error.message) } = error;
    return {
      failure: sassMessage,
      url: span?.url && String(span.url),
      line: span?.start.line ?? 0,
      column: span?.start.column ?? 0,
      text: span?.text ?? '',
    };
  }
}

async function startNative(sass) {
  // The package has no option for a limit on memory, but Dart's runtime has.
  const { spawn } = childProcess;
  childProcess.spawn = (command, words, options) => {
    const isDart = words[0]?.endsWith('.snapshot');
    const limit = isDart ? ['--old_gen_heap_size=' + memoryLimit] : [];
    return spawn(command, [...limit, ...words], options).on('exit', () =>
      process.exit(1),
    );
  };
  const compiler = await sass.initAsyncCompiler();
  return async ({ text, timeout }, options) => {
    const timer = setTimeout(() => process.exit(1), timeout);
    try {
      return await compiler.compileStringAsync(text, options);
    } catch (error) {
      // What is no fault in the Sass is left to the other compiler.
      const exhaustion = /^(?:Out of Memory|Stack Overflow)/;
      const isExhausted = exhaustion.test(error.sassMessage);
      if (isExhausted || !(error instanceof sass.Exception)) process.exit(1);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  };
}

function startJavaScript(sass) {
  const compiler = sass.initCompiler();
  return ({ text, timeout }, options) => {
    const work = () => compiler.compileString(text, options);
    return runInNewContext('work()', { work }, { timeout });
  };
}

(async () => {
  const sass = require(packagePath);
  const start = engine === 'native' ? startNative : startJavaScript;
  const compile = await start(sass);
  send({ info: sass.info });
  for (;;) {
    const job = receive();
    const before = process.cpuUsage();
    const result = await run(job, sass, compile);
    const { user, system } = process.cpuUsage(before);
    send({ result, seconds: (user + system) / 1e6 });
  }
})();
`;
