// Checks convert's flags against each other, and settles what is read and what must not be written over.
import { resolve } from 'node:path';
import type { Format } from '../../../formats/format.ts';
import type { WriteSettings } from '../../../formats/options.ts';
import { type FormatName, formatNamed, formatNames, matchExtension } from '../../../formats/table.ts';
import { quote } from '../../../model/problems.ts';
import { type Arguments, usageError } from '../../arguments.ts';
import type { Input } from '../../input/input.ts';
import { findInputs } from '../../input/operands.ts';
import { isEarlierReport } from '../../output/report-json.ts';
import { refuseBinaryOnTerminal } from '../../output/terminal.ts';
import { writeSettingsOf } from '../../settings.ts';
import { identityAt, statOf } from '../../system/stats.ts';

export interface Targets {
  readonly formats: readonly Format<FormatName>[];
  readonly settings: WriteSettings;
  readonly output?: string;
  readonly outDir?: string;
  readonly report?: string;
  readonly mode: 'write' | 'check' | 'dry-run';
}

export interface Sources {
  readonly inputs: readonly Input[];
  readonly isBatch: boolean;
  readonly unopened: number;
  /** Identities, as `DestinationRules` explains. */
  readonly identities: ReadonlySet<string>;
  readonly possibleSources: ReadonlySet<string>;
}

/** Any other unknown extension gets CSS, but nobody wants CSS in one of these. */
const OTHER_PICTURES = /\.(?:jpe?g|gif|webp|tiff?|bmp|pdf|psd|ai)$/i;

export function extensionOf(format: Format, settings: WriteSettings): string {
  return format.extensionFor?.(settings) ?? format.extensions[0];
}

function formatsOf(args: Arguments, output: string | undefined): Format<FormatName>[] {
  const named = new Set(args.items('to').map((name) => formatNamed(name.replace(/^\./, ''), 'loadWriter')));
  if (named.size > 0) return [...named];
  const { format: implied, extension = '' } = matchExtension(output ?? '') ?? {};
  if (
    output !== undefined &&
    (OTHER_PICTURES.test(output) || implied?.readOnlyExtensions?.includes(extension))
  ) {
    throw usageError(
      `gradconv cannot write a file like ${quote(output)}; the formats are ${formatNames('loadWriter').join(', ')}`,
    );
  }
  return [implied ?? formatNamed('css', 'loadWriter')];
}

export function targetsOf(args: Arguments): Targets {
  const [outDir, report] = [args.path('out-dir'), args.path('report')];
  const output = args.outputFile();
  const formats = formatsOf(args, output);
  const mode = args.isOn('check') ? 'check' : args.isOn('dry-run') ? 'dry-run' : 'write';
  const isToFiles = output !== undefined || outDir !== undefined;
  if (args.text('output') !== undefined && outDir !== undefined)
    throw usageError('-o writes one file and -d a folder; use one of them');
  if (formats.length > 1 && outDir === undefined)
    throw usageError('several formats need a folder to go in; add -d DIR');
  if (args.isOn('split') && outDir === undefined)
    throw usageError('--split writes a file for each gradient; add -d DIR');
  if (mode === 'check' && !isToFiles) throw usageError('--check compares files; add -o FILE or -d DIR');
  if (output !== undefined && (/[/\\]$/.test(output) || statOf(output)?.isDirectory()))
    throw usageError(`${quote(output)} is a folder; use -d for a folder, or give -o a file`);
  if (outDir !== undefined && statOf(outDir)?.isDirectory() === false)
    throw usageError(`${quote(outDir)} is a file; use -o for a file, or give -d a folder`);
  if (report !== undefined && output !== undefined && resolve(report) === resolve(output))
    throw usageError('--report and -o name the same file; change one');
  if (report === '-' && !isToFiles)
    throw usageError('the report and the result cannot share standard output; add -o FILE or -d DIR');
  if (!isToFiles && formats[0].binary && mode === 'write') refuseBinaryOnTerminal(formats[0].name);
  return { formats, settings: writeSettingsOf(args), output, outDir, report, mode };
}

export async function sourcesOf(
  args: Arguments,
  { formats, settings, output, outDir, report }: Targets,
): Promise<Sources> {
  const found = await findInputs(args.operands, { exclusions: args.all('exclude'), outDir });
  const [outputIdentity, reportIdentity] = [
    identityAt(output),
    report && isEarlierReport(report) ? identityAt(report) : undefined,
  ];
  const extensions = formats.map((format) => extensionOf(format, settings));
  const inputs: Input[] = [];
  const [identities, possibleSources] = [new Set<string>(), new Set<string>()];
  for (const input of found.inputs) {
    if (input.kind === 'stdin' && input.identity) identities.add(input.identity);
    if (input.kind !== 'file') inputs.push(input);
    else if (input.isSearched && input.identity === reportIdentity) continue;
    else {
      // Where outputs land in the searched folder, reading them back would add more files with every run.
      const isInPlace =
        outDir !== undefined &&
        extensions.some((extension) => input.label.endsWith(extension)) &&
        resolve(outDir, ...input.route) === resolve(input.path);
      if (input.isSearched && (input.identity === outputIdentity || isInPlace))
        possibleSources.add(input.identity);
      else {
        identities.add(input.identity);
        inputs.push(input);
      }
    }
  }
  return {
    inputs,
    identities,
    possibleSources,
    unopened: found.passedOver,
    isBatch: found.hasSearched || inputs.length > 1 || outDir !== undefined,
  };
}
