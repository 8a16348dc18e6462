// A long batch of SVG files is read by two threads. `--from svg` keeps it on one.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, gradconv } from '../support/helpers.ts';

const PADDING = `<!--${'-x'.repeat(10_000)}-->`;
const ramp = (i) => `<stop stop-color="currentColor"/><stop offset="1" stop-color="rgb(${i % 256} 0 0)"/>`;
const drawing = (i) =>
  Array.from(
    { length: 10 },
    (_, n) =>
      `<radialGradient id="g${n}" fx="0.${n}">${ramp(i + n)}</radialGradient><rect width="${i + 1}" height="9" fill="url(#g${n})"/>`,
  ).join('');
const KINDS = [
  (i) => `<svg>${drawing(i)}${PADDING}</svg>`,
  (i) => `<svg>${drawing(i)}<linearGradient id="empty"/>${PADDING}</svg>`,
  () => `<svg><rect/>${PADDING}</svg>`,
  (i) => `<svg>${drawing(i)}${PADDING}</svg>`,
  () => `<svg><meshgradient/>${PADDING}</svg>`,
  (i) => `<svg>${PADDING}${drawing(i)}`,
];
const ICONS = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`in/${i}.svg`, KINDS[i % 6](i)]));

/** Saves how many files the second thread read. */
const PROBE = `const threads = require('node:worker_threads');
const { receiveMessageOnPort } = threads;
let count = 0;
threads.receiveMessageOnPort = (port) => {
  const got = receiveMessageOnPort(port);
  if (got?.message.reading) count++;
  return got;
};
if (threads.isMainThread) process.on('exit', () => require('node:fs').writeFileSync('count', String(count)));`;

function outcomeOf(flags, { extra = {}, probe = PROBE } = {}) {
  const cwd = folderWith({ ...ICONS, ...extra, 'probe.cjs': probe });
  const args = [
    'in',
    '-d',
    'out',
    '--to',
    'css,json',
    '--foreground',
    'teal',
    '--report',
    'out/report',
    ...flags,
  ];
  const { status, stderr } = gradconv(args, { cwd, nodeFlags: ['--require', './probe.cjs'] });
  const text = (path) => readFileSync(join(cwd, path), 'utf8');
  const files = Object.fromEntries(filesIn(join(cwd, 'out')).map((name) => [name, text(`out/${name}`)]));
  return { outcome: { status, stderr, files }, readByThread: Number(text('count')) };
}

test('two threads give the bytes, messages and report of one, even if the second fails', () => {
  const one = outcomeOf(['--from', 'svg']);
  const two = outcomeOf([]);
  const failing = outcomeOf([], { probe: `${PROBE} else throw new Error('no thread');` });
  expect(one.outcome.stderr).toMatch(/1500 gradients in 150 inputs, 300 files written/);
  expect(two.outcome).toEqual(one.outcome);
  expect(failing.outcome).toEqual(one.outcome);
  expect([one, two, failing].map(({ readByThread }) => readByThread > 0)).toEqual([
    false,
    availableParallelism() > 1,
    false,
  ]);
});

test('a stylesheet that is called .svg keeps its imports in a long batch', () => {
  const sheet = '@import "../theme.css"; .a { background: linear-gradient(var(--from), blue) }';
  const extra = { 'in/98-sheet.svg': sheet, 'theme.css': ':root { --from: #123456 }' };
  expect(outcomeOf([], { extra }).outcome.files['98-sheet.css']).toContain('#123456 0%, #0000ff 100%');
});
