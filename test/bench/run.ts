// Times the built command against bare Node. Run with
// `npm run bench [-- SVG_FOLDER | --sass]`; docs/performance.md explains it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  writeFolder,
  writeIcons,
  writeLargeDocument,
  writePack,
  writeStylesheet,
} from './inputs.ts';
import { benchSass } from './sass.ts';

interface Work {
  readonly label: string;
  readonly args: readonly string[];
  readonly runs: number;
  readonly target?: number;
  /** Node's arguments for what it is compared with. Default: doing nothing. */
  readonly baseline?: readonly string[];
}

const BARE_PARSE = `const { XMLParser } = require('fast-xml-parser');
const folder = process.argv[1];
for (const name of fs.readdirSync(folder))
  new XMLParser({ preserveOrder: true, ignoreAttributes: false }).parse(fs.readFileSync(path.join(folder, name), 'utf8'));`;

const BIN = fileURLToPath(new URL('../../bin/gradconv.js', import.meta.url));
const KIWI = fileURLToPath(new URL('../../fixtures/kiwi.grd', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'gradconv-bench-'));
const at = (name: string): string => join(scratch, name);
const out = at('out');

// Extra certificates slow Node's own start, which would flatter every ratio.
const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;

function milliseconds(args: readonly string[]): number {
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Taken in a run of its own, so that the probe costs the timed runs nothing.
 */
function peakMegabytes(args: readonly string[]): number {
  writeFileSync(
    at('probe.cjs'),
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(at('peak'))}, String(/VmHWM:\\s*(\\d+)/.exec(process.platform === 'linux' ? require('fs').readFileSync('/proc/self/status', 'utf8') : '')?.[1] ?? process.resourceUsage().maxRSS)));`,
  );
  milliseconds(['--require', at('probe.cjs'), BIN, ...args]);
  return (Number(readFileSync(at('peak'), 'utf8')) * 1024) / 1e6;
}

/**
 * The baseline is timed between the runs, so that a machine that speeds up or
 * slows down affects both alike.
 */
function measure({ label, args, runs, target, baseline }: Work): number {
  const pairs = Array.from({ length: runs }, () => [
    baseline
      ? milliseconds(baseline)
      : median([0, 1, 2].map(() => milliseconds(['-e', '0']))),
    milliseconds([BIN, ...args]),
  ]);
  const [bare, own] = [0, 1].map((side) =>
    median(pairs.map((pair) => pair[side])),
  );
  const ratio = median(pairs.map(([node, gradconv]) => gradconv / node));
  const verdict =
    target === undefined
      ? ''
      : `target ${target}x ${ratio <= target ? 'met' : 'MISSED'}`;
  const cells = [
    `${ratio.toFixed(2)}x`,
    `${own.toFixed(0)} ms`,
    `${bare.toFixed(0)} ms`,
    `${peakMegabytes(args).toFixed(0)} MB`,
  ];
  console.log(
    `${label.padEnd(38)}${cells.map((cell) => cell.padStart(10)).join('')}  ${verdict}`,
  );
  return own;
}

function measureWithTenth(
  label: (count: string) => string,
  count: number,
  argsFor: (count: number) => string[],
  target?: number,
): void {
  const [tenth, whole] = [count / 10, count].map((amount) =>
    measure({
      label: label(amount.toLocaleString('en')),
      args: argsFor(amount),
      runs: 5,
      target: amount === count ? target : undefined,
    }),
  );
  console.log(
    `  ten times the work took ${(whole / tenth).toFixed(1)} times as long (target 12)`,
  );
}

function benchGenerated(): void {
  console.log(
    `${'Work'.padEnd(38)}${['ratio', 'time', 'baseline', 'peak'].map((title) => title.padStart(10)).join('')}`,
  );
  measure({
    label: 'One small .grd to CSS',
    args: [KIWI, '--to', 'css'],
    runs: 31,
    target: 1.8,
  });
  measureWithTenth(
    (n) => `${n} files of 10 gradients to CSS`,
    1000,
    (n) => [writeFolder(at(`files-${n}`), n), '--to', 'css', '-d', out],
    18,
  );
  measureWithTenth(
    (n) => `One pack of ${n} gradients to CSS`,
    10_000,
    (n) => [writePack(at(`pack-${n}.grd`), n), '--to', 'css'],
  );
  measureWithTenth(
    (n) => `${n} PNG swatches of 512x64`,
    1000,
    (n) => [writePack(at(`swatches-${n}.grd`), n), '--to', 'png', '-d', out],
    20,
  );
  measureWithTenth(
    (n) => `A stylesheet of ${n} rules to CSS`,
    20_000,
    (n) => [writeStylesheet(at(`sheet-${n}.css`), n / 4), '--to', 'css'],
  );
  const icons = process.argv[2] ?? writeIcons(at('icons'), 1000);
  measure({
    label: 'SVG icons to CSS, against parsing them',
    args: [icons, '--to', 'css', '-d', out],
    baseline: ['-e', BARE_PARSE, icons],
    runs: 5,
    target: 4.5,
  });
  measure({
    label: 'One .psd of 600 MB to CSS',
    args: [writeLargeDocument(at('large.psd')), '--to', 'css'],
    runs: 5,
    target: 4,
  });
  measure({
    label: 'One 4096x4096 radial PNG',
    args: [
      KIWI,
      '--shape',
      'radial',
      '--size',
      '4096x4096',
      '-o',
      join(out, 'large.png'),
    ],
    runs: 5,
    target: 15,
  });
}

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
  if (process.argv[2] !== '--sass') benchGenerated();
  benchSass(scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
