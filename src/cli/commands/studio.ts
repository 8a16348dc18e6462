// The studio command: writes the studio's page with the inputs inside it, and
// opens it in a browser.

import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inlineJson } from '../../encodings/text/escape.ts';
import type { Warning } from '../../support/warnings.ts';
import { forCommand, inFirstWording } from '../../support/wording.ts';
import type { Entry } from '../input/input.ts';
import { collect } from '../input/load-all.ts';
import { saveFile } from '../output/destination.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { print } from '../output/terminal.ts';
import type { Arguments } from '../parsing/arguments.ts';
import { STUDIO } from '../parsing/command-table.ts';
import type { FlagName } from '../parsing/flags.ts';
import type { ImportModule } from '../plugins.ts';
import { readInputFile } from '../system/files.ts';
import { identityAt, statOf } from '../system/stats.ts';

/**
 * The flags that only choose what is read, and so leave the gradients as their
 * files have them.
 */
const NON_EDITING_FLAGS = [
  'output',
  'include',
  'exclude',
  'quiet',
  'strict',
  'allow',
  'name',
  'index',
];

/** A .grd file in base 64, which the studio exports if nothing is changed. */
function originalPack(source: string): string | undefined {
  if (!/\.grd$/i.test(source) || !statOf(source)?.isFile()) return undefined;
  const bytes = readInputFile(source);
  const hasSignature = bytes.toString('latin1', 0, 4) === '8BGR';
  return hasSignature ? bytes.toString('base64') : undefined;
}

function pageWith(entries: readonly Entry[], args: Arguments): string {
  const isEdited = Object.keys(STUDIO.flags).some(
    (flag) =>
      !NON_EDITING_FLAGS.includes(flag) && args.isGiven(flag as FlagName),
  );
  const isChosen = args.isGiven('name') || args.isGiven('index');
  const counts = new Map(entries.map(({ source, index }) => [source, index]));
  const itemsWith = (wordingOf: (warning: Warning) => string): object[] =>
    entries.map(({ gradient, source, index, warnings }) => ({
      gradient,
      source:
        source === 'argument' || source === 'standard input' ? '' : source,
      index,
      count: isChosen ? 0 : counts.get(source),
      warnings: warnings.map((warning) => ({
        code: warning.code,
        message: forCommand(wordingOf(warning)),
      })),
      isEdited,
      original: index === 1 ? originalPack(source) : undefined,
    }));
  const items = itemsWith(({ message }) => message);
  const key = createHash('sha256')
    .update(JSON.stringify(itemsWith(({ message }) => inFirstWording(message))))
    .digest('hex')
    .slice(0, 16);
  const json = inlineJson({ key, items }).replaceAll('<', '\\u003c');
  const inputs = `<script id="inputs" type="application/json">${json}</script>`;
  const template = new URL('../studio.html', import.meta.url);
  const page = readFileSync(template, 'utf8');
  return page.replace('<!-- INPUTS -->', () => inputs);
}

export async function run(
  args: Arguments,
  diagnostics: Diagnostics,
  importModule: ImportModule,
): Promise<void> {
  const entries =
    args.operands.length > 0
      ? await collect(args.operands, args, diagnostics, 'all')
      : [];
  if (diagnostics.hasFailed && entries.length === 0) return;
  const page = pageWith(entries, args);
  const chosen = args.path('output');
  if (chosen === '-') return print(page);
  const output =
    chosen ?? join(mkdtempSync(join(tmpdir(), 'gradconv-')), 'studio.html');
  try {
    const sources = new Set(entries.map(({ source }) => source));
    const paths = [...args.operands, ...sources];
    const inputs = new Set(paths.flatMap((path) => identityAt(path) ?? []));
    saveFile(output, page, inputs);
  } catch (error) {
    return diagnostics.fail(output, error);
  }
  if (chosen !== undefined) return;
  const address = pathToFileURL(output).href;
  diagnostics.summary = `the studio is at ${address}`;
  const openPath = createRequire(import.meta.url).resolve('open');
  const openModule = await importModule(pathToFileURL(openPath).href);
  const open = openModule.default as (address: string) => Promise<unknown>;
  // With no browser at hand, the address in the summary is enough.
  await open(address).catch(() => undefined);
}
