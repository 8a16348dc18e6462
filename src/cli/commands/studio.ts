// The studio command: writes the studio's page with the inputs inside it, and
// opens it in a browser.

import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inlineJson } from '../../encodings/text/escape.ts';
import type { PageInputs } from '../../studio/state/inputs.ts';
import { isAbsentOrPrivate } from '../bytecode.ts';
import { type LoadedOperands, loadAll } from '../input/load-all.ts';
import { saveFile } from '../output/destination.ts';
import type { Diagnostics } from '../output/diagnostics.ts';
import { print } from '../output/terminal.ts';
import { Arguments } from '../parsing/arguments.ts';
import { warnOfIgnoredReadFlags } from '../parsing/ignored-flags.ts';
import type { ImportModule } from '../plugins.ts';
import { identityAt } from '../system/stats.ts';
import { pageInputs } from './studio-inputs.ts';

const NOTHING: LoadedOperands = {
  entries: [],
  readers: [],
  results: [],
  unopened: [],
};

/**
 * The layers of a background stay one picture. But names and numbers choose
 * among the gradients that `list` shows, so with them nothing is assumed.
 */
function withStack(args: Arguments): Arguments {
  const isSettled = (['stack', 'name', 'index'] as const).some(
    (flag) => args.text(flag) !== undefined,
  );
  if (isSettled) return args;
  const values = new Map([...args.values, ['stack', ['true']]]);
  return new Arguments(args.operands, values, args.formats);
}

function pageWith(inputs: PageInputs): string {
  const json = inlineJson(inputs).replaceAll('<', '\\u003c');
  const script = `<script id="inputs" type="application/json">${json}</script>`;
  const template = new URL('../studio.html', import.meta.url);
  const page = readFileSync(template, 'utf8');
  return page.replace('<!-- INPUTS -->', () => script);
}

/**
 * Firefox keeps a file's storage under its path, so the same operands always
 * get the same path, in a folder that is the user's own.
 */
function temporaryPage(operands: readonly string[]): string {
  const folder = join(
    tmpdir(),
    `gradconv-studio-${process.getuid?.() ?? 'user'}`,
  );
  if (!isAbsentOrPrivate(folder))
    return join(mkdtempSync(join(tmpdir(), 'gradconv-')), 'studio.html');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const paths = JSON.stringify(operands.map((operand) => resolve(operand)));
  const hash = createHash('sha256').update(paths).digest('hex');
  return join(folder, `studio-${hash.slice(0, 12)}.html`);
}

export async function run(
  given: Arguments,
  diagnostics: Diagnostics,
  importModule: ImportModule,
): Promise<void> {
  const args = withStack(given);
  const { operands } = args;
  const loaded =
    operands.length > 0
      ? await loadAll(operands, args, diagnostics, 'all')
      : NOTHING;
  if (operands.length > 0)
    warnOfIgnoredReadFlags(given, loaded.readers, diagnostics);
  if (diagnostics.hasFailed && loaded.entries.length === 0) return;
  const page = pageWith(pageInputs(loaded, args, given));
  const chosen = args.path('output');
  if (chosen === '-') return print(page);
  const output = chosen ?? temporaryPage(operands);
  try {
    const paths = loaded.results.flatMap(({ input }) =>
      input.kind === 'file' ? input.path : [],
    );
    const inputs = new Set(
      [...operands, ...paths].flatMap((path) => identityAt(path) ?? []),
    );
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
