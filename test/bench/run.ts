// Times the built command beside release 1.1. Run with
// `npm run bench [-- SVG_FOLDER | --sass]`; docs/performance.md explains it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, ENV, fixturePath } from '../support/helpers.ts';
import { buildRelease } from '../support/releases.ts';
import {
  writeFolder,
  writeIcons,
  writeLargeDocument,
  writePack,
  writeSassTree,
  writeStylesheet,
} from './inputs.ts';
import { benchSass } from './sass.ts';

type Line = readonly string[];

interface Work {
  readonly label: string;
  readonly args: Line;
  /** The commands that do the same in release 1.1. Default: `args`. */
  readonly before?: readonly Line[];
  readonly runs?: number;
  /** The most that it may take, as a multiple of release 1.1's time. */
  readonly target?: number;
}

const USUAL_RUNS = 5;
const KIWI = fixturePath('kiwi.grd');
const scratch = mkdtempSync(join(tmpdir(), 'gradconv-bench-'));
const at = (name: string): string => join(scratch, name);
const out = at('out');

function milliseconds(lines: readonly Line[]): number {
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  for (const line of lines) {
    const { status, stderr } = spawnSync(process.execPath, line, {
      env: ENV,
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`${line.join(' ')} failed: ${stderr}`);
  }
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
  milliseconds([['--require', at('probe.cjs'), BIN, ...args]]);
  return (Number(readFileSync(at('peak'), 'utf8')) * 1024) / 1e6;
}

function printRow(label: string, cells: Line, verdict = ''): void {
  const columns = cells.map((cell) => cell.padStart(10)).join('');
  console.log(`${label.padEnd(42)}${columns}  ${verdict}`.trimEnd());
}

/** The two take turns, so that a machine that slows down affects both alike. */
function measure(release: string, work: Work): void {
  const { label, args, before = [args], runs = USUAL_RUNS, target } = work;
  const peak = peakMegabytes(args);
  const pairs = Array.from({ length: runs }, () => ({
    old: milliseconds(before.map((line) => [release, ...line])),
    own: milliseconds([[BIN, ...args]]),
  }));
  const ratio = median(pairs.map(({ old, own }) => own / old));
  const cells = [
    `${median(pairs.map(({ own }) => own)).toFixed(0)} ms`,
    `${median(pairs.map(({ old }) => old)).toFixed(0)} ms`,
    `${ratio.toFixed(2)}x`,
    `${peak.toFixed(0)} MB`,
  ];
  const verdict =
    target && `target ${target}x ${ratio <= target ? 'met' : 'MISSED'}`;
  printRow(label, cells, verdict || '');
}

/** Release 1.1 has no configuration, so there each job is a command. */
function jobsFor(input: string): Pick<Work, 'args' | 'before'> {
  const jobs = ['css', 'svg', 'tokens', 'swiftui'].map((to) => ({
    input,
    to,
    outDir: join(out, to),
  }));
  writeFileSync(at('jobs.json'), JSON.stringify({ jobs }));
  return {
    args: ['--config', at('jobs.json')],
    before: jobs.map(({ to, outDir }) => [input, '--to', to, '-d', outDir]),
  };
}

function generatedWork(): Work[] {
  const icons = process.argv[2] ?? writeIcons(at('icons'), 1000);
  return [
    { label: 'One small .grd to CSS', args: [KIWI], runs: 61, target: 1.1 },
    {
      label: '1,000 files of 10 gradients to CSS',
      args: [writeFolder(at('files'), 1000), '-d', out],
      runs: 11,
      target: 1,
    },
    {
      label: 'One pack of 10,000 gradients to CSS',
      args: [writePack(at('pack.grd'), 10_000)],
    },
    {
      label: 'Four jobs on 200 files of 10 gradients',
      ...jobsFor(writeFolder(at('brand'), 200)),
    },
    {
      label: 'A stylesheet of 20,000 rules to CSS',
      args: [writeStylesheet(at('sheet.css'), 5000)],
    },
    {
      label: 'A Sass tree of 100 files to CSS',
      args: [writeSassTree(at('sass'), 100), '-d', out],
    },
    { label: 'A folder of SVG icons to CSS', args: [icons, '-d', out] },
    {
      label: 'One .psd of 600 MB to CSS',
      args: [writeLargeDocument(at('large.psd'))],
    },
    {
      label: '1,000 PNG swatches of 512x64',
      args: [writePack(at('swatches.grd'), 1000), '--to', 'png', '-d', out],
    },
    {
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
    },
  ];
}

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
  if (process.argv[2] === '--sass') {
    benchSass(scratch);
  } else {
    const release = buildRelease('1.1', scratch);
    printRow('Work', ['time', '1.1', 'ratio', 'peak']);
    for (const work of generatedWork()) measure(release, work);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
