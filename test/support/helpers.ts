import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished } from 'vitest';
import {
  colorAt,
  formatColor,
  GradconvError,
  read,
  write,
} from '../../src/index.ts';

export const ROOT = join(import.meta.dirname, '../../');
export const BIN = join(ROOT, 'bin/gradconv.js');
export const fixturePath = (name) => join(ROOT, 'fixtures', name);
export const fixture = (name) => readFileSync(fixturePath(name));

export const readAll = async (input, options = {}) =>
  (await read(input, options)).gradients;
export const readOne = async (input, options = {}) =>
  (await readAll(input, options))[0];
export const convert = async (input, to, options = {}) =>
  (await write(await readAll(input, options), to, options)).data;
export const cssValue = async (input, options = {}) =>
  (await convert(input, 'css', { ...options, cssStyle: 'value' })).trim();
export const hexAt = (gradient, ...positions) =>
  positions.map((t) => formatColor(colorAt(gradient, t)));
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
export const pixelsOf = (png) => PNG.sync.read(Buffer.from(png));
export const pixelAt = ({ data, width }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4),
];

/** Colours with alpha in 0..255, as the corpus gives them. */
export const levels = ([red, green, blue, alpha]) => [
  red,
  green,
  blue,
  alpha * 255,
];
export const straightGap = (a, b) =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));
export const premultipliedGap = (a, b) =>
  Math.max(
    Math.abs(a[3] - b[3]),
    ...[0, 1, 2].map((i) => Math.abs(a[i] * a[3] - b[i] * b[3]) / 255),
  );

export function expectNear(actual, expected, tolerance) {
  expect(
    straightGap([...expected], [...actual]),
    `${actual} against ${expected}`,
  ).toBeLessThanOrEqual(tolerance);
}

export async function errorOf(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(GradconvError);
  return error;
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gradconv-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'),
    )
    .sort();

// The command needs no network, and extra certificates can double the time that
// Node takes to start.
const {
  FORCE_COLOR: _forced,
  NO_COLOR: _refused,
  GITHUB_ACTIONS: _annotating,
  GITHUB_WORKSPACE: _workspace,
  NODE_EXTRA_CA_CERTS: _extra,
  ...plainEnvironment
} = process.env;
export const ENV = plainEnvironment;

export const IS_WINDOWS = process.platform === 'win32';

/**
 * Runs a line in the system's own shell, where `gradconv` is the built command.
 */
export function shell(line, cwd) {
  const script = `gradconv() { "$0" "$BIN" "$@"; }; ${line}`;
  return spawnSync('/bin/sh', ['-c', script, process.execPath], {
    cwd,
    env: { ...ENV, BIN },
    encoding: 'utf8',
  });
}

/**
 * Root may do anything, so there the command gives up its rights once it is
 * loaded.
 */
export function gradconvAsOrdinaryUser(args, cwd) {
  if (process.getuid() !== 0) return gradconv(args, { cwd });
  chmodSync(cwd, 0o777);
  const start = `require(${JSON.stringify(join(ROOT, 'dist/cli/start.cjs'))}).start(process.argv.slice(2))`;
  return gradconv(args, {
    cwd,
    nodeFlags: ['-e', `${start}; process.setuid(65534)`],
  });
}

export function gradconv(
  args,
  { cwd = ROOT, input = '', env = {}, nodeFlags = [], timeout = 100_000 } = {},
) {
  const run = spawnSync(process.execPath, [...nodeFlags, BIN, ...args], {
    cwd,
    input,
    timeout,
    env: { ...ENV, ...env },
    maxBuffer: 2 ** 28,
  });
  return {
    status: run.status,
    bytes: run.stdout,
    stdout: run.stdout.toString(),
    stderr: run.stderr.toString(),
  };
}

/** The share of pixels whose premultiplied channels are all within 3 levels. */
export function agreement({ data: a }, { data: b }) {
  let close = 0;
  for (let i = 0; i < a.length; i += 4) {
    let gap = Math.abs(a[i + 3] - b[i + 3]);
    for (let channel = i; channel < i + 3; channel++)
      gap = Math.max(
        gap,
        Math.abs(
          Math.round((a[channel] * a[i + 3]) / 255) -
            Math.round((b[channel] * b[i + 3]) / 255),
        ),
      );
    if (gap <= 3) close++;
  }
  return close / (a.length / 4);
}
