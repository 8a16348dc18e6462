// Runs the cases of remedy-cases.ts through the library and through the
// command, and reads the options that a message names out of its own text.
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { run as convert } from '../../src/cli/commands/convert/index.ts';
import { Diagnostics } from '../../src/cli/output/diagnostics.ts';
import { parseCommandLine } from '../../src/cli/parsing/parser.ts';
import { messageOptionsOf } from '../../src/cli/parsing/settings.ts';
import { read, write } from '../../src/index.ts';
import { flagFor } from '../../src/support/wording.ts';
import { folderWith } from './helpers.ts';

async function runLibrary(setup) {
  const { file, input, beside = {}, to = 'css', plugin } = setup;
  const options = { ...setup.options, formats: plugin && [plugin] };
  const { gradients, warnings, notes } = await read(input, {
    ...options,
    fileName: file,
    neighbors: { read: (path) => beside[path] },
  });
  const written = await write(gradients, to, options);
  return [...warnings, ...notes, ...written.warnings, ...written.notes];
}

function flagsOf(option, value) {
  const flag = `--${flagFor(option)}`;
  if (typeof value === 'boolean') return value ? [flag] : [];
  if (typeof value !== 'object') return [flag, String(value)];
  if ('width' in value) return [flag, `${value.width}x${value.height}`];
  return Object.entries(value).flatMap((pair) => [flag, pair.join('=')]);
}

/** The command's own parser and conversion, without the cost of a process. */
async function runCommand(setup) {
  const { file, input, beside, to = 'css', options = {}, plugin } = setup;
  const around = Object.entries(beside ?? {}).map(([path, text]) => [
    join(dirname(file), path),
    text,
  ]);
  const folder = folderWith({
    ...Object.fromEntries(around),
    [file]: input,
    'plugin.js': '',
  });
  const words = [
    ...[join(folder, file), '--to', to, '-o', join(folder, 'out'), '--quiet'],
    ...Object.entries(options).flatMap(([name, value]) => flagsOf(name, value)),
    ...(plugin ? ['--plugin', join(folder, 'plugin.js')] : []),
  ];
  const importPlugin = async () => ({ default: plugin });
  const { args } = await parseCommandLine(words, '', importPlugin);
  const diagnostics = new Diagnostics();
  diagnostics.configure(messageOptionsOf(args));
  diagnostics.warn('--plugin', args.formats.warnings);
  await convert(args, diagnostics);
  expect(diagnostics.failures).toEqual([]);
  return diagnostics.messages.filter(({ allowed }) => !allowed);
}

const FLAG = '--(?<name>[a-z-]+)';
const OPTION = String.raw`the (?<name>\w+) option`;

/** `option` and `setting` are the patterns for <option> and <setting>. */
export const LIBRARY = {
  name: 'library',
  run: runLibrary,
  option: OPTION,
  setting: String.raw`(?:the )?(?<name>\w+)(?: option|: "(?<stated>[^"]+)")`,
};

export const COMMAND = {
  name: 'command',
  run: runCommand,
  option: FLAG,
  setting: String.raw`${FLAG} (?<stated>"[^"]+"|[^\s,;]+)`,
};

/** A message may give the NAME of NAME=VALUE, and leave the value open. */
function valueFor(stated, value) {
  if (!stated?.includes('=')) return stated ?? value;
  const [name] = stated.replaceAll('"', '').split('=');
  return { [name]: Object.values(value)[0] };
}

/** The setup of a user who has read the message and done as it says. */
export function afterRemedy(setup, remedy, message, user) {
  const { says, value = true, raises: _raises, ...changes } = remedy;
  const pattern = says
    .replace(/[.*+?^$()[\]{}|\\]/g, '\\$&')
    .replace('<option>', () => user.option)
    .replace('<setting>', () => user.setting);
  expect(message).toMatch(new RegExp(pattern));
  const { name, stated } = message.match(pattern).groups ?? {};
  if (!name) return { ...setup, ...changes };
  const option = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const chosen = typeof value === 'function' ? value(message) : value;
  const options = { ...setup.options, [option]: valueFor(stated, chosen) };
  return { ...setup, ...changes, options };
}
