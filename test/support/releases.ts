// Earlier releases, built from git, and the differences between what two builds
// do with one command line.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ENV, folderWith, ROOT } from './helpers.ts';
import { run } from './npm.ts';

export const RELEASES = new Map([
  ['1.0', '9fed10b'],
  ['1.1', '6dd5846'],
]);

/**
 * Builds a release in a folder, and gives the path of its command. It needs the
 * repository's history.
 */
export function buildRelease(version, parent) {
  const folder = join(parent, version);
  mkdirSync(folder);
  run(
    ROOT,
    'git',
    'archive',
    '--output',
    `${folder}.tar`,
    RELEASES.get(version),
  );
  run(folder, 'tar', '-xf', `${folder}.tar`);
  run(folder, 'npm', 'ci', '--prefer-offline', '--no-audit');
  return join(folder, 'bin/gradconv.js');
}

function append(lists, key, item) {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

/**
 * Two changes since 1.1 touch every output of their format: a drawable's own
 * size, and the guard in `linePoints`. Accepting those files as different would
 * hide any other change in them.
 */
function comparablePart(path, args) {
  if (path.endsWith('.ts'))
    return readFileSync(path, 'utf8').replace(
      /.*A view has no size.*\n.*\n/,
      '',
    );
  if (path.endsWith('.xml') && !args.includes('--size'))
    return readFileSync(path, 'utf8').replace(/"[\d.]+dp"/g, '');
  return readFileSync(path);
}

/**
 * The exit code, and by input its outputs' names and checksums, and the codes
 * of its messages. Wording may change.
 */
export async function outcomeOf(bin, args, cwd) {
  const scratch = folderWith();
  const [outDir, reportPath] = ['out', 'report.json'].map((name) =>
    join(scratch, name),
  );
  const command = [bin, ...args, '--out-dir', outDir, '--report', reportPath];
  const [status] = await once(
    spawn(process.execPath, command, { cwd, env: ENV, stdio: 'ignore' }),
    'exit',
  );
  if (!existsSync(reportPath))
    throw new Error(`${command.join(' ')} exited with ${status} and no report`);
  const report = JSON.parse(readFileSync(reportPath, 'utf8'));
  const [outputs, messages] = [new Map(), new Map()];
  for (const { path, sources } of report.outputs.filter(
    (output) => output.status === 'written',
  )) {
    const checksum = createHash('sha256')
      .update(comparablePart(path, args))
      .digest('hex');
    append(outputs, sources[0], `${relative(outDir, path)} ${checksum}`);
  }
  for (const [code, warnings] of Object.entries(report.warnings))
    for (const { source, gradient = '' } of warnings)
      append(messages, source, `warning ${code} ${gradient}`);
  for (const { source = '(run)', code } of report.errors)
    append(messages, source, `error ${code}`);
  return { status, outputs, messages };
}

/**
 * Several formats may give one warning in different words, so repeats do not
 * count.
 */
function textOf(lists, input) {
  return [...new Set(lists.get(input))].sort().join('\n');
}

/**
 * Each is `exit`, or an input and what differs of it:
 * `a.css: outputs, messages`.
 */
export function differencesBetween(before, after) {
  const ASPECTS = ['outputs', 'messages'];
  const inputs = new Set(
    ASPECTS.flatMap((aspect) => [
      ...before[aspect].keys(),
      ...after[aspect].keys(),
    ]),
  );
  const ofInputs = [...inputs].flatMap((input) => {
    const changed = ASPECTS.filter(
      (aspect) =>
        textOf(before[aspect], input) !== textOf(after[aspect], input),
    );
    return changed.length > 0 ? [`${input}: ${changed.join(', ')}`] : [];
  });
  return before.status === after.status ? ofInputs : ['exit', ...ofInputs];
}
