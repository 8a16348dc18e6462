// Where a conversion writes, with convert's flags checked against each other.
import { resolve } from 'node:path';
import { quote } from '../../../support/errors.ts';
import { refuseBinaryOnTerminal } from '../../output/terminal.ts';
import { type Arguments, usageError } from '../../parsing/arguments.ts';
import { statOf } from '../../system/stats.ts';
import { type OutputKind, outputKindsOf } from './outputs.ts';

export interface Targets {
  readonly kinds: readonly OutputKind[];
  readonly output?: string;
  readonly outDir?: string;
  readonly report?: string;
  readonly mode: 'write' | 'check' | 'dry-run';
}

function modeOf(args: Arguments): Targets['mode'] {
  if (args.isOn('check')) return 'check';
  return args.isOn('dry-run') ? 'dry-run' : 'write';
}

function checkFlags(
  args: Arguments,
  { kinds, output, outDir, report, mode }: Targets,
): void {
  const hasFolder = outDir !== undefined;
  const isToFiles = output !== undefined || hasFolder;
  const isWatching = args.isOn('watch');
  const conflicts: [isWrong: boolean, message: string][] = [
    [
      args.text('output') !== undefined && hasFolder,
      '-o writes one file and -d a folder; use one of them',
    ],
    [
      kinds.length > 1 && !hasFolder,
      'several formats need a folder to go in; add -d DIR',
    ],
    [
      args.isOn('split') && !hasFolder,
      '--split writes a file for each gradient; add -d DIR',
    ],
    [
      args.isOn('flat') && !hasFolder,
      '--flat names the files in an output folder; add -d DIR',
    ],
    [
      args.isOn('prune') && !hasFolder,
      '--prune tidies an output folder; add -d DIR',
    ],
    [
      mode === 'check' && !isToFiles,
      '--check compares files; add -o FILE or -d DIR',
    ],
    [
      isWatching && !isToFiles,
      '--watch keeps files up to date; add -o FILE or -d DIR',
    ],
    [
      isWatching && mode !== 'write',
      `--watch writes files and --${mode} does not; use one of them`,
    ],
    [
      isWatching && args.operands.includes('-'),
      '--watch cannot watch standard input; name a file or a folder',
    ],
    [
      report === '-' && !isToFiles,
      'the report and the result cannot share standard output; add -o FILE or -d DIR',
    ],
  ];
  const conflict = conflicts.find(([isWrong]) => isWrong);
  if (conflict) throw usageError(conflict[1]);
  if (!isToFiles && kinds[0].format.binary && mode === 'write')
    refuseBinaryOnTerminal(kinds[0].format.name);
}

function namesFolder(path: string): boolean {
  return /[/\\]$/.test(path) || statOf(path)?.isDirectory() === true;
}

function checkPaths({ output, outDir, report }: Targets): void {
  if (output !== undefined && namesFolder(output)) {
    throw usageError(
      `${quote(output)} is a folder; use -d for a folder, or give -o a file`,
    );
  }
  if (outDir !== undefined && statOf(outDir)?.isDirectory() === false) {
    throw usageError(
      `${quote(outDir)} is a file; use -o for a file, or give -d a folder`,
    );
  }
  if (report === undefined || output === undefined) return;
  if (resolve(report) === resolve(output)) {
    throw usageError('--report and -o name the same file; change one');
  }
}

export function targetsOf(args: Arguments): Targets {
  const output = args.outputFile();
  const targets: Targets = {
    kinds: outputKindsOf(args, output),
    output,
    outDir: args.path('out-dir'),
    report: args.path('report'),
    mode: modeOf(args),
  };
  checkFlags(args, targets);
  checkPaths(targets);
  return targets;
}
